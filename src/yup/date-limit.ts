import { date } from 'yup';
import { Day } from '../format/printer.js';
import { memoize } from '../util.js';

const parse = /* @__PURE__ */ memoize(
  (limit: string | number) => +(date().cast(limit, { assert: false }) as Date),
);

/** A limit written as text or as a timestamp, read the way that yup read it. */
export function readDateLimit(limit: unknown): unknown {
  if (typeof limit === 'number') return new Date(limit);
  const time = typeof limit === 'string' && /\d{4}/.test(limit) ? parse(limit) : NaN;
  if (isNaN(time)) return limit;
  return /:|T\d/.test(limit as string) ? new Date(time) : new Day(time);
}
