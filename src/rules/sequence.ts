import type { AnyYupSchema } from '../types/registry.js';
import { ownCopyOf } from '../yup/bind/bind.js';
import { moveTo, requireSchema } from '../yup/bind/copy.js';
import { runInOrder } from '../yup/bind/run-in-order.js';
import { placementOf } from '../yup/placement.js';

/** The same schema, in which each field's tests run one at a time and stop at the field's first failure. */
export function sequence<Given extends AnyYupSchema>(schema: Given): Given {
  const node = requireSchema(schema);
  const { anchors = [], holder } = placementOf(node) ?? {};
  return moveTo(ownCopyOf(node), { anchors, order: runInOrder, holder }) as unknown as Given;
}
