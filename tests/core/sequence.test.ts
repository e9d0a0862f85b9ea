import * as yup from 'yup';
import { createLocaleRegistry, defineTest, parallel, sequence } from 'yup-locale-registry';
import { byPath, failAsync, failSync, failure, outcome, text, texts, withLocale } from '../support/validate';

const fails = (name) => ({ name, message: name, test: () => false });
const required = () => yup.string().required('${path}');
const after = (ms, verdict) => () => new Promise((resolve) => setTimeout(resolve, ms, verdict));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe.each([
  ['alone', sequence],
  ['inside bind', (schema) => createLocaleRegistry().bind(sequence(schema))],
  ['around bind', (schema) => sequence(createLocaleRegistry().bind(schema))],
])('sequence, %s', (_, order) => {
  test('runs presence, type, oneOf and notOneOf, then the rest as written', async () => {
    const schema = order(
      yup
        .string()
        .strict()
        .test(fails('first'))
        .test(fails('second'))
        .oneOf(['a'], 'oneOf')
        .typeError('type')
        .required('required'),
    );
    const said = await Promise.all([undefined, null, '', 5, 'b', 'a'].map((value) => text(schema, value)));
    expect(said).toEqual(['required', 'required', 'required', 'type', 'oneOf', 'first']);
  });

  test('waits for an async test, and calls nothing after a failure', async () => {
    const last = jest.fn(() => true);
    const schema = (verdict) => order(yup.string().test('slow', 'slow', after(10, verdict)).test(last));
    const results = Promise.all([outcome(schema(false), 'a'), outcome(schema(true), 'b')]);
    await jest.advanceTimersByTimeAsync(9);
    expect(last).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(1);
    expect([await results, last.mock.calls.map(([value]) => value)]).toEqual([[['slow'], []], ['b']]);
  });

  test('siblings run together, and answer in declared order', async () => {
    const slow = (ms) => yup.string().test('slow', '${path}', after(ms, false));
    const schema = order(yup.object({ a: slow(30), list: yup.tuple([slow(20), slow(10)]), b: slow(1) }));
    const value = { list: ['x', 'x'] };
    const results = Promise.all([outcome(schema, value), outcome(schema, value, { abortEarly: true })]);
    await jest.advanceTimersByTimeAsync(30);
    expect(await results).toEqual([['a', 'list[0]', 'list[1]', 'b'], ['a']]);
  });

  test('declared order holds against refs and look-alike names', async () => {
    const schema = order(
      yup.object({
        box: yup.object({ n: required() }),
        boxZ: required().when('boxA', (_, field) => field),
        alias: yup.ref('box'),
        boxA: required(),
      }),
    );
    expect(await texts(schema, {})).toEqual(['box.n', 'boxZ', 'boxA']);
    for (const fail of [failSync, failAsync]) {
      expect(await fail(schema, { boxZ: '' }, { abortEarly: true })).toMatchObject({
        message: 'box.n',
        path: 'box.n',
        inner: [],
        value: { boxZ: '' },
      });
    }
  });

  test("an object's own tests wait for its fields", async () => {
    const own = jest.fn(() => false);
    const box = yup
      .object({ a: yup.number().required('a') })
      .test('own', '${path}', own)
      .test(fails('later'));
    const schema = order(yup.object({ box: box.default(undefined) }));
    expect([await text(schema, { box: {} }), own.mock.calls]).toEqual(['a', []]);
    expect(await text(schema, { box: { a: '1' } })).toBe('box');
    expect(own).toHaveBeenLastCalledWith(
      { a: 1 },
      expect.objectContaining({ path: 'box', originalValue: { a: '1' } }),
    );
    expect(await text(schema, {})).toBe('box');
    expect(await text(order(box), {}, { recursive: false })).toBe('this');
  });

  test("an array's items wait for its own tests", async () => {
    const schema = order(yup.array(yup.object({ a: required() })).min(2, 'min'));
    expect([await text(schema, [{}]), await text(schema, [{}, {}])]).toEqual(['min', '[0].a | [1].a']);
    expect(await text(order(yup.tuple([required()]).test(fails('own'))), [''])).toBe('own');
  });

  test('holds through when, lazy and what is derived', async () => {
    const two = () => yup.string().test(fails('one')).test(fails('two'));
    const base = order(
      yup.object({
        lazy: yup.lazy(two),
        replaced: yup.mixed().when('on', two),
        added: yup.string().when('on', (_, field) => field.concat(two())),
      }),
    );
    const schema = base.shape({ shaped: two() }).concat(yup.object({ joined: two() }));
    expect(await texts(schema, {})).toEqual(Array(5).fill('one'));
    expect(await text(order(yup.lazy(two)), 'x')).toBe('one');
    expect(await text(order(yup.array()).of(two()), ['x'])).toBe('one');
  });

  test('leaves casts, refs, context, describe() and errors as they are', async () => {
    const schema = yup.object({
      n: yup.number().max(yup.ref('$max')).label('N'),
      d: yup.string().default('x'),
    });
    expect(order(schema).validateSync({ n: '2' }, { context: { max: 2 } })).toEqual({ n: 2, d: 'x' });
    expect(order(schema).describe()).toEqual(schema.describe());
    const { inner } = await failure(order(schema), { n: 3 }, { context: { max: 2 } });
    expect(inner).toMatchObject([
      { type: 'max', path: 'n', params: { max: 2 }, message: 'N must be less than or equal to 2' },
    ]);
  });

  test('a test that rejects ends the validation', async () => {
    const schema = order(
      yup.object({
        a: yup.string().test(() => new Promise(() => {})),
        b: yup.string().test(() => Promise.reject(new Error('down'))),
      }),
    );
    await expect(schema.validate({})).rejects.toThrow('down');
  });

  test('parallel is one step', async () => {
    const schema = order(
      yup
        .string()
        .test(parallel(fails('a'), fails('b')))
        .test(fails('c')),
    );
    expect([await texts(schema, 'x'), await texts(schema, 'x', { abortEarly: true })]).toEqual([
      ['a', 'b'],
      ['a'],
    ]);
  });
});

