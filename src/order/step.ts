import { ValidationError } from 'yup';
import { check, isObject, isPromise } from '../util.js';
import { contextFor, leavesOf } from '../yup/failure/report.js';
import type { Config, Context, YupError } from '../yup/internals.js';

export function requireStep(step: unknown, name: string): Config {
  check(
    typeof step !== 'function',
    `${name} must be a test config, not a function. Call the factory, or write { name, test }`,
  );
  // A schema and a pattern have a `test` function too.
  const isConfig =
    isObject(step) && typeof step.test === 'function' && !step.validateSync && !(step instanceof RegExp);
  check(isConfig, `${name} must be a test config with a test function`);
  return step as unknown as Config;
}

/** A test may throw its `ValidationError` instead of returning it. Anything else is no verdict. */
export function failuresThrown(error: unknown): YupError[] {
  if (!ValidationError.isError(error)) throw error;
  return leavesOf(error);
}

/** Runs a test config inside another test, and gives its failures. What the test throws is left to the caller. */
export function runStep(step: Config, value: unknown, outer: Context): YupError[] | Promise<YupError[]> {
  if (step.skipAbsent && value == null) return [];
  const context = contextFor(outer, step);
  const failuresIn = (result: unknown): YupError[] => {
    if (ValidationError.isError(result)) return leavesOf(result);
    return result ? [] : [context.createError()];
  };
  const result = step.test.call(context, value, context);
  return isPromise(result) ? Promise.resolve(result).then(failuresIn) : failuresIn(result);
}
