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

// More than any pattern spells out, so that one with `**` loses to all without.
const ANY_DEPTH_COST = 100;

/** Every node whose pattern matches `path`, those that name more of it first. */
export function matchPath(catalog: Catalog, path: readonly Segment[]): Match[] {
  const matches: Match[] = [];
  /** For each `**`: from where on it has been tried. */
  let triedFrom: Map<Catalog, number> | undefined;

  function collect(node: Catalog | undefined, at: number, named: number): void {
    if (!node) return;
    const { children } = node;
    const anyDepth = children.get('**');
    if (anyDepth) {
      const end = (triedFrom ??= new Map()).get(anyDepth) ?? path.length + 1;
      triedFrom.set(anyDepth, Math.min(at, end));
      for (let from = at; from < end; from++)
        collect(anyDepth, from, named < 0 ? named : named - ANY_DEPTH_COST);
    }
    if (at === path.length) return void matches.push({ node, named });
    if (path[at] !== '**') collect(children.get(`${path[at]}`), at + 1, named + 1);
    if (path[at] !== '*') collect(children.get('*'), at + 1, named);
    // Indexes may be left out only before a key that is named: `rows.sku`, but not `tags` or `rows.*`.
    let key = at;
    while (typeof path[key] === 'number') key++;
    if (key > at && key < path.length) collect(children.get(`${path[key]}`), key + 1, named + 1);
  }

  collect(catalog, 0, 0);
  return matches.length > 1 ? matches.sort((a, b) => b.named - a.named) : matches;
}
