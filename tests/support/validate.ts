import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';

export const withLocale = (tree, options = {}) => createLocaleRegistry(options).setLocale(tree);

/** A registry that keeps its problems as `kind id`. */
export function watched(options = {}) {
  const problems = [];
  const registry = createLocaleRegistry({
    ...options,
    onProblem: ({ kind, id }) => problems.push(`${kind} ${id}`),
  });
  return { registry, problems };
}

export function failSync(schema, value, options = {}) {
  try {
    schema.validateSync(value, { abortEarly: false, ...options });
  } catch (error) {
    if (yup.ValidationError.isError(error)) return error;
    throw error;
  }
  throw new Error('The value was valid');
}

export const failAsync = (schema, value, options = {}) =>
  schema.validate(value, { abortEarly: false, ...options }).then(
    () => Promise.reject(new Error('The value was valid')),
    (error) => (yup.ValidationError.isError(error) ? error : Promise.reject(error)),
  );

/** The texts of an async validation: none if it passes. */
export const outcome = (schema, value, options = {}) =>
  schema.validate(value, { abortEarly: false, ...options }).then(
    () => [],
    (error) => error.errors ?? Promise.reject(error),
  );

/** Validates both ways, and insists that they say the same. */
export async function failure(schema, value, options = {}) {
  const error = failSync(schema, value, options);
  const later = await failAsync(schema, value, options);
  const said = ({ message, errors }) => [message, errors.map((text) => JSON.stringify(text)).sort()];
  expect(said(later)).toEqual(said(error));
  return error;
}

export const texts = async (schema, value, options = {}) => (await failure(schema, value, options)).errors;
export const text = async (schema, value, options = {}) => (await texts(schema, value, options)).join(' | ');
export const byPath = async (schema, value, options = {}) =>
  Object.fromEntries(
    (await failure(schema, value, options)).inner.map(({ path, message }) => [path, message]),
  );

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Intl's no-break spaces vary with the version of ICU. */
export const spaced = (printed) => printed.replace(/\s/g, ' ');

/** Puts yup's global locale back after each test of the file. */
export function restoreYupLocale() {
  const before = Object.entries(yup.defaultLocale).map(([type, section]) => [type, { ...section }]);
  afterEach(() => {
    for (const [type, section] of before) {
      for (const key of Object.keys(yup.defaultLocale[type])) delete yup.defaultLocale[type][key];
      Object.assign(yup.defaultLocale[type], section);
    }
  });
}

/** Loads modules again, as a second copy in `node_modules` would be. */
export function secondCopy(load) {
  let copy;
  jest.isolateModules(() => (copy = load(jest.requireActual)));
  return copy;
}

export const testIf = (condition) => (condition ? test : test.skip);
