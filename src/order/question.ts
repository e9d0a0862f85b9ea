import { last, mapValues } from '../util.js';
import { stepsOf } from '../yup/children.js';
import { isRef, refsIn, resolveRefs } from '../yup/refs.js';
import type { Config, Context } from '../yup/internals.js';
import { validationOf } from '../yup/test-context.js';
import { areSame, preserve, snapshot } from './snapshot.js';
import { inputOf } from './supersede.js';

/** What a debounced test is asked: its value and params, by content. */
export interface Question {
  parts: unknown[];
  /** The run's input and context, if `parts` has instances of a class. A cast may make those anew each time. */
  input?: unknown[];
}

const isInstance = (part: unknown): boolean => typeof part === 'object' && !!part;

export function partsOf(step: Config, value: unknown, { resolve }: Context): unknown[] {
  return snapshot([
    value,
    stepsOf(step).map(({ params = {} }) => mapValues(params, (param) => resolveRefs(param, resolve))),
  ]);
}

export function questionOf(step: Config, value: unknown, context: Context): Question {
  const parts = partsOf(step, value, context);
  if (!parts.some(isInstance)) return { parts };
  const { from = [], originalValue, options } = context;
  const validation = validationOf(context);
  const input = validation
    ? inputOf(validation).flat()
    : snapshot([originalValue, last(from)?.value, options.context]);
  return { parts, input };
}

export function isSameQuestion(one: Question, other: Question): boolean {
  const hasSameInput = one.input && other.input && areSame(one.input, other.input);
  return areSame(
    one.parts,
    other.parts,
    (ours, theirs) => Object.is(ours, theirs) || (!!hasSameInput && isInstance(ours) && isInstance(theirs)),
  );
}

/** Gives a way to get the value and the test's context later as they are now, whatever the form changes in place. */
export function freeze(
  step: Config,
  value: unknown,
  context: Context,
): () => [value: unknown, context: Context] {
  const { parent, originalValue, options } = context;
  const params = stepsOf(step).flatMap((each) => Object.values(each.params ?? {}));
  const resolved = new Map<unknown, unknown>(
    params.flatMap(refsIn).map((ref) => [ref, context.resolve(ref)]),
  );
  const restore = preserve([value, parent, originalValue, params, resolved]);

  function resolve(item: unknown): unknown {
    if (!isRef(item)) return restore(item);
    return resolved.has(item)
      ? restore(resolved.get(item))
      : item.getValue(restore(value), restore(parent), options.context);
  }
  return () => [
    restore(value),
    {
      ...context,
      parent: restore(parent),
      originalValue: restore(originalValue),
      options: { ...options, parent: restore(parent) },
      resolve,
    },
  ];
}
