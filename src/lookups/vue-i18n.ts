import { FIND_ANY_TEXT, FIND_TEXT, type FindText } from '../protocol.js';
import { lineageOf } from '../text/language.js';
import { canonicalTag } from '../text/tag.js';
import type { CatalogueOptions, Lookup, VueI18n } from '../types/lookups.js';
import { check, first, mapValues, memoize, type Params } from '../util.js';
import { lookupOfIds } from './catalogue.js';
import { translateWith } from './params.js';
import { spellingsOf } from './spelling.js';
import { fallbackChain } from './vue-fallbacks.js';
import { messageAt, namesIn, withLinked } from './vue-messages.js';

/** What a real composer has besides. */
interface Composer extends VueI18n {
  locale?: { value: string };
  fallbackLocale?: { value: unknown };
  pluralRules?: Params;
  te?(key: string, locale: string): boolean;
}

/** Each question reads every locale's name. */
const tagOf = /* @__PURE__ */ memoize<string, string>(canonicalTag);

/** vue-i18n throws on a message that it cannot format. */
function unlessThrown(format: () => unknown): unknown {
  try {
    return format();
  } catch {
    return undefined;
  }
}

/** Formats a message, or without `resolvedMessage` the one at a key. A blank is no text. */
function format(
  composer: Composer,
  message: unknown,
  params: Params,
  locale: string,
  resolvedMessage = true,
): unknown {
  // vue-i18n would print a list as JSON.
  const named = mapValues(params, (value) => (Array.isArray(value) ? value.join(', ') : value));
  const withPlural = (plural: unknown, counts?: Params): unknown =>
    composer.t(
      message,
      { ...named, ...counts },
      { resolvedMessage, locale, plural, escapeParameter: false },
    ) || undefined;
  const { count } = params;
  if (typeof count !== 'number' || Number.isInteger(count)) return withPlural(count);
  // vue-i18n's own rule takes the count for a form's index, and 1.5 is none. As text, a count only prints.
  const byAppsRule = composer.pluralRules?.[locale] ? unlessThrown(() => withPlural(count)) : undefined;
  return byAppsRule ?? withPlural(2, { count: `${count}`, n: `${params.n ?? count}` });
}

/** A `lookup` over vue-i18n's `i18n.global`. */
export function fromVueI18n(global: VueI18n, options?: CatalogueOptions): Lookup {
  check(typeof global?.getLocaleMessage === 'function', 'fromVueI18n needs i18n.global');
  // In legacy mode `t` takes no options, but the composer behind it does.
  const composer: Composer = (global as { __composer?: Composer }).__composer ?? global;
  const spellings = (language: string): string[] =>
    spellingsOf(
      language,
      tagOf,
      composer.locale?.value,
      composer.availableLocales,
      composer.fallbackLocale?.value,
    );
  const chainOf = (locale: string): string[] => fallbackChain(locale, composer.fallbackLocale?.value);

  /** The message at a key, and then those that it links to, if they are all in this language. */
  function messagesAt(key: string, locale: string): unknown[] | undefined {
    const message = messageAt(composer.getLocaleMessage(locale), key);
    if (!message) return undefined;
    // A link in `de-AT` may lead to `de`, unless the app's fallbacks put another language between them.
    const parents = chainOf(locale).filter((code, index) => code === lineageOf(locale)[index]);
    return withLinked(
      message,
      parents.map((code) => composer.getLocaleMessage(code)),
    );
  }

  // By the message and not by its key, which vue-i18n may read as another path.
  const findText: FindText = (key, params, language) =>
    first(spellings(language), (locale) => {
      const messages = messagesAt(key, locale);
      return messages && translateWith(params, (plain) => format(composer, messages[0], plain, locale));
    });

  const findForId: FindText = (key, params, language) =>
    first(spellings(language), (locale) => {
      const messages = messagesAt(key, locale);
      if (!messages) return undefined;
      return translateWith(params, (plain) => {
        // vue-i18n would leave a hole for a param that the rule lacks.
        const isParam = (name: string): boolean => name in plain || (name === 'n' && 'count' in plain);
        if (!messages.flatMap(namesIn).every(isParam)) return undefined;
        return unlessThrown(() => format(composer, messages[0], plain, locale));
      });
    });

  const findAnyText: FindText = (key, params, language) => {
    const locales = [...spellings(language), composer.locale?.value ?? language].flatMap(chainOf);
    return first(new Set(locales), (locale) => {
      const message = messageAt(composer.getLocaleMessage(locale), key);
      // Only vue-i18n can read `errors[0]`, a key for the app's own resolver, or one that a component leaves to the root.
      if (!message && (message === '' || key in {} || !composer.te?.(key, locale))) return undefined;
      return translateWith(params, (plain) =>
        unlessThrown(() => format(composer, message ?? key, plain, locale, !!message)),
      );
    });
  };

  return Object.assign(lookupOfIds(findForId, options), {
    [FIND_TEXT]: findText,
    [FIND_ANY_TEXT]: findAnyText,
  });
}
