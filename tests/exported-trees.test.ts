// Trees and tags as other tools write them.
import * as yup from 'yup';
import { failSync, secondCopy } from './support/validate';

// Each slip is named once in a process, so each test has a library of its own.
let library, warn;
const warnings = () => warn.mock.calls.map(([text]) => text);
beforeEach(() => {
  library = secondCopy((load) => ({ ...load('yup-locale-registry'), ...load('yup-locale-registry/audit') }));
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

const YUPS = 'a must be at least 3 characters';
const formOf = (message?) => yup.object({ a: yup.string().min(3, message) });
const registryOf = (tree, options = {}) => library.createLocaleRegistry(options).setLocale(tree);
const said = (tree, message?, options = {}) =>
  failSync(registryOf(tree, options).bind(formOf(message)), { a: 'x' }).errors[0];

describe('under messages', () => {
  const texts = { need: 'Needed', form: { short: 'Short' } };

  test.each([
    ['a namespace', { [Symbol.toStringTag]: 'Module', default: texts, need: 'Named' }],
    ['a compiled module', { __esModule: true, default: texts, version: '1' }],
    ['a lone default', { default: texts }],
    ['JSON with its keys as exports', { ...texts, default: texts }],
    ['CommonJS, wrapped twice', { default: { __esModule: true, default: texts } }],
  ])('%s is read as its default', (_, messages) => {
    expect([said({ messages }, 'need'), said({ messages }, 'form.short')]).toEqual(['Needed', 'Short']);
    expect(said({ messages: { auth: messages } }, 'auth.need')).toBe('Needed');
  });

  test('a group named default stays a group', () => {
    const messages = { default: texts, title: 'Title' };
    expect(['default.need', 'title', 'need'].map((key) => said({ messages }, key))).toEqual([
      'Needed',
      'Title',
      'need',
    ]);
    expect(said({ messages: { default: texts } }, 'default.need')).toBe('Needed');
  });
});

test.each([[{}], [Object.create(null)], [{ plural: 'min', one: {}, other: {} }]])(
  '%j is not translated yet',
  (min) => {
    expect(said({ string: { min } })).toBe(YUPS);
  },
);

test('a form that is {} leaves the count to other', () => {
  expect(said({ string: { min: { plural: 'min', '=3': {}, other: 'Other' } } })).toBe('Other');
});

test.each([[new (class Text {})()], [new Map()], [{ type: 'b', props: {} }], [() => 'Called']])(
  '%p is a message',
  (min) => {
    expect(said({ string: { min } })).toBe(typeof min === 'function' ? 'Called' : min);
  },
);

test.each([
  [{ string: { min_one: 'a', min_other: 'b' } }, undefined, /Write string.min as \{ plural/],
  [{ string: { min_one: 'a', min_few: 'b', min_other: 'c' } }, undefined, /Write string.min as/],
  [
    { inline: { fields: { a: { min_one: 'a', min_other: 'b' } } } },
    undefined,
    /Write inline.fields.a.min as/,
  ],
  [{ string: { min: { defaultMessage: 'a', description: 'b' } } }, undefined, /text itself at string.min\./],
  [{ string: { min: { message: 'a' } } }, undefined, /text itself at string.min\./],
  [{ 'string.min.message': 'a' }, undefined, /text itself at string.min\./],
  [
    { fields: { a: { min: { defaultMessage: 'a', description: 'b' } } } },
    undefined,
    /text itself at fields.a.min\./,
  ],
  [
    { messages: { form: { short_one: 'a', short_other: 'b' } } },
    'form.short',
    /Write messages.form.short as/,
  ],
  [{ messages: { short: { defaultMessage: 'a' } } }, 'short', /text itself at messages.short\./],
  [{ messages: { short: { message: 'a' } } }, 'short', /text itself at messages.short\./],
  [
    { string: { min: '{min, plural, other {{min} words}}' } },
    undefined,
    /string.min .*compile.*plural: 'min'/,
  ],
  [{ string: { min: '{{min, number}}' } }, undefined, /string.min .*compile.*\$\{min\}/],
  [{ messages: { short: '{count, number}' } }, 'short', /messages.short .*compile/],
])('%j gives one warning', (tree, key, advice) => {
  const schema = registryOf(tree).bind(formOf(key));
  for (const a of ['x', 'y']) failSync(schema, { a });
  expect(warnings()).toEqual([expect.stringMatching(advice)]);
});

test.each([
  [{ messages: { short_one: 'a', short_other: 'b', long: { message: 'c' } } }, 'unrelated'],
  [{ messages: { short: 'a', short_one: 'a', short_other: 'b', 'short.message': 'c' } }, 'short'],
  [{ labels: { phone_one: 'a', phone_other: 'b', contact: { us: { message: 'c' } } } }, undefined],
  [
    { mixed: { message: 'a', pick_other: 'b' }, fields: { contact: { message: { required: 'c' } } } },
    undefined,
  ],
  [{ string: { min: { id: 'short', defaultMessage: 'a' }, max: { code: 7, message: 'b' } } }, undefined],
  [{ string: { min: 'Like {a, b}, with ${min}' } }, undefined],
])('%j gives none', (tree, key) => {
  said(tree, key);
  expect(warnings()).toEqual([]);
});

test.each(['{min, plural, other {# words}}', '{min, number}', '{{min, number}}', '{{min, currency(EUR)}}'])(
  'audit reports %s, unless compile reads it',
  (min) => {
    const problemsWith = (options) =>
      library.audit(registryOf({ string: { min }, labels: { a: 'A' } }, options), [formOf()]);
    expect(problemsWith({})).toEqual([
      expect.objectContaining({ kind: 'unknown-placeholder', id: 'string.min' }),
    ]);
    const compile = () => () => 'Compiled';
    expect([
      problemsWith({ compile }),
      said({ string: { min } }, undefined, { compile }),
      warnings(),
    ]).toEqual([[], 'Compiled', []]);
  },
);

test.each([
  ['sr@latin', 'sr-Latn'],
  ['sr@Latn', 'sr-Latn'],
  ['sr_RS@latin', 'sr-Latn-RS'],
  ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
  ['sr_Latn_RS@latin', 'sr-Latn-RS'],
  ['uz_UZ@cyrillic', 'uz-Cyrl-UZ'],
  ['ca_ES@valencia', 'ca-ES'],
  ['cimode', 'cimode'],
])('%s is %s', (language, tag) => {
  const { createLocaleRegistry } = library;
  expect([
    createLocaleRegistry({ language }).language,
    createLocaleRegistry().setLanguage(language).language,
  ]).toEqual([tag, tag]);
});
