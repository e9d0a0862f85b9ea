// Among the async validations of one schema, an older one must not have the last word: a form shows whichever
// result arrives last. One on the same input is let be, since it may be the one that submits the form.
import { ValidationError } from 'yup';
import type { Validation } from '../protocol.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { stopsAtFirst } from '../yup/test-context.js';
import { covers, hasSameInput, hasSameValues } from './input.js';
import type { Verdict } from './verdict.js';
import type { Visit } from './visit.js';

export function isNewer(one: Validation | undefined, other: Validation | undefined): boolean {
  return !!one && one.series === other?.series && one.order > other.order;
}

/** Whether a newer validation of this field, on other input, has already ended. */
export function comesTooLate(validation: Validation, visit: Visit, asksTheSame: () => boolean): boolean {
  const { ended, lastEnded } = validation.series;
  return [...ended].some(([covered, newest]) => {
    if (newest <= validation.order || !covers(covered, visit.context.path)) return false;
    // A form may hand a single field's validation its values in another shape, so there the field alone counts.
    if (!covers(covered, validation.path) && asksTheSame()) return false;
    return !hasSameInput(visit, lastEnded?.get(covered));
  });
}

/** Fails a validation that, for all its head start, still waits for something else. */
export async function cutShort(validation: Validation, { context }: Visit, verdict: Verdict): Promise<void> {
  await afterOvertaken();
  if (validation.isOver) return;
  const errors = verdict(context);
  const error = stopsAtFirst(context) ? errors[0] : new ValidationError(errors, validation.value);
  return validation.fail?.(error);
}

/** Has `validation` fail first, should a newer one end before it. */
export function watchForNewer(validation: Validation, visit: Visit, superseded: Verdict): void {
  if (validation.isOver) return;
  const { debounced } = validation.series;
  const reactions = debounced.get(validation) ?? [];
  debounced.set(validation, reactions);
  reactions.push((newer) => {
    if (!covers(newer.path, visit.context.path)) return undefined;
    if (!hasSameInput(visit, newer)) visit.withdraw?.();
    if (visit.isOvertaken) visit.give(superseded);
    const isStale =
      visit.isOvertaken || (covers(newer.path, validation.path) && !hasSameValues(visit, newer));
    return isStale ? cutShort(validation, visit, superseded) : afterOvertaken();
  });
}
