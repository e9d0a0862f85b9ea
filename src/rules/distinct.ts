import { reach, ref } from 'yup';
import type { Repeats, Rule } from '../types/rules.js';
import type { Params } from '../util.js';
import type { Ref } from '../yup/internals.js';
import { defineRule, judging } from './define-rule.js';
import * as english from './english.js';
import { createNumbering, isBlank } from './numbering.js';
import { need } from './params.js';
import { pathBelow } from './path-below.js';

/** A key may be a path, such as `address.zip`. */
function readerOf(key: string): (item: unknown) => unknown {
  const path = ref(key) as unknown as Ref;
  return (item) => (key in Object(item) ? (item as Params)[key] : path.getValue(item, item, undefined));
}

// yup spreads a test's errors into a call, which overflows the stack at some 120,000.
const MOST_REPORTED = 50_000;

const hasNoRepeats = /* @__PURE__ */ judging<{ keys: string[]; report: unknown }>(
  (items, { keys, report }, { path, schema, createError }) => {
    if (!Array.isArray(items)) return false;
    const readers = keys.map(readerOf);
    const numberOf = createNumbering();
    const seen = new Set<number>();
    const repeats: string[] = [];
    // By its entries, since a sparse array may be four billion long.
    for (const [index, item] of Object.entries(items)) {
      const compared = keys.length ? readers.map((read) => read(item)) : item;
      if (Array.isArray(compared) ? Object.values(compared).every(isBlank) : isBlank(compared)) continue;
      const number = numberOf(compared);
      if (seen.has(number) && repeats.push(index) === MOST_REPORTED) break;
      seen.add(number);
    }
    if (report === 'list') return !repeats.length;
    // Where the items have no schema, yup finds the array's in their place, and they would get its label.
    const params = repeats.length && reach(schema, '[0]') === schema ? { label: undefined } : {};
    return repeats.map((index) =>
      createError({ path: keys.slice(0, 1).reduce(pathBelow, `${path}[${index}]`), params }),
    );
  },
);

/** An array with no repeats. Each later one fails where it stands. */
export const distinct: Rule<Repeats> = /* @__PURE__ */ defineRule<Repeats>('distinct', english.distinct, {
  prepare(params) {
    const { by, report } = params;
    const keys = [by].flat();
    const areKeys = keys.length && keys.every((key) => typeof key === 'string' && key.trim());
    need(
      by === undefined || typeof by === 'function' || areKeys,
      'distinct',
      'by',
      'a key, a list of keys or a function',
    );
    need(report === undefined || report === 'list', 'distinct', 'report', `'list', or left out`);
    return { ...params, report: report ?? 'each' };
  },
  test(value, { by = [], report }, context) {
    if (typeof by !== 'function') return hasNoRepeats(value, { keys: [by].flat(), report }, context);
    // What the app's own function throws is a fault to show, and no verdict.
    const compared = Array.isArray(value) ? value.map((item) => (isBlank(item) ? item : by(item))) : value;
    return hasNoRepeats(compared, { keys: [], report }, context);
  },
});
