// The bare VM has less than a phone: no Intl at all, no console, and no `at` on arrays.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import Metro from 'metro';
import { appFolder, buildFolder, here } from './support/folders.js';
import { compareWithNode } from './support/report.js';

const { resolve } = createRequire(import.meta.url);

const BINARY = { linux: 'linux64-bin/hermes', darwin: 'osx-bin/hermes', win32: 'win64-bin/hermes.exe' };
const hermes = join(here, 'node_modules/hermes-engine-cli', BINARY[process.platform]);

async function bundle(readsExports) {
  const config = await Metro.loadConfig(
    { cwd: here },
    {
      cacheStores: [],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: {
        useWatchman: false,
        blockList: /[/\\]runtimes[/\\](build|node_modules[/\\]next)[/\\]/,
        // These two are React Native's own settings.
        resolverMainFields: ['react-native', 'browser', 'main'],
        unstable_conditionNames: ['react-native'],
        unstable_enablePackageExports: readsExports,
      },
      transformer: { babelTransformerPath: resolve('@react-native/metro-babel-transformer') },
    },
  );
  const entry = join(appFolder('every-entry'), 'hermes.js');
  const { code, map } = await Metro.runBuild(config, { entry, platform: 'android', minify: false });
  const file = join(buildFolder(`metro-${readsExports}`), 'bundle.js');
  writeFileSync(file, code);
  return { file, sources: JSON.parse(map).sources };
}

for (const readsExports of [true, false]) {
  test(`Hermes gives Node's texts, with package exports ${readsExports ? 'on' : 'off'}`, async (t) => {
    const { file, sources } = await bundle(readsExports);
    const main = `yup-locale-registry/dist/index.${readsExports ? 'js' : 'cjs'}`;
    assert(
      sources.some((source) => source.endsWith(main)),
      `Metro did not take ${main}`,
    );

    const { threw, intl, results, dates } = JSON.parse(
      execFileSync(hermes, ['-w', file], { timeout: 60_000 }),
    );
    assert.equal(threw, undefined);
    assert.equal(intl, 'undefined');
    await compareWithNode(t, results);

    await t.test('dates are numeric', () => {
      const shown = (texts) => texts.map((text) => /\d.*\d/.exec(text)[0]);
      assert.deepEqual(shown(dates.en), ['2020-01-31', '2020-01-31 14:05']);
      assert.deepEqual(shown(dates.de), ['31.01.2020', '31.01.2020 14:05']);
    });
  });
}
