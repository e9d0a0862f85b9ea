// An extension may carry a released copy into an app that has this one, or the reverse.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';
import { current, multipleFrom, pairsSince, registryOf, releases, texts } from './support/copies.js';

test('the copies are different builds', () => {
  assert.deepEqual([typeof current.humanize, typeof releases['1.0'].humanize], ['function', 'undefined']);
  // 1.1 has what 1.0 lacks, and lacks what came later.
  assert.equal(typeof releases['1.1'].humanize, 'function');
  const uncalled = (copy) => () =>
    yup
      .string()
      .test(multipleFrom(copy, () => true))
      .validateSync('a');
  assert.throws(uncalled(current), TypeError);
  assert.doesNotThrow(uncalled(releases['1.1']));
});

for (const [title, app, other] of pairsSince('1.0')) {
  const form = (code, registry = registryOf(app)) => registry.bind(yup.object({ code }));
  const multiple = multipleFrom(other);

  describe(title, () => {
    test('words its tests, sync and async, and lets an entry win', async () => {
      for (const rule of [multiple, multipleFrom(other, async () => false)]) {
        const code = yup.number().test(rule({ step: 0.5 }));
        assert.deepEqual(await texts(form(code), { code: 1 }), ['Kennung: Vielfaches von 0,5']);
        const registry = registryOf(app).setLocale('de', { number: { multiple: 'Schritt ${step}' } });
        assert.deepEqual(await texts(form(code, registry), { code: 1 }), ['Schritt 0,5']);
      }
    });

    test('takes the params and the type that a test adds as it fails', async () => {
      const rule = multipleFrom(other, (value, params, { createError }) =>
        createError({ type: 'offline', params: { wait: 30 } }),
      );
      const registry = registryOf(app).setLocale('de', { mixed: { offline: 'In ${wait} s' } });
      assert.deepEqual(await texts(form(yup.number().test(rule({ step: 2 })), registry), { code: 1 }), [
        'In 30 s',
      ]);
    });

    test("asks the test's own registry second", async () => {
      const home = other.createLocaleRegistry().setLocale('de', { mixed: { big: '${path} über ${limit}' } });
      const rule = home.defineTest({ name: 'big', test: () => false })({ limit: 12345.5 });
      assert.deepEqual(await texts(form(yup.number().test(rule)), { code: 1 }), ['Kennung über 12.345,5']);
    });

    test('reads its message keys', async () => {
      const schema = form(yup.string().min(3, other.messageKey('brief')));
      assert.deepEqual(await texts(schema, { code: 'x' }), ['Kennung: zu knapp']);
    });

    test('takes its packs', async () => {
      const said = (copy) =>
        texts(
          copy.createLocaleRegistry({ language: 'de', packs: [other.de] }).bind(yup.string().min(3)),
          'x',
        );
      assert.match((await said(app))[0], /3 Zeichen/);
      assert.deepEqual(await said(app), await said(other));
    });

    test('takes over a part that it has bound, which keeps its own entries', async () => {
      const own = other
        .createLocaleRegistry()
        .setLocale('de', { labels: { zip: 'PLZ' }, fields: { zip: { min: '${path} zu kurz' } } });
      const part = own.bind(yup.object({ zip: yup.string().min(5) }), { language: 'de' });
      const schema = registryOf(app).bind(
        yup.object({ code: yup.string().min(3), home: part, more: yup.array(part) }),
      );
      const value = { code: 'x', home: { zip: '1' }, more: [{ zip: '2' }] };
      assert.deepEqual((await texts(schema, value)).sort(), ['Kennung: ab 3', 'PLZ zu kurz', 'PLZ zu kurz']);
    });

    test('gives its language to such a part, through lazy and when too', async () => {
      const part = registryOf(other).bind(yup.string().label('X').min(3));
      const fields = { a: part, b: yup.lazy(() => part), c: yup.string().when('a', () => part) };
      const schema = registryOf(app).bind(yup.object(fields), { language: 'fr' });
      assert.deepEqual(await texts(schema, { a: 'x', b: 'x', c: 'x' }), Array(3).fill('X : dès 3'));
    });

    test('binds what it has sequenced, and is sequenced by it', async () => {
      const schema = yup.object({ code: yup.string().min(3).email(), size: yup.number().required() });
      const { bind } = registryOf(app);
      for (const ordered of [bind(other.sequence(schema)), other.sequence(bind(schema))]) {
        assert.deepEqual(await texts(ordered, { code: 'x' }), ['Kennung: ab 3', 'size fehlt']);
      }
    });

    test('words each failure of its parallel step', async () => {
      const step = other.parallel(multiple({ step: 2 }), multipleFrom(app)({ step: 3 }));
      assert.deepEqual(await texts(form(yup.number().test(step)), { code: 1 }), [
        'Kennung: Vielfaches von 2',
        'Kennung: Vielfaches von 3',
      ]);
    });

    test('lists the rules inside its steps', () => {
      const step = other.debounce(other.parallel(multiple({ step: 2 })), 1);
      const rules = registryOf(app).rules(yup.object({ code: yup.number().test(step) }));
      assert.deepEqual(
        rules.filter(({ key }) => key === 'multiple').map(({ message }) => message),
        ['Kennung: Vielfaches von 2'],
      );
    });

    const problems = (auditor, registry, schema) =>
      auditor
        .audit(registry, [schema], { languages: ['de', 'pl'] })
        .map(({ kind, id, language }) => `${kind} ${id} ${language}`);

    test('audits its tests as its own, and is audited by it alike', () => {
      const registry = app
        .createLocaleRegistry()
        .setLocale('de', { labels: { code: 'Kennung', cdoe: 'Kennung' } });
      const schemaOf = (copy) =>
        yup.object({ code: yup.string().test(copy.parallel(multipleFrom(copy)({ step: 2 }))) });
      const found = problems(app, registry, schemaOf(app));
      assert.deepEqual(found.map((line) => line.replace(/ .* /, ' ')).sort(), [
        'missing-label pl',
        'missing-message pl',
        'unused-entry de',
      ]);
      assert.deepEqual(problems(app, registry, schemaOf(other)), found);
      assert.deepEqual(problems(other, registry, schemaOf(app)), found);
    });
  });
}

for (const [version, released] of Object.entries(releases)) {
  test(`a test of ${version} is worded inline by an entry of this build`, async () => {
    const registry = registryOf(current, { style: 'inline' }).setLocale('de', {
      inline: { mixed: { multiple: 'Nur Vielfache von ${step}' } },
    });
    const schema = registry.bind(yup.number().test(multipleFrom(released)({ step: 2 })));
    assert.deepEqual(await texts(schema, 1), ['Nur Vielfache von 2']);
  });
}
