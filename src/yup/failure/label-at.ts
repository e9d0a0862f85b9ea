import { reach, type AnySchema } from 'yup';
import type { Schema } from '../internals.js';

/** The `.label()` of the schema at `path` inside `schema`, if there is one. */
export function labelAt(schema: Schema | undefined, path: string, value?: unknown): string | undefined {
  try {
    return (reach(schema as unknown as AnySchema, path, value) as AnySchema).spec.label;
  } catch {
    return undefined;
  }
}
