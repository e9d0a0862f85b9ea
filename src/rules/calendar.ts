import type { Rule, RuleWith, WithToday } from '../types/rules.js';
import type { Params } from '../util.js';
import { isRef } from '../yup/refs.js';
import { defineRule, judging } from './define-rule.js';
import * as english from './english.js';
import { need, readCount, readFlag } from './params.js';
import { readDay } from './read-time.js';

function checkToday(rule: string, { today }: Params): void {
  need(today === undefined || isRef(today) || readDay(today), rule, 'today', 'a date, ISO text or a ref');
}

/** The clock also stands in for a ref that gives no day. */
const dayOf = (today: unknown): number => readDay(today) || readDay(new Date());

/** `sign` is that of the value's day less today. */
function againstToday(name: string, texts: unknown[], sign: 1 | -1): Rule<WithToday & { orToday?: boolean }> {
  return defineRule<Params>(name, texts, {
    prepare(params) {
      checkToday(name, params);
      return { ...params, orToday: readFlag(name, params, 'orToday') };
    },
    prints: { today: 'date' },
    test: judging((value, { today, orToday }) => (readDay(value) - dayOf(today)) * sign >= (orToday ? 0 : 1)),
  });
}

/** A day before today. */
export const inPast = /* @__PURE__ */ againstToday('inPast', english.inPast, -1);

/** A day after today. */
export const inFuture = /* @__PURE__ */ againstToday('inFuture', english.inFuture, 1);

/** A date of birth, from that birthday on. 29 February comes of age on 1 March. */
export const minAge: RuleWith<WithToday & { years: number }> = /* @__PURE__ */ defineRule<{
  years: number;
  today: unknown;
}>('minAge', english.minAge, {
  prepare(params) {
    checkToday('minAge', params);
    return { ...params, years: readCount('minAge', params, 'years') };
  },
  prints: { years: 'count', today: 'date' },
  test: /* @__PURE__ */ judging((value, { years, today }) => readDay(value) + years * 10_000 <= dayOf(today)),
});
