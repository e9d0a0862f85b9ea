import { REPORT, RESOLVER } from '../protocol.js';
import type { Params } from '../util.js';
import { report, resolverOf } from '../yup/failure/report.js';
import { resolveUnbound } from '../yup/failure/unbound.js';
import type { Config, Context, FailedRule, Overrides, YupError } from '../yup/internals.js';
import type { Thaw } from './freeze.js';
import { partsOf } from './question.js';
import { areSame } from './snapshot.js';
import { failuresThrown, runStep } from './step.js';

/** Gives one run its failures, or throws what the test threw. They are made for each run, and so in its language. */
export type Verdict = (context: Context) => YupError[];

export function supersededIn(step: Config): Verdict {
  const name = 'superseded';
  const home = resolverOf(step.message)?.test?.home;
  const texts = { name, message: '${path} changed before the check finished', home };
  // A registry's test words any failed rule that it is handed, which spares importing the registry here.
  const word = (params: Params, rule: FailedRule): unknown =>
    home ? (step.message as typeof word)(params, rule) : resolveUnbound(params, rule, undefined, texts);
  const config = { name, message: Object.assign(word, { [RESOLVER]: { test: texts } }), test: () => false };
  return (context) => [report(context, config)];
}

/** Runs the test, and says whether its verdict may be remembered. */
export async function askFor(step: Config, thaw: Thaw): Promise<[verdict: Verdict, isLasting?: boolean]> {
  // What each error was made from. Any other is from a schema that the test validated.
  const made = new Map<YupError, [Config, Overrides?]>();
  const remake = (failures: YupError[], run: Context): YupError[] =>
    failures.map((error) => {
      const source = made.get(error);
      return source ? report(run, ...source) : error;
    });
  // A type of its own, such as `offline`, says that the check did not get its answer.
  const isAnswer = (error: YupError): boolean =>
    !error.type || error.type === (made.get(error)?.[0] ?? step).name;

  try {
    const [value, context] = thaw();
    const make = (config: Config, overrides?: Overrides): YupError => {
      const error = report(context, config, overrides);
      made.set(error, [config, overrides]);
      return error;
    };
    const asked = partsOf(step, value, context);
    const failures = await runStep(step, value, { ...context, [REPORT]: make });
    // What changed in place while the test ran may have been read either way.
    const isLasting = failures.every(isAnswer) && areSame(asked, partsOf(step, value, context));
    return [(run) => remake(failures, run), isLasting];
  } catch (error) {
    return [(run) => remake(failuresThrown(error), run)];
  }
}
