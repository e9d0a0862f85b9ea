import { FIND_ANY_TEXT, FIND_TEXT, type FindText } from '../protocol.js';
import { foldTag } from '../text/tag.js';
import type { I18next, I18nextOptions, Lookup } from '../types/lookups.js';
import { check, first } from '../util.js';
import { lookupOfIds, type Use } from './catalogue.js';
import { textAt } from './i18next-text.js';
import { spellingsOf } from './spelling.js';

/** What a real instance has besides. */
interface Instance extends I18next {
  languages?: string[];
  options?: { fallbackLng?: unknown };
  store?: { data: object };
}

type LanguagesFor = (language: string) => Iterable<string | undefined>;

/** A `lookup` over an i18next instance. */
export function fromI18next(i18next: I18next, options: I18nextOptions = {}): Lookup {
  check(typeof i18next?.exists === 'function', 'fromI18next needs the i18next instance, not its t');
  const { ids, ns, prefix = ns && '' } = options;
  const instance: Instance = i18next;
  const spellings = (language: string): string[] =>
    spellingsOf(
      language,
      foldTag,
      instance.language,
      Object.keys(instance.store?.data ?? {}),
      instance.options?.fallbackLng,
    );
  // i18next may stop at an entry that is not translated yet, so each of its languages gets a turn.
  const withFallbacks = (language: string): Set<string | undefined> =>
    new Set([...spellings(language), instance.language, ...(instance.languages ?? [])]);

  /** A namespace of `undefined` is the app's default, or whichever the key names. */
  const findFor =
    (use: Use, namespaces: (string | undefined)[], languagesFor: LanguagesFor = spellings): FindText =>
    (key, params, language) =>
      first(new Set(namespaces), (ns) =>
        first(languagesFor(language), (lng) => textAt(i18next, key, params, { lng, ns }, use)),
      );

  const ours = lookupOfIds(findFor('id', [ns]), { ids, prefix });
  const apps = lookupOfIds(findFor('id', [undefined]), { ids });
  // A colon in a field's name, which a user may choose, would name a namespace and reach the app's other texts.
  const lookup: Lookup = (id, ...rest) =>
    (id.includes(':') ? undefined : ours(id, ...rest)) ?? apps(id, ...rest);
  return Object.assign(lookup, {
    [FIND_TEXT]: findFor('key', [undefined, ns]),
    [FIND_ANY_TEXT]: findFor('last resort', [undefined, ns], withFallbacks),
  });
}
