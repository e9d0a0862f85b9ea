import type { ValueFormats } from '../types/registry.js';
import { isDate } from '../util.js';
import { printDate } from './print-date.js';
import { printList, type Joiner } from './print-list.js';
import { printNumber } from './print-number.js';
import { printValue } from './print-value.js';
import type { Locale } from './stand-in.js';

const MAX_PRINTED = 1000;

const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|sd|ug|yi|dv|ckb)(?!-Latn|-Cyrl|-Deva)(-|$)|-(Arab|Hebr|Thaa)\b/;

/** How values print in one text. */
export interface Printing extends Locale {
  formats: ValueFormats;
  /** Keeps the signs at the ends of a text, as in `C++`, from being moved to its other end from right to left. */
  isolates?: boolean;
}

export function printText(value: unknown): string {
  const text = printValue(value);
  return text.length > MAX_PRINTED ? text.slice(0, MAX_PRINTED).replace(/[\ud800-\udbff]$/, '') : text;
}

export function printItem(value: unknown, printing: Printing): string {
  const { formats, isolates, language } = printing;
  if (typeof value === 'number') return printNumber(value, printing, formats.number);
  if (typeof value === 'object' && isDate(value)) return printDate(value, printing, formats.date);
  const text = printText(value);
  const needsIsolating =
    isolates && typeof value === 'string' && RIGHT_TO_LEFT.test(language) && /^[-+#%@]|[-+#%@]$/.test(text);
  return needsIsolating ? `\u2068${text}\u2069` : text;
}

/** Prints a value for its language. A list is joined with `joiner`. */
export function printFor(value: unknown, printing: Printing, joiner: Joiner = 'and'): string {
  if (!Array.isArray(value)) return printItem(value, printing);
  const items = [...value].map((item) => printItem(item, printing));
  return printList(items, joiner, printing, printing.formats.list);
}
