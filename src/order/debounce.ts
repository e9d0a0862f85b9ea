import type { TestConfig } from 'yup';
import { OVERTAKE, STEPS } from '../protocol.js';
import { check, isPromise, warn } from '../util.js';
import { gather } from '../yup/failure/report.js';
import type { Context, YupError } from '../yup/internals.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { debounces, formOf, isSync, validationOf } from '../yup/test-context.js';
import { createCalls, type Waiter } from './calls.js';
import { requireStep, runStep } from './step.js';
import { comesTooLate, cutShort, watchForNewer, type Visitor } from './supersede.js';
import { supersededIn, type Verdict } from './verdict.js';

// Past this, `setTimeout` fires at once.
const MAX_DELAY = 2_147_483_647;

const UNTRACKED =
  'debounce is in a schema whose root is neither bound nor sequenced, so a form may end on an older result. ' +
  'Pass the whole schema to registry.bind() or sequence(), of release 1.1 or later.';

/**
 * Runs an async test once typing pauses for `ms`, and reuses its verdict for a minute while the value and params stay
 * the same. The state is for one person's form: make it once for each form, and on a server bind with `debounce: false`.
 */
export function debounce<Value, TContext>(
  testConfig: TestConfig<Value, TContext>,
  ms: number,
): TestConfig<Value, TContext> {
  const step = requireStep(testConfig, 'debounce: the test');
  check(
    typeof ms === 'number' && ms >= 0 && ms <= MAX_DELAY,
    `debounce: the delay must be a number of milliseconds from 0 to ${MAX_DELAY}, not ${typeof ms === 'number' ? ms : typeof ms}`,
  );
  const superseded = supersededIn(step);
  const calls = createCalls(step, ms, superseded);

  function test(value: unknown, context: Context): unknown {
    const { path, schema } = context;
    const finish = (failures: YupError[]): unknown => gather(failures, value, context);
    // There is no waiting in `validateSync`, and yup objects to a promise itself.
    if (!debounces(schema) || isSync(context)) {
      if (debounces(schema) && !calls.isAbout(value, context)) calls.forget(context);
      const outcome = runStep(step, value, context);
      return isPromise(outcome) ? outcome.then(finish) : finish(outcome);
    }

    const validation = validationOf(context);
    let waiter!: Waiter;
    let given: Verdict | undefined;
    const answer = new Promise<Verdict>((resolve) => (waiter = (verdict) => resolve((given = verdict))));
    const visitor: Visitor = {
      context,
      release: () => calls.release(waiter, context),
      isOvertaken: () => given === superseded,
      asksTheSame: () => calls.isAbout(value, context),
      superseded: () => superseded(context),
    };
    if (!validation) warn(UNTRACKED);
    else if (!comesTooLate(validation, visitor)) watchForNewer(validation, visitor);
    else {
      cutShort(validation, visitor).catch((error) => validation.fail?.(error));
      return finish(superseded(context));
    }

    if (step.skipAbsent && value == null) {
      const mustWait = calls.overtake((other) => other === path, validation, formOf(schema));
      return !mustWait || afterOvertaken().then(() => true);
    }
    calls.enqueue(waiter, value, context);
    return answer.then((verdict) => finish(verdict(context)));
  }

  // An absent value has to reach `test` too, to overtake the call that waits.
  return {
    ...step,
    skipAbsent: false,
    test: Object.assign(test, { [STEPS]: [step], [OVERTAKE]: calls.overtake }),
  } as unknown as TestConfig<Value, TContext>;
}
