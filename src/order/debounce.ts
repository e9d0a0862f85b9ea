import type { TestConfig } from 'yup';
import { defineTestIn } from '../define/define-test.js';
import { OVERTAKE, REPORT, STEPS, type Validation } from '../protocol.js';
import { check, isPromise, mapValues, warn } from '../util.js';
import { stepsOf } from '../yup/children.js';
import { gather, report, resolverOf } from '../yup/failure/report.js';
import type { Config, Context, Overrides, YupError } from '../yup/internals.js';
import { afterOvertaken } from '../yup/order/overtake-skipped.js';
import { isSync, validationOf } from '../yup/test-context.js';
import { areSame, snapshot } from './snapshot.js';
import { failuresThrown, requireStep, runStep } from './step.js';
import { comesTooLate, cutShort, isNewer, watchForNewer } from './supersede.js';

// Past this, `setTimeout` fires at once.
const MAX_DELAY = 2_147_483_647;

const UNTRACKED =
  'debounce is in a schema whose root is neither bound nor sequenced, so a form may end on an older result. ' +
  'Pass the whole schema to registry.bind() or sequence(), of release 1.1 or later.';

/** Gives one run its failures, or throws what the test threw. */
type Verdict = (context: Context) => YupError[];

type Waiter = (verdict: Verdict) => void;

/** One question to the test: asked, answered or still to be asked. */
interface Call {
  input: unknown[];
  timer?: ReturnType<typeof setTimeout>;
  remembered?: Verdict;
  /** The newest validation that asked it. */
  askedBy?: Validation;
  /** Runs that wait for this call's verdict. */
  waiting: Waiter[];
  /** Runs with older values, held back so that they settle just before this one. */
  overtaken: Waiter[];
}

/** What each error that a test made was made from. Any other is from a schema that the test validated. */
type Made = Map<YupError, [Config, Overrides?]>;

/** Failures are made again for each run, so that they are in that run's language. */
function verdictOf(failures: YupError[], made: Made): Verdict {
  return (context) =>
    failures.map((error) => {
      const source = made.get(error);
      return source ? report(context, ...source) : error;
    });
}

/** A type of its own, such as `offline`, says that the check did not get its answer. */
function isLasting({ type }: YupError, { name }: Config): boolean {
  return !type || type === name;
}

function supersededIn(step: Config): Verdict {
  const home = resolverOf(step.message)?.test?.home;
  const definition = {
    name: 'superseded',
    message: '${path} changed before the check finished',
    test: () => false,
    home,
  };
  // A registry's test words any failed rule that it is handed, which spares importing the registry here.
  const config = defineTestIn(definition, home && (step.message as () => unknown))();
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

  function drop(path: string, call: Call): void {
    clearTimeout(call.timer);
    calls.delete(path);
    settle(call, superseded);
  }

  /** Says whether the caller has to let the overtaken runs go first. Within one series, its end sees to that. */
  function overtake(isAffected: (path: string) => boolean, by?: Validation): boolean {
    const pending = [...calls].filter(
      ([path, call]) => !call.remembered && isAffected(path) && !isNewer(call.askedBy, by),
    );
    for (const [path, call] of pending) drop(path, call);
    return pending.some(([, call]) => !isNewer(by, call.askedBy));
  }

  /** Takes one run off the call that it waits for, which is dropped if nobody else wants its answer. */
  function release(path: string, waiter: Waiter): boolean {
    const call = calls.get(path);
    const list = [call?.overtaken, call?.waiting].find((each) => each?.includes(waiter));
    if (!call || !list) return false;
    list.splice(list.indexOf(waiter), 1);
    waiter(superseded);
    if (!call.waiting.length) drop(path, call);
    return true;
  }

  async function ask(call: Call, value: unknown, context: Context): Promise<void> {
    const made: Made = new Map();
    function make(config: Config, overrides?: Overrides): YupError {
      const error = report(context, config, overrides);
      made.set(error, [config, overrides]);
      return error;
    }
    let verdict: Verdict;
    try {
      const failures = await runStep(step, value, { ...context, [REPORT]: make });
      verdict = verdictOf(failures, made);
      if (failures.every((error) => isLasting(error, made.get(error)?.[0] ?? step)))
        call.remembered = verdict;
    } catch (error) {
      verdict = (run) => verdictOf(failuresThrown(error), made)(run);
    }
    if (!call.remembered && calls.get(context.path) === call) calls.delete(context.path);
    // A call that was overtaken meanwhile has nobody waiting, so its late answer goes nowhere.
    settle(call, verdict);
  }

  function enqueue(waiter: Waiter, value: unknown, context: Context): void {
    const validation = validationOf(context);
    const params = stepsOf(step).map((each) => mapValues(each.params ?? {}, context.resolve));
    const input = snapshot([value, params]);
    const previous = calls.get(context.path);
    const isBehind = isNewer(previous?.askedBy, validation);

    if (previous && areSame(previous.input, input)) {
      if (!isBehind) previous.askedBy = validation;
      if (previous.remembered) waiter(previous.remembered);
      else previous.waiting.splice(isBehind ? 0 : Infinity, 0, waiter);
    } else if (previous && isBehind) {
      if (previous.remembered) waiter(superseded);
      else previous.overtaken.push(waiter);
    } else {
      if (previous) clearTimeout(previous.timer);
      const overtaken = previous ? [...previous.overtaken.splice(0), ...previous.waiting.splice(0)] : [];
      const call: Call = { input, askedBy: validation, waiting: [waiter], overtaken };
      call.timer = setTimeout(() => ask(call, value, context), ms);
      calls.set(context.path, call);
    }
  }

  function test(value: unknown, context: Context): unknown {
    const finish = (failures: YupError[]): unknown => gather(failures, value, context);
    // There is no waiting in `validateSync`, and yup objects to a promise itself.
    if (isSync(context)) {
      const outcome = runStep(step, value, context);
      return isPromise(outcome) ? outcome : finish(outcome);
    }

    const { path } = context;
    const validation = validationOf(context);
    let waiter!: Waiter;
    let given: Verdict | undefined;
    const answer = new Promise<Verdict>((resolve) => (waiter = (verdict) => resolve((given = verdict))));
    const visitor = {
      context,
      release: () => release(path, waiter) || given === superseded,
      superseded: () => superseded(context),
    };
    if (!validation) warn(UNTRACKED);
    else if (!comesTooLate(validation, path)) watchForNewer(validation, visitor);
    else {
      cutShort(validation, visitor).catch((error) => validation.fail?.(error));
      return finish(superseded(context));
    }

    if (step.skipAbsent && value == null) {
      return overtake((other) => other === path, validation) ? afterOvertaken().then(() => true) : true;
    }
    enqueue(waiter, value, context);
    return answer.then((verdict) => finish(verdict(context)));
  }

  // An absent value has to reach `test` too, to overtake the call that waits.
  return {
    ...step,
    skipAbsent: false,
    test: Object.assign(test, { [STEPS]: [step], [OVERTAKE]: overtake }),
  } as unknown as TestConfig<Value, TContext>;
}
