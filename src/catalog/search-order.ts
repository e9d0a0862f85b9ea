import type { Catalog, Scope } from '../protocol.js';
import { baseOf, lineageOf, matchTags, type Preference } from '../text/language.js';
import { cached, first, memoizeWeakly } from '../util.js';

/** One place to look: a scope's own trees and its `lookup`, or a pack. */
export interface Source {
  catalogs: Catalog[];
  lookup?: Scope['lookup'];
  /** How many parents up it is. */
  level: number;
  origin: 'scope' | 'pack';
}

/** Where one registry keeps the texts of one language, in order. */
export interface LanguageSearch {
  language: string;
  scopes: Source[];
  packs: Source[];
  /** Both, scopes first. */
  sources: Source[];
  /** Whether any of them may have messages by field. Most have none, and every failure would ask twice. */
  hasFields: boolean;
  lookupTags: string[];
}

export interface SearchOrder {
  language: string;
  inUse: LanguageSearch[];
  fallback: LanguageSearch[];
  both: LanguageSearch[];
  packs: Scope['packs'];
  revision: number;
}

function withSearches(
  order: Pick<SearchOrder, 'language' | 'packs' | 'revision'>,
  inUse: LanguageSearch[],
  fallback: LanguageSearch[],
): SearchOrder {
  return { ...order, inUse, fallback, both: [...inUse, ...fallback] };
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

  // The fallback search leaves out what the first has already asked.
  const [read, lookedUp] = [new Set<string>(), new Set<string>()];
  const takeNew = (tags: string[], seen: Set<string>): string[] =>
    tags.filter((tag) => !seen.has(tag) && seen.add(tag));

  function searchIn(language: string): LanguageSearch {
    // Packs are matched on their own too: one line of `pt` wording must not hide the `pt-BR` pack.
    const tags = takeNew([...matchTags(language, allTags), ...matchTags(language, packTags), ''], read);
    const scopes = chain
      .map(({ wording, lookup }, level): Source => ({
        catalogs: tags.flatMap((tag) => wording.get(tag) ?? []),
        lookup,
        level,
        origin: 'scope',
      }))
      .filter(({ catalogs, lookup }) => catalogs.length || lookup);
    const inPacks = tags
      .flatMap((tag) => packs.filter((pack) => pack.tag === tag))
      .map(({ catalog }): Source => ({
        catalogs: [catalog],
        lookup: undefined,
        level: chain.length,
        origin: 'pack',
      }));
    const sources = [...scopes, ...inPacks];
    const hasFields = sources.some(
      ({ catalogs, lookup }) =>
        lookup || catalogs.some(({ children }) => children.has('fields') || children.has('inline.fields')),
    );
    const lookupTags = takeNew(lineageOf(language), lookedUp);
    return { language, scopes, packs: inPacks, sources, hasFields, lookupTags };
  }

  return withSearches({ language, packs, revision }, [searchIn(language)], [searchIn(fallback)]);
}

const searchOrders = /* @__PURE__ */ memoizeWeakly<Scope, Map<Preference, SearchOrder>>(() => new Map());

function preferenceOf(scope: Scope): Preference | undefined {
  return first(scope.chain, (each) => each.preference);
}

/**
 * Picks the language in use, and lists where to look. `home` is the registry that defined the failed test:
 * it is asked second in each language, and its own language holds only where nobody chose one.
 */
export function searchOrderOf(scope: Scope, pinned?: Preference, home?: Scope): SearchOrder {
  const preference = pinned || preferenceOf(scope);
  let revision = 0;
  for (const each of scope.chain) revision += each.revision;
  const cache = searchOrders(scope);
  const create = (key: Preference): SearchOrder => createSearchOrder(scope, key, revision);
  const order = cached(cache, preference ?? 'en', create);
  if (order.revision !== revision) {
    cache.clear();
    return searchOrderOf(scope, pinned, home);
  }
  if (!home || scope.chain.includes(home)) return order;
  const { inUse, fallback } = searchOrderOf(home, preference && order.language);
  return withSearches(order, [...order.inUse, ...inUse], [...order.fallback, ...fallback]);
}
