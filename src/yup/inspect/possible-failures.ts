import type { Failure } from '../../protocol.js';
import { paramsOf } from '../bind/run-rule.js';
import { failureOf, listedValues } from '../failure/failure.js';
import type { FailedRule } from '../internals.js';
import { rulesAt, type Visit } from './walk.js';

export interface PossibleFailure {
  rule: FailedRule;
  failure: Failure;
  /** Every schema checks its type and refuses `null`; that is a rule only where someone worded it. */
  implied: boolean;
}

/** The failures that a schema could have. */
export function possibleFailures(visit: Visit): PossibleFailure[] {
  let required = false;
  return rulesAt(visit).flatMap((rule) => {
    const { name } = rule.config;
    const listed = listedValues(rule);
    // What yup's tests add only as they fail.
    if (listed) rule.overrides.params = { values: [...listed].join(', ') };
    if (name === 'typeError') rule.overrides.params = { type: visit.schema.type };
    if (name === 'noUnknown') rule.overrides.params = { unknown: '…' };
    if (name === 'exact') rule.overrides.params = { properties: '…' };

    const failure = failureOf(rule, paramsOf(rule, visit.options.value));
    const key = failure.keys.at(-1);
    // yup checks `required` up to three times.
    if (key === 'required') {
      if (required) return [];
      required = true;
    }
    const implied = (key === 'notType' || key === 'notNull') && !failure.given && failure.keys.length < 2;
    return [{ rule, failure, implied }];
  });
}
