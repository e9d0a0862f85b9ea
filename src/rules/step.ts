import { ValidationError } from 'yup';
import { check, isPromise } from '../util.js';
import type { Config, Context, Failed } from '../yup/internals.js';
import { contextFor, leavesOf } from '../yup/report.js';

export function requireStep(step: unknown, name: string): Config {
  const hint =
    typeof step === 'function' ? ', not a function. Call the factory, or write { name, test }' : '';
  check(
    !hint &&
      typeof (step as Config | undefined)?.test === 'function' &&
      !(step as { __isYupSchema__?: boolean }).__isYupSchema__,
    `${name} must be a test config with a test function${hint}`,
  );
  check(!(step instanceof RegExp), `${name} must be a test config, not a pattern`);
  return step as Config;
}

/** A test may throw its `ValidationError` instead of returning it. Anything else is no verdict. */
export function failuresThrown(error: unknown): Failed[] {
  if (!ValidationError.isError(error)) throw error;
  return leavesOf(error);
}

/** Runs a test config inside another test, and gives its failures. What the test throws is left to the caller. */
export function runStep(step: Config, value: unknown, outer: Context): Failed[] | Promise<Failed[]> {
  if (step.skipAbsent && value == null) return [];
  const context = contextFor(outer, step);
  const failuresIn = (result: unknown): Failed[] => {
    if (ValidationError.isError(result)) return leavesOf(result);
    return result ? [] : [context.createError()];
  };
  const result = step.test.call(context, value, context);
  return isPromise(result) ? Promise.resolve(result).then(failuresIn) : failuresIn(result);
}
