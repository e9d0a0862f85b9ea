import { reach, type AnySchema } from 'yup';
import { PLACEMENT } from '../../protocol.js';
import { MAX_DEPTH } from '../../text/message.js';
import type { Schema } from '../internals.js';

/** The `.label()` of the schema at `path` inside `schema`, if there is one. */
export function labelAt(schema: Schema | undefined, path: string, value?: unknown): string | undefined {
  try {
    return (reach(schema as unknown as AnySchema, path, value) as AnySchema).spec.label;
  } catch {
    return undefined;
  }
}

/** The `.label()` of each schema around a copy, nearest first, if any has one. */
export function outerLabelsOf(schema: Schema): unknown[] | undefined {
  let labels: unknown[] | undefined;
  let holder = schema[PLACEMENT]?.holder as Schema | undefined;
  for (let level = 0; holder && level < MAX_DEPTH; level++) {
    if (holder.spec.label) (labels ??= [])[level] = holder.spec.label;
    holder = holder[PLACEMENT]?.holder as Schema | undefined;
  }
  return labels;
}
