import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { byPath, failSync, text, texts, watched, withLocale } from '../support/validate';

const pack = (language, required) => ({ language, locale: { mixed: { required } } });
const required = yup.string().required();

test('every method works when destructured', async () => {
  const registry = createLocaleRegistry();
  const { setLocale, setLanguage, addPack, subscribe, scope, bind, defineTest, rules, format } = registry;
  const listener = jest.fn();
  subscribe(listener);
  for (const result of [
    addPack(pack('de', 'fehlt')),
    setLocale({ mixed: { no: 'no' } }),
    setLanguage('de'),
  ]) {
    expect(result).toBe(registry);
  }
  expect(listener).toHaveBeenCalledTimes(3);
  expect([await text(bind(required), ''), scope().language, rules(required)[0].message]).toEqual([
    'fehlt',
    'de',
    'fehlt',
  ]);
  expect(await text(yup.string().test(defineTest({ name: 'no', test: () => false })()), '')).toBe('no');
  expect(format({ path: '', key: 'required', schemaType: 'string', params: {}, message: 'x' })).toBe('fehlt');
});

test('untagged wording holds in every language, over packs and over a parent', async () => {
  const app = createLocaleRegistry({ language: 'de', packs: [pack('de', 'pack')] });
  expect(await text(app.setLocale({ mixed: { required: 'app' } }).bind(required), '')).toBe('app');
  app.setLocale('de', { mixed: { required: 'tagged' } });
  expect(
    await text(
      app
        .scope()
        .setLocale({ mixed: { required: 'form' } })
        .bind(required),
      '',
    ),
  ).toBe('form');
});

test('addPack takes a module, and refuses what is no pack', async () => {
  const registry = createLocaleRegistry({ language: 'de' }).addPack(
    await import('yup-locale-registry/locales/de'),
  );
  expect(await text(registry.bind(required), '')).toMatch(/Pflichtfeld/);
  expect(() => registry.addPack({ mixed: {} })).toThrow('{ language, locale }');
  expect(() => registry.addPack({ language: 'German', locale: {} })).toThrow(
    '"German" is not a language tag',
  );
  expect(() => createLocaleRegistry({ packs: pack('de', 'x') })).toThrow('packs must be an array');
  expect(() => createLocaleRegistry({ lookup: {} })).toThrow('lookup must be a function');
});

describe('a scope', () => {
  test('follows its parent live, until it sets its own, and never changes it', async () => {
    const app = createLocaleRegistry();
    const form = app.scope().scope();
    const schema = form.bind(required);
    expect(await text(schema, '')).toBe('this is a required field');
    app.addPack(pack('de', 'pack')).setLanguage('de');
    expect(await text(schema, '')).toBe('pack');
    app.setLocale('de', { mixed: { required: 'app' } });
    expect(await text(schema, '')).toBe('app');
    form.addPack(pack('fr', 'form')).setLanguage('fr');
    app.setLanguage('pl');
    expect([await text(schema, ''), app.language]).toEqual(['form', 'pl']);
    expect(await text(app.bind(required, { language: 'fr' }), '')).toBe('this is a required field');
  });

  test('inherits each option that it does not set', async () => {
    const formats = { number: () => 'N', list: () => 'L' };
    const { registry: app, problems } = watched({ language: 'ja', fallback: 'de', formats });
    app.setLocale('de', { mixed: { show: '${n} ${list}' } });
    const schema = yup.mixed().test({ name: 'show', params: { n: 1, list: [] }, test: () => false });
    expect(failSync(app.scope({ formats: { list: () => 'own' } }).bind(schema), 1).message).toBe('N own');
    expect(problems).toEqual(['missing-message mixed.show']);
    expect(await text(app.bind(schema), 1)).toBe('N L');
  });

  test('is collected unless it has a listener', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const app = createLocaleRegistry();
    const use = (finish) => {
      const onProblem = () => {};
      const form = app.scope({ onProblem });
      failSync(form.bind(required), '');
      finish(form.subscribe(() => form.language));
      return new WeakRef(onProblem);
    };
    const [dropped, listening] = [use((unsubscribe) => unsubscribe()), use(() => {})];
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect([dropped.deref(), listening.deref(), app.language]).toEqual([
      undefined,
      expect.any(Function),
      'en',
    ]);
  });
});

