import type { RuleWith } from '../types/rules.js';
import type { Params } from '../util.js';
import { defineRule, judging } from './define-rule.js';
import * as english from './english.js';
import { need, readCount } from './params.js';
import { readDecimal, type Decimal } from './read-number.js';

/** At most so many decimal places. Zeros at the end do not count. */
export const maxDecimals: RuleWith<{ max: number }> = /* @__PURE__ */ defineRule<{ max: number }>(
  'maxDecimals',
  english.maxDecimals,
  {
    prepare: (params) => ({ ...params, max: readCount('maxDecimals', params, 'max') }),
    prints: { max: 'count' },
    test: /* @__PURE__ */ judging((value, { max }) => (readDecimal(value)?.exponent ?? NaN) >= -max),
  },
);

// A step has at most 17 digits, and so fewer factors 2 or 5 than this. More zeros cannot make a difference.
const ENOUGH_ZEROS = 64;

function isMultiple(value: Decimal, step: Decimal): boolean {
  const zeros = value.exponent - step.exponent;
  if (zeros < 0) return !value.digits;
  // Digit by digit, so that a long text takes linear time.
  let rest = BigInt(0);
  for (const digit of value.digits + '0'.repeat(Math.min(zeros, ENOUGH_ZEROS))) {
    rest = BigInt(`${rest}${digit}`) % BigInt(step.digits);
  }
  return !rest;
}

/** By decimal value: 0.3 is a multiple of 0.1. */
export const multipleOf: RuleWith<{ step: number }> = /* @__PURE__ */ defineRule<Params>(
  'multipleOf',
  english.multipleOf,
  {
    prepare(params) {
      need(
        Number.isFinite(params.step) && (params.step as number) > 0,
        'multipleOf',
        'step',
        'a number above 0',
      );
      return params;
    },
    test: /* @__PURE__ */ judging((value, { step }) => {
      const decimal = readDecimal(value);
      return !!decimal && isMultiple(decimal, readDecimal(step) as Decimal);
    }),
  },
);
