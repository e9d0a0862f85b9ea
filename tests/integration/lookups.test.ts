// What the lookups have in common. The texts here are flat, with `{name}` placeholders.
import fc from 'fast-check';
import * as yup from 'yup';
import { defineTest, messageKey, toIssues, translate } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { fromCatalogue, fromI18next, fromReactIntl, fromVueI18n } from 'yup-locale-registry/lookups';
import { runs } from '../support/generate';
import { failSync, restoreYupLocale, text, texts, throughJson } from '../support/validate';
import { i18nextWith, reactIntlWith, registryWith, vueI18nWith } from './catalogues';

restoreYupLocale();

const doubled = (all) => JSON.parse(JSON.stringify(all).replace(/\{\w+\}/g, '{$&}'));
const i18next = (escapeValue) => (all, options) =>
  i18nextWith(doubled(all), options, { interpolation: { escapeValue } });
const vueI18n = (settings) => (all, options) => vueI18nWith(all, options, settings);
const plain = (all, options) =>
  fromCatalogue(
    {
      has: (key, language) => Object.hasOwn(all[language] ?? {}, key),
      translate: (key, params, language) =>
        all[language][key].replace(/\{(\w+)\}/g, (_, name) => params[name]),
    },
    options,
  );

const short = yup.string().label('PIN').min(3);
const PACKS_SHORT = 'PIN: Bitte mindestens 3 Zeichen eingeben';

