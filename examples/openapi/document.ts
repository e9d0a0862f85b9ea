import { convertSchema } from '@sodaru/yup-to-json-schema';
import type { Schema } from 'yup';
import type { LocaleRegistry, Rule } from 'yup-locale-registry';

interface JsonSchema {
  description?: string;
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema | JsonSchema[];
  prefixItems?: JsonSchema[];
}

function describe(schema: JsonSchema, path: string, rules: Rule[]): void {
  const messages = rules.filter((rule) => rule.path === path).map((rule) => `- ${rule.message}`);
  if (messages.length) schema.description = messages.join('\n');

  const below = (key: string): string => (path ? `${path}.${key}` : key);
  for (const [key, field] of Object.entries(schema.properties ?? {})) describe(field, below(key), rules);
  if (Array.isArray(schema.items)) {
    // The converter writes tuples for draft 7, and OpenAPI 3.1 is on draft 2020-12.
    schema.prefixItems = schema.items;
    delete schema.items;
    schema.prefixItems.forEach((item, index) => describe(item, `${path}[${index}]`, rules));
  } else if (schema.items) describe(schema.items, below('*'), rules);
}

export function openApiDocument(registry: LocaleRegistry, schema: Schema, language: string): object {
  // Titles come from `describe()`, which has the labels in the bound language.
  const Product = convertSchema(registry.bind(schema, { language })) as JsonSchema;
  describe(Product, '', registry.rules(schema, { language }));
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Product' } } };
  return {
    openapi: '3.1.0',
    info: { title: 'Shop', version: '1' },
    paths: {
      '/products': { post: { requestBody: { content }, responses: { 201: { description: 'Created' } } } },
    },
    components: { schemas: { Product } },
  };
}
