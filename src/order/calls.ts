import type { Overtake, Validation } from '../protocol.js';
import type { Config, Context } from '../yup/internals.js';
import { formOf, validationOf } from '../yup/test-context.js';
import { freeze, isSameQuestion, partsOf, questionOf, type Question } from './question.js';
import { areSame } from './snapshot.js';
import { hasSameInput, isNewer, watchField } from './supersede.js';
import { askFor, type Verdict } from './verdict.js';

/** How long a verdict is reused, in milliseconds. */
const MEMORY = 60_000;

export type Waiter = (verdict: Verdict) => void;

/** One question to the test: asked, answered or still to be asked. */
interface Call {
  form: string;
  path: string;
  question: Question;
  timer?: ReturnType<typeof setTimeout>;
  remembered?: Verdict;
  /** When that verdict goes. */
  until: number;
  /** The newest validation that asked it. */
  askedBy?: Validation;
  /** A validation that has since started on other input for this field. */
  doubtedBy?: object;
  /** Runs that wait for this call's verdict. */
  waiting: Waiter[];
  /** Runs with older values, held back so that they settle just before this one. */
  overtaken: Waiter[];
}

/** The state of one `debounce`: a call for each field. */
export interface Calls {
  /** Has a run wait for the verdict on its value. */
  enqueue(waiter: Waiter, value: unknown, context: Context): void;
  /** Takes one run off the call that it waits for, which is dropped if nobody else wants its answer. */
  release(waiter: Waiter, context: Context): boolean;
  /** Whether the field's call is about this value and these params. */
  isAbout(value: unknown, context: Context): boolean;
  forget(context: Context): void;
  /** Says whether the caller has to let the overtaken runs go first. Within one series, its end sees to that. */
  overtake: Overtake;
}

export function createCalls(step: Config, ms: number, superseded: Verdict): Calls {
  const calls = new Map<string, Call>();
  const keyOf = ({ form, path }: Pick<Call, 'form' | 'path'>): string => `${form} ${path}`;
  const fieldOf = ({ schema, path }: Context): Pick<Call, 'form' | 'path'> => ({
    form: formOf(schema),
    path,
  });
  const callFor = (context: Context): Call | undefined => calls.get(keyOf(fieldOf(context)));
  const isCurrent = (call: Call): boolean => calls.get(keyOf(call)) === call && Date.now() < call.until;

  function settle(call: Call, verdict: Verdict): void {
    for (const resolve of call.overtaken.splice(0)) resolve(superseded);
    for (const resolve of call.waiting.splice(0)) resolve(verdict);
  }

  function drop(call: Call, verdict = superseded): void {
    clearTimeout(call.timer);
    if (calls.get(keyOf(call)) === call) calls.delete(keyOf(call));
    settle(call, verdict);
  }

  async function ask(call: Call, value: unknown, context: Context): Promise<void> {
    const asked = partsOf(step, value, context);
    const [verdict, isLasting] = await askFor(step, value, context);
    // What changed in place while the test ran may have been read either way.
    if (!isLasting || !areSame(asked, partsOf(step, value, context))) return drop(call, verdict);
    call.remembered = verdict;
    call.until = Date.now() + MEMORY;
    // A call that was overtaken meanwhile has nobody waiting, so its late answer goes nowhere.
    settle(call, verdict);
  }

  function start(question: Question, value: unknown, context: Context, previous?: Call): Call {
    const overtaken = previous ? [...previous.overtaken.splice(0), ...previous.waiting.splice(0)] : [];
    if (previous) drop(previous);
    const call: Call = { ...fieldOf(context), question, until: Infinity, waiting: [], overtaken };
    const thaw = freeze(step, value, context);
    call.timer = setTimeout(
      () =>
        ask(call, ...thaw()).catch((error) =>
          drop(call, () => {
            throw error;
          }),
        ),
      ms,
    );
    calls.set(keyOf(call), call);
    return call;
  }

  function enqueue(waiter: Waiter, value: unknown, context: Context): void {
    const validation = validationOf(context);
    const question = questionOf(step, value, context);
    let call = callFor(context);
    const isBehind = isNewer(call?.askedBy, validation);
    const isSame = call && isSameQuestion(call.question, question);
    if (call && isBehind && !isSame)
      return call.remembered ? waiter(superseded) : void call.overtaken.push(waiter);

    const isGone = call?.remembered && (!isCurrent(call) || (call.doubtedBy ?? validation) !== validation);
    if (!call || !isSame || isGone)
      call = Object.assign(start(question, value, context, call), { askedBy: call?.askedBy });
    if (!isBehind) noteAsker(call, validation);
    if (call.remembered) waiter(call.remembered);
    else call.waiting.splice(isBehind ? 0 : Infinity, 0, waiter);
  }

  function noteAsker(call: Call, validation?: Validation): void {
    call.askedBy = validation;
    call.doubtedBy = undefined;
    if (validation)
      watchField(
        validation,
        call,
        () => isCurrent(call),
        (run) => (call.doubtedBy ??= run),
      );
  }

  return {
    enqueue,

    release(waiter, context) {
      const call = callFor(context);
      const list = [call?.overtaken, call?.waiting].find((each) => each?.includes(waiter));
      if (!call || !list) return false;
      list.splice(list.indexOf(waiter), 1);
      waiter(superseded);
      if (!call.waiting.length) drop(call);
      return true;
    },

    isAbout(value, context) {
      const call = callFor(context);
      return !!call && isSameQuestion(call.question, questionOf(step, value, context));
    },

    forget(context) {
      const call = callFor(context);
      if (call?.remembered) drop(call);
    },

    overtake(isAffected, by, form = '') {
      const affected = [...calls.values()].filter(
        (call) =>
          call.form === form &&
          isAffected(call.path) &&
          !isNewer(call.askedBy, by) &&
          !hasSameInput(call.askedBy, by),
      );
      for (const call of affected) drop(call);
      return affected.some((call) => !call.remembered && !isNewer(by, call.askedBy));
    },
  };
}
