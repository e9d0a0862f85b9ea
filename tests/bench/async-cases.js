// As forms validate: with `validate` and `abortEarly: false`, each against the same schema in plain yup.
import assert from 'node:assert/strict';
import * as yup from 'yup';
import { sequence } from 'yup-locale-registry';
import { assertPolish, buildForm, invalid, valid } from './forms.js';

// yup writes to its options, so each call gets new ones.
const errorsOf = (schema, value, abortEarly = false) =>
  schema.validate(value, { abortEarly }).then(
    () => [],
    (error) => (error.inner.length ? error.inner : [error]),
  );

const row = yup.object({
  sku: yup.string().required().min(3),
  quantity: yup.number().required().min(1),
  note: yup.string().max(100),
});
const section = yup.object(
  Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`extra${index}`, yup.string().max(9)])),
);
const rowWithSection = row.shape({ section: section.default(undefined) });
const lazyRows = (build) => yup.array(yup.lazy(build));
const rows = Array.from({ length: 50 }, () => ({ sku: 'ABC', quantity: 2, note: 'x' }));

const countries = Array.from({ length: 250 }, (_, index) => `C${index}`);
const growing = yup.object({
  on: yup.boolean(),
  row: row.when('on', { is: true, then: (field) => field.shape({ more: yup.string() }) }),
});

/** `[name, subject, baseline, limit]` for each. */
export async function asyncCases(app) {
  const cases = [];
  async function add(name, schema, value, failures, limit, { wrap = app.bind, abortEarly } = {}) {
    const wrapped = wrap(schema);
    for (const each of [schema, wrapped])
      assert.equal((await errorsOf(each, value, abortEarly)).length, failures, name);
    const [subject, baseline] = [wrapped, schema].map((each) => () => errorsOf(each, value, abortEarly));
    cases.push([`async: ${name}`, subject, baseline, limit]);
  }

  const form = buildForm();
  assertPolish(await errorsOf(app.bind(form), invalid));
  await add('valid', form, valid, 0, 1.05);
  await add('failing', form, invalid, 20, 0.3);
  await add('sequence, valid', form, valid, 0, 1.25, { wrap: sequence });
  await add('sequence and bind, valid', form, valid, 0, 1.25, {
    wrap: (schema) => app.bind(sequence(schema)),
  });
  await add(
    'lazy rows',
    lazyRows(() => row),
    rows,
    0,
    1.15,
  );
  await add(
    'lazy rows, absent section',
    lazyRows(() => rowWithSection),
    rows,
    0,
    1.3,
  );
  await add(
    'lazy required rows',
    lazyRows(() => row.required()),
    rows,
    0,
    1.4,
  );
  await add(
    'lazy required rows, absent section',
    lazyRows(() => rowWithSection.required()),
    rows,
    0,
    1.6,
  );
  const countryRows = yup.array(yup.object({ country: yup.string().oneOf(countries) }));
  await add(
    'rows failing oneOf of 250',
    countryRows,
    rows.map(() => ({ country: 'X' })),
    50,
    0.8,
  );
  await add('abortEarly, valid', form, valid, 0, undefined, { abortEarly: true });
  await add('abortEarly, failing', form, invalid, 1, undefined, { abortEarly: true });
  await add('when with shape()', growing, { on: true, row: rows[0] }, 0);
  cases.push([
    'async: built and bound each time',
    () => errorsOf(app.bind(buildForm()), valid),
    () => errorsOf(buildForm(), valid),
  ]);
  return cases;
}
