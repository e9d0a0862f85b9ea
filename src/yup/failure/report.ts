import { ValidationError } from 'yup';
import { REPORT, RESOLVER, TRACE, type Resolver, type Trace, type TraceOnWire } from '../../protocol.js';
import type { Config, Context, FailedRule, Overrides, Resolving, YupError } from '../internals.js';
import { stopsAtFirst } from '../test-context.js';
import { defaultEntry } from './global-locale.js';

export function resolverOf(message: unknown): Resolver | undefined {
  return (message as Resolving)?.[RESOLVER];
}

export function onWire({
  config,
  overrides,
  context,
  binding,
  failure,
  resolved,
  language,
}: Trace): TraceOnWire {
  return { config, overrides, context, voice: binding, failure, worded: resolved, language };
}

export function traceOf({ [TRACE]: trace }: YupError): Trace | undefined {
  if (!trace) return undefined;
  const { config, overrides, context, voice, failure, worded, language } = trace;
  return { config, overrides, context, binding: voice, failure, resolved: worded, language };
}

/** Kept out of sight, so that the error logs, compares and serializes as yup's does. */
function hide(error: YupError, trace: TraceOnWire): YupError {
  return Object.defineProperty(error, TRACE, { value: trace, configurable: true });
}

export function withTrace(error: YupError, trace: Trace): YupError {
  return hide(error, onWire(trace));
}

/** Makes the error that `config` would have made, had it been the test that `context` belongs to. */
export function report(context: Context, config: Config, overrides: Overrides = {}): YupError {
  if (context[REPORT]) return context[REPORT](config, overrides);
  const rule: FailedRule = { config, context, overrides };
  const { message } = config;
  const error = context.createError({
    ...overrides,
    type: overrides.type || config.name,
    params: { ...config.params, ...overrides.params },
    // yup tells a message function nothing of the schema, so a resolver is handed the failed rule too.
    message: resolverOf(message)?.test
      ? (params: unknown) => (message as (...args: unknown[]) => unknown)(params, rule)
      : overrides.message || ((message ?? defaultEntry()) as string),
  });
  // A registry's test has added to the rule what it chose.
  return hide(error, rule);
}

/** A context for running `config` inside another test. */
export function contextFor(context: Context, config: Config): Context {
  return {
    ...context,
    type: config.name,
    createError: (overrides) => report(context, config, overrides),
    [REPORT]: (inner, overrides) => report(context, inner, overrides),
  };
}

/** Several errors as the one result that yup accepts from a test. */
export function gather(errors: YupError[], value: unknown, context: Context): YupError | true {
  if (errors.length < 2) return errors[0] ?? true;
  const isStackless = context.options.disableStackTrace ?? !stopsAtFirst(context);
  return new ValidationError(errors, value, context.path, undefined, isStackless);
}

export function leavesOf(error: YupError): YupError[] {
  return error.inner?.length ? error.inner.flatMap(leavesOf) : [error];
}
