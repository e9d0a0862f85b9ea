import { ValidationError } from 'yup';
import { kindOf } from '../util.js';

/** yup's own printing, which old yups do not export, and which throws on a BigInt or a cycle. */
export function printValue(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    return ValidationError.formatError('${value}', { value });
  } catch {
    return typeof value === 'bigint' ? `${value}` : kindOf(value);
  }
}
