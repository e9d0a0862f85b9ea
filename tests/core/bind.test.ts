import * as yup from 'yup';
import { createLocaleRegistry, defineTest, sequence, toIssues, translate } from 'yup-locale-registry';
import {
  byPath,
  failAsync,
  failSync,
  failure,
  outcome,
  secondCopy,
  testIf,
  text,
  texts,
  withLocale,
} from '../support/validate';

const required = () => yup.string().required();
const saying = (name, labels = {}) => withLocale({ mixed: { required: `${name} \${path}` }, labels });

test('returns a schema of the same class', () => {
  const schemas = [
    yup.string(),
    yup.number(),
    yup.date(),
    yup.object(),
    yup.array(),
    yup.tuple([]),
    yup.lazy(required),
  ];
  for (const schema of schemas) {
    const bound = saying('').bind(schema);
    expect([bound.constructor, yup.isSchema(bound), bound === schema]).toEqual([
      schema.constructor,
      true,
      false,
    ]);
  }
});

test.each([
  [undefined],
  [null],
  ['text'],
  [{}],
  [yup.ref('a')],
  [yup.string],
  [{ __isYupSchema__: true, validate() {} }],
])('%p is refused', (value) => {
  expect(() => saying('').bind(value)).toThrow(new TypeError('Expected a yup 1.x schema'));
});

test('covers every kind of schema, and follows later changes', async () => {
  const tree = yup.object({ name: required(), children: yup.array(yup.lazy(() => tree)) });
  const registry = createLocaleRegistry();
  const schema = registry.bind(
    yup.object({
      tree,
      pair: yup.tuple([required(), yup.lazy(required)]),
      added: yup.string().when('on', { is: true, then: (field) => field.required() }),
      replaced: yup.mixed().when('on', () => yup.object({ inner: required() })),
      grown: yup.object().when('on', (_, field) => field.shape({ inner: required() })),
      copy: yup.ref('on'),
    }),
  );
  const value = {
    on: true,
    tree: { name: 'a', children: [{ children: [{}] }] },
    pair: ['', ''],
    replaced: {},
    grown: {},
  };
  registry.setLocale('de', {
    mixed: { required: '${path}' },
    labels: { 'tree.children.children.name': 'Enkel', pair: { 0: 'Eins', 1: 'Zwei' }, '*.inner': 'Innen' },
  });
  registry.setLanguage('de');
  expect((await texts(schema, value)).sort()).toEqual([
    'Eins',
    'Enkel',
    'Innen',
    'Innen',
    'Zwei',
    'added',
    'tree.children[0].name',
  ]);
});

test('covers a custom schema type, however it clones', async () => {
  class Money extends yup.Schema {
    constructor() {
      super({ type: 'money', check: (value) => typeof value === 'number' });
    }
    clone(spec) {
      return this._mutate ? super.clone(spec) : Object.assign(new Money(), super.clone(spec));
    }
    even() {
      return this.test('even', (value) => value % 2 === 0);
    }
  }
  const bound = withLocale({ money: { notType: 'no money', even: 'odd' } }).bind(new Money());
  expect([await text(bound, 'x'), await text(bound.even(), 1)]).toEqual(['no money', 'odd']);
  expect(bound.even()).toBeInstanceOf(Money);
});

test('an object without a shape still takes any key', () => {
  expect(saying('').bind(yup.object()).validateSync({ constructor: 1 })).toEqual({ constructor: 1 });
});

