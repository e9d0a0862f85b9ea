// Both ways of running tests go on from their own loop, not from inside a test's callback, unless that comes later.
// So data may be nested as deeply as yup allows.
import { ValidationError } from 'yup';
import { runTest } from '../bind/run-rule.js';
import { leavesOf } from '../failure/report.js';
import type { Next, Panic, Test, TestArgs, YupError } from '../internals.js';
import { afterOvertaken, overtakeSkipped, testsBelow } from './overtake-skipped.js';

/** Under `abortEarly` a failure is thrown, and ends the validation. */
export interface Outcome {
  errors: YupError[];
  thrown?: boolean;
}

export type Done = (outcome: Outcome) => void;

const PASSED: Outcome = { errors: [] };

function start(test: Test, args: TestArgs, abort: Panic, done: Done): void {
  const panic: Panic = (error) =>
    ValidationError.isError(error)
      ? done({ errors: leavesOf(error), thrown: true })
      : abort(error, args.value);
  const next: Next = (result) => {
    const errors = Array.isArray(result) ? result : result && [result];
    done(errors?.length ? { errors } : PASSED);
  };
  if (test.OPTIONS) runTest(test, args, panic, next, abort);
  else test(args, panic, next);
}

/** Calls `end` once the runs that waited for the skipped tests have failed. */
export function stopBefore(
  skipped: Test[],
  below: Test[],
  args: TestArgs,
  abort: Panic,
  end: () => void,
): void {
  if (overtakeSkipped(skipped, below, args)) afterOvertaken().then(end).catch(abort);
  else end();
}

/** One at a time, up to the first failure. `later` and the children are skipped with the rest. */
export function runSerially(
  tests: Test[],
  later: Test[],
  args: TestArgs,
  abort: Panic,
  done: Done,
  from = 0,
): void {
  function stopAt(index: number, outcome: Outcome): void {
    if (args.options.sync) return done(outcome);
    stopBefore([...tests.slice(index + 1), ...later], testsBelow(args.schema), args, abort, () =>
      done(outcome),
    );
  }

  for (let index = from; index < tests.length; index++) {
    let prompt: Outcome | undefined;
    let isLate = false;
    start(tests[index] as Test, args, abort, (outcome) => {
      if (!isLate) prompt = outcome;
      else if (outcome.errors.length) stopAt(index, outcome);
      else runSerially(tests, later, args, abort, done, index + 1);
    });
    isLate = true;
    if (!prompt) return;
    if (prompt.errors.length) return stopAt(index, prompt);
  }
  done(PASSED);
}

/** All at once, with their errors in the order of `tests`. A thrown one ends it once those before it are in. */
export function runTogether(tests: Test[], args: TestArgs, abort: Panic, done: Done): void {
  const outcomes: Outcome[] = [];
  let ready = 0;
  let isWaiting = false;
  const isDecided = (): boolean => ready === tests.length || !!outcomes[ready];
  function finish(): void {
    isWaiting = false;
    const failed = outcomes.filter((outcome) => outcome !== PASSED);
    done(outcomes[ready] ?? { errors: failed.flatMap(({ errors }) => errors) });
  }

  for (let index = 0; index < tests.length && !isDecided(); index++) {
    start(tests[index] as Test, args, abort, (outcome) => {
      outcomes[index] = outcome;
      while (outcomes[ready] && !outcomes[ready]?.thrown) ready++;
      if (!isWaiting || !isDecided()) return;
      // A child that yup's own runner has finished no longer passes an exception on.
      try {
        finish();
      } catch (error) {
        abort(error, args.value);
      }
    });
  }
  if (isDecided()) finish();
  else isWaiting = true;
}
