import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convertSchema } from '@sodaru/yup-to-json-schema';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';
import { product } from '../../examples/openapi/schema';
import { printedBy } from '../support/docs';
import { throughJson } from '../support/validate';

const schemas = {};

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'openapi-'));
  await printedBy('--import', 'tsx', 'examples/openapi/main.ts', folder);
  for (const language of ['en', 'de']) {
    const document = JSON.parse(readFileSync(join(folder, `openapi.${language}.json`), 'utf8'));
    expect(document.openapi).toBe('3.1.0');
    schemas[language] = document.components.schemas.Product;
  }
  rmSync(folder, { recursive: true });
}, 30_000);

test('titles and descriptions are in each language', () => {
  expect(schemas.en.properties.stock).toMatchObject({
    title: 'Stock',
    description: '- Stock must be a whole number\n- Stock must be at least 0\n- Stock must be at most 999',
  });
  expect(schemas.de).toMatchObject({
    title: 'Produkt',
    properties: {
      tags: {
        items: {
          title: 'Schlagwort',
          description: expect.stringContaining('Schlagwort: Dies ist ein Pflichtfeld'),
        },
      },
      size: {
        prefixItems: [{ title: 'Breite' }, { title: 'Höhe', description: expect.stringContaining('Höhe: ') }],
      },
    },
  });
});

describe.each(['en', 'de'])('%s', (language) => {
  test("has the plain schema's constraints", () => {
    const constraints = (schema) =>
      JSON.parse(JSON.stringify(schema).replaceAll('"prefixItems"', '"items"'), (key, value) =>
        key === 'title' || key === 'description' ? undefined : value,
      );
    expect(constraints(schemas[language])).toEqual(constraints(throughJson(convertSchema(product))));
  });

  const base = { sku: 'AB1234', name: 'Tea', price: 1 };
  test.each([
    ['sku', ['XY0000'], [undefined, null, 5, 'AB123', 'AB12345', 'ab1234']],
    ['name', ['ab', 'x'.repeat(40)], ['', 'a', 'x'.repeat(41), 'test']],
    ['status', [undefined, 'live'], ['sold', null]],
    ['contact', [null, 'a@example.com'], ['a', 5]],
    ['page', ['https://example.com/a'], ['not a page']],
    ['price', [0.01, 99999.99], [0, 100000, '1']],
    ['stock', [0, 999], [-1, 1000, 1.5]],
    ['tags', [['a'], ['a', 'b', 'c']], [[], [''], [1], ['a', 'b', 'c', 'd']]],
    ['size', [[1, 2]], [[1], [1, 2, 3], [1, 0], ['1', 2]]],
  ])('ajv and yup agree on %s', (field, accepted, refused) => {
    const validate = addFormats(new Ajv({ allowUnionTypes: true })).compile(schemas[language]);
    const verdicts = (value) => {
      const sample = throughJson({ ...base, [field]: value });
      return [value, validate(sample), product.isValidSync(sample, { strict: true })];
    };
    expect(accepted.map(verdicts)).toEqual(accepted.map((value) => [value, true, true]));
    expect(refused.map(verdicts)).toEqual(refused.map((value) => [value, false, false]));
  });
});