describe('what is derived stays bound', () => {
  const registry = saying('A', { a: 'Ay', b: 'Bee', 'list.*': 'Item' });
  const form = () => registry.bind(yup.object({ a: required(), list: yup.array() }));

  test.each([
    ['required', () => registry.bind(yup.string()).required(), '', ['A this']],
    ['shape', () => form().shape({ b: required() }), {}, ['A Ay', 'A Bee']],
    ['pick', () => form().pick(['a']), {}, ['A Ay']],
    ['omit', () => form().omit(['list']), {}, ['A Ay']],
    ['concat', () => form().concat(yup.object({ b: required() })), {}, ['A Ay', 'A Bee']],
    ['concat, as the argument', () => yup.object({ b: required() }).concat(form()), {}, ['A Ay', 'A Bee']],
    ['concat, from mixed', () => registry.bind(yup.mixed()).concat(required()), '', ['A this']],
    [
      'concat, with another registry',
      () => form().concat(saying('B').bind(yup.object({ b: required() }))),
      {},
      ['A Ay', 'B b'],
    ],
    [
      'of',
      () => form().shape({ list: form().fields.list.of(required()) }),
      { a: 'x', list: [''] },
      ['A Item'],
    ],
    [
      'concat, as the argument of an array',
      () => yup.array(required()).concat(registry.bind(yup.array())),
      [''],
      [expect.stringMatching(/^A /)],
    ],
    ['deepPartial', () => form().deepPartial(), { a: '' }, ['A Ay']],
    ['a moved field', () => form().shape({ b: form().fields.a }), { a: 'x' }, ['A Bee']],
    ['a lazy made optional', () => registry.bind(yup.lazy(required)).optional(), '', ['A this']],
  ])('%s', async (_, derive, value, expected) => {
    expect((await texts(derive(), value)).sort()).toEqual(expected);
  });
});

test('validateAt and reach keep the paths of the whole', async () => {
  const registry = saying('A', { 'rows.*.sku': 'Row ${position}', 'box.city': 'City' });
  const box = yup.object({ city: required() });
  const schema = registry.bind(yup.object({ rows: yup.array(yup.object({ sku: required() })), box }));
  const value = { rows: [{}, {}], box: {} };
  await expect(schema.validateAt('rows[1].sku', value)).rejects.toThrow('A Row 2');
  expect(() => schema.validateSyncAt('rows.1.sku', value)).toThrow('A Row 2');
  expect(await text(yup.reach(schema, 'box'), {})).toBe('A City');
  expect(await text(yup.reach(schema, 'box.city'), '')).toBe('A City');
  expect(await text(yup.reach(schema, 'rows[0].sku'), '')).toBe('A Row #');
});

test('describe() has labels in the language in use, and is otherwise the same', () => {
  const registry = createLocaleRegistry().setLocale('de', {
    labels: { 'rows.sku': 'Nummer', Name: 'Vorname' },
  });
  const build = (sku, name) =>
    yup.object({
      rows: yup.array(yup.object({ sku })),
      name: required().label(name),
      bare: yup.number().min(1),
    });
  const schema = build(required(), 'Name');
  expect(registry.bind(schema).describe()).toEqual(schema.describe());
  registry.setLanguage('de');
  expect(registry.bind(schema).describe({})).toEqual(
    build(required().label('Nummer'), 'Vorname').describe({}),
  );
});

describe('stack traces', () => {
  const schema = saying('A').bind(yup.object({ a: required(), b: required() }));

  test.each([failSync, failAsync])(
    'the thrown error has one, and inner errors only on request',
    async (fail) => {
      const error = await fail(schema, {});
      expect(error.stack).toMatch(/\n\s+at /);
      expect((await fail(schema, {}, { abortEarly: true })).stack).toMatch(/\n\s+at /);
      expect((await fail(schema, {}, { disableStackTrace: false })).inner[0].stack).toMatch(/\n\s+at /);
      const [inner] = error.inner;
      expect([inner.stack, inner instanceof yup.ValidationError, inner instanceof Error]).toEqual([
        undefined,
        true,
        true,
      ]);
    },
  );

  testIf('disableStackTrace' in yup.string().spec)('disableStackTrace: true leaves none', () => {
    expect(failSync(schema, {}, { abortEarly: true, disableStackTrace: true }).stack).toBeUndefined();
  });
});

test("a test's own faults and errors come through as in yup", async () => {
  const bind = (body) => saying('').bind(yup.string().test('t', body));
  const foreign = new yup.ValidationError('foreign');
  expect(
    await text(
      bind(() => foreign),
      'x',
    ),
  ).toBe('foreign');
  expect(
    await text(
      bind(() => required().validateSync('')),
      'x',
    ),
  ).toBe('this is a required field');
  await expect(bind(() => Promise.reject(new Error('down'))).validate('x')).rejects.toThrow('down');
  expect(() => bind(async () => true).validateSync('x')).toThrow('"t" returned a Promise');
});

