import type { AnyYupSchema } from '../types/registry.js';
import { moveTo, requireSchema } from '../yup/adopt.js';
import { ownCopyOf } from '../yup/bind.js';
import { runInOrder } from '../yup/order.js';
import { siteOf } from '../yup/site.js';

/** The same schema, in which each field's tests run one at a time and stop at the field's first failure. */
export function sequence<Schema extends AnyYupSchema>(schema: Schema): Schema {
  const node = requireSchema(schema);
  const { anchors = [], holder } = siteOf(node) ?? {};
  return moveTo(ownCopyOf(node), { anchors, order: runInOrder, holder }) as unknown as Schema;
}
