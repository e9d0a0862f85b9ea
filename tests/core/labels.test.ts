import * as yup from 'yup';
import { createLocaleRegistry, defineTest, humanize, messageKey } from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, text, watched, withLocale } from '../support/validate';

const needed = yup.string().required();
const labelling = (labels, options = {}) => withLocale({ labels, mixed: { required: '${path}' } }, options);

describe('** in a path', () => {
  const deep = yup.object({ a: yup.object({ rows: yup.array(yup.object({ city: needed })) }) });
  const value = { a: { rows: [{}] } };
  const matches = (pattern) =>
    wordedAndListed(labelling({ '**': 'no', [pattern]: 'yes' }), deep, value) === 'yes';

  test.each([
    '**.city',
    'a.**',
    'a.**.city',
    '**.a.**.rows.**.city.**',
    '**.rows.city',
    '**.rows[].city',
    '**.**.city',
  ])('%s matches', (pattern) => expect(matches(pattern)).toBe(true));

  test.each(['**.rows', 'rows.**', '**.a.city', '**.city.*', 'a**'])('%s does not match', (pattern) =>
    expect(matches(pattern)).toBe(false),
  );

  test('stands for no segment too, and may be a nested key', () => {
    expect(wordedAndListed(labelling({ '**': { city: 'City' } }), yup.object({ city: needed }), {})).toBe(
      'City',
    );
  });

  test('loses to every pattern without it, and otherwise the most spelt out wins', () => {
    const say = (labels) => wordedAndListed(labelling(labels), deep, value);
    expect(say({ '**.a.rows.*.city': 'deep', '*.*.*.*': 'stars' })).toBe('stars');
    expect(say({ '**.city': 'one', '**.rows.**.city': 'two', '**': 'none' })).toBe('two');
  });

  test("a nearer scope's beats a parent's exact path", () => {
    const form = labelling({ 'a.rows.city': 'app' })
      .scope()
      .setLocale({ labels: { '**.city': 'form' } });
    expect(wordedAndListed(form, deep, value)).toBe('form');
  });

  test('serves fields, inline.fields and values', () => {
    const schema = yup.object({ a: yup.object({ size: yup.string().oneOf(['s']) }) });
    const registry = withLocale({
      fields: { '**.size': { oneOf: 'full ${values}' } },
      inline: { fields: { 'a.**': { oneOf: 'inline ${values}' } } },
      values: { '**.size': { s: 'Small' } },
    });
    expect(
      ['full', 'inline'].map((style) => wordedAndListed(registry, schema, { a: { size: 'x' } }, { style })),
    ).toEqual(['full Small', 'inline Small']);
  });

  test('many of them in one pattern stay cheap on a long path', () => {
    const registry = labelling({ [`${'**.a.'.repeat(14)}b`]: 'found' });
    const ending = (last) => registry.format({ path: `${'a.'.repeat(200)}${last}`, key: 'required' });
    expect([ending('b'), ending('c').slice(-3)]).toEqual(['found', 'a.c']);
  });
});

