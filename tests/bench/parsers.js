import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';

const quiet = () => createLocaleRegistry({ onProblem() {} });
const schema = yup.string().min(3);
const issue = { path: 'a', key: 'min', schemaType: 'string', params: { min: 3 }, message: 'x' };

let fresh = 0;
const template = (text) => () =>
  quiet()
    .setLocale({ string: { min: text + fresh++ } })
    .bind(schema)
    .isValidSync('');
const labelled = quiet().setLocale({
  labels: { '*.a': '${position}' },
  string: { min: '${path} ${position}' },
});
const path = (text) => () => labelled.format({ ...issue, path: text });
const header = (language) => () => labelled.format(issue, { language });

function tree(size, keyAt) {
  const entries = Object.fromEntries(Array.from({ length: size }, (_, index) => [keyAt(index), 'x']));
  return () => quiet().setLocale(entries);
}

function record(size) {
  const many = (item) => Array(size).fill(item);
  const large = {
    ...issue,
    thenKeys: many('a'),
    withheld: many('b'),
    labelSpans: many([0, 1]),
    choices: many({ value: 1 }),
    places: many({ path: ['a', 'b'], level: 0 }),
  };
  const registry = quiet().setLocale({ fields: { c: { min: 'x' } }, labels: { c: 'x' } });
  return () => registry.format(large);
}

/** The worst input that we know for each parser, by its size. */
export const worstInputs = {
  'template, unclosed': (size) => template('${ a'.repeat(size)),
  'template, one long name': (size) => template(`\${${'aaaa'.repeat(size)}`),
  'path, unclosed': (size) => path('["[\'['.repeat(size)),
  'path, all indexes': (size) => path('[0]'.repeat(size)),
  header: (size) => header('de-x-a;q=0.5;q=,'.repeat(size)),
  'list of one long tag': (size) => header([`de-x${'-a'.repeat(size)}`]),
  'tree, dotted keys': (size) => tree(size, (index) => `fields.a${index}.b.min`),
  'issue record': record,
};
