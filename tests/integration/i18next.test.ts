import fc from 'fast-check';
import * as yup from 'yup';
import { pl } from 'yup-locale-registry/locales';
import { fromI18next } from 'yup-locale-registry/lookups';
import { runs } from '../support/generate';
import { failSync, spaced, text, texts } from '../support/validate';
import { createI18next, i18nextWith, registryWith } from './catalogues';

const options = { ids: { 'string.min': 'short' } };
const short = yup.string().label('PIN').min(3);

test("the rule's count picks the plural, and a pack fills in for a missing form", async () => {
  const forms = { short_one: 'znak', short_few: '{{count}} znaki', short_many: '{{min}} znaków' };
  const said = (catalogue, min) =>
    text(
      registryWith(i18nextWith({ pl: catalogue }, options), { language: 'pl', packs: [pl] }).bind(
        yup.string().min(min),
      ),
      '',
    );
  expect([await said(forms, 1), await said(forms, 22), await said(forms, 5)]).toEqual([
    'znak',
    '22 znaki',
    '5 znaków',
  ]);
  expect(await said({ short_one: 'znak' }, 5)).toBe(await said({}, 5));
});

test("a date and a number take i18next's formats", async () => {
  const de = { early: '{{min}}; {{min, datetime(dateStyle: long)}}', dear: '{{max, currency(EUR)}}' };
  const schema = yup.tuple([yup.date().min('2030-01-31', 'early'), yup.number().max(5, 'dear')]);
  const said = await texts(registryWith(i18nextWith({ de })).bind(schema), ['2020-01-01', 6]);
  expect(said.map(spaced)).toEqual(['31.01.2030; 31. Januar 2030', '5,00 €']);
});

test('a formatter, which caches by its options, gets no param that the text does not name', async () => {
  const i18next = createI18next({ de: { translation: { short: '{{min, seen}}' } } });
  i18next.services.formatter.add('seen', (_value, _language, given) => JSON.stringify(given));
  expect(await text(registryWith(fromI18next(i18next, options)).bind(short), 'pw')).not.toContain('pw');
});

describe('nested texts', () => {
  const en = { sorry: 'Sorry', only: 'English' };

  test('are in the language asked, with params and counts', async () => {
    const de = {
      sorry: 'Leider {{label}}',
      signs_one: 'ein Zeichen',
      signs_other: '{{count}} Zeichen',
      short: '$t(sorry): $t(signs), $t(signs, {"count": 1}), $t(signs, {"count": {{min}} })',
    };
    expect(await text(registryWith(i18nextWith({ en, de }, options)).bind(short), 'x')).toBe(
      'Leider PIN: 3 Zeichen, ein Zeichen, 3 Zeichen',
    );
  });

  test.each([{ short: '$t(only)' }, { short: '$t(middle)', middle: '$t(only, {"a": 1})' }])(
    'that the language lacks leave the message to the pack',
    async (de) => {
      expect(await text(registryWith(i18nextWith({ en, de }, options)).bind(short), 'x')).toBe(
        'PIN: Bitte mindestens 3 Zeichen eingeben',
      );
    },
  );

  test.each([true, false])("keep a user's text as typed, with escapeValue and skipOnVariables %s", (on) => {
    const de = {
      secret: 'GEHEIM',
      inner: '[{{value}}]',
      passed: '[{{v}}]',
      key: '$t(inner) $t(passed, {"v": "{{value}}"}) {{- value}}',
    };
    const lookup = i18nextWith({ de }, {}, { interpolation: { escapeValue: on, skipOnVariables: on } });
    const schema = registryWith(lookup).bind(yup.string().test('no', 'key', () => false));
    const pieces = fc.constantFrom(
      '$t(secret)',
      '{{label}}',
      '", "lng": "en',
      '<b>',
      ...'$(){}"\'\\/&,\n\t\u2028a',
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, minLength: 1 }), (typed) => {
        expect(failSync(schema, typed).message).toBe(`[${typed}] [${typed}] ${typed}`);
      }),
      runs(150),
    );
  });
});

test("ns holds our ids, while the app's keys stay in their own namespaces", async () => {
  const i18next = createI18next({
    de: {
      translation: { plain: 'Standard', empty: 'Leer', string: { email: 'Nicht unseres' } },
      account: { named: 'Konto' },
      yup: { string: { min: 'Kurz' }, long: 'Lang' },
    },
  });
  const lookup = fromI18next(i18next, { ns: 'yup', ids: { required: 'empty', 'string.max': 'long' } });
  const rules = [
    yup.string().min(3),
    yup.string().max(0),
    yup.string().min(3, 'plain'),
    yup.string().min(3, 'account:named'),
    yup.string().label('Mail').email(),
    yup.string().required(),
  ];
  expect(await texts(registryWith(lookup).bind(yup.tuple(rules)), ['x', 'x', 'x', 'x', 'x', ''])).toEqual([
    'Kurz',
    'Lang',
    'Standard',
    'Konto',
    await text(registryWith(undefined).bind(rules[4]), 'x'),
    'Leer',
  ]);
});

test("a field's name cannot reach the app's texts through fallbackNS", async () => {
  const i18next = createI18next(
    { de: { common: { title: 'Titel' }, yup: { mixed: { required: '{{label}}!' } } } },
    { fallbackNS: 'common' },
  );
  const schema = yup.object({ 'og:title': yup.string().required() });
  expect(await text(registryWith(fromI18next(i18next, { ns: 'yup' })).bind(schema), {})).toBe('og:title!');
});

test('a group of keys is no text', async () => {
  const lookup = i18nextWith({ de: { short: { a: 'A' }, days: ['Mo'] } }, options);
  const schema = registryWith(lookup).bind(yup.string().min(3, 'short').email('days'));
  expect(await texts(schema, 'x')).toEqual(['short', 'days']);
});

test('the language in use may be spelt with an underscore', async () => {
  const lookup = i18nextWith({ pt_BR: { short: 'Curto' } }, options, { lng: 'pt_BR' });
  expect(await text(registryWith(lookup, { language: 'pt_BR' }).bind(short), 'x')).toBe('Curto');
});

test("the app's own calls are escaped as before", async () => {
  const i18next = createI18next({ en: { translation: { short: '{{value}}' } } });
  expect(await text(registryWith(fromI18next(i18next, options), { language: 'en' }).bind(short), '<')).toBe(
    '<',
  );
  expect(i18next.t('short', { value: '<' })).toBe('&lt;');
});

test('i18next is not asked for a text with thousands of dots, which it is slow to miss', async () => {
  const i18next = createI18next({ de: { translation: { a: 'A' } } });
  const exists = jest.spyOn(i18next, 'exists');
  const typed = 'a.'.repeat(2000);
  const schema = yup.string().test('no', (value, { createError }) => createError({ message: value }));
  expect(await text(registryWith(fromI18next(i18next)).bind(schema), typed)).toBe(typed);
  expect(exists).not.toHaveBeenCalled();
});