describe('subscribe', () => {
  test('hears of changes here and above, once they are made, and not below', () => {
    const app = createLocaleRegistry();
    const form = app.scope();
    const heard = [];
    const unsubscribe = form.subscribe(() => heard.push(form.language));
    app.setLanguage('de').setLanguage('de');
    form.scope().setLanguage('fr');
    form.setLanguage('pl');
    unsubscribe();
    app.setLanguage('it');
    expect(heard).toEqual(['de', 'pl']);
  });

  test('a listener that throws does not silence the rest', () => {
    const registry = createLocaleRegistry();
    const listener = jest.fn();
    registry.subscribe(() => JSON.parse('{'));
    registry.subscribe(listener);
    registry.subscribe(listener)();
    expect(() => registry.setLanguage('de')).toThrow(/JSON/);
    expect(listener).toHaveBeenCalledTimes(1);
  });
});

describe('compile', () => {
  const braces = (template, language) => (params) =>
    `${language}:${template.replace(/<(\w+)>/g, (_, name) => params[name])}`;

  test("reads this registry's strings, once each, and leaves packs their own syntax", async () => {
    const compile = jest.fn(braces);
    const registry = createLocaleRegistry({
      compile,
      language: 'de',
      packs: [{ language: 'de', locale: { string: { email: '${path} <min>' } } }],
    });
    const form = registry.scope().setLocale({ string: { min: '<path> <min> ${min}' }, labels: { a: 'A' } });
    expect(await texts(form.bind(yup.object({ a: yup.string().min(3).email() })), { a: 'x' })).toEqual([
      'de:de:A 3 ${min}',
      'de:A <min>',
    ]);
    expect(compile).toHaveBeenCalledTimes(2);
  });

  test("a scope's syntax is not its parent's", async () => {
    const form = withLocale({ string: { min: '${min}' } }).scope({ compile: braces });
    expect(await text(form.bind(yup.string().min(3)), '')).toBe('3');
  });

  test('a template that does not compile is reported and passed over', () => {
    const { registry, problems } = watched({ compile: JSON.parse });
    expect(failSync(registry.setLocale({ mixed: { required: '{' } }).bind(required), '').message).toBe(
      'this is a required field',
    );
    expect(problems).toEqual(['message-threw mixed.required']);
  });
});

describe('lookup', () => {
  const schema = yup.object({ rows: yup.array(yup.object({ sku: yup.string().min(3) })) });
  const value = { rows: [{ sku: 'x' }] };

  test('is asked by id, in the language in use and then the fallback', () => {
    const asked = [];
    const lookup = (id, _params, language) => void asked.push(`${language} ${id}`);
    failSync(createLocaleRegistry({ language: 'de', lookup }).scope().bind(schema), value);
    const messages = ['fields.rows.*.sku.min', 'fields.rows.*.sku.$any', 'string.min', 'mixed.min'];
    expect(asked).toEqual([
      'de labels.rows.*.sku',
      'en labels.rows.*.sku',
      ...messages.map((id) => `de ${id}`),
      ...messages.map((id) => `en ${id}`),
    ]);
  });

  test('answers with final text, after own trees and before packs', async () => {
    const answers = {
      'labels.rows.*.sku': () => 'Code',
      'string.min': ({ path, min, position }) => `${path} ${min} ${position} \${min}`,
    };
    const registry = createLocaleRegistry({
      lookup: (id, params) => answers[id]?.(params),
      packs: [{ language: 'en', locale: { string: { min: 'pack' } } }],
    });
    expect(await byPath(registry.bind(schema), value)).toEqual({ 'rows[0].sku': 'Code 3 1 ${min}' });
    expect(await text(registry.setLocale({ string: { min: 'own' } }).bind(schema), value)).toBe('own');
  });

  test.each([() => undefined, () => null, () => '', (id) => id])('says none with %p', async (lookup) => {
    expect(await text(createLocaleRegistry({ lookup, packs: [pack('en', 'pack')] }).bind(required), '')).toBe(
      'pack',
    );
  });
});
