import type { ValidationError } from 'yup';
import { TRACE } from '../protocol.js';
import { resolveMessage, resolveSummary } from '../resolve/resolve-message.js';
import { readPreference, type Preference } from '../text/language.js';
import type { Language } from '../types/registry.js';
import { withYupFacts } from '../yup/failure/failure.js';
import { withTrace } from '../yup/failure/report.js';
import type { YupError } from '../yup/internals.js';
import { requireError } from './require-error.js';

function reword(error: YupError, pinned: Preference): YupError {
  const trace = error[TRACE];
  const voice = trace?.voice && { ...trace.voice, pinned };
  const worded = voice && trace.failure && resolveMessage(withYupFacts({ ...trace.failure }), voice);
  const inner = (error.inner ?? []).map((each) => reword(each, pinned));

  let { message, errors } = error;
  if (worded) errors = [worded.message].flat() as string[];
  else if (inner.length) {
    // `errors` may also hold texts that have no inner error.
    const texts = new Map(error.inner.map((each, index) => [each.message, inner[index]?.message]));
    const rewritten = inner.flatMap((each) => each.errors);
    errors = rewritten.length === errors.length ? rewritten : errors.map((text) => texts.get(text) ?? text);
  }
  if (errors.length === 1 && (worded || error.message === error.errors[0])) message = errors[0] as string;
  else if (voice)
    message = (resolveSummary(errors.length, voice) ?? `${errors.length} errors occurred`) as string;

  // The same class and fields, whichever copy of yup made it, and the stack of the failure itself.
  const copy: YupError = Object.assign(Object.create(Object.getPrototypeOf(error)), error, {
    message,
    errors: [...errors],
    inner,
  });
  Object.defineProperty(copy, 'stack', { value: error.stack, writable: true, configurable: true });
  return trace ? withTrace(copy, { ...trace, voice, worded }) : copy;
}

/** A new error, worded again by the registries that worded it. No test runs again. */
export function translate(error: ValidationError, language?: Language | null): ValidationError {
  return reword(requireError(error, 'translate'), readPreference(language));
}
