// What the sources of one language have in one place. Each source is asked everything before the next gets its turn.
import { entryAt, matchPath } from '../catalog/catalog.js';
import type { LanguageSearch, Source } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import { translationsOf } from '../catalog/translations.js';
import {
  FIND_ANY_TEXT,
  FIND_TEXT,
  type Entry,
  type Failure,
  type Field,
  type FindText,
  type Segment,
  type TestTexts,
} from '../protocol.js';
import { matchTags } from '../text/language.js';
import { ITEM, printPath } from '../text/path.js';
import type { Style } from '../types/locale.js';
import { memoize, type Params } from '../util.js';
import type { Candidate } from './candidate.js';

/** The sections that serve a schema type, or `fields`, in the order tried. */
const sectionsOf = /* @__PURE__ */ memoize((name: string): Record<Style, string[]> => {
  const full = name === 'mixed' || name === 'fields' ? [name] : [name, 'mixed'];
  return { full, inline: [...full.map((section) => `inline.${section}`), ...full] };
});

type Catalogue = { [FIND_TEXT]?: FindText; [FIND_ANY_TEXT]?: FindText } | undefined;

/** A question to a `lookup` stands as an entry, so that it is rendered, and its faults reported, like any other. */
function questions(
  { language, lookupTags }: LanguageSearch,
  id: string,
  key: string,
  ask: (params: Params, tag: string) => unknown,
): Candidate[] {
  return lookupTags.map((tag) => {
    const compile: Entry['compile'] = () => (params) => {
      const answer = ask(params, tag);
      return answer === id || answer === '' || answer === false ? undefined : answer;
    };
    return {
      message: id,
      origin: 'scope',
      entry: { id, tag, message: id, compile, isLookup: true },
      language,
      key,
    };
  });
}

/** Adds what a source has under `section`, then `path` (which patterns may match), then `key`. */
function addEntries(
  found: Candidate[],
  search: LanguageSearch,
  { catalogs, lookup, origin }: Source,
  section: string,
  key: string,
  path?: Segment[],
): void {
  for (const catalog of catalogs) {
    const root = catalog.children.get(section);
    if (!root) continue;
    for (const { node } of path ? matchPath(root, path) : [{ node: root }]) {
      const entry = entryAt(node, key);
      if (entry) found.push({ message: entry.message, origin, entry, language: search.language, key });
    }
  }
  if (!lookup || path?.length === 0) return;
  const pattern = path?.map((segment) => (typeof segment === 'number' ? ITEM : segment)) ?? [];
  const id = printPath([...section.split('.'), ...pattern]) + (key && `.${key}`);
  found.push(...questions(search, id, key, (params, tag) => lookup(id, params, tag)));
}

/** What a source has in `messages`. The text may quote a user, so a hand-written `lookup` is not asked. */
function textsIn(search: LanguageSearch, { catalogs, lookup, origin }: Source, text: string): Candidate[] {
  slips?.checkMissedKey(search, text);
  const findText = (lookup as Catalogue)?.[FIND_TEXT];
  return [
    ...catalogs.flatMap((catalog) => {
      const entry = catalog.children.get('messages')?.children.get(text)?.entry;
      return entry ? { message: entry.message, origin, entry, language: search.language } : [];
    }),
    ...(findText
      ? questions(search, `messages.${text}`, '', (params, tag) => findText(text, params, tag))
      : []),
  ];
}

export function byText(search: LanguageSearch, text: string): Candidate[] {
  return search.sources.flatMap((source) => textsIn(search, source, text));
}

/** What the app's own library would show for a key that no language of ours has, by its own fallback languages. */
export function byLastResort(search: LanguageSearch, text: string): Candidate[] {
  return search.scopes.flatMap(({ lookup }) => {
    const findText = (lookup as Catalogue)?.[FIND_ANY_TEXT];
    const once = { ...search, lookupTags: [search.language] };
    return findText
      ? questions(once, `messages.${text}`, '', (params, tag) => findText(text, params, tag))
      : [];
  });
}

/** For an entry that has one home, such as `common.root`. */
export function byKey(search: LanguageSearch, section: string, key: string): Candidate[] {
  const found: Candidate[] = [];
  for (const source of search.sources) addEntries(found, search, source, section, key);
  return found;
}

/** Under a field's path: each of `keys`, in each of `sections`. */
export function byPath(
  search: LanguageSearch,
  { places }: Field,
  sections: string[],
  keys: string[],
): Candidate[] {
  const found: Candidate[] = [];
  for (const source of search.sources) {
    for (const key of keys) {
      for (const section of sections) {
        for (const { path, level } of places) {
          if (level <= source.level) addEntries(found, search, source, section, key, path);
        }
      }
    }
  }
  return found;
}

export function byField(search: LanguageSearch, field: Field, keys: string[], style: Style): Candidate[] {
  return byPath(search, field, sectionsOf('fields')[style], keys);
}

/** Under the schema's type and `mixed`. `keys` are the rule's, after a narrower one if it has that. */
export function byType(
  search: LanguageSearch,
  sources: Source[],
  { schemaType }: Failure,
  keys: string[],
  style: Style,
  isMessageKey: boolean,
): Candidate[] {
  const found: Candidate[] = [];
  for (const source of sources) {
    for (const key of keys) {
      const type = key === 'isValue' && keys.length > 1 ? 'boolean' : schemaType;
      for (const section of sectionsOf(type)[style]) addEntries(found, search, source, section, key);
    }
    if (isMessageKey) found.push(...textsIn(search, source, keys[keys.length - 1] as string));
  }
  return found;
}

export function translationsFor({ language }: LanguageSearch, test: TestTexts, style: Style): Candidate[] {
  const { byTag, inlineByTag } = translationsOf(test);
  const inLanguage = (texts: Params, owner: string): Candidate[] =>
    matchTags(language, Object.keys(texts)).map((tag) => {
      const entry = { id: `${owner}.translations.${tag}`, tag, message: texts[tag] };
      return { message: entry.message, origin: 'translation', entry, language };
    });
  return [
    ...(style === 'inline' ? inLanguage(inlineByTag, `${test.name}.inline`) : []),
    ...inLanguage(byTag, test.name),
  ];
}
