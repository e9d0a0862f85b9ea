// Each bundler builds an app's `main.js` with its own defaults, and gives the folder that it wrote.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { appFolder, buildFolder, here } from './folders.js';

export async function vite(app, mode) {
  const { build } = await import('vite');
  const outDir = buildFolder(`${app}-vite-${mode}`);
  // Vite takes the kind of build from here, whatever its `mode`.
  process.env.NODE_ENV = mode;
  await build({
    root: appFolder(app),
    mode,
    logLevel: 'error',
    build: {
      outDir,
      rolldownOptions: { input: join(appFolder(app), 'main.js'), output: { entryFileNames: 'main.js' } },
    },
  });
  return outDir;
}

async function runWebpack(name, app, mode, settings) {
  const { default: compile } = await import(name);
  const path = buildFolder(`${app}-${name}-${mode}`);
  const stats = await promisify(compile)({
    context: here,
    entry: join(appFolder(app), 'main.js'),
    mode,
    output: { path, publicPath: '/' },
    performance: false,
    ...settings,
  });
  const { errors, warnings } = stats.toJson('errors-warnings');
  assert.deepEqual([...errors, ...warnings], []);
  return path;
}

export const webpack = (app, mode) => runWebpack('webpack', app, mode);

/** It reads no `exports`, and parses nothing newer than ES2019. */
export const webpack4 = (app, mode) =>
  runWebpack('webpack-4', app, mode, {
    module: {
      rules: [
        {
          include: [appFolder(app), join(here, 'node_modules/yup-locale-registry')],
          loader: 'babel-loader',
          options: { presets: [['@babel/preset-env', { targets: { chrome: 70 } }]] },
        },
      ],
    },
  });
