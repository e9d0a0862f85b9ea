import { ValidationError } from 'yup';
import { check } from '../util.js';
import type { YupError } from '../yup/internals.js';

export function requireError(error: unknown, caller: string): YupError {
  check(
    ValidationError.isError(error) && Array.isArray(error.errors),
    `${caller} takes a yup ValidationError. Check with ValidationError.isError, and throw anything else on`,
  );
  return error;
}
