import { FIND_TEXT, PRINT, type FindText } from '../protocol.js';
import type { Catalogue, CatalogueOptions, Lookup } from '../types/lookups.js';
import { check, isDate, own, type Params } from '../util.js';

const COUNTS = ['count', 'min', 'max', 'length', 'precision', 'more', 'less'];

// A noncharacter. It stands for a param that is not at hand, and shows whether the text needed it.
const ABSENT = '\ufdd2';

/** Calls `translate` with plain params, among them `count`, and dates that print for the language as text. */
function translateWith(given: Params, translate: (params: Params) => unknown): unknown {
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
  const count = COUNTS.map((name) => params[name]).find((value) => typeof value === 'number');
  if (count !== undefined) params.count = count;
  const text = translate(params);
  absences.forEach((error, index) => {
    if (`${text}`.includes(ABSENT + (index + 1))) throw error;
  });
  return text;
}

/** A `lookup` over any catalogue, which also answers for messages that are keys. */
export function fromCatalogue(catalogue: Catalogue, { ids = {}, prefix }: CatalogueOptions = {}): Lookup {
  check(
    typeof catalogue?.has === 'function' && typeof catalogue.translate === 'function',
    'fromCatalogue needs { has, translate }',
  );
  const findText: FindText = (key, params, language) =>
    catalogue.has(key, language)
      ? translateWith(params, (plain) => catalogue.translate(key, plain, language))
      : undefined;

  const lookup: Lookup = (id, params, language) => {
    const mapped =
      typeof ids === 'function' ? ids(id) : (own(ids, id) ?? own(ids, id.replace(/^mixed\./, '')));
    const key = mapped || (prefix !== undefined && prefix + id);
    return key ? findText(key as string, params, language) : undefined;
  };
  return Object.assign(lookup, { [FIND_TEXT]: findText });
}
