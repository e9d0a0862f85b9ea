// Among the async validations of one schema, an older one must not have the last word: a form shows whichever
// result arrives last.
import { ValidationError } from 'yup';
import type { Validation } from '../protocol.js';
import { parsePath } from '../text/path.js';
import { memoizeWeakly } from '../util.js';
import type { Context, YupError } from '../yup/internals.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { stopsAtFirst } from '../yup/test-context.js';
import { areSame, snapshot } from './snapshot.js';

/** One run's visit to a `debounce`. */
export interface Visitor {
  context: Context;
  /** Lets the run go on with `superseded`, if it still waits. Says whether that is its verdict here. */
  release(): boolean;
  superseded(): YupError[];
}

export function isNewer(one: Validation | undefined, other: Validation | undefined): boolean {
  return !!one && one.series === other?.series && one.order > other.order;
}

/** Whether validating at `outer` validates `inner`, however each is spelt. */
function covers(outer: string, inner: string): boolean {
  const segments = parsePath(inner);
  return parsePath(outer).every((segment, index) => segment === segments[index]);
}

/** Whether a newer validation of this field has already ended. */
export function comesTooLate({ series, order }: Validation, path: string): boolean {
  return [...series.ended].some(([covered, newest]) => newest > order && covers(covered, path));
}

/** Fails a validation that, for all its head start, still waits for something else. */
export async function cutShort(validation: Validation, { context, superseded }: Visitor): Promise<void> {
  await afterOvertaken();
  if (validation.isOver) return;
  const errors = superseded();
  const error = stopsAtFirst(context) ? errors[0] : new ValidationError(errors, validation.value);
  return validation.fail?.(error);
}

// Taken early, since forms change their values in place.
const contentOf = /* @__PURE__ */ memoizeWeakly(({ value }: Validation) => snapshot(value));

/** Has `validation` fail first, should a newer one end before it. */
export function watchForNewer(validation: Validation, visitor: Visitor): void {
  if (validation.isOver) return;
  const content = contentOf(validation);
  const { debounced } = validation.series;
  const reactions = debounced.get(validation) ?? [];
  debounced.set(validation, reactions);
  reactions.push((newer) => {
    if (!covers(newer.path, visitor.context.path)) return undefined;
    // Past its debounce, a run on the same values is let be: it may be the one that submits the form.
    const isStale =
      visitor.release() || (covers(newer.path, validation.path) && !areSame(content, contentOf(newer)));
    return isStale ? cutShort(validation, visitor) : afterOvertaken();
  });
}
