// What a running test can learn that yup's own `TestContext` type does not tell.
import { PLACEMENT, VALIDATION, type Validation } from '../protocol.js';
import { first } from '../util.js';
import { labelAt } from './failure/label-at.js';
import type { Config, Context, Schema } from './internals.js';

export function isSync({ options }: Context): boolean {
  return !!options.sync;
}

export function stopsAtFirst({ options, schema }: Context): boolean | undefined {
  return options.abortEarly ?? schema.spec.abortEarly;
}

export function validationOf({ options }: Context): Validation | undefined {
  return options[VALIDATION];
}

/** False under `bind`'s option `debounce: false`. */
export function debounces(schema: Schema): boolean {
  return first(schema[PLACEMENT]?.anchors ?? [], ({ binding }) => binding.debounce) ?? true;
}

/** `bind`'s option `path`, as a text. yup's own path is the same for all fields that are validated alone. */
export function formOf(schema: Schema): string {
  return first(schema[PLACEMENT]?.anchors ?? [], ({ binding }) => binding.prefix?.join()) ?? '';
}

/** The config as it was added to the schema. The caller may have spread it into one with another name or message. */
export function addedConfig({ schema }: Context, config: Config): Config {
  return schema.tests.find(({ OPTIONS }) => OPTIONS?.test === config.test)?.OPTIONS ?? config;
}

/** Gives an error that a test puts on another field the label of that field. */
export function labelling(context: Context, value: unknown): Context {
  const { path, schema, from } = context;
  const root = from?.[from.length - 1];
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
