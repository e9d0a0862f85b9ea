import * as yup from 'yup';
import { createLocaleRegistry, debounce, sequence, toIssues, translate } from 'yup-locale-registry';
import { de } from 'yup-locale-registry/locales';
import { failAsync, restoreYupLocale } from '../support/validate';

restoreYupLocale();

/** The error of a run that is overtaken, in a schema with no registry. */
async function overtaken(config = { test: async () => true }) {
  const schema = sequence(yup.array(yup.string().label('Code').test(debounce(config, 0))));
  const [error] = await Promise.all([
    failAsync(schema, ['a'], { context: { form: 'order' } }),
    schema.validate(['b']),
  ]);
  return error;
}

const OWN = 'Code changed before the check finished';

test.each([
  ['nothing', {}, OWN],
  ['a template', { mixed: { superseded: '${label} ${position}: ${value}' } }, 'Code 1: a'],
  ["the type's entry", { mixed: { superseded: 'any' }, string: { superseded: 'text' } }, 'text'],
  [
    'a function',
    { mixed: { superseded: (_, { key, context }) => `${key} ${context.form}` } },
    'superseded order',
  ],
  ['a broken entry', { mixed: { superseded: '${unknown}' } }, OWN],
])("with %s in yup's locale, superseded needs no registry", async (_, locale, text) => {
  yup.setLocale(locale);
  expect((await overtaken()).errors).toEqual([text]);
});

test("a registry's test lends it the language, and not its own message", async () => {
  const registry = createLocaleRegistry({ packs: [de], language: 'de' });
  const error = await overtaken(registry.defineTest({ name: 'free', test: async () => true })('given'));
  expect(error.errors).toEqual([de.locale.mixed.superseded.replace('${path}', 'Code')]);
  expect(translate(error, 'en').errors).toEqual([OWN]);
  expect(registry.format(toIssues(error)[0])).toBe(error.errors[0]);
});
