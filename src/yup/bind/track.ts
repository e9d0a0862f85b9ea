import {
  PLACEMENT,
  STEPS,
  VALIDATION,
  WATCH,
  type Series,
  type Validation,
  type Watcher,
} from '../../protocol.js';
import { cached } from '../../util.js';
import { schemasIn } from '../children.js';
import type { Config, Options, Schema } from '../internals.js';
import { countValidation } from './changes.js';
import { errorFinisher } from './outer-binding.js';

const allSeries = new WeakMap<object, Required<Series>>();

/** They are found ahead of the first validation, whose input a form may change before any test sees it. */
function watchersIn(schema: Schema): Map<Watcher, true> {
  const watchers = new Map<Watcher, true>();
  function add(config?: Config): void {
    const watcher = config?.test[WATCH];
    if (watcher) watchers.set(watcher, true);
    config?.test[STEPS]?.forEach(add);
  }
  for (const node of schemasIn(schema)) for (const test of node.tests ?? []) add(test.OPTIONS);
  return watchers;
}

function seriesOf(schema: Schema): Required<Series> {
  const owner = schema[PLACEMENT]?.owner ?? schema;
  let series = allSeries.get(owner);
  if (!series) {
    series = {
      started: 0,
      running: 0,
      ended: new Map(),
      lastEnded: new Map(),
      watchers: watchersIn(schema),
      debounced: new Map(),
    };
    allSeries.set(owner, series);
  }
  return series;
}

/** Tells each `debounce` of a synchronous validation, which overtakes nothing but may bring another value. */
export function trackSync(schema: Schema, path: string, value: unknown): void {
  const series = seriesOf(schema);
  for (const watch of series.watchers.keys()) watch({ series, path, value }, schema);
}

/** Notes that a validation has its result. Gives what to wait for, if older ones have to fail first. */
function announceEnd(validation: Validation, series: Required<Series>): Promise<unknown> | undefined {
  const { order, path } = validation;
  const { ended, lastEnded } = series;
  if (cached(ended, path, () => order) < order) ended.set(path, order);
  // It holds what the person typed, so it is kept only while an older one may ask about that.
  if (!--series.running) lastEnded.clear();
  else if (cached(lastEnded, path, () => validation).order < order) lastEnded.set(path, validation);
  if (!series.debounced.size) return undefined;
  const older = [...series.debounced].flatMap(([other, reactions]) => (other.order < order ? reactions : []));
  return older.length ? Promise.all(older.map((react) => react(validation))) : undefined;
}

/**
 * Starts an async validation as the newest of its schema's series, which is how `debounce` hears of a run that never
 * reaches it.
 */
export function track(
  schema: Schema,
  path: string | undefined,
  value: unknown,
  options: Options | undefined,
  start: (options: Options) => Promise<unknown>,
): Promise<unknown> {
  countValidation();
  const finish = errorFinisher(schema);
  // yup writes to its options. A spread here would slow each of the copies that yup makes of them.
  const own: Options = Object.assign({}, options);
  // `validateAt` calls `validate`, and a test may hand its options on.
  if (own[VALIDATION]) return start(own).catch((error) => Promise.reject(finish(error)));

  const series = seriesOf(schema);
  const validation: Validation = {
    series,
    order: ++series.started,
    path: path ?? '',
    value,
    context: own.context,
  };
  for (const watch of series.watchers.keys()) watch(validation, schema);
  own[VALIDATION] = validation;
  const result = start(own);
  series.running++;

  return new Promise((resolve, reject) => {
    function settle(how: (outcome: unknown) => void, outcome: unknown): void {
      validation.isOver = true;
      series.debounced.delete(validation);
      how(outcome);
    }
    let held: Promise<void> | undefined;
    function end(how: (outcome: unknown) => void, outcome: unknown): unknown {
      if (validation.isOver || held) return held;
      const olderFailed = announceEnd(validation, series);
      if (!olderFailed) return settle(how, outcome);
      // While this one is held back, a newer one must not get ahead of it.
      series.debounced.set(validation, [() => held]);
      return (held = olderFailed.then(() => settle(how, outcome), reject));
    }
    // V8 takes a function that is written straight into a property for a lasting one, and all that it holds with it.
    const fail = (error: unknown): unknown => end(reject, error);
    validation.fail = fail;
    result
      .then(
        (valid) => end(resolve, valid),
        (error) => end(reject, finish(error)),
      )
      .catch(fail);
  });
}