describe('${parentLabel}', () => {
  const orders = yup.object({
    orders: yup.array(yup.object({ lines: yup.array(yup.object({ sku: needed })).label('Lines') })),
  });
  const value = { orders: [{}, { lines: [{ sku: 'a' }, { sku: 'b' }, {}] }] };
  const sku = { '**.sku': 'SKU of ${parentLabel}' };
  const rows = { 'orders.*': 'order ${position}', 'orders.*.lines.*': '${parentLabel}, line ${position}' };

  test('each level has its own position, and an item skips its array', () => {
    const registry = labelling({ ...sku, ...rows, 'orders.*.lines': 'lines', orders: 'orders' });
    expect(worded(registry, orders, value)).toBe('SKU of order 2, line 3');
    expect(formatted(registry, failSync(orders, value))).toEqual(['SKU of order 2, line 3']);
    expect(registry.rules(orders).map(({ message }) => message)).toEqual(['SKU of order #, line #']);
  });

  test.each([
    [{ orders: 'orders' }, 'SKU of orders'],
    [{ '': 'the form' }, 'SKU of the form'],
    [{ 'orders.lines': 'the lines', orders: 'orders' }, 'SKU of the lines'],
    [{ Lines: 'by its text' }, 'SKU of by its text'],
  ])('is the nearest that has one among %j', (labels, expected) => {
    expect(wordedAndListed(labelling({ ...sku, ...labels }), orders, value)).toBe(expected);
  });

  test("without one the entry is passed over in silence: a .label() or a defaultLabel is not the registry's", () => {
    const { registry, problems } = watched({ packs: [en], defaultLabel: humanize });
    registry.setLocale({
      labels: sku,
      fields: { '**': { required: ({ parentLabel }) => `in ${parentLabel}` } },
      mixed: { required: 'in ${parentLabel}' },
    });
    expect(failSync(registry.bind(orders), value).message).toBe('Sku is required');
    expect(problems).toEqual([]);
  });

  test('a function that spreads its params is not passed over', () => {
    const registry = withLocale({ mixed: { required: (params) => ({ ...params }).path } });
    expect(worded(registry, yup.object({ a: needed }), {})).toBe('a');
  });

  test('a label for every field may name it', () => {
    const schema = yup.object({ a: yup.object({ b: yup.object({ c: needed }) }) });
    expect(wordedAndListed(labelling({ a: 'A', '**': '${parentLabel}>' }), schema, {})).toBe('A>>');
  });

  describe('in a message', () => {
    const box = (field) => yup.object({ box: yup.object({ field }) });
    const labels = { box: 'Box' };
    const own = defineTest({
      name: 'own',
      message: 'in ${parentLabel}',
      skipAbsent: false,
      test: () => false,
    });

    test.each([
      ['a template', withLocale({ labels, mixed: { required: 'in ${parentLabel}' } }), needed],
      [
        'a function',
        withLocale({ labels, mixed: { required: (params) => `in ${params.parentLabel}` } }),
        needed,
      ],
      [
        'compile',
        withLocale({ labels, mixed: { required: 'in <parentLabel>' } }, { compile: angled }),
        needed,
      ],
      [
        'lookup',
        createLocaleRegistry({
          lookup: lookupIn({ 'labels.box': 'Box', 'mixed.required': 'in <parentLabel>' }).lookup,
        }),
        needed,
      ],
      ['a given text', withLocale({ labels }), yup.string().required('in ${parentLabel}')],
      ["a test's own text", withLocale({ labels }), yup.string().test(own())],
    ])('%s', (_, registry, field) => {
      expect(wordedAndListed(registry, box(field), {})).toBe('in Box');
    });

    test('a schema that is not bound has none', async () => {
      expect(await text(box(yup.string().test(own())), {})).toBe('box.field is invalid');
    });
  });

  test("a shared part finds the form's label around it", () => {
    const app = labelling({ city: 'City of ${parentLabel}' });
    const address = app.bind(yup.object({ city: needed }));
    const form = app.scope().setLocale({ labels: { bill: 'billing', ship: 'shipping' } });
    expect(wordedAndListed(form, yup.object({ bill: address, ship: address }), {})).toBe(
      'City of billing | City of shipping',
    );
  });

  test('the field that a ref points to has its own', () => {
    const schema = yup.object({
      from: yup.object({ day: yup.number() }).label('From'),
      day: yup.number().min(yup.ref('from.day')),
    });
    const say = (labels) =>
      wordedAndListed(
        withLocale({ labels: { ...labels, '*.day': '${parentLabel} day' }, number: { min: '${other}' } }),
        schema,
        { from: { day: 2 }, day: 1 },
      );
    expect([say({ from: 'First' }), say({ From: 'First' })]).toEqual(['First day', 'First day']);
  });
});

