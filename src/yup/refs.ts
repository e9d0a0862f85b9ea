// yup resolves a param that is a ref. These also reach the refs in its lists and plain objects, at any depth.
import { isPlain, mapValues, memoizeWeakly } from '../util.js';
import type { Ref } from './internals.js';

export function isRef(value: unknown): value is Ref {
  // Data that a test puts in a param may have the mark too, but no function.
  return !!(value as Ref | undefined)?.__isYupRef && typeof (value as Ref).getValue === 'function';
}

const canHold = (value: unknown): value is object => Array.isArray(value) || isPlain(value);

/** The refs in a param, and all that holds one of them. A param may be a large table, so it is searched once. */
const waysToRefs = /* @__PURE__ */ memoizeWeakly((param: object) => {
  // A map, like a set, also visits what is added meanwhile, and nothing twice.
  const holders = new Map<unknown, unknown[]>([[param, []]]);
  for (const [value] of holders) {
    for (const item of canHold(value) ? Object.values(value) : []) {
      if (!holders.get(item)?.push(value)) holders.set(item, [value]);
    }
  }
  const ways = new Set([...holders.keys()].filter(isRef));
  for (const value of ways) for (const holder of holders.get(value) as Ref[]) ways.add(holder);
  return ways as Set<unknown>;
});

export function refsIn(param: unknown): Ref[] {
  return (canHold(param) ? [...waysToRefs(param)] : [param]).filter(isRef);
}

/** What a param that holds refs prints: the items of a list, with the refs in an item in its place. */
export function listedIn(param: unknown): unknown[] {
  return [param].flat().flatMap((item) => (refsIn(item).length ? refsIn(item) : [item]));
}

/** The param, with each ref in it resolved. Whatever holds no ref stays the very same object. */
export function resolveRefs(param: unknown, resolve: (item: unknown) => unknown): unknown {
  const copy = (value: unknown, around: unknown[]): unknown => {
    if (!canHold(value) || !waysToRefs(param as object).has(value) || around.includes(value))
      return resolve(value);
    const copyItem = (item: unknown): unknown => copy(item, [...around, value]);
    return Array.isArray(value) ? value.map(copyItem) : mapValues(value as Record<string, unknown>, copyItem);
  };
  return copy(param, []);
}
