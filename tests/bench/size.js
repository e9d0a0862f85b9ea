import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The core's aim is 8,000 bytes, which it misses (docs/performance.md). Its limit keeps it from growing.
const bundles = [
  ['createLocaleRegistry, defineTest', 'yup-locale-registry', 13_500],
  ['defineTest', 'yup-locale-registry', 2000],
  ['de', 'yup-locale-registry/locales', 1200],
];

for (const [names, entry, limit] of bundles) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from '${entry}';`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['yup'],
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(
    `${names.padEnd(34)}${`${bytes}`.padStart(6)} bytes, limit ${limit}${bytes > limit ? '  OVER' : ''}`,
  );
  if (bytes > limit) process.exitCode = 1;
}
