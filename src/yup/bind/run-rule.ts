// yup's own runner expands a message, and takes a stack trace, before anyone else sees the failure.
// This one keeps its verdicts and its timing, and has the registry choose the text instead.
import { ValidationError } from 'yup';
import { BASE, PLACEMENT, REPORT } from '../../protocol.js';
import { resolveMessage } from '../../resolve/resolve-message.js';
import { isPromise, put, type Params } from '../../util.js';
import { failureOf } from '../failure/failure.js';
import { isRef } from '../failure/refs.js';
import { withTrace } from '../failure/report.js';
import type {
  Config,
  Context,
  FailedRule,
  Next,
  Overrides,
  Panic,
  Run,
  Schema,
  Test,
  TestArgs,
  YupError,
} from '../internals.js';
import { bindingOf } from '../placement.js';
import { versionOf } from '../version.js';
import { callWithin, conform, pinsWording } from './outer-binding.js';

export function createContext(config: Config, args: TestArgs): Context {
  const { value, path = '', options, originalValue, schema } = args;
  const { parent, from } = options;
  const fail = (failed: Config, overrides: Overrides = {}): YupError =>
    createError({ config: failed, context, overrides }, value);
  const context: Context = {
    path,
    parent,
    type: config.name,
    from,
    createError: (overrides) => fail(config, overrides),
    resolve: (item) => (isRef(item) ? item.getValue(value, parent, options.context) : item),
    options,
    originalValue,
    schema,
    [REPORT]: fail,
  };
  return context;
}

function isStackDisabled({ context: { options, schema }, overrides }: FailedRule): boolean | undefined {
  return overrides.disableStackTrace || (options.disableStackTrace ?? schema.spec.disableStackTrace);
}

/** `error.params`, as yup makes them. */
export function paramsOf(rule: FailedRule, value: unknown): Params {
  const { config, context, overrides } = rule;
  const { spec } = context.schema;
  const params: Params = {
    value,
    originalValue: context.originalValue,
    label: spec.label,
    path: overrides.path || context.path,
    spec,
  };
  if (versionOf(context.schema).hasStackParam) params.disableStackTrace = isStackDisabled(rule);
  for (const added of [config.params, overrides.params]) {
    for (const name in added) put(params, name, context.resolve(added[name]));
  }
  return params;
}

function createError(rule: FailedRule, value: unknown): YupError {
  const { config, context, overrides } = rule;
  const { options, schema } = context;
  const params = paramsOf(rule, value);
  const { binding } = bindingOf(schema);
  const failure = failureOf(rule, params);
  const resolved = resolveMessage(failure, binding);

  const message = resolved.message as string;
  const path = params.path as string;
  const type = overrides.type || config.name;
  const { ValidationError: WithStack, Stackless } = versionOf(schema);
  const isThrown = options.abortEarly ?? schema.spec.abortEarly;
  const wantsStack = !isStackDisabled(rule) && (isThrown || options.disableStackTrace === false);
  // A list is several messages to yup, and rare enough to leave to it.
  const error = new (wantsStack || Array.isArray(message) ? WithStack : Stackless)(
    message,
    value,
    path,
    type,
  );
  error.params = params;
  return withTrace(error, { config, overrides, voice: binding, failure, worded: resolved });
}

/** `abort` ends the validation even after yup has stopped listening to `panic`. */
function runRule(config: Config, args: TestArgs, panic: Panic, next: Next, abort: Panic): void {
  const { value, options, schema } = args;
  const { binding } = bindingOf(schema);
  const context = createContext(config, args);
  const fail = (options.abortEarly ?? schema.spec.abortEarly) ? panic : next;
  const onThrow = (error: unknown): void =>
    ValidationError.isError(error) ? fail(conform(error, binding)) : panic(error);
  const conclude = (verdict: unknown): void => {
    if (ValidationError.isError(verdict)) onThrow(verdict);
    else if (verdict) next(null);
    else fail(context.createError());
  };

  let result: unknown = true;
  try {
    if (!config.skipAbsent || value != null) {
      const call = (): unknown => config.test.call(context, value, context);
      result = pinsWording(binding) ? callWithin(binding, call) : call();
    }
  } catch (error) {
    return onThrow(error);
  }
  if (!isPromise(result) && (options.sync || !versionOf(schema).defers)) return conclude(result);
  if (options.sync) {
    const complaint = `Validation test of type: "${context.type}" returned a Promise during a synchronous validate.`;
    return panic(new Error(`${complaint} This test will finish after the validate call has returned`));
  }
  // The rest of the validation runs inside `conclude`. Were any of it to throw, nothing would ever settle.
  Promise.resolve(result).then(conclude, onThrow).catch(abort);
}

/** Runs one test of a copy: through the registry if it has one, or else as yup would. */
export function runTest(test: Test, args: TestArgs, panic: Panic, next: Next, abort: Panic): void {
  if (test.OPTIONS && args.schema[PLACEMENT]?.anchors.length)
    return runRule(test.OPTIONS, args, panic, next, abort);
  const pending = test(args, panic, next);
  if (isPromise(pending)) pending.then(undefined, abort);
}

/** Most values pass the three checks that every schema has. Skipping those pays for wrapping the rest. */
export function canFail(test: Test, schema: Schema, { value, options }: Run): boolean {
  const { optionality, nullable, typeError } = schema.internalTests;
  if (test === optionality) return value === undefined;
  if (test === nullable) return value === null;
  // In an old yup, the microtask that this check takes is part of the order of errors.
  if (test !== typeError || (!options.sync && versionOf(schema).defers)) return true;
  return value != null && !schema._typeCheck(value);
}

/** Hands a run to yup, which starts all of its tests at once. */
export function runAtOnce(schema: Schema, run: Run, abort: Panic, next: Next): void {
  if (run.tests[0]?.OPTIONS) {
    const tests: Test[] = [];
    for (const test of run.tests) {
      if (canFail(test, schema, run))
        tests.push((args, panic, done) => runTest(test, args, panic, done, abort));
    }
    run.tests = tests;
  }
  if (run.tests.length) (schema[BASE] as Schema).runTests.call(schema, run, abort, next);
  else next([], run.value);
}
