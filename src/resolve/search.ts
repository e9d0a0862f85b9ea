import type { LanguageSearch, Source } from '../catalog/search-order.js';
import { translationsOf } from '../catalog/translations.js';
import type { Failure, Field, TestTexts } from '../protocol.js';
import { matchTags } from '../text/language.js';
import type { Style } from '../types/locale.js';
import { first, last } from '../util.js';
import { ask, askAtPlaces, askForText, type Attempt } from './ask.js';

/** For an entry that has one home, such as `common.root`. */
export function findEntry<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  section: string,
  key: string,
): Result | undefined {
  return first(searches, (search) =>
    first(search.sources, (source) => ask(source, search, attempt, section, key)),
  );
}

/** The entry of `messages` for a text. */
export function findText<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  text: string,
): Result | undefined {
  return first(searches, (search) =>
    first(search.sources, (source) => askForText(source, search, attempt, text)),
  );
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
      first(search.sources, (source) => askAtPlaces(source, search, attempt, section, choice, places)) ??
      (label && typeof label === 'string'
        ? findEntry([search], attempt, section, choice ? `${label}.${choice}` : label)
        : undefined),
  );
}

/** What goes before a section's name, in the order tried. */
const PREFIXES = { full: [''], inline: ['inline.', ''] };

/** The order within one language. Each place tries a narrower key before the rule's, and inline before ordinary. */
export function findMessage<Result>(
  searches: LanguageSearch[],
  attempt: Attempt<Result>,
  failure: Failure,
  keys: string[],
  style: Style,
): Result | undefined {
  const { places, schemaType, narrower, hasMessageKey, localeTexts, test } = failure;
  const prefixes = PREFIXES[style];
  const isOwnKeys = keys === failure.keys;
  const namesOf = (key: string): string[] =>
    narrower && key === last(failure.keys) ? [narrower, key] : [key];

  function inField(search: LanguageSearch, names: string[]): Result | undefined {
    return first(search.sources, (source) =>
      first(names, (name) =>
        first(prefixes, (prefix) => askAtPlaces(source, search, attempt, `${prefix}fields`, name, places)),
      ),
    );
  }

  function inTypeSections(source: Source, search: LanguageSearch, name: string): Result | undefined {
    const type = name === narrower && name === 'isValue' ? 'boolean' : schemaType;
    return first(
      prefixes,
      (prefix) =>
        (type === 'mixed' ? undefined : ask(source, search, attempt, prefix + type, name)) ??
        ask(source, search, attempt, `${prefix}mixed`, name),
    );
  }

  function inSources(
    search: LanguageSearch,
    key: string,
    names: string[],
    arePacks: boolean,
  ): Result | undefined {
    return first(search.sources, (source) => {
      if (source.isPack !== arePacks) return undefined;
      return (
        first(names, (name) => inTypeSections(source, search, name)) ??
        (hasMessageKey && key === failure.keys[0] ? askForText(source, search, attempt, key) : undefined)
      );
    });
  }

  function anyRule(search: LanguageSearch, laterKeys: string[]): Result | undefined {
    const result = inField(search, ['$any']);
    return result !== undefined && inField(search, laterKeys.flatMap(namesOf)) === undefined
      ? result
      : undefined;
  }

  const firstRuleKey = isOwnKeys ? Number(!!hasMessageKey) : -1;
  for (const search of searches) {
    for (const [index, key] of keys.entries()) {
      const names = namesOf(key);
      const result =
        inField(search, names) ??
        (index === firstRuleKey ? anyRule(search, keys.slice(index + 1)) : undefined) ??
        inSources(search, key, names, false) ??
        (localeTexts &&
          first(localeTexts, ([owner, text]) =>
            owner === key ? findText([search], attempt, text) : undefined,
          )) ??
        inSources(search, key, names, true) ??
        (key === test?.name && search === last(searches)
          ? inTranslations(search, attempt, test, style)
          : undefined);
      if (result != null) return result;
    }
  }
  return undefined;
}

function inTranslations<Result>(
  { language }: LanguageSearch,
  attempt: Attempt<Result>,
  test: TestTexts,
  style: Style,
): Result | undefined {
  const { byTag, inlineByTag } = translationsOf(test);
  return first(PREFIXES[style], (prefix) => {
    const texts = prefix ? inlineByTag : byTag;
    return first(matchTags(language, Object.keys(texts)), (tag) =>
      attempt({ id: `${test.name}.${prefix}translations.${tag}`, tag, message: texts[tag] }, language),
    );
  });
}
