import type { Choice, Failure, Field, Segment } from '../../protocol.js';
import { plainPlaces } from '../../resolve/failure.js';
import { parsePath, printPath } from '../../text/path.js';
import { mapValues, type Params } from '../../util.js';
import type { Context, FailedRule, Ref, Schema } from '../internals.js';
import { effectiveBinding, locate, placementOf } from '../placement.js';
import { readDateLimit } from './date-limit.js';
import { globalEntries, yupEntry } from './global-locale.js';
import { labelAt } from './label-at.js';
import { ownTextsOf } from './own-texts.js';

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
    label: labelAt(
      holder?.schema ?? (placementOf(schema)?.holder as Schema | undefined),
      ref.path,
      holder?.value,
    ),
    places: field.places.map(({ path, level }) => ({ path: beside(path), level })),
  };
}

export function listedValues({ config, context: { schema } }: FailedRule): Set<unknown> | undefined {
  if (config === schema.internalTests.whiteList?.OPTIONS) return schema._whitelist;
  return config === schema.internalTests.blacklist?.OPTIONS ? schema._blacklist : undefined;
}

/** Translates from yup's terms. `params` are the error's own. */
export function failureOf(rule: FailedRule, params: Params): Failure {
  const { context } = rule;
  const { schema } = context;
  const { keys, globalKeys, given, yupText, builtIn, test, keyParams } = ownTextsOf(rule);
  const path = `${params.path ?? ''}`;
  const placement = placementOf(schema);
  const failure: Failure = {
    path,
    label: params.label,
    places: placement?.anchors.length
      ? locate(effectiveBinding(placement).places, context.path, path)
      : plainPlaces(path),
    keys,
    schemaType: schema.type,
    params: keyParams ? { ...params, ...mapValues(keyParams, context.resolve) } : params,
    choices: undefined,
    context: context.options.context,
    parent: context.parent,
    given,
    globalKeys,
    builtIn,
    yupText,
    test,
  };
  const listed = listedValues(rule);
  failure.choices =
    listed &&
    [...listed].map((value): Choice =>
      isRef(value) ? { field: fieldOfRef(value, failure, context) } : { value },
    );
  return withYupFacts(failure);
}

/** Adds what only yup can tell: the texts in its global locale, and how it reads a date limit. */
export function withYupFacts(failure: Failure): Failure {
  const { schemaType, globalKeys, params } = failure;
  failure.globalTexts = globalEntries(schemaType, globalKeys);
  failure.defaultText = yupEntry('mixed', 'default');
  if (schemaType === 'date') {
    const limits = Object.entries(params).filter(([name]) => name === 'min' || name === 'max');
    failure.dates = mapValues(Object.fromEntries(limits), readDateLimit);
  }
  return failure;
}
