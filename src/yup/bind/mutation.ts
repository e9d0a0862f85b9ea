// `withMutation` is the one way in which yup writes to a schema, and `concat` goes through it.
import { PLACEMENT, type Placement } from '../../protocol.js';
import type { Schema } from '../internals.js';

/** On a clone, which shares nothing: what it was cloned from. Absent on a shallow copy. */
export const CLONED_FROM = /* @__PURE__ */ Symbol();

export type Copy = Schema & { [PLACEMENT]: Placement; [CLONED_FROM]?: Partial<Schema> };

/** yup leaves a schema that is joined to itself as it is. So does this, from inside `plain.concat(its own copy)`. */
function rejoin(clone: Copy, { spec, transforms = [] }: Partial<Schema>): Copy {
  clone.exclusiveTests = { ...clone.exclusiveTests };
  if (spec?.meta) clone.spec.meta = { ...spec.meta };
  // `concat` goes on to put the plain schema's transforms before these.
  return Object.defineProperty(clone, 'transforms', {
    get: () => transforms,
    set(joined: unknown[]) {
      const isTwice =
        joined.length === 2 * transforms.length && transforms.every((each, at) => each === joined[at]);
      Object.defineProperty(clone, 'transforms', { value: isTwice ? transforms : joined, writable: true });
    },
  });
}

/** A shallow copy shares its lists with the caller's schema, so it gets its own before anything changes them. */
function unshare(copy: Copy, base: Schema): void {
  const spec = { ...copy.spec };
  // Not from the clone: its `meta` is a deep copy, in which instances have lost their methods.
  if (spec.meta) spec.meta = { ...spec.meta };
  Object.assign(copy, base.clone.call(copy), { spec });
}

/** Readies a copy for being changed in place. Gives the result, where there is nothing left to change. */
export function beforeMutation(copy: Copy, base: Schema): Copy | undefined {
  if (copy._mutate) return undefined;
  const source = copy[CLONED_FROM];
  copy[CLONED_FROM] = {};
  if (!source) unshare(copy, base);
  // Only `concat` gives a clone those very tests, which it is about to add again.
  return source?.tests === copy.tests ? rejoin(copy, source) : undefined;
}
