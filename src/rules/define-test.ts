import { ValidationError } from 'yup';
import { REPORT, RESOLVER } from '../marks.js';
import type { TestWording } from '../registry/failure.js';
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

/** `wordAtHome` speaks for the definition's `home` registry in a schema that is not bound. */
export function defineTestIn(
  definition: TestWording,
  wordAtHome?: (params: Params, origin: Origin | undefined, given: unknown) => unknown,
): (params?: unknown, message?: unknown) => Config {
  const { name, test, exclusive, skipAbsent = true } = definition as Definition;
  check(name && typeof name === 'string' && typeof test === 'function', 'defineTest needs a name and a test');

  return (first, second) => {
    const isMessage = typeof first === 'string' || typeof first === 'function';
    check(isMessage || typeof (first ?? {}) === 'object', `${name} needs params in an object`);
    const params = isMessage ? {} : { ...(first as Params) };
    const given = (isMessage ? first : second) || undefined;

    const resolve = (shown: Params, origin?: Origin): unknown =>
      wordAtHome
        ? wordAtHome(shown, origin, given)
        : wordUnbound(shown, origin ?? {}, origin?.context.schema.type ?? 'mixed', given, definition);

    const config: Config = {
      name,
      params,
      exclusive,
      skipAbsent,
      message: Object.assign(resolve, { [RESOLVER]: { test: definition, given } }),
      test(value, outer) {
        // The caller may have spread this config into one with another name or message.
        const added = outer.schema.tests.find(({ OPTIONS }) => OPTIONS?.test === config.test)?.OPTIONS;
        const context = labelling(outer[REPORT] ? outer : contextFor(outer, added ?? config), value);
        const finish = (result: unknown): unknown => {
          if (!Array.isArray(result)) return result || context.createError();
          check(result.every(ValidationError.isError), `${name} needs errors in its list`);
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
export const defineTest: DefineTest = (definition: object) =>
  defineTestIn({ ...definition } as TestWording) as never;
