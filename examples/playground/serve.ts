// Serves the playground on loopback. `PORT=0` takes any free port.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const TYPES: Record<string, string> = {
  '': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const packs = readdirSync(here('../../dist/locales')).filter(
  (name) => name.endsWith('.js') && name !== 'index.js',
);
const { outputFiles } = buildSync({
  entryPoints: [here('main.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});

const files = new Map<string, string | Buffer | undefined>([
  ['/', readFileSync(here('index.html'))],
  ['/style.css', readFileSync(here('style.css'))],
  ['/catalogue.json', readFileSync(here('catalogue.json'))],
  ['/main.js', outputFiles[0]?.text],
  ['/languages.json', JSON.stringify(packs.map((name) => name.replace('.js', '')))],
  ...packs.map((name) => [`/locales/${name}`, readFileSync(here(`../../dist/locales/${name}`))] as const),
]);

const server = createServer(({ url = '' }, response) => {
  const [path = ''] = url.split('?');
  if (!files.has(path)) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(files.get(path));
});

server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
