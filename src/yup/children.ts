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

export function stepsOf(config: Config): Config[] {
  return config.test[STEPS]?.flatMap(stepsOf) ?? [config];
}
