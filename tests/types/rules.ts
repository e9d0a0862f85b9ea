import * as yup from 'yup';
import { createLocaleRegistry, debounce, messageKey, parallel, type LanguagePack } from 'yup-locale-registry';
import * as rules from 'yup-locale-registry/rules';
import { languages, loadPack } from 'yup-locale-registry/rules/load';
import { de, ptBR } from 'yup-locale-registry/rules/locales';
import fr from 'yup-locale-registry/rules/locales/fr';

type Same<One, Other> = [One, Other] extends [Other, One] ? true : false;
const holds = <Claim extends true>(claim: Claim) => claim;

const onText = [
  rules.hasLowercase(),
  rules.hasUppercase(),
  rules.hasDigit('A digit, please'),
  rules.hasSymbol(undefined, messageKey('symbol')),
  rules.onlyDigits(({ path }) => `${path}?`),
  rules.alphanumeric(),
  rules.timeOfDay(),
  rules.timeOfDay({ min: '09:00', max: '17:00' }),
  rules.lengthBetween({ min: 3, max: 20 }),
  rules.atLeastOne({ fields: ['email', yup.ref('phone')] }),
];
for (const rule of onText) {
  yup.string().test(rule).optional().test(rule).nullable().test(rule).required().test(rule);
  yup.mixed().test(rule).nullable().test(rule);
}

const onNumbers = [
  rules.between({ min: 1, max: 10 }),
  rules.maxDecimals({ max: 2 }),
  rules.multipleOf({ step: 0.5 }),
  rules.aboveField({ field: 'min', orEqual: true }),
  rules.belowField({ field: yup.ref<number>('max') }),
];
for (const rule of onNumbers) yup.number().test(rule).nullable().test(rule).required().test(rule);

const onDates = [
  rules.between({ min: '2030-01-01', max: new Date() }),
  rules.afterField({ field: 'start' }),
  rules.beforeField({ field: 'end', orEqual: true }),
  rules.inPast(),
  rules.inFuture({ orToday: true, today: yup.ref('$today') }),
  rules.minAge({ years: 18, today: '2030-01-01' }),
];
for (const rule of onDates) {
  yup.date().test(rule).nullable().test(rule).required().test(rule);
  yup.string().test(rule);
}

interface Upload {
  name: string;
  size: number;
}
const ACCEPT = ['.pdf', 'image/*'] as const;

const form = yup
  .object({
    password: yup.string().required().test(parallel(rules.hasDigit(), rules.hasSymbol())),
    name: yup.string().test(debounce(rules.alphanumeric(), 100)),
    cv: yup
      .mixed<Upload>()
      .nullable()
      .test(rules.hasFile())
      .test(rules.maxFileSize({ max: 1000 }))
      .test(rules.fileType({ accept: ACCEPT })),
    rows: yup
      .array(yup.object({ sku: yup.string().required() }))
      .required()
      .test(rules.lengthBetween({ min: 1, max: 5 }))
      .test(rules.distinct({ by: ['sku'] }))
      .test(rules.distinct({ by: (row) => row.sku, report: 'list' })),
  })
  .test(rules.atLeastOne({ fields: ['name', 'cv'] }));

type Values = yup.InferType<typeof form>;
holds<Same<Values['password'], string>>(true);
holds<Same<Values['name'], string | undefined>>(true);
holds<Same<Values['cv'], Upload | null | undefined>>(true);
holds<Same<Values['rows'], { sku: string }[]>>(true);

// @ts-expect-error no params
rules.minAge();
// @ts-expect-error a misspelt param
rules.maxFileSize({ size: 1000 });
// @ts-expect-error one limit alone
rules.timeOfDay({ min: '09:00' });
// @ts-expect-error limits of two kinds
rules.between({ min: 1, max: new Date() });
// @ts-expect-error a limit may not be a ref
rules.between({ min: yup.ref('a'), max: 2 });
// @ts-expect-error no such way to report
rules.distinct({ report: 'all' });
// @ts-expect-error it has no params
rules.hasDigit({ min: 2 });

const packs: LanguagePack[] = [de, fr, ptBR];
const registry = createLocaleRegistry({ packs }).setLocale('de', {
  mixed: { afterField: '${path} nach ${other}' },
  fields: { cv: { maxFileSize: 'Bis ${size}' } },
});

export async function load(): Promise<void> {
  const pack = await loadPack(languages[0]);
  if (pack) registry.addPack(pack);
}
