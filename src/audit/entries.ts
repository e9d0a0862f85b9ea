import { searchOrderOf } from '../catalog/search-order.js';
import type { Catalog, Entry, Scope } from '../protocol.js';

export interface ListedEntry {
  entry: Entry;
  section: string;
  /** What follows the section: a key, a path, or a path and a key. */
  rest: string[];
  /** It is a parent's, and may be there for other forms. */
  isInherited: boolean;
}

function entriesBelow({ entry, children }: Catalog, path: string[]): [string[], Entry][] {
  const below = [...children].flatMap(([segment, child]) => entriesBelow(child, [...path, segment]));
  return entry ? [[path, entry], ...below] : below;
}

/** What `setLocale` gave a registry and its parents, that holds in one language. */
export function listEntries(scope: Scope, language: string): ListedEntry[] {
  const shelves = searchOrderOf(scope, language).inUse.flatMap((pass) => pass.shelves);
  return shelves
    .filter(({ level }) => level < scope.chain.length)
    .flatMap(({ catalogs, level }) =>
      catalogs
        .flatMap((catalog) => entriesBelow(catalog, []))
        .map(([[section = '', ...rest], entry]) => ({ entry, section, rest, isInherited: level > 0 })),
    );
}
