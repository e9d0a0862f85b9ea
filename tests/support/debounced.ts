// For tests of `debounce`, on fake timers.
import { createLocaleRegistry, debounce, sequence } from 'yup-locale-registry';

export const DELAY = 100;

export const wait = (ms) => jest.advanceTimersByTimeAsync(ms);
export const after = (ms, result) =>
  ms ? new Promise((resolve) => setTimeout(resolve, ms, result)) : result;
export const bind = (schema, options) => createLocaleRegistry().bind(schema, options);

export const ROOTS = [
  ['bound', bind],
  ['sequenced', sequence],
  ['sequenced and bound', (schema) => bind(sequence(schema))],
];

/** A debounced test, and the values that it was asked about. */
export function remote(answer = (value) => value !== 'taken', config = {}) {
  const asked = [];
  const test = async (value, context) => (asked.push(value), answer(value, context));
  return { asked, free: debounce({ name: 'free', test, ...config }, DELAY) };
}

/** A passing test that takes each of these times in turn, and then none. */
export const lagging = (...lags) => ({ name: 'slow', test: () => after(lags.shift(), true) });

/** `valid`, or the types of the errors. */
export const verdictOf = (result) =>
  result.then(
    () => 'valid',
    (error) =>
      error.inner ? `${(error.inner.length ? error.inner : [error]).map(({ type }) => type)}` : error,
  );

/** Lets validations finish, and gives their verdicts. */
export async function settled(...results) {
  const verdicts = Promise.all(results.map(verdictOf));
  await wait(2000);
  return verdicts;
}
