// An extension with this build gives the right verdict in an app that still has a released one.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';
import {
  current,
  failure,
  multipleFrom,
  registryOf,
  releases,
  texts,
  throughJson,
} from './support/copies.js';

const verdictOf = (schema, value) =>
  schema.validate(value, { abortEarly: false }).then(
    () => 'valid',
    (error) => error.errors.join(),
  );

const contact = yup.object({
  code: yup.string(),
  phone: yup.string(),
  any: yup.mixed().test(
    current.defineTest({
      name: 'anyOf',
      skipAbsent: false,
      message: 'One is needed',
      translations: { de: 'Eines fehlt' },
      test: (value, { fields }) => fields.some((field) => field?.length > 6),
    })({ fields: [yup.ref('code'), yup.ref('phone')] }),
  ),
});

for (const [version, app] of Object.entries(releases)) {
  /** Only `free` passes. */
  function debounced(t) {
    // A root of 1.0 does not number its validations, and this build's debounce warns of that.
    if (version === '1.0') t.mock.method(console, 'warn', () => {});
    const asked = [];
    const rule = multipleFrom(current, async (value) => asked.push(value) && value === 'free');
    return {
      asked,
      code: yup
        .string()
        .required()
        .test(current.debounce(rule({ step: 2 }), 10)),
    };
  }
  const form = (code) => app.sequence(registryOf(app).bind(yup.object({ code })));

  describe(`${version}, with a test of this build`, () => {
    test('resolves the refs in a list', async () => {
      const schema = registryOf(app).bind(contact);
      assert.deepEqual(await texts(schema, { phone: '555' }), ['Eines fehlt']);
      assert.equal(await verdictOf(schema, { phone: '5550123' }), 'valid');
    });

    test('keeps what those refs gave out of its records', async () => {
      for (const binder of [app, current]) {
        const error = await failure(registryOf(binder).bind(contact), { code: 'secret' });
        const issues = throughJson(app.toIssues(error));
        assert.doesNotMatch(JSON.stringify(issues), /secret/);
        assert.deepEqual(
          issues.map((issue) => registryOf(app).format(issue)),
          ['Eines fehlt'],
        );
      }
    });

    for (const [how, between] of [
      ['was checked', 'a'],
      ['stopped before the check', ''],
    ]) {
      test(`asks again after a value that ${how}`, async (t) => {
        const { asked, code } = debounced(t);
        const schema = form(code);
        for (const value of ['free', 'free', between, 'free']) await verdictOf(schema, { code: value });
        assert.deepEqual(
          asked.filter((value) => value === 'free'),
          ['free', 'free'],
        );
      });
    }

    test('passes a submit that overlaps a blur', async (t) => {
      const { asked, code } = debounced(t);
      const [schema, values] = [form(code), { code: 'free' }];
      const runs = await Promise.all([verdictOf(schema, values), verdictOf(schema, values)]);
      assert.deepEqual([runs, asked], [['valid', 'valid'], ['free']]);
    });

    test('asks about the value of the run, though the form changes it in place', async (t) => {
      const { asked, code } = debounced(t);
      const [schema, values] = [form(code), { code: 'free' }];
      const older = verdictOf(schema, values);
      setTimeout(() => (values.code = 'a'));
      await older;
      assert.deepEqual(
        [await verdictOf(schema, values), asked],
        ['Kennung: Vielfaches von 2', ['free', 'a']],
      );
    });

    // `path` came with 1.1.
    if (version === '1.0') return;
    test('keeps apart the fields that it binds with a path', async (t) => {
      const { code } = debounced(t);
      const runs = ['free', 'a'].map((value, row) =>
        verdictOf(registryOf(app).bind(code, { path: `rows[${row}]` }), value),
      );
      assert.deepEqual(await Promise.all(runs), ['valid', 'rows[1]: Vielfaches von 2']);
    });
  });
}
