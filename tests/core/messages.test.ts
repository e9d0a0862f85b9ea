import * as yup from 'yup';
import { createLocaleRegistry, messageKey, toIssues, translate } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { de } from 'yup-locale-registry/locales';
import { failSync, failure, restoreYupLocale, text, throughJson, watched } from '../support/validate';

restoreYupLocale();

const german = (tree, options = {}) =>
  createLocaleRegistry({ language: 'de', packs: [de], ...options }).setLocale('de', tree);
const formOf = (message) => yup.object({ pin: yup.string().min(3, message) });
const value = { pin: 'x' };
const FROM_PACK = 'pin: Bitte mindestens 3 Zeichen eingeben';

/** What a registry says of the form, having checked that every route agrees, also from another language. */
async function said(registry, schema, options = {}) {
  const error = await failure(registry.bind(schema, options), value);
  const inEnglish = failSync(registry.bind(schema, { ...options, language: 'en' }), value);
  const formatted = (from) => registry.format(throughJson(toIssues(from))[0]);
  const routes = {
    translate: translate(inEnglish, registry.language).message,
    rules: registry.rules(registry.bind(schema, options))[0].message,
    format: formatted(error),
    formatFromEnglish: formatted(inEnglish),
  };
  expect(routes).toEqual(Object.fromEntries(Object.keys(routes).map((route) => [route, error.message])));
  return error.message;
}

describe('a string given at the call', () => {
  test.each([
    ['signUp.short', { signUp: { short: '${path}: ${min}' } }],
    ['signUp.short', { 'signUp.short': '${path}: ${min}' }],
    ['a.b.c', { a: { 'b.c': '${path}: ${min}' } }],
    ['Too short.', { 'Too short.': '${path}: ${min}' }],
    ['Use ${min} [or more]...', { 'Use ${min} [or more]...': '${path}: ${min}' }],
    ['short', { short: { plural: 'min', one: 'eins', other: '${path}: ${min}' } }],
    ['short', { short: { select: 'min', 3: '${path}: 3', other: 'andere' } }],
    ['short', { short: ({ path, min }) => `${path}: ${min}` }],
    ['toString', { toString: '${path}: ${min}' }],
  ])('%s is found in %j', async (key, messages) => {
    expect(await said(german({ messages, labels: { pin: 'PIN' } }), formOf(key))).toBe('PIN: 3');
  });

  test.each(['too short.', 'Too short', 'a', 'a[0]', 'b.c', 'toString', '__proto__'])(
    '%s, which has no exact entry, stays',
    async (given) => {
      const messages = { 'Too short.': 'x', a: { 0: 'x' }, 'b.*': 'x', '**': 'x' };
      expect(await said(german({ messages }), formOf(given))).toBe(given);
    },
  );

  test('is looked up when a test makes it', async () => {
    const schema = yup
      .string()
      .test('free', (_, { createError }) => createError({ message: 'taken', params: { by: 'Ada' } }));
    expect(await text(german({ messages: { taken: 'Gehört ${by}' } }).bind(schema), 'x')).toBe('Gehört Ada');
  });

  test('is not looked up when a function gives it', async () => {
    expect(await text(german({ messages: { key: 'Text' } }).bind(formOf(() => 'key')), value)).toBe('key');
  });

  test("beats the rule's entries", async () => {
    const tree = { messages: { key: 'Text' }, fields: { pin: { min: 'Feld' } }, string: { min: 'Typ' } };
    expect(await said(german(tree), formOf('key'))).toBe('Text');
  });

  test('is tried in the language in use, nearest scope first, and then in the fallback', async () => {
    const app = createLocaleRegistry({ language: 'de-AT' });
    const form = app.scope().setLocale('en', { messages: { key: 'fallback' } });
    expect(await said(form, formOf('key'))).toBe('fallback');
    app.setLocale('de', { messages: { key: 'App' } });
    expect(await said(form, formOf('key'))).toBe('App');
    form.setLocale('de', { messages: { key: 'Formular' } });
    expect(await said(form, formOf('key'))).toBe('Formular');
  });

  test.each([[true], [['min']]])("comes after the rule's entries under override: %j", async (override) => {
    const registry = createLocaleRegistry({ language: 'de' }).setLocale('de', { messages: { key: 'Text' } });
    expect(await said(registry, formOf('key'), { override })).toBe('Text');
    expect(await said(registry.addPack(de), formOf('key'), { override })).toBe(FROM_PACK);
  });

  test('shows as given when its entry is broken', async () => {
    const { registry, problems } = watched();
    registry.setLocale('en', { messages: { key: '${nothing}' } });
    expect([failSync(registry.bind(formOf('key')), value).message, problems]).toEqual([
      'key',
      ['unknown-placeholder messages.key'],
    ]);
  });

  test('is compiled like any other entry', async () => {
    const compile = (template) => (params) => template.replace('%min', params.min);
    expect(await said(german({ messages: { key: 'Noch %min' } }, { compile }), formOf('key'))).toBe('Noch 3');
  });

  test('is found by a registry that gets only the record', () => {
    const receiver = german({ messages: { key: 'Text' } });
    const english = createLocaleRegistry().setLocale('en', { messages: { key: 'English' } });
    for (const schema of [
      formOf('key'),
      createLocaleRegistry().bind(formOf('key')),
      english.bind(formOf('key')),
    ]) {
      expect(receiver.format(throughJson(toIssues(failSync(schema, value)))[0])).toBe('Text');
    }
  });
});

