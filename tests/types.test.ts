import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { blocksOf } from './support/docs';

const folder = join(__dirname, 'types');
const read = (name) => readFileSync(join(folder, name), 'utf8');

/** Compiles a text as if it were the file `name` here, where the package resolves to its built declarations. */
function compile(name, text, overrides = {}) {
  const file = join(folder, name);
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2020.d.ts'],
    types: [],
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? text : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
  return { errors, program };
}

test.each([
  ['contract.mts', 'dist/index.d.ts'],
  ['contract.cts', 'dist/index.d.cts'],
])('%s holds against %s', (name, declarations) => {
  const { errors, program } = compile(name, read('contract.ts'));
  expect(errors).toBe('');
  expect(program.getSourceFile(join(__dirname, '..', declarations))).toBeDefined();
});

test.each(['rules.mts', 'rules.cts'])("%s: a rule fits its schemas, and keeps the values' types", (name) => {
  expect(compile(name, read('rules.ts')).errors).toBe('');
});

test.each(['1.0', '1.1'])('programs written against release %s still compile', (release) => {
  const text = read(`release-${release}.ts`);
  expect(compile('release.ts', text, { noUncheckedIndexedAccess: true }).errors).toBe('');
});

test("a shipped pack may leave out no key, though an app's own may", () => {
  const { errors } = compile(
    'shipped.mts',
    `import '../../src/types/own-build.js';
    import type { CompletePack } from '../../src/types/complete-pack.js';
    declare const pack: CompletePack;
    const { standIn, ...noStandIn } = pack;
    const { inline, ...noInline } = pack.locale;
    const { oneOfMany, ...mixed } = pack.locale.mixed;
    export const packs: CompletePack[] = [
      pack,
      // @ts-expect-error no standIn
      noStandIn,
      // @ts-expect-error no inline
      { ...pack, locale: noInline },
      // @ts-expect-error no oneOfMany
      { ...pack, locale: { ...pack.locale, mixed } },
      // @ts-expect-error nor under inline
      { ...pack, locale: { ...pack.locale, inline: { ...inline, mixed } } },
    ];`,
  );
  expect(errors).toBe('');
});

test("the example extension's method keeps required()", () => {
  expect(compile('extension.mts', read('extension.ts')).errors).toBe('');
});

test('LocaleFor stays cheap on 100 fields', () => {
  const kinds = [
    'yup.string()',
    'yup.object({ a: yup.date(), b: yup.number() })',
    'yup.array(yup.object({ a: yup.array(yup.string()) }))',
  ];
  const fields = Array.from({ length: 100 }, (_, index) => `f${index}: ${kinds[index % 3]}`);
  const { errors, program } = compile(
    'large.mts',
    `import * as yup from 'yup';
    import type { LocaleFor } from 'yup-locale-registry';
    const schema = yup.object({ ${fields} });
    export const right: LocaleFor<typeof schema> = { labels: { f99: 'x', 'f98.*.a.*': 'x' }, fields: { 'f97.b': { min: 'x' } } };
    // @ts-expect-error no such field
    export const wrong: LocaleFor<typeof schema> = { labels: { f100: 'x' } };`,
  );
  expect(errors).toBe('');
  // A count, not a time, so that it is the same on every machine. The compiler gives up at five million.
  expect(program.getInstantiationCount()).toBeLessThan(500_000);
});

const IN_A_REACT_APP = {
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2020.d.ts', 'lib.dom.d.ts'],
  skipLibCheck: true,
};

test.each(blocksOf('docs/reference/typescript.md'))('the docs on $heading compile', ({ language, code }) => {
  const { errors } =
    language === 'tsx' ? compile('docs.tsx', code, IN_A_REACT_APP) : compile('docs.mts', code);
  expect(errors).toBe('');
});

test('the lookups take the instances of i18next, react-intl and vue-i18n', () => {
  expect(compile('lookups.mts', read('lookups.ts'), { skipLibCheck: true }).errors).toBe('');
});
