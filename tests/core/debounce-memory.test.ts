import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as yup from 'yup';
import { debounce, parallel, sequence } from 'yup-locale-registry';
import { after, bind, DELAY, lagging, remote, ROOTS, settled, wait } from '../support/debounced';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());
// A plain root warns, which debounce-warning.test.ts covers.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => jest.restoreAllMocks());

async function attempt(validate) {
  await settled((async () => validate())());
}

const METHODS = {
  validate: (schema, values) => schema.validate(values),
  validateAt: (schema, values) => schema.validateAt('a', values),
  validateSync: (schema, values) => schema.validateSync(values),
  validateSyncAt: (schema, values) => schema.validateSyncAt('a', values),
};

describe.each([...ROOTS, ['a bound lazy', (schema) => bind(yup.lazy(() => schema.clone()))]])(
  '%s',
  (_, prepare) => {
    describe.each(Object.entries(METHODS))('after %s', (_, between) => {
      async function timesAsked(field, [first, second]) {
        const { asked, free } = remote(undefined, { skipAbsent: true });
        const schema = prepare(yup.object({ a: field(free), b: yup.string() }));
        await attempt(() => schema.validate(first));
        await attempt(() => between(schema, second));
        asked.length = 0;
        await attempt(() => schema.validate(first));
        return asked.length;
      }
      const whenOn = (free) => yup.string().when('b', { is: 'on', then: (field) => field.test(free) });

      test.each([
        ['reaches the check', (free) => yup.string().test(free), { a: 'x' }, { a: 'y' }],
        ['is absent', (free) => yup.string().test(free), { a: 'x' }, {}],
        ['is missing', (free) => yup.string().required().test(free), { a: 'x' }, {}],
        ['is of another type', (free) => yup.number().test(parallel(free)), { a: 1 }, { a: 'y' }],
        ['has no such row', (free) => yup.array(yup.string().test(free)), { a: ['x'] }, { a: [] }],
        ['has no check', whenOn, { a: 'x', b: 'on' }, { a: 'y', b: 'off' }],
      ])('on another value that %s, the verdict is gone', async (_, field, ...values) => {
        expect(await timesAsked(field, values)).toBe(1);
      });

      test.each([
        ['reaches the check', (free) => yup.string().test(free)],
        ['has no check', whenOn],
      ])('on the same value that %s, it stays', async (_, field) => {
        expect(
          await timesAsked(field, [
            { a: 'x', b: 'on' },
            { a: 'x', b: 'off' },
          ]),
        ).toBe(0);
      });
    });

    test("another field's validateAt, and a value with the same cast, leave it", async () => {
      const { asked, free } = remote();
      const schema = prepare(yup.object({ a: yup.string().trim().test(free), b: yup.string() }));
      await settled(schema.validate({ a: 'x' }));
      await settled(schema.validateAt('b', { b: 'y' }));
      await settled(schema.validate({ a: 'x ' }));
      expect(asked).toEqual(['x']);
    });

    test('the same cast does not bring it back after another value', async () => {
      const { asked, free } = remote();
      const schema = prepare(yup.array(yup.string().trim().defined().test(free)).test(lagging(0, 50, 500)));
      await settled(schema.validate(['x']));
      await settled(schema.validate(['x ']), schema.validate([undefined]));
      expect(asked).toEqual(['x', 'x']);
    });

    test('it goes where the value is cleared in place, or the field is renamed', async () => {
      const { asked, free } = remote();
      const schema = prepare(yup.object({ a: yup.string().required().test(free) }).from('old', 'a'));
      const values = {};
      for (const old of ['x', 'x', undefined, 'x'])
        await settled(schema.validate(Object.assign(values, { old })));
      expect(asked).toEqual(['x', 'x']);
    });

    test('an answer that comes after another value is not kept', async () => {
      const { asked, free } = remote(() => after(500, true));
      const schema = prepare(yup.object({ a: yup.string().required().test(free) }));
      const pending = schema.validate({ a: 'x' });
      await wait(DELAY);
      schema.isValidSync({});
      expect(await settled(pending)).toEqual(['valid']);
      await settled(schema.validate({ a: 'x' }));
      expect(asked).toEqual(['x', 'x']);
    });
  },
);

