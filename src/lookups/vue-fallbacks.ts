import { isObject, own } from '../util.js';

/**
 * The locales that vue-i18n tries, in its order. It does not export this, and its `t` reports each one that misses.
 * `fallback` is a locale, a list, or a map of lists with a `default`. A locale with `!` leaves out its parents.
 */
export function fallbackChain(start: string, fallback: unknown): string[] {
  const chain: string[] = [];

  /** Adds each locale and its parents, until the map names others to go on with. */
  function follow(locales: unknown, map?: object): void {
    for (const locale of [locales].flat()) {
      const subtags = typeof locale === 'string' ? locale.split('-') : [];
      for (; subtags.length && !chain.includes(subtags.join('-')); subtags.pop()) {
        const written = subtags.join('-');
        const code = written.replace('!', '');
        // With `!` a locale may come up again, and the map would then lead in a circle.
        const next = !chain.includes(code) && own(map, code);
        chain.push(code);
        if (next) return follow(next, map);
        if (code !== written) break;
      }
    }
  }

  follow(start, isObject(fallback) ? fallback : undefined);
  follow(isObject(fallback) ? fallback.default : fallback);
  return chain;
}
