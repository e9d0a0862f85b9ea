import { PRINT } from '../protocol.js';
import { isDate, type Params } from '../util.js';

const COUNTS = ['count', 'min', 'max', 'length', 'precision', 'more', 'less', 'years'];

/** A noncharacter. It stands for a param that is not at hand, and shows whether the text needed it. */
export const ABSENT = '\ufdd2';

/** A param behind a getter is a label or is withheld, so none is read. */
export function countOf(params: Params): number | undefined {
  return COUNTS.map((name) => Object.getOwnPropertyDescriptor(params, name)?.value).find(
    (value) => typeof value === 'number',
  );
}

/** Calls `translate` with plain params, among them `count`, and dates that print for the language as text. */
export function translateWith(given: Params, translate: (params: Params) => unknown): unknown {
  const print = (given as { [PRINT]?: (value: unknown) => string })[PRINT];
  const absences: unknown[] = [];
  const params: Params = {};
  for (const name of Object.getOwnPropertyNames(given)) {
    try {
      const value = given[name];
      params[name] =
        print && isDate(value) ? Object.assign(new Date(value), { toString: () => print(value) }) : value;
    } catch (error) {
      params[name] = ABSENT + absences.push(error);
    }
  }
  const count = countOf(params);
  if (count !== undefined) params.count = count;
  const text = translate(params);
  absences.forEach((error, index) => {
    if (`${text}`.includes(ABSENT + (index + 1))) throw error;
  });
  return text;
}
