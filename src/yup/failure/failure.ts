import { PLACEMENT, type Choice, type Failure, type Field, type RelativePath } from '../../protocol.js';
import { plainPlaces } from '../../resolve/failure.js';
import { narrowerKeyOf, refusesBlank } from '../../resolve/narrower-key.js';
import { printPath } from '../../text/path.js';
import { first, mapValues, type Params } from '../../util.js';
import type { Context, FailedRule } from '../internals.js';
import { effectiveBinding, locate } from '../placement.js';
import { isRef, listedIn, refsIn, resolveRefs } from '../refs.js';
import { datesOf } from './date-limit.js';
import { defaultEntry, globalEntries } from './global-locale.js';
import { outerLabelsOf } from './label-at.js';
import { ownTextsOf } from './own-texts.js';
import { contextInside, fieldOfRef, isUsable } from './refs.js';

export function listedValues({ config, context: { schema } }: FailedRule): Set<unknown> | undefined {
  if (config === schema.internalTests.whiteList?.OPTIONS) return schema._whitelist;
  return config === schema.internalTests.blacklist?.OPTIONS ? schema._blacklist : undefined;
}

/** The choices of a list without refs, which all of its failures share. */
const plainChoices = new WeakMap<Set<unknown>, Choice[]>();

function choicesOf(values: unknown[], beside: Field, context: Context): Choice[] {
  return values.map((value) => (isRef(value) ? { field: fieldOfRef(value, beside, context) } : { value }));
}

function addChoices(failure: Failure, listed: Set<unknown>, context: Context): void {
  failure.choices = plainChoices.get(listed);
  if (failure.choices?.length === listed.size) return;
  failure.choices = choicesOf([...listed], failure, context);
  failure.other = first(failure.choices, ({ field }) => field);
  if (!failure.other) plainChoices.set(listed, failure.choices);
}

/** Where a failure stands, in the terms of the schemas that were bound around it. */
function fieldOf({ schema, path: schemaPath }: Context, path: string): Field {
  const placement = schema[PLACEMENT];
  if (!placement?.anchors.length) return { path, places: plainPlaces(path) };
  const { binding, places: ofSchema } = effectiveBinding(placement);
  const places = locate(ofSchema, schemaPath, path);
  const { label } = schema.spec;
  let outerLabels: Field['outerLabels'];
  if (path === schemaPath) outerLabels = outerLabelsOf(schema);
  else if (label && path.replace(/\[\d+\]$/, '') === schemaPath)
    outerLabels = [label, ...(outerLabelsOf(schema) ?? [])];
  return { path: binding.prefix ? printPath((places[0] as RelativePath).path) : path, places, outerLabels };
}

function addList(failure: Failure, name: string, context: Context): void {
  const param = failure.params[name];
  const isInside = failure.test?.prints?.[name] === 'fields' && context.schema.fields;
  const choices = isInside
    ? choicesOf(listedIn(param), fieldOf(context, `${context.path}.any`), contextInside(context))
    : choicesOf(listedIn(param), failure, context);
  failure.other ??= first(choices, ({ field }) => field);
  failure.lists = { ...failure.lists, [name]: choices };
  failure.resolved = { ...failure.resolved, [name]: resolveRefs(param, context.resolve) };
}

function addRefs(failure: Failure, declared: Params | undefined, context: Context): void {
  for (const name in declared) {
    const param = declared[name];
    if (isRef(param)) {
      const field = fieldOfRef(param, failure, context);
      failure.other ??= field;
      if (!isUsable(failure.params[name])) failure.missing = { ...failure.missing, [name]: field };
      // What `oneOf` adds holds no refs, and may be long.
    } else if (
      typeof param === 'object' &&
      name !== 'resolved' &&
      param === failure.params[name] &&
      refsIn(param).length
    ) {
      addList(failure, name, context);
    }
  }
}

/** Translates from yup's terms. `params` are the error's own. */
export function failureOf(rule: FailedRule, params: Params): Failure {
  const { config, context, overrides } = rule;
  const {
    keys,
    hasMessageKey,
    globalKeys,
    given,
    yupText,
    localeTexts,
    localeMessages,
    builtIn,
    test,
    keyParams,
  } = ownTextsOf(rule);
  const { path, places, outerLabels } = fieldOf(context, `${params.path ?? ''}`);
  // Every field is named, so that all failures have one shape for the engine.
  const failure: Failure = {
    path,
    label: params.label,
    places,
    outerLabels,
    keys,
    hasMessageKey,
    narrower: undefined,
    schemaType: context.schema.type,
    params: keyParams ? { ...params, ...mapValues(keyParams, context.resolve) } : params,
    choices: undefined,
    other: undefined,
    missing: undefined,
    dates: undefined,
    context: context.options.context,
    parent: context.parent,
    given,
    localeTexts,
    localeMessages,
    globalKeys,
    globalTexts: undefined,
    defaultText: undefined,
    builtIn,
    yupText,
    test,
  };
  const listed = listedValues(rule);
  if (listed) addChoices(failure, listed, context);
  addRefs(failure, config.params, context);
  addRefs(failure, overrides.params, context);
  addRefs(failure, keyParams, context);
  failure.narrower = narrowerKeyOf(failure, refusesBlank(failure, params.value));
  return withYupFacts(failure, rule);
}

/** Adds what only yup can tell: the texts in its global locale, and how it reads a date limit. */
export function withYupFacts(failure: Failure, rule?: FailedRule): Failure {
  const { schemaType, globalKeys, test } = failure;
  if (globalKeys.length) failure.globalTexts = globalKeys.flatMap((key) => globalEntries(schemaType, key));
  failure.defaultText = defaultEntry();
  if (schemaType === 'date' || test?.prints) failure.dates ??= datesOf(failure, rule);
  return failure;
}
