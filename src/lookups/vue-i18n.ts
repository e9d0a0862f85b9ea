import { lineageOf } from '../text/language.js';
import { canonicalTag } from '../text/tag.js';
import type { CatalogueOptions, Lookup, VueI18n } from '../types/lookups.js';
import { check, first, isObject, mapValues, own } from '../util.js';
import { fromCatalogue } from './catalogue.js';

const isNode = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The message at a flat or a nested key. vue-i18n's own `te` also finds `toString`, and asks other languages. */
function messageAt(messages: unknown, key: string): unknown {
  const step = (holder: unknown, name: string): unknown => (isNode(holder) ? own(holder, name) : undefined);
  const message = step(messages, key) ?? key.split('.').reduce(step, messages);
  // A compiled message is a function, or a syntax tree of type 0.
  const isTree = isObject(message) && (message.type ?? message.t) === 0;
  return typeof message === 'string' || typeof message === 'function' || isTree ? message : undefined;
}

/** The keys that a message links to: `@:key`, `@:{'key'}`, or in a syntax tree the `key` of a node. */
function linksIn(message: unknown): string[] {
  if (typeof message === 'string') {
    const links = message.matchAll(/@(?:\.\w+)?:(?:\{\s*'([^']*)'\s*\}|([^\s{%@|()]+))/g);
    return Array.from(links, ([, quoted, bare]) => (quoted ?? bare) as string);
  }
  if (!isNode(message)) return [];
  const { key, k = key } = message as { key?: unknown; k?: unknown };
  const link = isObject(k) && (k.value ?? k.v);
  return typeof link === 'string' ? [link] : Object.values(message).filter(isNode).flatMap(linksIn);
}

/** Whether all that a message links to is there, in one of `catalogues`. */
function isWhole(message: unknown, catalogues: unknown[], seen: string[] = []): boolean {
  const isThere = (link: string): boolean =>
    seen.includes(link) ||
    isWhole(
      first(catalogues, (messages) => messageAt(messages, link)),
      catalogues,
      [...seen, link],
    );
  return !!message && linksIn(message).every(isThere);
}

/** A `lookup` over vue-i18n's `i18n.global`. */
export function fromVueI18n(global: VueI18n, options?: CatalogueOptions): Lookup {
  check(typeof global?.getLocaleMessage === 'function', 'fromVueI18n needs i18n.global');
  // In legacy mode `t` takes no options, but the composer behind it does.
  const composer = (global as { __composer?: VueI18n }).__composer ?? global;
  /** The app may spell a tag `zh_CN` or `pt-br`. */
  const localeFor = (language: string): string =>
    composer.availableLocales.find((locale) => canonicalTag(locale) === language) ?? language;

  function has(key: string, language: string): boolean {
    // A link in `de-AT` may lead to `de`.
    const catalogues = lineageOf(localeFor(language)).map((locale) => composer.getLocaleMessage(locale));
    return isWhole(messageAt(catalogues[0], key), catalogues);
  }

  function translate(key: string, params: Record<string, unknown>, language: string): unknown {
    const locale = localeFor(language);
    // vue-i18n would print a list as JSON.
    const named = mapValues(params, (value) => (Array.isArray(value) ? value.join(', ') : value));
    // By the message and not by its key, which vue-i18n may read as another path.
    return composer.t(messageAt(composer.getLocaleMessage(locale), key), named, {
      resolvedMessage: true,
      locale,
      plural: params.count,
      escapeParameter: false,
    });
  }

  return fromCatalogue({ has, translate }, options);
}
