import type { ValidationError } from 'yup';
import type { Node, Test } from './internals.js';

/** What differs between copies and versions of yup. A schema may come from any of them. */
export interface YupCopy {
  ValidationError: typeof ValidationError;
  /** Old yups settle even a synchronous test on a later microtask, which decides the order of errors. */
  defers: boolean;
  /** Its default `notType` messages: functions, and so its own. */
  typeErrors: unknown[];
}

type SchemaClass = new (options: unknown) => Node;

const copies = new WeakMap<object, YupCopy>();

function probe(schema: Node): YupCopy {
  let base: object = schema;
  while (!Object.hasOwn(base, '__isYupSchema__')) base = Object.getPrototypeOf(base);
  const blank = new (base.constructor as SchemaClass)({ type: 'mixed', check: () => false });
  const samples = schema.type === 'tuple' ? [blank, new (schema.constructor as SchemaClass)([])] : [blank];
  const copy = {
    defers: true,
    typeErrors: samples.map((sample) => sample.internalTests.typeError?.OPTIONS?.message),
  } as YupCopy;

  const passed = (): boolean => (copy.defers = false);
  (blank.internalTests.nullable as Test)(
    { value: 0, originalValue: 0, options: {}, schema: blank },
    passed,
    passed,
  );
  const { defers } = copy;
  try {
    blank.typeError('-').validateSync(0, { disableStackTrace: false });
  } catch (error) {
    copy.ValidationError = (error as Error).constructor as typeof ValidationError;
  }
  return { ...copy, defers };
}

export function copyOf(schema: Node): YupCopy {
  const prototype = Object.getPrototypeOf(schema);
  let copy = copies.get(prototype);
  if (!copy) copies.set(prototype, (copy = probe(schema)));
  return copy;
}
