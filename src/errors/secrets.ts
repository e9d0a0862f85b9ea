import { isDate, kindOf, memoizeWeakly } from '../util.js';

/** Everything in a value at any depth, itself included. With `keys`, also the keys of its objects and maps. */
function contentsOf(value: unknown, keys?: boolean): Set<unknown> {
  const found = new Set([value]);
  // A set also visits what is added meanwhile, and nothing twice.
  for (const item of found) {
    if (typeof item !== 'object' || !item || ArrayBuffer.isView(item)) continue;
    const isCollection = / (Map|Set)]/.test(kindOf(item));
    for (const [key, child] of isCollection
      ? (item as Map<unknown, unknown>).entries()
      : Object.entries(item)) {
      found.add(child);
      if (keys && !Array.isArray(item)) found.add(key);
    }
  }
  return found;
}

/** Whether a param is or holds one of `values`, or a text or an object found anywhere in them or in `parent`. */
export type Reveals = (param: unknown, values: unknown[], parent: unknown) => boolean;

/** Make one for each error, whose failures mostly share their parents. */
export function createSecretCheck(): Reveals {
  const contentsIn = memoizeWeakly((holder: object) => contentsOf(holder));
  const isIn = (item: unknown, holder: unknown): boolean =>
    typeof holder === 'object' && !!holder && contentsIn(holder).has(item);

  return (param, values, parent) =>
    [...contentsOf(param, true)].some((item) => {
      if (
        values.some((value) => Object.is(value, item) || (isDate(value) && isDate(item) && +value === +item))
      )
        return true;
      // A number or a boolean is too often equal to another by chance.
      const isTelling = !!item && (typeof item === 'string' || typeof item === 'object');
      return isTelling && [...values, parent].some((holder) => isIn(item, holder));
    });
}
