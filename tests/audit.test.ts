import * as yup from 'yup';
import { createLocaleRegistry, debounce, defineTest, messageKey, parallel } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { fr, pl } from 'yup-locale-registry/locales';

const found = (registry, schema, languages = ['pl']) =>
  audit(registry, [schema], { languages }).map(({ kind, id }) => `${kind} ${id}`);
const polish = (tree = {}) => createLocaleRegistry({ packs: [pl] }).setLocale('pl', tree);
const login = yup.object({ password: yup.string().required().min(8) });
const labels = { password: 'Hasło' };

test('a complete catalogue audits clean, and no test runs', () => {
  let runs = 0;
  const free = defineTest({
    name: 'free',
    message: '${path} is taken',
    translations: { fr: 'pris : ${hint}', pl: 'zajęte' },
    test: (_value, _params, context) =>
      ++runs && context.createError({ type: 'offline', params: { hint: 1 } }),
  });
  const tree = yup.object({ name: yup.string().required(), children: yup.array(yup.lazy(() => tree)) });
  const schema = yup.object({
    kind: yup.string().oneOf(['person', 'company']).label('Kind'),
    vat: yup.string().when('kind', {
      is: 'company',
      then: (field) => field.required(),
      otherwise: (field) => field.strip(),
    }),
    user: yup
      .string()
      .min(2, messageKey('short', { n: 1 }))
      .email('given')
      .test(debounce(parallel(free()), 1)),
    rows: yup.array(yup.object({ count: yup.number() })),
    tree,
  });
  const registry = createLocaleRegistry({ packs: [fr, pl] });
  for (const language of ['en', 'fr', 'pl']) {
    registry.setLocale(language, {
      labels: {
        Kind: 'K',
        vat: 'V',
        user: 'U',
        'rows.count': 'R ${position}',
        'rows[0].count': 'R',
        'tree.name': 'N',
        'tree.children.*.name': 'C',
      },
      fields: { vat: { required: 'V!' }, 'rows.*.count': { notType: '${type}' } },
      mixed: { short: '${n} ${min}', offline: 'offline' },
      date: { min: '${min}' },
    });
  }
  expect(audit(registry, [schema], { languages: ['en', 'fr', 'pl'] })).toEqual([]);
  expect(runs).toBe(0);
});

test('missing messages and labels say what to add', () => {
  const schema = login.shape({
    age: yup.number().label('Age'),
    slug: yup
      .string()
      .label('Slug')
      .test('slug', () => true),
  });
  const problems = audit(createLocaleRegistry(), [schema], { languages: ['pl'] });
  expect(problems.map(({ id }) => id).sort()).toEqual([
    'labels.age',
    'labels.password',
    'labels.slug',
    'mixed.required',
    'number.notType',
    'string.min',
    'string.slug',
  ]);
  expect(problems[0]).toEqual({
    kind: 'missing-label',
    id: 'labels.password',
    language: 'pl',
    message: expect.stringContaining("setLocale('pl'"),
  });
  expect(found(createLocaleRegistry(), schema, ['en'])).toEqual([
    'missing-label labels.password',
    'missing-message string.slug',
  ]);
});

test('among several languages an untagged template counts as missing, and a function does not', () => {
  const registry = createLocaleRegistry({ packs: [fr, pl] }).setLocale({
    labels,
    string: { min: 'x' },
    mixed: { required: () => 'x' },
  });
  expect(found(registry, login)).toEqual([]);
  expect(found(registry, login, ['fr', 'pl'])).toEqual(
    Array(2).fill(['missing-label labels.password', 'missing-message string.min']).flat(),
  );
});

test('a given message needs no entry, unless the schema is bound with override', () => {
  const registry = createLocaleRegistry();
  const schema = yup.string().min(1, 'given');
  expect([found(registry, schema), found(registry, registry.bind(schema, { override: true }))]).toEqual([
    [],
    ['missing-message string.min'],
  ]);
});

test("an unusable text in a test's definition is found", () => {
  const odd = defineTest({ name: 'odd', translations: { pl: 'x', polish: 'x' }, test: () => true });
  expect(found(polish(), yup.string().test(odd()))).toEqual(['message-threw odd.translations.polish']);
});

test('lookup and compile are asked', () => {
  const registry = createLocaleRegistry({
    lookup: (id) => (id === 'labels.password' ? 'H' : id),
    compile: JSON.parse,
    packs: [pl],
  });
  expect(found(registry.setLocale('pl', { string: { min: '{min}' } }), login)).toEqual([
    'message-threw string.min',
  ]);
});

test.each([
  [{ string: { min: '${mni}' } }, 'string.min', '"min"'],
  [{ string: { min: '{min}' } }, 'string.min', 'write ${min}'],
  [{ string: { min: '{{ min }}' } }, 'string.min', 'write ${min}'],
  [{ string: { min: { select: 'min', 1: '${max}', other: 'x' } } }, 'string.min', '"max"'],
  [{ number: { lessThan: '${max}' } }, 'number.lessThan', '"max"'],
  [{ labels: { password: '${position}' } }, 'labels.password', '"position"'],
  [{ fields: { password: { required: '${min}' } } }, 'fields.password.required', '"min"'],
  [{ common: { summary: '${n}' } }, 'common.summary', '"n"'],
])('unknown-placeholder in %j', (tree, id, advice) => {
  const problems = audit(polish({ labels }).setLocale('pl', tree), [login], { languages: ['pl'] });
  expect(problems).toEqual([
    { kind: 'unknown-placeholder', id, language: 'pl', message: expect.stringContaining(advice) },
  ]);
});

