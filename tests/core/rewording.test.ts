import fc from 'fast-check';
import * as yup from 'yup';
import {
  createLocaleRegistry,
  defineTest,
  humanize,
  messageKey,
  toIssues,
  translate,
} from 'yup-locale-registry';
import { de, en, he, pl } from 'yup-locale-registry/locales';
import { runs, schemasAndValues, settle } from '../support/generate';
import { throughJson } from '../support/validate';

const later = defineTest({
  name: 'later',
  message: '${path} after ${other} (${than})',
  translations: { de: '${path} nach ${other}' },
  inline: { message: 'After ${other}', translations: { pl: 'Po ${other}' } },
  test: (value) => !value,
});
const inner = defineTest({
  name: 'inner',
  message: '${path} in ${parentLabel}',
  inline: { message: 'In ${parentLabel}, ${n}' },
  test: (value) => !value,
});

const on = yup.ref('on');
const forTypes = (types, rule) => (schema, message) =>
  types.includes(schema.type) ? rule(schema, message) : schema;
const extraRules = [
  (schema, message) => schema.oneOf([on, null], message),
  (schema, message) => schema.notOneOf([on, '', undefined], message),
  (schema, message) => schema.notOneOf([yup.ref('absent')], message),
  (schema, message) => schema.oneOf([true], message),
  (schema, message) => schema.oneOf(['C++', 's', 12345.5, '', false], message),
  (schema, message) => schema.oneOf([...'abcdefghijk'], message),
  forTypes(['string', 'number', 'date', 'array'], (schema, message) =>
    schema.min(yup.ref('absent'), message),
  ),
  forTypes(['number', 'date'], (schema, message) => schema.max(yup.ref('$stamp'), message)),
  forTypes(['number'], (schema) => schema.moreThan(yup.ref('absent'), '${path} over ${more}, see ${other}')),
  forTypes(['date'], (schema, message) => schema.min(new Date(2030, 0, 1, 12), message)),
  (schema, message) => schema.test(later({ than: yup.ref('absent') }, message)),
  (schema, message) => schema.test(inner({ n: 12345 }, message)),
  (schema) => schema.test('plain', 'form.wrong', (value) => !value),
  (schema) => schema.required('Needed.'),
  (schema) => schema.oneOf([on], messageKey('form.keyed', { n: 2 })),
];

const appFor = (defaultLabel) =>
  createLocaleRegistry({
    packs: [de, en, he, pl],
    defaultLabel,
    onProblem() {},
    formats: {
      number: { style: 'currency', currency: 'EUR' },
      fields: {
        '**.ab': { number: { style: 'percent' }, date: { dateStyle: 'long' }, list: { style: 'narrow' } },
      },
    },
  })
    .setLocale('de', {
      labels: {
        a: 'A',
        '**.ab': '${parentLabel}/Ab',
        'a.*': 'Nr. ${position}',
        '**.on': 'An',
        Label: 'Etikett',
      },
      values: { '**': { s: 'Klein', false: 'Nein' }, Label: { 'C++': 'Cpp' } },
      fields: { '**.a': { $any: '${path}!', oneOfField: '${path} = ${other}' } },
      messages: { form: { wrong: '${path} falsch', keyed: '${n} ${other}' }, 'Needed.': 'Nötig.' },
    })
    .setLocale('pl', {
      labels: { '': 'Formularz', 'at.*': 'Wiersz ${position}', '**.absent': 'Brak w ${parentLabel}' },
      inline: { fields: { '*': { $any: 'Popraw (${parentLabel})' } }, mixed: { own: '${n}' } },
      mixed: { oneOf: '${values}', min: '${min}' },
    })
    .setLocale('en', {
      messages: { 'form.wrong': 'Wrong in ${parentLabel}' },
      values: { ab: { s: 'Small' } },
    });

const registries = [undefined, false, humanize]
  .map(appFor)
  .flatMap((app) => [
    app,
    app.scope({ style: 'inline' }).setLocale('de', { inline: { mixed: { limitMissing: 'Erst ${other}' } } }),
  ]);

const wording = fc.record({
  language: fc.constantFrom('de', 'de-CH', 'en', 'he', 'pl', 'ja'),
  style: fc.constantFrom(undefined, 'full', 'inline'),
});

test('translate, and format after JSON, equal validating in that language and style', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      schemasAndValues({ extraRules }),
      fc.nat(registries.length - 1),
      fc.record({ path: fc.constantFrom(undefined, undefined, 'a', 'at[2]'), override: fc.boolean() }),
      wording,
      wording,
      async (sample, index, options, from, to) => {
        const registry = registries[index];
        const context = { ...sample.context, stamp: -86_400_000 };
        const errorIn = async (asked) =>
          (await settle(registry.bind(sample.schema, { ...options, ...asked }), { ...sample, context }, true))
            .error;
        const error = await errorIn(from);
        if (!yup.ValidationError.isError(error)) return;

        const { message, errors } = await errorIn({ language: to.language, style: to.style ?? from.style });
        expect(translate(error, to)).toMatchObject({ message, errors });
        expect(translate(translate(error, { style: to.style }), { language: to.language }).errors).toEqual(
          errors,
        );

        const issues = throughJson(toIssues(error));
        const expected = (await errorIn(to)).errors;
        issues.forEach((issue, at) => {
          // A text that a test made up as it failed may quote the value, so a record has it only if it was shown.
          const isLost = issue.key === 'own' && options.override && !issue.labelSpans && !issue.generic;
          expect(isLost ? [expected[at], issue.message] : [expected[at]]).toContain(
            registry.format(issue, to),
          );
        });
        for (const { narrower, key } of issues) seen.add(narrower ?? key);
      },
    ),
    runs(1000),
  );
  const wanted =
    'oneOfField notOneOfField oneOfMany notOneOfMany isValue limitMissing later inner plain form.keyed';
  expect(wanted.split(' ').filter((key) => !seen.has(key))).toEqual([]);
});