describe('parts and second bindings', () => {
  const address = yup.object({ city: required(), name: required() });

  test('a part keeps its registry, with paths relative to itself', async () => {
    const part = saying('part', { city: 'City ${position}' }).bind(address.pick(['city']));
    const whole = saying('whole', { city: 'wrong' }).bind(
      yup.object({ ships: yup.array(part), lazy: yup.lazy(() => part.nullable()), city: required() }),
    );
    const value = { ships: [{ city: 'x' }, {}], lazy: null };
    expect(await byPath(whole, value)).toEqual({ 'ships[1].city': 'part City 2', city: 'whole wrong' });
    await expect(whole.validateAt('ships[1].city', value)).rejects.toThrow('part City 2');
    expect(await byPath(saying('again').bind(whole), value)).toEqual({
      'ships[1].city': 'part City 2',
      city: 'again city',
    });
  });

  test("a part's test may put an error on one of its fields", async () => {
    const schema = address
      .pick([])
      .test('t', (_, { path, createError }) => createError({ path: `${path}.city` }));
    const part = withLocale({ labels: { city: 'City' } }).bind(schema);
    expect(await byPath(yup.object({ ship: part }), { ship: {} })).toEqual({
      'ship.city': 'City is invalid',
    });
  });

  test('a recursive bound schema has its labels at every depth', async () => {
    const tree = saying('A', { name: 'Name', 'child.name': 'Child' }).bind(
      yup.object({ name: required(), child: yup.lazy((value) => (value ? tree : yup.mixed())) }),
    );
    const deep = Array.from({ length: 30 }).reduce((child) => ({ name: 'x', child }), {});
    expect([await text(tree, {}), await text(tree, deep)]).toEqual(['A Name', 'A Child']);
  });

  test('binding again replaces the registry, through a lazy too', async () => {
    for (const schema of [address.pick(['city']), yup.lazy(() => address.pick(['city']))]) {
      expect(await text(saying('B').bind(saying('A', { city: 'City' }).bind(schema)), {})).toBe('B city');
    }
  });

  test("a form rewords the app's parts, each by its own paths", async () => {
    const app = saying('app', { city: 'City', name: 'Company' });
    const form = app
      .scope()
      .setLocale({ mixed: { required: 'form ${path}' }, labels: { 'ship.city': 'Town', name: 'You' } });
    const schema = form.bind(yup.object({ ship: app.bind(address), name: required() }));
    expect(await byPath(schema, { ship: {} })).toEqual({
      'ship.city': 'form Town',
      'ship.name': 'form Company',
      name: 'form You',
    });
  });

  test("binding to the app keeps the form's wording, whole or as a part", async () => {
    const app = createLocaleRegistry();
    const form = app.scope().setLocale('de', { mixed: { required: 'Formular' } });
    const schema = form.bind(yup.string().required('given'), { override: true });
    expect(await text(app.bind(schema, { language: 'de' }), '')).toBe('Formular');
    expect(await text(app.bind(yup.object({ a: schema }), { language: 'de' }), {})).toBe('Formular');
  });

  test('language pins the whole tree, parts included', async () => {
    const speaking = () =>
      createLocaleRegistry()
        .setLocale('de', { mixed: { required: 'de' } })
        .setLocale('fr', { mixed: { required: 'fr' } });
    const schema = yup.object({
      a: speaking().bind(required()),
      b: speaking().bind(required(), { language: 'fr' }),
    });
    expect(await texts(speaking().bind(schema, { language: 'de' }), {})).toEqual(['de', 'de']);
    expect(await texts(speaking().setLanguage('de').bind(schema), {})).toEqual([
      'a is a required field',
      'fr',
    ]);
  });
});

