// Set CHROMIUM to the browser's path if it is not on PATH, and SCREENSHOT to a file to get the README's picture.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { languages, loadPack } from 'yup-locale-registry/load';
import { chromiumPath } from '../support/chromium.js';

let server, browser, address, page, requested, faults;

jest.setTimeout(120_000);

beforeAll(async () => {
  const executablePath = chromiumPath();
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

async function open(options = {}) {
  page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US', ...options });
  // The form starts with dates that count from today.
  await page.clock.setFixedTime('2027-03-01T12:00:00Z');
  page.setDefaultTimeout(10_000);
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'warning' && faults.push(message.text()));
  await page.goto(address);
  await alerts('“admin” is taken');
}

beforeEach(async () => {
  [requested, faults] = [[], []];
  await open();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const alerts = (text) => page.getByRole('alert').filter({ hasText: text }).first().waitFor();
const field = (label) => page.getByLabel(label, { exact: true });
const link = (name) => page.getByRole('link', { name, exact: true });
const focusedId = () => page.locator(':focus').getAttribute('id');
const packsAsked = () => requested.flatMap((path) => path.match(/^\/(?!chunk)(.+)-\w{8}\.js$/)?.[1] ?? []);

/** Each error as the text under its input, and the text of the summary's link to that input. */
const messages = () =>
  page.$$eval('#summary a', (links) =>
    links.map((each) => [
      each.ownerDocument.getElementById(`${each.getAttribute('href').slice(1)}-error`).textContent,
      each.textContent,
    ]),
  );

const upload = (name, mimeType, size) =>
  page.locator('#artwork').setInputFiles({ name, mimeType, buffer: Buffer.alloc(size) });

async function putRightAllButTheTerms() {
  const values = {
    Username: 'ada',
    Email: 'ada@example.com',
    Password: 'Secret123',
    'Repeated password': 'Secret123',
    'Latest delivery': '2999-01-01',
    Price: '19.99',
    'Quantity 1': '1',
    'Product 2': 'TEA-02',
  };
  for (const [label, value] of Object.entries(values)) await field(label).fill(value);
  await field('Shipping').selectOption({ label: 'Express' });
  for (const day of ['Monday', 'Friday']) await field(day).check();
  await upload('logo.png', 'image/png', 10);
}

async function editCatalogue(change) {
  await field('Catalogue').fill(change(await field('Catalogue').inputValue()));
}

test('every field has a label, and its error is tied to it and announced', async () => {
  await page.getByRole('button', { name: 'Add a row' }).click();
  await link('Quantity 3 is required').waitFor();
  expect(await focusedId()).toBe('rows[2].sku');
  const fields = await page.$$eval('form input, form select', (inputs) =>
    inputs.map((input) => {
      const error = input.ownerDocument.getElementById(input.getAttribute('aria-describedby'));
      return {
        label: input.labels[0].textContent,
        role: error.role,
        matches: input.ariaInvalid === `${!!error.textContent}`,
      };
    }),
  );
  expect(fields.length).toBe(19);
  expect(fields.filter(({ label, role, matches }) => !label || role !== 'alert' || !matches)).toEqual([]);
});

test('each error is inline under its input, and in full in the summary', async () => {
  expect(await page.textContent('#verdict')).toBe('12 errors to correct');
  expect(await messages()).toEqual([
    ['The name “admin” is taken', 'Username “admin” is taken'],
    ['Enter a valid email address', 'Email must be a valid email address'],
    ['Enter at least 8 characters', 'Password must have at least 8 characters'],
    ['Enter the same value as in the “Password” field', 'Repeated password must match Password'],
    ['Choose Mar 15, 2027 or later', 'Latest delivery must be Mar 15, 2027 or later'],
    ['Choose Standard, Express, or Pickup', 'Shipping must be Standard, Express, or Pickup'],
    ['Enter €2,500.00 or less', 'Price must be at most €2,500.00'],
    ['Choose at least 2 options', 'Choose at least 2 options for Delivery days'],
    ['Choose a file', 'Artwork needs a file'],
    ['Enter 10,000 or less', 'Quantity 1 must be at most 10,000'],
    ['This field is required', 'Product 2 is required'],
    ['Select this option to continue', 'Agreement to the terms must be selected'],
  ]);
});

test('checking leads to the summary, and each of its links to a field, by keyboard', async () => {
  await field('Email').press('Enter');
  await page.locator('#summary:focus').waitFor();
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Username “admin” is taken');
  const reached = [];
  for (const each of await page.getByRole('link').all()) {
    await each.press('Enter');
    reached.push(await focusedId());
  }
  expect(reached).toEqual(
    await page.$$eval('[id][aria-invalid=true]', (inputs) => inputs.map(({ id }) => id)),
  );
  expect(reached.length).toBe(12);
});

test('the choices and the price follow the language, and the choice made stays', async () => {
  await field('Language').selectOption('de');
  await alerts('Bitte Standard, Express oder Abholung wählen');
  await link('Preis: Der Wert darf höchstens 2.500,00 € sein').waitFor();
  expect(await page.locator('#shipping option').allTextContents()).toEqual([
    '',
    'Standard',
    'Express',
    'Abholung',
  ]);
  await field('Versand').selectOption({ label: 'Abholung' });
  await field('Language').selectOption('en');
  await field('Shipping').waitFor();
  expect(await page.textContent('#shipping :checked')).toBe('Pickup');
});

test.each(['America/Sao_Paulo', 'Asia/Tokyo'])(
  'in %s, the day that a message names passes',
  async (timezoneId) => {
    await page.close();
    await open({ timezoneId });
    await field('Earliest delivery').fill('2027-06-10');
    await field('Latest delivery').fill('2027-06-09');
    await alerts('Choose Jun 10, 2027 or later');
    await field('Latest delivery').fill('2027-06-10');
    await page.locator('#latest[aria-invalid=false]').waitFor();
  },
);

test('an empty first date is asked for by name', async () => {
  await field('Earliest delivery').fill('');
  await alerts('Fill in the “Earliest delivery” field first');
  await link('Earliest delivery is required').waitFor();
});

test('a form that is put right passes', async () => {
  await putRightAllButTheTerms();
  await page.getByRole('status').filter({ hasText: 'terms must be selected' }).waitFor();
  expect(await page.getByRole('link').allTextContents()).toEqual(['Agreement to the terms must be selected']);
  await field('Agreement to the terms').check();
  await page.getByRole('status').filter({ hasText: '✓' }).waitFor();
  expect(await page.locator('[aria-invalid=true], #summary a').count()).toBe(0);
});

test('each pack loads when it is picked, in its own direction', async () => {
  const tags = await page.$$eval('#language option', (options) => options.map(({ value }) => value));
  expect([tags.toSorted(), packsAsked()]).toEqual([languages.toSorted(), ['en']]);
  const rightToLeft = [];
  for (const tag of tags) {
    const { locale } = await loadPack(tag);
    const askedBefore = packsAsked().length;
    await field('Language').selectOption(tag);
    await page.locator(`form[lang="${tag}"]`).waitFor();
    await alerts(locale.inline.string.email);
    await link(locale.string.email.replace('${path}', tag === 'de' ? 'E-Mail' : 'Email')).waitFor();
    expect(packsAsked().slice(askedBefore)).toEqual(tag === 'en' ? [] : [tag]);
    if (await page.locator('main:has(form[dir=rtl]) #summary[dir=rtl]').count()) rightToLeft.push(tag);
  }
  expect(rightToLeft.sort()).toEqual(['ar', 'fa', 'he', 'ur']);
});

test('a pack that does not arrive is reported, and the language stays', async () => {
  await page.route('**/fr-*.js', (route) => route.abort());
  await field('Language').selectOption('fr');
  await alerts('The fr pack could not be loaded');
  expect([await field('Language').inputValue(), await page.getAttribute('form', 'lang')]).toEqual([
    'en',
    'en',
  ]);
});

test.each(['de', 'ar'])('in %s, a narrow screen needs no sideways scrolling', async (tag) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await field('Language').selectOption(tag);
  await alerts((await loadPack(tag)).locale.inline.string.email);
  expect(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth)).toBe(0);
});

test('the password checklist follows typing', async () => {
  expect(await page.locator('#checklist .met').allTextContents()).toEqual(['Include a capital letter']);
  await field('Password').fill('long enough 1');
  await alerts('Include a capital letter');
  expect(await page.locator('#checklist .met').allTextContents()).toEqual([
    'Enter at least 8 characters',
    'Include a digit',
  ]);
});

test('an upload is refused for its type or its size, in the language in use', async () => {
  await upload('logo.zip', 'application/zip', 10);
  await alerts('Choose an image or a file of type PDF');
  await upload('logo.pdf', 'application/pdf', 2_500_001);
  await alerts('Choose a file of at most 2.5 MB');
  await field('Language').selectOption('fr');
  await alerts(/2,5\sMo/);
  await upload('logo.pdf', 'application/pdf', 2_500_000);
  await page.locator('#artwork[aria-invalid=false]').waitFor();
});

test('a product that is ordered twice is pointed out in its row', async () => {
  await field('Product 2').fill('TEA-01');
  await link('Product 2 is already in the list').waitFor();
});

test('an edit to the catalogue applies at once, and is audited', async () => {
  expect(await page.locator('#findings li').count()).toBe(0);
  await field('Language').selectOption('de');
  await editCatalogue((text) =>
    text
      .replace('"Versand"', '"Zustellung"')
      .replace('"Abholung"', '"Filiale"')
      .replace('"earliest"', '"earlist"'),
  );
  await link('Zustellung: Der Wert muss Standard, Express oder Filiale sein').waitFor();
  expect(await page.textContent('#findings')).toMatch(/missing-label.*unused-entry.*did you mean "earliest"/);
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
  await link('Post is required').waitFor();
});

test('typed markup stays text', async () => {
  await field('Username').fill('admin<img src=x> ${path}');
  await alerts('“admin<img src=x> ${path}” is taken');
  await editCatalogue((text) => text.replace('"Email"', '"<b>Email</b>", "<i>x": "x"'));
  await link('<b>Email</b> must be a valid email address').waitFor();
  expect(await page.locator('main img, main b, main i').count()).toBe(0);
});
