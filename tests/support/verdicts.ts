/** Holds a schema to the values that must pass and those that must fail. Only `type` may be what fails them. */
export function judges(schema, type, passing, failing, options = {}) {
  const verdictOn = (value) => {
    try {
      schema.validateSync(value, { abortEarly: false, ...options });
      return [value, 'passes'];
    } catch (error) {
      if (!error.inner) throw error;
      return [value, [...new Set(error.inner.map((each) => each.type))].join()];
    }
  };
  expect([...passing, ...failing].map(verdictOn)).toEqual([
    ...passing.map((value) => [value, 'passes']),
    ...failing.map((value) => [value, type]),
  ]);
}

export const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });
