import type { Comparison, RuleWith } from '../types/rules.js';
import type { Params } from '../util.js';
import { defineRule, judging } from './define-rule.js';
import * as english from './english.js';
import { readField, readFlag } from './params.js';
import { readNumber } from './read-number.js';
import { readClock, readInstant } from './read-time.js';

type Reader = (value: unknown) => number;

/** `sign` is that of the value less the other field's. Both are read by the first reader that can read the other's. */
function comparison(name: string, texts: unknown[], sign: 1 | -1, readers: Reader[]): RuleWith<Comparison> {
  return defineRule<Params>(name, texts, {
    prepare: (params) => ({
      ...params,
      field: readField(name, 'field', params.field),
      orEqual: readFlag(name, params, 'orEqual'),
    }),
    prints: { field: 'fields' },
    test: judging((value, { field, orEqual }) => {
      const read = readers.find((reader) => !isNaN(reader(field)));
      // What is wrong with the other field is for its own rules to say.
      if (!read) return true;
      const [ours, theirs] = [read(value) * sign, read(field) * sign];
      return orEqual ? ours >= theirs : ours > theirs;
    }),
  });
}

/** A higher number than in another field. */
export const aboveField = /* @__PURE__ */ comparison('aboveField', english.aboveField, 1, [readNumber]);

/** A lower number than in another field. */
export const belowField = /* @__PURE__ */ comparison('belowField', english.belowField, -1, [readNumber]);

/** A later date or time of day than in another field. */
export const afterField = /* @__PURE__ */ comparison('afterField', english.afterField, 1, [
  readInstant,
  readClock,
]);

/** An earlier date or time of day than in another field. */
export const beforeField = /* @__PURE__ */ comparison('beforeField', english.beforeField, -1, [
  readInstant,
  readClock,
]);
