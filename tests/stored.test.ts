// What users have stored must open in every later release. Add to these fixtures; never change them.
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';
import issues from './fixtures/issues-v1.json';
import { failing, schemaFor } from './fixtures/issues-v1.schema';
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
