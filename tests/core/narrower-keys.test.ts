import * as yup from 'yup';
import { createLocaleRegistry, defineTest, messageKey, toIssues } from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, withLocale } from '../support/validate';

const english = (options = {}) => createLocaleRegistry({ packs: [en], ...options });
const KEYS = [
  'oneOf',
  'notOneOf',
  'oneOfField',
  'notOneOfField',
  'oneOfMany',
  'notOneOfMany',
  'limitMissing',
];
const namingKeys = withLocale({
  mixed: Object.fromEntries([...KEYS, 'min', 'max'].map((key) => [key, key])),
  boolean: { isValue: 'isValue ${value}' },
});
const codes = (length) => Array.from({ length }, (_, index) => `C${index}`);
const repeat = (rule) =>
  yup.object({ pw: yup.string().label('Password'), again: rule(yup.string().label('Confirmation')) });
const matching = repeat((field) => field.oneOf([yup.ref('pw'), null]));
const mismatch = { pw: 'a', again: 'b' };

describe('which key a list gets', () => {
  const pw = yup.ref('pw');
  const cases = [
    ['one ref', yup.string().oneOf([pw]), 'x', 'oneOfField'],
    ['one ref among blanks', yup.string().oneOf([null, pw, '', undefined]), 'x', 'oneOfField'],
    ['one forbidden ref', yup.string().notOneOf([pw, null]), 'secret', 'notOneOfField'],
    ['a ref and a value', yup.string().oneOf([pw, 'a']), 'x', 'oneOf'],
    ['two refs', yup.string().oneOf([pw, yup.ref('old')]), 'x', 'oneOf'],
    ['a ref to the context', yup.string().oneOf([yup.ref('$code')]), 'x', 'oneOf'],
    ['true', yup.boolean().oneOf([true]), false, 'isValue true'],
    ['false', yup.boolean().oneOf([false]), true, 'isValue false'],
    ['true or null', yup.boolean().oneOf([true, null]), false, 'isValue true'],
    ['true, in a mixed schema', yup.mixed().oneOf([true]), 'x', 'isValue true'],
    ['true and false', yup.mixed().oneOf([true, false]), 'x', 'oneOf'],
    ['the text "true"', yup.string().oneOf(['true']), 'x', 'oneOf'],
    ['a forbidden true', yup.boolean().notOneOf([true]), true, 'notOneOf'],
    ['ten and some blanks', yup.string().oneOf([...codes(10), null, '']), 'x', 'oneOf'],
    ['eleven', yup.string().oneOf(codes(11)), 'x', 'oneOfMany'],
    ['eleven, given in two calls', yup.string().oneOf(codes(10)).oneOf(['a']), 'x', 'oneOfMany'],
    ['more than a record holds', yup.string().oneOf(codes(1001)), 'x', 'oneOfMany'],
    ['blanks alone', yup.string().oneOf([null, '']), 'x', 'oneOfMany'],
    ['none', yup.string().oneOf([]), 'x', 'oneOfMany'],
    ['ten forbidden', yup.string().notOneOf(codes(10)), 'C1', 'notOneOf'],
    ['eleven forbidden', yup.string().notOneOf(codes(11)), 'C1', 'notOneOfMany'],
    ['a forbidden blank alone', yup.string().notOneOf(['']), '', 'notOneOfMany'],
    ['0, which is no blank', yup.number().notOneOf([0, null]), 0, 'notOneOf'],
  ].map(([name, field, value, key]) => [name, key, yup.object({ field }), { pw: 'secret', field: value }]);

  test.each(cases)('%s: %s', (_, key, schema, value) => {
    expect(wordedAndListed(namingKeys, schema, value)).toBe(key);
  });

  test.each(cases)('%s, in a record of plain yup: %s', (_, key, schema, value) => {
    expect(formatted(namingKeys, failSync(schema, value))).toEqual([key]);
  });

  test.each([[''], [null], [undefined]])('notOneOf that fails on %p does not list the others', (blank) => {
    const schema = yup.string().nullable().notOneOf([blank, 'admin']);
    expect([blank, 'admin'].map((value) => worded(namingKeys, schema, value))).toEqual([
      'notOneOfMany',
      'notOneOf',
    ]);
    expect(formatted(namingKeys, failSync(schema, blank))).toEqual(['notOneOfMany']);
  });
});

describe('what the English pack says', () => {
  const say = (schema, value) => wordedAndListed(english(), schema, value);

  test('of a repeated password and a new one', () => {
    expect(say(matching, mismatch)).toBe('Confirmation must match Password');
    expect(
      say(
        repeat((field) => field.notOneOf([yup.ref('pw')])),
        { pw: 'a', again: 'a' },
      ),
    ).toBe('Confirmation must be different from Password');
  });

  test.each(['full', 'inline'])('of a box to tick, in %s style', (style) => {
    const box = yup.boolean().label('Terms');
    const inStyle = (schema, value) => wordedAndListed(english(), schema, value, { style });
    expect([inStyle(box.oneOf([true]), false), inStyle(box.oneOf([false]), true)]).toEqual([
      inStyle(box.isTrue(), false),
      inStyle(box.isFalse(), true),
    ]);
  });

  test('of a long list, and of one with blanks', () => {
    expect(say(yup.string().label('Country').oneOf(codes(250)), 'x')).toBe(
      'Country must be one of the options',
    );
    const size = yup.string().label('Size').oneOf([null, 'S', '', 'M', undefined]);
    expect(say(size, 'x')).toBe('Size must be S or M');
    expect(formatted(english(), failSync(size, 'x'))).toEqual(['Size must be S or M']);
  });

  test("of a boolean's choices that are no booleans", () => {
    expect(say(yup.boolean().label('Flag').oneOf([0, 1]), true)).toBe('Flag must be 0 or 1');
  });

  test('the texts "null" and "undefined" are choices', () => {
    expect(say(yup.string().label('Kind').oneOf(['null', null, 'undefined']), 'x')).toBe(
      'Kind must be null or undefined',
    );
  });
});

