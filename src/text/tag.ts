import { check } from '../util.js';

/** The standard form of a tag as people write it (`pt_BR`, `de_DE.UTF-8`), or `''` if it is none. */
export function canonicalTag(text: unknown): string {
  try {
    const tag = (text as string)
      .trim()
      .replace(/[.@].*/s, '')
      .replaceAll('_', '-');
    // Intl would take any word of up to eight letters, such as "english".
    return /^[a-z]{2,3}(-|$)/i.test(tag) ? (Intl.getCanonicalLocales(tag)[0] as string) : '';
  } catch {
    return '';
  }
}

export function requireTag(text: unknown): string {
  const tag = canonicalTag(text);
  check(tag, `${typeof text === 'string' ? `"${text}"` : typeof text} is not a language tag`);
  return tag;
}
