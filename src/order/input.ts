// What validations were given. It tells an edit from a blur, which validates the same input again.
import type { Start } from '../protocol.js';
import { parsePath } from '../text/path.js';
import { isObject, memoizeWeakly, type Params } from '../util.js';
import { areSame, snapshot } from './snapshot.js';
import type { Visit } from './visit.js';

/** Taken when it is first needed, which has to be early, since forms change their values in place. */
export const inputOf = /* @__PURE__ */ memoizeWeakly(
  ({ value, context }: Pick<Start, 'value' | 'context'>): [values: unknown[], context: unknown[]] => [
    // The values may be the fields of a class instance.
    snapshot([value, isObject(value) && { ...value }]),
    // A context that is written inline has new functions at each render.
    snapshot(context).filter((part) => typeof part !== 'function'),
  ],
);

/** Whether validating at `outer` validates `inner`, however each is spelt. */
export function covers(outer: string, inner: string): boolean {
  const segments = parsePath(inner);
  return parsePath(outer).every((segment, index) => segment === segments[index]);
}

function fieldIn({ value }: Start, { context }: Visit): unknown {
  return parsePath(context.path).reduce((holder, key) => (holder as Params | undefined)?.[key], value);
}

/** Whether `run` has another value for the visit's field. */
export function changesField(run: Start, visit: Visit): boolean {
  return covers(run.path, visit.context.path) && !areSame(visit.original, snapshot(fieldIn(run, visit)));
}

export function hasSameValues(visit: Visit, run: Start | undefined): boolean {
  const { validation } = visit;
  if (!validation || !run) return false;
  // The input may have been taken after an edit in place. A field that is not in it has a default or another name.
  const wasEdited = fieldIn(validation, visit) !== undefined && changesField(validation, visit);
  return !wasEdited && areSame(inputOf(validation)[0], inputOf(run)[0]);
}

export function hasSameInput(visit: Visit, run: Start | undefined): boolean {
  return (
    hasSameValues(visit, run) && areSame(inputOf(visit.validation as Start)[1], inputOf(run as Start)[1])
  );
}
