import { PLACEMENT, VALIDATION, type Series, type Validation } from '../../protocol.js';
import { cached, memoizeWeakly } from '../../util.js';
import type { Options, Schema } from '../internals.js';
import { countValidation } from './changes.js';
import { errorFinisher } from './outer-binding.js';

const seriesOf = /* @__PURE__ */ memoizeWeakly<object, Series>(() => ({
  started: 0,
  ended: new Map(),
  debounced: new Map(),
}));

/** Notes that a validation has its result. Gives what to wait for, if older ones have to fail first. */
function announceEnd(validation: Validation): Promise<unknown> | undefined {
  const { series, order, path } = validation;
  if (cached(series.ended, path, () => order) < order) series.ended.set(path, order);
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

  const series = seriesOf(schema[PLACEMENT]?.owner ?? schema);
  const validation: Validation = { series, order: ++series.started, path: path ?? '', value };
  own[VALIDATION] = validation;
  const result = start(own);

  return new Promise((resolve, reject) => {
    function settle(how: (outcome: unknown) => void, outcome: unknown): void {
      validation.isOver = true;
      series.debounced.delete(validation);
      how(outcome);
    }
    let held: Promise<void> | undefined;
    function end(how: (outcome: unknown) => void, outcome: unknown): unknown {
      if (validation.isOver || held) return held;
      const olderFailed = announceEnd(validation);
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
