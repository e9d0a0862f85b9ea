// The order in which a message is looked up, numbered as in docs/reference/lookup.md.
import type { LanguageSearch } from '../catalog/search-order.js';
import type { Failure, Field, Keyed } from '../protocol.js';
import type { Style } from '../types/locale.js';
import { last } from '../util.js';
import { byField, byKey, byLastResort, byPath, byText, byType, translationsFor } from './ask.js';
import type { Candidate, Search, Step } from './candidate.js';

export type SchemaTexts = Pick<Failure, 'given' | 'globalTexts' | 'yupText' | 'test' | 'defaultText'>;

/** A registry's part in the order. A rule's entries are `overriding` or `entries`, and never both. */
export type RegistryTexts = Partial<Record<'overriding' | 'given' | 'entries' | 'default', Search>>;

/** Every message that a failure might get, best first. An unbound test has no registry, and so bundles none. */
export function candidatesFor(texts: SchemaTexts, style?: Style): (Candidate | Candidate[] | undefined)[];
export function candidatesFor(texts: SchemaTexts, style: Style, inRegistry: RegistryTexts): Step[];
export function candidatesFor(
  { given, globalTexts, yupText, test, defaultText }: SchemaTexts,
  style?: Style,
  inRegistry?: RegistryTexts,
): Step[] {
  const origin = test?.asPack ? 'pack' : 'own';
  return [
    // `override` lets steps 2 and 3 go first.
    inRegistry?.overriding,
    // 1. The message given at the call, which may be a key.
    inRegistry?.given,
    { message: given, origin: 'given' },
    // 2 and 3. The registry's entries: in the language in use, and then in the fallback.
    inRegistry?.entries,
    // 4. yup's global locale.
    globalTexts?.map((message): Candidate => ({ message, origin: 'own' })),
    { message: yupText, origin: 'yup' },
    // 5. The test's own message.
    { message: (style === 'inline' && test?.inline?.message) || undefined, origin },
    { message: test?.message || undefined, origin },
    // 6. `mixed.default`.
    inRegistry?.default,
    { message: defaultText, origin: 'yup' },
  ];
}

/** What `messages` has for a key: in these searches, and then by the fallback languages of the app's own library. */
export function textsFor(
  keyed: Keyed,
  searches: LanguageSearch[],
  lastResort: LanguageSearch[] = [],
): Candidate[] {
  return [
    ...searches.flatMap((search) => byText(search, keyed.key)),
    ...lastResort.flatMap((search) => byLastResort(search, keyed.key)),
  ].map((candidate) => ({ ...candidate, keyed }));
}

/** Step 2, in one language. There are two searches where a test has a registry of its own. */
export function entriesFor(
  searches: LanguageSearch[],
  failure: Failure,
  keys: string[],
  localeKeys: Keyed[],
  style: Style,
  packStyle = style,
): Candidate[] {
  const { narrower, hasMessageKey, test } = failure;
  const withNarrower = (key: string): string[] =>
    narrower && key === last(failure.keys) ? [narrower, key] : [key];
  const firstOfRule = keys === failure.keys ? Number(!!hasMessageKey) : -1;
  const found: Candidate[] = [];

  for (const search of searches) {
    keys.forEach((key, index) => {
      const names = withNarrower(key);
      // 2.1. The field's entry for this key.
      if (search.hasFields) found.push(...byField(search, failure, names, style));
      // 2.2. Its `$any`, unless it has an entry for a later key.
      if (search.hasFields && index === firstOfRule) {
        const unless = byField(search, failure, keys.slice(index + 1).flatMap(withNarrower), style);
        found.push(...byField(search, failure, ['$any'], style).map((any) => ({ ...any, unless })));
      }
      // 2.3. Each scope's entry for the type, and for a `messageKey` its entry in `messages`.
      found.push(...byType(search, search.scopes, failure, names, style, index < firstOfRule));
      // 2.4. `messages`, for a message from `yup.setLocale`.
      for (const keyed of localeKeys) if (keyed.owner === key) found.push(...textsFor(keyed, [search]));
      // 2.5. The packs, and then the test's translations.
      found.push(...byType(search, search.packs, failure, names, packStyle, index < firstOfRule));
      if (key === test?.name && search === last(searches))
        found.push(...translationsFor(search, test, style));
    });
  }
  return found;
}

/** A field's labels, or those of one of its choices: by its path, and then by the text of its `.label()`. */
export function labelsFor(searches: LanguageSearch[], field: Field, choice?: string): Candidate[] {
  const { label } = field;
  const section = choice === undefined ? 'labels' : 'values';
  const found: Candidate[] = [];
  for (const search of searches) {
    found.push(...byPath(search, field, [section], [choice ?? '']));
    if (label && typeof label === 'string')
      found.push(...byKey(search, section, choice ? `${label}.${choice}` : label));
  }
  return found;
}
