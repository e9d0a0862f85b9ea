// One copy's `debounce` under a root that another has bound or sequenced.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';
import { multipleFrom, pairsSince, registryOf, releases, texts } from './support/copies.js';

for (const [title, app, other] of pairsSince('1.0')) {
  describe(title, () => {
    function debounced(t) {
      // A root of 1.0 does not number its validations, and this build's debounce warns of that.
      if (app === releases['1.0']) t.mock.method(console, 'warn', () => {});
      const asked = [];
      const rule = multipleFrom(other, async (value) => !asked.push(value));
      const code = yup
        .string()
        .required()
        .test(other.debounce(rule({ step: 2 }), 20));
      return { asked, schema: app.sequence(registryOf(app).bind(yup.object({ code }))) };
    }

    test('lets its debounce overtake an older run', async (t) => {
      const { asked, schema } = debounced(t);
      const runs = await Promise.all(['a', 'ab'].map((code) => texts(schema, { code })));
      assert.deepEqual(runs, [['überholt'], ['Kennung: Vielfaches von 2']]);
      assert.deepEqual(asked, ['ab']);
    });

    test('overtakes its debounce when a sequence stops short of it', async (t) => {
      const { asked, schema } = debounced(t);
      const runs = await Promise.all(['a', ''].map((code) => texts(schema, { code })));
      assert.deepEqual(runs, [['überholt'], ['Kennung fehlt']]);
      assert.deepEqual(asked, []);
    });
  });
}

for (const [title, app, other] of pairsSince('1.1')) {
  /** A form whose root is only bound, so that nothing but its count of validations can overtake a run. */
  function tracked(t) {
    const warn = t.mock.method(console, 'warn', () => {});
    const asked = [];
    const rule = multipleFrom(other, async (value) => asked.push(value) && value === 'free');
    const step = other.debounce(rule({ step: 2 }), 20);
    const schema = registryOf(app).bind(
      yup.object({
        code: yup.string().when('off', { is: true, otherwise: (code) => code.test(step) }),
        rows: yup.array(yup.string().test(step)),
        note: yup.string(),
      }),
    );
    const settled = [];
    const record = (run) =>
      run
        .then(
          () => ['valid'],
          (error) => error.errors,
        )
        .then((said) => settled.push(...said));
    const validate = (value) => record(schema.validate(value, { abortEarly: false }));
    return { asked, record, schema, settled, validate, warn };
  }

  describe(`${title}, under a tracked root`, () => {
    for (const [why, older, newer] of [
      ['whose `when` is off', { code: 'a' }, { code: 'a', off: true }],
      ['whose row is removed', { rows: ['a'] }, { rows: [] }],
    ]) {
      test(`ends a waiting run before a newer one ${why}, and cancels its call`, async (t) => {
        const { asked, settled, validate, warn } = tracked(t);
        await Promise.all([older, newer].map(validate));
        await new Promise((resolve) => setTimeout(resolve, 40));
        assert.deepEqual([settled, asked, warn.mock.callCount()], [['überholt', 'valid'], [], 0]);
      });
    }

    test('gives the newest of several runs its verdict, from one call', async (t) => {
      const { asked, settled, validate } = tracked(t);
      await Promise.all(['f', 'fr', 'free'].map((code) => validate({ code })));
      assert.deepEqual([settled, asked], [['überholt', 'überholt', 'valid'], ['free']]);
    });

    test('lets two runs on the same values share a call', async (t) => {
      const { asked, settled, validate } = tracked(t);
      await Promise.all([validate({ code: 'free' }), validate({ code: 'free' })]);
      assert.deepEqual([settled, asked], [['valid', 'valid'], ['free']]);
    });

    test('keeps rows apart', async (t) => {
      const { asked, settled, validate } = tracked(t);
      await validate({ rows: ['free', 'a'] });
      assert.deepEqual([settled, asked.sort()], [['rows[1]: Vielfaches von 2'], ['a', 'free']]);
    });

    test('leaves a run alone when another field is validated', async (t) => {
      const { record, schema, settled, validate } = tracked(t);
      await Promise.all([validate({ code: 'a' }), record(schema.validateAt('note', { code: 'ab' }))]);
      assert.deepEqual(settled, ['valid', 'Kennung: Vielfaches von 2']);
    });
  });
}
