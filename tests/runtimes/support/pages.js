// Reads the manual, so that a test runs the code that a page shows and expects the texts that it promises.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tableUnder } from '../../support/tables.js';
import { buildFolder, here } from './folders.js';

export const readPage = (page) => readFileSync(join(here, '../../docs', page), 'utf8');

export const tableOf = (page, heading) => tableUnder(readPage(page), heading);

/** By name, the code blocks whose first line is a comment that names a file. */
export const filesOf = (page) =>
  Object.fromEntries(
    Array.from(readPage(page).matchAll(/^```jsx?\n\/\/ (\S+)\n([^]*?)^```$/gm), ([, ...file]) => file),
  );

/** Writes an app's files, and builds its `main.jsx` for production. Gives both folders. */
export async function buildWithVite(name, files) {
  const source = buildFolder(name);
  for (const [file, code] of Object.entries(files)) writeFileSync(join(source, file), code);
  const { build } = await import('vite');
  const outDir = join(source, 'dist');
  process.env.NODE_ENV = 'production';
  await build({
    root: source,
    logLevel: 'error',
    build: {
      outDir,
      rolldownOptions: { input: join(source, 'main.jsx'), output: { entryFileNames: 'main.js' } },
    },
  });
  return { source, outDir };
}
