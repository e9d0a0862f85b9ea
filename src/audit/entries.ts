import { searchOrderOf } from '../catalog/search-order.js';
import type { Catalog, Entry, Scope } from '../protocol.js';

export interface ListedEntry {
  entry: Entry;
  /** Without its `inline.`. */
  section: string;
  isInline: boolean;
  /** What follows the section: a key, a path, or a path and a key. */
  rest: string[];
  /** It is a parent's, and may be there for other forms. */
  isInherited: boolean;
}

function entriesBelow({ entry, children }: Catalog, path: string[]): [string[], Entry][] {
  const below = [...children].flatMap(([segment, child]) => entriesBelow(child, [...path, segment]));
  return entry ? [[path, entry], ...below] : below;
}

/** The paths of `formats.fields`, in a registry and its parents. */
export function listFormats({ chain }: Scope): ListedEntry[] {
  return chain.flatMap(({ fieldFormats }, level) =>
    (fieldFormats ? entriesBelow(fieldFormats, []) : []).map(([rest, entry]) => ({
      entry,
      section: 'formats.fields',
      isInline: false,
      rest,
      isInherited: level > 0,
    })),
  );
}

/** What `setLocale` gave a registry and its parents, that holds in one language. */
export function listEntries(scope: Scope, language: string): ListedEntry[] {
  const sources = searchOrderOf(scope, language).inUse.flatMap((search) => search.sources);
  return sources
    .filter(({ level }) => level < scope.chain.length)
    .flatMap(({ catalogs, level }) =>
      catalogs
        .flatMap((catalog) => entriesBelow(catalog, []))
        .map(([[section = '', ...rest], entry]) => ({
          entry,
          section: section.replace(/^inline\./, ''),
          isInline: section.startsWith('inline.'),
          rest,
          isInherited: level > 0,
        })),
    );
}
