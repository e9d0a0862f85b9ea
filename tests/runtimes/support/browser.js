// Set CHROMIUM to the browser's path if it is not on PATH.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { chromiumPath } from '../../support/chromium.js';

const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-quic'] });
after(() => browser.close());

/** Opens a page for one test, and lists what it requests, warns of and throws. */
export async function visit(t, address, options) {
  const page = await browser.newPage(options);
  t.after(() => page.close());
  const [requests, warnings, faults] = [[], [], []];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(address);
  assert.deepEqual(faults, []);
  return { page, requests, warnings, faults };
}

const PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';

/** Serves a bundler's output for one test, under a page that runs its `main.js`. */
export async function serve(t, folder) {
  const server = createServer(({ url }, response) => {
    const send = (status, type, body) => response.writeHead(status, { 'content-type': type }).end(body);
    const file = join(folder, new URL(url, 'http://localhost').pathname);
    if (url === '/') send(200, 'text/html', `${PAGE}<script type="module" src="/main.js"></script>`);
    else if (file.endsWith('.js') && existsSync(file)) send(200, 'text/javascript', readFileSync(file));
    else send(404, 'text/plain');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
