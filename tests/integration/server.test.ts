import { once } from 'node:events';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { recipe } from '../support/docs';

const REQUESTS = 1000;

test('1,000 requests at once each get their own language from one schema', async () => {
  const registry = createLocaleRegistry();
  for (const tag of ['en', 'de', 'fr', 'zh-TW'])
    registry.setLocale(tag, { mixed: { free: `${tag} \${value}` } });

  // Nobody is answered until all are inside the test, and then the last to come is the first to go.
  const waiting = [];
  const free = () =>
    new Promise((resolve) => {
      if (waiting.unshift(resolve) === REQUESTS) for (const release of waiting) release(false);
    });
  const server = recipe('A server', {}, 'docs/start.md').serve(
    registry,
    yup.object({ name: yup.string().test('free', free) }),
  );
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: REQUESTS }), 'listening');

  const headers = [
    ['de-CH,de;q=0.9', 'de'],
    ['ja, fr;q=0.8, de;q=0.2', 'fr'],
    ['zh-HK', 'zh-TW'],
    ['*', 'en'],
    [';;', 'en'],
  ];
  const cases = Array.from({ length: REQUESTS }, (_, name) => [name, ...headers[name % headers.length]]);
  try {
    const answers = await Promise.all(
      cases.map(async ([name, header]) => {
        const options = {
          method: 'POST',
          headers: { 'accept-language': header },
          body: JSON.stringify({ name }),
        };
        return (await (await fetch(`http://127.0.0.1:${server.address().port}`, options)).json()).name;
      }),
    );
    expect(answers).toEqual(cases.map(([name, , language]) => `${language} ${name}`));
  } finally {
    server.close().closeAllConnections();
  }
}, 60_000);
