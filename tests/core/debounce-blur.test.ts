import * as yup from 'yup';
import { sequence } from 'yup-locale-registry';
import { bind, lagging, remote, ROOTS, settled, verdictOf, wait } from '../support/debounced';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());
// A plain root warns, which debounce-warning.test.ts covers.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => jest.restoreAllMocks());

/** Nothing of its content shows from outside. */
class Secret {
  #text;
  constructor(text) {
    this.#text = text;
  }
  is(text) {
    return this.#text === text;
  }
}
const secret = () => yup.mixed().transform((text) => (typeof text === 'string' ? new Secret(text) : text));
const link = () => yup.mixed().transform((text) => (typeof text === 'string' ? new URL(text) : text));

/** The first run waits for so long, and then the second, before they come to their fields. */
const LAGS = [
  [0, 0],
  [50, 0],
  [500, 0],
  [0, 50],
  [0, 500],
];

describe.each([...ROOTS, ['plain', (schema) => schema]])('%s', (_, prepare) => {
  // An array's items wait for its own tests on every root.
  const formOf = (fields, lags = []) => prepare(yup.array(yup.object(fields)).test(lagging(...lags)));

  describe.each([
    ['text', (free) => ({ a: yup.string().test(free) })],
    ['an instance', (free) => ({ a: secret().test(free) })],
    [
      'an instance in an object',
      (free) => ({
        a: yup
          .mixed()
          .transform((a) => ({ in: [new Secret(a)] }))
          .test(free),
      }),
    ],
    ['an instance in a param', (free) => ({ a: yup.string().test(free), b: secret() })],
  ])('a value that is cast to %s', (_, fields) => {
    test.each(LAGS)('is asked about once, with lags of %i and %i', async (...lags) => {
      const { asked, free } = remote(undefined, { params: { others: [yup.ref('b')] } });
      const schema = formOf(fields(free), lags);
      const run = () => schema.validate([{ a: 'x', b: 'y' }], { context: { tenant: ['A'] } });
      expect([await settled(run(), run()), asked.length]).toEqual([['valid', 'valid'], 1]);
    });
  });

  test.each([
    ['its field', { a: 'taken', base: '' }, {}],
    ['a sibling', { a: 'ken', base: 'ta' }, {}],
    ['the context', { a: 'ken', base: '' }, { start: 'ta' }],
  ])('an instance does not stand for one that %s casts otherwise', async (_, values, context) => {
    const { free } = remote((value) => !value.is('taken'));
    const cast = ([base, start = ''], field) =>
      field.transform((text) => (typeof text === 'string' ? new Secret(start + base + text) : text));
    const schema = formOf({ base: yup.string(), a: yup.mixed().when(['base', '$start'], cast).test(free) });
    expect(await settled(schema.validate([{ a: 'ken', base: '' }], { context: {} }))).toEqual(['valid']);
    expect(await settled(schema.validate([values], { context }))).toEqual(['free']);
  });

  test('nor for one that shows other content', async () => {
    const hosts = ['a', 'taken'];
    const { free } = remote((url) => url.hostname !== 'taken');
    const schema = prepare(
      yup
        .mixed()
        .transform((path) => new URL(path, `app://${hosts[0]}`))
        .test(free),
    );
    expect(await settled(schema.validate('/'))).toEqual(['valid']);
    hosts.shift();
    expect(await settled(schema.validate('/'))).toEqual(['free']);
  });

  test('nor where one options object serves each validation', async () => {
    const { free } = remote((url) => url.pathname !== 'taken');
    const schema = prepare(yup.object({ a: link().test(free) }));
    const options = {};
    const verdicts = [];
    for (const a of ['app:a', 'app:b', 'app:taken'])
      verdicts.push(...(await settled(schema.validate({ a }, options))));
    expect(verdicts).toEqual(['valid', 'valid', 'free']);
  });

  test('an instance that the form holds counts by identity', async () => {
    const { asked, free } = remote();
    const schema = formOf({ a: yup.mixed().test(free) });
    const [one, other] = [new Secret('x'), new Secret('y')];
    for (const a of [one, one, other]) await settled(schema.validate([{ a }]));
    expect(asked.map((each) => each.is('x'))).toEqual([true, false]);
  });
});

