import * as yup from 'yup';
import { createLocaleRegistry, debounce, parallel, sequence } from 'yup-locale-registry';
import { after, bind, DELAY, remote, settled, verdictOf, wait } from '../support/debounced';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe.each([
  ['a field', (field) => field, (value) => value],
  ['a sequenced field', sequence, (value) => value],
  ['a row', (sku) => sequence(yup.object({ sku })), (sku) => ({ sku })],
  ['a lazy', (field) => yup.lazy(() => field), (value) => value],
])('%s that is bound to several paths', (_, schemaAround, valueAround) => {
  function rows() {
    const { asked, free } = remote(undefined, { skipAbsent: true });
    const [registry, schema] = [
      createLocaleRegistry(),
      schemaAround(yup.string().nullable().defined().test(free)),
    ];
    const type = (row, value) => registry.bind(schema, { path: `rows[${row}]` }).validate(valueAround(value));
    return { asked, type };
  }

  test('overtakes within each path alone', async () => {
    const { asked, type } = rows();
    const verdicts = await settled(type(0, 'a'), type(1, 'b'), type(0, 'taken'), type(2), type(3, null));
    expect([verdicts, asked]).toEqual([
      ['superseded', 'valid', 'free', 'optionality', 'valid'],
      ['b', 'taken'],
    ]);
  });

  test('remembers and forgets within each path alone', async () => {
    const { asked, type } = rows();
    for (const [row, value] of [[0, 'a'], [1, 'b'], [0], [1, 'b'], [0, 'a']]) await settled(type(row, value));
    expect(asked).toEqual(['a', 'b', 'a']);
  });
});

describe('debounce: false', () => {
  const OFF = { debounce: false };
  const registry = createLocaleRegistry();
  const form = (a) => yup.object({ a });
  const checked = (free) => yup.string().test(free);

  test.each([
    ['a field', (free) => bind(form(checked(free)), OFF)],
    ['a sequence', (free) => bind(sequence(form(checked(free))), OFF)],
    ['a sequence around it', (free) => sequence(bind(form(checked(free)), OFF))],
    ['parallel', (free) => bind(form(checked(parallel(free))), OFF)],
    ['another debounce', (free) => bind(form(checked(debounce(free, DELAY))), OFF)],
    [
      'a lazy root',
      (free) =>
        bind(
          yup.lazy(() => form(checked(free))),
          OFF,
        ),
    ],
    ['a lazy field', (free) => bind(form(yup.lazy(() => checked(free))), OFF)],
    ['a when', (free) => bind(form(yup.string().when('$ms', (_, field) => field.test(free))), OFF)],
    [
      'a when that gives a bound schema',
      (free) => bind(form(yup.string().when('$ms', () => bind(checked(free)))), OFF),
    ],
    ['a part that is bound', (free) => bind(form(bind(checked(free), { debounce: true })), OFF)],
    ['a part of a bound form', (free) => bind(form(bind(checked(free), OFF)))],
    ['a part of a plain form', (free) => form(bind(checked(free), OFF))],
    ["the form's bound schema", (free) => registry.bind(registry.bind(form(checked(free))), OFF)],
    [
      'a schema that is bound again',
      (free) => registry.scope().bind(registry.bind(form(checked(free)), OFF), { language: 'de' }),
    ],
    ['what is joined to it', (free) => bind(yup.object(), OFF).concat(form(checked(free)))],
    ['what it is joined to', (free) => form(checked(free)).concat(bind(yup.object(), OFF))],
    [
      'a bound form that it is joined to',
      (free) => bind(yup.object()).concat(bind(form(checked(free)), OFF)),
    ],
    ['a field that is added', (free) => bind(yup.object(), OFF).shape({ a: checked(free) })],
  ])('answers each request at once and for itself, in %s', async (_, build) => {
    const { asked, free } = remote((_, { options: { context } }) => after(context.ms, context.isFree));
    const schema = build(free);
    const log = [];
    for (const [a, ms, isFree] of [
      ['x', 30, true],
      ['x', 20, false],
      ['y', 10, true],
    ])
      verdictOf(schema.validate({ a }, { context: { ms, isFree } })).then((verdict) => log.push(verdict));
    await wait(0);
    expect(asked).toEqual(['x', 'x', 'y']);
    await wait(30);
    expect([log, jest.getTimerCount()]).toEqual([['valid', 'free', 'valid'], 0]);
  });

  test("neither reads nor changes the form's state", async () => {
    const { asked, free } = remote(undefined, { skipAbsent: true });
    const shared = sequence(form(yup.string().min(2).test(free)));
    const [client, server] = [registry.bind(shared), registry.bind(shared, OFF)];
    const requests = () => [{ a: 'cd' }, { a: 'c' }, {}].map((values) => server.validate(values));

    const verdicts = await settled(client.validate({ a: 'ab' }), ...requests());
    expect(verdicts).toEqual(['valid', 'valid', 'min', 'valid']);
    await settled(server.validate({ a: 'ab' }), ...requests());
    await settled(client.validate({ a: 'ab' }));
    await settled(client.validate({ a: 'cd' }));
    expect(asked).toEqual(['cd', 'ab', 'ab', 'cd', 'cd']);
  });

  test('debounce: true turns it on again', async () => {
    const schema = registry.bind(registry.bind(checked(remote().free), OFF), { debounce: true });
    expect(await settled(schema.validate('a'), schema.validate('b'))).toEqual(['superseded', 'valid']);
  });

  test('takes nothing but a boolean', () => {
    expect(() => bind(yup.string(), { debounce: 0 })).toThrow('debounce must be true or false');
  });
});
