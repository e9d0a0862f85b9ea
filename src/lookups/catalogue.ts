import { FIND_TEXT, type FindText } from '../protocol.js';
import type { Catalogue, CatalogueOptions, Lookup } from '../types/lookups.js';
import { check, own } from '../util.js';
import { translateWith } from './params.js';

/** An id has a pack behind it, and a key has other languages, but the last resort has only the raw key. */
export type Use = 'id' | 'key' | 'last resort';

/** Asks for the app's key for an id of ours, if it has one. */
export function lookupOfIds(findText: FindText, { ids = {}, prefix }: CatalogueOptions = {}): Lookup {
  return (id, params, language) => {
    const mapped =
      typeof ids === 'function' ? ids(id) : (own(ids, id) ?? own(ids, id.replace(/^mixed\./, '')));
    const key = mapped || (prefix !== undefined && prefix + id);
    return key ? findText(key as string, params, language) : undefined;
  };
}

/** A `lookup` over any catalogue, which also answers for messages that are keys. */
export function fromCatalogue(catalogue: Catalogue, options?: CatalogueOptions): Lookup {
  check(
    typeof catalogue?.has === 'function' && typeof catalogue.translate === 'function',
    'fromCatalogue needs { has, translate }',
  );
  const findText: FindText = (key, params, language) =>
    catalogue.has(key, language)
      ? translateWith(params, (plain) => catalogue.translate(key, plain, language))
      : undefined;
  return Object.assign(lookupOfIds(findText, options), { [FIND_TEXT]: findText });
}