describe('a string from yup.setLocale', () => {
  beforeEach(() => yup.setLocale({ string: { min: 'errors.short' } }));
  const messages = { errors: { short: 'Noch ${min}' } };

  test('comes after the scopes and before the packs', async () => {
    expect(await said(german({}), formOf(undefined))).toBe(FROM_PACK);
    expect(await said(german({ messages }), formOf(undefined))).toBe('Noch 3');
    expect(
      await said(
        german({ mixed: { min: 'App' } })
          .scope()
          .setLocale('de', { messages }),
        formOf(undefined),
      ),
    ).toBe('App');
  });

  test('in the fallback language loses to a pack in the language in use', async () => {
    expect(await said(german({}).setLocale('en', { messages }), formOf(undefined))).toBe(FROM_PACK);
    expect(
      await said(createLocaleRegistry({ language: 'de' }).setLocale('en', { messages }), formOf(undefined)),
    ).toBe('Noch 3');
  });

  test("is found for a custom test's name", async () => {
    yup.setLocale({ string: { isFree: 'errors.taken' } });
    const schema = yup.object({ pin: yup.string().test('isFree', () => false) });
    expect(await said(german({ messages: { 'errors.taken': 'Vergeben' } }), schema)).toBe('Vergeben');
  });
});

test("messageKey tries messages after mixed, and before the rule's own key", async () => {
  const registry = german({ string: { min: 'Regel' } });
  const schema = formOf(messageKey('signUp.short'));
  expect(await said(registry, schema)).toBe('Regel');
  expect(await said(registry.setLocale('de', { messages: { signUp: { short: 'Text' } } }), schema)).toBe(
    'Text',
  );
  expect(await said(registry.setLocale('de', { mixed: { 'signUp.short': 'Gemischt' } }), schema)).toBe(
    'Gemischt',
  );
});

describe("an app's whole catalogue", () => {
  const messages = {
    days: ['Mo', 'Di'],
    limit: 5,
    beta: true,
    later: null,
    menu: { select: 'Auswählen', plural: 'Mehrzahl' },
    gender: { select: 'Bitte wählen', other: 'Divers' },
    apples: { one: 'Apfel', other: 'Äpfel' },
    welcome: 'Hallo {{name}}',
    terms: 'x'.repeat(20_000),
  };

  test.each([
    ['menu.select', 'Auswählen'],
    ['menu.plural', 'Mehrzahl'],
    ['menu', 'menu'],
    ['gender.other', 'Divers'],
    ['apples.one', 'Apfel'],
    ['days', 'days'],
    ['days.0', 'days.0'],
    ['limit', 'limit'],
  ])('gives for %s: %s', async (key, expected) => {
    expect(await said(german({ messages }), formOf(key))).toBe(expected);
  });

  test('passes an audit', () => {
    expect(audit(german({ messages, labels: { pin: 'PIN' } }), [formOf('menu.select')])).toEqual([]);
  });
});

test('a hand-written lookup is never asked for these texts', async () => {
  yup.setLocale({ string: { min: 'typed.global' } });
  const asked = [];
  const registry = german({}, { lookup: (id) => void asked.push(id) });
  for (const schema of [formOf('typed by a user'), formOf(undefined)]) {
    await said(registry, schema);
    await said(registry, schema, { override: true });
    audit(registry, [schema]);
  }
  expect(asked).toContain('string.min');
  expect(asked.filter((id) => /typed|messages/.test(id))).toEqual([]);
});

describe('audit', () => {
  const found = (registry, schema) =>
    audit(registry, [schema], { languages: ['en', 'de'] })
      .filter(({ kind }) => kind !== 'missing-label')
      .map(({ kind, id, language }) => `${kind} ${id} ${language}`);

  test('finds a key that one language lacks', () => {
    expect(found(german({ messages: { key: 'Text' } }), formOf('key'))).toEqual([
      'missing-message messages.key en',
    ]);
  });

  test('takes a sentence for its own text in the fallback language', () => {
    expect(found(german({ messages: { 'Too short.': 'Zu kurz.' } }), formOf('Too short.'))).toEqual([]);
  });

  test('checks an entry against the rule that shows it', () => {
    const registry = german({ messages: { key: '${max}' } }).setLocale('en', { messages: { key: '${min}' } });
    expect(found(registry, formOf('key'))).toContain('unknown-placeholder messages.key de');
  });

  test("counts an entry for a messageKey, or for a key in yup's locale, as the rule's message", () => {
    const registry = createLocaleRegistry();
    for (const tag of ['en', 'de']) registry.setLocale(tag, { messages: { key: 'Text' } });
    expect(found(registry, formOf(undefined))).toEqual(['missing-message string.min de']);
    expect(found(registry, formOf(messageKey('key')))).toEqual([]);
    yup.setLocale({ string: { min: 'key' } });
    expect(found(registry, formOf(undefined))).toEqual([]);
  });
});
