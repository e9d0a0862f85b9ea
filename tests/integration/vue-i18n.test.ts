import { baseCompile } from '@intlify/message-compiler';
import * as yup from 'yup';
import { text, texts } from '../support/validate';
import { registryWith, vueI18nWith } from './catalogues';

const short = yup.string().label('PIN').min(3);
const options = { ids: { 'string.min': 'short' } };

// What the build plugin makes of a message.
const compiled = (minify) => (message) => baseCompile(message, { jit: true, location: false, minify }).ast;

describe.each([
  ['composition mode', false, (message) => message],
  ['legacy mode', true, (message) => message],
  ['compiled messages', false, compiled(false)],
  ['minified messages', false, compiled(true)],
])('%s', (_, legacy, prepare) => {
  function registryOf(all, language = 'de') {
    const messages = JSON.parse(JSON.stringify(all), (_, value) =>
      typeof value === 'string' ? prepare(value) : value,
    );
    return registryWith(vueI18nWith(messages, options, { legacy }), { language });
  }

  test("the rule's count picks the plural", async () => {
    const registry = registryOf({
      de: { short: 'ein Zeichen | {count} Zeichen', long: 'keins | eins | {n}' },
    });
    const rules = [yup.string().min(1), yup.string().min(4), yup.array().max(0, 'long')];
    expect(await texts(registry.bind(yup.tuple(rules)), ['', '', [1]])).toEqual([
      'ein Zeichen',
      '4 Zeichen',
      'keins',
    ]);
  });

  test('links are in the language asked, or in its parent', async () => {
    const de = { words: { sorry: 'leider {label}' }, short: "@:words.sorry @.upper:{'words.sorry'}!" };
    const all = { en: { words: { sorry: 'sorry' } }, de, 'de-AT': { short: 'Oje, @:words.sorry' } };
    expect(await text(registryOf(all).bind(short), 'x')).toBe('leider PIN LEIDER PIN!');
    expect(await text(registryOf(all, 'de-AT').bind(short), 'x')).toBe('Oje, leider PIN');
  });

  test.each(['@:only', "@:{'only'}", 'a | @.upper:middle'])(
    '%s, which the language lacks, leaves the message to the pack',
    async (link) => {
      const registry = registryOf({ en: { only: 'English' }, de: { short: link, middle: '@:only' } });
      expect(await text(registry.bind(short), 'x')).toBe('PIN: Bitte mindestens 3 Zeichen eingeben');
    },
  );

  test('a key may be nested or flat, and a group is no text', async () => {
    const registry = registryOf({ de: { a: { b: 'Tief', "it's": 'Zitat' }, 'c.d': 'Flach' } });
    const schema = yup.tuple(['a.b', "a.it's", 'c.d', 'a'].map((key) => yup.string().required(key)));
    expect(await texts(registry.bind(schema), ['', '', '', ''])).toEqual(['Tief', 'Zitat', 'Flach', 'a']);
  });

  test.each(['zh_CN', 'zh-cn'])('a locale may be spelt %s', async (locale) => {
    expect(await text(registryOf({ [locale]: { short: '太短' } }, locale).bind(short), 'x')).toBe('太短');
  });
});

test('a message function gets a real date', async () => {
  const lookup = vueI18nWith({
    de: { early: ({ named }) => `${named('min')}; ${named('min').getFullYear()}` },
  });
  expect(await text(registryWith(lookup).bind(yup.date().min('2030-01-31', 'early')), '2020-01-01')).toBe(
    '31.01.2030; 2030',
  );
});

test("the app's plural rules hold", async () => {
  const lookup = vueI18nWith({ pl: { short: 'znak | znaki | znaków' } }, options, {
    pluralRules: { pl: (count) => (count < 5 ? 1 : 2) },
  });
  expect(await text(registryWith(lookup, { language: 'pl' }).bind(short), 'x')).toBe('znaki');
});
