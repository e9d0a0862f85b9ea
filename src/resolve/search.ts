import type { LanguageSearch } from '../catalog/search-order.js';
import { translationsOf } from '../catalog/translations.js';
import type { Failure, Field, TestTexts } from '../protocol.js';
import { matchTags } from '../text/language.js';
import type { Style } from '../types/locale.js';
import { first, last, memoize, type Params } from '../util.js';
import { ask, type Attempt, type Query } from './ask.js';

/** For an entry that has one home, such as `common.root`. */
export function findEntry<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  section: string,
  key: string,
): Result | undefined {
  return first(searches, (search) => ask(search.sources, search, attempt, [[[section], key]]));
}

/** The entry of `messages` for a text. */
export function findText<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  text: string,
): Result | undefined {
  return findEntry(searches, attempt, 'messages', text);
}

/** A field's label, or with `values` that of a choice: by the field's path, then by the text of its `.label()`. */
export function findLabel<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  { places, label }: Field,
  section = 'labels',
  choice = '',
): Result | undefined {
  return first(
    searches,
    (search) =>
      ask(search.sources, search, attempt, [[[section], choice, places]]) ??
      (label && typeof label === 'string'
        ? findEntry([search], attempt, section, choice ? `${label}.${choice}` : label)
        : undefined),
  );
}

/** The sections that serve a schema type, or `fields`, in the order tried. */
const sectionsOf = /* @__PURE__ */ memoize((name: string): Record<Style, string[]> => {
  const full = name === 'mixed' || name === 'fields' ? [name] : [name, 'mixed'];
  return { full, inline: [...full.map((section) => `inline.${section}`), ...full] };
});

function findTranslation<Result>(
  { language }: LanguageSearch,
  attempt: Attempt<Result>,
  test: TestTexts,
  style: Style,
): Result | undefined {
  const { byTag, inlineByTag } = translationsOf(test);
  const findIn = (texts: Params, id: string): Result | undefined =>
    first(matchTags(language, Object.keys(texts)), (tag) =>
      attempt({ id: `${id}.translations.${tag}`, tag, message: texts[tag] }, language),
    );
  return (
    (style === 'inline' ? findIn(inlineByTag, `${test.name}.inline`) : undefined) ?? findIn(byTag, test.name)
  );
}

/** The order within one language. Each place tries a narrower key before the rule's, and inline before ordinary. */
export function findMessage<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  failure: Failure,
  keys: string[],
  style: Style,
): Result | undefined {
  const { places, schemaType, narrower, hasMessageKey, localeTexts = [], test } = failure;
  const namesOf = (key: string): string[] =>
    narrower && key === last(failure.keys) ? [narrower, key] : [key];
  const inField = (search: LanguageSearch, names: string[]): Result | undefined =>
    search.hasFields
      ? ask(
          search.sources,
          search,
          attempt,
          names.map((name) => [sectionsOf('fields')[style], name, places]),
        )
      : undefined;

  /** `$any` serves only where the field has no entry for a later key either. */
  function anyRule(search: LanguageSearch, laterKeys: string[]): Result | undefined {
    const result = inField(search, ['$any']);
    return result != null && inField(search, laterKeys.flatMap(namesOf)) == null ? result : undefined;
  }

  const firstOfRule = keys === failure.keys ? Number(!!hasMessageKey) : 0;
  for (const search of searches) {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const names = namesOf(key);
      const byType = names.map((name): Query => [
        sectionsOf(name !== key && name === 'isValue' ? 'boolean' : schemaType)[style],
        name,
      ]);
      if (index < firstOfRule) byType.push([['messages'], key]);
      const result =
        inField(search, names) ??
        (keys === failure.keys && index === firstOfRule
          ? anyRule(search, keys.slice(index + 1))
          : undefined) ??
        ask(search.scopes, search, attempt, byType) ??
        first(localeTexts, ([owner, text]) =>
          owner === key ? findText([search], attempt, text) : undefined,
        ) ??
        ask(search.packs, search, attempt, byType) ??
        (key === test?.name && search === last(searches)
          ? findTranslation(search, attempt, test, style)
          : undefined);
      if (result != null) return result;
    }
  }
  return undefined;
}
