import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { shows } from './support/alerts.js';
import { visit } from './support/browser.js';
import { buildWithVite, filesOf, tableOf } from './support/pages.js';

const PAGE = 'one-schema.md';
const files = filesOf(PAGE);
const table = tableOf(PAGE, 'One schema for the form and the server');

const MAIN = `
  import { createRoot } from 'react-dom/client';
  import { SignUp } from './form.jsx';

  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <SignUp
      language={location.hash.slice(1)}
      texts={{ name: 'Name', submit: 'Sign up' }}
      onDone={() => (document.title = 'done')}
    />,
  );`;

const { source, outDir } = await buildWithVite('one-schema', { ...files, 'main.jsx': MAIN });
const load = (file) => import(pathToFileURL(join(source, file)));
const handlers = await load('server.js');

const post = ({ POST }, name, language = 'en') =>
  POST(
    new Request('http://localhost/api/users', {
      method: 'POST',
      headers: { 'accept-language': language },
      body: JSON.stringify({ name }),
    }),
  );

async function answer(request) {
  const { method, headers, url } = request;
  if (url.startsWith('/api/users')) {
    const body = method === 'POST' ? await text(request) : undefined;
    return handlers[method](new Request(`http://localhost${url}`, { method, headers, body }));
  }
  const [type, body] =
    url === '/main.js'
      ? ['text/javascript', readFileSync(join(outDir, url))]
      : ['text/html', '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>'];
  return new Response(body, { headers: { 'content-type': type } });
}

/** The browser's own language is French, so that only the form can ask for another. */
async function open(t, language) {
  const server = createServer(async (request, response) => {
    const reply = await answer(request);
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const { page } = await visit(t, `http://127.0.0.1:${server.address().port}/#${language}`, { locale: 'fr' });
  return { page, input: page.getByLabel('Name'), button: page.getByRole('button') };
}

for (const [language, column] of Object.entries({ en: 'English', de: 'German' })) {
  test(`the form and the server give the same messages in ${column}`, async (t) => {
    const { page, input } = await open(t, language);
    for (const [row, name] of table['The person types'].entries()) {
      await input.fill(name);
      await shows(page, [table[column][row]]);
      const response = await post(handlers, name, language);
      assert.deepEqual([response.status, await response.json()], [422, { name: table[column][row] }]);
    }
  });
}

test('the form looks a name up once, when typing pauses', async (t) => {
  const { page, input } = await open(t, 'en');
  const asked = [];
  page.on('request', (request) => asked.push(...new URL(request.url()).searchParams.getAll('name')));
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await input.pressSequentially('admin');
  await page.clock.resume();
  await shows(page, [table.English.at(-1)]);
  assert.deepEqual(asked, ['admin']);
});

test("a name that is taken just before the submit gets the server's message", async (t) => {
  const { page, input, button } = await open(t, 'de');
  await Promise.all([page.waitForResponse(/name=grace/), input.fill('grace')]);
  assert.equal((await post(handlers, 'grace')).status, 201);
  const [response] = await Promise.all([page.waitForResponse('**/api/users'), button.click()]);
  assert.equal(response.status(), 422);
  await shows(page, [table.German.at(-1)]);

  await input.fill('grace2');
  await button.click();
  await page.waitForFunction('document.title === "done"');
});

test('the server still refuses a name that the form could not look up', async (t) => {
  const { page, input, button } = await open(t, 'en');
  await page.route(/\?name=/, (route) => route.abort());
  await input.fill('admin');
  const [response] = await Promise.all([page.waitForResponse('**/api/users'), button.click()]);
  assert.equal(response.status(), 422);
  await shows(page, [table.English.at(-1)]);
});

test('two visitors at once both sign up, but only with `debounce: false`', async () => {
  const statuses = async (server) =>
    (await Promise.all([post(server, 'alan'), post(server, 'edsger')])).map(({ status }) => status);
  assert.deepEqual(await statuses(handlers), [201, 201]);

  writeFileSync(join(source, 'debounced.js'), files['server.js'].replace(', debounce: false', ''));
  assert.deepEqual(await statuses(await load('debounced.js')), [422, 201]);
});
