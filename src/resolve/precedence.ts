import type { Failure } from '../protocol.js';
import type { Style } from '../types/locale.js';
import { first } from '../util.js';

/** Where a text outside any registry is from. The first two print "undefined" for an unknown placeholder, as yup does. */
export type TextKind = 'given' | 'yup' | 'own';

/** How the caller turns each kind of candidate into a message. `undefined` passes to the next. */
export interface Steps {
  show(text: unknown, kind: TextKind): unknown;
  /** The registry's entry for the first of these keys that has one. Absent where there is no registry. */
  registered?(keys: string[]): unknown;
  isOverridden?: boolean;
  style?: Style;
}

export type Candidates = Pick<Failure, 'keys' | 'given' | 'globalTexts' | 'yupText' | 'test' | 'defaultText'>;

/** The order of precedence, for bound and unbound schemas alike. `findMessage` has the order within a language. */
export function firstMessage(failure: Candidates, { show, registered, isOverridden, style }: Steps): unknown {
  const { keys, given, globalTexts = [], yupText, test, defaultText } = failure;
  return (
    (isOverridden ? undefined : show(given, 'given')) ??
    registered?.(keys) ??
    (isOverridden ? show(given, 'given') : undefined) ??
    first(globalTexts, (text) => show(text, 'own')) ??
    show(yupText, 'yup') ??
    (style === 'inline' ? show(test?.inline?.message || undefined, 'own') : undefined) ??
    show(test?.message || undefined, 'own') ??
    (keys.includes('default') ? undefined : registered?.(['default'])) ??
    show(defaultText, 'yup')
  );
}
