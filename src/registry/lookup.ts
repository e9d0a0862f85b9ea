import { first } from '../util.js';
import { entryAt, matchPath, type Entry } from './catalog.js';
import type { Failure, Field, Place } from './failure.js';
import { matchTags } from './language.js';
import { ITEM, parsePath, printPath, type Segment } from './path.js';
import { translationsOf } from './translations.js';
import type { Pass, Shelf } from './view.js';

/** Makes something of an entry, or gives `undefined` to be offered the next. */
export type Attempt<Result> = (entry: Entry, language: string) => Result | undefined;

/** Offers what one shelf has under `section`, then `path` (which patterns may match), then `key`. */
function ask<Result>(
  { catalogs, lookup }: Shelf,
  { language, lookupTags }: Pass,
  attempt: Attempt<Result>,
  section: string,
  key: string,
  path?: Segment[],
): Result | undefined {
  for (const catalog of catalogs) {
    const root = catalog.children.get(section);
    if (!root) continue;
    for (const { node } of path ? matchPath(root, path) : [{ node: root }]) {
      const entry = key ? entryAt(node, parsePath(key)) : node.entry;
      const result = entry && attempt(entry, language);
      if (result != null) return result;
    }
  }
  if (!lookup || path?.length === 0) return undefined;
  const pattern = path?.map((segment) => (typeof segment === 'number' ? ITEM : segment)) ?? [];
  const id = printPath([section, ...pattern]) + (key && `.${key}`);
  return first(lookupTags, (tag) => {
    const compile: Entry['compile'] = () => (params) => {
      const answer = lookup(id, params, tag);
      return answer === id || answer === '' ? undefined : answer;
    };
    return attempt({ id, tag, message: id, compile }, language);
  });
}

function askByPath<Result>(
  pass: Pass,
  attempt: Attempt<Result>,
  section: string,
  key: string,
  places: Place[],
): Result | undefined {
  return first(pass.shelves, (shelf) =>
    first(places, ({ path, level }) =>
      level > shelf.level ? undefined : ask(shelf, pass, attempt, section, key, path),
    ),
  );
}

/** For an entry that has one home, such as `common.root`. */
export function findEntry<Result>(
  passes: Pass[],
  attempt: Attempt<Result>,
  section: string,
  key: string,
): Result | undefined {
  return first(passes, (pass) => first(pass.shelves, (shelf) => ask(shelf, pass, attempt, section, key)));
}

export function findLabel<Result>(
  passes: Pass[],
  attempt: Attempt<Result>,
  { places, label }: Field,
): Result | undefined {
  return first(
    passes,
    (pass) =>
      askByPath(pass, attempt, 'labels', '', places) ??
      (label && typeof label === 'string' ? findEntry([pass], attempt, 'labels', label) : undefined),
  );
}

/** The order within one language: the field's own entry, the scopes, the packs, the test's translations. */
export function findMessage<Result>(
  passes: Pass[],
  attempt: Attempt<Result>,
  { places, schemaType, test }: Failure,
  keys: string[],
): Result | undefined {
  const sections = schemaType === 'mixed' ? [schemaType] : [schemaType, 'mixed'];
  return first(passes, (pass) =>
    first(keys, (key) => {
      const translations = key === test?.name && pass === passes.at(-1) && translationsOf(test).byTag;
      return (
        askByPath(pass, attempt, 'fields', key, places) ??
        first(pass.shelves, (shelf) =>
          first(sections, (section) => ask(shelf, pass, attempt, section, key)),
        ) ??
        (translations
          ? first(matchTags(pass.language, Object.keys(translations)), (tag) =>
              attempt({ id: `${key}.translations.${tag}`, tag, message: translations[tag] }, pass.language),
            )
          : undefined)
      );
    }),
  );
}
