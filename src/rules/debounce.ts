import type { TestConfig } from 'yup';
import { OVERTAKE, STEPS, TRACE } from '../protocol.js';
import { check, isPromise, mapValues } from '../util.js';
import { afterOvertaken } from '../yup/bind/run-in-order.js';
import { stepsOf } from '../yup/children.js';
import { gather, report, resolverOf } from '../yup/failure/report.js';
import type { Config, Context, FailedRule, YupError } from '../yup/internals.js';
import { defineTestIn } from './define-test.js';
import { defineTestAt } from './registry-test.js';
import { areSame, snapshot } from './snapshot.js';
import { failuresThrown, requireStep, runStep } from './step.js';

// Past this, `setTimeout` fires at once.
const MAX_DELAY = 2_147_483_647;

/** Gives one run its failures, or throws what the test threw. */
type Verdict = (context: Context) => YupError[];

/** One question to the test: asked, answered or still to be asked. */
interface Call {
  input: unknown[];
  timer?: ReturnType<typeof setTimeout>;
  remembered?: Verdict;
  /** Runs that wait for this call's verdict. */
  waiting: ((verdict: Verdict) => void)[];
  /** Runs with older values, held back so that they settle just before this one. */
  overtaken: ((verdict: Verdict) => void)[];
}

/** Failures are made again for each run, so that they are worded in that run's language. */
function verdictOf(failures: YupError[]): Verdict {
  return (context) =>
    failures.map((error) => {
      const { config, overrides } = (error[TRACE] ?? {}) as Partial<FailedRule>;
      return config ? report(context, config, overrides) : error;
    });
}

/** A type of its own, such as `offline`, says that the check did not get its answer. */
function isLasting(error: YupError, step: Config): boolean {
  const { config = step } = (error[TRACE] ?? {}) as Partial<FailedRule>;
  return !error.type || error.type === config.name;
}

function supersededIn(step: Config): Verdict {
  const home = resolverOf(step.message)?.test?.home;
  const definition = {
    name: 'superseded',
    message: '${path} changed before the check finished',
    test: () => false,
  };
  const config = (home ? defineTestAt(home, definition) : defineTestIn(definition))();
  return (context) => [report(context, config)];
}

/**
 * Runs an async test once typing pauses for `ms`, and reuses its verdict while the value and params stay the same.
 * The state is for one person's form: make it once for each form, and not on a server.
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
  const calls = new Map<string, Call>();

  function settle(call: Call, verdict: Verdict): void {
    for (const resolve of call.overtaken.splice(0)) resolve(superseded);
    for (const resolve of call.waiting.splice(0)) resolve(verdict);
  }

  function overtake(isAffected: (path: string) => boolean): boolean {
    const pending = [...calls].filter(([path, call]) => !call.remembered && isAffected(path));
    for (const [path, call] of pending) {
      clearTimeout(call.timer);
      calls.delete(path);
      settle(call, superseded);
    }
    return pending.length > 0;
  }

  async function ask(call: Call, value: unknown, context: Context): Promise<void> {
    let verdict: Verdict;
    try {
      const failures = await runStep(step, value, context);
      verdict = verdictOf(failures);
      if (failures.every((error) => isLasting(error, step))) call.remembered = verdict;
    } catch (error) {
      verdict = (run) => verdictOf(failuresThrown(error))(run);
    }
    if (!call.remembered && calls.get(context.path) === call) calls.delete(context.path);
    // A call that was overtaken meanwhile has nobody waiting, so its late answer goes nowhere.
    settle(call, verdict);
  }

  function callFor(value: unknown, context: Context): Call {
    const params = stepsOf(step).map((each) => mapValues(each.params ?? {}, context.resolve));
    const input = snapshot([value, params]);
    const last = calls.get(context.path);
    if (last && areSame(last.input, input)) return last;

    clearTimeout(last?.timer);
    const overtaken = last ? [...last.overtaken.splice(0), ...last.waiting.splice(0)] : [];
    const call: Call = { input, waiting: [], overtaken };
    call.timer = setTimeout(() => ask(call, value, context), ms);
    calls.set(context.path, call);
    return call;
  }

  function test(value: unknown, context: Context): unknown {
    const finish = (failures: YupError[]): unknown => gather(failures, value, context);
    // There is no waiting in `validateSync`, and yup objects to a promise itself.
    if (context.options.sync) {
      const outcome = runStep(step, value, context);
      return isPromise(outcome) ? outcome : finish(outcome);
    }
    if (step.skipAbsent && value == null) {
      return overtake((path) => path === context.path) ? afterOvertaken().then(() => true) : true;
    }
    const call = callFor(value, context);
    return new Promise<Verdict>((resolve) =>
      call.remembered ? resolve(call.remembered) : call.waiting.push(resolve),
    ).then((verdict) => finish(verdict(context)));
  }

  // An absent value has to reach `test` too, to overtake the call that waits.
  return {
    ...step,
    skipAbsent: false,
    test: Object.assign(test, { [STEPS]: [step], [OVERTAKE]: overtake }),
  } as unknown as TestConfig<Value, TContext>;
}
