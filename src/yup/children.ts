import { PLACEMENT, STEPS, type Segment } from '../protocol.js';
import { ITEM } from '../text/path.js';
import type { Config, Schema } from './internals.js';

export function childrenOf(schema: Schema): [Segment, Schema][] {
  if (schema[PLACEMENT]?.shallow) return [];
  const { fields, innerType, spec } = schema;
  const children: [Segment, Schema][] = innerType
    ? [[ITEM, innerType]]
    : Array.isArray(spec.types)
      ? [...spec.types.entries()]
      : Object.entries(fields ?? {});
  // A field may be a ref.
  return children.filter(([, child]) => child?.spec);
}

/** A schema and all below it, each once. */
export function schemasIn(schema: Schema): Set<Schema> {
  // A set also visits what is added meanwhile.
  const found = new Set([schema]);
  for (const node of found) for (const [, child] of childrenOf(node)) found.add(child);
  return found;
}

export function stepsOf(config: Config): Config[] {
  return config.test[STEPS]?.flatMap(stepsOf) ?? [config];
}
