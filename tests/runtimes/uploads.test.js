import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve, visit } from './support/browser.js';
import { vite } from './support/bundle.js';

const file = (name, mimeType, size) => ({ name, mimeType, buffer: Buffer.alloc(size) });
const messages = (issues) => issues.map(({ message }) => message).sort();

const NONE = ['Choose a file', 'Complete at least one of these: cv and link'];
const [TOO_LARGE, WRONG_TYPE] = ['Choose a file of at most 2 kB', 'Allowed file types: PDF and PNG'];
const GOOD = file('private.PDF', 'application/pdf', 2048);

test("the file rules read Chromium's own files", async (t) => {
  const { page } = await visit(t, await serve(t, await vite('uploads', 'production')));

  for (const [name, files, expected] of [
    ['an untouched input', undefined, NONE],
    ['a file at the limit', [GOOD], []],
    ['an empty file with a name', [file('private.pdf', 'application/pdf', 0)], []],
    ['one byte too many', [file('private.png', 'image/png', 2049)], [TOO_LARGE]],
    ['another type', [file('private.gif', 'image/gif', 1)], [WRONG_TYPE]],
    ['a bad file after a good one', [GOOD, file('private.txt', 'text/plain', 3000)], [WRONG_TYPE, TOO_LARGE]],
    ['a cleared input', [], NONE],
  ]) {
    await t.test(name, async () => {
      if (files) await page.setInputFiles('input', files);
      const results = await page.evaluate(() => globalThis.check());
      assert.equal(Object.keys(results).length, files?.length > 1 ? 3 : 5);
      for (const [way, issues] of Object.entries(results)) assert.deepEqual(messages(issues), expected, way);
      assert.doesNotMatch(JSON.stringify(results), /private/);
    });
  }

  await t.test('a Blob', async () => {
    const check = async (...args) =>
      messages(await page.evaluate((all) => globalThis.checkBlob(...all), args));
    assert.deepEqual(await check(10, 'image/png'), []);
    assert.deepEqual(await check(3000, 'audio/webm'), [WRONG_TYPE, TOO_LARGE]);
  });
});
