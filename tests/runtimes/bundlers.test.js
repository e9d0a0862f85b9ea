import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as packs from 'yup-locale-registry/locales';
import { serve, visit } from './support/browser.js';
import { vite, webpack, webpack4 } from './support/bundle.js';
import { compareWithNode } from './support/report.js';

const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

/** The language of each pack in a script, minified or not. */
const packsIn = (script) =>
  Array.from(script.matchAll(/language: ?["'`]([\w-]+)["'`],\s*locale: ?\{/g), ([, language]) => language);

const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => read(folder, file));

// One for each check: of options, of trees and of templates.
const WARNINGS = ['has no option', 'has no section', 'a placeholder is one name'];
const warningsIn = (folder) => WARNINGS.filter((text) => scriptsIn(folder).join().includes(text));

for (const [name, bundle] of Object.entries({ Vite: vite, webpack })) {
  test(`${name}, for production`, async (t) => {
    const folder = await bundle('one-pack', 'production');
    const address = await serve(t, folder);

    await t.test('makes one chunk for each pack', () => {
      assert.deepEqual(
        scriptsIn(folder).map(packsIn).map(String).filter(Boolean).sort(),
        Object.values(packs)
          .map(({ language }) => language)
          .sort(),
      );
    });

    await t.test("loadPack fetches one pack's chunk, and no other", async (t) => {
      const { page, requests } = await visit(t, address);
      const fetched = () =>
        requests.splice(0).map((path) => (path === '/' ? [] : packsIn(read(folder, path))));
      const complainIn = (language) => page.evaluate((wanted) => globalThis.complainIn(wanted), language);
      assert.deepEqual(fetched().flat(), []);

      assert.match(await complainIn('tlh, de-AT;q=0.8, fr;q=0.5'), /gültige E-Mail-Adresse/);
      assert.deepEqual(fetched(), [['de']]);
      assert.match(await complainIn('zh-HK'), /電子郵件/);
      assert.deepEqual(fetched(), [['zh-TW']]);
      assert.match(await complainIn('de'), /gültige E-Mail-Adresse/);
      assert.match(await complainIn('tlh'), /valid email/);
      assert.deepEqual(fetched(), []);
    });

    await t.test('drops the warnings', async (t) => {
      const { page, warnings } = await visit(t, address);
      await page.evaluate(() => globalThis.slip());
      assert.deepEqual(warnings, []);
      assert.deepEqual(warningsIn(folder), []);
    });
  });

  test(`${name}, for development, has the warnings`, async (t) => {
    const folder = await bundle('one-pack', 'development');
    const { page, warnings } = await visit(t, await serve(t, folder));
    await page.evaluate(() => globalThis.slip());
    assert.equal(warnings.length, 2);
    assert.match(warnings[0], /Did you mean "language"/);
    assert.match(warnings[1], /Did you mean "string"/);
    assert.deepEqual(warningsIn(folder), WARNINGS);
  });
}

test("webpack 4 resolves every entry point, and its bundle gives Node's texts", async (t) => {
  const { page } = await visit(t, await serve(t, await webpack4('every-entry', 'development')));
  await compareWithNode(t, await page.evaluate(() => globalThis.report()));
});
