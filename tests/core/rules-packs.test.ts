// The packs under /rules/locales: the texts that they add for yup's own rules, and the warning where they are missed.
import { array, object, string } from 'yup';
import { createLocaleRegistry, defineTest, messageKey } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import * as plainPacks from 'yup-locale-registry/locales';
import { hasDigit } from 'yup-locale-registry/rules';
import { languages, loadPack } from 'yup-locale-registry/rules/load';
import * as packs from 'yup-locale-registry/rules/locales';
import { worded, wordedAndListed } from '../support/every-route';
import { failSync, secondCopy } from '../support/validate';

const app = createLocaleRegistry({ packs: [packs.en, packs.de, packs.pl], style: 'inline' });
const plain = createLocaleRegistry({ packs: [plainPacks.en, plainPacks.de], style: 'inline' });
const coded = (message?) => string().matches(/^\d+$/, { message });

describe.each([
  ['chooseOne', (message?) => string().required(message), '', 'Choose an option'],
  ['chooseAtLeast', (message?) => array().min(2, message), [], 'Choose at least 2 options'],
  ['chooseAtMost', (message?) => array().max(1, message), [1, 2], 'Choose at most 1 option'],
  ['likeExample', coded, 'x', 'Use a format like AB 123'],
  ['phone', coded, 'x', 'Enter a valid phone number'],
  ['postalCode', coded, 'x', expect.stringMatching(/^Enter a valid post/)],
  ['taken', (message?) => string().notOneOf(['x'], message), 'x', expect.stringContaining('already')],
])('%s', (key, build, value, english) => {
  const keyed = build(messageKey(key, key === 'likeExample' ? { example: 'AB 123' } : {})).label('Own');

  test('is worded in both styles, on every route', () => {
    expect(wordedAndListed(app, keyed, value)).toEqual(english);
    for (const options of [{ language: 'en', style: 'full' }, { language: 'de' }, { language: 'pl' }]) {
      const said = wordedAndListed(app, keyed, value, options);
      expect(said).not.toBe(worded(app, build().label('Own'), value, options));
      expect(said.includes('Own')).toBe(options.style === 'full');
    }
    expect(audit(app.scope().setLocale({ labels: { a: 'A' } }), [object({ a: keyed })])).toEqual([]);
  });

  test("leaves the rule's own text without such a pack", () => {
    const own = build().label('Own');
    for (const language of ['en', 'de'])
      expect(worded(plain, keyed, value, { language })).toBe(worded(plain, own, value, { language }));
  });
});

test('the number of options takes the plural forms of Polish', () => {
  const said = (min) => worded(app, array().min(min, messageKey('chooseAtLeast')), [], { language: 'pl' });
  expect([1, 2, 5].map((min) => said(min).split(' ').at(-1))).toEqual(['opcję', 'opcje', 'opcji']);
});

test.each(['phone', 'postalCode', 'taken'])('a test named %s finds that text', (name) => {
  const said = (schema) => worded(app, schema, 'x', { language: 'de' });
  const keyed = said(coded(messageKey(name)));
  expect(said(string().test(name, () => false))).toBe(keyed);
  expect(said(string().test(defineTest({ name, test: () => false })()))).toBe(keyed);
  expect(said(string().test(name, 'Mine', () => false))).toBe('Mine');
});

test('the packs under /locales have none of the added keys', () => {
  const added = Object.keys(packs.en.locale.mixed).filter((key) => !(key in plainPacks.en.locale.mixed));
  expect(added).toHaveLength(23 + 7);
  for (const name of added) {
    const own = string().test(defineTest({ name, message: 'Mine', test: () => false })());
    expect(worded(plain, own, 'x', { language: 'de' })).toBe('Mine');
  }
});

describe('/rules/load', () => {
  test('loads each pack by its tag, and lists the same languages as /locales has', async () => {
    for (const pack of Object.values(packs)) expect(await loadPack(pack.language)).toBe(pack);
    const tags = Object.values(plainPacks).map(({ language }) => language);
    expect([...languages].sort()).toEqual(tags.sort());
  });

  test('takes a header, and gives nothing for a language that it lacks', async () => {
    expect(await loadPack('tlh, de-AT;q=0.8, fr;q=0.5')).toBe(packs.de);
    for (const language of ['tlh', 'index', '../pack', null])
      expect(await loadPack(language)).toBeUndefined();
  });
});

describe('the warning of a pack without these texts', () => {
  afterEach(() => jest.restoreAllMocks());

  /** In a new copy of the library, which has not warned yet. */
  function warningsOf(options, { locale = {}, message = undefined } = {}) {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const library = secondCopy((load) => load('yup-locale-registry'));
    const registry = library.createLocaleRegistry({ language: 'de-AT', ...options }).setLocale(locale);
    for (const value of ['a', 'b']) failSync(registry.bind(string().test(hasDigit({}, message))), value);
    return warn.mock.calls.flat();
  }

  test.each([
    ['its own English', [plainPacks.de]],
    ["the English pack's", [plainPacks.de, packs.en]],
  ])('comes once where a rule falls back to %s, and names the import', (_, given) => {
    expect(warningsOf({ packs: given })).toEqual([
      expect.stringMatching(/the de pack .* 'yup-locale-registry\/rules\/locales'/),
    ]);
  });

  test.each([
    ['the right pack', { packs: [plainPacks.de, packs.de] }],
    ['English', { language: 'en-GB', packs: [plainPacks.en, plainPacks.de] }],
    ['no pack of that language', { packs: [plainPacks.fr] }],
    ["an app's own pack", { packs: [{ language: 'de', locale: { mixed: { required: 'Fehlt' } } }] }],
    ["an app's own entry", { packs: [plainPacks.de] }, { locale: { mixed: { hasDigit: 'Ziffer' } } }],
    ['a given message', { packs: [plainPacks.de] }, { message: 'Ziffer' }],
  ])('does not come with %s', (_, options, more = {}) => expect(warningsOf(options, more)).toEqual([]));

  test('does not come in production', () => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
    expect(warningsOf({ packs: [plainPacks.de] })).toEqual([]);
  });
});
