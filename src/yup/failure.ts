import type { Choice, Failure, Field } from '../registry/failure.js';
import { parsePath, printPath, type Segment } from '../registry/path.js';
import { mapValues, type Params } from '../util.js';
import { copyOf } from './copy.js';
import { isDefaultEntry, isLocaleEntry, isYupKey, yupEntry } from './global-locale.js';
import type { Context, Node, Origin, Ref } from './internals.js';
import { labelAt } from './label-at.js';
import { nameRule } from './name-rule.js';
import { resolverOf } from './report.js';
import { locate, settle, siteOf } from './site.js';

export function isRef(value: unknown): value is Ref {
  return !!(value as { __isYupRef?: boolean } | undefined)?.__isYupRef;
}

/** The field that a ref in `field`'s rule points to. */
export function fieldOfRef(ref: Ref, field: Field, { from, schema }: Context): Field {
  if (!ref.isSibling) return { path: ref.key, places: [{ path: [ref.key], level: 0 }] };
  const holder = from?.find((ancestor) => ancestor.schema !== schema);
  const beside = (path: Segment[]): Segment[] => [...path.slice(0, -1), ...parsePath(ref.path)];
  return {
    path: printPath(beside(parsePath(field.path))),
    label: labelAt(holder?.schema ?? siteOf(schema)?.holder, ref.path, holder?.value),
    places: field.places.map(({ path, level }) => ({ path: beside(path), level })),
  };
}

export function listedValues({ config, context: { schema } }: Origin): Set<unknown> | undefined {
  if (config === schema.internalTests.whiteList?.OPTIONS) return schema._whitelist;
  return config === schema.internalTests.blacklist?.OPTIONS ? schema._blacklist : undefined;
}

/** The message, unless the rule took it from a locale of yup's. */
function givenIn(message: unknown, keys: string[], schema: Node): unknown {
  const isDefault =
    keys.some((key) => message === yupEntry(schema.type, key) || isLocaleEntry(message, key)) ||
    isDefaultEntry(message) ||
    copyOf(schema).typeErrors.includes(message);
  return isDefault ? undefined : message;
}

/** Translates from yup's terms. `params` are the error's own. */
export function failureOf(origin: Origin, params: Params): Failure {
  const { config, context, overrides } = origin;
  const { schema } = context;
  const { test, given: givenToFactory } = resolverOf(config.message) ?? {};
  const ruleKeys = test ? [config.name || test.name] : nameRule(config, schema);
  const ruleKey = ruleKeys.at(-1) as string;
  let keys = overrides.type && overrides.type !== config.name ? [overrides.type, ...ruleKeys] : ruleKeys;

  const message = overrides.message || (test ? givenToFactory : config.message);
  let given = message == null || test ? message : givenIn(message, keys, schema);
  const isGeneric = message == null || (given === undefined && isDefaultEntry(message));
  const isBuiltIn = !test && !isGeneric && isYupKey(ruleKey);
  const yupText =
    given === undefined
      ? isGeneric
        ? undefined
        : message
      : isBuiltIn
        ? (yupEntry(schema.type, ruleKey) ?? yupEntry('mixed', ruleKey))
        : undefined;
  let globalKeys = isBuiltIn ? [] : keys;

  // An emptied number, date or checkbox field fails its cast, yet to the person it is simply missing.
  const presence = schema.internalTests.optionality?.OPTIONS;
  const { originalValue } = context;
  if (
    config === schema.internalTests.typeError?.OPTIONS &&
    typeof originalValue === 'string' &&
    !originalValue.trim() &&
    /^(number|date|boolean)$/.test(schema.type) &&
    !schema.spec.optional &&
    presence &&
    nameRule(presence, schema).includes('required')
  ) {
    keys = ['required', ...keys];
    given = givenIn(presence.message, keys, schema) ?? given;
  }

  const { key, params: keyParams } = resolverOf(given) ?? {};
  if (key) {
    keys = [key, ...keys];
    globalKeys = [key, ...globalKeys];
    given = undefined;
    params = { ...params, ...mapValues(keyParams ?? {}, context.resolve) };
  }

  const path = `${params.path ?? ''}`;
  const site = siteOf(schema);
  const failure: Failure = {
    path,
    label: params.label,
    places: site?.anchors.length
      ? locate(settle(site).places, context.path, path)
      : [{ path: parsePath(path), level: 0 }],
    keys,
    schemaType: schema.type,
    params,
    choices: undefined,
    context: context.options.context,
    parent: context.parent,
    given,
    globalKeys,
    builtIn: isBuiltIn,
    yupText,
    test,
  };
  const listed = listedValues(origin);
  failure.choices =
    listed &&
    [...listed].map((value): Choice =>
      isRef(value) ? { field: fieldOfRef(value, failure, context) } : { value },
    );
  return failure;
}
