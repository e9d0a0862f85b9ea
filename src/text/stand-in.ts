// React Native lacks parts of `Intl`, and Chromium its data for some languages. Packs carry stand-ins for both.
import type { StandIn } from '../types/stand-in.js';
import { memoize } from '../util.js';
import { intlHas } from './intl.js';
import { baseOf, matchTags } from './language.js';

/** A language to print for, and the packs that may have its stand-in. */
export interface Locale {
  language: string;
  packs: readonly { tag: string; standIn?: StandIn }[];
}

type Part = 'PluralRules' | 'ListFormat' | 'NumberFormat' | 'DateTimeFormat';

export const ENGLISH: StandIn = {
  plurals: '-1',
  or: ['{0} or {1}', '{0}, {1}, or {2}'],
  and: ['{0} and {1}', '{0}, {1}, and {2}'],
  group: ',',
  decimal: '.',
  minus: '-',
  date: 'YYYY-MM-DD',
};

/** `supportedLocalesOf` claims some languages that then print in English, which a sample list gives away. */
function hasData(part: Part, language: string): boolean {
  if (baseOf(language) === 'en') return true;
  // Intl parts Burmese items with a dash, which reads as a range.
  if (part === 'ListFormat' && baseOf(language) === 'my') return false;
  if (!(Intl[part] as typeof Intl.PluralRules).supportedLocalesOf(language).length) return false;
  if (part === 'PluralRules' || !intlHas('ListFormat')) return true;
  const sample = (type: Intl.ListFormatType): string =>
    new Intl.ListFormat([language, 'en'], { type }).format(['A', 'B']);
  // A few languages have all their data but for "or".
  return (
    sample('disjunction') !== 'A or B' ||
    (part !== 'ListFormat' && !/^A(,| and) B$/.test(sample('conjunction')))
  );
}

const dataByPart = /* @__PURE__ */ memoize((part: Part) =>
  memoize((language: string) => hasData(part, language)),
);

/** What to use in place of one part of `Intl`, if anything. `ENGLISH` is the last resort. */
export function standInFor(part: Part, { language, packs }: Locale): StandIn | undefined {
  const hasPart = intlHas(part);
  if (hasPart && dataByPart(part)(language)) return undefined;
  const carriers = packs.filter(({ standIn }) => standIn);
  const tags = matchTags(
    language,
    carriers.map(({ tag }) => tag),
  );
  return carriers.find(({ tag }) => tag === tags[0])?.standIn ?? (hasPart ? undefined : ENGLISH);
}
