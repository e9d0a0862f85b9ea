import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const bundles = [
  [{ '': 'createLocaleRegistry, defineTest' }, 25_800],
  [{ '': 'defineTest' }, 2900],
  [{ '': 'debounce' }, 5800],
  [{ '/lookups': 'fromI18next' }, 1650],
  [{ '/locales': 'de' }, 1800],
  [{ '': 'defineTest', '/rules': 'hasDigit' }, 3300],
  [{ '': 'defineTest', '/rules': 'fileType' }, 4600],
  [{ '/rules/locales': 'de' }, 2900],
];

function sizeOf(imports) {
  const lines = Object.entries(imports).map(
    ([entry, names]) => `export { ${names} } from 'yup-locale-registry${entry}';`,
  );
  const { outputFiles, warnings } = buildSync({
    stdin: { contents: lines.join('\n'), resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'esm',
    external: ['yup'],
    write: false,
  });
  if (warnings.length) process.exitCode = 1;
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

for (const [imports, limit] of bundles) {
  const bytes = sizeOf(imports);
  const name = Object.entries(imports)
    .map(([entry, names]) => (entry ? `${names} from ${entry}` : names))
    .join(', ');
  console.log(
    `${name.padEnd(36)}${`${bytes}`.padStart(6)} bytes, limit ${limit}${bytes > limit ? '  OVER' : ''}`,
  );
  if (bytes > limit) process.exitCode = 1;
}
