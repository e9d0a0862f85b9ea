import fc from 'fast-check';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, parallel, sequence } from 'yup-locale-registry';
import { runs } from '../support/generate';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const wait = (ms) => jest.advanceTimersByTimeAsync(ms);
const after = (ms, result) => (ms ? new Promise((resolve) => setTimeout(resolve, ms, result)) : result);
const bind = (schema) => createLocaleRegistry().bind(schema);
const lazily = (schema) => yup.lazy(() => schema.clone());
const typesIn = (error) => (error.inner.length ? error.inner : [error]).map(({ type }) => type);

const ROOTS = {
  bound: bind,
  sequenced: sequence,
  'bound, then sequenced': (schema) => sequence(bind(schema)),
  'a bound lazy': (schema) => bind(lazily(schema)),
  'a sequenced lazy, bound': (schema) => bind(sequence(lazily(schema))),
};

describe('over random edits and delays', () => {
  const START = { title: 'T', name: 'ann', hasNick: true, nick: 'an', age: 30, rows: ['a'] };
  const EDITS = {
    title: ['T', undefined],
    name: ['ann', 'bob', 'taken', 'x', undefined],
    hasNick: [true, false],
    nick: ['an', 'taken', undefined],
    age: [30, 31, 'thirty'],
    rows: [[], ['a'], ['taken'], ['a', 'taken']],
  };

  /** Each run is its validation's context: it sets the delays, and notes when it comes to a check. */
  function formWith(delayed, inParallel) {
    const slow = (name) => ({ name, test: (_, { options }) => after(options.context[name], true) });
    const arrive = { name: 'arrive', test: (_, { options }) => options.context.arrive?.() ?? true };
    const checked = () => {
      const free = delayed({
        name: 'free',
        skipAbsent: true,
        test: (value, { options }) => after(options.context.server, value !== 'taken'),
      });
      const step = inParallel ? parallel(free, { name: 'other', test: () => true }) : free;
      return (field) => field.test(arrive).test(step);
    };
    return yup.object({
      title: yup.string().required(),
      name: checked()(yup.string().required().min(2).test(slow('earlier'))).test(slow('later')),
      hasNick: yup.boolean(),
      nick: yup.string().when('hasNick', { is: true, then: checked() }),
      age: checked()(yup.number()),
      rows: yup.array(checked()(yup.string())),
    });
  }

  const edit = fc.oneof(
    ...Object.entries(EDITS).map(([key, values]) => fc.record({ [key]: fc.constantFrom(...values) })),
  );
  // yup 1.0 takes a microtask for each test, so there even plain runs that start together end in any order.
  const sameTurn = YUP_PACKAGE === 'yup-1.0.2' ? [] : [{ turns: 0 }, { turns: 5 }, { turns: 20 }];
  const action = fc.record({
    edits: fc.array(edit, { maxLength: 2 }),
    method: fc.constantFrom('validate', 'validate', 'validate', 'isValid', 'validateAt', 'validateSync'),
    at: fc.constantFrom('title', 'name', 'rows'),
    abortEarly: fc.boolean(),
    delays: fc.record({
      earlier: fc.constantFrom(0, 0, 0, 31, 203),
      later: fc.constantFrom(0, 0, 0, 37, 211),
      server: fc.constantFrom(0, 13, 170),
    }),
    pause: fc.constantFrom(...[0, 10, 60, 120, 500].map((ms) => ({ ms })), ...sameTurn),
  });

  function call(schema, { method, path, values, abortEarly }, context) {
    const options = { abortEarly, context };
    return path ? schema.validateAt(path, values, options) : schema[method](values, options);
  }

  async function verdictOf(start) {
    try {
      return { isValid: (await start()) !== false, types: [] };
    } catch (error) {
      if (!yup.ValidationError.isError(error)) throw error;
      return { isValid: false, types: typesIn(error) };
    }
  }

  /** Gives the async runs in the order that they started, with a stamp for each thing that happened to them. */
  async function play(schema, actions) {
    let events = 0;
    const stamp = () => ({ order: events++, time: Date.now() });
    const played = [];
    let values = START;
    for (const { edits, method, at, abortEarly, delays, pause } of actions) {
      values = Object.assign({}, values, ...edits);
      const path = method === 'validateAt' ? at : '';
      const run = { method, path, values, abortEarly, delays, started: stamp(), arrivals: [] };
      if (method === 'validateSync') await verdictOf(() => call(schema, run, {}));
      else {
        played.push(run);
        const context = { ...delays, arrive: () => void run.arrivals.push(stamp()) };
        const result = call(schema, run, context);
        const end = () => (run.ended = stamp());
        // `isValid` is `validate` and one more `then`.
        (method === 'isValid' ? result : result.then()).then(end, end);
        verdictOf(() => result).then((verdict) => (run.verdict = verdict));
      }
      if ('ms' in pause) await wait(pause.ms);
      else for (let turn = 0; turn < pause.turns; turn++) await undefined;
    }
    await wait(1000);
    return played;
  }

  const isBefore = (one, other) => one.order < other.order;
  const covers = (newer, older) => !newer.path || newer.path === older.path;
  const overlaps = (one, other) =>
    (covers(one, other) || covers(other, one)) && one.path !== 'title' && other.path !== 'title';
  const haveSameValues = (one, other) =>
    Object.keys(START).every((key) => `${one.values[key]}` === `${other.values[key]}`);

  function expectNoLastWord(older, newer, verdict) {
    if (!covers(newer, older) || isBefore(older.ended, newer.ended) || haveSameValues(older, newer)) return;
    // Only a slow test that is not debounced can keep an older run out of reach.
    const [arrival] = older.arrivals.filter((each) => isBefore(each, older.ended));
    expect(older.delays.earlier + older.delays.later).toBeGreaterThan(0);
    if (!arrival) return;
    expect([isBefore(newer.ended, arrival), older.ended.time, verdict.isValid]).toEqual([
      true,
      arrival.time,
      false,
    ]);
    if (older.method !== 'isValid') expect(verdict.types).toContain('superseded');
  }

  /** On the same values, only by stopping at a failure, or by ending before the older one has come to a check. */
  const mayOvertake = (newer, older) =>
    overlaps(newer, older) &&
    isBefore(newer.started, older.ended) &&
    (!haveSameValues(older, newer) ||
      (newer.abortEarly && !newer.verdict.isValid) ||
      older.arrivals.some((each) => isBefore(newer.ended, each)));

  test.each(Object.keys(ROOTS))(
    '%s: no older run has the last word, or fails without cause',
    async (root) => {
      let superseded = 0;
      const actions = fc.array(action, { minLength: 2, maxLength: 6 });
      await fc.assert(
        fc.asyncProperty(actions, fc.boolean(), async (script, inParallel) => {
          const direct = ROOTS[root](formWith((config) => config, inParallel));
          const schema = ROOTS[root](formWith((config) => debounce(config, 100), inParallel));
          const played = await play(schema, script);
          expect([played.filter(({ ended }) => !ended), jest.getTimerCount()]).toEqual([[], 0]);

          for (const [index, run] of played.entries()) {
            const { verdict } = run;
            const expected = await verdictOf(() => call(direct, run, {}));
            const newer = played.slice(index + 1);
            for (const each of newer) expectNoLastWord(run, each, verdict);

            const isSuperseded =
              run.method === 'isValid'
                ? expected.isValid && !verdict.isValid
                : verdict.types.includes('superseded');
            superseded += Number(isSuperseded);
            if (isSuperseded) expect(newer.some((each) => mayOvertake(each, run))).toBe(true);
            else if (run.abortEarly) expect(verdict.isValid).toBe(expected.isValid);
            else expect(verdict.types.sort()).toEqual(expected.types.sort());
          }
        }),
        runs(60),
      );
      expect(superseded).toBeGreaterThan(10);
    },
  );
});

