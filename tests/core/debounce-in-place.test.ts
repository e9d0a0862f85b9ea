import * as yup from 'yup';
import { debounce, defineTest, parallel } from 'yup-locale-registry';
import { after, DELAY, lagging, remote, ROOTS, settled, wait } from '../support/debounced';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());
// A plain root warns, which debounce-warning.test.ts covers.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => jest.restoreAllMocks());

const { ref } = yup;

describe.each([...ROOTS, ['plain', (schema) => schema]])('%s', (_, prepare) => {
  test.each([
    ['a list', () => ['a'], (list) => list.push('b')],
    ['an object', () => ({ in: [{ a: 1 }] }), (object) => object.in[0].a++],
    ['a date', () => new Date(0), (date) => date.setTime(1)],
    ['a set', () => new Set(['a']), (set) => set.clear()],
    ['a map', () => new Map([['a', [1]]]), (map) => map.get('a').pop()],
  ])('the test gets %s as it was, and its verdict is kept under that', async (_, make, change) => {
    const seen = [];
    const { asked, free } = remote((value, { parent, originalValue, options }) =>
      seen.push(parent, options.parent, originalValue),
    );
    const schema = prepare(yup.object({ a: yup.mixed().test(free), b: yup.string() }));
    const values = { a: make(), b: 'before' };
    const run = schema.validate(values);
    await wait(10);
    change(values.a);
    values.b = 'after';
    await settled(run);
    await settled(schema.validate({ a: make() }));
    const before = { a: make(), b: 'before' };
    expect([asked, seen]).toEqual([[make()], [before, before, make()]]);
    await settled(schema.validate(values));
    expect(asked).toEqual([make(), values.a]);
  });

  test('what has not changed is the very same object', async () => {
    const option = { id: 1 };
    option.self = option;
    const { free } = remote((value, { parent }) => value === option && parent.a === option);
    const values = { a: option, b: 1 };
    const run = prepare(yup.object({ a: yup.mixed().test(free) })).validate(values);
    await wait(10);
    values.b++;
    expect(await settled(run)).toEqual(['valid']);
  });

  describe.each([
    ['alone', (config) => debounce(config, DELAY)],
    ['around parallel', (config) => debounce(parallel(config), DELAY)],
  ])('%s', (_, delayed) => {
    test.each([
      ['a ref', ref('org.name'), 'acme'],
      ['a ref to an object', ref('org'), { name: 'acme' }],
      ['a ref to the context', ref('$org.name'), 'acme'],
      ['refs in a list', [1, [ref('org.name')]], [1, ['acme']]],
      ['refs in an object', { in: { org: ref('org') } }, { in: { org: { name: 'acme' } } }],
    ])('the test gets %s as it was, and a change there is another question', async (_, param, before) => {
      const seen = [];
      const allowed = defineTest({
        name: 'allowed',
        test: async (_, params) => (seen.push(params.param), !JSON.stringify(params).includes('acme')),
      });
      const schema = prepare(yup.object({ a: yup.string().test(delayed(allowed({ param }))) }));
      const validate = (org) => schema.validate({ a: 'x', org }, { context: { org } });
      const org = { name: 'acme' };
      const run = validate(org);
      await wait(10);
      org.name = 'other';
      expect(await settled(run)).toEqual(['allowed']);
      expect([await settled(validate({ name: 'acme' })), seen]).toEqual([['allowed'], [before]]);
      expect(await settled(validate(org))).toEqual(['valid']);
    });
  });

  test('a ref that the test resolves by itself is as it was', async () => {
    const { free } = remote((_, { resolve }) => resolve(ref('b')) === 'before');
    const values = { a: 'x', b: 'before' };
    const run = prepare(yup.object({ a: yup.string().test(free) })).validate(values);
    await wait(10);
    values.b = 'after';
    expect(await settled(run)).toEqual(['valid']);
  });

  test('a verdict is not kept if the value changed while the test ran', async () => {
    const { free } = remote(async (list) => (await after(50), !list.includes('taken')));
    const schema = prepare(yup.mixed().test(free));
    const list = ['taken'];
    const run = schema.validate(list);
    await wait(DELAY + 10);
    list.pop();
    await settled(run);
    expect(await settled(schema.validate(['taken']))).toEqual(['free']);
  });
});

describe.each(ROOTS)('%s: an edit in place is no blur', (_, prepare) => {
  class Model {
    a = 'x';
    b = 'y';
  }

  test.each([
    ['the field', { a: 'taken' }, 'free'],
    ['a sibling', { b: '' }, 'required'],
  ])('of %s, before a slow run comes to the check', async (_, edit, verdict) => {
    const row = yup.object({ a: yup.string().test(remote().free), b: yup.string().required() });
    const schema = prepare(yup.array(row).test(lagging(500)));
    // A cast that changes something makes yup hold a copy, so this run goes on with the old values.
    const values = [{ a: 1, b: 'y' }];
    const older = schema.validate(values);
    Object.assign(values[0], edit);
    const verdicts = await settled(older, schema.validate(values));
    expect(verdicts).toEqual(['superseded', verdict]);
  });

  test('of a sibling, once a when has shown its check', async () => {
    const { free } = remote();
    const a = yup.string().when('b', (_, field) => field.test(free));
    const schema = prepare(yup.array(yup.object({ a, b: yup.string().required() })).test(lagging(0, 500)));
    const values = [{ a: 1, b: 'y' }];
    await settled(schema.validate(values));
    const older = schema.validate(values);
    values[0].b = '';
    expect(await settled(older, schema.validate(values))).toEqual(['superseded', 'required']);
  });

  test.each([
    ['the field of a class instance', 'a', (fields) => fields, (model) => model],
    ['a param in a class instance', 'b', (fields) => fields, (model) => model],
    ['the field of an instance in the values', 'a', (part) => yup.object({ part }), (part) => ({ part })],
  ])('of %s', async (_, key, schemaAround, valuesAround) => {
    const { asked, free } = remote(undefined, { params: { b: ref('b') } });
    const schema = prepare(schemaAround(yup.object({ a: yup.string().test(free) })));
    const model = new Model();
    const values = valuesAround(model);
    const runs = [];
    for (const text of ['x', 'xy', 'xyz']) {
      model[key] = text;
      runs.push(schema.validate(values));
      runs.at(-1).catch(() => {});
      await wait(10);
    }
    expect([await settled(...runs), asked]).toEqual([['superseded', 'superseded', 'valid'], [model.a]]);
  });
});
