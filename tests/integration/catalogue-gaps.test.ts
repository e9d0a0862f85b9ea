// Entries that are blank or broken, and languages as apps spell them.
import { baseCompile } from '@intlify/message-compiler';
import * as yup from 'yup';
import { translate } from 'yup-locale-registry';
import { fromI18next } from 'yup-locale-registry/lookups';
import { failSync } from '../support/validate';
import { createI18next, i18nextWith, reactIntlWith, registryWith, vueI18nWith } from './catalogues';

const ids = { 'string.min': 'key' };
const short = yup.string().label('PIN').min(3);
const PACKS_SHORT = 'PIN: Bitte mindestens 3 Zeichen eingeben';
const said = (lookup, schema = short, value: unknown = 'x') =>
  failSync(registryWith(lookup).bind(schema), value).message;

describe('an id is left to the pack, in silence', () => {
  describe.each([true, false])('by i18next with returnNull and returnEmptyString %s', (on) => {
    test.each([
      ...[null, ''].flatMap((blank) => [
        { key: blank },
        { key_one: 'eins', key_other: blank },
        { key: 'Leider $t(why)', why: blank },
        { key: '$t(why, {"count": {{min}} })', why_one: 'eins', why_other: blank },
        { key: '$t(why, {"count": 1})', why_one: blank, why_other: 'viele' },
        { key: { inner: blank } },
      ]),
      { key: 'Noch {{rest}}' },
      { key: 'Noch {{min' },
    ])('for %j', (de) => {
      expect(said(i18nextWith({ de }, { ids }, { returnNull: on, returnEmptyString: on }))).toBe(PACKS_SHORT);
    });
  });

  test.each([
    null,
    '',
    'Noch {min',
    'Noch {rest}',
    '{min, plural, one {eins}}',
    '{min, plural, other {}}',
    '<b>Kurz</b>',
  ])('by react-intl for %j', (key) =>
    expect(said(reactIntlWith({ de: { key } }, { ids }))).toBe(PACKS_SHORT),
  );

  test.each([null, 'Noch {min', 'eins | ', 'an a@b.de', '@:none'])('by vue-i18n for %j', (key) => {
    expect(said(vueI18nWith({ de: { key, none: null } }, { ids }))).toBe(PACKS_SHORT);
  });

  describe.each([
    ['as text', (message) => message],
    ['compiled', (message) => baseCompile(message, { jit: true, location: false }).ast],
    ['minified', (message) => baseCompile(message, { jit: true, location: false, minify: true }).ast],
  ])('by vue-i18n %s', (_, prepare) => {
    const lookupOf = (key) =>
      vueI18nWith({ de: { key: prepare(key), blank: prepare(''), hole: prepare('{rest}') } }, { ids });
    test.each(['', 'Noch {rest}', 'Leider @:blank', 'Leider @:hole'])('for %j', (key) => {
      expect(said(lookupOf(key))).toBe(PACKS_SHORT);
    });
    test('but not for params and literals', () => {
      expect(said(lookupOf("{label} {n} {'{rest}'}"))).toBe('PIN 3 {rest}');
    });
  });
});

describe('a plural of vue-i18n', () => {
  const atLeast = (min, key, settings = {}) =>
    said(
      vueI18nWith({ de: { key, litres: 'nichts | ein Liter | {n} Liter' } }, {}, settings),
      yup.number().min(min, 'key'),
      -9,
    );

  test.each([0.5, 1.5, 2.25, -1.5])('takes %d, and prints it unrounded', (min) => {
    expect(atLeast(min, 'nichts | eins | {count} {n} {min}')).toBe(`${min} ${min} ${min}`);
    expect(atLeast(min, 'eins | {count}')).toBe(`${min}`);
    expect(atLeast(min, 'ab @:litres')).toBe(`ab ${min} Liter`);
  });

  test("gives a fraction to the app's own rule, if that can take it", () => {
    expect(
      atLeast(1.5, '{n} litre | {n} litres', { pluralRules: { de: (count) => (count < 2 ? 0 : 1) } }),
    ).toBe('1.5 litre');
    expect(atLeast(1.5, 'a | b | {n}', { pluralRules: { de: (count) => Math.min(count, 2) } })).toBe('1.5');
  });
});

const SPELLINGS = [
  ['tl', 'fil'],
  ['iw', 'he'],
  ['in', 'id'],
  ['en_us', 'en-US'],
  ['zh_Hans_CN', 'zh-Hans-CN'],
  ['sr@latin', 'sr-Latn'],
  ['sr_RS@latin', 'sr-Latn-RS'],
];

describe.each([
  [
    'i18next',
    SPELLINGS,
    (code) => i18nextWith({ fr: { key: 'Non' }, [code]: { key: 'Found' } }, { ids }, { lng: 'fr' }),
  ],
  [
    'vue-i18n',
    SPELLINGS,
    (code) => vueI18nWith({ fr: { key: 'Non' }, [code]: { key: 'Found' } }, { ids }, { locale: 'fr' }),
  ],
  // It refuses a locale that Intl does.
  ['react-intl', SPELLINGS.slice(0, 3), (code) => reactIntlWith({ [code]: { key: 'Found' } }, { ids })],
])('%s', (_, spellings, lookupOf) => {
  test.each(spellings)('finds %s for %s, whatever its current language', (code, tag) => {
    const lookup = lookupOf(code);
    for (const schema of [short, yup.string().min(3, 'key')]) {
      const error = failSync(registryWith(lookup).bind(schema), 'x');
      expect([
        failSync(registryWith(lookup).bind(schema, { language: code }), 'x').message,
        translate(error, tag).message,
        failSync(registryWith(lookup, { packs: [], fallback: tag }).bind(schema), 'x').message,
      ]).toEqual(['Found', 'Found', 'Found']);
    }
  });
});

test.each([i18nextWith, vueI18nWith])(
  'the standard spelling goes first, and scripts stay apart',
  (lookupOf) => {
    const texts = Object.fromEntries(
      ['iw', 'he', 'sr@latin', 'sr'].map((code) => [code, { key: `in ${code.replace('@', ' ')}` }]),
    );
    const { bind } = registryWith(lookupOf(texts, { ids }));
    const inLanguage = (language) => failSync(bind(short, { language }), 'x').message;
    expect(['iw', 'sr', 'sr-Latn'].map(inLanguage)).toEqual(['in he', 'in sr', 'in sr latin']);
  },
);

test('a registry follows i18next into cimode, and out again', async () => {
  const i18next = createI18next({ de: { translation: { key: 'Kurz' } } }, { lng: 'de' });
  const registry = registryWith(fromI18next(i18next));
  i18next.on('languageChanged', registry.setLanguage);
  const schema = registry.bind(yup.string().label('PIN').min(3, 'key').length(4));
  await i18next.changeLanguage('cimode');
  expect(failSync(schema, 'x').errors).toEqual(['key', 'PIN must have exactly 4 characters']);
  await i18next.changeLanguage('de');
  expect(failSync(schema, 'x').errors[0]).toBe('Kurz');
});
