import fc from 'fast-check';
import * as yup from 'yup';
import {
  createLocaleRegistry,
  debounce,
  defineTest,
  messageKey,
  parallel,
  sequence,
  toIssues,
  translate,
} from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { de } from 'yup-locale-registry/locales';
import { runs } from './support/generate';
import { failAsync, failSync, throughJson } from './support/validate';

const quiet = (options = {}) => createLocaleRegistry({ onProblem() {}, ...options });
const madeOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 6 },
        fc.string({ unit: 'binary', maxLength: 3 }),
      ),
      { maxLength: 12 },
    )
    .map((parts) => parts.join(''));

const NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'a', 'min', 'path', 'value'];
const template = madeOf([...NAMES, '${', '}', '$', '{', ' ', '$&', '$1', '${path}', '${value}']);
const path = madeOf([...NAMES, '.', '[', ']', '"', "'", '*', '0', '12', '[]', '["', '"]']);
const header = madeOf([
  'de',
  'zh',
  'Hant',
  'AT',
  'x',
  'u',
  '-',
  '_',
  ',',
  ';',
  'q=',
  '0.5',
  '*',
  ' ',
  '.',
  '@',
  'und',
  '__proto__',
]);
const key = fc.oneof(
  path,
  fc.constantFrom(
    ...NAMES,
    'labels',
    'fields',
    'string',
    'mixed',
    'plural',
    'select',
    'other',
    'default',
    'string.min.plural',
  ),
);

// Through `fromEntries`, so that `__proto__` is a key like any other, as it is after `JSON.parse`.
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(template, key, fc.constantFrom(null, '', 1, -1, true)),
    { arbitrary: fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries), weight: 4 },
    fc.array(tie('json'), { maxLength: 2 }),
  ),
}));

const schema = yup.object({ a: yup.string().min(3) });
const shortText = (registry, options = {}) => failSync(registry.bind(schema, options), { a: 'x' }).message;

/** Only the errors that the docs name may come out. */
function resultOrRefusal(action, refusal) {
  try {
    return action();
  } catch (error) {
    expect(`${error.name}: ${error.message}`).toMatch(refusal);
  }
}

const pristine = Object.getOwnPropertyDescriptors(Object.prototype);
afterEach(() =>
  expect(Object.entries(Object.getOwnPropertyDescriptors(Object.prototype))).toEqual(
    Object.entries(pristine),
  ),
);

test("any template gives yup's expansion, or is passed over", () => {
  fc.assert(
    fc.property(template, (min) => {
      const names = Array.from(min.matchAll(/\$\{\s*(\w+)\s*\}/g), ([, name]) => name);
      const isUsable = min && names.every((name) => ['path', 'value', 'min'].includes(name));
      const expected = isUsable
        ? yup.ValidationError.formatError(min, { path: 'a', value: 'x', min: 3 })
        : 'next';
      expect(shortText(quiet().setLocale({ string: { min }, mixed: { min: 'next' } }))).toBe(expected);
    }),
    runs(500),
  );
});

test('any path is one that labels itself', () => {
  fc.assert(
    fc.property(path.filter(Boolean), (target) => {
      const registry = quiet().setLocale({ labels: { [target]: 'L' } });
      const moved = yup.mixed().test((_, context) => context.createError({ path: target }));
      expect(failSync(registry.bind(moved), 1).inner[0]).toMatchObject({
        path: target,
        message: 'L is invalid',
      });
    }),
    runs(500),
  );
});

test('any language gives a text; only setLanguage may refuse it', () => {
  const registry = quiet({ packs: [de] });
  const texts = ['en', 'de'].map((language) => shortText(registry, { language }).replace('3', ''));
  fc.assert(
    fc.property(fc.oneof(header, fc.array(header), json), (language) => {
      expect(texts).toContain(shortText(registry, { language }).replace(/\p{N}/u, ''));
      const chosen = resultOrRefusal(
        () => registry.scope().setLanguage(language),
        /^TypeError: .* is not a language tag$/s,
      );
      if (chosen) expect(Intl.getCanonicalLocales(chosen.language)).toEqual([chosen.language]);
    }),
    runs(1000),
  );
});

test('any tree is taken, or refused whole', () => {
  const refusal =
    /^TypeError: .*(must be (a|an) |needs an "other" form)|^RangeError: .* nests over 32 levels/s;
  fc.assert(
    fc.property(json, (tree) => {
      const registry = quiet();
      const taken = resultOrRefusal(() => registry.setLocale('en', tree), refusal);
      expect(shortText(registry)).toEqual(taken ? expect.anything() : 'a must be at least 3 characters');
      expect(audit(registry, [schema])).toEqual(expect.any(Array));
    }),
    runs(1000),
  );
});

test('any record is worded, or refused', () => {
  const registry = quiet({ language: 'de', packs: [de] }).setLocale({
    labels: { a: 'A' },
    fields: { '*': { min: '${min}' } },
  });
  const [issue] = toIssues(failSync(registry.bind(schema), { a: 'x' }));
  const fields = [
    ...Object.keys(issue),
    ...'thenKeys label places typed choices withheld given labelSpans generic test'.split(' '),
  ];
  const likely = fc.constantFrom(
    [[0, 1]],
    [{ path: ['a', 0], level: 0 }],
    [{ value: { date: 'x' } }],
    { name: 'min', translations: { de: 1 } },
    ['min', 'path'],
  );
  const changed = fc.array(fc.tuple(fc.constantFrom(...fields), fc.oneof(json, likely)), { maxLength: 3 });
  fc.assert(
    fc.property(
      fc.oneof(json, {
        arbitrary: changed.map((changes) => ({ ...issue, ...Object.fromEntries(changes) })),
        weight: 5,
      }),
      (record) => {
        resultOrRefusal(
          () => expect(registry.format(record)).not.toBeUndefined(),
          /^TypeError: Not an issue: /,
        );
      },
    ),
    runs(1500),
  );
});

test("a user's text comes out as typed, on every route", async () => {
  const echo = defineTest({
    name: 'echo',
    message: '<${value}|${typed}>',
    test: (value, _params, context) => context.createError({ params: { typed: value } }),
  });
  const quote = defineTest({ name: 'quote', test: () => false });
  // `debounce` warns under a plain root.
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const registry = quiet().setLocale('de', {
    mixed: { echo: '<${value}|${typed}>', quote: '<${text}|${text}>' },
  });
  await fc.assert(
    fc.asyncProperty(template, async (typed) => {
      const expected = `<${typed}|${typed}>`;
      const plain = { name: 'echo', message: '<${value}|${typed}>', params: { typed }, test: () => false };
      for (const step of [echo(), plain, parallel(echo(), plain), debounce(parallel(plain, echo()), 0)]) {
        const field = yup.string().test(step);
        for (const each of [
          field,
          sequence(field),
          registry.bind(field),
          registry.bind(sequence(field), { language: 'de', override: true }),
        ]) {
          const error = await failAsync(each, typed);
          const issues = throughJson(toIssues(error));
          const said = [
            ...error.errors,
            ...translate(error, 'de').errors,
            ...issues.map((issue) => registry.format(issue, { language: 'de' })),
          ];
          expect(new Set(said)).toEqual(new Set([expected]));
        }
      }
      for (const config of [quote({ text: typed }), quote({}, messageKey('quote', { text: typed }))]) {
        const [issue] = throughJson(toIssues(failSync(registry.bind(yup.mixed().test(config)), 1)));
        expect(registry.format(issue, { language: 'de' })).toBe(expected);
      }
    }),
    runs(60),
  );
  warn.mockRestore();
});
