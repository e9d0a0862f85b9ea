import { isVariants, MAX_DEPTH } from '../text/message.js';
import { printValue } from '../text/print-value.js';
import { isDate, kindOf, mapValues, type Params } from '../util.js';
import { isMessage, type IssueRecord, type Typed } from './issue-record.js';

/** A copy that comes through JSON unchanged. What JSON cannot hold becomes the text that yup prints for it. */
export function toJson(value: unknown, ancestors: unknown[] = []): unknown {
  if (value === null || typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0)))
    return value;
  if (ancestors.includes(value) || ancestors.length > MAX_DEPTH) return '[Circular]';
  const copy = (item: unknown): unknown => toJson(item, [...ancestors, value]);
  if (Array.isArray(value)) return Array.from(value, copy);
  if (kindOf(value) !== '[object Object]') return printValue(value);
  const { toJSON } = value as Params;
  return typeof toJSON === 'function' ? copy(toJSON.call(value)) : mapValues(value as Params, copy);
}

function needsType(value: unknown): boolean {
  const isOdd = (item: unknown): boolean =>
    isDate(item) || (typeof item === 'number' && typeof toJson(item) === 'string');
  return Array.isArray(value) ? value.some(isOdd) : isOdd(value);
}

export function toTyped(value: unknown): Typed {
  if (isDate(value)) return { date: value.toISOString() };
  if (typeof value !== 'number') return printValue(value);
  return needsType(value) ? { number: printValue(value) } : value;
}

export function storedParams(params: Params): Pick<IssueRecord, 'params' | 'typed'> {
  const typed = Object.entries(params)
    .filter(([, value]) => needsType(value))
    .map(([name, value]) => [name, Array.isArray(value) ? value.map(toTyped) : toTyped(value)]);
  return { params: mapValues(params, (value) => toJson(value)), typed: Object.fromEntries(typed) };
}

/** Whether a message is data through and through. */
export function isStorable(message: unknown): boolean {
  if (!isMessage(message) || typeof message === 'function') return false;
  return !isVariants(message) || Object.values(message).every((form) => !form || isStorable(form));
}
