// Run in a new process: prints the milliseconds to set a form up, and then to get its first errors.
import { buildForm, errorsOf, invalid, labels } from './forms.js';

const start = performance.now();
let schema = buildForm();
if (process.argv[2] === 'bound') {
  const { createLocaleRegistry } = await import('yup-locale-registry');
  const { pl } = await import('yup-locale-registry/locales/pl');
  schema = createLocaleRegistry({ language: 'pl', packs: [pl] })
    .setLocale('pl', { labels })
    .bind(schema);
}
const loaded = performance.now();
errorsOf(schema, invalid);
console.log(JSON.stringify([loaded - start, performance.now() - loaded]));
