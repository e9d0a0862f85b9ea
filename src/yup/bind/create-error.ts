// yup's own `createError` expands a message, and takes a stack trace, before anyone else sees the failure.
// This one makes the same error, and has the registry choose its text.
import { REPORT } from '../../protocol.js';
import { resolveMessage } from '../../resolve/resolve-message.js';
import { put, type Params } from '../../util.js';
import { failureOf } from '../failure/failure.js';
import { withTrace } from '../failure/report.js';
import type { Config, Context, FailedRule, Overrides, TestArgs, YupError } from '../internals.js';
import { bindingOf } from '../placement.js';
import { isRef } from '../refs.js';
import { stopsAtFirst } from '../test-context.js';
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
export function paramsOf(rule: FailedRule, value: unknown, version = versionOf(rule.context.schema)): Params {
  const { config, context, overrides } = rule;
  const { spec } = context.schema;
  const params: Params = {
    value,
    originalValue: context.originalValue,
    label: spec.label,
    path: overrides.path || context.path,
    spec,
  };
  if (version.hasStackParam) params.disableStackTrace = isStackDisabled(rule);
  for (const added of [config.params, overrides.params]) {
    for (const name in added) put(params, name, context.resolve(added[name]));
  }
  return params;
}

function createError(rule: FailedRule, value: unknown): YupError {
  const { config, context, overrides } = rule;
  const { options, schema } = context;
  const version = versionOf(schema);
  const params = paramsOf(rule, value, version);
  const { binding } = bindingOf(schema);
  const failure = failureOf(rule, params);
  const resolved = resolveMessage(failure, binding);

  const message = resolved.message as string;
  const path = params.path as string;
  const type = overrides.type || config.name;
  const { ValidationError: WithStack, Stackless } = version;
  const wantsStack = !isStackDisabled(rule) && (stopsAtFirst(context) || options.disableStackTrace === false);
  // A list is several messages to yup, and rare enough to leave to it.
  const error = new (wantsStack || Array.isArray(message) ? WithStack : Stackless)(
    message,
    value,
    path,
    type,
  );
  error.params = params;
  return withTrace(error, { config, overrides, binding, failure, resolved });
}
