import { ValidationError } from 'yup';
import { kindOf, type Params } from '../../util.js';
import type { YupError } from '../internals.js';
import { yupEntry } from './global-locale.js';

/** For when yup does not say. A rule sees only values that passed the type check. */
export function guessType(value: unknown): string {
  if (kindOf(value) === '[object Date]') return 'date';
  return value == null ? 'mixed' : Array.isArray(value) ? 'array' : typeof value;
}

/** The keys that an `error.type` may stand for, the likeliest first. */
function candidateKeys(type: string | undefined, params: Params): string[] {
  const { optional, nullable } = (params.spec ?? {}) as Params;
  const presence = (key: string): string[] => (optional || nullable ? [key, 'required'] : ['required', key]);
  const bound = (limit: unknown, key: string, atZero: string): string[] =>
    limit === 0 ? [atZero, key] : [key];
  const text = typeof params.value === 'string' ? params.value : '';
  if (type === 'optionality') return presence('defined');
  if (type === 'nullable') return presence('notNull');
  if (type === 'typeError') return ['notType'];
  if (type === 'is-value') return ['isValue'];
  if (type === 'min' && 'more' in params) return bound(params.more, 'moreThan', 'positive');
  if (type === 'max' && 'less' in params) return bound(params.less, 'lessThan', 'negative');
  if (type === 'string_case') return text === text.toLowerCase() ? ['uppercase'] : ['lowercase', 'uppercase'];
  return [type || 'default'];
}

export interface Inferred {
  keys: string[];
  schemaType: string;
  /** The entry of yup's locale that gives the error's text. Without one, the text was given at the call. */
  entry?: unknown;
}

/** Works a rule out from an error that plain yup made, which says neither its key nor its schema's type. */
export function inferRule({ type, message, params = {} }: YupError): Inferred {
  const schemaType =
    type === 'typeError' && params.type
      ? `${params.type}`
      : type === 'is-value'
        ? 'boolean'
        : guessType(params.value);
  const candidates = candidateKeys(type, params);
  const isPattern = !!params.regex && !/^(matches|email|url|uuid|datetime)$/.test(type ?? '');
  const keysFor = (key: string): string[] => (isPattern ? [key, 'matches'] : [key]);

  function gives(entry: unknown): boolean {
    try {
      return !!entry && ValidationError.formatError(entry, params) === message;
    } catch {
      return false;
    }
  }

  for (const key of candidates) {
    const names = [...keysFor(key), 'default'];
    const entry = names.flatMap((name) => [yupEntry(schemaType, name), yupEntry('mixed', name)]).find(gives);
    if (entry) return { keys: keysFor(key), schemaType, entry };
  }
  return { keys: keysFor(candidates[0] as string), schemaType };
}
