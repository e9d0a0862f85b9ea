import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';

export const root = join(__dirname, '../..');

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(join(root, page), 'utf8');

/** A page's code blocks, each with the heading above it. */
export function blocksOf(page) {
  let heading;
  return Array.from(readPage(page).matchAll(/^#+ (.*)$|^```(\w+)\n([^]*?)^```$/gm)).flatMap(
    ([, title, language, code]) => {
      heading = title ?? heading;
      return title ? [] : [{ heading, language, code }];
    },
  );
}

/** Each `js` block that says what it prints. One with no import goes on from the example above it. */
export function examplesOf(page) {
  let above;
  return blocksOf(page).flatMap(({ heading, language, code }, index, blocks) => {
    if (language !== 'js') return [];
    if (/^import /m.test(code)) above = { code: '', output: '' };
    const next = blocks[index + 1];
    const output = next?.language === 'text' ? next.code : '';
    above = { heading, code: (above?.code ?? '') + code, output: (above?.output ?? '') + output };
    return output ? [above] : [];
  });
}

const RECIPE_PAGES = ['docs/lists.md', 'docs/language.md', 'docs/catalogues.md'];

/** The exports of the recipe under a heading. `modules` are the app's own files that it imports. */
export function recipe(title, modules = {}, page = undefined) {
  const { code } = (page ? [page] : RECIPE_PAGES)
    .flatMap(blocksOf)
    .find(({ heading, language }) => heading === title && /^[jt]sx?$/.test(language));
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
  };
  const { outputText } = ts.transpileModule(code, { compilerOptions, fileName: 'recipe.jsx' });
  const exports = {};
  const load = (name) => {
    if (name === './use-language') return recipe('React');
    if (name === './vue-language') return recipe('Vue');
    return modules[name] ?? jest.requireActual(name);
  };
  new Function('exports', 'require', outputText)(exports, load);
  return exports;
}

/** What Node prints, against the built package. A warning counts as a failure. */
export async function printedBy(...args) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: root });
  expect(stderr).toBe('');
  return stdout.replace(/[^\S\n]/g, ' ');
}
