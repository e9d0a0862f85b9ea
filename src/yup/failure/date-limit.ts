import { date } from 'yup';
import type { Failure } from '../../protocol.js';
import { Day } from '../../text/print-date.js';
import { isDate, memoize, type Params } from '../../util.js';
import type { Config, Context, FailedRule, Schema } from '../internals.js';

const DAY = 86_400_000;
const TYPED_DAY = /^\d{4}-\d\d-\d\d$/;

const parse = /* @__PURE__ */ memoize((text: string) => +(date().cast(text, { assert: false }) as Date));

/** A limit written as text, read the way that yup reads it. */
export function readDateText(limit: unknown): unknown {
  if (typeof limit !== 'string' || !/\d{4}/.test(limit) || isNaN(parse(limit))) return limit;
  return /:|T\d/.test(limit) ? new Date(parse(limit)) : new Day(parse(limit));
}

/** What yup's own `min` or `max` compares with. It cast that as the schema was built, and keeps it in a closure. */
function comparedBy(config: Config): unknown {
  // A custom test may have the same name, and must not be run.
  if (
    Object.keys(config).join() !== 'message,name,exclusive,params,skipAbsent,test' ||
    config.test.length !== 1
  )
    return undefined;
  let limit: unknown;
  try {
    config.test.call({ resolve: (item: unknown) => (limit = item) } as Context, 0, undefined as never);
  } catch {
    // Then it was not yup's after all.
  }
  return isDate(limit) ? limit : undefined;
}

/** The first or the last day that passes, if typed. The schema says which moment a typed day is. */
function passingDay(limit: Date, name: string, schema?: Schema): Date | undefined {
  for (let step = -2; step <= 2; step++) {
    const text = new Date(+limit + (name === 'min' ? step : -step) * DAY).toJSON()?.slice(0, 10);
    let moment: number;
    try {
      moment = schema ? Number(schema.cast(text, { assert: false })) : parse(text);
    } catch {
      // A transform may need more than the value.
      moment = parse(text);
    }
    if (name === 'min' ? moment >= +limit : moment <= +limit) return new Day(parse(text));
  }
  return undefined;
}

/** The params that are dates, as dates. In a custom test a number may be anything, such as an age. */
export function datesOf({ params, schemaType, builtIn, missing, test }: Failure, rule?: FailedRule): Params {
  const typed = params.originalValue ?? params.value;
  const limits: Params = {};
  for (const name of Object.keys(params)) {
    const isLimit = schemaType === 'date' && (name === 'min' || name === 'max');
    if (!(isLimit || test?.prints?.[name] === 'date') || missing?.[name]) continue;
    let limit = readDateText(params[name]);
    if (builtIn && limit != null) {
      // A timestamp, or an object of dayjs or moment, gives its time as a number.
      const read = new Date(+((rule && comparedBy(rule.config)) ?? (limit as number)));
      if (isDate(read) && !(isDate(limit) && +limit === +read)) limit = read;
      if (isDate(limit) && typeof typed === 'string' && TYPED_DAY.test(typed)) {
        limit = passingDay(limit, name, rule?.context.schema) ?? limit;
      }
    }
    limits[name] = limit;
  }
  return limits;
}