describe.each(Object.entries(ROOTS))('%s', (_, prepare) => {
  function formOf(fieldsWith) {
    const calls = [];
    const test = async (value) => (calls.push(value), value !== 'taken');
    const schema = prepare(yup.object(fieldsWith(debounce({ name: 'free', test }, 100))));
    const log = [];
    const note = (name, result) =>
      void result.then(
        () => log.push(`${name}: valid`),
        (error) => log.push(`${name}: ${typesIn(error)}`),
      );
    return { schema, calls, log, note };
  }

  test.each([
    ['a cleared field', (free) => ({ a: yup.string().defined().test(free) }), { a: 'x' }, {}, 'optionality'],
    ['a type error', (free) => ({ a: yup.number().test(free) }), { a: 1 }, { a: 'x' }, 'typeError'],
    [
      'a removed row',
      (free) => ({ a: yup.array(yup.string().test(free)) }),
      { a: ['x'] },
      { a: [] },
      'valid',
    ],
    [
      'a when that is turned off',
      (free) => ({ a: yup.string().when('on', { is: true, then: (field) => field.test(free) }) }),
      { a: 'x', on: true },
      { a: 'x', on: false },
      'valid',
    ],
  ])(
    '%s fails the waiting run first, and its call is never made',
    async (_, fields, older, newer, result) => {
      const { schema, calls, log, note } = formOf(fields);
      note('older', schema.validate(older));
      await wait(10);
      note('newer', schema.validate(newer));
      await wait(0);
      expect([log, calls, jest.getTimerCount()]).toEqual([['older: superseded', `newer: ${result}`], [], 0]);
    },
  );

  test.each([0, 5, 20])('two runs that start %i microtasks apart end in their order', async (turns) => {
    const { schema, log, note } = formOf((free) => ({ a: yup.number().defined().test(free) }));
    note('first', schema.validate({ a: 1 }));
    await wait(10);
    note('second', schema.validate({ a: 'x' }));
    while (turns--) await undefined;
    note('third', schema.validate({}));
    await wait(0);
    expect(log).toEqual(['first: superseded', 'second: typeError', 'third: optionality']);
  });

  test('a submit outlasts a quicker validation of the same values', async () => {
    const slow = (_, { options }) => after(options.context.ms, true);
    const { schema, calls, log, note } = formOf((free) => ({ a: yup.string().test(free).test(slow) }));
    note('submit', schema.validate({ a: 'x' }, { context: { ms: 500 } }));
    await wait(10);
    note('blur', schema.validate({ a: 'x' }, { context: { ms: 0 } }));
    await wait(1000);
    expect([log, calls]).toEqual([['blur: valid', 'submit: valid'], ['x']]);
  });

  test('an edit that is undone does not leave the first run to end last', async () => {
    const slow = (_, { options }) => after(options.context.ms, true);
    const { schema, log, note } = formOf((free) => ({
      a: yup.string().test(free),
      b: yup.string().test(slow),
    }));
    note('first', schema.validate({ a: 'x' }, { abortEarly: false, context: { ms: 500 } }));
    note('edit', schema.validate({ a: 'y' }, { abortEarly: false, context: { ms: 300 } }));
    note('undo', schema.validate({ a: 'x' }, { abortEarly: false, context: { ms: 0 } }));
    await wait(1000);
    expect(log).toEqual(['first: superseded', 'edit: superseded', 'undo: valid']);
  });

  test('values that are changed in place are not the same values', async () => {
    const { schema, log, note } = formOf((free) => ({
      a: yup.string().test(free),
      b: yup
        .string()
        .defined()
        .test(() => after(500, true)),
    }));
    const values = { a: 'x', b: 'y' };
    note('older', schema.validate(values));
    await wait(200);
    values.b = undefined;
    note('newer', schema.validate(values));
    await wait(1000);
    expect(log).toEqual(['older: superseded', 'newer: optionality']);
  });

  test.each([
    ['rows[0]', ['whole: superseded', 'part: typeError']],
    ['rows.0', ['whole: superseded', 'part: typeError']],
    ['rows', ['whole: superseded', 'part: typeError']],
    ['rows[1]', ['part: valid', 'whole: valid']],
    ['row', ['part: valid', 'whole: valid']],
  ])('validateAt(%p) overtakes only what it covers', async (path, expected) => {
    const { schema, log, note } = formOf((free) => ({
      rows: yup.array(yup.number().test(free)),
      row: yup.mixed(),
    }));
    note('whole', schema.validate({ rows: [1] }));
    await wait(10);
    note('part', schema.validateAt(path, { rows: path === 'rows[1]' ? [2, 3] : ['x'] }));
    await wait(1000);
    expect([...log].sort()).toEqual([...expected].sort());
    if (expected[0].startsWith('whole')) expect(log).toEqual(expected);
  });

  test('another schema object overtakes nothing', async () => {
    const { schema, log, note } = formOf((free) => ({ a: yup.string().test(free) }));
    note('one', schema.validate({ a: 'x' }));
    note('other', prepare(yup.object({ a: yup.string() })).validate({}));
    await wait(100);
    expect(log).toEqual(['other: valid', 'one: valid']);
  });
});
