import * as yup from 'yup';
import { createLocaleRegistry, defineTest } from 'yup-locale-registry';
import { byPath, text, texts, withLocale } from '../support/validate';

describe('a message', () => {
  const min = (message, limit = 3, options = {}) =>
    texts(withLocale({ string: { min: message } }, options).bind(yup.string().min(limit)), '');

  test('may be a plural, where an exact form wins', async () => {
    const plural = { plural: 'min', '=2': 'pair', one: 'one', few: 'few', other: 'other' };
    const said = await Promise.all([1, 2, 3, 5, 22].map((limit) => min(plural, limit, { language: 'pl' })));
    expect(said.flat()).toEqual(['one', 'pair', 'few', 'other', 'few']);
  });

  test('may be a choice, which may hold a plural', async () => {
    const registry = withLocale({ boolean: { isValue: { select: 'value', true: 'tick', other: 'untick' } } });
    expect(await text(registry.bind(yup.boolean().isTrue()), false)).toBe('tick');
    expect(await text(registry.bind(yup.boolean().isFalse()), true)).toBe('untick');
    expect(await min({ select: 'min', 1: 'no', other: { plural: 'min', other: '${min}!' } })).toEqual(['3!']);
  });

  test.each(['select', 'constructor', '__proto__'])('a choice on the text %s takes other', async (value) => {
    const registry = withLocale({ string: { email: { select: 'value', other: 'other' } } });
    expect(await text(registry.bind(yup.string().email()), value)).toBe('other');
  });

  test("may be a function, which gets yup's params and more", async () => {
    const message = jest.fn(() => 'said');
    const registry = withLocale({ string: { min: message }, labels: { a: 'A' } }, { language: 'de' });
    await text(registry.bind(yup.object({ a: yup.string().min(3) })), { a: 1 }, { context: { id: 7 } });
    expect(message).toHaveBeenLastCalledWith(
      expect.objectContaining({
        path: 'A',
        label: 'A',
        originalPath: 'a',
        min: 3,
        value: '1',
        originalValue: 1,
      }),
      {
        language: 'de',
        key: 'min',
        schemaType: 'string',
        style: 'full',
        context: { id: 7 },
        parent: { a: '1' },
      },
    );
  });

  test('a function may return anything, and undefined to look further', async () => {
    const element = { key: 'min', values: {} };
    expect((await min(() => element))[0]).toBe(element);
    expect(await min(() => ['a', 'b'])).toEqual(['a', 'b']);
    expect(await min(() => undefined)).toEqual(['this must be at least 3 characters']);
  });

  test('any other object is handed on untouched', async () => {
    const element = { id: '${min}', nested: { n: 1 } };
    expect((await min(element))[0]).toBe(element);
  });
});

describe('a path', () => {
  const required = () => yup.string().required('${path}');
  const schema = yup.object({
    rows: yup.array(yup.object({ sku: required() })),
    tags: yup.array(required()),
    grid: yup.array(yup.array(required())),
    box: yup.object({ 'a.b': required() }),
  });
  const labelled = async (labels, value) => {
    const said = await texts(withLocale({ labels }).bind(schema), { box: { 'a.b': 'x' }, ...value });
    return said.map((label) => (/^[A-Z]$/.test(label) ? label : '-')).join('');
  };
  const rows = { rows: [{}, {}] };

  test.each(['rows.*.sku', 'rows[].sku', 'rows[*].sku', 'rows.sku', '*.*.sku', 'rows.*.*'])(
    '%s matches every row',
    async (path) => {
      expect(await labelled({ [path]: 'A' }, rows)).toBe('AA');
    },
  );

  test.each(['rows[1].sku', 'rows.1.sku'])('%s matches one row, and wins', async (path) => {
    expect(await labelled({ [path]: 'B' }, rows)).toBe('-B');
    expect(await labelled({ [path]: 'B', 'rows.*.sku': 'A', rows: { sku: 'A' } }, rows)).toBe('AB');
  });

  test('a named key wins over *', async () => {
    expect(await labelled({ 'rows.*.*': 'A', rows: { sku: 'B' } }, rows)).toBe('BB');
  });

  test('an array is not its items, nor a row its fields', async () => {
    expect(await labelled({ tags: 'A' }, { tags: [''] })).toBe('-');
    expect(await labelled({ 'tags.*': 'A' }, { tags: [''] })).toBe('A');
    expect(await labelled({ 'rows.*': 'A', sku: 'A' }, rows)).toBe('--');
    expect(await labelled({ 'grid.*': 'A' }, { grid: [['']] })).toBe('-');
    expect(await labelled({ 'grid[][]': 'A' }, { grid: [['']] })).toBe('A');
  });

  test('a key with a dot is quoted', async () => {
    expect(await labelled({ 'box["a.b"]': 'A' }, { box: {} })).toBe('A');
    expect(await labelled({ box: { '["a.b"]': 'A' } }, { box: {} })).toBe('A');
    expect(await labelled({ 'box.a.b': 'A' }, { box: {} })).toBe('-');
  });

  test('a field has messages of its own beside those of its children', async () => {
    const registry = withLocale({
      fields: { rows: { min: 'few', sku: { required: { select: 'position', 1: 'first', other: 'x' } } } },
    });
    const table = yup.object({ rows: yup.array(yup.object({ sku: yup.string().required() })).min(2) });
    expect(await byPath(registry.bind(table), { rows: [{}] })).toEqual({
      rows: 'few',
      'rows[0].sku': 'first',
    });
  });

  test("the root's path is ''", async () => {
    const registry = withLocale({ labels: { '': 'Form' }, fields: { '': { min: '${path}!' } } });
    expect(await text(registry.bind(yup.string().min(3)), 'x')).toBe('Form!');
  });
});