test.each([
  ['a schema that is built for each run', (field) => () => bind(yup.object({ a: field }))],
  ['a plain root with a sequenced field', (field) => () => yup.object({ a: sequence(field) })],
])('a cleared field ends the verdict in %s', async (_, formWith) => {
  const { asked, free } = remote();
  const form = formWith(yup.string().required().test(free));
  for (const a of ['x', 'x', undefined, 'x']) await settled(form().validate({ a }));
  expect(asked).toEqual(['x', 'x']);
});

test('so does validateSync under a plain root', async () => {
  const { asked, free } = remote();
  const schema = yup.string().test(free);
  await settled(schema.validate('x'));
  await attempt(() => schema.validateSync('y'));
  await settled(schema.validate('x'));
  expect(asked).toEqual(['x', 'y', 'x']);
});

test('a run that started before the other value still gets the verdict', async () => {
  const { asked, free } = remote();
  const schema = sequence(yup.string().required().test(lagging(0, 50)).test(free));
  await settled(schema.validate('x'));
  const runs = [schema.validate('x'), schema.validate('x')];
  await wait(0);
  schema.isValidSync('');
  expect([await settled(...runs), asked]).toEqual([['valid', 'valid'], ['x']]);
});

test("a row keeps its verdict while its list's own test fails", async () => {
  const { asked, free } = remote();
  const schema = sequence(yup.array(yup.string().test(free)).max(1));
  for (const rows of [['x'], ['x', 'y'], ['x']]) await settled(schema.validate(rows));
  expect(asked).toEqual(['x']);
});

describe.each([...ROOTS, ['plain', (schema) => schema]])('%s', (_, prepare) => {
  test.each(['free', 'taken'])(
    'a verdict on %s goes after a minute, however often it is used',
    async (value) => {
      const { asked, free } = remote();
      const schema = prepare(yup.string().test(free));
      const timesAskedAfter = async (ms) => {
        jest.setSystemTime(Date.now() + ms);
        await Promise.all([schema.isValid(value), wait(DELAY)]);
        expect(jest.getTimerCount()).toBe(0);
        return asked.length;
      };
      const times = [];
      for (const ms of [0, 30_000, 29_800, 0, -3_600_000]) times.push(await timesAskedAfter(ms));
      expect(times).toEqual([1, 1, 1, 2, 3]);
    },
  );
});

describe('what was validated is let go', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const passing = () => debounce({ test: async () => true }, DELAY);

  /** How many of 300 values are still held once `validate` has seen each, two seconds apart. */
  async function stillHeld(validate) {
    const held = [];
    for (let index = 0; index < 300; index++) {
      const value = { index };
      held.push(new WeakRef(value));
      const result = validate(value, index);
      jest.setSystemTime(Date.now() + 2000);
      await Promise.all([result, wait(DELAY)]);
    }
    jest.useRealTimers();
    await after(1);
    collect();
    // The schema has to outlive the count.
    return validate && held.filter((ref) => ref.deref()).length;
  }

  test('by one field', async () => {
    const schema = bind(yup.object({ a: yup.mixed().test(passing()) }));
    expect(await stillHeld((a) => schema.validate({ a }))).toBeLessThan(5);
  });

  test('after a minute, by rows that come and go', async () => {
    const row = yup.mixed().test(passing());
    const count = await stillHeld((value, id) => bind(row, { path: `rows.r${id}` }).validate(value));
    expect(count).toBeLessThan(35);
  });

  test('by a lazy that makes a new debounce each time', async () => {
    const schema = bind(yup.lazy(() => yup.mixed().test(passing())));
    expect(await stillHeld((value) => schema.validate(value))).toBeLessThan(35);
  });
});
