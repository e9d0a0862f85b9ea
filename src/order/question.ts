import { last, mapValues } from '../util.js';
import { stepsOf } from '../yup/children.js';
import type { Config, Context } from '../yup/internals.js';
import { resolveRefs } from '../yup/refs.js';
import { inputOf } from './input.js';
import { areSame, snapshot } from './snapshot.js';
import type { Visit } from './visit.js';

/** What a debounced test is asked. */
export interface Question {
  /** A snapshot of its value and params. */
  parts: unknown[];
  /** If those have instances of a class, which a cast may make anew each time: all that the cast started from. */
  source?: unknown[][];
}

const isInstance = (part: unknown): part is object => typeof part === 'object' && !!part;

export function partsOf(step: Config, value: unknown, { resolve }: Context): unknown[] {
  const params = stepsOf(step).map((each) =>
    mapValues(each.params ?? {}, (param) => resolveRefs(param, resolve)),
  );
  return snapshot([value, params]);
}

export function questionOf(step: Config, { value, context, validation, original }: Visit): Question {
  const parts = partsOf(step, value, context);
  if (!parts.some(isInstance)) return { parts };
  const { from = [], parent, options } = context;
  const input = inputOf(validation ?? { value: last(from)?.value ?? parent, context: options.context });
  return { parts, source: [[validation?.series], original, ...input] };
}

/** As much of an instance's content as can be seen from outside. */
function looksOf(instance: object): unknown[] {
  return snapshot([String(instance), { ...instance }]).filter((part) => Object(part) !== part);
}

export function isSameQuestion(one: Question, other: Question): boolean {
  const hasSameSource = !!one.source && !!other.source && areSame(one.source, other.source, areSame);
  const areTwins = (ours: unknown, theirs: unknown): boolean =>
    hasSameSource && isInstance(ours) && isInstance(theirs) && areSame(looksOf(ours), looksOf(theirs));
  return areSame(one.parts, other.parts, (ours, theirs) => Object.is(ours, theirs) || areTwins(ours, theirs));
}
