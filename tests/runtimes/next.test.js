import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { on } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { de, en, pl } from 'yup-locale-registry/locales';
import { visit } from './support/browser.js';
import { buildFolder, here } from './support/folders.js';

const next = join(here, 'node_modules/next/dist/bin/next');

/** Builds a copy of the example, which takes its dependencies from here, and gives its address. */
async function startExample(t) {
  const cwd = buildFolder('next');
  cpSync(join(here, '../../examples/next/app'), join(cwd, 'app'), { recursive: true });
  writeFileSync(
    join(cwd, 'next.config.js'),
    `export default ${JSON.stringify({ turbopack: { root: here } })};`,
  );
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const options = { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] };
  execFileSync(process.execPath, [next, 'build'], options);

  const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], options);
  t.after(() => server.kill());
  let printed = '';
  for await (const [chunk] of on(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })) {
    printed += chunk;
    if (printed.includes('Ready')) return /http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0];
  }
}

async function submit(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button').click();
}

async function errorsOn(page) {
  await page.locator('[aria-invalid=true]').first().waitFor();
  return page.locator('form [role=alert]').allTextContents();
}

const expected = ({ locale }, form) => [
  locale.inline.string.email,
  locale.inline.string.min[form].replace('${min}', '8'),
];

test('a server action of a Next.js production build', async (t) => {
  const address = await startExample(t);
  const open = (t, locale, options) => visit(t, address, { locale, ...options });

  await t.test('answers visitors at the same time, each in their own language', async (t) => {
    const visits = await Promise.all(['de-AT', 'pl', 'ja'].map((locale) => open(t, locale)));
    await Promise.all(visits.map(({ page }) => submit(page, 'ada', 'short')));
    assert.deepEqual(await Promise.all(visits.map(({ page }) => errorsOn(page))), [
      expected(de, 'other'),
      expected(pl, 'many'),
      expected(en, 'other'),
    ]);
    assert.deepEqual(
      visits.flatMap(({ faults }) => faults),
      [],
    );
  });

  await t.test('shows the errors without JavaScript too', async (t) => {
    const { page } = await open(t, 'de', { javaScriptEnabled: false });
    await submit(page, 'ada', 'short');
    assert.deepEqual(await errorsOn(page), expected(de, 'other'));
  });

  await t.test('accepts the form once it is corrected', async (t) => {
    const { page } = await open(t, 'de');
    await submit(page, 'ada@example.com', '');
    assert.deepEqual(await errorsOn(page), ['', de.locale.inline.mixed.required]);
    await submit(page, 'ada@example.com', 'long enough');
    await page.getByText('Welcome, ada@example.com').waitFor();
  });
});