test('missing-plural-form names the forms that whole numbers need', () => {
  const plural = (forms) => ({ labels, string: { min: { plural: 'min', other: 'x', ...forms } } });
  expect(audit(polish(plural({ '=1': 'x' })), [login], { languages: ['pl'] })).toMatchObject([
    {
      kind: 'missing-plural-form',
      id: 'string.min',
      message: 'Add to string.min the plural forms "many" (as for 0), "few" (as for 2).',
    },
  ]);
  expect(
    found(createLocaleRegistry({ packs: [fr] }).setLocale('fr', plural({ one: 'x' })), login, ['fr']),
  ).toEqual([]);
});

test.each([
  [{ strnig: { min: 'x' } }, 'strnig.min', 'string'],
  [{ string: { emial: 'x' } }, 'string.emial', 'email'],
  [{ labels: { pasword: 'x' } }, 'labels.pasword', 'password'],
  [{ 'fields.pasword.min': 'x' }, 'fields.pasword.min', 'password'],
  [{ fields: { password: { requierd: 'x' } } }, 'fields.password.requierd', 'required'],
  [{ common: { sumary: 'x' } }, 'common.sumary', 'summary'],
])('unused-entry in %j, with the nearest name', (tree, id, name) => {
  const registry = polish({ labels }).setLocale('pl', tree);
  const expected = [
    { kind: 'unused-entry', id, language: 'pl', message: expect.stringContaining(`did you mean "${name}"`) },
  ];
  expect(audit(registry, [login], { languages: ['pl'] })).toEqual(expected);
  expect(audit(registry.scope(), [login], { languages: ['pl'] })).toEqual(expected);
});

test("a parent's entries for other forms are not a scope's problem", () => {
  const app = polish({ labels: { ...labels, street: 'Ulica' } });
  expect([found(app, login), found(app.scope(), login)]).toEqual([['unused-entry labels.street'], []]);
});

describe('branches', () => {
  const missing = (field) =>
    found(createLocaleRegistry().setLocale('pl', { labels: { a: 'A' } }), yup.object({ a: field }));
  const [email, url] = [() => yup.string().email(), () => yup.string().url()];

  test.each([
    ['a value', yup.string().when('b', { is: 'anything', then: email, otherwise: url })],
    ['a predicate', yup.string().when(['b', 'c'], { is: (b, c) => b && !c, then: email, otherwise: url })],
    ['a builder', yup.string().when('b', ([b]) => (b > 5 ? email() : url()))],
    [
      'a when inside a when',
      yup
        .string()
        .when('b', { is: 1, then: (field) => field.when('c', { is: 2, then: email, otherwise: url }) }),
    ],
    ['a lazy', yup.lazy((value) => (typeof value === 'string' ? email() : url()))],
  ])('both are seen behind %s', (_, field) => {
    expect(missing(field).sort()).toEqual(['missing-message string.email', 'missing-message string.url']);
  });

  test('branches that differ only in how they cast are two', () => {
    expect(
      missing(
        yup
          .mixed()
          .when('b', { is: 1, then: (field) => field.default('x') })
          .when('c', { is: 1, then: (field) => field.transform(String) }),
      ),
    ).toEqual([]);
  });

  test('a lazy with a field for each key of its value has the path *', () => {
    const record = yup.lazy((value) =>
      yup.object(Object.fromEntries(Object.keys(value).map((key) => [key, email()]))),
    );
    expect(missing(record)).toEqual(['missing-label labels.a.*', 'missing-message string.email']);
  });

  test("a sibling's oneOf opens a predicate; otherwise it says where it could not look", () => {
    const a = yup.string().when('b', { is: (b) => b === 'rare', then: email });
    expect(found(polish({ labels: { b: 'B' } }), yup.object({ a, b: yup.string().oneOf(['rare']) }))).toEqual(
      ['missing-label labels.a'],
    );
    expect(
      audit(polish({ fields: { a: { email: 'x' } } }), [yup.object({ a })], { languages: ['pl'] }),
    ).toEqual([
      {
        kind: 'unchecked-branch',
        id: 'a',
        language: '*',
        message: expect.stringContaining("when('b') at a"),
      },
    ]);
  });
});

test('refuses bad arguments', () => {
  expect(() => audit({}, [])).toThrow('a registry');
  expect(() => audit(polish(), login)).toThrow('a list of schemas');
  expect(() => audit(polish(), [{}])).toThrow('yup 1.x schema');
  expect(() => audit(polish(), [], { languages: 'pl' })).toThrow('languages must be a list');
  expect(() => audit(polish(), [], { languages: ['polish'] })).toThrow('"polish" is not a language tag');
});
