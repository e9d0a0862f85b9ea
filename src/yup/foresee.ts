import type { Failure } from '../registry/failure.js';
import { failureOf, listedValues } from './failure.js';
import type { Origin } from './internals.js';
import { paramsOf } from './run-rule.js';
import { rulesAt, type Stop } from './walk.js';

export interface Foreseen {
  origin: Origin;
  failure: Failure;
  /** Every schema checks its type and refuses `null`; that is a rule only where someone worded it. */
  implied: boolean;
}

/** The failures that a schema could have. */
export function foresee(stop: Stop): Foreseen[] {
  let required = false;
  return rulesAt(stop).flatMap((origin) => {
    const { name } = origin.config;
    const listed = listedValues(origin);
    // What yup's tests add only as they fail.
    if (listed) origin.overrides.params = { values: [...listed].join(', ') };
    if (name === 'typeError') origin.overrides.params = { type: stop.schema.type };
    if (name === 'noUnknown') origin.overrides.params = { unknown: '…' };
    if (name === 'exact') origin.overrides.params = { properties: '…' };

    const failure = failureOf(origin, paramsOf(origin, stop.options.value));
    const key = failure.keys.at(-1);
    // yup checks `required` up to three times.
    if (key === 'required') {
      if (required) return [];
      required = true;
    }
    const implied = (key === 'notType' || key === 'notNull') && !failure.given && failure.keys.length < 2;
    return [{ origin, failure, implied }];
  });
}
