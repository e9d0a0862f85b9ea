import { check, memoize } from '../util.js';
import { intlHas } from './intl.js';

const RENAMED: Record<string, string> = { iw: 'he', in: 'id', tl: 'fil' };

/** One form, in lower case, for the ways in which people write a tag. It does not check that the text is one. */
export function foldTag(text: string): string {
  return (
    text
      .trim()
      .toLowerCase()
      .replace(/_/g, '-')
      .replace(/^\w+/, (base) => RENAMED[base] ?? base)
      // POSIX names the script last: `sr_RS@latin` is `sr-Latn-RS`, and `@cyrillic` is `Cyrl`.
      .replace(/^(\w+)\b(?:-\w{4}\b)?(.*)@(lat|cyr)i?([nl]).*/, '$1-$3$4$2')
      .replace(/[.@].*/s, '')
  );
}

/** For a runtime with no `Intl` at all: `pt-BR`, `zh-Hant`. */
function canonicalPlainly(tag: string): string {
  if (!/^[a-z]+(-[a-z\d]{1,8})*$/.test(tag)) return '';
  return tag
    .replace(/-\w-.*/, '')
    .replace(/-[a-z](?:[a-z]\b|(?=[a-z]{3}\b))/g, (start) => start.toUpperCase());
}

/** The standard form of a tag as people write it (`pt_BR`, `de_DE.UTF-8`), or `''` if it is none. */
export function canonicalTag(text: unknown): string {
  if (typeof text !== 'string') return '';
  const tag = foldTag(text);
  // Intl would take any word of up to eight letters, such as "english". `cimode` is i18next's language for tests.
  if (!/^([a-z]{2,3}|cimode)(-|$)/.test(tag)) return '';
  if (!intlHas('getCanonicalLocales')) return canonicalPlainly(tag);
  try {
    return Intl.getCanonicalLocales(tag)[0] as string;
  } catch {
    return '';
  }
}

/** The likeliest script and region of the languages that have several packs, or a regional one. */
const LIKELY: Record<string, [script: string, region: string]> = {
  en: ['Latn', 'US'],
  pt: ['Latn', 'BR'],
  sr: ['Cyrl', 'RS'],
  zh: ['Hans', 'CN'],
};

/** A tag's script and region, filled in where it has none. */
export const maximize = /* @__PURE__ */ memoize((tag: string): { script?: string; region?: string } => {
  if (intlHas('Locale')) return new Intl.Locale(tag).maximize();
  const [, base = '', script, region] = /^(\w+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}))?/.exec(tag) ?? [];
  if (/^zh-(Hant|TW|HK|MO)/.test(tag)) return { script: 'Hant', region: region ?? 'TW' };
  return {
    script: script ?? (tag === 'sr-ME' ? 'Latn' : LIKELY[base]?.[0]),
    region: region ?? LIKELY[base]?.[1],
  };
});

export function requireTag(text: unknown): string {
  const tag = canonicalTag(text);
  check(tag, `${typeof text === 'string' ? `"${text}"` : typeof text} is not a language tag`);
  return tag;
}
