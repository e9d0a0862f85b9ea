// A `lazy` or a `when` hands over a schema for every value, mostly the same one or a clone of it. Copying its
// children each time would cost more than validating them.
import { PLACEMENT, type Placement } from '../../protocol.js';
import { memoizeWeakly } from '../../util.js';
import type { Schema } from '../internals.js';
import { createPlacement, standsAt } from '../placement.js';
import { watchBelow } from './changes.js';
import type { Copier } from './copy.js';

// In a recursive schema the data decides how many placements there are, so only the outer ones keep their copies.
const MAX_BRANCHES = 3;

interface Copied {
  /** The schema as it was then. */
  source: Pick<Schema, 'fields' | typeof PLACEMENT> & { label?: string };
  isUnchangedBelow: () => boolean;
  copy: Schema;
}

/** By what a clone shares with its original: an object's list of keys, or an array's item. */
const copiedAt = /* @__PURE__ */ memoizeWeakly<Placement, WeakMap<object, Copied>>(() => new WeakMap());

function hasSameChildren(schema: Schema, { source, isUnchangedBelow }: Copied): boolean {
  return (
    isUnchangedBelow() &&
    schema[PLACEMENT] === source[PLACEMENT] &&
    schema.spec.label === source.label &&
    (schema._nodes ?? []).every((key) => schema.fields?.[key] === source.fields?.[key])
  );
}

/** As `copyInto`, for what a `lazy` or a `when` gave. */
export function copyBranch(schema: Schema, placement: Placement, { copyInto, copyTo }: Copier): Schema {
  if (!schema?.spec || standsAt(schema, placement)) return schema;
  const { branches = 0 } = placement;
  const shared = schema._nodes ?? schema.innerType;
  if (!shared || branches >= MAX_BRANCHES) return copyInto(schema, placement);

  const copied = copiedAt(placement);
  let earlier = copied.get(shared);
  if (!earlier || !hasSameChildren(schema, earlier)) {
    const source = { fields: { ...schema.fields }, label: schema.spec.label, [PLACEMENT]: schema[PLACEMENT] };
    const copy = copyInto(schema, createPlacement({ ...placement, branches: branches + 1 }));
    if (copy === schema) return schema;
    copied.set(shared, (earlier = { source, isUnchangedBelow: watchBelow(schema), copy }));
  }
  const { tests, spec, fields, innerType, _sortErrors, [PLACEMENT]: within } = earlier.copy;
  // The very same schema. Whatever else `withMutation` changes, it changes in lists that the copy shares.
  if (tests === schema.tests && spec === schema.spec) return earlier.copy;
  const copy = copyTo(schema, within as Placement);
  if (fields) [copy.fields, copy._sortErrors] = [fields, _sortErrors];
  if (innerType) copy.innerType = innerType;
  return copy;
}
