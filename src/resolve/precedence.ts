import type { Failure } from '../protocol.js';
import { first } from '../util.js';

/** How the caller turns each kind of candidate into a message. `undefined` passes to the next. */
export interface Steps {
  /** A text from outside any registry. yup's own kinds print "undefined" for an unknown placeholder. */
  show(text: unknown, kind: 'given' | 'yup' | 'own'): unknown;
  /** The registry's entry for the first of these keys that has one. Absent where there is no registry. */
  registered?(keys: string[]): unknown;
  isOverridden?: boolean;
}

export type Candidates = Pick<Failure, 'keys' | 'given' | 'globalTexts' | 'yupText' | 'test' | 'defaultText'>;

/** The order of precedence, for bound and unbound schemas alike. `findMessage` has the order within a language. */
export function firstMessage(failure: Candidates, { show, registered, isOverridden }: Steps): unknown {
  const { keys, given, globalTexts = [], yupText, test, defaultText } = failure;
  return (
    (isOverridden ? undefined : show(given, 'given')) ??
    registered?.(keys) ??
    (isOverridden ? show(given, 'given') : undefined) ??
    first(globalTexts, (text) => show(text, 'own')) ??
    show(yupText, 'yup') ??
    show(test?.message || undefined, 'own') ??
    (keys.includes('default') ? undefined : registered?.(['default'])) ??
    show(defaultText, 'yup')
  );
}