describe('the order', () => {
  const say = (registry, options = {}) => wordedAndListed(registry, matching, mismatch, options);
  const pack = (locale) => ({ language: 'en', locale });

  test('each place tries the narrower key, then the own, before the next place is asked', () => {
    const app = createLocaleRegistry();
    const form = app.scope();
    const changes = [
      () => app.addPack(pack({ mixed: { oneOf: '1', oneOfField: '2' } })),
      () => app.addPack(pack({ mixed: { oneOf: '3' } })),
      () => app.setLocale({ mixed: { oneOf: '4' } }),
      () => app.setLocale({ string: { oneOf: '5' } }),
      () => app.setLocale({ mixed: { oneOfField: '6' } }),
      () => app.setLocale({ string: { oneOfField: '7' } }),
      () => form.setLocale({ mixed: { oneOf: '8' } }),
      () => form.setLocale({ mixed: { oneOfField: '9' } }),
      () => form.setLocale({ fields: { again: { oneOf: '10' } } }),
      () => form.setLocale({ fields: { again: { oneOfField: '11' } } }),
    ];
    expect(changes.map((change) => (change(), say(form))).join()).toBe('2,3,4,5,6,7,8,9,10,11');
  });

  test("the rule's own key in the language in use beats the narrower one in the fallback", () => {
    expect(say(english().setLocale('de', { mixed: { oneOf: 'de' } }), { language: 'de' })).toBe('de');
  });

  test('a given message and a messageKey come first, and override goes by the own key', () => {
    const given = (message) => repeat((field) => field.oneOf([yup.ref('pw')], message));
    const registry = english().setLocale({ mixed: { same: 'keyed' } });
    expect([
      wordedAndListed(registry, given('given'), mismatch),
      wordedAndListed(registry, given(messageKey('same')), mismatch),
      wordedAndListed(registry, given(messageKey('absent')), mismatch),
      wordedAndListed(registry, given('given'), mismatch, { override: ['oneOf'] }),
    ]).toEqual(['given', 'keyed', ...Array(2).fill('Confirmation must match Password')]);
  });

  test("a field's isValue words oneOf([true])", () => {
    const registry = english().setLocale({ fields: { terms: { isValue: 'Accept the terms' } } });
    const schema = yup.object({ terms: yup.boolean().oneOf([true]) });
    expect(wordedAndListed(registry, schema, { terms: false })).toBe('Accept the terms');
  });

  test("with no entry the text is yup's", () => {
    expect(worded(createLocaleRegistry(), matching, mismatch)).toBe(failSync(matching, mismatch).message);
  });
});

test("the key stays the rule's own in records, in rules and for message functions", () => {
  const registry = withLocale({ mixed: { oneOfField: (_, { key }) => key } });
  const error = failSync(registry.bind(matching), mismatch);
  expect([error.message, toIssues(error)[0].key, registry.rules(matching)[0].key]).toEqual(
    Array(3).fill('oneOf'),
  );
});

test('lookup is asked for the narrower id first, and compile gets a list without blanks', () => {
  const { lookup, asked } = lookupIn({ 'mixed.oneOfField': '<path> = <other>', 'mixed.oneOf': '<values>' });
  const size = yup.string().oneOf(['S', null, 'M', '']);
  expect(wordedAndListed(createLocaleRegistry({ lookup }), matching, mismatch)).toBe(
    'Confirmation = Password',
  );
  expect([...new Set(asked.filter((id) => /oneOf/.test(id)))]).toEqual([
    'fields.again.oneOfField',
    'fields.again.oneOf',
    'string.oneOfField',
    'mixed.oneOfField',
  ]);
  const compiled = withLocale({ mixed: { oneOf: '<values>' } }, { compile: angled });
  for (const registry of [createLocaleRegistry({ lookup }), compiled]) {
    expect(wordedAndListed(registry, size, 'x')).toBe('S or M');
  }
});

test('lookup gets the value that oneOf([true]) asks for', () => {
  const registry = createLocaleRegistry({ lookup: lookupIn({ 'boolean.isValue': 'be <value>' }).lookup });
  expect(wordedAndListed(registry, yup.boolean().oneOf([true]), false)).toBe('be true');
});

test("a custom test that is named like a list's rule has no narrower key", () => {
  const oneOf = defineTest({ name: 'oneOf', test: () => false });
  expect(worded(namingKeys, yup.string().test(oneOf({ values: codes(11) })), 'x')).toBe('oneOf');
});

test('a record of plain yup names a sibling that is called like the object around it', () => {
  const schema = yup.object({ pin: yup.object({ again: yup.string().oneOf([yup.ref('pin')]) }) });
  const error = failSync(schema, { pin: { pin: '1', again: '2' } });
  expect(formatted(english(), error)).toEqual(['pin.again must match pin.pin']);
});
