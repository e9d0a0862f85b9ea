import * as yup from 'yup';
import * as packs from 'yup-locale-registry/locales';
import { failSync, secondCopy } from './support/validate';

const { de } = packs;
const schema = yup.string().min(3);
const code = { path: 'a', key: 'required' };

// Each slip is named once in a process, so each test has a library of its own.
const loadLibrary = () =>
  secondCopy((load) => ({ ...load('yup-locale-registry'), ...load('yup-locale-registry/audit') }));

let library, registry, warn;
const warnings = () => warn.mock.calls.map(([text]) => text);
beforeEach(() => {
  library = loadLibrary();
  registry = library.createLocaleRegistry();
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

const create = (options) => () => library.createLocaleRegistry(options);
const set = (tree) => () => registry.setLocale(tree);

test.each([
  ['locale', create({ locale: 'de' }), 'Did you mean "language"?'],
  ['lng', create({ lng: 'de' }), 'Did you mean "language"?'],
  ['pack', create({ pack: de }), 'Did you mean "packs"?'],
  ['locales', create({ locales: [de] }), 'Did you mean "packs"?'],
  ['fallbackLng', create({ fallbackLng: 'de' }), 'Did you mean "fallback"?'],
  ['an option like none', create({ colour: 1 }), 'It takes language, fallback, packs'],
  ['an unknown format', create({ formats: { currency: {} } }), 'It takes number, date, list, fields'],
  [
    "a field's unknown format",
    create({ formats: { fields: { a: { style: 'percent' } } } }),
    'formats.fields.a has no option',
  ],
  ["a scope's lng", () => registry.scope({ lng: 'de' }), 'scope has no option "lng"'],
  ["bind's locale", () => registry.bind(schema, { locale: 'de' }), 'Did you mean "language"?'],
  ["rules' locale", () => registry.rules(schema, { locale: 'de' }), 'Did you mean "language"?'],
  ["format's locale", () => registry.format(code, { locale: 'de' }), 'Did you mean "language"?'],
  [
    "translate's locale",
    () => library.translate(failSync(schema, 'x'), { locale: 'de' }),
    'Did you mean "language"?',
  ],
  [
    "audit's language",
    () => library.audit(registry, [schema], { language: 'de' }),
    'Did you mean "languages"?',
  ],
  ['a tag for a registry', create('de'), '{ language:'],
  ['a pack for a registry', create(de), '{ packs:'],
  ['packs for a registry', create([de]), '{ packs:'],
  ['a tag for a scope', () => registry.scope('de'), '{ language:'],
  ['a tag for bind', () => registry.bind(schema, 'de'), '{ language:'],
  ['tags for bind', () => registry.bind(schema, ['de']), '{ language:'],
  ['a tag for rules', () => registry.rules(schema, 'de'), '{ language:'],
  ['a tag for format', () => registry.format(code, 'de'), '{ language:'],
  ['tags for audit', () => library.audit(registry, [schema], ['de']), '{ languages:'],
  [
    'a tree in its language',
    set({ 'pt-BR': { string: { min: 'x' }, labels: { a: 'A' } } }),
    "setLocale('pt-BR'",
  ],
  [
    'trees in their languages',
    set({ de: { mixed: { required: 'x' } }, fr: { mixed: { required: 'x' } } }),
    "setLocale('de'",
  ],
  ['a flat tree in its language', set({ de: { 'string.min': 'x' } }), "setLocale('de'"],
  ['a capitalised section', set({ String: { min: 'x', max: 'x' } }), 'Did you mean "string"?'],
  ['a capitalised section of ours', set({ Labels: { a: 'A' } }), 'Did you mean "labels"?'],
  ['plural forms', set({ string: { min: { one: 'a', other: 'b' } } }), 'string.min has plural forms'],
  ['exact plural forms', set({ array: { max: { '=0': 'a', other: 'b' } } }), 'array.max has plural forms'],
  [
    'flat plural forms',
    set({ 'string.min.one': 'a', 'string.min.other': 'b' }),
    'string.min has plural forms',
  ],
  [
    'inline plural forms',
    set({ inline: { string: { min: { one: 'a', other: 'b' } } } }),
    'inline.string.min has plural forms',
  ],
  [
    "a field's plural forms",
    set({ fields: { a: { min: { one: 'a', few: 'b', other: 'c' } } } }),
    'fields.a.min has plural forms',
  ],
])('%s gives one warning, and does not throw', (_, slip, advice) => {
  slip();
  slip();
  expect(warnings()).toEqual([expect.stringContaining(advice)]);
});

describe('nothing right is warned about', () => {
  afterEach(() => expect(warnings()).toEqual([]));

  test('every option', () => {
    const [language, style, nothing] = ['de', 'inline', () => undefined];
    const formats = { number: {}, date: {}, list: {} };
    const options = {
      language,
      fallback: 'en',
      packs: [de],
      style,
      defaultLabel: false,
      formats: { ...formats, fields: { a: formats } },
      compile: nothing,
      lookup: nothing,
      onProblem: nothing,
    };
    const app = library.createLocaleRegistry(options).scope(options);
    const error = failSync(app.bind(schema, { language, style, override: true, path: 'a' }), 'x');
    for (const to of [language, [language], { language, style }])
      expect(library.translate(error, to).message).toBe(error.message);
    expect(app.rules(schema, { language, style, value: 'x', context: {} })).toHaveLength(1);
    expect(app.format(library.toIssues(error)[0], { language, style })).toBe(error.message);
    expect(library.audit(app, [yup.object({ a: schema })], { languages: [language] })).toEqual([]);
  });

  test('methods passed to map', () => {
    expect([schema, schema].map(registry.bind).map(registry.rules)).toHaveLength(2);
    expect([code, code].map(registry.format)).toHaveLength(2);
  });

  test('every pack', () => {
    expect(library.createLocaleRegistry({ packs: Object.values(packs) }).language).toBe('en');
  });

  test.each([
    { labels: { date: 'Date', one: 'One', other: 'Other' }, values: { a: { one: '1', other: '?' } } },
    { messages: { de: { common: { a: 'x' } }, String: 'x', apples: { one: 'a', other: 'b' } } },
    {
      ip: { string: 'A test named string', date: { plural: 'min', other: 'x' } },
      ObjectId: { required: 'x' },
    },
    { string: { min: { key: 'errors.short', other: 1 } } },
    { string: { 'min.plural': 'min', 'min.one': 'a', 'min.other': 'b' } },
    {
      fields: {
        a: { min: { plural: 'min', one: 'a', other: 'b' }, max: { select: 'max', one: 'a', other: 'b' } },
      },
    },
    { fields: { one: { required: 'a' }, other: { required: 'b' } } },
    { $schema: './tree.json', _comment: ['ours'], '//': 'ours' },
  ])('the tree %j', (tree) => {
    expect(registry.setLocale(tree)).toBe(registry);
  });

  test.each([
    ['${min} and ${ min } for $${min}', '3 and 3 for $3'],
    ['Like {name} or {{name}} or { "min": 1 }', 'Like {name} or {{name}} or { "min": 1 }'],
    ['${value}', '{min}'],
  ])('the template %s', (min, shown) => {
    registry.setLocale({ mixed: { no: min } });
    const failing = yup.string().test({ name: 'no', params: { min: 3 }, test: () => false });
    expect(failSync(registry.bind(failing), '{min}').message).toBe(shown);
  });
});

describe("another library's placeholder", () => {
  test.each([
    ['{min}', 'Write ${min}'],
    ['{{min}}', 'Write ${min}'],
    ['{{ path }}', 'Write ${path}'],
    ['${value.length}', 'Use a function'],
  ])('%s is reported, and still shown', (template, advice) => {
    const problems = [];
    const app = library.createLocaleRegistry({ onProblem: (problem) => problems.push(problem) });
    app.setLocale({ string: { min: template } });
    expect(failSync(app.bind(schema), 'x').message).toBe(template);
    expect(failSync(app.bind(yup.string().max(0).min(3, template)), '').message).toBe(template);
    const problem = {
      kind: 'unknown-placeholder',
      id: 'string.min',
      language: 'en',
      message: expect.stringContaining(advice),
    };
    expect(problems).toEqual([problem, problem]);
  });

  test('gives one warning by default', () => {
    const bound = registry.setLocale({ string: { min: '{min}' } }).bind(schema);
    for (const typed of ['x', 'y']) failSync(bound, typed);
    expect(warnings()).toEqual([expect.stringContaining('Write ${min}')]);
  });
});

const tree = { string: { min: 'x' } };

test.each([
  ['a pack as a tree', set(de), /addPack/],
  ['a pack as a tagged tree', () => registry.setLocale('de', de), /addPack/],
  ["a pack's module as a tree", () => registry.setLocale('de', { default: de }), /addPack/],
  ['a tree as a pack', () => registry.addPack(tree), /setLocale/],
  ['a tree among the packs', create({ packs: [tree] }), /setLocale/],
  ['JSON text as a tree', set(JSON.stringify(tree)), /JSON\.parse/],
  ['JSON text as a tagged tree', () => registry.setLocale('de', JSON.stringify(tree)), /JSON\.parse/],
  ['JSON text as a pack', () => registry.addPack(JSON.stringify(de)), /JSON\.parse/],
  ['a promise as a tree', set(Promise.resolve(tree)), /Await/],
  ['a promise as a tagged tree', () => registry.setLocale('de', Promise.resolve(tree)), /Await/],
  ['a promise as a pack', () => registry.addPack(Promise.resolve(de)), /Await/],
])('%s gets a TypeError that says what to do', (_, slip, advice) => {
  expect(slip).toThrow(TypeError);
  expect(slip).toThrow(advice);
});

test('comments in a tree are ignored, also by audit', () => {
  registry.setLocale('en', { $schema: './tree.json', _comment: { by: 'us' }, '//': 'ours', ...tree });
  expect([failSync(registry.bind(schema), 'a').message, library.audit(registry, [schema])]).toEqual([
    'x',
    [],
  ]);
});

describe('a promise', () => {
  // A thenable shows whether anyone took its rejection.
  function rejection() {
    const handlers = [];
    return { handlers, give: () => ({ then: (_, onRejected) => handlers.push(typeof onRejected) }) };
  }

  test.each([
    [
      'a lookup',
      (give) => [{ lookup: (id) => (id === 'string.min' ? give() : undefined) }, {}],
      'string.min',
    ],
    ['a label', (give) => [{}, { labels: { a: give } }], 'labels.a'],
    ['defaultLabel', (give) => [{ defaultLabel: give }, {}], 'defaultLabel'],
  ])('from %s is reported and passed over, and its rejection is handled', (_, setUp, id) => {
    const { handlers, give } = rejection();
    const [options, wording] = setUp(give);
    const problems = [];
    const app = library.createLocaleRegistry({ ...options, onProblem: (problem) => problems.push(problem) });
    const { message } = failSync(app.setLocale(wording).bind(yup.object({ a: schema })), { a: 'x' });
    expect([message, problems, handlers]).toEqual([
      'a must be at least 3 characters',
      [expect.objectContaining({ kind: 'message-threw', id })],
      ['function'],
    ]);
  });
});

test('false from a lookup means none', () => {
  const app = library.createLocaleRegistry({ lookup: (id) => id === 'mixed.min' && 'Found' });
  expect([failSync(app.bind(schema), 'x').message, warnings()]).toEqual(['Found', []]);
});

test('a production build leaves the warnings out, and keeps the errors', () => {
  const env = jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
  const app = loadLibrary().createLocaleRegistry({ locale: 'de' });
  env.restore();
  expect(warnings()).toEqual([]);
  expect(() => app.setLocale(de)).toThrow(/addPack/);
});
