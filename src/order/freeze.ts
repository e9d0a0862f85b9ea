import { stepsOf } from '../yup/children.js';
import type { Config, Context } from '../yup/internals.js';
import { isRef, refsIn } from '../yup/refs.js';
import { preserve } from './snapshot.js';
import type { Visit } from './visit.js';

export type Thaw = () => [value: unknown, context: Context];

/** Gives a way to get a test's arguments later as they are now, whatever the form changes in place. */
export function freeze(step: Config, { value, context }: Visit): Thaw {
  const { parent, originalValue, options } = context;
  const params = stepsOf(step).flatMap((each) => Object.values(each.params ?? {}));
  const resolved = new Map(params.flatMap(refsIn).map((ref) => [ref, context.resolve(ref)]));
  const restore = preserve([value, parent, originalValue, params, resolved]);

  function resolve(item: unknown): unknown {
    if (!isRef(item)) return restore(item);
    if (resolved.has(item)) return restore(resolved.get(item));
    return item.getValue(restore(value), restore(parent), options.context);
  }
  return () => [
    restore(value),
    {
      ...context,
      parent: restore(parent),
      originalValue: restore(originalValue),
      options: { ...options, parent: restore(parent) },
      resolve,
    },
  ];
}
