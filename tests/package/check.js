// Installs the package as users do, outside the checkout. The git install takes the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = new URL('../..', import.meta.url);
const scratch = mkdtempSync(join(tmpdir(), 'yup-locale-registry-'));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const [, example, output] = /```js\n([^]*?)```\s+```text\n([^]*?)```/.exec(
  readFileSync(new URL('README.md', root), 'utf8'),
);
const asCommonJs = example.replace(/import (?:\* as )?(.*) from (.*);/g, 'const $1 = require($2);');

function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', 'yup', source);
  for (const [file, code] of Object.entries({ 'example.mjs': example, 'example.cjs': asCommonJs })) {
    writeFileSync(join(folder, file), code);
    assert.equal(run(folder, process.execPath, file), output);
    console.log(`${name}: ${file} prints what the README says`);
  }
}

try {
  const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
  const tool = (...args) => execFileSync('npx', ['--no', '--', ...args], { cwd: root, stdio: 'inherit' });
  tool('publint', tarball, '--strict');
  // attw cannot expand `locales/*`, so a few packs stand for all.
  tool(
    'attw',
    tarball,
    '--format',
    'table-flipped',
    '--include-entrypoints',
    'locales/fr',
    'locales/pt-BR',
    'rules/locales/pt-BR',
  );
  checkInstall('tarball', tarball);
  checkInstall('git', `git+file://${fileURLToPath(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
