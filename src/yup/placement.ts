import {
  BASE,
  PLACEMENT,
  type Binding,
  type BoundPath,
  type Placement,
  type RelativePath,
} from '../protocol.js';
import { ITEM, parsePath } from '../text/path.js';
import type { Schema } from './internals.js';

interface Effective {
  voice: Binding;
  places: RelativePath[];
}

export function placementOf(node: Schema): Placement | undefined {
  return (node.builder?.[BASE] ? node.builder : node)[PLACEMENT];
}

export function areRelated(one: Binding, other: Binding): boolean {
  return one.scope.chain.includes(other.scope) || other.scope.chain.includes(one.scope);
}

/** Of two related registries the scope speaks; otherwise the inner one does. The outermost pin holds for all. */
export function effectiveBinding(placement: Placement): Effective {
  if (placement.settled) return placement.settled as Effective;
  let voice = placement.anchors[0]?.binding as Binding;
  let heard: BoundPath[] = [];
  for (const boundPath of placement.anchors) {
    const { binding } = boundPath;
    const related = areRelated(voice, binding);
    heard = related ? [...heard, boundPath] : [boundPath];
    voice = {
      scope: related && voice.scope.chain.includes(binding.scope) ? voice.scope : binding.scope,
      pinned: voice.pinned || binding.pinned,
      override: binding.override ?? (related ? voice.override : undefined),
    };
  }
  const places = heard.map(({ binding, path }) => ({
    path,
    level: voice.scope.chain.indexOf(binding.scope),
  }));
  return (placement.settled = { voice, places });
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
