// A bound or sequenced schema is a shallow copy of the caller's, on a prototype derived from yup's. `clone` keeps
// the prototype, so whatever is derived from the copy stays bound, and nothing of yup's is written to.
import { BASE, PLACEMENT, type BoundPath, type Placement, type Segment } from '../../protocol.js';
import { ITEM } from '../../text/path.js';
import { check, mapValues, memoize, memoizeWeakly } from '../../util.js';
import type { Builder, Schema } from '../internals.js';
import { createPlacement, placementOf, standsAt } from '../placement.js';
import { copyBranch } from './copy-branch.js';
import { CLONED_FROM, type Copy } from './mutation.js';
import { derivePrototype } from './prototype.js';

const MAX_ANCHORS = 8;

/** A copy goes on copying, as it is derived from or takes a branch. It is handed these, so that imports run one way. */
const copier = { copyTo, copyChildren, copyInto, moveTo };
export type Copier = typeof copier;

const derivedFrom = /* @__PURE__ */ memoizeWeakly((base: Schema) => derivePrototype(base, copier));

/** The way down to a schema that is being copied. */
interface Trail {
  /** One that turns up again holds itself. */
  ancestors: Schema[];
  /** The outermost that has turned up again. All in its cycle stay listed, so that each is copied once. */
  cycleStart: number;
}

function isSchema(value: unknown): value is Schema {
  const { __isYupSchema__, asNestedTest } = Object(value);
  return !!(__isYupSchema__ && asNestedTest);
}

export function requireSchema(value: unknown): Schema {
  check(isSchema(value), 'Expected a yup 1.x schema');
  return value;
}

/** Copies one schema, and leaves its children as they are. */
function copyTo(schema: Schema, placement: Placement): Schema {
  const prototype: Schema = Object.getPrototypeOf(schema);
  const copy: Copy = Object.assign(Object.create(derivedFrom(prototype[BASE] ?? prototype)), schema);
  if (copy._mutate) copy._mutate = false;
  if (copy[CLONED_FROM]) copy[CLONED_FROM] = undefined;
  copy[PLACEMENT] = placement;
  return copy;
}

/** yup sorts an object's errors by a slow search for each path's rank, which is its distance from the first key. */
function rememberRanks(copy: Schema, firstKey?: string): void {
  const compare = copy._sortErrors;
  if (!compare) return;
  const rank = memoize((path?: string) => compare({ path }, { path: firstKey }));
  const byRank: Schema['_sortErrors'] = (one, other) => rank(one.path) - rank(other.path);
  copy._sortErrors = byRank;
}

function copyChildren(copy: Schema, replaced?: BoundPath[], trail?: Trail): Schema {
  const { anchors, order, branches } = copy[PLACEMENT] as Placement;
  const copyAt = (child: Schema, key: Segment): Schema => {
    const within = anchors.map(({ binding, path }) => ({ binding, path: [...path, key] }));
    return copyInto(
      child,
      createPlacement({ anchors: within, order, holder: copy, branches }),
      replaced,
      trail,
    );
  };
  const { fields, innerType, spec } = copy;
  // A custom type may keep a list or a map under this name.
  if (fields && !(Symbol.iterator in Object(fields))) {
    copy.fields = Object.setPrototypeOf(mapValues(fields, copyAt), Object.getPrototypeOf(fields));
    rememberRanks(copy, Object.keys(fields)[0]);
  }
  if (innerType) copy.innerType = copyAt(innerType, ITEM);
  if (Array.isArray(spec.types)) copy.spec = { ...spec, types: spec.types.map(copyAt) };
  return copy;
}

function copyLazy(lazy: Schema, built: Builder, around: Placement): Schema {
  const original = built[BASE] ?? built;
  const builder: Builder = function (this: Schema, value, options) {
    return copyBranch(original.call(this, value, options), placement, copier);
  };
  const placement = createPlacement({ ...around, owner: around.owner ?? builder });
  const copy = lazy.clone();
  copy.builder = Object.assign(builder, { [BASE]: original, [PLACEMENT]: placement });
  return copy;
}

/** Copies a tree to `placement`, in place of wherever its root stood. */
export function moveTo(
  schema: Schema,
  placement: Placement,
  trail: Trail = { ancestors: [], cycleStart: Infinity },
): Schema {
  if (schema.builder) return copyLazy(schema, schema.builder, placement);
  const { ancestors, cycleStart: outer } = trail;
  if (ancestors.includes(schema)) {
    trail.cycleStart = Math.min(outer, ancestors.indexOf(schema));
    return copyTo(schema, createPlacement({ ...placement, shallow: true }));
  }
  const depth = ancestors.push(schema) - 1;
  trail.cycleStart = Infinity;
  const copy = copyChildren(copyTo(schema, placement), schema[PLACEMENT]?.anchors, trail);
  if (trail.cycleStart >= depth) [ancestors.length, trail.cycleStart] = [depth, outer];
  else trail.cycleStart = Math.min(trail.cycleStart, outer);
  return copy;
}

/** Takes a schema into a tree. One that was bound on its own is a part, and keeps its anchors too. */
export function copyInto(
  schema: Schema,
  placement: Placement,
  replaced: BoundPath[] = [],
  trail?: Trail,
): Schema {
  if (!isSchema(schema) || standsAt(schema, placement)) return schema;
  const old = placementOf(schema);
  if (!old) return moveTo(schema, placement, trail);
  const inherited = [...replaced, ...placement.anchors].map(({ binding }) => binding);
  const kept = old.anchors.filter(({ binding, path }) => !path.length || !inherited.includes(binding));
  const anchors = [...placement.anchors, ...kept];
  // A recursive bound schema is a part of itself at every level. The outermost and the nearest are what count.
  anchors.splice(1, anchors.length - MAX_ANCHORS);
  return moveTo(
    schema,
    createPlacement({ ...placement, anchors, order: placement.order ?? old.order }),
    trail,
  );
}
