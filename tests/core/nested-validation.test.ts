import * as yup from 'yup';
import { createLocaleRegistry, debounce, parallel, sequence, toIssues, translate } from 'yup-locale-registry';
import { failAsync, outcome } from '../support/validate';

const registry = createLocaleRegistry()
  .setLocale('en', { mixed: { required: 'missing' } })
  .setLocale('de', { mixed: { required: 'fehlt' } })
  .setLocale('fr', { mixed: { required: 'manque' } });
const plainCard = yup.object({ number: yup.string().required() });
const card = registry.bind(plainCard);
const paying = (step) => yup.object({ pay: yup.mixed().test(step) });

const CALLS = {
  validate: (value) => card.validate(value),
  validateSync: (value) => card.validateSync(value),
  validateAt: (value) => card.validateAt('number', value),
  'all errors': (value) => card.validate(value, { abortEarly: false }),
  'a returned error': (value) => card.validate(value).catch((error) => error),
  'a lazy': (value) => registry.bind(yup.lazy(() => plainCard)).validate(value),
  'a language of its own': (value) => registry.bind(plainCard, { language: 'fr' }).validate(value),
  'two levels': (pay) => registry.bind(paying((value) => card.validate(value))).validate({ pay }),
};

const STEPS = {
  'at once': (test) => ({ test }),
  'after an await': (test) => ({ test: async (value) => (await undefined, test(value)) }),
  'in parallel': (test) => parallel({ test }),
  debounced: (test) => debounce({ test }, 0),
};

describe.each(Object.entries(STEPS))('a bound schema that a test validates %s', (_, stepOf) => {
  test.each(Object.entries(CALLS))('answers in the outer language: %s', async (_, call) => {
    const inLanguage = (language, prepare) =>
      outcome(registry.bind(prepare(paying(stepOf(call))), { language }), { pay: {} });
    const same = (schema) => schema;
    expect(await Promise.all([inLanguage('de', same), inLanguage('en', sequence)])).toEqual([
      ['fehlt'],
      ['missing'],
    ]);
  });
});

test('a text that the test copies is in the outer language, if it started the validation before any await', async () => {
  const copying = (value, { createError }) =>
    card.validate(value).catch(({ message }) => createError({ message: `card: ${message}` }));
  expect(await outcome(registry.bind(paying(copying), { language: 'de' }), { pay: {} })).toEqual([
    'card: fehlt',
  ]);
});

test.each(Object.entries(STEPS))('validated %s, the inner error keeps its own path', async (_, stepOf) => {
  const { inner } = await failAsync(registry.bind(paying(stepOf(CALLS.validate))), { pay: {} });
  expect(inner).toMatchObject([{ path: 'number', message: 'missing' }]);
});

test('the inner error can be translated and stored', async () => {
  const schema = registry.bind(paying(STEPS['after an await'](CALLS.validate)), { language: 'de' });
  const error = await failAsync(schema, { pay: {} });
  expect(translate(error, 'fr').errors).toEqual(['manque']);
  expect(toIssues(error)).toMatchObject([{ path: 'number', language: 'de', message: 'fehlt' }]);
});

test('the outer language reaches no other validation, even if the test throws', async () => {
  const german = (step) => registry.bind(paying(step), { language: 'de' });
  expect(() => german(() => JSON.parse('{')).validateSync({})).toThrow(/JSON/);
  const waiting = german(() => new Promise((resolve) => setTimeout(resolve, 0, true))).validate({});
  expect(await outcome(card, {})).toEqual(['missing']);
  await waiting;
});

test('with no outer language, the inner schema keeps its own', async () => {
  const schema = registry.bind(paying(CALLS['a language of its own']));
  expect(await outcome(schema, { pay: {} })).toEqual(['manque']);
});
