import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { on } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createTranslator } from 'next-intl';
import * as yup from 'yup';
import { de, en, pl } from 'yup-locale-registry/rules/locales';
import { shows } from './support/alerts.js';
import { visit } from './support/browser.js';
import { buildFolder, here } from './support/folders.js';
import { filesOf, readPage, tableOf } from './support/pages.js';

const PAGE = 'next.md';
const example = join(here, '../../examples/next');
const cwd = buildFolder('next');
const next = join(here, 'node_modules/next/dist/bin/next');

// The manual's last line on next-intl, which the example has no use for.
const INTL_ACTION = `
  import { getLocale, getTranslations } from 'next-intl/server';
  import { redirect } from 'next/navigation';
  import * as yup from 'yup';
  import { registryFor } from '../registry.js';

  async function check() {
    'use server';
    const registry = registryFor(await getLocale(), await getTranslations());
    const schema = registry.bind(yup.object({ password: yup.string().min(8) }));
    const { message } = await schema.validate({ password: 'short' }).catch((error) => error);
    redirect('/intl/action?' + new URLSearchParams({ message }));
  }

  export default async function Page({ searchParams }) {
    const { message } = await searchParams;
    return <form action={check}><p role="alert">{message}</p><button>Check</button></form>;
  }`;

/** Builds a copy of the example, which takes its dependencies from here, and gives its address. */
async function startExample(t) {
  for (const folder of ['app', 'i18n', 'messages'])
    cpSync(join(example, folder), join(cwd, folder), { recursive: true });
  mkdirSync(join(cwd, 'app/intl/action'));
  writeFileSync(join(cwd, 'app/intl/action/page.jsx'), INTL_ACTION);
  cpSync(join(example, 'next.config.js'), join(cwd, 'example.config.js'));
  writeFileSync(
    join(cwd, 'next.config.js'),
    `import config from './example.config.js';
    export default { ...config, turbopack: { ...config.turbopack, root: ${JSON.stringify(here)} } };`,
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

const expected = ({ locale }, form) => [
  locale.inline.string.email,
  locale.inline.string.min[form].replace('${min}', '8'),
];

const COLUMNS = Object.entries({ en: 'English', de: 'German' });

const file = (name, mimeType, size) => ({ name, mimeType, buffer: Buffer.alloc(size) });
const pdf = (size) => file('cv.pdf', 'application/pdf', size);

async function apply(page, cv) {
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('CV').setInputFiles(cv);
  await page.getByRole('button', { name: 'Apply' }).click();
}

test("the manual shows the example's own files", () => {
  const read = (name) => readFileSync(join(example, name), 'utf8');
  const files = Object.entries(filesOf(PAGE));
  assert.equal(files.length, 9);
  for (const [name, code] of files) assert.equal(code, read(name), name);
  for (const text of [read('messages/en.json'), /experimental: .* \}/.exec(read('next.config.js'))[0]])
    assert.ok(readPage(PAGE).includes(text), text);
});

test('a Next.js production build', async (t) => {
  const address = await startExample(t);

  async function open(t, path, locale, options) {
    const visited = await visit(t, address + path, { locale, ...options });
    // Until React has taken a form over, the browser posts it by itself.
    if (!options)
      await visited.page.waitForFunction(
        "[...document.forms].every((form) => Object.keys(form).some((key) => key.startsWith('__react')))",
      );
    return visited;
  }
  const NO_SCRIPTS = { javaScriptEnabled: false };

  await t.test('a server action', async (t) => {
    await t.test('answers visitors at the same time, each in their own language', async (t) => {
      const visits = await Promise.all(['de-AT', 'pl', 'ja'].map((locale) => open(t, '/', locale)));
      await Promise.all(visits.map(({ page }) => submit(page, 'ada', 'short')));
      const messages = [expected(de, 'other'), expected(pl, 'many'), expected(en, 'other')];
      await Promise.all(visits.map(({ page }, index) => shows(page, messages[index])));
      assert.deepEqual(
        visits.flatMap(({ faults }) => faults),
        [],
      );
    });

    await t.test("shows the manual's messages, without JavaScript too", async (t) => {
      for (const [locale, column] of COLUMNS) {
        const { page } = await open(t, '/', locale, NO_SCRIPTS);
        await submit(page, 'ada', 'sunflower');
        await shows(page, tableOf(PAGE, 'A server action')[column]);
      }
    });

    await t.test('accepts the form once it is corrected', async (t) => {
      const { page } = await open(t, '/', 'de');
      await submit(page, 'ada@example.com', '');
      await shows(page, ['', de.locale.inline.mixed.required]);
      await submit(page, 'ada@example.com', 'sunflower7');
      await page.getByText('Welcome, ada@example.com').waitFor();
    });

    await t.test('sends no pack to the browser', async (t) => {
      const hasPack = async (path) => {
        const { requests } = await open(t, path, 'de');
        const bodies = await Promise.all(requests.map(async (url) => (await fetch(address + url)).text()));
        return bodies.join().includes(de.locale.inline.mixed.required);
      };
      assert.deepEqual([await hasPack('/'), await hasPack('/conform')], [false, true]);
    });
  });

  await t.test('Conform', async (t) => {
    const table = tableOf(PAGE, 'Conform');
    const refused = [[], pdf(3_000_000), file('cv.doc', 'application/msword', 100)];

    for (const [place, options] of [['the browser'], ['the action', NO_SCRIPTS]]) {
      await t.test(`refuses a missing, a large and a wrong file in ${place}`, async (t) => {
        for (const [locale, column] of COLUMNS) {
          const { page, faults } = await open(t, '/conform', locale, options);
          for (const [row, cv] of refused.entries()) {
            await apply(page, cv);
            await shows(page, ['', table[column][row], '']);
          }
          assert.deepEqual(faults, []);
        }
      });

      await t.test(`takes a CV of 2 MB with the photo untouched, after an error in ${place}`, async (t) => {
        const { page } = await open(t, '/conform', 'en', options);
        await apply(page, []);
        await shows(page, ['', table.English[0], '']);
        await apply(page, pdf(2_000_000));
        await page.getByText('Thank you').waitFor();
      });
    }

    await t.test("stops a file that is over Next's own limit before it is sent", async (t) => {
      const { page, requests } = await open(t, '/conform', 'en');
      requests.length = 0;
      await apply(page, pdf(11_000_000));
      await shows(page, ['', table.English[1], '']);
      assert.ok(!requests.includes('/conform'));
    });
  });

  await t.test('next-intl', async (t) => {
    await t.test('words the errors, and words them again when the language changes', async (t) => {
      const table = tableOf(PAGE, 'next-intl');
      const { page, faults } = await open(t, '/intl', 'fr');
      const logged = [];
      page.on('console', (message) => logged.push(message.text()));
      await page.getByLabel('Email').fill('ada');
      await page.getByLabel('Password').fill('short');
      await page.getByRole('button', { name: 'Sign up' }).click();
      await shows(page, table.English);
      await page.getByRole('button', { name: 'Deutsch' }).click();
      await shows(page, table.German);

      await page.getByLabel('E-Mail').fill('ada@example.com');
      await page.getByLabel('Passwort').fill('sunflower');
      await page.getByRole('checkbox').check();
      await page.getByRole('button', { name: 'Registrieren' }).click();
      await page.waitForURL(`${address}/`);
      assert.deepEqual([...faults, ...logged.filter((text) => /MISSING|INVALID|FORMATTING/.test(text))], []);
    });

    await t.test('words the errors of a server action', async (t) => {
      const { page } = await open(t, '/intl/action', 'fr');
      await page.context().addCookies([{ name: 'locale', value: 'de', url: address }]);
      await page.getByRole('button').click();
      await shows(page, [tableOf(PAGE, 'next-intl').German[1]]);
    });

    await t.test('prints a date, and passes over a group of messages and an empty one', async () => {
      const { registryFor } = await import(pathToFileURL(join(cwd, 'app/intl/registry.js')));
      const validation = {
        labels: { rows: { '*': 'Zeile {position}' } },
        date: { min: 'Erst ab {min}' },
        array: { min: '' },
      };
      const onError = assert.ifError;
      const registry = registryFor(
        'de-AT',
        createTranslator({ locale: 'de-AT', messages: { validation }, onError }),
      );
      const schema = yup.object({
        day: yup.date().min('2030-01-31'),
        rows: yup.array().label('Zeilen').min(2),
      });
      await assert.rejects(
        registry.bind(schema).validate({ day: '2020-01-01', rows: [] }, { abortEarly: false }),
        {
          errors: ['Erst ab 31.01.2030', 'Zeilen: Die Liste muss mindestens 2 Einträge enthalten'],
        },
      );
    });
  });
});
