import { createCatalog, store } from '../catalog/catalog.js';
import type { Catalog } from '../protocol.js';
import { first, memoize, memoizeWeakly } from '../util.js';
import { addTo } from './field-index.js';

/** Edits from one name to another, a swap of neighbours counting as one. */
function distance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (older[column - 2] as number) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[to.length] as number;
}

/** Compares `name` with every one of `names`. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const other of names) {
    if (Math.abs(name.length - other.length) >= least) continue;
    const edits = distance(name.toLowerCase(), other.toLowerCase());
    if (edits < least) [best, least] = [other, edits];
  }
  return best;
}

/** One trie of all that these spell. */
function merge(tries: Catalog[]): Catalog | undefined {
  if (tries.length < 2) return tries[0];
  const byLetter = new Map<string, Catalog[]>();
  for (const { children } of tries) for (const [letter, child] of children) addTo(byLetter, letter, child);
  return {
    entry: first(tries, ({ entry }) => entry),
    children: new Map([...byLetter].map(([letter, group]) => [letter, merge(group) as Catalog])),
  };
}

const afterAnyLetter = /* @__PURE__ */ memoizeWeakly(({ children }: Catalog) =>
  merge([...children.values()]),
);

/**
 * A name in the trie that `letters`, from `at` on, spell with at most so many edits. The last edit is kept for the
 * second half, where the trie hardly branches. A search from the other end finds what that leaves out.
 */
function spell(node: Catalog | undefined, letters: string[], at: number, edits: number): string | undefined {
  if (!node) return undefined;
  const { children, entry } = node;
  const letter = letters[at] ?? '';
  const asTyped = letter ? spell(children.get(letter), letters, at + 1, edits) : entry?.id;
  const kept = at + 1 < letters.length / 2 ? 1 : 0;
  if (asTyped !== undefined || edits <= kept) return asTyped;

  const goOn = (from: Catalog | undefined, skipped: number): string | undefined =>
    spell(from, letters, at + skipped, edits - 1);
  const goOnAfter = (child: Catalog | undefined): string | undefined => goOn(child, 0) ?? goOn(child, 1);
  // Two letters swapped, one too many, one missing, or a wrong one.
  return (
    goOn(children.get(letters[at + 1] ?? '')?.children.get(letter), 2) ??
    goOn(node, 1) ??
    // More names mean more letters to try, so all are first tried as one.
    (children.size > 1 && goOnAfter(afterAnyLetter(node)) === undefined
      ? undefined
      : first(children.values(), goOnAfter))
  );
}

const forwards = (name: string): string[] => [...name.toLowerCase()];
const backwards = (name: string): string[] => forwards(name).reverse();

/** The names that would have been right in some place. */
export class KnownNames extends Set<string> {
  private readonly trieFor = memoize((lettersOf: (name: string) => string[]) => {
    const trie = createCatalog();
    // Of two that differ only in case, the first stays.
    for (const id of [...this].reverse()) store(trie, lettersOf(id), { id, tag: '', message: '' });
    return trie;
  });

  /** The one that `name` is a slip of the fingers for. Tries spare comparing it with them all. */
  meantBy(name: string): string | undefined {
    const readings = [forwards, backwards].map((lettersOf) => [lettersOf, lettersOf(name)] as const);
    const within = (edits: number): string | undefined =>
      first(readings, ([lettersOf, letters]) => spell(this.trieFor(lettersOf), letters, 0, edits));
    // Most of a parent's entries are near none, which the widest search alone shows.
    const farthest = within(name.length > 7 ? 2 : 1);
    return farthest === undefined ? undefined : (first([0, 1], within) ?? farthest);
  }
}
