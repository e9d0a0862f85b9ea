import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The registry misses its aim of 18,000 bytes (docs/performance.md). This limit keeps it from growing.
const bundles = [
  ['createLocaleRegistry, defineTest', 'yup-locale-registry', 22_300],
  ['defineTest', 'yup-locale-registry', 2500],
  ['de', 'yup-locale-registry/locales', 1800],
  ['fromI18next', 'yup-locale-registry/lookups', 1200],
];

for (const [names, entry, limit] of bundles) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from '${entry}';`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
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
