import type { Binding } from '../../protocol.js';
import { resolveMessage, resolveSummary } from '../../resolve/resolve-message.js';
import type { YupError } from '../internals.js';
import { withYupFacts } from './failure.js';
import { traceOf, withTrace } from './report.js';

/** `language` is the one that the error's text was chosen in. */
export type Rebind = (binding: Binding, language?: string) => Binding;

/** A new error, whose texts are chosen again under the bindings that `rebind` gives. No test runs. */
export function reword(error: YupError, rebind: Rebind): YupError {
  const trace = traceOf(error);
  let language = trace?.resolved?.language ?? trace?.language;
  const binding = trace?.binding && rebind(trace.binding, language);
  const resolved = binding && trace.failure && resolveMessage(withYupFacts({ ...trace.failure }), binding);
  const inner = (error.inner ?? []).map((each) => reword(each, rebind));

  let { message, errors } = error;
  if (resolved) errors = [resolved.message].flat() as string[];
  else if (inner.length) {
    // `errors` may also hold texts that have no inner error.
    const texts = new Map(error.inner.map((each, index) => [each.message, inner[index]?.message]));
    const rewritten = inner.flatMap((each) => each.errors);
    errors = rewritten.length === errors.length ? rewritten : errors.map((text) => texts.get(text) ?? text);
  }
  if (errors.length === 1 && (resolved || error.message === error.errors[0])) message = errors[0] as string;
  else if (binding) ({ message, language } = resolveSummary(errors.length, binding));

  // The same class and fields, whichever copy of yup made it, and the stack of the failure itself.
  const copy: YupError = Object.assign(Object.create(Object.getPrototypeOf(error)), error, {
    message,
    errors: [...errors],
    inner,
  });
  Object.defineProperty(copy, 'stack', { value: error.stack, writable: true, configurable: true });
  return trace ? withTrace(copy, { ...trace, binding, resolved, language }) : copy;
}
