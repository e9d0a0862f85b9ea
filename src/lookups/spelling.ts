import { isObject } from '../util.js';

/**
 * How the app may spell a language (`iw`, `en_us`, `sr@latin`), best first. `read` gives a code's standard form.
 * `fallback` is the library's setting, which as a map may name a language that has no texts of its own.
 */
export function spellingsOf(
  language: string,
  read: (code: string) => string,
  current: string | undefined,
  available: readonly string[],
  fallback: unknown,
): string[] {
  const tag = read(language);
  const known = available.concat(isObject(fallback) ? Object.keys(fallback) : []);
  const codes = new Set([current, available.find((code) => code === language), ...known, language]);
  return [...codes].filter((code): code is string => !!code && read(code) === tag);
}
