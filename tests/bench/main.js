import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import i18next from 'i18next';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { de, fr, pl } from 'yup-locale-registry/locales';
import { z } from 'zod';
import { asyncCases } from './async-cases.js';
import { auditCases } from './audit-cases.js';
import {
  assertPolish,
  buildConditionalForm,
  buildForm,
  buildZodForm,
  errorsOf,
  invalid,
  labels,
  valid,
} from './forms.js';
import { compare, heapGrowth, median } from './measure.js';
import { memoryCases } from './memory.js';
import { worstInputs } from './parsers.js';
import { ruleCases } from './rule-cases.js';

const createApp = () =>
  createLocaleRegistry({ language: 'pl', packs: [de, fr, pl] }).setLocale('pl', { labels });
const validating = (schema, value, options) => () => errorsOf(schema, value, options);

const app = createApp();
const plain = buildForm();
const bound = app.bind(plain);
const plainWhen = buildConditionalForm();
const boundWhen = app.bind(plainWhen);

const headers = ['pl-PL,pl;q=0.9,en-US;q=0.8,en;q=0.7', 'pl,en;q=0.5', 'ja,pl;q=0.9,de;q=0.8', 'pl-PL'];
let requests = 0;
const request = () => errorsOf(app.bind(plain, { language: headers[requests++ % headers.length] }), invalid);

// A different list of real tags each time, so that no cache of ours can have seen it.
const regionOf = (count) => String.fromCharCode(65 + (count % 26), 65 + (Math.floor(count / 26) % 26));
const newHeader = (count) => `pl,en-${regionOf(count)};q=0.8,de-${regionOf(Math.floor(count / 676))};q=0.5`;

function withEntries(count) {
  const registry = createApp();
  for (let index = 0; index < count; index++) {
    const path = index < 20 ? `field${index}` : index % 2 ? `other${index}` : `list${index}.*.name`;
    registry.setLocale('pl', {
      labels: { [path]: `Pole ${index}` },
      fields: { [path]: { uuid: 'Zły kod' } },
    });
  }
  return registry.bind(plain);
}
const [few, many] = [withEntries(20), withEntries(2000)];

const table = app
  .scope()
  .setLocale('pl', { labels: { '*.sku': 'Wiersz ${position}' } })
  .bind(yup.array(yup.object({ sku: yup.string().min(5) })));
const rows = (count) => Array.from({ length: count }, () => ({ sku: 'ab' }));

function buildI18nextForm() {
  const translation = {
    labels,
    required: '{{label}}: to pole jest wymagane',
    oneOf: '{{label}}: wybierz {{values, list(type: disjunction)}}',
    email: '{{label}}: podaj adres e-mail',
    length_one: '{{label}}: co najmniej {{count}} znak',
    length_few: '{{label}}: co najmniej {{count}} znaki',
    length_many: '{{label}}: co najmniej {{count}} znaków',
    min: '{{label}}: co najmniej {{min, number}}',
  };
  i18next.init({ lng: 'pl', resources: { pl: { translation } }, interpolation: { escapeValue: false } });
  const say = (key) => (params) =>
    i18next.t(key, {
      label: i18next.t(`labels.${params.path}`),
      count: key === 'length' ? params.min : undefined,
      min: params.min,
      values: params.resolved,
    });
  const original = Object.entries(yup.defaultLocale).map(([section, entries]) => [section, { ...entries }]);
  yup.setLocale({
    mixed: { required: say('required'), oneOf: say('oneOf') },
    string: { min: say('length'), email: say('email') },
    number: { min: say('min') },
  });
  const form = buildForm();
  yup.setLocale(Object.fromEntries(original));
  return form;
}
const withI18next = buildI18nextForm();

z.config(z.locales.pl());
const zodForm = buildZodForm();

for (const schema of [bound, boundWhen, few, many, withI18next]) {
  assertPolish(errorsOf(schema, invalid));
  assert.deepEqual(errorsOf(schema, valid), []);
}
for (const language of [...headers, newHeader(0)])
  assertPolish(errorsOf(app.bind(plain, { language }), invalid));
assert.match(errorsOf(table, rows(12)).at(-1).message, /^Wiersz 12: .*5 znaków/);
assert.equal(zodForm.safeParse(invalid).error.issues.length, 20);

