import type { Failure } from '../protocol.js';
import { MAX_DEPTH } from '../text/message.js';
import { isDate } from '../text/printer.js';
import type { Params } from '../util.js';
import { isRef } from '../yup/failure/failure.js';
import { resolverOf } from '../yup/failure/report.js';
import type { Config, Overrides } from '../yup/internals.js';

export const YUPS_OWN = [
  'value',
  'originalValue',
  'label',
  'path',
  'originalPath',
  'spec',
  'disableStackTrace',
];
export const LIMITS = ['min', 'max', 'length', 'more', 'less'];

function holds(param: unknown, secrets: unknown[], depth = 0): boolean {
  if (isDate(param)) return secrets.some((secret) => isDate(secret) && +secret === +param);
  if (secrets.includes(param)) return true;
  const isContainer = typeof param === 'object' && param !== null && depth < MAX_DEPTH;
  return isContainer && Object.values(param).some((item) => holds(item, [...secrets, param], depth + 1));
}

/** Splits a failure's params into those that may leave the process and the names of those that may not. */
export function shareableParams(
  config: Config,
  overrides: Overrides,
  failure: Failure,
): { params: Params; withheld: string[] } {
  const { given, test } = resolverOf(config.message) ?? {};
  const fromKey = resolverOf(overrides.message || (test ? given : config.message))?.params;
  const declared = { ...config.params, ...overrides.params, ...fromKey };
  const hasBuiltInLimit = failure.builtIn && config.exclusive && config.skipAbsent;
  const { value, originalValue } = failure.params;
  const refs = [...Object.values(config.params ?? {}), ...Object.values(declared)].filter(isRef);
  const secrets = [
    value,
    originalValue,
    ...refs.map((ref) => ref.getValue(value, failure.parent, failure.context)),
  ];

  function isShareable(name: string): boolean {
    if (!Object.hasOwn(declared, name)) return !YUPS_OWN.includes(name);
    if (name === 'label' || name === 'path' || (name === 'resolved' && failure.choices)) return false;
    if (isRef(declared[name])) return !!hasBuiltInLimit && LIMITS.includes(name);
    // What the test added as it failed may be the value, or a ref's, under another name.
    const isAdded = !failure.builtIn && Object.hasOwn(overrides.params ?? {}, name);
    return !isAdded || (name !== 'value' && !holds(declared[name], secrets));
  }

  const entries = Object.entries(failure.params);
  const isKept = ([name, value]: [string, unknown]): boolean => value !== undefined && isShareable(name);
  return {
    params: Object.fromEntries(entries.filter(isKept)),
    withheld: entries.filter((entry) => !isKept(entry) && !YUPS_OWN.includes(entry[0])).map(([name]) => name),
  };
}
