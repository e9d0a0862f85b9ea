// yup validates a schema in up to three runs: its internal checks, its own tests, then its fields or items.
// `runInOrder` takes the place of each, and tells them apart by what yup passes.
import { ValidationError } from 'yup';
import { OVERTAKE, PLACEMENT, STEPS } from '../../protocol.js';
import { childrenOf } from '../children.js';
import { leavesOf } from '../failure/report.js';
import type { Config, Next, Options, Panic, Run, Schema, Test, TestArgs, YupError } from '../internals.js';
import { worded } from './run-rule.js';

/** Under `abortEarly` a failure is thrown, and ends the validation. */
interface Outcome {
  errors: YupError[];
  thrown?: boolean;
}

type Done = (outcome: Outcome) => void;

const PASSED: Outcome = { errors: [] };

// Enough microtasks for an overtaken run to come out of `debounce`, `parallel` and yup first.
const OVERTAKEN_HEAD_START = 32;

/** A form shows the result that arrives last, so the newest run lets the ones that it overtook go first. */
export async function afterOvertaken(): Promise<void> {
  for (let turn = 0; turn < OVERTAKEN_HEAD_START; turn++) await undefined;
}

/** The validations, known by their options, whose own checks have just failed. yup goes on to their children. */
const halted = new WeakSet<Options>();

function start(test: Test, args: TestArgs, panic: Panic, done: Done): void {
  const run = args.schema[PLACEMENT]?.anchors.length ? worded(test) : test;
  run(
    args,
    (error) =>
      ValidationError.isError(error) ? done({ errors: leavesOf(error), thrown: true }) : panic(error),
    (errors) => done(errors ? { errors: [errors].flat() } : PASSED),
  );
}

function overtake(config: Config | undefined, isAffected: (path: string) => boolean): boolean {
  const inner = config?.test[STEPS]?.map((step) => overtake(step, isAffected)) ?? [];
  return !!config?.test[OVERTAKE]?.(isAffected) || inner.includes(true);
}

function testsBelow(schema: Schema): Test[] {
  return childrenOf(schema).flatMap(([, child]) => [...(child.tests ?? []), ...testsBelow(child)]);
}

/** Ends a run that will not reach `skipped`, whose waiting calls are for a value that is gone. */
function stopBefore(skipped: Test[], below: Test[], { path = '', options }: TestArgs, end: () => void): void {
  const isBelow = (other: string): boolean =>
    !path || other.startsWith(`${path}.`) || other.startsWith(`${path}[`);
  const overtook =
    !options.sync &&
    [
      ...skipped.map((test) => overtake(test.OPTIONS, (other) => other === path)),
      ...below.map((test) => overtake(test.OPTIONS, isBelow)),
    ].includes(true);
  if (overtook) void afterOvertaken().then(end);
  else end();
}

/** One at a time, up to the first failure. `later` and the children are skipped with the rest. */
function runSerially(tests: Test[], later: Test[], args: TestArgs, panic: Panic, done: Done): void {
  const [test, ...rest] = tests;
  if (!test) return done(PASSED);
  start(test, args, panic, (outcome) => {
    if (!outcome.errors.length) return runSerially(rest, later, args, panic, done);
    stopBefore([...rest, ...later], args.options.sync ? [] : testsBelow(args.schema), args, () =>
      done(outcome),
    );
  });
}

/** All at once, with their errors in the order of `tests`. A thrown one ends it once those before it are in. */
function runTogether(tests: Test[], args: TestArgs, panic: Panic, done: Done): void {
  const outcomes: Outcome[] = [];
  let ready = 0;
  let over = false;
  if (!tests.length) return done(PASSED);
  tests.forEach((test, index) => {
    if (over) return;
    start(test, args, panic, (outcome) => {
      outcomes[index] = outcome;
      while (outcomes[ready] && !outcomes[ready]?.thrown) ready++;
      if (over || (ready < tests.length && !outcomes[ready])) return;
      over = true;
      done(outcomes[ready] ?? { errors: outcomes.flatMap(({ errors }) => errors) });
    });
  });
}

/** yup lists an object's fields in the order that their refs need. */
function inDeclaredOrder({ fields, _nodes = [] }: Schema, tests: Test[]): Test[] {
  if (!fields) return tests;
  const keys = _nodes.filter((key) => fields[key]?.spec);
  const byKey = new Map(keys.map((key, index) => [key, tests[index] as Test]));
  return Object.keys(fields).flatMap((key) => byKey.get(key) ?? []);
}

function willVisitFields({ fields, spec }: Schema, { value, options }: Run): boolean {
  const isObject = Object.prototype.toString.call(value) === '[object Object]';
  return !!fields && isObject && !!(options.recursive ?? spec.recursive);
}

export function runInOrder(schema: Schema, run: Run, abort: Panic, next: Next): void {
  const { value, options } = run;
  const args: TestArgs = { value, originalValue: run.originalValue, path: options.path, options, schema };
  const panic: Panic = (error) => abort(error, value);
  const finish: Done = ({ errors, thrown }) => (thrown ? abort(errors[0], value) : next(errors, value));
  const finishOwn: Done = (outcome) => {
    if (outcome.errors.length) halted.add(options);
    else halted.delete(options);
    finish(outcome);
  };
  // A required string's test for '' belongs with the presence checks.
  const isPresence = (test: Test): boolean => schema.type === 'string' && test.OPTIONS?.name === 'required';
  const ownTests = schema.tests.filter((test) => !isPresence(test));

  if (run.tests === schema.tests) {
    runSerially(willVisitFields(schema, run) ? [] : ownTests, [], args, panic, finishOwn);
  } else if ('path' in run) {
    const { optionality, nullable, typeError } = schema.internalTests;
    const early = run.tests.filter((test) => test === optionality || test === nullable || test === typeError);
    const late = run.tests.filter((test) => !early.includes(test));
    runSerially([...early, ...schema.tests.filter(isPresence), ...late], ownTests, args, panic, finishOwn);
  } else if (halted.has(options)) {
    next([], value);
  } else {
    // yup would sort the errors again, by a guess from their paths.
    if (schema.fields) schema._sortErrors = () => 0;
    runTogether(inDeclaredOrder(schema, run.tests), args, panic, (outcome) => {
      if (!schema.fields) return finish(outcome);
      const own = { ...args, originalValue: options.originalValue };
      if (outcome.errors.length) stopBefore(ownTests, [], own, () => finish(outcome));
      else runSerially(ownTests, [], own, panic, finish);
    });
  }
}
