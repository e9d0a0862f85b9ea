import * as yup from 'yup';
import { createLocaleRegistry, defineTest, messageKey, toIssues } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, withLocale } from '../support/validate';

const { number, object, ref, string } = yup;

const differs = defineTest({
  name: 'differs',
  message: '${path} is like ${others}',
  test: (value, { others }) => !others.includes(value),
});
const formWith = (c) => object({ a: string().label('First'), b: string().label('Second'), c });
const others = [ref('a'), ref('b')];
const form = formWith(string().test(differs({ others })));
const values = { a: 'same', b: 'hunter2', c: 'same' };

/** The params that a test gets. */
function received(params, value = values, options = {}) {
  let seen;
  const spy = defineTest({ name: 'spy', test: (_, given) => !!(seen = given) });
  formWith(string().test(spy(params))).validateSync(value, options);
  return seen;
}

describe('a test', () => {
  test('gets refs resolved at any depth, and the params as written stay as they were', () => {
    const params = { deep: { list: [1, [ref('a')], { top: ref('$top') }] } };
    expect(received(params, values, { context: { top: 9 } })).toEqual({
      deep: { list: [1, ['same'], { top: 9 }] },
    });
    expect(params.deep.list[1][0].key).toBe('a');
  });

  test('gets whatever holds no ref as the very same object', () => {
    class Holder {
      inside = ref('a');
    }
    const [table, instance] = [[{ id: 1 }], new Holder()];
    const seen = received({ table, instance, both: { table, a: ref('a') } });
    expect([seen.table === table, seen.both.table === table, seen.instance === instance]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('may have a param that holds itself, or is very deep', () => {
    const circle = { a: ref('a') };
    circle.self = circle;
    let chain = {};
    for (let link = 0; link < 50_000; link++) chain = { chain };
    const seen = received({ circle, chain });
    expect([seen.circle.a, seen.chain === chain]).toEqual(['same', true]);
  });

  test('has its params searched once, and not in each validation', () => {
    let reads = 0;
    const table = [Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads })];
    const schema = formWith(string().test(differs({ others, table })));
    for (let run = 0; run < 5; run++) schema.validateSync({ ...values, c: 'new' });
    expect(reads).toBe(1);
  });

  test('may add data that only looks like a ref', () => {
    const schema = object().test('echo', 'No', (row, { createError }) =>
      createError({ params: { rows: [row] } }),
    );
    expect(failSync(createLocaleRegistry().bind(schema), { inner: { __isYupRef: true } }).errors).toEqual([
      'No',
    ]);
  });

  test.each(['bound', 'unbound'])('that was passed uncalled throws, %s', async (how) => {
    const plain = string().test(differs);
    const schema = how === 'bound' ? createLocaleRegistry().bind(plain) : plain;
    const complaint = /differs makes a test, so call it: write \.test\(differs\(\)\)/;
    expect(() => schema.validateSync('a')).toThrow(TypeError);
    await expect(schema.validate('a')).rejects.toThrow(complaint);
  });
});

describe('a list of refs prints as labels', () => {
  test("in the test's own message, with a registry or without", () => {
    expect(failSync(form, values).errors).toEqual(['c is like First and Second']);
    expect(wordedAndListed(createLocaleRegistry(), form, values)).toBe('c is like First and Second');
  });

  test.each([
    ['a template', () => withLocale({ mixed: { differs: 'not ${others}' } })],
    ['a function', () => withLocale({ mixed: { differs: ({ others }) => `not ${others}` } })],
    ['another syntax', () => withLocale({ mixed: { differs: 'not <others>' } }, { compile: angled })],
    [
      'a lookup',
      () => createLocaleRegistry({ lookup: lookupIn({ 'mixed.differs': 'not <others>' }).lookup }),
    ],
  ])('in %s', (_, create) => {
    const registry = create()
      .scope({ language: 'de' })
      .setLocale({ labels: { b: 'Zweites' } });
    expect(wordedAndListed(registry, form, values)).toBe('not First und Zweites');
  });

  test.each([['not ${others}'], [({ others }) => `not ${others}`]])(
    'in the message %p, given at the call',
    (message) => {
      const schema = formWith(string().test(differs({ others }, message)));
      for (const each of [schema, createLocaleRegistry().bind(schema)]) {
        expect(failSync(each, values).errors).toEqual(['not First and Second']);
      }
    },
  );

  test('beside plain values, and in a plain yup test', () => {
    const config = {
      name: 'mine',
      message: 'not ${others}',
      params: { others: ['admin', ref('a')] },
      test: () => false,
    };
    expect(worded(createLocaleRegistry(), formWith(string().test(config)), values)).toBe(
      'not admin and First',
    );
  });

  test('for a messageKey, whose function can read the values too', () => {
    const schema = formWith(string().max(1, messageKey('unlike', { range: { from: ref('a') } })));
    const registry = withLocale({ mixed: { unlike: ({ range }) => `${range} is ${range.from}` } });
    const error = failSync(registry.bind(schema), values);
    expect(error.errors).toEqual(['First is same']);
    expect(formatted(registry, error)).toEqual(error.errors);
  });
});

describe('a record', () => {
  const stored = (schema) => JSON.stringify(toIssues(failSync(schema, values)));

  test('holds nothing that such a ref resolved to', () => {
    for (const schema of [form, createLocaleRegistry().bind(form)])
      expect(stored(schema)).not.toMatch(/hunter2|same/);
  });

  test('nor a copy that the test made of it, even from the context', () => {
    const copies = defineTest({
      name: 'copies',
      test: (_, { keys }, { createError }) =>
        createError({ params: { copy: keys[0], list: [ref('a'), keys[0]] } }),
    });
    const schema = createLocaleRegistry().bind(formWith(string().test(copies({ keys: [ref('$key')] }))));
    const error = failSync(schema, values, { context: { key: 'sesame' } });
    expect(error.inner[0].params.copy).toBe('sesame');
    expect(JSON.stringify(toIssues(error))).not.toMatch(/sesame/);
  });

  test('with a malformed list is refused', () => {
    const [issue] = toIssues(failSync(form, values));
    expect(() => createLocaleRegistry().format({ ...issue, lists: { others: 'a' } })).toThrow(
      /lists field is malformed/,
    );
  });
});

test.each(['[0]', '0'])("the ref %p to a tuple's item has that item's label", (key) => {
  const pair = yup.tuple([
    number().label('From'),
    number()
      .label('To')
      .oneOf([ref(key)]),
  ]);
  const registry = createLocaleRegistry({ packs: [en, de] });
  expect(worded(registry, object({ pair }), { pair: [3, 1] })).toBe('To must match From');
});
