// Ten times the value: 10 is linear, and 100 would be quadratic.
import assert from 'node:assert/strict';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import * as rules from 'yup-locale-registry/rules';
import { pl } from 'yup-locale-registry/rules/locales';
import { errorsOf, listOf } from './forms.js';

const app = createLocaleRegistry({ language: 'pl', packs: [pl] });

/** Under `mixed`, so that yup's own walk of the items does not hide the rule's time. */
function judging(tests, value, failures) {
  const schema = app.bind(tests.reduce((field, test) => field.test(test), yup.mixed()));
  return () => assert.equal(errorsOf(schema, value).length, failures);
}

/** `[name, subject, baseline, limit]` for each. Every value makes its rules read to the end. */
export const ruleCases = () =>
  [
    [
      'distinct, 10,000 rows / 1,000',
      [rules.distinct({ by: ['sku', 'day'] })],
      (size) => listOf(size, (index) => ({ sku: `sku${index % 100}`, day: new Date(index) })),
      0,
    ],
    [
      'distinct, 10,000 repeats / 1,000',
      [rules.distinct({ report: 'list' })],
      (size) => listOf(size, (index) => `tag${index % 10}`),
      1,
    ],
    [
      'four has-rules, 1 MB / 100 kB',
      [rules.hasLowercase(), rules.hasUppercase(), rules.hasDigit(), rules.hasSymbol()],
      (size) => '字'.repeat(size * 100),
      4,
    ],
    [
      'three only-rules, 1 MB / 100 kB',
      [rules.onlyDigits(), rules.alphanumeric(), rules.timeOfDay()],
      (size) => `${'1'.repeat(size * 100)}!`,
      3,
    ],
    [
      'decimals, 100,000 digits / 10,000',
      [rules.maxDecimals({ max: 2 }), rules.multipleOf({ step: 3 })],
      (size) => `1${'0'.repeat(size * 10)}1`,
      1,
    ],
  ].map(([name, tests, valueOf, failures]) => [
    name,
    judging(tests, valueOf(10_000), failures),
    judging(tests, valueOf(1000), failures),
    20,
  ]);
