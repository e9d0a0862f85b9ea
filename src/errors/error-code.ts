import type { Failure } from '../protocol.js';
import { bareFailure } from '../resolve/failure.js';
import { narrowerKeyOf } from '../resolve/narrower-key.js';
import { addAllFromLocale, isYupKey } from '../yup/failure/global-locale.js';
import type { IssueRecord } from './issue-record.js';

/** The keys that only one type has. */
const TYPES: [RegExp, string][] = [
  [/^(matches|email|url|uuid|datetime(_offset|_precision)?|trim|(low|upp)ercase)$/, 'string'],
  [/^((less|more)Than|positive|negative|integer)$/, 'number'],
  [/^isValue$/, 'boolean'],
  [/^(noUnknown|exact)$/, 'object'],
];

/** The failure that a backend's `{ path, key, params }` stands for. */
export function failureOfCode({ path, key, params = {}, schemaType }: IssueRecord): Failure {
  const failure = bareFailure(key, {
    path,
    schemaType: schemaType ?? TYPES.find(([keys]) => keys.test(key))?.[1] ?? 'mixed',
    params,
    choices: Array.isArray(params.values) ? params.values.map((value) => ({ value })) : undefined,
    withheld: ['value', 'originalValue'].filter((name) => !Object.hasOwn(params, name)),
    builtIn: isYupKey(key),
  });
  if (key === 'oneOf' || key === 'notOneOf') failure.narrower = narrowerKeyOf(failure);
  addAllFromLocale(failure, failure.schemaType, [key, 'default']);
  return failure;
}