describe.each([
  ['i18next', i18next(false)],
  ['i18next with escapeValue', i18next(true)],
  ['react-intl', reactIntlWith],
  ['vue-i18n', vueI18n({})],
  ['vue-i18n with escapeParameter', vueI18n({ escapeParameter: true })],
  ['vue-i18n in legacy mode', vueI18n({ legacy: true, escapeParameterHtml: true })],
  ['fromCatalogue', plain],
])('%s', (_, lookupOf) => {
  const german = (de, options = {}) => registryWith(lookupOf({ de }, options));

  test('answers for a key, a sentence and a messageKey, and leaves other texts as given', async () => {
    const schema = yup.object({
      a: yup.string().min(3, 'signUp.short'),
      b: yup.string().min(3, 'Too short.'),
      c: yup.string().min(3, messageKey('signUp.short')),
      d: yup.string().min(3, 'Needs ${min}'),
    });
    const registry = german({ 'signUp.short': '{label}: {min}', 'Too short.': 'Zu kurz.' });
    expect(await texts(registry.bind(schema), { a: 'x', b: 'x', c: 'x', d: 'x' })).toEqual([
      'a: 3',
      'Zu kurz.',
      'c: 3',
      'Needs 3',
    ]);
  });

  test("answers for a key in yup's locale, before the packs", async () => {
    yup.setLocale({ string: { email: 'errors.email' } });
    expect(await text(german({ 'errors.email': 'Keine Adresse' }).bind(yup.string().email()), 'x')).toBe(
      'Keine Adresse',
    );
  });

  test.each([
    ['an id', { 'string.min': 'own' }],
    ['a bare key', { min: 'own' }],
    ['a mixed id', { 'mixed.min': 'own' }],
    ['a function', (id) => id === 'string.min' && 'own'],
  ])('ids maps by %s', async (_, ids) => {
    expect(await text(german({ own: 'Noch {min}' }, { ids }).bind(short), 'x')).toBe('Noch 3');
  });

  test('prefix goes before the ids that ids does not map, of every section', async () => {
    const registry = german(
      {
        own: 'Eigen',
        'v.string.min': 'verdeckt',
        'v.labels.rows.*': 'Zeile {position}',
        'v.fields.rows.*.required': '{label} fehlt',
        'v.inline.fields.rows.*.required': 'Fehlt',
        'v.mixed.oneOf': 'Nur {values}',
        'v.values.size.s': 'Klein',
        'v.common.summary': '{count} Fehler',
      },
      { prefix: 'v.', ids: { 'string.min': 'own' } },
    );
    const schema = yup.object({
      pin: short,
      rows: yup.array(yup.string().required()),
      size: yup.string().oneOf(['s', 'm']),
    });
    const error = failSync(registry.bind(schema), { pin: 'x', rows: ['a', ''], size: 'l' });
    expect([error.message, ...error.errors]).toEqual([
      '3 Fehler',
      'Eigen',
      'Zeile 2 fehlt',
      'Nur Klein oder m',
    ]);
    expect(translate(error, { style: 'inline' }).errors[1]).toBe('Fehlt');
  });

  test("with no prefix, the app's keys are not taken for our ids", () => {
    const schema = yup.object({ a: short, b: short });
    const said = (registry) => {
      const { message, errors } = failSync(registry.bind(schema), { a: 'x', b: 'x' });
      return [message, errors];
    };
    const theirs = { 'common.summary': 'Übersicht', 'string.min': 'Minute', 'labels.a': 'Etikett' };
    expect(said(german(theirs))).toEqual(said(registryWith(undefined)));
    expect(said(german(theirs, { prefix: '' }))).toEqual(['Übersicht', ['Minute', 'Minute']]);
  });

  test("a pack in the language beats the app's English, which beats a bare key", async () => {
    const registry = registryWith(
      lookupOf({ en: { 'v.string.min': 'Short', key: 'English' } }, { prefix: 'v.' }),
    );
    expect(await text(registry.bind(short), 'x')).toBe(PACKS_SHORT);
    expect(await text(registry.bind(short, { language: 'en' }), 'x')).toBe('Short');
    expect(await text(registry.bind(yup.string().min(3, 'key')), 'x')).toBe('English');
  });

  test('a text not yet translated is a miss', async () => {
    expect(await text(german({ 'v.string.min': '' }, { prefix: 'v.' }).bind(short), 'x')).toBe(PACKS_SHORT);
  });

  test.each([
    ['de', 'de-AT', 'ab 31.01.2030'],
    ['de-AT', 'de-AT', 'ab 31.01.2030'],
    ['en', 'en-GB', 'ab 31 Jan 2030'],
  ])('with texts in %s, %s shows %s', async (tag, language, expected) => {
    const registry = registryWith(lookupOf({ [tag]: { early: 'ab {min}' } }), { language });
    expect(await text(registry.bind(yup.date().min('2030-01-31', 'early')), '2020-01-01')).toBe(expected);
  });

  test('texts in another script do not stand for the language', async () => {
    const lookup = lookupOf({ 'zh-TW': { short: '太短' } }, { ids: { 'string.min': 'short' } });
    const inLanguage = (language) => text(registryWith(lookup, { language }).bind(short), 'x');
    expect([await inLanguage('zh-TW'), await inLanguage('zh-CN')]).toEqual([
      '太短',
      'PIN must have at least 3 characters',
    ]);
  });

  test('a limit from an empty field prints as its label', async () => {
    const schema = yup.object({
      start: yup.date().label('Beginn'),
      end: yup.date().min(yup.ref('start'), 'early'),
    });
    expect(await text(german({ early: 'ab {min}' }).bind(schema), { end: '2020-01-01' })).toBe('ab Beginn');
  });

  test.each(['toString', 'constructor', '__proto__', 'valueOf', 'constructor.name', 'word.length', 'word.0'])(
    '%s is no key, as a message or as a field',
    async (name) => {
      const registry = german(
        { word: 'Wort', 'labels.a': 'A', 'string.min': '{label}!' },
        { prefix: '', ids: {} },
      );
      expect(await text(registry.bind(yup.string().min(3, name)), 'x')).toBe(name);
      expect(registry.format({ path: name, key: 'min', schemaType: 'string' })).toBe(`${name}!`);
    },
  );

  test('serves translate, rules, format and audit', () => {
    const registry = german(
      { key: '{label} braucht {min}', name: 'Geheimzahl' },
      { ids: { 'labels.pin': 'name' } },
    );
    const schema = yup.object({ pin: yup.string().min(3, 'key') });
    const error = failSync(registry.bind(schema, { language: 'en' }), { pin: 'x' });
    expect([
      translate(error, 'de').message,
      registry.rules(schema)[0].message,
      registry.format(throughJson(toIssues(error))[0]),
    ]).toEqual(Array(3).fill('Geheimzahl braucht 3'));
    expect(audit(registry, [schema])).toEqual([]);
  });

  test('format passes over a text that needs the value, which a record lacks', () => {
    const registry = german({ 'v.string.min': '{value} ist kurz' }, { prefix: 'v.' });
    const error = failSync(registry.bind(short), 'x');
    expect([error.message, registry.format(toIssues(error)[0])]).toEqual(['x ist kurz', PACKS_SHORT]);
  });

  test('a label that needs an absent parentLabel is passed over', async () => {
    const registry = german({ 'labels.a.b': '{parentLabel} B', key: '{label}!' }, { prefix: '' });
    const schema = yup.object({ a: yup.object({ b: yup.string().required('key') }) });
    expect(await text(registry.bind(schema), {})).toBe('a.b!');
    registry.setLocale('de', { labels: { a: 'A' } });
    expect(await text(registry.bind(schema), {})).toBe('A B!');
  });

  test("a user's text, in a value or an object's key, comes out as typed", () => {
    const pieces = [
      '{{min}}',
      '{{- min}}',
      '{min}',
      '${min}',
      '$t(secret)',
      '$t(',
      '@:secret',
      '$&',
      '<b>',
      '&amp;',
      '\ufdd0',
      '\ufdd065\ufdd0',
      ...'{}()"\'\\/|#%:,. \n',
    ];
    const typed = fc
      .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'grapheme', maxLength: 3 })), {
        minLength: 1,
        maxLength: 6,
      })
      .map((parts) => parts.join(''))
      .filter(Boolean);
    const registry = german(
      {
        secret: 'GEHEIM',
        'v.mixed.taken': '[{value}] {min}',
        'v.object.noUnknown': '[{unknown}]',
        'v.mixed.required': '[{label}]',
      },
      { prefix: 'v.' },
    );
    const taken = defineTest({ name: 'taken', test: () => false });
    const value = registry.bind(yup.mixed().test({ ...taken(), params: { min: 3 } }));
    const closed = registry.bind(yup.object().noUnknown().strict());
    const record = (key) => registry.bind(yup.object({ [key]: yup.string().required() }));
    fc.assert(
      fc.property(typed, (input) => {
        expect(failSync(value, input).message).toBe(`[${input}] 3`);
        expect(failSync(value, [input]).message).toBe(`[${input}] 3`);
        expect(failSync(closed, { [input]: 1 }).message).toBe(`[${input}]`);
        const [{ message, path }] = failSync(record(input), {}).inner;
        expect(message).toBe(`[${path}]`);
      }),
      runs(150),
    );
  });
});

test('fromCatalogue gives the count of each rule that has one', () => {
  const lookup = fromCatalogue({ has: (key) => key === 'key', translate: (_, { count }) => `${count}` });
  const counted = (schema, value) => failSync(registryWith(lookup).bind(schema), value).message;
  expect([
    counted(yup.string().min(2, 'key'), 'a'),
    counted(yup.array().max(0, 'key'), [1]),
    counted(yup.string().length(4, 'key'), 'a'),
    counted(yup.number().moreThan(5, 'key'), 1),
    counted(yup.number().lessThan(6, 'key'), 9),
    counted(yup.mixed().test({ message: 'key', params: { min: 1, count: 7 }, test: () => false }), 1),
    counted(yup.date().min('2030-01-01', 'key'), '2020-01-01'),
  ]).toEqual(['2', '0', '4', '5', '6', '7', 'undefined']);
});

test.each([
  [fromI18next, () => 'a t function', /instance/],
  [fromReactIntl, {}, /intl object/],
  [fromVueI18n, { global: {} }, /i18n\.global/],
  [fromCatalogue, { has: () => true }, /translate/],
])('%p says what it needs', (from, wrong, complaint) => {
  for (const given of [wrong, undefined]) expect(() => from(given)).toThrow(complaint);
});
