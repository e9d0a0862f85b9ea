// What users have stored must open in every later release. Add to these fixtures; never change them.
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';
import bareIssues from './fixtures/issues-v1-forms-bare.json';
import formIssues from './fixtures/issues-v1-forms.json';
import { failingForm, formSchema } from './fixtures/issues-v1-forms.schema';
import issues from './fixtures/issues-v1.json';
import { failing, schemaFor } from './fixtures/issues-v1.schema';
import formTree from './fixtures/tree-v1-forms.json';
import tree from './fixtures/tree-v1.json';
import { failSync, spaced } from './support/validate';

const app = createLocaleRegistry().setLocale('de', tree);
const form = app.scope();

test('stored records are worded from a stored tree', () => {
  expect(issues.map((issue) => spaced(form.format(issue, { language: 'de' })))).toMatchInlineSnapshot(`
   [
     "Name: zwei Zeichen",
     "Wiederholung: Name oder none",
     "code: falsches Format",
     "Check Angabe",
     "zu früh",
     "Zeile 1 muss gerade sein",
     "Ort fehlt",
     "Seltsam",
     "Name: zwei Zeichen",
   ]
  `);
});

test("a record that a registry worded goes back to the schema's own text", () => {
  const worded = issues.find(({ template }) => template);
  expect(form.format(worded, { language: 'en' })).toBe('name must be at least 2 characters');
});

test('toIssues writes format version 1', () => {
  const [english, german] = ['en', 'de'].map((language) =>
    toIssues(failSync(form.bind(schemaFor(app), { language }), failing)),
  );
  // A release may add fields, and change none.
  const added = { 3: { givenText: 'Check ${path}' } };
  expect([...english, german[0]]).toEqual(issues.map((issue, index) => ({ ...issue, ...added[index] })));
});

describe("a form's records", () => {
  const registry = createLocaleRegistry({ language: 'de' }).setLocale('de', formTree);
  const said = (records, style) => records.map((issue) => spaced(registry.format(issue, { style })));

  test('are worded from a stored tree, in both styles', () => {
    expect(said(formIssues, 'full')).toMatchInlineSnapshot(`
     [
       "Wiederholung muss Passwort gleichen",
       "order.terms ankreuzen",
       "order.size: Klein oder Andere",
       "order.country: bitte auswählen",
       "order.end: erst Beginn",
       "Tag: ab 01.02.2020",
       "order.price nach Tag",
       "Ort (Versand) fehlt",
       "Name fehlt",
       "Ab 3 Zeichen",
       "Bitte die IBAN prüfen",
     ]
    `);
    expect(said(formIssues, 'inline')).toMatchInlineSnapshot(`
     [
       "Wie Passwort",
       "order.terms ankreuzen",
       "order.size: Klein oder Andere",
       "order.country: bitte auswählen",
       "order.end: erst Beginn",
       "Ab 01.02.2020",
       "order.price nach Tag",
       "Bitte ausfüllen",
       "Name fehlt",
       "Ab 3 Zeichen",
       "Bitte prüfen",
     ]
    `);
  });

  test('are worded as well as they can be without the added fields', () => {
    expect(said(bareIssues, 'full')).toMatchInlineSnapshot(`
     [
       "Wiederholung: Passwort oder null",
       "terms ankreuzen",
       "size: Klein, Andere oder null",
       "country: bitte auswählen",
       "end field must be later than undefined",
       "Tag: ab 31.01.2020, 12:00",
       "Name fehlt",
     ]
    `);
  });

  test('are written with the added fields, and every other as before', () => {
    const written = (options) =>
      toIssues(failSync(createLocaleRegistry().bind(formSchema, options), failingForm));
    const byPath = (records) => Object.fromEntries(records.map((issue) => [issue.path, issue]));
    const options = { style: 'inline', path: 'order', override: ['length'] };
    expect(written(options)).toMatchObject(formIssues);
    expect(byPath(written({}))).toMatchObject(byPath(bareIssues));
  });
});
