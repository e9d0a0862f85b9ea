// Among the async validations of one schema, an older one must not have the last word: a form shows whichever
// result arrives last. One on the same input is let be, since it may be the one that submits the form.
import { ValidationError } from 'yup';
import type { Segment, Start, Validation } from '../protocol.js';
import { parsePath } from '../text/path.js';
import { last, memoizeWeakly, type Params } from '../util.js';
import type { Context, YupError } from '../yup/internals.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { stopsAtFirst } from '../yup/test-context.js';
import { areSame, snapshot } from './snapshot.js';

/** One run's visit to a `debounce`. */
export interface Visitor {
  context: Context;
  /** Lets the run go on with `superseded`, if it still waits. Says whether it did. */
  release(): boolean;
  /** Whether `superseded` is its verdict here. */
  isOvertaken(): boolean;
  /** Whether the field's call is about the same value and params. */
  asksTheSame(): boolean;
  superseded(): YupError[];
}

export function isNewer(one: Validation | undefined, other: Validation | undefined): boolean {
  return !!one && one.series === other?.series && one.order > other.order;
}

/** Taken when it is first needed, which has to be early, since forms change their values in place. */
export const inputOf = /* @__PURE__ */ memoizeWeakly(
  ({ value, context }: Start): [values: unknown[], context: unknown[]] => [
    snapshot(value),
    snapshot(context),
  ],
);

const hasSameValues = (one: Start, other: Start): boolean => areSame(inputOf(one)[0], inputOf(other)[0]);

export function hasSameInput(one: Start | undefined, other: Start | undefined): boolean {
  return !!one && !!other && hasSameValues(one, other) && areSame(inputOf(one)[1], inputOf(other)[1]);
}

/** Whether validating at `outer` validates `inner`, however each is spelt. */
function covers(outer: string, inner: string): boolean {
  const segments = parsePath(inner);
  return parsePath(outer).every((segment, index) => segment === segments[index]);
}

const valueAt = (value: unknown, path: Segment[]): unknown =>
  path.reduce((holder, key) => (holder as Params | undefined)?.[key], value);

/** Whether the form has changed this field in place since yup read it. */
function wasEdited({ value }: Validation, { path, originalValue }: Context): boolean {
  const segments = parsePath(path);
  const holder = valueAt(value, segments.slice(0, -1)) as Params | undefined;
  return !!path && !!holder && !Object.is(holder[last(segments) as Segment], originalValue);
}

/** Whether a newer validation of this field, on other input, has already ended. */
export function comesTooLate(validation: Validation, { context, asksTheSame }: Visitor): boolean {
  const { ended, lastEnded } = validation.series;
  return [...ended].some(([covered, newest]) => {
    if (newest <= validation.order || !covers(covered, context.path)) return false;
    // A form may hand a single field's validation its values in another shape, so there the field alone counts.
    if (!covers(covered, validation.path) && asksTheSame()) return false;
    return !hasSameInput(validation, lastEnded?.get(covered)) || wasEdited(validation, context);
  });
}

/** Fails a validation that, for all its head start, still waits for something else. */
export async function cutShort(validation: Validation, { context, superseded }: Visitor): Promise<void> {
  await afterOvertaken();
  if (validation.isOver) return;
  const errors = superseded();
  const error = stopsAtFirst(context) ? errors[0] : new ValidationError(errors, validation.value);
  return validation.fail?.(error);
}

/** Has `validation` fail first, should a newer one end before it. */
export function watchForNewer(validation: Validation, visitor: Visitor): void {
  if (validation.isOver) return;
  inputOf(validation);
  const isEdited = wasEdited(validation, visitor.context);
  const { debounced } = validation.series;
  const reactions = debounced.get(validation) ?? [];
  debounced.set(validation, reactions);
  reactions.push((newer) => {
    if (!covers(newer.path, visitor.context.path)) return undefined;
    const isStale =
      visitor.isOvertaken() ||
      ((isEdited || !hasSameInput(validation, newer)) && visitor.release()) ||
      (covers(newer.path, validation.path) && (isEdited || !hasSameValues(validation, newer)));
    return isStale ? cutShort(validation, visitor) : afterOvertaken();
  });
}

/** While `isWanted`, tells of each validation that starts on other input for a field, whether or not it gets there. */
export function watchField(
  validation: Validation,
  field: { path: string },
  isWanted: () => boolean,
  onChange: (run: Start) => void,
): void {
  const { watchers } = validation.series;
  const path = parsePath(field.path);
  // Where a transform renames or parses, the input has nothing at the field's path.
  const isFound = valueAt(validation.value, path) !== undefined;
  const read = (run: Start): unknown[] => (isFound ? snapshot(valueAt(run.value, path)) : inputOf(run)[0]);
  const before = read(validation);
  watchers?.set(field, (run) => {
    if (!isWanted()) watchers.delete(field);
    else if (covers(run.path, field.path) && !areSame(before, read(run))) onChange(run);
  });
}
