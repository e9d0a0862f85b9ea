import { plainPlaces, type Choice, type Failure, type Field } from '../registry/failure.js';
import { parsePath, printPath, type Segment } from '../registry/path.js';
import { mapValues, type Params } from '../util.js';
import type { Context, Origin, Ref } from './internals.js';
import { labelAt } from './label-at.js';
import { ownWordingOf } from './own-wording.js';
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

/** Translates from yup's terms. `params` are the error's own. */
export function failureOf(origin: Origin, params: Params): Failure {
  const { context } = origin;
  const { schema } = context;
  const { keys, globalKeys, given, yupText, builtIn, test, keyParams } = ownWordingOf(origin);
  const path = `${params.path ?? ''}`;
  const site = siteOf(schema);
  const failure: Failure = {
    path,
    label: params.label,
    places: site?.anchors.length ? locate(settle(site).places, context.path, path) : plainPlaces(path),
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
  const listed = listedValues(origin);
  failure.choices =
    listed &&
    [...listed].map((value): Choice =>
      isRef(value) ? { field: fieldOfRef(value, failure, context) } : { value },
    );
  return failure;
}
