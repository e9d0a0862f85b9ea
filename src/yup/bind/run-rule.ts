// yup's own runner expands a message, and takes a stack trace, before anyone else sees the failure.
// This one keeps its verdicts and its timing, and has the registry word the error instead.
import { ValidationError } from 'yup';
import { PLACEMENT, REPORT, type Placement } from '../../protocol.js';
import { resolveMessage } from '../../resolve/resolve-message.js';
import { isPromise, put, type Params } from '../../util.js';
import { failureOf, isRef } from '../failure/failure.js';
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
import { effectiveBinding } from '../placement.js';
import { versionOf } from '../version.js';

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
  const { voice } = effectiveBinding(schema[PLACEMENT] as Placement);
  const failure = failureOf(rule, params);
  const worded = resolveMessage(failure, voice);

  const message = worded.message as string;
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
  return withTrace(error, { config, overrides, voice, failure, worded });
}

function conclude(result: unknown, context: Context, fail: Panic | Next, next: Next): void {
  if (ValidationError.isError(result)) fail(result);
  else if (result) next(null);
  else fail(context.createError());
}

function runRule(config: Config, args: TestArgs, panic: Panic, next: Next): void {
  const { value, options, schema } = args;
  const context = createContext(config, args);
  const fail = (options.abortEarly ?? schema.spec.abortEarly) ? panic : next;
  const onThrow = (error: unknown): void => (ValidationError.isError(error) ? fail(error) : panic(error));

  let result: unknown;
  try {
    result = (config.skipAbsent && value == null) || config.test.call(context, value, context);
  } catch (error) {
    return onThrow(error);
  }
  if (!isPromise(result) && (options.sync || !versionOf(schema).defers))
    return conclude(result, context, fail, next);
  if (options.sync) {
    const complaint = `Validation test of type: "${context.type}" returned a Promise during a synchronous validate.`;
    return panic(new Error(`${complaint} This test will finish after the validate call has returned`));
  }
  Promise.resolve(result)
    .then((verdict) => conclude(verdict, context, fail, next), onThrow)
    // Were `onProblem` to throw while the failure is worded, the validation would otherwise never settle.
    .catch(panic);
}

export function worded(test: Test): Test {
  const config = test.OPTIONS;
  return config ? (args, panic, next) => runRule(config, args, panic, next) : test;
}

/** Most values pass the three checks that every schema has. Skipping those pays for wrapping the rest. */
function canFail(test: Test, schema: Schema, { value, options }: Run): boolean {
  const { optionality, nullable, typeError } = schema.internalTests;
  if (test === optionality) return value === undefined;
  if (test === nullable) return value === null;
  // In an old yup, the microtask that this check takes is part of the order of errors.
  if (test !== typeError || (!options.sync && versionOf(schema).defers)) return true;
  return value != null && !schema._typeCheck(value);
}

export function rulesToRun(schema: Schema, run: Run): Test[] {
  const tests: Test[] = [];
  for (const test of run.tests) if (canFail(test, schema, run)) tests.push(worded(test));
  return tests;
}
