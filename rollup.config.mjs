import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const tags = readdirSync('src/locales')
  .map((file) => file.replace(/\.ts$/, ''))
  .filter((name) => name !== 'index');

const entries = {
  index: 'index',
  audit: 'audit/index',
  lookups: 'lookups/index',
  load: 'load/index',
  'locales/index': 'locales/index',
  ...Object.fromEntries(tags.map((tag) => [`locales/${tag}`, `locales/${tag}`])),
  'rules/index': 'rules/index',
  'rules/load': 'rules/load/index',
  'rules/locales/index': 'rules/locales/index',
  ...Object.fromEntries(tags.map((tag) => [`rules/locales/${tag}`, `rules/locales/${tag}`])),
};

const DECLARATIONS = 'dist/declarations';

const inputs = (folder, extension) =>
  Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `${folder}/${file}.${extension}`]));

const output = (extension, format) => ({
  dir: 'dist',
  format,
  exports: 'named',
  esModule: true,
  // `require` gives a pack's exports as they are, where `import()` of CommonJS would wrap them once more.
  dynamicImportInCjs: false,
  // Bundlers warn of each import that brings in no name, since the package has no side effects.
  hoistTransitiveImports: false,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: ({ name }) => `chunks/${name.replace(/\.d$/, '')}.${extension}`,
});

const remove = (hook, folder) => ({
  name: 'remove',
  [hook]: () => rmSync(folder, { recursive: true, force: true }),
});

/** A folder for each entry point, for Metro, webpack 4 and other resolvers that do not read `exports`. */
const entryFolders = {
  name: 'entry-folders',
  closeBundle() {
    for (const name of Object.keys(entries).filter((each) => each !== 'index')) {
      const folder = name.replace(/\/index$/, '');
      const file = posix.relative(folder, `dist/${name}`);
      const manifest = {
        main: `${file}.cjs`,
        module: `${file}.js`,
        types: `${file}.d.cts`,
        sideEffects: false,
      };
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
    }
  },
};

export default [
  {
    input: inputs('src', 'ts'),
    external: ['yup'],
    output: [output('js', 'es'), output('cjs', 'cjs')],
    plugins: [
      remove('buildStart', 'dist'),
      typescript({
        noEmit: false,
        noEmitOnError: true,
        rootDir: 'src',
        outDir: 'dist',
        declaration: true,
        declarationDir: DECLARATIONS,
      }),
    ],
  },
  // Bundled from the declarations above: from the sources, each entry would start a compiler of its own.
  {
    input: inputs(DECLARATIONS, 'd.ts'),
    external: ['yup'],
    output: [output('d.ts', 'es'), output('d.cts', 'es')],
    plugins: [dts(), remove('closeBundle', DECLARATIONS), entryFolders],
  },
];
