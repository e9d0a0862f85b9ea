import { secondCopy } from '../support/validate';

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

/** A copy of the library that has not warned yet. */
function load() {
  const { yup, library } = secondCopy((require) => ({
    yup: require('yup'),
    library: require('yup-locale-registry'),
  }));
  const checked = () => yup.string().test(library.debounce({ test: (value) => value === 'free' }, 0));
  return { yup, checked, ...library };
}

test.each([
  ['a plain root', ({ yup, checked }) => yup.object({ a: checked() })],
  [
    'a plain root with a sequenced part',
    ({ yup, checked, sequence }) => yup.object({ a: sequence(checked()) }),
  ],
])('%s still validates, and warns once in a process', async (_, build) => {
  const copy = load();
  for (const schema of [build(copy), build(copy)]) {
    expect([await schema.isValid({ a: 'free' }), await schema.isValid({ a: 'taken' })]).toEqual([
      true,
      false,
    ]);
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/debounce.*bind\(\).*sequence\(\)/)]]);
});

test('a bound or sequenced root, and validateSync, never warn', async () => {
  const { yup, checked, sequence, createLocaleRegistry } = load();
  const value = { a: 'free' };
  for (const prepare of [sequence, (schema) => createLocaleRegistry().bind(schema)]) {
    const form = yup.object({ a: checked() });
    await prepare(form).validate(value);
    await prepare(form).required().validateAt('a', value);
    await prepare(yup.lazy(() => form)).validate(value);
    await yup.reach(prepare(form), 'a').validate('free');
    await yup.lazy(() => prepare(form)).validate(value);
  }
  checked().validateSync('free');
  expect(warn).not.toHaveBeenCalled();
});
