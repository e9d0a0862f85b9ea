import { readFileSync } from 'node:fs';
import type { ValidationError } from 'yup';
import { createLocaleRegistry, fieldErrors, sequence, translate, type LocaleTree } from 'yup-locale-registry';
import { de, en, fr, pl } from 'yup-locale-registry/locales';
import { order } from './schema.js';

const app = createLocaleRegistry({ packs: [en, de, fr, pl] });

const form = app.scope({
  style: 'inline',
  formats: { fields: { 'items.*.price': { number: { style: 'currency', currency: 'EUR' } } } },
});
const wording: Record<string, LocaleTree> = JSON.parse(
  readFileSync(new URL('wording.json', import.meta.url), 'utf8'),
);
for (const [language, tree] of Object.entries(wording)) form.setLocale(language, tree);

const schema = form.bind(sequence(order));

const input = {
  email: 'ada@',
  emailAgain: 'ada@example.com',
  isCompany: true,
  address: { street: 'PO Box 12', postcode: '123' },
  shipping: '',
  earliest: '2027-01-04',
  latest: '2026-12-24',
  items: [
    { sku: 'TEA-01', quantity: '25000', price: '4.90' },
    { sku: 'TEA-02', quantity: '', price: '0.05' },
  ],
  terms: false,
};

function print(language: string, error: ValidationError): void {
  console.log(`[${language}] Under each input`);
  for (const [path, message] of Object.entries(fieldErrors(error)))
    console.log(`  ${path.padEnd(18)} ${message}`);

  // The same errors with their labels. No rule runs again.
  const summary = translate(error, { style: 'full' });
  console.log(`[${language}] In a summary: ${summary.message}`);
  for (const message of summary.errors) console.log(`  ${message}`);
  console.log();
}

for (const language of ['en', 'de', 'fr', 'pl']) {
  app.setLanguage(language);
  await schema
    .validate(input, { abortEarly: false })
    .catch((error: ValidationError) => print(language, error));
}
