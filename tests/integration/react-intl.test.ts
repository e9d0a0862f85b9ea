import { IntlMessageFormat } from 'intl-messageformat';
import { createIntl } from 'react-intl';
import * as yup from 'yup';
import { toIssues } from 'yup-locale-registry';
import { fromReactIntl } from 'yup-locale-registry/lookups';
import { failSync, text } from '../support/validate';
import { reactIntlWith, registryWith } from './catalogues';

describe.each([
  ['as text', (message) => message],
  ['compiled', (message) => new IntlMessageFormat(message, 'de').getAst()],
])('a message %s', (_, prepare) => {
  const withText = (id, message) =>
    registryWith(reactIntlWith({ de: { [id]: prepare(message) } }, { prefix: '' }));
  const packsOnly = registryWith(undefined);

  test('counts, selects and formats numbers', async () => {
    const registry = withText(
      'array.min',
      '{count, plural, one {eins} other {# Stück}} {min, number} {label, select, A {a} other {?}}',
    );
    const said = (min) => text(registry.bind(yup.array().label('A').min(min)), []);
    expect([await said(1), await said(15000)]).toEqual(['eins 1 a', '15.000 Stück 15.000 a']);
  });

  test.each([
    ['2030-01-31', '31.01.2030; 31. Januar 2030'],
    ['1950-06-01', '01.06.1950; 1. Juni 1950'],
  ])('prints %s bare and in its own format', async (min, expected) => {
    const registry = withText('date.min', '{min}; {min, date, long}');
    expect(await text(registry.bind(yup.date().min(min)), '1900-01-01')).toBe(expected);
  });

  test('that formats a limit leaves an empty one to the pack', async () => {
    const schema = yup.object({ start: yup.date(), end: yup.date().min(yup.ref('start')) });
    const value = { end: '2020-01-01' };
    expect(await text(withText('date.min', 'ab {min, date}').bind(schema), value)).toBe(
      await text(packsOnly.bind(schema), value),
    );
  });

  test('that formats the value is passed over for a record, which has none', () => {
    const registry = withText('number.min', '{value, number} ist wenig');
    const [issue] = toIssues(failSync(registry.bind(yup.number().min(2)), 1.5));
    expect(issue.message).toBe('1,5 ist wenig');
    expect(registry.format(issue)).toBe(failSync(packsOnly.bind(yup.number().min(2)), 1.5).message);
  });
});

test('a function gives the current intl, or none yet', async () => {
  let intl;
  const schema = registryWith(fromReactIntl(() => intl)).bind(yup.string().required('key'));
  expect(await text(schema, '')).toBe('key');
  intl = createIntl({ locale: 'de-CH', messages: { key: 'Grüezi' } });
  expect(await text(schema, '')).toBe('Grüezi');
  intl = createIntl({ locale: 'fr', messages: { key: 'Bonjour' } });
  expect(await text(schema, '')).toBe('Bonjour');
});

test("scopes keep each request's intl apart", async () => {
  const app = registryWith(undefined);
  const schema = yup.string().required('key');
  const forRequest = (language, key) =>
    app.scope({ language, lookup: reactIntlWith({ [language]: { key } }) }).bind(schema);
  expect(await Promise.all([text(forRequest('de', 'Leer'), ''), text(forRequest('fr', 'Vide'), '')])).toEqual(
    ['Leer', 'Vide'],
  );
});
