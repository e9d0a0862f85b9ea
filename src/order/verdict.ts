import { defineTestIn } from '../define/define-test.js';
import { REPORT } from '../protocol.js';
import { report, resolverOf } from '../yup/failure/report.js';
import type { Config, Context, Overrides, YupError } from '../yup/internals.js';
import { failuresThrown, runStep } from './step.js';

/** Gives one run its failures, or throws what the test threw. They are made for each run, and so in its language. */
export type Verdict = (context: Context) => YupError[];

export function supersededIn(step: Config): Verdict {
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

/** Runs the test. An exception, or an error with a type of its own such as `offline`, is no lasting answer. */
export async function askFor(
  step: Config,
  value: unknown,
  context: Context,
): Promise<[verdict: Verdict, isLasting: boolean]> {
  // What each error was made from. Any other is from a schema that the test validated.
  const made = new Map<YupError, [Config, Overrides?]>();
  function make(config: Config, overrides?: Overrides): YupError {
    const error = report(context, config, overrides);
    made.set(error, [config, overrides]);
    return error;
  }
  const remake = (failures: YupError[], run: Context): YupError[] =>
    failures.map((error) => {
      const source = made.get(error);
      return source ? report(run, ...source) : error;
    });

  try {
    const failures = await runStep(step, value, { ...context, [REPORT]: make });
    const isLasting = failures.every(
      (error) => !error.type || error.type === (made.get(error)?.[0] ?? step).name,
    );
    return [(run) => remake(failures, run), isLasting];
  } catch (error) {
    return [(run) => remake(failuresThrown(error), run), false];
  }
}
