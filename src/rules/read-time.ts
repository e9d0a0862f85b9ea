import { isDate } from '../util.js';

const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;
const ISO = /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:(Z)|([+-]\d\d):?(\d\d)?)?)?)?$/;

/** A time of day, in seconds. Anything else is `NaN`. */
export function readClock(value: unknown): number {
  const [, hours, minutes, seconds = 0] = (typeof value === 'string' && CLOCK.exec(value)) || [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** A date or ISO text, in milliseconds. As in yup, text with no zone is local time. Anything else is `NaN`. */
export function readInstant(value: unknown): number {
  if (typeof value !== 'string') return isDate(value) ? +value : NaN;
  const [, month, day = '-01', time = '00:00', utc = '', offset, offsetMinutes = '00'] =
    ISO.exec(value) ?? [];
  // `Date` would take 30 February for a day in March.
  if (!month || !new Date(month + day).toJSON()?.startsWith(month + day)) return NaN;
  return Date.parse(`${month}${day}T${time}${offset ? `${offset}:${offsetMinutes}` : utc}`);
}

/** The local day of a date or of ISO text, as a number such as 20270301. */
export function readDay(value: unknown): number {
  const date = new Date(readInstant(value));
  // A typed day is that day even in a zone that skipped it, as Samoa did.
  if (+date && typeof value === 'string' && value.length === 10) return +value.replace(/-/g, '');
  return date.getFullYear() * 10_000 + (date.getMonth() + 1) * 100 + date.getDate();
}
