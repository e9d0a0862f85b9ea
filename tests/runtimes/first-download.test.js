import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { de, en } from 'yup-locale-registry/rules/locales';
import { shows } from './support/alerts.js';
import { serve, visit } from './support/browser.js';
import { buildWithVite, filesOf, tableOf } from './support/pages.js';

const PAGE = 'first-download.md';

const MAIN = `
  import { createRoot } from 'react-dom/client';
  import { SignUp } from './form.jsx';

  const texts = { email: 'Email', password: 'Password', submit: 'Sign up' };
  const onSubmit = ({ email }) => (document.title = email);
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <SignUp language={navigator.language} texts={texts} onSubmit={onSubmit} />,
  );`;

// Texts that minifying leaves as they are.
const MARKS = { yup: 'is a required field', registry: 'unknown-placeholder', rules: 'Include a digit' };

const messagesIn = ({ locale: { inline } }) => [inline.string.email, inline.mixed.hasDigit];

async function build(t, name, main) {
  const { outDir } = await buildWithVite(name, { ...filesOf(PAGE), 'main.jsx': main });
  const address = await serve(t, outDir);
  return async function open(t, locale) {
    const { page, requests, faults } = await visit(t, address, { locale });
    await page.getByRole('button').waitFor();
    const fetched = () =>
      requests
        .splice(0)
        .filter((path) => path !== '/')
        .map((path) => readFileSync(join(outDir, path), 'utf8'));
    return { page, faults, fetched };
  };
}

const packsIn = (script) =>
  Array.from(script.matchAll(/language:["'`]([\w-]+)["'`],locale:\{/g), ([, language]) => language);

const contentsOf = (scripts) => [
  ...Object.keys(MARKS).filter((name) => scripts.join().includes(MARKS[name])),
  ...scripts.flatMap(packsIn),
];

async function submit(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button').click();
}

test('a form that loads its validation later, built by Vite', async (t) => {
  const open = await build(t, 'first-download', MAIN);

  await t.test('fetches nothing of it before the focus, and then one language', async (t) => {
    const { page, faults, fetched } = await open(t, 'de-AT');
    await page.waitForLoadState('networkidle');
    const first = fetched();
    assert.deepEqual(contentsOf(first), []);

    const hasPack = page.waitForResponse(async (response) => packsIn(await response.text()).length > 0);
    await page.getByLabel('Email').focus();
    await hasPack;
    await submit(page, 'ada', 'sunflower');
    await shows(page, messagesIn(de));
    const later = fetched();
    assert.deepEqual(contentsOf(later), ['yup', 'registry', 'rules', 'de']);

    await submit(page, 'ada@example.com', 'sunflower7');
    await page.waitForFunction('document.title === "ada@example.com"');
    assert.deepEqual([fetched(), faults], [[], []]);

    const isGerman = (script) => script.includes('Bitte');
    const sizes = [first, later.filter((script) => !isGerman(script)), later.filter(isGerman)].map(
      (scripts) => scripts.reduce((sum, script) => sum + gzipSync(script).length, 0),
    );
    t.diagnostic(`gzipped bytes: ${sizes.join(', ')}`);
    tableOf(PAGE, 'What the browser fetches').Gzipped.forEach((figure, row) => {
      const ratio = sizes[row] / (parseFloat(figure) * 1000);
      assert.ok(Math.abs(ratio - 1) < 0.15, `${PAGE} says ${figure} for ${sizes[row]} bytes`);
    });
  });

  await t.test('makes a submit wait for a slow download', async (t) => {
    const { page } = await open(t, 'de');
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/assets/*', (route) => released.then(() => route.continue()));
    await submit(page, 'ada', 'sunflower');
    await shows(page, ['', '']);
    release();
    await shows(page, messagesIn(de));
    assert.equal(await page.title(), '');
  });

  await t.test('submits nothing if the download fails', async (t) => {
    const { page } = await open(t, 'de');
    await page.route('**/assets/*', (route) => route.abort());
    await page.getByLabel('Email').fill('ada@example.com');
    await page.getByLabel('Password').fill('sunflower7');
    await page.waitForLoadState('networkidle');
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.keyboard.press('Enter')]);
    assert.match(error.message, /dynamically imported module/);
    assert.equal(await page.title(), '');
  });

  await t.test('gives English to a language with no pack', async (t) => {
    const { page, fetched } = await open(t, 'yo');
    await submit(page, 'ada', 'sunflower');
    await shows(page, messagesIn(en));
    assert.deepEqual(fetched().flatMap(packsIn), ['en']);
  });
});

test('one plain import brings the validation into the first download', async (t) => {
  const open = await build(t, 'first-download-plain', `import './validation.js'; ${MAIN}`);
  const { fetched } = await open(t, 'de');
  assert.deepEqual(contentsOf(fetched()), ['yup', 'registry', 'rules']);
});
