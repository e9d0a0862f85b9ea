import type { CatalogueOptions, Lookup, VueI18n } from '../types/lookups.js';
import { check, isObject, own } from '../util.js';
import { fromCatalogue } from './catalogue.js';

/** The message at a flat or a nested key. vue-i18n's own `te` also finds `toString`, and asks other languages. */
function messageAt(messages: unknown, key: string): unknown {
  const step = (holder: unknown, name: string): unknown =>
    typeof holder === 'object' && holder ? own(holder, name) : undefined;
  const message = step(messages, key) ?? key.split('.').reduce(step, messages);
  // A compiled message is a function, or a syntax tree of type 0.
  const isTree = isObject(message) && (message.type ?? message.t) === 0;
  return typeof message === 'string' || typeof message === 'function' || isTree ? message : undefined;
}

/** Whether a text and all that it links to (`@:key`) are there. */
function isWhole(messages: unknown, key: string, seen: string[] = []): boolean {
  const message = messageAt(messages, key);
  if (typeof message !== 'string') return !!message;
  const links = [...message.matchAll(/@(?:\.\w+)?:([\w.-]*\w)/g)];
  return (
    !!message &&
    links.every(([, link = '']) => seen.includes(link) || isWhole(messages, link, [...seen, link]))
  );
}

/** A `lookup` over vue-i18n's `i18n.global`. */
export function fromVueI18n(global: VueI18n, options?: CatalogueOptions): Lookup {
  check(typeof global?.getLocaleMessage === 'function', 'fromVueI18n needs i18n.global');
  // In legacy mode `t` takes no options, but the composer behind it does.
  const composer = (global as { __composer?: VueI18n }).__composer ?? global;
  const quietly = { missingWarn: false, fallbackWarn: false, escapeParameter: false };
  return fromCatalogue(
    {
      has: (key, language) => isWhole(composer.getLocaleMessage(language), key),
      translate: (key, params, locale) =>
        composer.t(key, params, { ...quietly, locale, plural: params.count }),
    },
    options,
  );
}
