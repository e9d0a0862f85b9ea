import type { TestConfig } from 'yup';
import { STEPS } from '../protocol.js';
import { isPromise } from '../util.js';
import { gather } from '../yup/failure/report.js';
import type { Context, YupError } from '../yup/internals.js';
import { failuresThrown, requireStep, runStep } from './step.js';

/** One step that runs its tests together and reports every failure, each under its own key. */
export function parallel<Value, TContext>(
  ...tests: TestConfig<Value, TContext>[]
): TestConfig<Value, TContext> {
  const steps = tests.map((step, index) => requireStep(step, `parallel: step ${index + 1}`));

  function test(value: unknown, context: Context): unknown {
    const outcomes = steps.map((step) => {
      try {
        const outcome = runStep(step, value, context);
        if (!isPromise(outcome)) return outcome;
        const settled = outcome.catch(failuresThrown);
        // If a later step throws, nobody is left to wait for this one.
        settled.catch(() => {});
        return settled;
      } catch (error) {
        return failuresThrown(error);
      }
    });
    const finish = (failures: YupError[][]): unknown => gather(failures.flat(), value, context);
    return outcomes.some(isPromise) ? Promise.all(outcomes).then(finish) : finish(outcomes as YupError[][]);
  }

  return { test: Object.assign(test, { [STEPS]: steps }) } as unknown as TestConfig<Value, TContext>;
}
