import { date } from 'yup';
import { Day } from '../../text/printer.js';
import { memoize } from '../../util.js';

const parse = /* @__PURE__ */ memoize((limit: string) => +(date().cast(limit, { assert: false }) as Date));

/** A limit written as text, read the way that yup read it. */
export function readDateLimit(limit: unknown): unknown {
  if (typeof limit !== 'string' || !/\d{4}/.test(limit) || isNaN(parse(limit))) return limit;
  return /:|T\d/.test(limit) ? new Date(parse(limit)) : new Day(parse(limit));
}
