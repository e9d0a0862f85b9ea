import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { Address, Audited, Group, Timed } from '../support/custom-types';
import { outcome, texts } from '../support/validate';

const bind = (schema) => createLocaleRegistry().bind(schema);
const isNot = (bad) => ({ name: 'own', message: 'own', test: (value) => value.a !== bad });

describe.each([
  ['bound', bind],
  ['sequenced', sequence],
  ['both', (schema) => sequence(bind(schema))],
])('%s', (_, prepare) => {
  test.each([[Address], [Group], [Audited], [Timed]])(
    '%p keeps its class and its own tests',
    async (Type) => {
      for (const a of ['A', 'B']) {
        const schema = prepare(new Type({ a: yup.string() }).test(isNot(a)));
        expect(schema).toBeInstanceOf(Type);
        expect(await texts(schema, { a })).toEqual(['own']);
        expect(await outcome(schema, { a: 'C' })).toEqual([]);
      }
    },
  );

  test.each([
    [Address, []],
    [Group, ['short']],
    [Audited, ['short']],
    [Timed, ['short']],
  ])('%p validates its fields only if it does in yup', async (Type, errors) => {
    const schema = prepare(new Type({ a: yup.string().min(2, 'short') }).test(isNot('x')));
    expect(await outcome(schema, { a: 'A' })).toEqual(errors);
  });

  test.each([
    ['a list of names', ['zip'], (fields) => [...fields]],
    ['a map', new Map([['zip', yup.string()]]), (fields) => [...fields.keys()]],
  ])("a custom type's fields may be %s", async (_, fields, namesIn) => {
    const complete = (value, { schema }) => namesIn(schema.fields).every((name) => name in value);
    const schema = prepare(new Address(fields).test('complete', 'incomplete', complete));
    expect([await outcome(schema, {}), await outcome(schema, { zip: '1' })]).toEqual([['incomplete'], []]);
  });

  test('meta holds the very objects that it was given', () => {
    const policy = new (class Policy {})();
    const field = yup.string().meta({ policy });
    const form = prepare(yup.object({ field, list: yup.array(field) }).meta({ policy }));
    const holders = [form, form.fields.field, form.fields.list.innerType, prepare(field)];
    holders.push(prepare(yup.lazy(() => field).meta({ policy })), prepare(yup.lazy(() => field)).resolve({}));
    for (const holder of holders) expect(holder.meta().policy).toBe(policy);
  });
});

describe('under sequence', () => {
  const logged = (Type) => {
    const calls = [];
    const passes = (name) => () => !!calls.push(name);
    sequence(new Type({ a: yup.string().test(passes('field')) }).test(passes('own'))).validateSync({
      a: 'A',
    });
    return calls;
  };

  test("a subclass that leaves validating to yup runs its tests after its fields'", () => {
    expect(logged(class extends yup.ObjectSchema {})).toEqual(['field', 'own']);
  });

  test.each([[Audited], [Group], [Timed]])("%p runs its tests before its fields'", (Type) => {
    expect(logged(Type)).toEqual(['own', 'field']);
  });

  test("an object's test no longer guards its fields' tests", () => {
    const schema = yup
      .object({ json: yup.string().test((value) => !!JSON.parse(value)) })
      .test('guard', 'guard', ({ json }) => json !== '{');
    expect(() => schema.validateSync({ json: '{' })).toThrow('guard');
    expect(() => sequence(schema).validateSync({ json: '{' })).toThrow(/JSON/);
  });
});
