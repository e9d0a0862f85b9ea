import { readFileSync } from 'node:fs';
import type { ValidationError } from 'yup';
import { createLocaleRegistry, sequence, type LocaleTree } from 'yup-locale-registry';
import { en, fr, pl } from 'yup-locale-registry/locales';
import { order } from './schema.js';

const app = createLocaleRegistry({ packs: [en, fr, pl] });

const form = app.scope();
const wording: Record<string, LocaleTree> = JSON.parse(
  readFileSync(new URL('wording.json', import.meta.url), 'utf8'),
);
for (const [language, tree] of Object.entries(wording)) form.setLocale(language, tree);

const schema = form.bind(sequence(order));

const input = {
  email: 'ada@',
  isCompany: true,
  address: { street: 'PO Box 12', postcode: '123' },
  shipping: 'pigeon',
  deliverOn: '2026-12-24',
  items: [
    { sku: 'TEA-01', quantity: '25000' },
    { sku: '', quantity: '' },
  ],
};

for (const language of ['en', 'fr', 'pl']) {
  app.setLanguage(language);
  await schema.validate(input, { abortEarly: false }).catch((error: ValidationError) => {
    console.log(`[${language}] ${error.message}`);
    for (const message of error.errors) console.log(`  ${message}`);
  });
}
