// An extension may carry the released copy into an app that has this one, or the reverse, and so may a server and
// its clients. The app words everything here with trees of its own, so no case depends on a pack's texts.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';

async function load(name) {
  const entries = await Promise.all(['', '/audit', '/locales/de'].map((entry) => import(name + entry)));
  return Object.assign({}, ...entries);
}

const current = await load('yup-locale-registry');
const released = await load('yup-locale-registry-released');

const failure = (schema, value) =>
  schema.validate(value, { abortEarly: false }).then(
    () => assert.fail('The value was valid'),
    (error) => (yup.ValidationError.isError(error) ? error : Promise.reject(error)),
  );
const texts = async (schema, value) => (await failure(schema, value)).errors;
const throughJson = (value) => JSON.parse(JSON.stringify(value));

const registryOf = (copy, options) =>
  copy
    .createLocaleRegistry({ language: 'de', ...options })
    .setLocale('de', {
      labels: { code: 'Kennung' },
      mixed: { required: '${path} fehlt', oneOf: '${path}: ${values}', superseded: 'überholt' },
      string: { min: '${path}: ab ${min}', email: '${path}: keine Adresse', brief: '${path}: zu knapp' },
      number: { max: '${path}: bis ${max}' },
      date: { min: '${path}: ab ${min}' },
    })
    .setLocale('fr', { labels: { code: 'Code' }, string: { min: '${path} : dès ${min}' } });

const multipleFrom = (copy, test = () => false) =>
  copy.defineTest({
    name: 'multiple',
    message: '${path} must be a multiple of ${step}',
    translations: { de: '${path}: Vielfaches von ${step}', fr: '${path} : multiple de ${step}' },
    test,
  });

test('the two copies are different builds', () => {
  assert.deepEqual([typeof current.humanize, typeof released.humanize], ['function', 'undefined']);
});

for (const [title, app, other] of [
  ['this build, with the released one beside it', current, released],
  ['the released build, with this one beside it', released, current],
]) {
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

    function debounced(t) {
      // A released root does not number its validations, and this build's debounce warns of that.
      if (app === released) t.mock.method(console, 'warn', () => {});
      const asked = [];
      const rule = multipleFrom(other, async (value) => !asked.push(value));
      const code = yup
        .string()
        .required()
        .test(other.debounce(rule({ step: 2 }), 20));
      return { asked, schema: app.sequence(form(code)) };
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

    test('has its errors translated and listed by it', async () => {
      const error = await failure(
        form(
          yup
            .string()
            .min(3)
            .test(multiple({ step: 0.5 })),
        ),
        { code: 'x' },
      );
      assert.deepEqual(other.translate(error, 'fr').errors, ['Code : dès 3', 'Code : multiple de 0,5']);
      assert.deepEqual({ ...other.fieldErrors(error) }, { code: 'Kennung: ab 3' });
    });

    const order = yup.object({
      code: yup.string().min(3),
      count: yup.number().max(10_000),
      size: yup.string().oneOf(['S', 'M']),
      day: yup.date().min(new Date(2020, 0, 31)),
    });
    const badOrder = { code: 'x', count: 20_000, size: 'L', day: new Date(0) };
    const inGerman = ['Kennung: ab 3', 'count: bis 10.000', 'size: S oder M', 'day: ab 31.01.2020'];

    for (const [whose, binder] of Object.entries({ its: other, "the app's": app })) {
      test(`formats its records of ${whose} errors`, async () => {
        const issues = other.toIssues(await failure(binder.createLocaleRegistry().bind(order), badOrder));
        assert.deepEqual(
          throughJson(issues).map((issue) => registryOf(app).format(issue)),
          inGerman,
        );
      });
    }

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

test('the released build reads the records of narrower failures by their own keys', async () => {
  const schema = yup.object({
    code: yup.string(),
    again: yup.string().oneOf([yup.ref('code')]),
    terms: yup.boolean().oneOf([true]),
  });
  const error = await failure(current.createLocaleRegistry().bind(schema), {
    code: 'a',
    again: 'b',
    terms: false,
  });
  const shown = throughJson(current.toIssues(error)).map((issue) => registryOf(released).format(issue));
  assert.deepEqual(shown, ['again: Kennung', 'terms: true']);
});

test('a released test is worded inline by an entry of this build', async () => {
  const registry = registryOf(current, { style: 'inline' }).setLocale('de', {
    inline: { mixed: { multiple: 'Nur Vielfache von ${step}' } },
  });
  const schema = registry.bind(yup.number().test(multipleFrom(released)({ step: 2 })));
  assert.deepEqual(await texts(schema, 1), ['Nur Vielfache von 2']);
});