describe('labels for choices', () => {
  const listing = (values, options = {}) =>
    withLocale({ values, mixed: { oneOf: '${values}', notOneOf: '${values}' } }, options);
  const pick = (choices) => yup.object({ size: yup.mixed().oneOf(choices) });
  const wrong = { size: 'x' };

  test.each([
    ['texts', ['s', 'm'], { s: 'A' }, 'A or m'],
    ['numbers', [0, 1.5, 20000], { 0: 'A', 1.5: 'B', 20000: 'C' }, 'A, B, or C'],
    ['booleans', [true, false], { true: 'A', false: 'B' }, 'A or B'],
    [
      'dots and brackets',
      ['a', 'a.b', '.net', 'c[0]'],
      { a: 'A', 'a.b': 'B', '.net': 'C', 'c[0]': 'D' },
      'A, B, C, or D',
    ],
    [
      'the words of a plural',
      ['plural', 'one', 'other'],
      { plural: 'A', one: 'B', other: 'C' },
      'A, B, or C',
    ],
    ['the words of a choice', ['select', 'other'], { select: 'A', other: 'B' }, 'A or B'],
    ['names that every object has', ['constructor', 'toString'], { toString: 'B' }, 'constructor or B'],
    ['a star, which is no pattern here', ['*', 's'], { '*': 'A' }, 'A or s'],
    ['functions and blanks', ['s', 'm'], { s: (_, { language }) => language, m: '' }, 'en or m'],
  ])('%s', (_, choices, size, expected) => {
    const registry = listing({ size });
    expect(wordedAndListed(registry, pick(choices), wrong)).toBe(expected);
    expect(formatted(registry, failSync(pick(choices), wrong))).toEqual([expected]);
  });

  test('serve notOneOf, items, the root, and a field by its .label()', () => {
    const size = yup.string().notOneOf(['s']);
    const registry = listing({
      'tags.*': { s: 'Item' },
      '': { s: 'Root' },
      Size: { s: 'Text' },
      'flat.s': 'Flat',
    });
    const schema = yup.object({ tags: yup.array(size), named: size.label('Size'), flat: size });
    expect(
      wordedAndListed(registry, schema, { tags: ['s'], named: 's', flat: 's' })
        .split(' | ')
        .sort(),
    ).toEqual(['Flat', 'Item', 'Text']);
    expect(wordedAndListed(registry, size, 's')).toBe('Root');
  });

  test('each is found on its own: the scope, its parent, then the fallback language', () => {
    const form = listing({})
      .setLocale('en', { values: { size: { s: 'small', m: 'medium', l: 'large' } } })
      .setLocale('de', { values: { size: { s: 'klein', m: 'mittel' } } })
      .scope()
      .setLocale('de', { values: { '*': { s: 'winzig' } } });
    expect(wordedAndListed(form, pick(['s', 'm', 'l']), wrong, { language: 'de' })).toBe(
      'winzig, mittel oder large',
    );
  });

  test('reach compile and lookup, which is asked only for a list that is printed', () => {
    const compiled = withLocale(
      { values: { size: { s: 'Small' } }, mixed: { oneOf: '<values>' } },
      { compile: angled },
    );
    expect(wordedAndListed(compiled, pick(['s', 'm']), wrong)).toBe('Small or m');

    const { lookup, asked } = lookupIn({
      'values.size.s': 'Small',
      'mixed.oneOf': '<values>',
      'mixed.oneOfMany': 'many',
    });
    const registry = createLocaleRegistry({ lookup });
    expect(wordedAndListed(registry, pick([...'abcdefghijs']), wrong)).toBe('many');
    expect(asked.filter((id) => id.startsWith('values.'))).toEqual([]);
    expect(wordedAndListed(registry, pick(['s', 'm']), wrong)).toBe('Small or m');
  });

  test("leave ${value} and yup's params alone", () => {
    const registry = withLocale({ values: { '': { s: 'Small' } }, mixed: { notOneOf: '${value}' } });
    const [error] = failSync(registry.bind(yup.string().notOneOf(['s'])), 's').inner;
    expect([error.message, error.params.values]).toEqual(['s', 's']);
  });
});

describe('$any', () => {
  const age = (field) => yup.object({ age: field });
  const adult = age(yup.number().min(18));
  const app = () => createLocaleRegistry({ packs: [en] }).setLocale({ fields: { age: { $any: 'any' } } });

  test('serves every rule of its field and no other, ahead of scopes and packs', () => {
    const form = app()
      .scope()
      .setLocale({ mixed: { min: 'scope', default: 'scope' } });
    const schema = yup.object({
      age: yup
        .number()
        .min(18)
        .integer()
        .test(() => false),
      size: yup.number().min(18),
    });
    expect(wordedAndListed(form, schema, { age: 1.5, size: 1 })).toBe('any | any | any | scope');
    expect(worded(form, adult, { age: 'x' })).toBe('any');
    expect(formatted(form, failSync(adult, { age: 1 }))).toEqual(['any']);
  });

  test.each([
    ['the rule', adult, 1, { age: { min: 'own' } }],
    ['the rule, under a pattern', adult, 1, { '**': { min: 'own' } }],
    ['a narrower key', age(yup.number().oneOf([])), 1, { age: { oneOfMany: 'own' } }],
    [
      'the second of two keys',
      age(yup.string().matches(/\d/, { name: 'digit' })),
      'a',
      { age: { matches: 'own' } },
    ],
  ])("loses to the field's entry for %s, even a parent's", (_, schema, value, fields) => {
    const form = withLocale({ fields })
      .scope()
      .setLocale({ fields: { age: { $any: 'any' } } });
    expect(wordedAndListed(form, schema, { age: value })).toBe('own');
  });

  test("beats a scope's entry for the first of two keys", () => {
    const registry = app().setLocale({ mixed: { digit: 'scope' } });
    expect(wordedAndListed(registry, age(yup.string().matches(/\d/, { name: 'digit' })), { age: 'a' })).toBe(
      'any',
    );
  });

  test('comes after a given message, and after a messageKey that has a text', () => {
    const registry = app().setLocale({ mixed: { young: 'keyed' }, messages: { tooYoung: 'catalogued' } });
    const say = (message, options = {}) =>
      wordedAndListed(registry, age(yup.number().min(18, message)), { age: 1 }, options);
    expect([
      say('given'),
      say('given', { override: true }),
      say(messageKey('young')),
      say(messageKey('tooYoung')),
      say(messageKey('absent')),
    ]).toEqual(['given', 'any', 'keyed', 'catalogued', 'any']);
  });

  test("beats a test's translations, but in the fallback language not a pack in the one in use", () => {
    const odd = defineTest({ name: 'odd', translations: { en: 'own' }, test: () => false });
    expect(wordedAndListed(app(), age(yup.number().test(odd())), { age: 1 })).toBe('any');
    const registry = createLocaleRegistry({ packs: [{ language: 'de', locale: { number: { min: 'de' } } }] });
    registry.setLocale('en', { fields: { age: { $any: 'any' } } });
    expect(wordedAndListed(registry, adult, { age: 1 }, { language: 'de' })).toBe('de');
  });

  test('has an inline form, a lookup id, and the key of the rule', () => {
    const inline = app().setLocale({ inline: { fields: { age: { $any: (_, { key }) => key } } } });
    expect(wordedAndListed(inline, adult, { age: 1 }, { style: 'inline' })).toBe('min');
    const { lookup } = lookupIn({ 'fields.age.$any': 'any <min>', 'number.min': 'scope' });
    expect(wordedAndListed(createLocaleRegistry({ lookup }), adult, { age: 1 })).toBe('any 18');
  });
});

