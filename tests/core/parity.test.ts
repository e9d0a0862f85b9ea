import fc from 'fast-check';
import * as yup from 'yup';
import {
  createLocaleRegistry,
  defineTest,
  parallel,
  sequence,
  toIssues,
  translate,
} from 'yup-locale-registry';
import { ar, de, pl } from 'yup-locale-registry/locales';
import { deepFreeze, runs, schemasAndValues, settle } from '../support/generate';
import { throughJson } from '../support/validate';

function visible(error) {
  if (!yup.ValidationError.isError(error)) return { crash: error.message };
  const { message, errors, path, type, value, inner, params } = error;
  // A tuple's `spec` holds its items, which are bound copies.
  const { spec, ...ownParams } = params ?? {};
  return { message, errors, path, type, value, ownParams, label: spec?.label, inner: inner.map(visible) };
}

const seen = ({ value, error }) => (error ? visible(error) : { value });

const isBlankCast = ({ type, params }) => type === 'typeError' && /^\s*$/.test(params.originalValue);

const defined = defineTest({
  name: 'defined-here',
  message: '${path} is not ${n}',
  translations: { de: '${path} ist nicht ${n}' },
  test: (value) => !value,
});
const extraRules = [
  (schema, message) => schema.test(defined({ n: 12345 }, message)),
  (schema) => schema.test(parallel(defined({ n: 1 }), { name: 'falsy', test: (value) => !value })),
];

test('the suite runs on the yup that it names', () => {
  const { version } = jest.requireActual(`${YUP_PACKAGE}/package.json`);
  expect(yup.defaultLocale).toBe(jest.requireActual(YUP_PACKAGE).defaultLocale);
  expect(YUP_PACKAGE === 'yup' ? Number(version.split('.')[1]) >= 7 : YUP_PACKAGE === `yup-${version}`).toBe(
    true,
  );
});

describe.each([
  ['sync', true, false],
  ['async', false, false],
  ['sync, unusual schemas', true, true],
  ['async, unusual schemas', false, true],
])('%s', (_, sync, unusual) => {
  const samples = () => schemasAndValues({ async: !sync, extraRules, unusual });

  test('bound to an empty registry, a schema is plain yup', async () => {
    const registry = createLocaleRegistry();
    let failures = 0;
    await fc.assert(
      fc.asyncProperty(samples(), async (sample) => {
        const plain = await settle(sample.schema, sample, sync);
        const bound = await settle(registry.bind(sample.schema), sample, sync);
        // The one exception that these schemas can meet: a blank takes the message given to `required`.
        for (const { error } of [plain, bound]) {
          const leaves = error?.inner?.length ? error.inner : error?.errors ? [error] : [];
          if (!leaves.some(isBlankCast)) continue;
          for (const leaf of leaves.filter(isBlankCast)) [leaf.message, leaf.errors] = ['blank', ['blank']];
          error.errors = leaves.map((leaf) => leaf.message);
          if (leaves.length === 1) error.message = error.errors[0];
        }
        failures += Boolean(plain.error);
        expect(seen(bound)).toEqual(seen(plain));
      }),
      runs(400),
    );
    expect(failures).toBeGreaterThan(100);
  });

  test('sequence changes no verdict and no cast value', async () => {
    await fc.assert(
      fc.asyncProperty(samples(), fc.boolean(), async (sample, bind) => {
        const plain = await settle(sample.schema, sample, sync);
        // A rule that throws on a value of the wrong kind may now be reached sooner, or never.
        fc.pre(!plain.error || yup.ValidationError.isError(plain.error));
        const schema = bind ? createLocaleRegistry().bind(sample.schema) : sample.schema;
        const ordered = await settle(sequence(schema), sample, sync);
        expect([ordered.value, !ordered.error]).toEqual([plain.value, !plain.error]);
      }),
      runs(300),
    );
  });

  test('a deeply frozen schema validates wherever it does in yup', async () => {
    const bind = (schema) => createLocaleRegistry().bind(schema);
    const prepare = fc.constantFrom(bind, sequence, (schema) => sequence(deepFreeze(bind(schema))));
    await fc.assert(
      fc.asyncProperty(samples(), prepare, async (sample, wrap) => {
        const plain = await settle(deepFreeze(sample.schema), sample, sync);
        fc.pre(!plain.error || yup.ValidationError.isError(plain.error));
        const { value, error } = await settle(deepFreeze(wrap(sample.schema)), sample, sync);
        expect([value, !error]).toEqual([plain.value, !plain.error]);
        expect(error?.message ?? '').not.toMatch(/read only|not extensible/);
      }),
      runs(100),
    );
  });
});

test('translate, and format after JSON, equal validating in that language', async () => {
  const registry = createLocaleRegistry({ packs: [de, pl, ar] })
    .setLocale('de', { labels: { a: 'A', '*.ab': 'Zeile ${position}', on: 'An', Label: 'Etikett' } })
    .setLocale('pl', { labels: { '["c.d"]': 'Kropka', 'a.*': 'W środku' }, mixed: { own: '${path}: ${n}' } })
    .setLocale('en', { labels: { ab: 'Ab' }, fields: { a: { truthy: '${path} needs ${n}' } } })
    .scope({ onProblem() {} });
  const language = fc.constantFrom('de', 'de-CH', 'pl', 'ar', 'en', 'ja');
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(schemasAndValues({ extraRules }), language, language, async (sample, from, to) => {
      const { error } = await settle(registry.bind(sample.schema, { language: from }), sample, true);
      if (!yup.ValidationError.isError(error)) return;
      const expected = (await settle(registry.bind(sample.schema, { language: to }), sample, true)).error;
      expect(visible(translate(error, to))).toEqual(visible(expected));

      const issues = toIssues(error);
      expect(throughJson(issues)).toEqual(issues);
      throughJson(issues).forEach((issue, index) => {
        // yup's own text for a wrong type quotes the value, which a record lacks.
        const quotesValue =
          issue.type === 'typeError' && !issue.given && !issue.labelSpans && ['en', 'ja'].includes(to);
        expect(registry.format(issue, { language: to })).toBe(
          quotesValue ? issue.message : expected.errors[index],
        );
        compared++;
      });
    }),
    runs(600),
  );
  expect(compared).toBeGreaterThan(400);
});
