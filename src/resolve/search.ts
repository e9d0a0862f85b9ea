import { entryAt, matchPath } from '../catalog/catalog.js';
import type { LanguageSearch, Source } from '../catalog/search-order.js';
import { translationsOf } from '../catalog/translations.js';
import type { Entry, Failure, Field, RelativePath, Segment, TestTexts } from '../protocol.js';
import { matchTags } from '../text/language.js';
import { ITEM, printPath } from '../text/path.js';
import { first } from '../util.js';

/** Makes something of an entry, or gives `undefined` to be offered the next. */
export type Attempt<Result> = (entry: Entry, language: string) => Result | undefined;

/** Offers what one shelf has under `section`, then `path` (which patterns may match), then `key`. */
function ask<Result>(
  { catalogs, lookup }: Source,
  pass: LanguageSearch,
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
      const result = entry && attempt(entry, pass.language);
      if (result != null) return result;
    }
  }
  return lookup && askOutside(lookup, pass, attempt, section, key, path);
}

function askOutside<Result>(
  lookup: NonNullable<Source['lookup']>,
  { language, lookupTags }: LanguageSearch,
  attempt: Attempt<Result>,
  section: string,
  key: string,
  path?: Segment[],
): Result | undefined {
  if (path?.length === 0) return undefined;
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
  pass: LanguageSearch,
  attempt: Attempt<Result>,
  section: string,
  key: string,
  places: RelativePath[],
): Result | undefined {
  for (const source of pass.shelves) {
    for (const { path, level } of places) {
      const result = level > source.level ? undefined : ask(source, pass, attempt, section, key, path);
      if (result != null) return result;
    }
  }
  return undefined;
}

/** For an entry that has one home, such as `common.root`. */
export function findEntry<Result>(
  passes: LanguageSearch[],
  attempt: Attempt<Result>,
  section: string,
  key: string,
): Result | undefined {
  return first(passes, (pass) => first(pass.shelves, (source) => ask(source, pass, attempt, section, key)));
}

export function findLabel<Result>(
  passes: LanguageSearch[],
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

function askByType<Result>(
  pass: LanguageSearch,
  attempt: Attempt<Result>,
  schemaType: string,
  key: string,
): Result | undefined {
  for (const source of pass.shelves) {
    const result =
      (schemaType === 'mixed' ? undefined : ask(source, pass, attempt, schemaType, key)) ??
      ask(source, pass, attempt, 'mixed', key);
    if (result != null) return result;
  }
  return undefined;
}

function askTranslations<Result>(
  { language }: LanguageSearch,
  attempt: Attempt<Result>,
  test: TestTexts,
): Result | undefined {
  const { byTag } = translationsOf(test);
  return first(matchTags(language, Object.keys(byTag)), (tag) =>
    attempt({ id: `${test.name}.translations.${tag}`, tag, message: byTag[tag] }, language),
  );
}

/** The order within one language: the field's own entry, the scopes, the packs, the test's translations. */
export function findMessage<Result>(
  passes: LanguageSearch[],
  attempt: Attempt<Result>,
  { places, schemaType, test }: Failure,
  keys: string[],
): Result | undefined {
  for (const pass of passes) {
    for (const key of keys) {
      const result =
        askByPath(pass, attempt, 'fields', key, places) ??
        askByType(pass, attempt, schemaType, key) ??
        (key === test?.name && pass === passes.at(-1) ? askTranslations(pass, attempt, test) : undefined);
      if (result != null) return result;
    }
  }
  return undefined;
}
