import type { ValidationError } from 'yup';
import { leavesOf } from '../yup/failure/report.js';
import { requireError } from './require-error.js';

// So that a field named `constructor` has an error only if it failed. React's server serializer refuses an object
// with no prototype at all.
const NOTHING: object = /* @__PURE__ */ Object.create(null);

/** Each path's first message, or with `all` every one. The root's path is `''`. */
export function fieldErrors(error: ValidationError, options: { all: true }): Record<string, string[]>;
export function fieldErrors(error: ValidationError, options?: { all?: false }): Record<string, string>;
export function fieldErrors(
  error: ValidationError,
  options?: { all?: boolean },
): Record<string, string | string[]>;
export function fieldErrors(error: ValidationError, options?: { all?: boolean }): Record<string, unknown> {
  const byPath: Record<string, unknown> = Object.create(NOTHING);
  for (const { path, errors } of leavesOf(requireError(error, 'fieldErrors'))) {
    if (options?.all) ((byPath[path ?? ''] ??= []) as string[]).push(...errors);
    else byPath[path ?? ''] ??= errors[0];
  }
  return byPath;
}
