import type { Config, Schema } from '../internals.js';
import { isLocaleEntry } from './global-locale.js';

/** `required` sets the checks for `undefined` and for `null`, with one message; so it is told from the other two. */
function namePresence({ message }: Config, schema: Schema, ownKey: string, twin?: Config): string[] {
  if (twin?.message === message) return ['required'];
  if (isLocaleEntry(message, ownKey)) return [ownKey];
  const stringCheck = schema.tests.find(({ OPTIONS }) => OPTIONS?.name === 'required')?.OPTIONS;
  if (isLocaleEntry(message, 'required') || stringCheck?.message === message) return ['required'];
  // `.required(text).nullable()` leaves nothing that `.defined(text).nullable()` does not.
  return twin && twin.message === undefined && schema.type !== 'string' ? [ownKey, 'required'] : [ownKey];
}

/** `positive(text)` is `moreThan(0, text)`: only a default message says which was written. */
function nameBound(message: unknown, limit: unknown, key: string, keyAtZero: string): string[] {
  if (limit !== 0 || isLocaleEntry(message, key)) return [key];
  return isLocaleEntry(message, keyAtZero) ? [keyAtZero] : [keyAtZero, key];
}

/** Both case rules have one name, and Hermes keeps no source text to tell them by. Their verdicts on "a" differ. */
function nameCase({ test }: Config): string {
  try {
    return (test as (value: string) => unknown)('a') ? 'lowercase' : 'uppercase';
  } catch {
    return 'lowercase';
  }
}

/** The keys under which a locale has a rule, which `error.type` does not tell. */
export function nameRule(config: Config, schema: Schema): string[] {
  const { name, message, params = {} } = config;
  const { optionality, nullable, typeError } = schema.internalTests;
  if (config === optionality?.OPTIONS) return namePresence(config, schema, 'defined', nullable?.OPTIONS);
  if (config === nullable?.OPTIONS) return namePresence(config, schema, 'notNull', optionality?.OPTIONS);
  if (config === typeError?.OPTIONS) return ['notType'];
  if (name === 'min' && 'more' in params) return nameBound(message, params.more, 'moreThan', 'positive');
  if (name === 'max' && 'less' in params) return nameBound(message, params.less, 'lessThan', 'negative');
  if (name === 'is-value') return ['isValue'];
  if (name === 'string_case') return [nameCase(config)];
  if (name && name !== 'matches' && params.regex && config.skipAbsent) {
    const isYups = /^(email|url|uuid|datetime)$/.test(name) && !isLocaleEntry(message, 'matches');
    if (!isYups) return [name, 'matches'];
  }
  return [name || 'default'];
}
