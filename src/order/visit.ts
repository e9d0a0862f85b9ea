import type { Validation } from '../protocol.js';
import type { Context } from '../yup/internals.js';
import type { Verdict } from './verdict.js';

/** One run's visit to a `debounce`. */
export interface Visit {
  value: unknown;
  context: Context;
  /** Absent where the root is neither bound nor sequenced. */
  validation?: Validation;
  /** A snapshot of the field before its cast. */
  original: unknown[];
  /** Whether `superseded` is, or is going to be, its verdict. */
  isOvertaken?: boolean;
  /** Lets the run go on. Only the first verdict counts. */
  give(verdict: Verdict): void;
  /** Overtakes it, if it still waits. A call that nobody else waits for is dropped. */
  withdraw?(): void;
}
