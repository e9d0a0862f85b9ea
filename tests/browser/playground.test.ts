// Set CHROMIUM to the browser's path if it is not on PATH, and SCREENSHOT to a file to get the README's picture.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

let server, browser, address, page, requested, faults;

jest.setTimeout(120_000);

beforeAll(async () => {
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path');
  server = spawn(process.execPath, ['--import', 'tsx', 'examples/playground/serve.ts'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  address = `${await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) })}`.trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
});

beforeEach(async () => {
  [requested, faults] = [[], []];
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(10_000);
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(address);
  await alerts('“admin” is taken');
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const alerts = (text) => page.getByRole('alert').filter({ hasText: text }).waitFor();
const field = (label) => page.getByLabel(label, { exact: true });

async function editCatalogue(change) {
  await field('Catalogue').fill(change(await field('Catalogue').inputValue()));
}

test('every field has a label, and its error is tied to it and announced', async () => {
  await page.getByRole('button', { name: 'Add a row' }).click();
  await alerts('Quantity 3 must be filled in');
  const fields = await page.$$eval('form input', (inputs) =>
    inputs.map((input) => {
      const error = input.ownerDocument.getElementById(input.getAttribute('aria-describedby'));
      return {
        label: input.labels[0].textContent,
        role: error.role,
        matches: input.ariaInvalid === `${!!error.textContent}`,
      };
    }),
  );
  expect(fields.length).toBe(12);
  expect(fields.filter(({ label, role, matches }) => !label || role !== 'alert' || !matches)).toEqual([]);
});

test('a form that is put right passes', async () => {
  const values = {
    Username: 'ada',
    Email: 'ada@example.com',
    Password: 'Secret123',
    'Repeated password': 'Secret123',
    'Delivery date': '2999-01-01',
    Carrier: 'UPS',
    'Quantity 1': '1',
    'Product 2': 'TEA-02',
  };
  for (const [label, value] of Object.entries(values)) await field(label).fill(value);
  await page.getByRole('status').filter({ hasText: '✓' }).waitFor();
  expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
});

test('each pack loads when it is picked, in its own direction', async () => {
  const packsAsked = () => requested.filter((path) => path.startsWith('/locales/'));
  const tags = await page.$$eval('#language option', (options) => options.map(({ value }) => value));
  expect([tags.length, packsAsked()]).toEqual([65, []]);
  const rightToLeft = [];
  for (const tag of tags) {
    const { default: pack } = await import(`yup-locale-registry/locales/${tag}`);
    await field('Language').selectOption(tag);
    await page.locator(`form[lang="${tag}"]`).waitFor();
    await alerts(pack.locale.string.email.replace('${path}', tag === 'de' ? 'E-Mail' : 'Email'));
    if ((await page.getAttribute('form', 'dir')) === 'rtl') rightToLeft.push(tag);
  }
  expect([rightToLeft.sort(), packsAsked().length]).toEqual([['ar', 'fa', 'he', 'ur'], 64]);
});

test('the password checklist follows typing', async () => {
  expect(await page.locator('#checklist .met').allTextContents()).toEqual([
    'Password must have a capital letter',
  ]);
  await field('Password').fill('long enough 1');
  await alerts('Password must have a capital letter');
  expect(await page.locator('#checklist .met').allTextContents()).toEqual([
    'Password must have at least 8 characters',
    'Password must have a digit',
  ]);
});

test('an edit to the catalogue applies at once, and is audited', async () => {
  expect(await page.locator('#findings li').count()).toBe(0);
  await field('Language').selectOption('de');
  await editCatalogue((text) =>
    text.replace('"Versand"', '"Paketdienst"').replace('"deliverOn"', '"delivrOn"'),
  );
  await alerts('Paketdienst: Der Wert muss DHL, UPS oder FedEx sein');
  expect(await page.textContent('#findings')).toMatch(
    /missing-label.*unused-entry.*did you mean "deliverOn"/,
  );
  await field('Catalogue').evaluate((editor) => (editor.blur(), editor.scrollTo(0, 0)));
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
});

test('a broken catalogue shows its cause, and the last good one stays', async () => {
  await editCatalogue((text) => text.replace('"Email"', '"Post"'));
  for (const [text, cause] of [
    ['{ "en": ', /JSON/],
    ['{ "en": { "string": { "min": 5 } } }', 'string.min must be'],
    ['null', 'Expected an object'],
  ]) {
    await editCatalogue(() => text);
    await alerts(cause);
  }
  await field('Post').fill('');
  await alerts('Post must be filled in');
});

test('typed markup stays text', async () => {
  await field('Username').fill('admin<img src=x> ${path}');
  await alerts('“admin<img src=x> ${path}” is taken');
  await editCatalogue((text) => text.replace('"Email"', '"<b>Email</b>", "<i>x": "x"'));
  await alerts('<b>Email</b> must be');
  expect(await page.locator('main img, main b, main i').count()).toBe(0);
});
