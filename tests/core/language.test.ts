import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { text } from '../support/validate';

const pack = (language) => ({ language, locale: { mixed: { required: language } } });
const TAGS = ['en', 'de', 'fi', 'fil', 'nb', 'sr', 'pt-PT', 'pt-BR', 'zh-TW', 'zh-CN'];
const create = (options = {}) => createLocaleRegistry({ packs: TAGS.map(pack), ...options });
const schema = yup.string().required();

test.each([
  ['pt_PT', 'pt-PT', 'pt-PT'],
  ['PT-br', 'pt-BR', 'pt-BR'],
  ['de_DE.UTF-8', 'de-DE', 'de'],
  ['de_DE@euro', 'de-DE', 'de'],
  ['de-AT-u-nu-latn', 'de-AT-u-nu-latn', 'de'],
  ['pt', 'pt', 'pt-BR'],
  ['zh', 'zh', 'zh-CN'],
  ['zh-HK', 'zh-HK', 'zh-TW'],
  ['zh-Hant', 'zh-Hant', 'zh-TW'],
  ['zh-Hans-HK', 'zh-Hans-HK', 'zh-CN'],
  ['no', 'no', 'nb'],
  ['no-NO', 'no-NO', 'nb'],
  ['sr-Latn', 'sr-Latn', 'sr'],
  ['ja', 'ja', 'en'],
  [['ja', 'de-AT', 'fi'], 'de-AT', 'de'],
  [['ja', 'ko'], 'ja', 'en'],
  ['ja, fi;q=0.5, de ; q=0.8, *;q=0.1', 'de', 'de'],
  ['de;q=0, fi;q=0.1', 'fi', 'fi'],
])('%j is %s, worded in %s', async (language, inUse, worded) => {
  expect(create({ language }).language).toBe(inUse);
  expect(await text(create().setLanguage(language).bind(schema), '')).toBe(worded);
  expect(await text(create({ language: 'fil' }).bind(schema, { language }), '')).toBe(worded);
});

test("a list's choice counts wording and the fallback, and follows what is added", () => {
  expect(createLocaleRegistry({ language: ['ja', 'en-GB', 'de'], packs: [pack('de')] }).language).toBe(
    'en-GB',
  );
  const registry = createLocaleRegistry({ language: ['ko', 'ja', 'de'], packs: [pack('de')] });
  expect(registry.setLocale({ mixed: { min: 'x' } }).setLocale('ja', { mixed: { min: '' } }).language).toBe(
    'de',
  );
  expect(registry.setLocale('ja', { mixed: { min: 'x' } }).language).toBe('ja');
  expect(registry.addPack(pack('ko')).language).toBe('ko');
});

test('a sibling in another script is not used', async () => {
  const registry = createLocaleRegistry({ language: 'zh-HK', packs: [pack('zh-CN'), pack('en')] });
  expect(await text(registry.bind(schema), '')).toBe('en');
  expect(await text(registry.addPack(pack('zh')).addPack(pack('zh-TW')).bind(schema), '')).toBe('zh-TW');
});

test("a sibling's wording stays its own, and a line of wording hides no pack", async () => {
  const registry = create()
    .setLocale('pt-PT', { mixed: { required: 'Portugal' } })
    .setLocale('pt', { mixed: { min: 'x' } });
  expect(await text(registry.bind(schema, { language: 'pt-BR' }), '')).toBe('pt-BR');
  expect(await text(registry.bind(schema, { language: 'pt' }), '')).toBe('pt-BR');
});

const malformed = [
  [''],
  ['*'],
  ['english'],
  ['e'],
  ['de--DE'],
  ['not a tag'],
  [';;;'],
  [5],
  [{}],
  [[]],
  [[null]],
];

test.each([...malformed, [['de', '!']]])('setLanguage and setLocale refuse %j', (language) => {
  const registry = create({ language: 'fi' });
  expect(() => registry.setLanguage(language)).toThrow(/is not a language tag/);
  expect(() => registry.setLocale(language, {})).toThrow(TypeError);
  expect(() => create({ language })).toThrow(TypeError);
  expect(() => create({ fallback: language })).toThrow(TypeError);
  expect(registry.language).toBe('fi');
});

test.each([...malformed, [undefined], [null]])(
  "bind keeps the registry's language for %j",
  async (language) => {
    expect(await text(create({ language: 'fi' }).bind(schema, { language }), '')).toBe('fi');
  },
);

test('a header counts for 1,000 characters and 32 ranges', async () => {
  const say = (language) => text(create({ language: 'nb' }).bind(schema, { language }), '');
  expect(await say(`${'ja,'.repeat(31)}de`)).toBe('de');
  expect(await say(`${'ja,'.repeat(32)}de`)).toBe('en');
  expect(await say(`${' '.repeat(996)},fil,de`)).toBe('fil');
  expect(await say(`${' '.repeat(997)},fil,de`)).toBe('nb');
});
