import { entryAt, matchPath } from '../catalog/catalog.js';
import type { LanguageSearch, Source } from '../catalog/search-order.js';
import { FIND_TEXT, type Entry, type FindText, type RelativePath, type Segment } from '../protocol.js';
import { ITEM, printPath } from '../text/path.js';
import { first, type Params } from '../util.js';

/** Makes something of the entry for `key`, or gives `undefined` to be offered the next. */
export type Attempt<Result> = (entry: Entry, language: string, key?: string) => Result | undefined;

/** A `lookup` as an entry, so that it is rendered, and its faults reported, like any other. */
function askLookup<Result>(
  { language, lookupTags }: LanguageSearch,
  attempt: Attempt<Result>,
  id: string,
  key: string,
  lookup: (params: Params, tag: string) => unknown,
): Result | undefined {
  return first(lookupTags, (tag) => {
    const compile: Entry['compile'] = () => (params) => {
      const answer = lookup(params, tag);
      return answer === id || answer === '' || answer === false ? undefined : answer;
    };
    return attempt({ id, tag, message: id, compile, isLookup: true }, language, key);
  });
}

/** Offers what one source has under `section`, then `path` (which patterns may match), then `key`. */
function askAt<Result>(
  { catalogs, lookup }: Source,
  search: LanguageSearch,
  attempt: Attempt<Result>,
  section: string,
  key: string,
  path?: Segment[],
): Result | undefined {
  for (const catalog of catalogs) {
    const root = catalog.children.get(section);
    if (!root) continue;
    for (const { node } of path ? matchPath(root, path) : [{ node: root }]) {
      const entry = entryAt(node, key);
      const result = entry && attempt(entry, search.language, key);
      if (result != null) return result;
    }
  }
  if (!lookup || path?.length === 0) return undefined;
  const pattern = path?.map((segment) => (typeof segment === 'number' ? ITEM : segment)) ?? [];
  const id = printPath([...section.split('.'), ...pattern]) + (key && `.${key}`);
  return askLookup(search, attempt, id, key, (params, tag) => lookup(id, params, tag));
}

/** What to ask a source for: a key in the first of these sections that has it, at any of a field's places if given. */
export type Query = [sections: readonly string[], key: string, places?: RelativePath[]];

/** Asks each source all of the queries before the next source gets any. */
export function ask<Result>(
  sources: Source[],
  search: LanguageSearch,
  attempt: Attempt<Result>,
  queries: Query[],
): Result | undefined {
  for (const source of sources) {
    for (const [sections, key, places] of queries) {
      for (const section of sections) {
        let result: Result | undefined;
        if (section === 'messages') result = askForText(source, search, attempt, key);
        else if (!places) result = askAt(source, search, attempt, section, key);
        else {
          for (const { path, level } of places) {
            if (level <= source.level) result ??= askAt(source, search, attempt, section, key, path);
          }
        }
        if (result != null) return result;
      }
    }
  }
  return undefined;
}

/** Offers what one source has in `messages`. The text may quote a user, so a hand-written `lookup` is not asked. */
function askForText<Result>(
  { catalogs, lookup }: Source,
  search: LanguageSearch,
  attempt: Attempt<Result>,
  text: string,
): Result | undefined {
  const findText = (lookup as { [FIND_TEXT]?: FindText } | undefined)?.[FIND_TEXT];
  return (
    first(catalogs, (catalog) => {
      const entry = catalog.children.get('messages')?.children.get(text)?.entry;
      return entry && attempt(entry, search.language);
    }) ??
    (findText &&
      askLookup(search, attempt, `messages.${text}`, '', (params, tag) => findText(text, params, tag)))
  );
}
