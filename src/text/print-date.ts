import type { ValueFormats } from '../types/registry.js';
import { memoize } from '../util.js';
import { intlHas, memoizeByOptions } from './intl.js';
import { baseOf } from './language.js';
import { ENGLISH, standInFor, type Locale } from './stand-in.js';

/** A date without a time, which is the same day in every time zone. Its local fields say which. */
export class Day extends Date {}

const twoDigits = (part: number): string => `${part}`.padStart(2, '0');

export function printDay(date: Date, pattern = ENGLISH.date): string {
  return pattern
    .replace('YYYY', `${date.getFullYear()}`.padStart(4, '0'))
    .replace('MM', twoDigits(date.getMonth() + 1))
    .replace('DD', twoDigits(date.getDate()));
}

const clockIn = /* @__PURE__ */ memoize(
  (timeZone: string) =>
    new Intl.DateTimeFormat('en-GB', { dateStyle: 'short', timeStyle: 'medium', timeZone }),
);

/** The day that a date is shown as: its own if it has no time, or else the one that it starts in the zone shown. */
export function dayShown(date: Date, format: ValueFormats['date']): Date | undefined {
  if (date instanceof Day) return date;
  const timeZone = typeof format === 'object' && intlHas('DateTimeFormat') && format?.timeZone;
  if (!timeZone) return date.getHours() || date.getMinutes() || date.getSeconds() ? undefined : date;
  const [, day, month, year] = /^(\d+)\/(\d+)\/(\d+)\D+00:00:00$/.exec(clockIn(timeZone).format(date)) ?? [];
  return year ? new Day(+year, Number(month) - 1, Number(day)) : undefined;
}

const formatsWith = /* @__PURE__ */ memoizeByOptions((language, options: Intl.DateTimeFormatOptions) => {
  const base = baseOf(language);
  // Some runtimes write the English "AM" in Korean, which also reads well by the 24-hour clock.
  const hourCycle = base === 'ko' ? 'h23' : undefined;
  const create = (...settings: Intl.DateTimeFormatOptions[]): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat([language, 'en'], Object.assign({ hourCycle }, ...settings));
  const named = Object.keys(options).join();
  let day: Intl.DateTimeFormatOptions = { dateStyle: 'medium' };
  let time: Intl.DateTimeFormatOptions = { timeStyle: 'short' };
  let brackets: RegExp | undefined;
  // Intl refuses a style beside a single part.
  if (/era|year|month|day|hour\b|minute|second|Name/.test(named)) day = time = {};
  // A medium date has the lunar months in Sinhala, and in Basque suffixes in brackets for a writer to choose from.
  else if (!named.includes('Style') && (base === 'si' || base === 'eu')) {
    day = { year: 'numeric', month: '2-digit', day: '2-digit' };
    time = { hour: '2-digit', minute: '2-digit' };
    // A Basque time is in brackets in every form.
    brackets = /[()]/g;
  }
  const moment = create(day, time, options);
  return {
    day: create(day, options),
    dayInUtc: create(day, options, { timeZone: 'UTC' }),
    moment: brackets ? { format: (date: Date) => moment.format(date).replace(brackets, '') } : moment,
  };
});

export function printDate(date: Date, locale: Locale, format: ValueFormats['date']): string {
  if (typeof format === 'function') return format(date, locale.language);
  const standIn = standInFor('DateTimeFormat', locale);
  if (standIn) {
    const time = dayShown(date, undefined)
      ? ''
      : ` ${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
    return printDay(date, standIn.date) + time;
  }
  const { day, dayInUtc, moment } = formatsWith(locale.language, format);
  if (date instanceof Day)
    return dayInUtc.format(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()));
  return (dayShown(date, format) ? day : moment).format(date);
}
