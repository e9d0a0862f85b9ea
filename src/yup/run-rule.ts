// yup's own runner expands a message, and takes a stack trace, before anyone else sees the failure.
// This one keeps its verdicts and its timing, and has the registry word the error instead.
import { ValidationError } from 'yup';
import { REPORT, SITE } from '../marks.js';
import { word } from '../registry/word.js';
import { isPromise, type Params } from '../util.js';
import { copyOf } from './copy.js';
import { failureOf, isRef } from './failure.js';
import type { Config, Context, Failed, Next, Origin, Overrides, Panic, TestArgs } from './internals.js';
import { withOrigin } from './report.js';
import { settle, type Site } from './site.js';

export function createContext(config: Config, args: TestArgs): Context {
  const { value, path = '', options, originalValue, schema } = args;
  const { parent, from } = options;
  const fail = (failed: Config, overrides: Overrides = {}): Failed =>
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

/** `error.params`, as yup makes them. */
export function paramsOf({ config, context, overrides }: Origin, value: unknown): Params {
  const { spec } = context.schema;
  const params: Params = {
    value,
    originalValue: context.originalValue,
    label: spec.label,
    path: overrides.path || context.path,
    spec,
  };
  if ('disableStackTrace' in spec) {
    params.disableStackTrace =
      overrides.disableStackTrace || (context.options.disableStackTrace ?? spec.disableStackTrace);
  }
  const all = { ...params, ...config.params, ...overrides.params };
  for (const name in all) all[name] = context.resolve(all[name]);
  return all;
}

function createError(origin: Origin, value: unknown): Failed {
  const { options, schema } = origin.context;
  const params = paramsOf(origin, value);
  origin.voice = settle(schema[SITE] as Site).voice;
  origin.failure = failureOf(origin, params);
  origin.worded = word(origin.failure, origin.voice);

  const message = origin.worded.message as string;
  const path = params.path as string;
  const type = origin.overrides.type || origin.config.name;
  const ErrorClass = copyOf(schema).ValidationError;
  const isThrown = options.abortEarly ?? schema.spec.abortEarly;
  const wantsStack = !params.disableStackTrace && (isThrown || options.disableStackTrace === false);
  // A list is several messages to yup, and rare enough to leave to it.
  const error: Failed =
    wantsStack || Array.isArray(message)
      ? new ErrorClass(message, value, path, type)
      : Object.assign(Object.create(ErrorClass.prototype), {
          value,
          path,
          type,
          errors: [message],
          inner: [],
          name: 'ValidationError',
          message,
          [Symbol.toStringTag]: 'Error',
        });
  error.params = params;
  return withOrigin(error, origin);
}

export function runRule(config: Config, args: TestArgs, panic: Panic, next: Next): void {
  const { value, options, schema } = args;
  const context = createContext(config, args);
  const fail = (options.abortEarly ?? schema.spec.abortEarly) ? panic : next;
  const onResult = (result: unknown): void => {
    if (ValidationError.isError(result)) fail(result);
    else if (result) next(null);
    else fail(context.createError());
  };
  const onThrow = (error: unknown): void => (ValidationError.isError(error) ? fail(error) : panic(error));

  let result: unknown;
  try {
    result = (config.skipAbsent && value == null) || config.test.call(context, value, context);
    if (isPromise(result) || (!options.sync && copyOf(schema).defers)) {
      if (options.sync) {
        throw new Error(
          `Validation test of type: "${context.type}" returned a Promise during a synchronous validate. This test will finish after the validate call has returned`,
        );
      }
      // Were `onProblem` to throw while the failure is worded, the validation would otherwise never settle.
      Promise.resolve(result).then(onResult, onThrow).catch(panic);
      return;
    }
  } catch (error) {
    return onThrow(error);
  }
  onResult(result);
}
