import type { ValidationError } from 'yup';
import type { Failure, Keyed, Trace } from '../protocol.js';
import { withKeyParams } from '../resolve/failure.js';
import type { Issue } from '../types/issue.js';
import { failureOf, withYupFacts } from '../yup/failure/failure.js';
import { leavesOf, traceOf } from '../yup/failure/report.js';
import type { FailedRule, YupError } from '../yup/internals.js';
import { inferredDetailsOf } from './inferred-details.js';
import type { Details } from './issue-record.js';
import { toJson } from './json.js';
import { requireError } from './require-error.js';
import { createSecretCheck, type Reveals } from './secrets.js';
import { shareableParams } from './shareable-params.js';
import { storedFailure } from './stored-failure.js';
import { storedTexts } from './stored-texts.js';

const FORMAT_VERSION = 1;

/** A key from `keyOf` that found an entry is stored as a string from the same place would be. */
function asKey(failure: Failure, { key, params = {}, owner }: Keyed, reveals: Reveals): Failure {
  const { value, originalValue } = failure.params;
  const label = params.label ?? params.path;
  return {
    ...withKeyParams(failure, params),
    ...(label && !reveals(label, [value, originalValue], failure.parent) ? { label } : {}),
    ...(owner ? { localeTexts: [[owner, key]] } : { given: key }),
  };
}

function detailsOf(error: YupError, trace: Trace, reveals: Reveals): Details {
  const keyed = trace.resolved?.keyed;
  const rule = trace as FailedRule;
  const asFailed = trace.failure ? withYupFacts({ ...trace.failure }) : failureOf(rule, error.params ?? {});
  const failure = keyed ? asKey(asFailed, keyed, reveals) : asFailed;
  const { params, withheld, lists } = shareableParams(rule, asFailed, reveals, keyed?.params);
  return {
    ...storedFailure({ ...failure, lists }, params, error.path ?? '', trace.binding?.scope),
    withheld,
    ...storedTexts(failure, trace, error.message),
  };
}

/** An empty `labelSpans` or `choices` still says something, and `params` is always there. */
function isEmpty(name: string, value: unknown): boolean {
  if (/^(params|labelSpans|choices)$/.test(name)) return value === undefined;
  return (
    value === undefined ||
    value === false ||
    (typeof value === 'object' && !Object.keys(value as object).length)
  );
}

/** Each failure as a JSON-safe record, for `registry.format` to word somewhere else. */
export function toIssues(error: ValidationError): Issue[] {
  const reveals = createSecretCheck();
  return leavesOf(requireError(error, 'toIssues')).flatMap((leaf) => {
    const trace = traceOf(leaf);
    const details = trace?.config
      ? detailsOf(leaf, trace, reveals)
      : inferredDetailsOf(leaf, error.value, reveals);
    const record = { version: FORMAT_VERSION, path: leaf.path ?? '', type: leaf.type, ...details };
    const json = JSON.stringify(
      Object.fromEntries(Object.entries(record).filter(([name, value]) => !isEmpty(name, value))),
    );
    // Parsing drops nested `undefined`s, and shares nothing with the schema. A text may be long, and needs no copy.
    return leaf.errors.map((text): Issue => ({ ...JSON.parse(json), message: toJson(text) }));
  });
}
