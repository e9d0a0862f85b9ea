// A form fails at the same fields again and again, so a search is made once. Only candidates are kept, and no texts.
import type { SearchOrder } from '../catalog/search-order.js';
import type { Field, RelativePath } from '../protocol.js';
import { memoizeWeakly } from '../util.js';
import type { Candidate } from './candidate.js';

/** For one field. A test may make up a key each time it fails. */
const MAX_SEARCHES = 20;

interface Searched {
  question: unknown[];
  found: Candidate[];
}

/** A registry that changes gets a new search order, and so starts afresh. */
const searchedIn = /* @__PURE__ */ memoizeWeakly<SearchOrder, (places: RelativePath[]) => Searched[]>(() =>
  memoizeWeakly(() => []),
);

/** `question` lists all that the result of `search` depends on, beside the order and the field's places. */
export function remember(
  order: SearchOrder,
  { places }: Field,
  question: unknown[],
  search: () => Candidate[],
): Candidate[] {
  const searched = searchedIn(order)(places);
  for (const { question: earlier, found } of searched) {
    if (earlier.length === question.length && earlier.every((fact, at) => fact === question[at]))
      return found;
  }
  const found = search();
  if (searched.unshift({ question, found }) > MAX_SEARCHES) searched.pop();
  return found;
}
