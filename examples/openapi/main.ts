// Writes an OpenAPI 3.1 document for each language, into the folder given or else a temporary one.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApiDocument } from './document.js';
import { product, registry } from './schema.js';

const folder = process.argv[2] ?? mkdtempSync(join(tmpdir(), 'openapi-'));
mkdirSync(folder, { recursive: true });

for (const language of ['en', 'de']) {
  const file = join(folder, `openapi.${language}.json`);
  writeFileSync(file, `${JSON.stringify(openApiDocument(registry, product, language), null, 2)}\n`);
  console.log(file);
}
