// Programs that compiled against release 1.1. Add to them, but never change one to suit a later release.
import * as yup from 'yup';
import { createLocaleRegistry, defineTest, humanize, translate } from 'yup-locale-registry';
import type {
  BindOptions,
  Issue,
  LanguagePack,
  LocaleFor,
  LocaleMessage,
  LocaleRegistry,
  LocaleTree,
  MessageInfo,
  RegistryOptions,
  TestDefinition,
} from 'yup-locale-registry';
import { languages, loadPack } from 'yup-locale-registry/load';
import { de, en } from 'yup-locale-registry/locales';
import { fromCatalogue } from 'yup-locale-registry/lookups';

/** Compiles where the value fits the type. */
declare function fits<Type>(value: Type): void;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(verdict: Same<A, B>): void;

declare const error: yup.ValidationError;
const registry = createLocaleRegistry();
const schema = yup.object({ size: yup.string() });

// What a pack gained is read without a check, wherever the pack is held.
fits<string>(de.standIn.date + de.locale.inline.string.min.other + de.locale.inline.mixed.oneOfMany);
fits<string>(de.locale.mixed.oneOfField);
fits<string>(de.locale.mixed.limitMissing.trim());
fits<string[]>(de.standIn.or.map((pattern) => pattern.trim()));
fits<string[]>([en, de].map(({ standIn, locale }) => standIn.decimal + locale.inline.mixed.required));
const swiss = { ...de, language: 'de-CH', standIn: { ...de.standIn, group: '’' } };
fits<typeof de>(swiss);
const copy = { ...de, locale: { ...de.locale } };
fits<string>(copy.standIn.date + copy.locale.inline.date.min);
fits<typeof de.standIn>({
  plurals: '',
  or: ['', ''],
  and: ['', ''],
  group: '',
  decimal: '',
  minus: '',
  date: '',
});
fits<(typeof de)['standIn']['date']>('DD.MM.YYYY');
fits<keyof typeof de.locale.inline>('mixed');
fits<keyof typeof de.locale.mixed>('oneOfMany');
fits<{ [Name in keyof typeof de.locale.inline]: object }>(de.locale.inline);
fits<string[]>(Object.values(de.locale.inline.mixed).map((text) => text.trim()));
fits<LocaleTree>({ inline: de.locale.inline });
fits<LocaleTree>({ ...de.locale.inline, mixed: { oneOf: de.locale.mixed.oneOfMany } });
registry.addPack(swiss).setLocale(de.locale.inline);
// @ts-expect-error a date's pattern is a text
fits<number>(de.standIn.date);
fits<Promise<LanguagePack | undefined>>(loadPack(languages));

// `format` takes an error code, and so does a wrapper of it.
declare const sent: { path: string; key: string; message: string | null; type: number };
registry.format({ path: 'name', key: 'required' });
registry.format({ path: 'name', key: 'min', params: null, schemaType: null }, { style: 'inline' });
registry.format(sent);
// @ts-expect-error no key
registry.format({ path: 'name' });
fits<Parameters<LocaleRegistry['format']>[0]>({ path: '', key: '' });
fits<(code: { path: string; key: string }) => string>(registry.format);
fits<LocaleRegistry>({ ...registry, format: (code: { path: string; key: string }) => code.key });
fits<LocaleRegistry>({ ...registry, format: (issue) => ('message' in issue ? issue.message : issue.key) });
fits<LocaleRegistry>({
  ...registry,
  format: (issue) => ('message' in issue ? `${issue.params.min}` : issue.key),
});
fits<LocaleRegistry>({ ...registry, format: (issue, options) => issue.key + options?.style });

// Options.
fits<RegistryOptions>({
  style: 'inline',
  defaultLabel: humanize,
  formats: { fields: { price: { number: (value) => value.toFixed() } } },
  lookup: fromCatalogue(
    { has: (key) => !!key, translate: (key, params) => key + params.count },
    { prefix: 'a.' },
  ),
});
fits<BindOptions>({ style: 'full', path: 'rows[0]' });
translate(error, { language: 'de', style: 'inline' });
fits<Parameters<typeof translate>[1]>({ style: 'inline' });

// The labels of other fields, and the style.
fits<LocaleTree>({
  mixed: {
    required: ({ other, parentLabel }, { style }) => {
      same<typeof other | typeof parentLabel, string | undefined>(true);
      return style === 'inline' ? other : parentLabel?.split(' ').map((word) => word.trim());
    },
    oneOfField: ({ other }) => same<typeof other, string>(true),
    oneOfMany: ({ path, resolved }) => path.split(' ').map((word) => word + resolved.length),
    custom: ({ other }) => other.toFixed(),
  },
  string: { min: (params: { min: number; other?: string }) => params.other },
});
fits<LocaleMessage<{ min: number }>>(({ other }) => other?.trim());
fits<LocaleMessage<{ other: number }>>(({ other, parentLabel }) => other.toFixed() + parentLabel?.trim());
fits<LocaleMessage<{ parentLabel: number }>>(
  ({ other, parentLabel }) => parentLabel.toFixed() + other?.trim(),
);
const base = { path: '', label: '', originalPath: '', value: 1, originalValue: 1, type: '', spec: {} };
const info: MessageInfo = { language: '', key: '', schemaType: '', style: 'full', context: {}, parent: {} };
declare const message: LocaleMessage<{ min: number }>;
if (typeof message === 'function') message({ ...base, min: 1, other: 'a', parentLabel: 'b' }, info);
const wrap =
  <Params>(inner: LocaleMessage<Params>): LocaleMessage<Params> =>
  (params, info) =>
    typeof inner === 'function' ? inner(params, { ...info, style: 'inline' }) : inner;
fits<LocaleMessage<{ min: number; other: string }>>(message);
declare const naming: LocaleMessage<{ min: number; other?: string }>;
fits<LocaleMessage<{ min: number }>>(naming);
declare const onlyNaming: LocaleMessage<{ other?: string }>;
fits<LocaleMessage<unknown>>(onlyNaming);
fits<LocaleTree>({ string: { min: naming, required: onlyNaming } });
declare const onPath: LocaleMessage<{ path: string }>;
fits<LocaleMessage<{ min: number }>>(onPath);
fits<LocaleTree>({ string: { min: onPath, required: onPath } });
declare const loose: LocaleMessage;
fits<LocaleTree>({ string: { required: loose }, mixed: { oneOfField: loose } });

// Tests with inline texts.
const test = (value: string, { min }: { min: number }) => value.length >= min;
const atLeast = defineTest({
  name: 'atLeast',
  test,
  message: '${parentLabel} ${other}',
  inline: { message: '${min}', translations: { de: ({ min, other }) => min.toFixed() + other?.trim() } },
});
atLeast({ min: 1 }, ({ other }) => other?.trim());
defineTest<string, { min: number }, string, unknown, string>({ name: 'n', test, inline: { message: 'x' } });
fits<TestDefinition<string, { min: number }, string, string>>({ name: 'n', test, inline: { message: 'x' } });

// New sections.
interface Catalogue {
  title: string;
}
declare const catalogue: Catalogue;
fits<LocaleTree>({
  messages: catalogue,
  money: catalogue,
  inline: { string: { min: ({ min }) => min.toFixed() } },
});
fits<LocaleFor<typeof schema>>({
  labels: { '**.size': 'x' },
  values: { size: { s: 'x' } },
  inline: { fields: { size: { $any: 'x' } } },
});
