import { readFileSync } from 'node:fs';
import type { ValidationError } from 'yup';
import { createLocaleRegistry, fieldErrors, translate } from 'yup-locale-registry';
import { de, en, fr, pl } from 'yup-locale-registry/rules/locales';
import { application, password } from './schema.js';

const registry = createLocaleRegistry({ packs: [en, de, fr, pl], style: 'inline' });
const labelsByLanguage: Record<string, Record<string, string>> = JSON.parse(
  readFileSync(new URL('labels.json', import.meta.url), 'utf8'),
);
for (const [language, labels] of Object.entries(labelsByLanguage)) registry.setLocale(language, { labels });

const input = {
  born: new Date(),
  email: '',
  phone: '',
  office: '',
  skills: ['sql'],
  from: '2027-06-01',
  until: '2027-05-01',
  cv: new File([new Uint8Array(3_000_000)], 'cv.pdf', { type: 'application/pdf' }),
  photo: new File(['…'], 'me.gif', { type: 'image/gif' }),
  password: 'Secret',
};

function print(language: string, error: ValidationError): void {
  const messages = fieldErrors(error, { all: true });
  console.log(`[${language}] Under each input`);
  for (const [path, [first]] of Object.entries(messages)) console.log(`  ${path.padEnd(9)} ${first}`);

  console.log(`[${language}] Beside the password`);
  for (const { message } of registry.rules(password))
    console.log(`  ${messages.password?.includes(message) ? '○' : '✓'} ${message}`);

  // The same errors with their labels. No rule runs again.
  const summary = translate(error, { style: 'full' });
  console.log(`[${language}] In a summary: ${summary.message}`);
  for (const message of summary.errors) console.log(`  ${message}`);
  console.log();
}

const schema = registry.bind(application);
for (const language of Object.keys(labelsByLanguage)) {
  registry.setLanguage(language);
  await schema
    .validate(input, { abortEarly: false })
    .catch((error: ValidationError) => print(language, error));
}
