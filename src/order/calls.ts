import type { Overtake, Start, Watcher } from '../protocol.js';
import type { Config, Schema } from '../yup/internals.js';
import { debounces, formOf } from '../yup/test-context.js';
import { freeze } from './freeze.js';
import { changesField, hasSameInput, inputOf } from './input.js';
import { isSameQuestion, questionOf, type Question } from './question.js';
import { isNewer } from './supersede.js';
import { askFor, type Verdict } from './verdict.js';
import type { Visit } from './visit.js';

/** How long a verdict is reused, in milliseconds. */
const MEMORY = 60_000;

/** One question to the test: asked, answered or still to be asked. */
interface Call {
  question: Question;
  /** The visit of the newest validation that asked it. */
  asker: Visit;
  /** Those that were overtaken are held back too, so that they settle just before the others. */
  waiting: Visit[];
  timer: ReturnType<typeof setTimeout>;
  remembered?: Verdict;
  answeredAt?: number;
  /** The one validation that has since brought another value, whose cast may yet ask the same. `true` is for good. */
  doubtedBy?: Start | true;
}

/** The state of one `debounce`: the newest call of each field. */
export interface Calls {
  /** Has a visit wait for its verdict. */
  enqueue(visit: Visit): void;
  /** Whether the field's call is about the same value and params. */
  asksTheSame(visit: Visit): boolean;
  /** Forgets a verdict that is about anything else. */
  forgetOther(visit: Visit): void;
  /** Says whether the caller has to let the overtaken runs go first. Within one series, its end sees to that. */
  overtake: Overtake;
  watch: Watcher;
}

const keyOf = ({ context }: Visit): string => `${formOf(context.schema)} ${context.path}`;

// The clock may be set back.
const hasExpired = ({ answeredAt = Date.now() }: Call): boolean =>
  Math.abs(Date.now() - answeredAt) >= MEMORY;

export function createCalls(step: Config, ms: number, superseded: Verdict): Calls {
  const calls = new Map<string, Call>();

  function settle(call: Call, verdict: Verdict): void {
    for (const visit of call.waiting.splice(0)) visit.give(visit.isOvertaken ? superseded : verdict);
  }

  function remove(call: Call): void {
    const key = keyOf(call.asker);
    if (calls.get(key) === call) calls.delete(key);
  }

  /** Overtakes all that wait for a call. They fail now, or else when `successor` has its verdict. */
  function cancel(call: Call, successor?: Call): void {
    clearTimeout(call.timer);
    remove(call);
    for (const visit of call.waiting) visit.isOvertaken = true;
    if (successor) successor.waiting = call.waiting.splice(0);
    else settle(call, superseded);
  }

  function start(question: Question, asker: Visit): Call {
    const thaw = freeze(step, asker);
    async function ask(): Promise<void> {
      const [verdict, isLasting] = await askFor(step, thaw);
      call.answeredAt = Date.now();
      if (isLasting) call.remembered = verdict;
      else remove(call);
      // A call that was overtaken meanwhile has nobody waiting, so its late answer goes nowhere.
      settle(call, verdict);
    }
    const call: Call = { question, asker, waiting: [], timer: setTimeout(ask, ms) };
    return call;
  }

  /** Finds or starts the call that a visit has to wait for. */
  function callFor(visit: Visit, current: Call | undefined, isBehind: boolean): Call {
    const question = questionOf(step, visit);
    if (!current) return start(question, visit);
    if (isSameQuestion(current.question, question)) {
      // A run that is behind started before the doubt arose.
      const isDoubted = !isBehind && current.doubtedBy && current.doubtedBy !== visit.validation;
      return current.remembered && (isDoubted || hasExpired(current)) ? start(question, visit) : current;
    }

    // One input can ask two things: a default may be random, and `validateAt` casts no siblings. Each gets its answer.
    const [older, newer] = isBehind ? [visit, current.asker] : [current.asker, visit];
    if (hasSameInput(older, newer.validation)) return start(question, visit);
    if (isBehind) {
      visit.isOvertaken = true;
      return current;
    }
    const call = start(question, visit);
    cancel(current, call);
    return call;
  }

  function enqueue(visit: Visit): void {
    const current = calls.get(keyOf(visit));
    const isBehind = isNewer(current?.asker.validation, visit.validation);
    const call = callFor(visit, current, isBehind);
    if (isBehind) call.waiting.unshift(visit);
    else {
      call.waiting.push(visit);
      call.asker = visit;
      call.doubtedBy = undefined;
      calls.set(keyOf(visit), call);
    }
    visit.withdraw = () => {
      if (!call.waiting.includes(visit)) return;
      visit.isOvertaken = true;
      if (call.waiting.every((each) => each.isOvertaken)) cancel(call);
    };
    if (call.remembered) settle(call, call.remembered);
  }

  function asksTheSame(visit: Visit): boolean {
    const call = calls.get(keyOf(visit));
    return !!call && isSameQuestion(call.question, questionOf(step, visit));
  }

  function forgetOther(visit: Visit): void {
    const call = calls.get(keyOf(visit));
    if (call && !asksTheSame(visit)) call.doubtedBy = true;
  }

  const watch: Watcher = (run, root) => {
    if (!debounces(root as Schema)) return;
    // A copy of the whole input would cost far more than validating one field of it.
    if ('order' in run && !run.path) inputOf(run);
    for (const call of calls.values()) {
      const { context, validation } = call.asker;
      const isItsForm =
        validation?.series === run.series || formOf(context.schema) === formOf(root as Schema);
      if (hasExpired(call)) remove(call);
      else if (isItsForm && changesField(run, call.asker)) call.doubtedBy = call.doubtedBy ? true : run;
    }
  };

  const overtake: Overtake = (isAffected, by, form = '') => {
    let mustWait = false;
    for (const call of calls.values()) {
      const { context, validation } = call.asker;
      if (formOf(context.schema) !== form || !isAffected(context.path) || isNewer(validation, by)) continue;
      // Where `watch` has seen the run, it knows better whether a verdict still holds.
      if (call.remembered ? by?.series.watchers?.has(watch) : hasSameInput(call.asker, by)) continue;
      mustWait ||= !call.remembered && !isNewer(by, validation);
      cancel(call);
    }
    return mustWait;
  };

  return { enqueue, asksTheSame, forgetOther, overtake, watch };
}
