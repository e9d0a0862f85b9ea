// The two rules that may fail at other fields than their own.
import { array, boolean, date, mixed, number, object, ref, string } from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { atLeastOne, distinct } from 'yup-locale-registry/rules';
import { en } from 'yup-locale-registry/rules/locales';
import { worded } from '../support/every-route';
import { byPath, failSync } from '../support/validate';
import { file, judges } from '../support/verdicts';

const registry = createLocaleRegistry({ packs: [en] });

const failingIn = (schema, value, options = {}) =>
  schema.isValidSync(value, options)
    ? []
    : failSync(schema, value, options)
        .inner.map(({ path }) => path)
        .sort();

describe.each([
  ['unbound', (schema) => schema],
  ['bound', (schema) => registry.bind(schema)],
])('%s', (_, prepare) => {
  describe('distinct', () => {
    const repeatsIn = (rows, params?) =>
      failingIn(prepare(object({ rows: array().test(distinct(params)) })), { rows });

    test.each([
      ['texts', ['a', 'b', 'a', 'A', 'a'], ['rows[2]', 'rows[4]']],
      ['values that only print alike', [1, '1', true, 'true', [1], new Date(1), 'date 1'], []],
      ['zero and false', [0, false, -0, false], ['rows[2]', 'rows[3]']],
      ['blanks', ['', '', null, null, undefined, undefined], []],
      ['dates', [new Date(5), new Date(6), new Date(5)], ['rows[2]']],
      [
        'plain objects',
        [
          { a: 1, b: [2] },
          { a: 1, b: [3] },
          { b: [2], a: 1 },
        ],
        ['rows[2]'],
      ],
      ['files', [file('a'), file('b')], []],
      ['names of a prototype', ['constructor', '__proto__', 'toString', '__proto__'], ['rows[3]']],
    ])('%s', (_, rows, paths) => expect(repeatsIn(rows)).toEqual(paths));

    test('by a key, each later repeat fails at that key', () => {
      const rows = [{ sku: 'a', n: 1 }, { sku: '' }, { sku: 'a', n: 2 }, {}, null, null, { sku: 'a' }];
      expect(repeatsIn(rows, { by: 'sku' })).toEqual(['rows[2].sku', 'rows[6].sku']);
    });

    test('by several keys, all must repeat, and the first fails', () => {
      const rows = [
        ['a', 'b,c'],
        ['a,b', 'c'],
        ['a', 'b,c'],
        ['', null],
        ['', null],
        ['', 1],
        [null, 1],
      ];
      const named = rows.map(([room, day]) => ({ room, day }));
      expect(repeatsIn(named, { by: ['room', 'day'] })).toEqual(['rows[2].room', 'rows[6].room']);
    });

    test('a key may be a path', () => {
      const rows = [{ to: { zip: 1 } }, {}, { to: null }, { to: { zip: 1 } }];
      expect(repeatsIn(rows, { by: 'to.zip' })).toEqual(['rows[3].to.zip']);
    });

    test('by a function, the item fails, and a blank is not passed to it', () => {
      const by = (text) => text.trim().toLowerCase();
      expect(repeatsIn(['a', null, ' ', ' ', ' A'], { by })).toEqual(['rows[4]']);
      expect(repeatsIn([1, 2, 25], { by: (hour) => new Date((hour % 24) * 3.6e6) })).toEqual(['rows[2]']);
    });

    test("what an app's function throws is no verdict", () => {
      expect(() => repeatsIn([1], { by: (text) => text.trim() })).toThrow(/trim is not a function/);
    });

    test("with report: 'list' the array fails once", () => {
      expect(repeatsIn(['a', 'a', 'a'], { report: 'list' })).toEqual(['rows']);
      expect(repeatsIn([{ id: 1 }, { id: 1 }], { by: 'id', report: 'list' })).toEqual(['rows']);
      expect(repeatsIn(['a', 'b', '', ''], { report: 'list' })).toEqual([]);
    });

    test('compares the cast values, at the root and inside rows too', () => {
      const days = array(date()).test(distinct());
      expect(failingIn(prepare(days), ['2027-03-01', new Date(2027, 2, 1)])).toEqual(['[1]']);
      const nested = array(object({ seats: array(number()).test(distinct()) }));
      expect(failingIn(prepare(nested), [{ seats: [1] }, { seats: ['1', 1] }])).toEqual(['[1].seats[1]']);
    });
  });

  describe('atLeastOne', () => {
    const rule = atLeastOne({ fields: ['a', ref('b')] });
    const fields = { a: mixed().nullable(), b: mixed().nullable(), c: string() };
    const untouched = file('', 'application/octet-stream', 0);
    const blanks = [undefined, null, '', ' \t', false, [], NaN, new Date(NaN), untouched];
    const filled = ['x', 0, true, ['x'], [0], new Date(0), file('a'), { id: 1 }, { size: 0 }];

    test.each([
      ['a field', object({ ...fields, a: fields.a.test(rule) })],
      ['an object', object(fields).test(rule)],
    ])('on %s, knows what is blank', (_, schema) => {
      const passing = filled.flatMap((value) => [{ a: value }, { a: '', b: value }]);
      const failing = blanks.map((blank) => ({ a: blank, b: blank, c: 'x' }));
      judges(prepare(schema), 'atLeastOne', passing, failing);
    });

    test('on a field, that field fails, and its own value counts only if it is named', () => {
      const schema = prepare(object({ ...fields, c: string().test(rule) }));
      expect(failingIn(schema, { c: 'x' })).toEqual(['c']);
    });

    test('on an object, its own fields fail, whatever its siblings hold', () => {
      const schema = prepare(object({ a: string(), rows: array(object(fields).test(rule)) }));
      expect(failingIn(schema, { a: 'x', rows: [{ b: 1 }, {}] })).toEqual(['rows[1].a', 'rows[1].b']);
      const nested = prepare(object({ a: string(), inner: object(fields).test(rule) }));
      expect(failingIn(nested, { a: 'x', inner: {} })).toEqual(['inner.a', 'inner.b']);
    });

    test('an absent object passes', () => {
      const schema = prepare(object({ inner: object(fields).nullable().default(undefined).test(rule) }));
      judges(schema, 'atLeastOne', [{}, { inner: null }], [{ inner: {} }]);
    });

    test('a field may be a path or in the context', () => {
      const schema = prepare(
        object({ by: object({ post: boolean() }) }).test(atLeastOne({ fields: ['by.post', '$known'] })),
      );
      expect(failingIn(schema, { by: { post: false } })).toEqual(['by.post']);
      expect(failingIn(schema, { by: { post: true } })).toEqual([]);
      expect(failingIn(schema, {}, { context: { known: 'x' } })).toEqual([]);
    });

    test("on an object, it names that object's fields and not their namesakes beside it", async () => {
      const inner = object({ a: string().label('Email'), b: string().label('Phone') }).test(rule);
      const text = 'Complete at least one of these: Email and Phone';
      expect(await byPath(prepare(object({ a: string().label('Outer'), inner })), { inner: {} })).toEqual({
        'inner.a': text,
        'inner.b': text,
      });
    });
  });
});

test.each([
  ['its own', array(string().label('Tag')).label('Tags'), 'Tag'],
  ["its array's, with the position", array(string()).label('Tags'), 'Tags (2)'],
  ["its array's, also with no schema for the items", array().label('Tags'), 'Tags (2)'],
])('a repeat has a label: %s', (_, tags, label) => {
  expect(worded(registry, object({ tags: tags.test(distinct()) }), { tags: ['a', 'a'] })).toBe(
    `${label} is already in the list`,
  );
});