describe('a tree as people save it', () => {
  const schema = yup.object({ email: yup.string().required(), name: yup.string().min(1) });
  const min = { plural: 'min', one: 'one ${min}', other: 'other' };
  const clean = { string: { min }, fields: { email: { required: '${path}!' } }, labels: { email: 'Mail' } };

  test.each([
    ['clean', clean],
    ['with dotted keys', { 'string.min': min, 'fields.email.required': '${path}!', 'labels.email': 'Mail' }],
    ['with dotted keys lower down', { ...clean, fields: { 'email.required': '${path}!' } }],
    [
      'flattened through a plural',
      {
        ...clean,
        string: null,
        'string.min.one': min.one,
        'string.min.plural': 'min',
        'string.min.other': 'other',
      },
    ],
    ['as a module', { __esModule: true, default: clean }],
    ['as a CommonJS module, imported', { default: { default: clean } }],
    ['with spaces in placeholders', { ...clean, string: { min: { ...min, one: 'one ${ min }' } } }],
    [
      'with entries not yet translated',
      {
        ...clean,
        number: null,
        mixed: { required: '', min: null },
        'fields.name.min': { plural: 'min', one: '', other: '' },
      },
    ],
  ])('%s', async (_, tree) => {
    expect(await byPath(withLocale(tree).bind(schema), { name: '' })).toEqual({
      email: 'Mail!',
      name: 'one 1',
    });
  });

  test('later calls merge, and an empty entry erases nothing', async () => {
    const registry = withLocale(clean).setLocale({ labels: { email: '' }, string: { min: 'new' } });
    expect(await byPath(registry.bind(schema), { name: '' })).toEqual({ email: 'Mail!', name: 'new' });
  });

  test('is copied: changing it later changes nothing', async () => {
    const tree = { string: { min: { ...min } } };
    const registry = withLocale(tree);
    tree.string.min.one = 'changed';
    expect(await text(registry.bind(yup.string().min(1)), '')).toBe('one 1');
  });

  test("a test's name may hold dots", async () => {
    const custom = yup.object({ a: yup.string().test('auth.taken', () => false) });
    for (const tree of [
      { string: { 'auth.taken': 'x' } },
      { 'string.auth.taken': 'x' },
      { fields: { a: { 'auth.taken': 'x' } } },
    ]) {
      expect(await text(withLocale(tree).bind(custom), {})).toBe('x');
    }
  });
});

describe('a bad tree', () => {
  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner }), 'x');
  const cycle = (key) => {
    const tree = { [key]: {} };
    tree[key].again = tree[key];
    return tree;
  };

  test.each([
    [{ number: { max: 5 } }, TypeError, 'number.max'],
    [{ 'number.max': true }, TypeError, 'number.max'],
    [{ labels: { a: ['x'] } }, TypeError, 'labels.a'],
    [{ fields: { a: { min: { plural: 'min', one: 'x' } } } }, TypeError, 'fields.a.min'],
    [{ string: { min: { select: 'min', 1: 'x', other: '' } } }, TypeError, 'string.min'],
    [{ string: { min: { plural: 'min', one: 1, other: 'x' } } }, TypeError, 'string.min.one'],
    [{ string: 'text' }, TypeError, 'string'],
    [{ string: new Map() }, TypeError, 'string'],
    [{ string: { min: 'x'.repeat(10_001) } }, RangeError, 'string.min'],
    [{ labels: nested(32) }, RangeError, '32 levels'],
    [{ [`labels${'.a'.repeat(32)}`]: 'x' }, RangeError, '32 levels'],
    [cycle('labels'), RangeError, '32 levels'],
    [cycle('string'), RangeError, '32 levels'],
  ])('is refused whole, with the entry named (%#)', async (tree, kind, id) => {
    const registry = withLocale({ mixed: { required: 'old' } });
    const listener = jest.fn();
    registry.subscribe(listener);
    const locale = { mixed: { required: 'new' }, ...tree };
    for (const apply of [
      () => registry.setLocale('en', locale),
      () => registry.addPack({ language: 'en', locale }),
    ]) {
      expect(apply).toThrow(kind);
      expect(apply).toThrow(id);
    }
    expect(await text(registry.bind(yup.string().required()), '')).toBe('old');
    expect(listener).not.toHaveBeenCalled();
  });

  test.each([[undefined], [null], [[]], [5], [Promise.resolve({})]])('%p is no tree', (tree) => {
    expect(() => createLocaleRegistry().setLocale('en', tree)).toThrow(/^A locale must be/);
  });

  test('the limits themselves are allowed', async () => {
    const registry = withLocale({ labels: nested(31), string: { min: 'x'.repeat(10_000) } });
    expect(await text(registry.bind(yup.string().min(1)), '')).toHaveLength(10_000);
  });
});

test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary name', async (name) => {
  const at = (path) =>
    defineTest({ name, test: (_value, _params, context) => context.createError({ path }) });
  const schema = yup.object().test(at(name)({ [name]: 'param' }));
  expect(await text(withLocale({}).bind(schema), {})).toBe(`${name} is invalid`);
  const registry = withLocale({
    labels: { [name]: 'Label' },
    mixed: { [name]: `\${path} \${${name}}` },
    [name]: { min: 'x' },
  });
  expect(await text(registry.bind(schema), {})).toBe('Label param');
  registry.setLocale({ fields: { [name]: { [name]: (params) => `field ${params[name]}` } } });
  expect(await text(registry.bind(schema), {})).toBe('field param');
  expect({}.min).toBeUndefined();
});
