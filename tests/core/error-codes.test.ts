import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { failSync, restoreYupLocale, watched } from '../support/validate';

restoreYupLocale();

const registry = createLocaleRegistry({ language: 'de', packs: [en, de] }).setLocale('de', {
  mixed: { taken: '${path} ist vergeben' },
  labels: { a: 'A', 'rows.*.sku': 'Zeile ${position}' },
  values: { a: { s: 'Klein' } },
  fields: { 'rows.*.sku': { gone: '${path} gibt es seit ${year} nicht mehr' } },
});
const many = [...'abcdefghijkl'];

describe.each([[{}], [{ language: 'en' }], [{ style: 'inline' }]])('with the options %j', (options) => {
  test.each([
    [{ key: 'required' }, yup.string().required(), ''],
    [{ key: 'email' }, yup.string().email(), 'x'],
    [{ key: 'url' }, yup.string().url(), 'x'],
    [{ key: 'uuid' }, yup.string().uuid(), 'x'],
    [{ key: 'matches' }, yup.string().matches(/a/), 'x'],
    [{ key: 'lowercase' }, yup.string().lowercase().strict(), 'X'],
    [{ key: 'integer' }, yup.number().integer(), 0.5],
    [{ key: 'positive' }, yup.number().positive(), 0],
    [{ key: 'lessThan', params: { less: 15000 } }, yup.number().lessThan(15000), 15000],
    [{ key: 'isValue', params: { value: true } }, yup.boolean().isTrue(), false],
    [{ key: 'noUnknown', params: { unknown: 'b' } }, yup.object().noUnknown().strict(), { b: 1 }],
    [{ key: 'min', schemaType: 'string', params: { min: 3 } }, yup.string().min(3), 'x'],
    [{ key: 'min', schemaType: 'array', params: { min: 1 } }, yup.array().min(1), []],
    [
      { key: 'min', schemaType: 'date', params: { min: '2030-01-31' } },
      yup.date().min('2030-01-31'),
      '2020-01-01',
    ],
    [{ key: 'notType', schemaType: 'number' }, yup.number(), 'x'],
    [{ key: 'oneOf', params: { values: ['s', 'm', null] } }, yup.string().oneOf(['s', 'm', null]), 'x'],
    [{ key: 'oneOf', params: { values: many } }, yup.string().oneOf(many), 'x'],
    [{ key: 'oneOf', params: { values: [true] } }, yup.boolean().oneOf([true]), false],
    [{ key: 'notOneOf', params: { values: [1, 2] } }, yup.number().notOneOf([1, 2]), 1],
    [{ key: 'unheardOf' }, yup.string().test('unheardOf', () => false), 'x'],
  ])('%j reads as the rule does', (code, schema, a) => {
    const { message } = failSync(registry.bind(yup.object({ a: schema }), options), { a });
    expect(registry.format({ path: 'a', ...code }, options)).toBe(message);
  });
});

test("a code finds the app's entries and labels", () => {
  expect(registry.format({ path: 'a', key: 'taken' })).toBe('A ist vergeben');
  for (const path of ['rows[1].sku', 'rows.1.sku']) {
    expect(registry.format({ path, key: 'gone', params: { year: 2020 } })).toBe(
      'Zeile 2 gibt es seit 2020 nicht mehr',
    );
  }
});

test('null stands for a field that is left out', () => {
  expect(registry.format({ path: 'a', key: 'taken', params: null, schemaType: null, message: null })).toBe(
    'A ist vergeben',
  );
});

test('no entry means mixed.default', () => {
  const own = registry.scope().setLocale('de', { mixed: { default: '${path}?' } });
  expect(own.format({ path: 'a', key: 'min', params: { min: 3 } })).toBe('A?');
  expect(own.format({ path: 'a', key: 'toString' })).toBe('A?');
  expect(createLocaleRegistry().format({ path: 'a', key: 'taken' })).toBe('a is invalid');
});

test("a key in yup's locale leads to messages", () => {
  yup.setLocale({ string: { email: 'errors.email' } });
  const own = registry.scope().setLocale('de', { messages: { errors: { email: 'Keine Adresse' } } });
  expect(own.format({ path: 'a', key: 'email' })).toBe('Keine Adresse');
});

test.each([[[en]], [[]]])('a code that lacks its param never prints undefined', (packs) => {
  const { registry: quiet } = watched({ packs });
  expect(quiet.format({ path: 'a', key: 'min', schemaType: 'string' })).toBe(
    quiet.format({ path: 'a', key: 'default' }),
  );
});

test.each([[{ key: 'taken' }], [{ path: 'a' }], [{ path: 'a', key: 'min', params: [3] }]])(
  '%j is refused',
  (code) => {
    expect(() => registry.format(code)).toThrow(TypeError);
  },
);
