import type { Range, Rule, RuleWith } from '../types/rules.js';
import type { Params } from '../util.js';
import { defineRule, judging } from './define-rule.js';
import * as english from './english.js';
import { need, readCount } from './params.js';
import { readNumber } from './read-number.js';
import { readClock, readInstant } from './read-time.js';

const isWithin = (value: number, min: number, max: number): boolean => value >= min && value <= max;

/** A number or a date, limits included. */
export const between: RuleWith<Range<number> | Range<Date | string>> = /* @__PURE__ */ defineRule<Params>(
  'between',
  english.between,
  {
    prepare(params) {
      const kind = typeof params.min === 'number' ? 'number' : 'date';
      const read = (limit: unknown): number => (kind === 'date' ? readInstant(limit) : (limit as number));
      need(Number.isFinite(read(params.min)), 'between', 'min', 'a number, a date or ISO text');
      need(Number.isFinite(read(params.max)), 'between', 'max', `a ${kind}, as min is`);
      need(read(params.min) <= read(params.max), 'between', 'min', 'at most max');
      return { ...params, kind };
    },
    prints: { min: 'date', max: 'date' },
    test: /* @__PURE__ */ judging((value, { min, max, kind }) => {
      const read = kind === 'date' ? readInstant : readNumber;
      return isWithin(read(value), read(min), read(max));
    }),
  },
);

/** The length of a string or an array, limits included. */
export const lengthBetween: RuleWith<Range<number>> = /* @__PURE__ */ defineRule<Range<number>>(
  'lengthBetween',
  english.lengthBetween,
  {
    prepare(params) {
      const [min, max] = [
        readCount('lengthBetween', params, 'min'),
        readCount('lengthBetween', params, 'max'),
      ];
      need(min <= max, 'lengthBetween', 'min', 'at most max');
      return params;
    },
    prints: { min: 'count', max: 'count' },
    test: /* @__PURE__ */ judging((value, { min, max }, { schema, createError }) => {
      const isList = Array.isArray(value);
      if ((isList || typeof value === 'string') && isWithin(value.length, min, max)) return true;
      // Under `mixed`, only the value can tell which text is right.
      return createError({ params: { schemaType: isList ? 'array' : schema.type } });
    }),
  },
);

/** `H:mm` or `HH:mm`, with or without seconds. A `min` above `max` spans midnight. */
export const timeOfDay: Rule<Range<string> | Record<string, never>> = /* @__PURE__ */ defineRule<Params>(
  'timeOfDay',
  english.timeOfDay,
  {
    prepare(params) {
      const hasLimits = params.min !== undefined || params.max !== undefined;
      for (const name of hasLimits ? ['min', 'max'] : []) {
        need(
          readClock(params[name]) >= 0,
          'timeOfDay',
          name,
          `a time such as '09:00'. Give both limits or neither`,
        );
      }
      return { ...params, hasLimits };
    },
    test: /* @__PURE__ */ judging((value, { min = '0:00', max = '23:59:59' }) => {
      const [time, from, to] = [readClock(value), readClock(min), readClock(max)];
      return from <= to ? isWithin(time, from, to) : time >= from || time <= to;
    }),
  },
);
