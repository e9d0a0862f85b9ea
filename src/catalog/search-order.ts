import type { Catalog, Scope } from '../protocol.js';
import { baseOf, lineageOf, matchTags, type Preference } from '../text/language.js';
import { cached, first } from '../util.js';

/** One place to look: a scope's own trees and its `lookup`, or a pack. */
export interface Source {
  catalogs: Catalog[];
  lookup?: Scope['lookup'];
  /** How many parents up it is. */
  level: number;
}

/** Where one registry keeps the texts of one language, in order. */
export interface LanguageSearch {
  language: string;
  shelves: Source[];
  lookupTags: string[];
}

export interface SearchOrder {
  language: string;
  inUse: LanguageSearch[];
  fallback: LanguageSearch[];
  revision: number;
}

function createSearchOrder(scope: Scope, preference: Preference, revision: number): SearchOrder {
  const { chain, fallback } = scope;
  const packs = chain.flatMap((each) => each.packs);
  const packTags = packs.map(({ tag }) => tag);
  const allTags = [...packTags, ...chain.flatMap((each) => [...each.wording.keys()])];
  const wanted = preference.split(',');
  const language =
    wanted.find((tag) => baseOf(tag) === baseOf(fallback) || matchTags(tag, allTags).length) ??
    (wanted[0] as string);

  // The fallback pass leaves out what the first has already asked.
  const [read, lookedUp] = [new Set<string>(), new Set<string>()];
  const takeNew = (tags: string[], seen: Set<string>): string[] =>
    tags.filter((tag) => !seen.has(tag) && seen.add(tag));

  function passIn(language: string): LanguageSearch[] {
    // Packs are matched on their own too: one line of `pt` wording must not hide the `pt-BR` pack.
    const tags = takeNew([...matchTags(language, allTags), ...matchTags(language, packTags), ''], read);
    const shelves: Source[] = [
      ...chain.map(({ wording, lookup }, level) => ({
        catalogs: tags.flatMap((tag) => wording.get(tag) ?? []),
        lookup,
        level,
      })),
      ...tags
        .flatMap((tag) => packs.filter((pack) => pack.tag === tag))
        .map(({ catalog }) => ({ catalogs: [catalog], lookup: undefined, level: chain.length })),
    ].filter(({ catalogs, lookup }) => catalogs.length || lookup);
    return [{ language, shelves, lookupTags: takeNew(lineageOf(language), lookedUp) }];
  }

  return { language, inUse: passIn(language), fallback: passIn(fallback), revision };
}

const searchOrders = new WeakMap<Scope, Map<Preference, SearchOrder>>();

function preferenceOf(scope: Scope): Preference | undefined {
  return first(scope.chain, (each) => each.preference);
}

/**
 * Settles the language in use, and lists where to look. `home` is the registry that defined the failed test:
 * it is asked second in each language, and its own language holds only where nobody chose one.
 */
export function searchOrderOf(scope: Scope, pinned?: Preference, home?: Scope): SearchOrder {
  const preference = pinned || preferenceOf(scope);
  let revision = 0;
  for (const each of scope.chain) revision += each.revision;
  const cache = searchOrders.get(scope) ?? new Map<Preference, SearchOrder>();
  searchOrders.set(scope, cache);
  const create = (key: Preference): SearchOrder => createSearchOrder(scope, key, revision);
  const view = cached(cache, preference ?? 'en', create);
  if (view.revision !== revision) {
    cache.clear();
    return searchOrderOf(scope, pinned, home);
  }
  if (!home || scope.chain.includes(home)) return view;
  const { inUse, fallback } = searchOrderOf(home, preference && view.language);
  return { ...view, inUse: [...view.inUse, ...inUse], fallback: [...view.fallback, ...fallback] };
}
