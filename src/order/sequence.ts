import type { AnyYupSchema } from '../types/registry.js';
import { requireSchema } from '../yup/bind/copy.js';
import { orderSchema } from '../yup/order/run-in-order.js';

/** The same schema, in which each field's tests run one at a time and stop at the field's first failure. */
export function sequence<Given extends AnyYupSchema>(schema: Given): Given {
  return orderSchema(requireSchema(schema)) as unknown as Given;
}
