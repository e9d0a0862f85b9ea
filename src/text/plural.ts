import { memoize, warn } from '../util.js';
import { baseOf } from './language.js';
import { ENGLISH, standInFor, type Locale } from './stand-in.js';

const CATEGORIES: Record<string, string> = { 0: 'zero', 1: 'one', 2: 'two', f: 'few', m: 'many' };

const pluralRules = /* @__PURE__ */ memoize((language: string) => {
  const rules = new Intl.PluralRules([language, 'en'], { maximumSignificantDigits: 21 });
  // Intl's `select` is slow, and a form asks about the same few limits again and again.
  return memoize((count: number) => rules.select(count));
});

export function pluralCategory(locale: Locale, value: unknown): string {
  const { language } = locale;
  const standIn = standInFor('PluralRules', locale);
  const count = Math.abs(Number(value));
  if (!standIn) return pluralRules(language)(count);
  if (standIn === ENGLISH && baseOf(language) !== 'en') {
    warn(
      `This runtime has no plural rules for ${language}, so plurals take their "other" form. Add its pack, or a polyfill of Intl.PluralRules.`,
    );
    return 'other';
  }
  // From 200 on, the categories of 100 to 199 repeat. A fraction finds none.
  const mark =
    (count && count % 1e6 === 0 && standIn.millions) ||
    standIn.plurals[count < 200 ? count : 100 + (count % 100)];
  return CATEGORIES[mark as string] ?? 'other';
}
