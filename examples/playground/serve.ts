// Serves the playground on loopback. `PORT=0` takes any free port.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const TYPES: Record<string, string> = {
  '': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const { outputFiles } = buildSync({
  entryPoints: [here('main.ts')],
  bundle: true,
  format: 'esm',
  // Gives each pack that `loadPack` can import a chunk of its own.
  splitting: true,
  outdir: here('.'),
  write: false,
});

const files = new Map<string, string | Buffer>([
  ['/', readFileSync(here('index.html'))],
  ['/style.css', readFileSync(here('style.css'))],
  ['/catalogue.json', readFileSync(here('catalogue.json'))],
  ...outputFiles.map(({ path, text }) => [`/${basename(path)}`, text] as const),
]);

const server = createServer(({ url = '' }, response) => {
  const [path = ''] = url.split('?');
  if (!files.has(path)) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(files.get(path));
});

server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
