import type { Catalog, Entry, Segment } from '../protocol.js';
import { parsePath } from '../text/path.js';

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

/** A key may have dots, and was then stored as a path. */
export function entryAt(catalog: Catalog | undefined, key: string): Entry | undefined {
  if (!key.includes('.') && !key.includes('[')) return (key ? catalog?.children.get(key) : catalog)?.entry;
  for (const segment of parsePath(key)) catalog = catalog?.children.get(`${segment}`);
  return catalog?.entry;
}

interface Match {
  node: Catalog;
  /** How many segments its pattern spells out. */
  named: number;
}

function collect(
  node: Catalog | undefined,
  path: readonly Segment[],
  at: number,
  named: number,
  matches: Match[],
): void {
  if (!node) return;
  if (at === path.length) return void matches.push({ node, named });
  const { children } = node;
  collect(children.get(`${path[at]}`), path, at + 1, named + 1, matches);
  if (path[at] !== '*') collect(children.get('*'), path, at + 1, named, matches);
  // Indexes may be left out only before a key that is named: `rows.sku`, but not `tags` or `rows.*`.
  let key = at;
  while (typeof path[key] === 'number') key++;
  if (key > at && key < path.length) collect(children.get(`${path[key]}`), path, key + 1, named + 1, matches);
}

/** Every node whose pattern matches `path`, those that name more of it first. */
export function matchPath(catalog: Catalog, path: readonly Segment[]): Match[] {
  const matches: Match[] = [];
  collect(catalog, path, 0, 0, matches);
  return matches.length > 1 ? matches.sort((a, b) => b.named - a.named) : matches;
}