test('a sequenced part orders itself alone, and keeps its registry', async () => {
  const two = yup.string().min(3).email();
  const part = sequence(withLocale({ string: { min: 'part' } }).bind(two));
  expect(
    await texts(
      withLocale({ string: { min: 'min', email: 'email' } }).bind(yup.object({ part, other: two })),
      { part: 'x', other: 'x' },
    ),
  ).toEqual(['part', 'min', 'email']);
  expect(() => sequence({})).toThrow('Expected a yup 1.x schema');
});

describe('parallel', () => {
  const defined = defineTest({ name: 'defined', message: 'own ${n}', test: () => false });
  const step = parallel(
    defined({ n: yup.ref('$n') }),
    { name: 'plain', params: { n: 2 }, test: () => false },
    parallel(
      { name: 'made', test: (_, context) => context.createError({ path: 'other', message: 'made ${path}' }) },
      { test: () => false },
    ),
    { name: 'skipped', skipAbsent: true, test: (value) => value.length > 0 },
  );
  const options = { context: { n: 1 } };

  test('reports every failure under its own type, with its own params', async () => {
    const { inner } = await failure(yup.string().test(step), 'x', options);
    expect(inner.map(({ type, path, message, params }) => [type, path, message, params.n])).toEqual([
      ['defined', '', 'own 1', 1],
      ['plain', '', 'this is invalid', 2],
      ['made', 'other', 'made other', undefined],
      [undefined, '', 'this is invalid', undefined],
    ]);
    expect(await texts(yup.string().test(step), undefined)).toHaveLength(3);
  });

  test('is worded by the registry', async () => {
    const registry = withLocale({
      string: { defined: 'D', plain: 'P ${n}' },
      mixed: { default: 'default' },
      labels: { other: 'Other' },
    });
    expect(await texts(registry.bind(yup.string().test(step)), 'x', options)).toEqual([
      'D',
      'P 2',
      'made Other',
      'default',
    ]);
  });

  test('keeps its place among the fields', async () => {
    const schema = yup.object({ a: yup.string().test(parallel(fails('1'), fails('2'))), b: required() });
    expect(Object.keys(await byPath(schema, {}))).toEqual(['a', 'b']);
  });

  test('runs async tests together, and takes a thrown ValidationError as a failure', async () => {
    const throwing = {
      test: async (_, context) => Promise.reject(context.createError({ message: 'thrown' })),
    };
    const result = outcome(
      yup
        .string()
        .test(
          parallel(
            { ...fails('a'), test: after(10, false) },
            { ...fails('b'), test: after(10, false) },
            throwing,
          ),
        ),
      'x',
    );
    await jest.advanceTimersByTimeAsync(10);
    expect(await result).toEqual(['a', 'b', 'thrown']);
  });

  test('passes on any other fault, and with no tests passes', async () => {
    const schema = yup
      .string()
      .test(parallel({ test: () => Promise.reject(new Error('late')) }, { test: () => JSON.parse('{') }));
    await expect(schema.validate('x')).rejects.toThrow(/JSON/);
    expect(yup.string().test(parallel()).isValidSync('x')).toBe(true);
  });

  test.each([[undefined], ['min'], [{}], [/a/], [defined], [yup.string()], [[fails('a')]]])(
    'refuses %p as a step',
    (bad) => {
      expect(() => parallel(fails('a'), bad)).toThrow(/^parallel: step 2 must be a test config/);
    },
  );
});
