// A form fails at the same fields again and again, so a search is made once. Only candidates are kept, and no texts.
import type { SearchOrder } from '../catalog/search-order.js';
import type { Field, RelativePath, Scope } from '../protocol.js';
import { cached, memoizeWeakly } from '../util.js';
import type { Candidate } from './candidate.js';
import type { Job } from './subject.js';

/** For one path. A test may make up a key each time it fails, and a server meets many languages. */
const MAX_SEARCHES = 20;

interface Searched {
  /** A registry that changes gets a new one, and so starts afresh. */
  order: SearchOrder;
  places: RelativePath[];
  question: unknown[];
  found: Candidate[];
}

const searchedIn = /* @__PURE__ */ memoizeWeakly<Scope, Map<string, Searched[]>>(() => new Map());

const none = (): Searched[] => [];

/** A plain loop: comparing through a callback, as `debounce` does, slows every failure. */
function isSame(one: unknown[], other: unknown[]): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return one.length === other.length;
}

/** By content, since a server binds its schema anew for each request. */
function arePlacedAlike(one: RelativePath[], other: RelativePath[]): boolean {
  return (
    one === other ||
    (one.length === other.length &&
      one.every(({ path, level }, at) => level === other[at]?.level && isSame(path, other[at].path)))
  );
}

/** `question` lists all that the result of `search` depends on, beside the order and the field's places. */
export function remember(
  { scope, order }: Job,
  { path, places }: Field,
  question: unknown[],
  search: () => Candidate[],
): Candidate[] {
  const searched = cached(searchedIn(scope), path, none);
  for (const earlier of searched) {
    if (
      earlier.order === order &&
      isSame(earlier.question, question) &&
      arePlacedAlike(earlier.places, places)
    )
      return earlier.found;
  }
  const found = search();
  // A copy: once V8 has seen some questions last, it would allocate each later one as if it would.
  if (searched.unshift({ order, places, question: question.slice(), found }) > MAX_SEARCHES) searched.pop();
  return found;
}
