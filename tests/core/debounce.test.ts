import * as yup from 'yup';
import { createLocaleRegistry, debounce, defineTest, parallel, sequence } from 'yup-locale-registry';
import { de } from 'yup-locale-registry/locales';
import { outcome } from '../support/validate';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());
// A plain root warns, which debounce-warning.test.ts covers.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => jest.restoreAllMocks());

const wait = (ms) => jest.advanceTimersByTimeAsync(ms);
const SUPERSEDED = 'user changed before the check finished';

function remoteCheck(answer = (value) => !value.startsWith('taken'), define = defineTest) {
  const calls = [];
  const test = async (value, params, context) => (calls.push(value), answer(value, context));
  return { calls, free: define({ name: 'free', message: 'taken', test }) };
}

/** Starts validations, and logs each as it settles. */
function typist(schema) {
  const log = [];
  const type = (user, rest = {}) =>
    void outcome(schema, { user, ...rest }).then(
      (errors) => log.push([user, ...errors]),
      (error) => log.push([user, `threw ${error.message}`]),
    );
  return { log, type };
}

describe.each([
  ['alone', (schema) => schema],
  ['bound', (schema) => createLocaleRegistry().bind(schema)],
  ['sequenced', sequence],
])('%s', (_, prepare) => {
  const formWith = (config) =>
    typist(prepare(yup.object({ user: yup.string().test(debounce(config, 100)) })));

  test('asks once typing pauses; overtaken runs fail just before the newest', async () => {
    const { calls, free } = remoteCheck();
    const { log, type } = formWith(free({}, 'given'));
    for (const user of ['t', 'taken', 'free']) {
      type(user);
      await wait(99);
    }
    expect([calls, log]).toEqual([[], []]);
    await wait(1);
    expect([calls, log]).toEqual([['free'], [['t', SUPERSEDED], ['taken', SUPERSEDED], ['free']]]);
  });

  test('shares and remembers a verdict while value and params stay the same', async () => {
    const { calls, free } = remoteCheck();
    const { log, type } = formWith(free({ team: yup.ref('team') }));
    type('taken', { team: 1 });
    await wait(50);
    type('taken', { team: 1, other: 1 });
    await wait(50);
    type('taken', { team: 1, other: 2 });
    await wait(0);
    expect([calls, log]).toEqual([['taken'], Array(3).fill(['taken', 'taken'])]);
    type('taken', { team: 2 });
    await wait(100);
    expect(calls).toHaveLength(2);
  });

  test("a slow old answer is never a newer run's, nor does it hold anything up", async () => {
    const { calls, free } = remoteCheck(
      (value) => new Promise((resolve) => setTimeout(resolve, value === 'old' ? 1000 : 1, value === 'old')),
    );
    const { log, type } = formWith(free());
    type('old');
    await wait(150);
    type('new');
    await wait(101);
    expect(log).toEqual([
      ['old', SUPERSEDED],
      ['new', 'taken'],
    ]);
    await wait(1000);
    type('new');
    await wait(0);
    expect([calls, log[2]]).toEqual([
      ['old', 'new'],
      ['new', 'taken'],
    ]);
  });

  test.each([
    ['a rejection', () => Promise.reject(new Error('down')), 'threw down'],
    [
      'a thrown ValidationError',
      (_, context) => Promise.reject(context.createError({ message: 'no' })),
      'no',
    ],
    [
      'an error with a type of its own',
      (_, context) => context.createError({ type: 'offline', message: 'offline' }),
      'offline',
    ],
  ])('%s settles every run, and is not remembered', async (_, answer, said) => {
    const { calls, free } = remoteCheck(answer);
    const { log, type } = formWith(free());
    type('a');
    type('b');
    await wait(100);
    type('b');
    await wait(100);
    expect([calls, log]).toEqual([
      ['b', 'b'],
      [
        ['a', SUPERSEDED],
        ['b', said],
        ['b', said],
      ],
    ]);
  });

  test('an emptied field overtakes the waiting call', async () => {
    const { calls, free } = remoteCheck();
    const { log, type } = formWith(free());
    type('a');
    await wait(10);
    type(undefined);
    await wait(0);
    expect([calls, log, jest.getTimerCount()]).toEqual([[], [['a', SUPERSEDED], [undefined]], 0]);
  });

  test('keeps state for each path, and takes a plain config', async () => {
    const config = Object.freeze({
      name: 'free',
      message: '${path} ${n}',
      params: { n: 1 },
      test: async (value) => value === 'free',
    });
    const result = outcome(prepare(yup.array(yup.string().test(debounce(config, 5)))), ['taken', 'free']);
    await wait(5);
    expect(await result).toEqual(['[0] 1']);
  });
});

