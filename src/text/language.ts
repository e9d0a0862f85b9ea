import { memoize } from '../util.js';
import { canonicalTag, maximize, requireTag } from './tag.js';

const MAX_HEADER = 1000;
const MAX_RANGES = 32;

/** Canonical tags, best first, joined by commas so that they can key a cache. `''` is no preference. */
export type Preference = string;

function parseRanges(ranges: readonly unknown[], readTag: (text: unknown) => string): Preference {
  return ranges
    .slice(0, MAX_RANGES)
    .map((range) => {
      const [text, weight = ''] =
        typeof range === 'string' ? range.slice(0, MAX_HEADER).trim().split(';') : [range];
      const quality = /q\s*=(.*)/i.exec(weight as string)?.[1] ?? 1;
      return { tag: text === '' || text === '*' ? '' : readTag(text), quality: +quality };
    })
    .filter(({ tag, quality }) => tag && quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ tag }) => tag)
    .join();
}

function rangesOf(language: unknown): readonly unknown[] {
  if (typeof language !== 'string') return Array.isArray(language) ? language : [language];
  const ranges = language.slice(0, MAX_HEADER + 1).split(',');
  // Half a tag may be another language: "fi" for "fil".
  return language.length > MAX_HEADER ? ranges.slice(0, -1) : ranges;
}

const parseLeniently = (language: unknown): Preference => parseRanges(rangesOf(language), canonicalTag);
const parseHeader = /* @__PURE__ */ memoize(parseLeniently);

/** For languages from strangers: whatever is malformed is left out. */
export function readPreference(language: unknown): Preference {
  const isHeader = typeof language === 'string' && language.length <= MAX_HEADER;
  return (isHeader ? parseHeader : parseLeniently)(language);
}

export function requirePreference(language: unknown): Preference {
  return parseRanges(rangesOf(language), requireTag) || requireTag(language);
}

/** `pt-BR`, then `pt`. */
export function lineageOf(tag: string): string[] {
  const subtags = tag.replace(/-\w-.*/, '').split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

export function baseOf(tag: string): string {
  return (tag.split('-')[0] as string).replace(/^no$/, 'nb');
}

/** Which of the `available` tags hold text for `tag`, best first. */
export function matchTags(tag: string, available: readonly string[]): string[] {
  const base = baseOf(tag);
  const related = available.filter((other) => baseOf(other) === base);
  const lineage = [tag, ...lineageOf(tag)].filter((other) => related.includes(other));
  if (!related.length || related.includes(tag)) return [...new Set(lineage)];

  const { script, region } = maximize(tag);
  const siblings = related.filter((other) => maximize(other).script === script);
  // A parent in another script (`zh` for `zh-HK`) serves only where no sibling does.
  if (!siblings.length || siblings.some((other) => lineage.includes(other))) return lineage;
  const inRegion = (wanted?: string): string | undefined =>
    siblings.find((other) => maximize(other).region === wanted);
  const likeliest = maximize(script ? `${base}-${script}` : base).region;
  return [inRegion(region) ?? inRegion(likeliest) ?? (siblings[0] as string)];
}
