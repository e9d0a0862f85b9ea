// yup resolves a param that is a ref. These also reach the refs in its lists and plain objects, at any depth.
import { isPlain, mapValues, memoizeWeakly, type Params } from '../util.js';
import type { Ref } from './internals.js';

export function isRef(value: unknown): value is Ref {
  // Data that a test puts in a param may have the mark too, but no function.
  return !!(value as Ref | undefined)?.__isYupRef && typeof (value as Ref).getValue === 'function';
}

const canHold = (value: unknown): value is object => Array.isArray(value) || isPlain(value);

/** A param may be a large table, so it is searched once. */
const refsInside = /* @__PURE__ */ memoizeWeakly((holder: object) => {
  // A set also visits what is added meanwhile, and nothing twice.
  const all = new Set<unknown>([holder]);
  for (const value of all) if (canHold(value)) for (const item of Object.values(value)) all.add(item);
  return [...all].filter(isRef);
});

export function refsIn(param: unknown): Ref[] {
  return canHold(param) ? refsInside(param) : [param].filter(isRef);
}

/** What a param that holds refs prints: the items of a list, with the refs in an item in its place. */
export function listedIn(param: unknown): unknown[] {
  return [param].flat().flatMap((item) => (refsIn(item).length ? refsIn(item) : [item]));
}

/** The param, with each ref in it resolved. Whatever holds no ref stays the very same object. */
export function resolveRefs(
  param: unknown,
  resolve: (item: unknown) => unknown,
  around: unknown[] = [],
): unknown {
  if (!canHold(param) || !refsIn(param).length || around.includes(param)) return resolve(param);
  const copy = (item: unknown): unknown => resolveRefs(item, resolve, [...around, param]);
  return Array.isArray(param) ? param.map(copy) : mapValues(param as Params, copy);
}