describe('a field that is bound at a path', () => {
  const at = (registry, path, schema = needed, value?) => wordedAndListed(registry, schema, value, { path });

  test("is worded as if it stood there, and keeps yup's path", () => {
    const registry = labelling({
      user: 'User',
      'user.mail': '${parentLabel} mail',
      'rows.*.sku': 'SKU ${position}',
    });
    expect([at(registry, 'user.mail'), at(registry, 'rows[2].sku'), at(registry, 'rows.2.sku')]).toEqual([
      'User mail',
      'SKU 3',
      'SKU 3',
    ]);
    const pathsOf = (schema) =>
      failSync(schema, undefined).inner.map(({ path, params }) => [path, params.path]);
    expect(pathsOf(registry.bind(needed, { path: 'user.mail' }))).toEqual(pathsOf(needed));
  });

  test('is no root: it has its path for a label, or a default one', () => {
    const tree = {
      common: { root: 'root' },
      mixed: { required: '${path}' },
      inline: { mixed: { required: 'inline' } },
    };
    expect(
      [undefined, humanize, false].map((defaultLabel) =>
        at(withLocale(tree, { defaultLabel }), 'a.zip_code'),
      ),
    ).toEqual(['a.zip_code', 'Zip code', 'inline']);
    expect(at(createLocaleRegistry(), 'mail')).toBe('mail is a required field');
    expect(at(withLocale(tree), '')).toBe('root');
  });

  test('finds its entries, choices, formats and lookup ids', () => {
    const registry = withLocale(
      { fields: { 'cart.rate': { oneOf: '${values}' } }, values: { 'cart.rate': { 0: 'none' } } },
      { formats: { fields: { 'cart.rate': { number: { style: 'percent' } } } } },
    );
    expect(at(registry, 'cart.rate', yup.number().oneOf([0, 0.5]), 1)).toBe('none or 50%');
    expect(
      at(createLocaleRegistry({ lookup: lookupIn({ 'fields.rows.*.required': 'row' }).lookup }), 'rows[1]'),
    ).toBe('row');
  });

  test('puts the fields inside it, and those that its refs point to, in their places', () => {
    const registry = labelling({ 'user.tags.*': 'Tag ${position}', 'user.pw': 'Password' });
    registry.setLocale({ mixed: { oneOfField: '${other}' } });
    const user = yup.object({ tags: yup.array(needed) });
    expect(worded(registry, user, { tags: ['a', ''] }, { path: 'user' })).toBe('Tag 2');
    const pathIn = (schema) => failSync(schema, { tags: [''] }).inner[0].path;
    expect(pathIn(registry.bind(user, { path: 'user' }))).toBe(pathIn(user));
    expect(at(registry, 'user.again', yup.string().oneOf([yup.ref('pw')]), 'x')).toBe('Password');
  });

  test('keeps the path in what is derived from it, and takes another when bound again', () => {
    const registry = labelling({ a: 'A', b: 'B' });
    const bound = registry.bind(yup.string(), { path: 'a' });
    const say = (schema) => failSync(schema.required(), undefined).message;
    expect(
      [bound, registry.bind(bound, { language: 'de' }), registry.bind(bound, { path: 'b' })].map(say),
    ).toEqual(['A', 'A', 'B']);
    expect(registry.bind(needed, { path: 'a' })).toBe(registry.bind(needed, { path: 'a' }));
    expect(() => registry.bind(needed, { path: ['a'] })).toThrow('path must be a string');
  });

  test('serves a lazy schema and describe()', () => {
    const registry = labelling({ a: 'A' });
    expect(
      at(
        registry,
        'a',
        yup.lazy(() => needed),
      ),
    ).toBe('A');
    expect(registry.bind(needed, { path: 'a' }).describe().label).toBe('A');
  });
});
