import type { Params } from '../util.js';
import type { Segment } from './path.js';

export type Compile = (template: string, language: string) => (params: Params) => unknown;

export interface Entry {
  /** The keys that lead to it, as its author wrote them. */
  id: string;
  /** Its language, or `''` where it holds in all. */
  tag: string;
  message: unknown;
  compile?: Compile;
}

/** The entries of one language, as a trie, so that a lookup costs the same however many there are. */
export interface Catalog {
  children: Map<string, Catalog>;
  entry?: Entry;
}

export function createCatalog(): Catalog {
  return { children: new Map() };
}

export function store(catalog: Catalog, path: readonly Segment[], entry: Entry): void {
  for (const segment of path) {
    const child = catalog.children.get(`${segment}`) ?? createCatalog();
    catalog.children.set(`${segment}`, child);
    catalog = child;
  }
  catalog.entry = entry;
}

export function entryAt(catalog: Catalog | undefined, path: readonly Segment[]): Entry | undefined {
  for (const segment of path) catalog = catalog?.children.get(`${segment}`);
  return catalog?.entry;
}

/** Every node whose pattern matches `path`, those that name more of it first. */
export function matchPath(catalog: Catalog, path: readonly Segment[]): Catalog[] {
  const matches: { node: Catalog; named: number }[] = [];
  function visit(node: Catalog | undefined, at: number, named: number, skippedIndex?: boolean): void {
    if (!node) return;
    const segment = path[at];
    if (segment === undefined) {
      if (!skippedIndex) matches.push({ node, named });
      return;
    }
    const isIndex = typeof segment === 'number';
    // An index may be left out only before a key that is named: `rows.sku`, but not `tags` or `rows.*`.
    if (!(isIndex && skippedIndex)) visit(node.children.get(`${segment}`), at + 1, named + 1);
    if (!skippedIndex) visit(node.children.get('*'), at + 1, named);
    if (isIndex) visit(node, at + 1, named, true);
  }
  visit(catalog, 0, 0);
  return matches.sort((a, b) => b.named - a.named).map(({ node }) => node);
}
