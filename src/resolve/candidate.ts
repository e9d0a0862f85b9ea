import type { Entry, Keyed } from '../protocol.js';

/** A message that a failure might get. */
export interface Candidate {
  message: unknown;
  /**
   * A registry's: `scope`, `pack` and a test's `translation`, whose values print for their language.
   * The schema's: `given` at the call, `yup`'s, and a test's `own`, whose values print as in yup.
   */
  origin: 'scope' | 'pack' | 'translation' | 'given' | 'yup' | 'own';
  /** Only a registry's has one. A `pack` text without it is the message of a test with `asPack`. */
  entry?: Entry;
  /** The language that was searched. */
  language?: string;
  /** The key that it was found under. */
  key?: string;
  /** It is what `messages` has for one of the schema's messages. */
  keyed?: Keyed;
  /** It serves only where none of these does. */
  unless?: Candidate[];
}

/** More candidates, which are searched for only once their turn has come. */
export type Search = () => Step[] | undefined;

export type Step = Candidate | Search | Step[] | undefined;

/** What `attempt` makes of the first candidate that it makes anything of. */
export function firstAnswer<Answer>(
  step: Step,
  attempt: (candidate: Candidate) => Answer | null | undefined,
): Answer | undefined {
  if (typeof step === 'function') step = step();
  if (Array.isArray(step)) {
    for (let at = 0; at < step.length; at++) {
      const answer = step[at] && firstAnswer(step[at], attempt);
      if (answer != null) return answer;
    }
  } else if (step?.message != null) {
    const answer = attempt(step);
    if (answer != null && !step.unless?.some((other) => attempt(other) != null)) return answer;
  }
  return undefined;
}