const plainFailing = validating(plain, invalid);
const rebuilding = () => errorsOf(buildForm(), invalid);
const formCases = [
  ['valid input', validating(bound, valid), validating(plain, valid), 1.1],
  ['every field failing', validating(bound, invalid), plainFailing, 0.3],
  ['when, valid', validating(boundWhen, valid), validating(plainWhen, valid), 1.15],
  ['when, failing', validating(boundWhen, invalid), validating(plainWhen, invalid), 0.65],
  ['bind with a header, failing / rebuilding', request, rebuilding, 0.25],
  ['2,000 entries / 20 entries', validating(many, invalid), validating(few, invalid), 1.2],
  [
    'a header never seen, failing / rebuilding',
    () => errorsOf(app.bind(plain, { language: newHeader(requests++) }), invalid),
    rebuilding,
  ],
  [
    'plain yup, disableStackTrace, failing',
    validating(plain, invalid, { disableStackTrace: true }),
    plainFailing,
  ],
  ['yup with i18next, failing', validating(withI18next, invalid), plainFailing],
  ['zod 4, valid', () => zodForm.safeParse(valid), validating(plain, valid)],
  ['zod 4, failing', () => zodForm.safeParse(invalid).error.issues, plainFailing],
  ['new scope and first bind / building', () => app.scope().bind(plain), buildForm],
  ['new scope / building', () => app.scope(), buildForm],
  ...(await asyncCases(app)),
];

const largeCases = () => [
  ...auditCases(),
  ...ruleCases(),
  ['10,000 rows / 1,000 rows', validating(table, rows(10_000)), validating(table, rows(1000)), 15],
  // Ten times the input: 10 is linear, and 100 would be quadratic.
  ...Object.entries(worstInputs).map(([name, build]) => [
    `parsing: ${name}, ×10`,
    build(2000),
    build(200),
    20,
  ]),
];

/** The large cases are built last: so many objects at once can make V8 allocate later ones as if they would last. */
function* allCases() {
  yield* formCases;
  yield* largeCases();
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians of CPU time.\n`);
console.log(`${'case'.padEnd(44)}   ratio   limit        µs  against µs`);
let missed = 0;
for (const [name, subject, baseline, limit] of allCases()) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const result = await compare(subject, baseline);
  const columns = [result.ratio.toFixed(3), `${limit ?? ''}`].map((text) => text.padStart(8));
  const times = [result.subject, result.baseline].map((time) => time.toFixed(1).padStart(10));
  const isMissed = result.ratio > limit;
  missed += isMissed;
  console.log(`${name.padEnd(44)}${columns.join('')}${times.join('')}${isMissed ? '  MISSED' : ''}`);
}

if (!process.argv[2]) {
  const script = fileURLToPath(new URL('first-failure.js', import.meta.url));
  for (const kind of ['plain', 'bound']) {
    const runs = Array.from({ length: 9 }, () => JSON.parse(execFileSync(process.execPath, [script, kind])));
    const [setUp, failure] = [0, 1].map((step) => median(runs.map((times) => times[step])).toFixed(1));
    console.log(`a new process, ${kind}: ${setUp} ms to set up, ${failure} ms for the first failure`);
  }

  // With its caches still empty.
  const server = createApp();
  const growth = heapGrowth((count) => {
    // The region comes first too, so that each request needs formats of its own.
    const language = `pl-${regionOf(count)},${newHeader(count)}`;
    assert.equal(errorsOf(server.scope().bind(plain, { language }), invalid).length, 20);
    server.bind(plain, { language });
  }, 50_000);
  assertPolish(errorsOf(server.bind(plain), invalid));
  missed += growth >= 3e6;
  console.log(`\nheap growth over 50,000 new headers and scopes: ${(growth / 1e6).toFixed(2)} MB (limit: 3)`);
  for (const [name, bytes, limit] of memoryCases(app)) {
    missed += bytes > limit;
    console.log(
      `heap held after ${name}: ${(bytes / 1e6).toFixed(1)} MB (limit: ${(limit / 1e6).toFixed(1)})`,
    );
  }
}
process.exitCode = missed ? 1 : 0;