test('concurrent validations each keep their language, whatever the context says', async () => {
  const registry = createLocaleRegistry({
    lookup: (id, _, language) => (id === 'mixed.slow' ? language : undefined),
  });
  const release = [];
  const schema = yup.string().test('slow', () => new Promise((resolve) => release.unshift(resolve)));
  const results = ['de', 'fr', 'pl'].map((language) =>
    outcome(registry.bind(schema, { language }), 'x', { context: { language: 'it' } }),
  );
  await new Promise((resolve) => setTimeout(resolve));
  for (const resolve of release) resolve(false);
  expect(await Promise.all(results)).toEqual([['de'], ['fr'], ['pl']]);
});

test('the same schema and options give the same object, within a bounded cache', () => {
  const { bind } = createLocaleRegistry();
  const schema = required();
  const [following, german] = [bind(schema), bind(schema, { language: 'de', override: ['a', 'b'] })];
  expect(bind(schema, { language: ['DE'], override: ['b', 'a'] })).toBe(german);
  expect(bind(schema, { language: 'de' })).not.toBe(german);
  for (let count = 0; count < 500; count++) bind(schema, { language: `de-x-${count}` });
  expect(bind(schema, { language: 'de', override: ['a', 'b'] })).not.toBe(german);
  expect(bind(schema, {})).toBe(following);
});

test('nothing is written to yup, or to what the caller passed', async () => {
  const freeze = (value) => {
    if (typeof value !== 'object' || !value || Object.isFrozen(value) || value instanceof RegExp)
      return value;
    Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  const surface = () => [
    Object.entries(yup),
    Object.values(yup).map((each) => Object.getOwnPropertyDescriptors(each.prototype ?? {})),
    Object.values(yup.defaultLocale).map(Object.entries),
  ];
  const before = surface();
  const schema = freeze(
    yup.object({
      a: required().when('b', (_, field) => field.min(2)),
      list: yup.array(yup.tuple([required()])),
    }),
  );
  const bound = sequence(withLocale(freeze({ mixed: { required: 'x' } })).bind(schema));
  bound.withMutation((field) => field.label('L').test('t', () => true));
  expect(await texts(bound.concat(yup.object().noUnknown()), { list: [['']] })).toEqual(['x', 'x']);
  expect(await text(schema, {})).toBe('a is a required field');
  expect(surface()).toEqual(before);
});

describe.each([YUP_PACKAGE, 'yup-1.0.2', 'yup-1.4.0'])('a schema from another copy of yup (%s)', (name) => {
  const other = secondCopy((load) => load(name));
  const schema = other.object({
    a: other.string().required(),
    n: other.number(),
    pair: other.tuple([other.string()]),
    own: other.number().typeError('given'),
  });
  const value = { n: 'x', pair: [], own: 'x' };

  test('is worded, with errors of its own class', async () => {
    const bound = withLocale({ mixed: { required: 'missing', notType: 'type' } }).bind(schema);
    expect(await byPath(bound, value)).toEqual({ a: 'missing', n: 'type', pair: 'type', own: 'given' });
    expect(failSync(bound, value, { abortEarly: true })).toBeInstanceOf(other.ValidationError);
    expect(failSync(bound, value).inner[0]).toBeInstanceOf(other.ValidationError);
  });

  test('keeps its texts under an empty registry', async () => {
    expect(await texts(createLocaleRegistry().bind(schema), value)).toEqual(await texts(schema, value));
  });
});

test('two copies of the library work together', async () => {
  const other = secondCopy((load) => load('yup-locale-registry'));
  expect(other.defineTest).not.toBe(defineTest);
  const odd = other.defineTest({ name: 'odd', translations: { de: 'ungerade' }, test: () => false });
  const part = other
    .createLocaleRegistry()
    .setLocale('de', { mixed: { required: 'Teil' } })
    .bind(required());
  const schema = other.sequence(
    yup.object({
      a: yup.string().test(other.parallel(odd())),
      b: yup.string().min(3, other.messageKey('short')),
      part,
    }),
  );
  const error = await failure(withLocale({ mixed: { short: 'short' } }).bind(schema), { a: 'x', b: 'x' });
  expect(other.translate(error, 'de').errors).toEqual(['ungerade', 'short', 'Teil']);
  expect(translate(error, 'de').errors).toEqual(['ungerade', 'short', 'Teil']);
  expect(other.toIssues(error)).toEqual(toIssues(error));
});
