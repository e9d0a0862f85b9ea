import { ValidationError } from 'yup';
import { REPORT, RESOLVER, type TestTexts } from '../protocol.js';
import type { DefineTest, Preparing, TestDefinition } from '../types/define-test.js';
import { check, isPromise, mapValues, type Params } from '../util.js';
import { contextFor, gather } from '../yup/failure/report.js';
import { resolveUnbound } from '../yup/failure/unbound.js';
import type { Config, Context, FailedRule } from '../yup/internals.js';
import { resolveRefs } from '../yup/refs.js';
import { addedConfig, labelling } from '../yup/test-context.js';

type Definition = TestDefinition<unknown, Params, unknown> & Preparing<Params, Params>;

/** `resolveText` chooses the text in a schema that is not bound. */
export function defineTestIn(
  definition: TestTexts,
  resolveText: (params: Params, rule: FailedRule | undefined, given: unknown, test: TestTexts) => unknown,
): (params?: unknown, message?: unknown) => Config {
  const { name, test, prepare, exclusive, skipAbsent = true } = definition as Definition;
  check(
    name && typeof name === 'string' && typeof test === 'function',
    'defineTest needs a name and a test: pass a string and a function',
  );

  return (first, second) => {
    // yup calls a function that is passed to `.test()` with the value and the test's context.
    check(
      !(second as Context | undefined)?.createError,
      `${name} makes a test, so call it: write .test(${name}())`,
    );
    const isMessage = typeof first === 'string' || typeof first === 'function';
    check(
      isMessage || typeof (first ?? {}) === 'object',
      `${name} needs params in an object: pass (params, message) or (message)`,
    );
    const written = { ...(!isMessage && (first as Params)) };
    const params = prepare?.(written) ?? written;
    const given = (isMessage ? first : second) || undefined;

    const resolve = (shown: Params, rule?: FailedRule): unknown =>
      resolveText(shown, rule, given, definition);

    const config: Config = {
      name,
      params,
      exclusive,
      skipAbsent,
      message: Object.assign(resolve, { [RESOLVER]: { test: definition, given } }),
      test(value, outer) {
        const context = labelling(
          outer[REPORT] ? outer : contextFor(outer, addedConfig(outer, config)),
          value,
        );
        const finish = (result: unknown): unknown => {
          if (!Array.isArray(result)) return result || context.createError();
          check(
            result.every(ValidationError.isError),
            `${name} needs errors in its list: make each with context.createError(), or return true or false`,
          );
          return gather(result, value, context);
        };
        const result = test.call(
          context as never,
          value,
          mapValues(params, (param) => resolveRefs(param, context.resolve)),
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
  defineTestIn({ ...definition } as TestTexts, resolveUnbound) as never;
