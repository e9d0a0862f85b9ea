import { ValidationError } from 'yup';
import { readMessage } from '../format/message.js';
import { REPORT, RESOLVER } from '../marks.js';
import type { TestWording } from '../registry/failure.js';
import type { Scope } from '../registry/scope.js';
import { requireTag } from '../registry/tag.js';
import type { DefineTest, TestDefinition } from '../types/define-test.js';
import { check, isPromise, mapValues, type Params } from '../util.js';
import type { Config, Context, Origin } from '../yup/internals.js';
import { labelAt } from '../yup/label-at.js';
import { contextFor, gather } from '../yup/report.js';
import { wordUnbound } from '../yup/unbound.js';

type Definition = TestDefinition<unknown, Params, unknown>;

/** Gives an error that a test puts on another field the label of that field. */
function labelling(context: Context, value: unknown): Context {
  const { path, schema, from } = context;
  const root = from?.at(-1);
  return {
    ...context,
    createError(overrides) {
      const target = overrides?.path;
      if (!target || target === path) return context.createError(overrides);
      const label =
        (target.startsWith(path) && labelAt(schema, target.slice(path.length).replace(/^\./, ''), value)) ||
        labelAt(root?.schema, target, root?.value);
      return context.createError({ ...overrides, params: { label, ...overrides.params } });
    },
  };
}

/** `wordAtHome` speaks for the registry `home` in a schema that is not bound. */
export function defineTestIn(
  definition: unknown,
  home?: Scope,
  wordAtHome?: (origin: Origin, params: Params) => unknown,
): (params?: unknown, message?: unknown) => Config {
  const {
    name,
    test,
    message,
    translations,
    exclusive,
    skipAbsent = true,
  } = Object(definition) as Definition;
  check(name && typeof name === 'string' && typeof test === 'function', 'defineTest needs a name and a test');
  const wording: TestWording = {
    name,
    home,
    body: test,
    message: readMessage(message, `${name}.message`),
    translations: Object.fromEntries(
      Object.entries(translations ?? {})
        .map(([tag, text]) => [requireTag(tag), readMessage(text, `${name}.translations.${tag}`)])
        .filter(([, text]) => text),
    ),
  };

  return (paramsOrMessage, givenMessage) => {
    const isMessage = /string|function/.test(typeof paramsOrMessage);
    check(isMessage || typeof (paramsOrMessage ?? {}) === 'object', `${name} takes its params as an object`);
    const params = isMessage ? {} : { ...(paramsOrMessage as Params) };
    const given = (isMessage ? paramsOrMessage : givenMessage) || undefined;

    const resolve = (shown: Params, origin?: Origin): unknown =>
      origin && wordAtHome
        ? wordAtHome(origin, { ...shown, path: origin.overrides.path || origin.context.path })
        : wordUnbound(shown, [name], origin, given, wording.message);

    const config: Config = {
      name,
      params,
      exclusive,
      skipAbsent,
      message: Object.assign(resolve, { [RESOLVER]: { test: wording, given } }),
      test(value, outer) {
        // The caller may have spread this config into one with another name or message.
        const added = outer.schema.tests.find(({ OPTIONS }) => OPTIONS?.test === config.test)?.OPTIONS;
        const context = labelling(outer[REPORT] ? outer : contextFor(outer, added ?? config), value);
        const finish = (result: unknown): unknown => {
          if (!Array.isArray(result)) return result || context.createError();
          check(result.every(ValidationError.isError), `${name} returned a list that is not all errors`);
          return gather(result, value, context);
        };
        const result = test.call(
          context as never,
          value,
          mapValues(params, context.resolve),
          context as never,
        );
        return isPromise(result) ? result.then(finish) : finish(result);
      },
    };
    return config;
  };
}

/** Defines a test whose text is chosen when it fails. Returns a factory of yup test configs. */
export const defineTest: DefineTest = (definition: unknown) => defineTestIn(definition) as never;
