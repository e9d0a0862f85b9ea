import type { Formats } from '../types/registry.js';
import { check, isObject, memoize } from '../util.js';

const MAX_PRINTED = 1000;

/** A date that was written without a time, and so is the same day in every time zone. */
export class Day extends Date {}

/** Prints values for one language. A list is joined with "and", or for choices with "or". */
export type Printer = (value: unknown, areChoices?: boolean) => string;

type Print<Value> = (value: Value) => string;

function numberPrinter(languages: string[], options: Intl.NumberFormatOptions = {}): Print<number> {
  // Significant digits would silently beat the fraction digits that a caller or a currency asks for.
  const digits = /Fraction|currency/.test(Object.keys(options).join())
    ? { maximumFractionDigits: 20 }
    : { maximumSignificantDigits: 21 };
  return new Intl.NumberFormat(languages, { ...digits, useGrouping: 'min2', ...options }).format;
}

function datePrinter(languages: string[], options: Intl.DateTimeFormatOptions = {}): Print<Date> {
  // Intl refuses a style beside a single part.
  const styled = !/era|year|month|day|hour\b|minute|second|Name/.test(Object.keys(options).join());
  const dayOnly: Intl.DateTimeFormatOptions = { dateStyle: styled ? 'medium' : undefined, ...options };
  const [day, dayInUtc, moment] = [
    dayOnly,
    { ...dayOnly, timeZone: 'UTC' },
    { timeStyle: styled ? ('short' as const) : undefined, ...dayOnly },
  ].map((settings) => new Intl.DateTimeFormat(languages, settings).format) as [
    Print<Date>,
    Print<number>,
    Print<Date>,
  ];
  const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium', timeZone: options.timeZone });
  return (date) =>
    date instanceof Day
      ? dayInUtc(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()))
      : (clock.format(date) === '00:00:00' ? day : moment)(date);
}

/** Not `instanceof`, which fails on a date from another realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]' && !isNaN(value as number);
}

/** Options that Intl refuses would otherwise show only when a message needs them. */
export function checkFormats(formats: Formats = {}): void {
  for (const [name, sample] of Object.entries({ number: 0, date: new Date(), list: [] })) {
    const options = formats[name as keyof Formats];
    if (!options || typeof options === 'function') continue;
    try {
      check(isObject(options), 'expected Intl options or a function');
      createPrinter('en', formats, String)(sample);
    } catch (error) {
      throw new TypeError(`formats.${name}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** `printOther` prints whatever has no form of its own in the language. */
export function createPrinter(language: string, formats: Formats, printOther: Print<unknown>): Printer {
  const { number, date, list } = formats;
  // Without the second tag, Intl would print a language that it lacks in the machine's own.
  const languages = [language, 'en'];
  let printNumber: Print<number> | undefined;
  let printDate: Print<Date> | undefined;
  const listFormat = memoize(
    (type: Intl.ListFormatType) => new Intl.ListFormat(languages, { type, ...list }),
  );
  // Intl is slow to join, and a form shows the same few choices again and again.
  const printChoices = memoize((items: string) => listFormat('disjunction').format(JSON.parse(items)));

  function printItem(value: unknown): string {
    if (typeof value === 'number') {
      if (typeof number === 'function') return number(value, language);
      // Adding zero turns -0 into 0, which the cache cannot tell apart.
      return (printNumber ??= memoize(numberPrinter(languages, number)))(value + 0);
    }
    if (typeof value === 'object' && isDate(value)) {
      if (typeof date === 'function') return date(value, language);
      return (printDate ??= datePrinter(languages, date))(value);
    }
    const text = printOther(value);
    return text.length > MAX_PRINTED ? text.slice(0, MAX_PRINTED).replace(/[\ud800-\udbff]$/, '') : text;
  }

  return (value, areChoices) => {
    if (!Array.isArray(value)) return printItem(value);
    const items = [...value].map(printItem);
    if (typeof list === 'function') return list(items, language);
    return areChoices ? printChoices(JSON.stringify(items)) : listFormat('conjunction').format(items);
  };
}
