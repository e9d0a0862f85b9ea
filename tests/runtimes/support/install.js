// Puts packed builds into node_modules: the working tree's, and the releases that extensions out there carry.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// By the name that each is installed under.
const RELEASES = {
  'yup-locale-registry-1.0': '05a55304ecaff50122966ba16a0c9d69b9061397',
  'yup-locale-registry-1.1': 'e38ec23e63b39ca3f46b8e7796bbe22da1a4767a',
};

const root = fileURLToPath(new URL('../../..', import.meta.url));
const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'yup-locale-registry-'));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install(source, name) {
  const tarball = run(source, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  const folder = join(modules, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  run(folder, 'tar', '-xzf', join(scratch, tarball), '--strip-components=1');
}

function checkOut(commit) {
  const folder = join(scratch, commit);
  mkdirSync(folder);
  run(root, 'git', 'archive', '--output', `${folder}.tar`, commit);
  run(folder, 'tar', '-xf', `${folder}.tar`);
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

try {
  install(root, 'yup-locale-registry');
  for (const [name, commit] of Object.entries(RELEASES)) install(checkOut(commit), name);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
