import type { Binding, Failure } from '../../protocol.js';
import { narrowerKeyOf } from '../../resolve/narrower-key.js';
import { last, type Params } from '../../util.js';
import { paramsOf } from '../bind/create-error.js';
import { failureOf, listedValues } from '../failure/failure.js';
import { resolverOf } from '../failure/report.js';
import { bindingOf } from '../placement.js';
import { rulesAt, type Visit } from './walk.js';

export interface PossibleFailure {
  failure: Failure;
  binding: Binding;
  /** The params that the rule brings, as declared: a ref is still a ref. */
  declared: Params;
  /** The function of a custom test. */
  body?: unknown;
  /** Every schema checks its type and refuses `null`; that is a rule only where someone gave it a text. */
  implied: boolean;
}

/** The failures that a schema could have. */
export function possibleFailures(visit: Visit): PossibleFailure[] {
  let required = false;
  return rulesAt(visit).flatMap((rule) => {
    const { config } = rule;
    const listed = listedValues(rule);
    // What yup's tests add only as they fail.
    if (listed) rule.overrides.params = { values: [...listed].join(', ') };
    if (config.name === 'typeError') rule.overrides.params = { type: visit.schema.type };
    if (config.name === 'noUnknown') rule.overrides.params = { unknown: '…' };
    if (config.name === 'exact') rule.overrides.params = { properties: '…' };

    const failure = failureOf(rule, paramsOf(rule, visit.options.value));
    // The rule as it reads once the form is filled in.
    failure.narrower = listed && narrowerKeyOf(failure);
    const key = last(failure.keys);
    // yup checks `required` up to three times.
    if (key === 'required') {
      if (required) return [];
      required = true;
    }
    return {
      failure,
      binding: bindingOf(visit.schema).binding,
      declared: { ...config.params, ...rule.overrides.params },
      body: failure.builtIn ? undefined : (resolverOf(config.message)?.test?.test ?? config.test),
      implied: (key === 'notType' || key === 'notNull') && !failure.given && failure.keys.length < 2,
    };
  });
}
