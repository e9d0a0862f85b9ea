import { BASE, SITE } from '../marks.js';
import type { Place, Voice } from '../registry/failure.js';
import { ITEM, parsePath, type Segment } from '../registry/path.js';
import type { Next, Node, Panic, Run } from './internals.js';

/** One call of `bind`, and the way from the schema that it bound to here. */
export interface Anchor {
  binding: Voice;
  path: Segment[];
}

export type Order = (schema: Node, run: Run, panic: Panic, next: Next) => void;

/** Where a schema stands in the trees that were bound or sequenced around it. */
export interface Site {
  /** Outermost first. */
  anchors: Anchor[];
  /** Set by `sequence`. */
  order?: Order;
  /** The schema that holds this one, for the label of a sibling under `validateAt`. */
  holder?: Node;
  settled?: Settled;
}

interface Settled {
  voice: Voice;
  places: Place[];
}

export function siteOf(node: Node): Site | undefined {
  return (node.builder?.[BASE] ? node.builder : node)[SITE];
}

export function areRelated(one: Voice, other: Voice): boolean {
  return one.scope.chain.includes(other.scope) || other.scope.chain.includes(one.scope);
}

/** Of two related registries the scope speaks; otherwise the inner one does. The outermost pin holds for all. */
export function settle(site: Site): Settled {
  if (site.settled) return site.settled;
  let voice = site.anchors[0]?.binding as Voice;
  let heard: Anchor[] = [];
  for (const anchor of site.anchors) {
    const { binding } = anchor;
    const related = areRelated(voice, binding);
    heard = related ? [...heard, anchor] : [anchor];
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
  return (site.settled = { voice, places });
}

/**
 * Turns the places of a schema into those of one failure. yup's path for the schema supplies the indexes. It may
 * start above the bound schema (a part) or below it (`reach`), so the two are lined up from their ends.
 */
export function locate(places: Place[], schemaPath: string, errorPath: string): Place[] {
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
