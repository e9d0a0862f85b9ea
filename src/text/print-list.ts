import type { ValueFormats } from '../types/registry.js';
import type { StandIn } from '../types/stand-in.js';
import { memoize } from '../util.js';
import { memoizeByOptions } from './intl.js';
import { standInFor, type Locale } from './stand-in.js';

export type Joiner = 'and' | 'or';

const joinerWith = /* @__PURE__ */ memoizeByOptions((language, options: Intl.ListFormatOptions) => {
  // Without the second tag, Intl would print a language that it lacks in the machine's own.
  const [and, or] = (['conjunction', 'disjunction'] as const).map(
    (type) => new Intl.ListFormat([language, 'en'], { type, ...options }),
  ) as [Intl.ListFormat, Intl.ListFormat];
  // Intl is slow to join, and a form shows the same few choices again and again.
  const choices = memoize((items: string) => or.format(JSON.parse(items)));
  return (items: string[], joiner: Joiner) =>
    joiner === 'or' ? choices(JSON.stringify(items)) : and.format(items);
});

function joinPlainly(items: string[], [pair, triple]: StandIn['or']): string {
  if (items.length < 2) return items.join();
  const separator = triple.split(/\{\d\}/)[1];
  const parts = items.length === 2 ? items : [items.slice(0, -2).join(separator), ...items.slice(-2)];
  return (items.length === 2 ? pair : triple).replace(/\{(\d)\}/g, (_, index) => parts[index] as string);
}

export function printList(
  items: string[],
  joiner: Joiner,
  locale: Locale,
  format: ValueFormats['list'],
): string {
  if (typeof format === 'function') return format(items, locale.language);
  const standIn = standInFor('ListFormat', locale);
  return standIn ? joinPlainly(items, standIn[joiner]) : joinerWith(locale.language, format)(items, joiner);
}
