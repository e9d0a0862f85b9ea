import fc from 'fast-check';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, parallel, sequence } from 'yup-locale-registry';
import { Group, Timed } from '../support/custom-types';
import { runs } from '../support/generate';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const BUG = new Error('A bug in the app');
const explode = () => {
  throw BUG;
};
const slow = { name: 'slow', test: () => new Promise((resolve) => setTimeout(resolve, 5, true)) };
const bind = (schema) => createLocaleRegistry({ onProblem() {} }).bind(schema);

async function endOf(schema, value, abortEarly = false) {
  let end = 'never settled';
  schema.validate(value, { abortEarly }).then(
    () => (end = 'valid'),
    (error) => (end = yup.ValidationError.isError(error) ? 'invalid' : error),
  );
  await jest.runAllTimersAsync();
  return end;
}

/** Each is a schema and a value. Only validating reaches a builder under `strict`: no cast comes first. */
const FAULTS = {
  test: () => [yup.string().test(slow).test(explode), 'a'],
  rejection: () => [
    yup
      .string()
      .test(slow)
      .test(async () => explode()),
    'a',
  ],
  message: () => [yup.string().test(slow).min(5, explode), 'a'],
  'message of an async test': () => [yup.string().test('late', explode, async () => false), 'a'],
  'message of an object': () => [
    yup.object({ a: yup.string().test(slow) }).test('own', explode, () => false),
    {},
  ],
  'message of an object around a subclass': () => [
    yup.object({ a: new Timed({ b: yup.string().test(slow) }) }).test('own', explode, () => false),
    { a: {} },
  ],
  'message in parallel': () => [
    yup.string().test(parallel(slow, { message: explode, test: async () => false })),
    'a',
  ],
  'message in debounce': () => [
    yup.string().test(debounce({ message: explode, test: async () => false }, 5)),
    'a',
  ],
  'ref in params': () => [
    yup.string().test({ params: { n: yup.ref('$n', { map: explode }) }, test: async () => false }),
    'a',
  ],
  lazy: () => [yup.array(yup.lazy(explode)).test(slow), ['a']],
  when: () => [yup.tuple([yup.string().when('$on', explode)]).test(slow), ['a']],
  'when beside a slow field': () => [
    yup.object({ a: yup.string().test(slow), b: yup.string().when('a', explode) }).test(slow),
    {},
  ],
};

const HOLDERS = {
  object: ([a, value]) => [yup.object({ a, b: yup.string() }), { a: value }],
  array: ([item, value]) => [yup.array(item), [value, value]],
  'slow array': ([item, value]) => [yup.array(item).test(slow), [value]],
  'slow object': ([a, value]) => [yup.object({ b: yup.string().test(slow), a }).test(slow), { a: value }],
  lazy: ([schema, value]) => [yup.lazy(() => schema), value],
  subclass: ([a, value]) => [new Timed({ a }).test(slow), { a: value }],
  'custom type': ([a, value]) => [new Group({ a }).test(slow), { a: value }],
};

const WRAPS = {
  bound: bind,
  both: (schema) => sequence(bind(schema)),
  // Unbound tests are run by yup, and 1.0 itself never settles after such an exception.
  ...(YUP_PACKAGE !== 'yup-1.0.2' && { sequenced: sequence }),
};

/** A bound schema reports a message that throws, and shows the next text. */
const expectedOf = (fault, wrap) => (fault.startsWith('message') && wrap !== 'sequenced' ? 'invalid' : BUG);

function endWithin(holders, fault, wrap, abortEarly) {
  const [schema, value] = holders.reduce((inner, holder) => HOLDERS[holder](inner), FAULTS[fault]());
  return endOf(WRAPS[wrap](yup.object({ root: schema }).strict()), { root: value }, abortEarly);
}

describe.each(Object.keys(WRAPS))('%s, after an async step', (wrap) => {
  test.each(Object.keys(FAULTS))('a throwing %s ends the validation', async (fault) => {
    expect(await endWithin([], fault, wrap, false)).toBe(expectedOf(fault, wrap));
  });

  test('a ValidationError that a builder throws is a failure', async () => {
    const refuse = () => {
      throw new yup.ValidationError('Unknown kind');
    };
    const schema = yup.object({ list: yup.array(yup.lazy(refuse)).test(slow) }).strict();
    expect(await endOf(WRAPS[wrap](schema), { list: [1] })).toBe('invalid');
  });
});

test('wherever it is thrown, an exception ends the validation and is not swallowed', async () => {
  const oneOf = (table) => fc.constantFrom(...Object.keys(table));
  const holders = fc.array(oneOf(HOLDERS), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(holders, oneOf(FAULTS), oneOf(WRAPS), fc.boolean(), async (...sample) => {
      expect(await endWithin(...sample)).toBe(expectedOf(sample[1], sample[2]));
    }),
    runs(200),
  );
});