describe.each(ROOTS)('%s', (_, prepare) => {
  const formOf = (fields, lags = []) => prepare(yup.array(yup.object(fields)).test(lagging(...lags)));

  test.each(LAGS)(
    'a default that differs each time fails no run, with lags of %i and %i',
    async (...lags) => {
      let next = 0;
      const { free } = remote((id) => id === 0);
      const schema = prepare(
        yup
          .array(
            yup
              .number()
              .default(() => next++)
              .test(free),
          )
          .test(lagging(...lags)),
      );
      expect(await settled(schema.validate([undefined]), schema.validate([undefined]))).toEqual([
        'valid',
        'free',
      ]);
    },
  );

  test.each(LAGS)('validateAt, which casts no siblings, fails no submit: %i and %i', async (...lags) => {
    const { free } = remote(undefined, { params: { age: yup.ref('age') } });
    const schema = formOf({ age: yup.number(), a: yup.string().test(free) }, lags);
    const values = [{ age: '30', a: 'x' }];
    const verdicts = await settled(schema.validate(values), schema.validateAt('[0].a', values));
    expect(verdicts).toEqual(['valid', 'valid']);
  });

  test('nor does validateAt on that field alone', async () => {
    const schema = formOf({ a: yup.string().test(remote().free), b: yup.string() }, [500]);
    const verdicts = await settled(
      schema.validate([{ a: 'x', b: 'y' }]),
      schema.validateAt('[0].a', [{ a: 'x' }]),
    );
    expect(verdicts).toEqual(['valid', 'valid']);
  });

  test.each([
    ['a default', yup.string().default('x'), {}],
    ['a list that the blur makes anew', yup.array(), { a: ['x'] }],
  ])('a slow submit outlasts a blur where the field has %s', async (_, field, row) => {
    const schema = formOf({ a: field.test(remote().free) }, [500]);
    const values = [row];
    const submit = schema.validate(values);
    if (row.a) row.a = [...row.a];
    expect(await settled(submit, schema.validate(values))).toEqual(['valid', 'valid']);
  });

  test.each([
    ['new functions', { tenant: 'A', api() {} }, 'valid'],
    ['other content', { tenant: 'B', api() {} }, 'superseded'],
  ])('a slow run, after one whose context has %s', async (_, context, verdict) => {
    const schema = formOf({ a: yup.string().test(remote().free) }, [500]);
    const older = schema.validate([{ a: 'x' }], { context: { tenant: 'A', api() {} } });
    expect(await settled(older, schema.validate([{ a: 'x' }], { context }))).toEqual([verdict, 'valid']);
  });

  test('a blur that stops at its first error leaves the submit its own errors', async () => {
    const schema = prepare(yup.object({ b: yup.string().required(), a: yup.string().test(remote().free) }));
    const submit = schema.validate({ a: 'taken', b: '' }, { abortEarly: false });
    const [all, first] = await settled(submit, schema.validate({ a: 'taken', b: '' }));
    expect([all.split(',').sort(), first]).toEqual([['free', 'required'], 'required']);
  });

  test('an edit fails the submit and the blur before it, in their order', async () => {
    const { asked, free } = remote();
    const schema = prepare(yup.object({ a: yup.string().defined().test(free) }));
    const log = [];
    for (const [name, a] of [['submit', 'x'], ['blur', 'x'], ['edit']]) {
      verdictOf(schema.validate({ a })).then((verdict) => log.push(`${name} ${verdict}`));
      await wait(10);
    }
    await wait(1000);
    expect([log, asked]).toEqual([['submit superseded', 'blur superseded', 'edit optionality'], []]);
  });
});

test('two schemas do not share an instance', async () => {
  const { free } = remote((value) => !value.is('taken'));
  const casting = (start) =>
    bind(
      yup
        .mixed()
        .transform((text) => new Secret(start + text))
        .test(free),
    );
  expect(await settled(casting('').validate('ken'))).toEqual(['valid']);
  expect(await settled(casting('ta').validate('ken'))).toEqual(['free']);
});

test('a blur that a flaky earlier test stops does not fail the submit', async () => {
  const answers = [true, false];
  const schema = sequence(
    yup
      .string()
      .test('flaky', () => answers.shift())
      .test(remote().free),
  );
  expect(await settled(schema.validate('x'), schema.validate('x'))).toEqual(['valid', 'flaky']);
});
