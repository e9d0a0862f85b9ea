// Ten times the job: 10 is linear, and 100 would be quadratic.
import assert from 'node:assert/strict';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { pl } from 'yup-locale-registry/locales';
import { listOf } from './forms.js';

const byName = (names, make) => Object.fromEntries(names.map((name, index) => [name, make(index)]));
const labelsOf = (names) => byName(names, () => 'Pole');
const polish = (tree) => createLocaleRegistry({ language: 'pl', packs: [pl] }).setLocale('pl', tree);

function auditing(registry, fields) {
  const schema = yup.object(fields);
  return () => assert.deepEqual(audit(registry, [schema]), []);
}

function withFields(count) {
  const names = listOf(count, (index) => `name${index}`);
  const fields = byName(names, () => ({ min: 'Co najmniej ${min}' }));
  return auditing(
    polish({ labels: labelsOf(names), fields }),
    byName(names, () => yup.string().required().min(3)),
  );
}

/** A field for each choice of `kind`. `conditionFor` gives what its `when` takes. */
const withBranches = (conditionFor) => (count) => {
  const kinds = listOf(count, (index) => `kind${index}`);
  return auditing(polish({ labels: labelsOf(['kind', ...kinds]) }), {
    kind: yup.string().oneOf(kinds),
    ...byName(kinds, (index) => yup.string().when('kind', conditionFor(kinds[index]))),
  });
};
const then = (field) => field.required();
const otherwise = (field) => field.strip();

/** Names that start alike and end at random, so that the search for typos has many ways to try and finds none. */
function withParent(count) {
  let seed = 1;
  const letter = () => String.fromCharCode(97 + ((seed = (seed * 48271) % 2147483647) % 26));
  const [ours, others] = [count / 10, count].map((length) =>
    listOf(length, () => `billing${listOf(8, letter).join('')}`),
  );
  return auditing(
    polish({ labels: labelsOf([...ours, ...others]) }).scope(),
    byName(ours, () => yup.string().required()),
  );
}

/** `[name, subject, baseline, limit]` for each. */
export const auditCases = () =>
  [
    ['1,000 fields / 100 fields', withFields, 1000, 15],
    ['300 whens and choices / 30', withBranches((is) => ({ is, then, otherwise })), 300, 15],
    ["a parent's 3,000 entries / 300", withParent, 3000, 20],
    // Only a call shows what a function makes of a choice, so these make a call for each pair.
    [
      '300 builders and choices / 30',
      withBranches(
        (own) =>
          ([kind], field) =>
            kind === own ? then(field) : field,
      ),
      300,
      20,
    ],
    [
      '300 predicates, otherwise / 30',
      withBranches((own) => ({ is: (kind) => kind === own, then, otherwise })),
      300,
    ],
  ].map(([name, build, count, limit]) => [`audit, ${name}`, build(count), build(count / 10), limit]);
