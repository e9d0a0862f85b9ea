import type { Failure } from '../protocol.js';
import { LIMITS } from '../resolve/narrower-key.js';
import { last, own, put, type Params } from '../util.js';
import { declaredParamsOf } from '../yup/failure/declared-params.js';
import { resolverOf } from '../yup/failure/report.js';
import type { FailedRule } from '../yup/internals.js';
import { isRef } from '../yup/refs.js';
import type { Reveals } from './secrets.js';

export const YUPS_OWN = [
  'value',
  'originalValue',
  'label',
  'path',
  'originalPath',
  'spec',
  'disableStackTrace',
];

/** No person picks from more, and each record would repeat the list. */
export const MAX_CHOICES = 1000;

/** What yup's own rules add as they fail, by key. None is a value, though a value may read the same. */
export const ADDED_BY_YUP: Record<string, string> = {
  notType: 'type',
  oneOf: 'values',
  notOneOf: 'values',
  noUnknown: 'unknown',
  exact: 'properties',
};

/** Any test may take the name of one of yup's, so the param has to be what yup would have put there. */
function isAddedByYup(name: string, { keys, params, choices, schemaType }: Failure): boolean {
  const param = params[name];
  if (ADDED_BY_YUP[last(keys) as string] !== name) return false;
  if (name === 'values') return !!choices;
  if (name === 'type') return param === schemaType;
  return typeof param === 'string' && param.split(', ').every((key) => key in Object(params.value));
}

/** Splits a failure's params, with those from `keyOf`, into what may leave the process and the names of the rest. */
export function shareableParams(
  rule: FailedRule,
  failure: Failure,
  reveals: Reveals,
  fromKeyOf: Params = {},
): { params: Params; withheld: string[]; lists: Failure['lists'] } {
  const { declared, refs, isYupsOwn } = declaredParamsOf(rule, failure);
  const added = { ...rule.overrides.params, ...resolverOf(rule.overrides.message)?.params };
  const { value, originalValue } = failure.params;
  const secrets = [value, originalValue, ...refs];
  const isLong = (list: unknown): boolean => Array.isArray(list) && list.length > MAX_CHOICES;
  // What a test added as it failed may be a value under another name.
  const isHarmless = (name: string, param: unknown): boolean =>
    name !== 'value' && !isLong(param) && !reveals(param, secrets, failure.parent);

  function isShareable(name: string): boolean {
    if (name === 'label' || name === 'path') return false;
    if (Object.hasOwn(fromKeyOf, name)) return isHarmless(name, fromKeyOf[name]);
    if (!Object.hasOwn(declared, name)) return !YUPS_OWN.includes(name);
    if ((name === 'resolved' && failure.choices) || own(failure.lists, name)) return false;
    if (isLong(name === 'values' && failure.choices ? failure.choices : declared[name])) return false;
    if (isRef(declared[name])) return isYupsOwn && LIMITS.includes(name);
    // The record says as much anyway, even if someone typed the word "string".
    if (name === 'schemaType' && declared[name] === failure.schemaType) return true;
    if (!Object.hasOwn(added, name) || (isYupsOwn && isAddedByYup(name, failure))) return true;
    return isHarmless(name, declared[name]);
  }

  const params: Params = {};
  const withheld: string[] = [];
  for (const [name, param] of Object.entries({ ...failure.params, ...fromKeyOf })) {
    if (param !== undefined && isShareable(name)) put(params, name, param);
    else if (!YUPS_OWN.includes(name)) withheld.push(name);
  }
  // Beside its refs, a list that a test added may hold values too.
  const lists = Object.entries(failure.lists ?? {}).filter(
    ([name, list]) =>
      !isLong(list) &&
      (!Object.hasOwn(added, name) || list.every((item) => item.field || isHarmless(name, item.value))),
  );
  return { params, withheld, lists: Object.fromEntries(lists) };
}
