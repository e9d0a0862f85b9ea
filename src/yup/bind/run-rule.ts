// A runner of our own, which keeps yup's verdicts and its timing.
import { ValidationError } from 'yup';
import { BASE, PLACEMENT, type Placement } from '../../protocol.js';
import { isPromise } from '../../util.js';
import type { Config, Next, Panic, Run, Schema, Test, TestArgs, YupError } from '../internals.js';
import { effectiveBinding } from '../placement.js';
import { stopsAtFirst } from '../test-context.js';
import { isDeferred } from '../version.js';
import { createContext } from './create-error.js';
import { callWithin, conform, pinsWording } from './outer-binding.js';

/** Runs one rule of a bound schema. `abort` ends the validation even after yup has stopped listening to `panic`. */
function runRule(
  config: Config,
  args: TestArgs,
  panic: Panic,
  next: Next,
  abort: Panic,
  placement: Placement,
): void {
  const { value, options } = args;
  // Most schemas pin nothing, and a value that passes then never needs its binding.
  const pinning = placement.anchors.some(pinsWording) ? effectiveBinding(placement).binding : undefined;
  const context = createContext(config, args);
  const onThrow = (error: unknown): void =>
    ValidationError.isError(error) ? fail(conform(error, pinning)) : panic(error);
  const fail = (error: YupError): void => (stopsAtFirst(context) ? panic : next)(error);
  const conclude = (verdict: unknown): void => {
    if (ValidationError.isError(verdict)) onThrow(verdict);
    else if (verdict) next(null);
    else fail(context.createError());
  };

  let result: unknown = true;
  try {
    if (!config.skipAbsent || value != null) {
      result = pinning
        ? callWithin(pinning, () => config.test.call(context, value, context))
        : config.test.call(context, value, context);
    }
  } catch (error) {
    return onThrow(error);
  }
  if (!isPromise(result) && !isDeferred(args.schema, options)) return conclude(result);
  if (options.sync) {
    const complaint = `Validation test of type: "${context.type}" returned a Promise during a synchronous validate.`;
    return panic(new Error(`${complaint} This test will finish after the validate call has returned`));
  }
  // The rest of the validation runs inside `conclude`. Were any of it to throw, nothing would ever settle.
  Promise.resolve(result).then(conclude, onThrow).catch(abort);
}

/** Runs one test of a copy: through the registry if it has one, or else as yup would. */
export function runTest(test: Test, args: TestArgs, panic: Panic, next: Next, abort: Panic): void {
  const config = test.OPTIONS;
  const placement = args.schema[PLACEMENT];
  if (config && placement?.anchors.length) return runRule(config, args, panic, next, abort, placement);
  const pending = test(args, panic, next);
  if (isPromise(pending)) pending.then(undefined, abort);
}

/** Most values pass the three checks that every schema has. Skipping those pays for wrapping the rest. */
export function checksThatCanFail(schema: Schema, { tests, value, options }: Run): Test[] {
  const { optionality, nullable, typeError } = schema.internalTests;
  return tests.filter((test) => {
    if (test === optionality) return value === undefined;
    if (test === nullable) return value === null;
    // In an old yup, the microtask that this check takes is part of the order of errors.
    return test !== typeError || (value != null && !schema._typeCheck(value)) || isDeferred(schema, options);
  });
}

/** Hands a run to yup, which starts all of its tests at once. */
export function runAtOnce(schema: Schema, run: Run, abort: Panic, next: Next): void {
  const areRules = !!run.tests[0]?.OPTIONS;
  const tests = areRules && run.tests !== schema.tests ? checksThatCanFail(schema, run) : run.tests;
  if (!tests.length) return next([], run.value);
  if (areRules)
    run.tests = tests.map((test) => (args, panic, done) => runTest(test, args, panic, done, abort));
  (schema[BASE] as Schema).runTests.call(schema, run, abort, next);
}
