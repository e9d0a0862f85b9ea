// A remote check that runs only after the cheap rules pass, and once for a burst of typing.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, defineTest, sequence } from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';

const server = createServer((request, response) => {
  const name = new URL(request.url ?? '', 'http://localhost').searchParams.get('name');
  console.log(`  the server is asked about "${name}"`);
  response.end(JSON.stringify({ free: name !== 'admin' }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;

const isFree = defineTest({
  name: 'isFree',
  message: '${path} is taken',
  async test(name: string, _params, context) {
    try {
      const response = await fetch(`http://127.0.0.1:${port}/?${new URLSearchParams({ name })}`);
      return ((await response.json()) as { free: boolean }).free;
    } catch {
      // With a type of its own, this verdict is not remembered.
      return context.createError({ type: 'offline' });
    }
  },
});

const schema = createLocaleRegistry({ packs: [en] })
  .setLocale('en', {
    labels: { name: 'Name', email: 'Email' },
    mixed: { offline: '${path} could not be checked' },
  })
  .bind(
    sequence(
      yup.object({
        name: yup.string().required().min(3).test(debounce(isFree(), 100)),
        email: yup.string().required().email(),
      }),
    ),
  );

/** Validates after each keystroke, as a form does, and shows the result that arrives last. */
async function type(title: string, names: string[], email = 'ada@example.com'): Promise<void> {
  console.log(title);
  let shown = '';
  const runs = names.map((name) =>
    schema.validate({ name, email }, { abortEarly: false }).then(
      () => (shown = 'valid'),
      (error: yup.ValidationError) => (shown = error.errors.join(' | ')),
    ),
  );
  await Promise.all(runs);
  console.log(`  ${shown}`);
}

await type('Typing "ad"', ['a', 'ad']);
await type('Typing on to "admin"', ['adm', 'admi', 'admin']);
await type('Editing the email', ['admin'], 'ada@');
await type('Typing on to "admiral"', ['admi', 'admir', 'admira', 'admiral']);
server.close();
