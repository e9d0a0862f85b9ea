// yup validates a schema in up to three runs: its internal checks, its own tests, then its fields or items.
// `runInOrder` takes the place of each, and tells them apart by what yup passes.
import { BASE } from '../../protocol.js';
import { kindOf, memoizeWeakly } from '../../util.js';
import { moveTo } from '../bind/copy.js';
import { checksThatCanFail, runAtOnce } from '../bind/run-rule.js';
import type { Next, Options, Panic, Run, Schema, Test, TestArgs, YupError } from '../internals.js';
import { createPlacement, placementOf } from '../placement.js';
import { ownerOf } from '../version.js';
import { runSerially, runTogether, stopBefore, type Done } from './schedule.js';

/** What a schema class does for itself. A subclass may have changed either. */
const traitsOf = /* @__PURE__ */ memoizeWeakly((prototype: Schema) => {
  const base = prototype[BASE] as Schema;
  return {
    hasOwnRunner: ownerOf(base, 'runTests') !== ownerOf(base, '__isYupSchema__'),
    /** Only yup's own object is sure to go on to its fields, so that its tests can wait for them. */
    visitsFields: ownerOf(base, '_validate') === ownerOf(base, 'camelCase'),
  };
});

/** The validations, known by their options, whose own checks have just failed. yup goes on to their children. */
const halted = new WeakSet<Options>();

/** A required string's test for `''` belongs with the presence checks. */
const isPresence = (test: Test): boolean => test.OPTIONS?.name === 'required';

function ownTestsOf({ type, tests }: Schema): Test[] {
  return type === 'string' ? tests.filter((test) => !isPresence(test)) : tests;
}

/** Presence and type, then `oneOf` and `notOneOf`. */
function checksOf(schema: Schema, run: Run): Test[] {
  const { optionality, nullable, typeError } = schema.internalTests;
  const checks = checksThatCanFail(schema, run);
  const presence = schema.type === 'string' ? schema.tests.filter(isPresence) : [];
  if (!checks.length) return presence;
  const isLate = (test: Test): boolean => test !== optionality && test !== nullable && test !== typeError;
  return [...checks.filter((test) => !isLate(test)), ...presence, ...checks.filter(isLate)];
}

const declaredOrders = new WeakMap<string[], number[]>();

/** Where each field, as declared, stands among yup's tests, which are in the order that their refs need. */
function declaredOrderOf({ fields = {}, _nodes = [] }: Schema, count: number): number[] {
  let order = declaredOrders.get(_nodes);
  if (order?.length === count) return order;
  const indexes = new Map(_nodes.filter((key) => fields[key]?.spec).map((key, index) => [key, index]));
  declaredOrders.set(_nodes, (order = Object.keys(fields).flatMap((key) => indexes.get(key) ?? [])));
  return order;
}

function willVisitFields({ spec }: Schema, { value, options }: Run): boolean {
  return kindOf(value) === '[object Object]' && !!(options.recursive ?? spec.recursive);
}

/** yup would sort an object's errors again, by a guess from their paths. */
function keptInOrder(errors: YupError[]): YupError[] {
  return errors.length < 2 ? errors : Object.defineProperty([...errors], 'sort', { value: () => errors });
}

function runChildren(run: Run, args: TestArgs, isObject: boolean, abort: Panic, finish: Done): void {
  if (!isObject) return runTogether(run.tests, args, abort, finish);
  const { schema, options } = args;
  const tests = declaredOrderOf(schema, run.tests.length).map((index) => run.tests[index] as Test);
  runTogether(tests, args, abort, (outcome) => {
    const own = { ...args, originalValue: options.originalValue };
    if (!outcome.errors.length) return runSerially(schema.tests, [], own, abort, finish);
    const end = (): void => finish({ ...outcome, errors: keptInOrder(outcome.errors) });
    if (options.sync) end();
    else stopBefore(schema.tests, [], own, abort, end);
  });
}

function runInOrder(schema: Schema, run: Run, abort: Panic, next: Next): void {
  const { hasOwnRunner, visitsFields } = traitsOf(Object.getPrototypeOf(schema));
  if (hasOwnRunner) return runAtOnce(schema, run, abort, next);

  const { value, options } = run;
  const hasChildren = !!(schema.fields ?? schema.innerType ?? schema.spec.types);
  let tests: Test[] | undefined;
  if (run.tests === schema.tests) {
    tests = visitsFields && willVisitFields(schema, run) ? [] : ownTestsOf(schema);
  } else if (run.tests.length && run.tests[0] === schema.internalTests.typeError) {
    tests = checksOf(schema, run);
    if (hasChildren) halted.delete(options);
  } else if (halted.has(options)) {
    tests = [];
  }
  if (tests?.length === 0) return next([], value);

  const args: TestArgs = { value, originalValue: run.originalValue, path: options.path, options, schema };
  const finish: Done = ({ errors, thrown }) => {
    if (tests && hasChildren && errors.length) halted.add(options);
    if (thrown) abort(errors[0], value);
    else next(errors.length ? errors : [], value);
  };
  if (!tests) runChildren(run, args, visitsFields, abort, finish);
  else runSerially(tests, run.tests === schema.tests ? [] : schema.tests, args, abort, finish);
}

export function orderSchema(schema: Schema): Schema {
  const { anchors = [], holder } = placementOf(schema) ?? {};
  return moveTo(schema, createPlacement({ anchors, order: runInOrder, holder }));
}
