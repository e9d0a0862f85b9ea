import type { TestConfig } from 'yup';
import { OVERTAKE, STEPS, WATCH, type Validation } from '../protocol.js';
import { cached, check, isPromise, warn } from '../util.js';
import { gather } from '../yup/failure/report.js';
import type { Context, YupError } from '../yup/internals.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { debounces, formOf, isSync, validationOf } from '../yup/test-context.js';
import { createCalls } from './calls.js';
import { inputOf } from './input.js';
import { snapshot } from './snapshot.js';
import { requireStep, runStep } from './step.js';
import { comesTooLate, cutShort, watchForNewer } from './supersede.js';
import { supersededIn, type Verdict } from './verdict.js';
import type { Visit } from './visit.js';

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

  /** Ties a visit to the other validations of its schema. Says whether it may go on to the check. */
  function admit(validation: Validation, visit: Visit): boolean {
    // An older release's `bind` does not note the context.
    validation.context ??= visit.context.options.context;
    // A `when` or a `lazy` hides its tests until now. One that makes a new `debounce` each time must not fill the map.
    const { watchers } = validation.series;
    if (watchers) cached(watchers, calls.watch, () => true);
    // Before the form can change it in place.
    inputOf(validation);

    if (comesTooLate(validation, visit, () => calls.asksTheSame(visit))) {
      cutShort(validation, visit, superseded).catch((error) => validation.fail?.(error));
      return false;
    }
    watchForNewer(validation, visit, superseded);
    return true;
  }

  function test(value: unknown, context: Context): unknown {
    const { path, schema, originalValue } = context;
    const finish = (failures: YupError[]): unknown => gather(failures, value, context);
    function runAtOnce(): unknown {
      const outcome = runStep(step, value, context);
      return isPromise(outcome) ? outcome.then(finish) : finish(outcome);
    }
    if (!debounces(schema)) return runAtOnce();

    const validation = validationOf(context);
    let give!: Visit['give'];
    const answer = new Promise<Verdict>((resolve) => (give = resolve));
    const visit: Visit = { value, context, validation, original: snapshot(originalValue), give };
    // There is no waiting in `validateSync`, and yup objects to a promise itself.
    if (isSync(context)) {
      calls.forgetOther(visit);
      return runAtOnce();
    }
    if (!validation) warn(UNTRACKED);
    else if (!admit(validation, visit)) return finish(superseded(context));

    if (step.skipAbsent && value == null) {
      const mustWait = calls.overtake((other) => other === path, validation, formOf(schema));
      return !mustWait || afterOvertaken().then(() => true);
    }
    calls.enqueue(visit);
    return answer.then((verdict) => finish(verdict(context)));
  }

  // An absent value has to reach `test` too, to overtake the call that waits.
  return {
    ...step,
    skipAbsent: false,
    test: Object.assign(test, { [STEPS]: [step], [OVERTAKE]: calls.overtake, [WATCH]: calls.watch }),
  } as unknown as TestConfig<Value, TContext>;
}
