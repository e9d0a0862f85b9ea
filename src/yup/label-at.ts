import { reach, type Schema } from 'yup';
import type { Node } from './internals.js';

/** The `.label()` of the schema at `path` inside `schema`, if there is one. */
export function labelAt(schema: Node | undefined, path: string, value?: unknown): string | undefined {
  try {
    return (reach(schema as unknown as Schema, path, value) as Schema).spec.label;
  } catch {
    return undefined;
  }
}
