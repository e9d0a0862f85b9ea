import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = fileURLToPath(new URL('..', import.meta.url));

export const appFolder = (name) => join(here, 'apps', name);

/** An empty folder below node_modules' parent, so that what is built there finds the packed package. */
export function buildFolder(name) {
  const folder = join(here, 'build', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}
