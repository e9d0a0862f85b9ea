import { readdirSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const tags = readdirSync('src/locales')
  .map((file) => file.replace(/\.ts$/, ''))
  .filter((name) => name !== 'index');

const entries = {
  index: 'index',
  audit: 'audit/index',
  'locales/index': 'locales/index',
  ...Object.fromEntries(tags.map((tag) => [`locales/${tag}`, `locales/${tag}`])),
};

const DECLARATIONS = 'dist/declarations';

const inputs = (folder, extension) =>
  Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `${folder}/${file}.${extension}`]));

const output = (extension, format) => ({
  dir: 'dist',
  format,
  exports: 'named',
  esModule: true,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: ({ name }) => `chunks/${name.replace(/\.d$/, '')}.${extension}`,
});

const remove = (hook, folder) => ({
  name: 'remove',
  [hook]: () => rmSync(folder, { recursive: true, force: true }),
});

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
    plugins: [dts(), remove('closeBundle', DECLARATIONS)],
  },
];