describe('inside a sequence, a run that stops before the step overtakes it', () => {
  test.each([
    ['an earlier test', (step) => yup.string().min(2, 'stop').test(step), 'ab', 'a'],
    ['presence', (step) => yup.string().required('stop').test(step), 'ab', ''],
    ['from inside parallel', (step) => yup.string().min(2, 'stop').test(parallel(step)), 'ab', 'a'],
    ["an array's own test", (step) => yup.array(yup.string().test(step)).max(1, 'stop'), ['a'], ['a', 'b']],
    [
      "an object's field",
      (step) => yup.object({ a: yup.string().required('stop') }).test(step),
      { a: 'x' },
      {},
    ],
  ])('%s', async (_, build, passing, stopping) => {
    const { calls, free } = remoteCheck();
    const { log, type } = typist(sequence(yup.object({ user: build(debounce(free(), 100)) })));
    type(passing);
    await wait(10);
    type(stopping);
    await wait(0);
    expect(log).toEqual([
      [passing, expect.stringContaining('changed before')],
      [stopping, 'stop'],
    ]);
    await wait(1000);
    expect(calls).toEqual([]);
  });
});

test('compares dates, arrays and objects by content, even when changed in place', async () => {
  const { calls, free } = remoteCheck(() => true);
  const schema = yup
    .object({ at: yup.date(), tags: yup.array(), loop: yup.mixed() })
    .test(debounce(free(), 1));
  const value = { at: '2020-01-31', tags: ['a'], loop: new Set() };
  value.loop.add(value.loop);
  const callsAfter = async (change) => {
    change();
    await Promise.all([schema.validate(value), wait(1)]);
    return calls.length;
  };
  expect([await callsAfter(() => {}), await callsAfter(() => {})]).toEqual([1, 1]);
  expect([
    await callsAfter(() => value.tags.push('b')),
    await callsAfter(() => (value.at = '2020-02-01')),
  ]).toEqual([2, 3]);
});

test.each(['bind', 'defineTest'])(
  'through registry.%s, a remembered verdict and superseded follow the language',
  async (route) => {
    const registry = createLocaleRegistry({ packs: [de] }).setLocale('de', { mixed: { free: 'vergeben' } });
    const { calls, free } = remoteCheck(undefined, route === 'bind' ? defineTest : registry.defineTest);
    const schema = yup.object({ user: yup.string().test(debounce(free(), 100)) });
    const { log, type } = typist(route === 'bind' ? registry.bind(schema) : schema);
    type('taken');
    await wait(100);
    registry.setLanguage('de');
    type('taken');
    await wait(0);
    type('a');
    type('b');
    await wait(100);
    expect(log).toEqual([
      ['taken', 'taken'],
      ['taken', 'vergeben'],
      ['a', de.locale.mixed.superseded.replace('${path}', 'user')],
      ['b'],
    ]);
    expect(calls).toEqual(['taken', 'b']);
  },
);

test('validateSync runs a sync test at once, and objects to an async one', () => {
  expect(
    yup
      .string()
      .test(debounce({ test: () => false }, 5))
      .isValidSync('x'),
  ).toBe(false);
  expect(() => yup.string().test(debounce(remoteCheck().free(), 5)).validateSync('x')).toThrow(
    'returned a Promise',
  );
  expect(jest.getTimerCount()).toBe(0);
});

test.each([[-1], [NaN], [Infinity], ['100'], [undefined]])('refuses %p as a delay', (ms) => {
  expect(() => debounce({ test: () => true }, ms)).toThrow(/^debounce: the delay must be a number/);
});

test('refuses a factory that was not called', () => {
  expect(() => debounce(remoteCheck().free, 5)).toThrow('Call the factory');
});
