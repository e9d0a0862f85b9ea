import {
  BASE,
  PLACEMENT,
  type Binding,
  type BoundPath,
  type Placement,
  type PlacementIn1_0,
  type RelativePath,
} from '../protocol.js';
import { ITEM, parsePath } from '../text/path.js';
import { memoizeWeakly } from '../util.js';
import type { Schema } from './internals.js';

interface EffectiveBinding {
  binding: Binding;
  places: RelativePath[];
}

/** Sealed, so that Vue makes no proxy of it, or of the registries behind it. */
export function createPlacement({ anchors, order, holder, owner, branches, shallow }: Placement): Placement {
  return Object.seal<Placement & PlacementIn1_0>({
    anchors,
    order,
    holder,
    owner,
    branches,
    shallow,
    settled: undefined,
  });
}

export function placementOf(node: Schema): Placement | undefined {
  return (node.builder?.[BASE] ? node.builder : node)[PLACEMENT];
}

export function standsAt(schema: Schema, { anchors, order }: Placement): boolean {
  const placement = schema[PLACEMENT];
  return placement?.anchors === anchors && placement.order === order;
}

export function areRelated(one: Binding, other: Binding): boolean {
  return one.scope.chain.includes(other.scope) || other.scope.chain.includes(one.scope);
}

/** Of two related registries the scope answers; otherwise the inner one does. The outermost pin holds for all. */
export const effectiveBinding = /* @__PURE__ */ memoizeWeakly(({ anchors }: Placement): EffectiveBinding => {
  let outer = anchors[0]?.binding as Binding;
  let related: BoundPath[] = [];
  for (const anchor of anchors) {
    const { binding } = anchor;
    const isRelated = areRelated(outer, binding);
    related = isRelated ? [...related, anchor] : [anchor];
    outer = {
      scope: isRelated && outer.scope.chain.includes(binding.scope) ? outer.scope : binding.scope,
      pinned: outer.pinned || binding.pinned,
      override: binding.override ?? (isRelated ? outer.override : undefined),
      style: outer.style ?? binding.style,
      prefix: related[0]?.binding.prefix,
    };
  }
  const places = related.map(({ binding: { scope, prefix }, path }) => ({
    path: prefix ? [...prefix, ...path] : path,
    level: outer.scope.chain.indexOf(scope),
  }));
  return { binding: outer, places };
});

/** For a schema that is known to be bound. */
export function bindingOf(schema: Schema): EffectiveBinding {
  return effectiveBinding(placementOf(schema) as Placement);
}

export function isBound(schema: Schema): boolean {
  return !!placementOf(schema)?.anchors.length;
}

/**
 * Turns the places of a schema into those of one failure. yup's path for the schema supplies the indexes. It may
 * start above the bound schema (a part) or below it (`reach`), so the two are lined up from their ends.
 */
export function locate(places: RelativePath[], schemaPath: string, errorPath: string): RelativePath[] {
  if (schemaPath === errorPath && !places.some(({ path }) => path.includes(ITEM))) return places;
  const actual = parsePath(schemaPath);
  const target = schemaPath === errorPath ? actual : parsePath(errorPath);
  let shared = 0;
  while (shared < actual.length && actual[shared] === target[shared]) shared++;

  return places.map(({ path, level }) => {
    const filled = [...path];
    let outside = actual.length;
    for (let at = path.length; at-- && outside;) {
      if (path[at] !== ITEM) outside--;
      else if (typeof actual[outside - 1] === 'number') filled[at] = actual[--outside] as number;
    }
    const kept = filled.slice(0, filled.length - actual.length + shared);
    return { path: shared < outside ? target : [...kept, ...target.slice(shared)], level };
  });
}
