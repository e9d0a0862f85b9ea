import * as yup from 'yup';
import { createLocaleRegistry, defineTest, humanize, messageKey } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { de, en, pl } from 'yup-locale-registry/locales';

const found = (registry, schema, languages = ['de']) =>
  audit(registry, [schema], { languages }).map(({ kind, id }) => `${kind} ${id}`);

const step = defineTest({
  name: 'step',
  message: '${path}: ${n}',
  translations: { de: '${path}: ${n}', pl: '${path}: ${n}' },
  inline: { message: '${n} ${other}', translations: { de: '${n} ${other}' } },
  test: () => true,
});
const order = yup.object({
  password: yup.string().required('signUp.needPassword'),
  again: yup.string().oneOf([yup.ref('password'), null]),
  terms: yup.boolean().oneOf([true]),
  size: yup.string().oneOf(['small', 'large', '']).label('Size'),
  country: yup.string().oneOf([...'abcdefghijk']),
  user: yup.string().notOneOf(['', 'admin']).min(2, messageKey('signUp.short')),
  start: yup.date(),
  end: yup.date().min(yup.ref('start')),
  price: yup.number().test(step({ n: 5, from: yup.ref('start') })),
  rows: yup.array(yup.object({ city: yup.string().required() })),
});
const right = {
  labels: {
    ...Object.fromEntries(Object.keys(order.fields).map((name) => [name, name])),
    'rows.*': 'Row ${position}',
    '**.city': 'City in ${parentLabel}',
  },
  values: { size: { small: 'S' }, Size: { large: 'L' }, '**.country': { a: 'A' }, terms: { true: 'Yes' } },
  mixed: {
    oneOfField: '${other}',
    notOneOfField: '${other}',
    limitMissing: '${other}',
    oneOfMany: '${values}',
  },
  array: { min: '${min} for ${other}' },
  fields: {
    again: { oneOfField: '${other}' },
    terms: { isValue: '${value}' },
    country: { oneOfMany: 'x' },
    user: { notOneOfMany: 'x' },
    end: { limitMissing: '${other}', min: '${min} ${other}' },
    '**.city': { $any: '${parentLabel} ${position}' },
  },
  inline: { string: { min: '${min}' }, mixed: { step: '${n}' }, fields: { price: { $any: 'x' } } },
  messages: { signUp: { needPassword: 'x', short: '${min}' }, home: { title: '{{name}}', days: [1] } },
};
const formats = {
  fields: { price: { number: { style: 'percent' } }, '**.end': { date: { dateStyle: 'long' } } },
};
const german = (tree = {}, options = {}) =>
  createLocaleRegistry({ packs: [de], formats, ...options })
    .setLocale('de', right)
    .setLocale('de', tree);

test.each([[{}], [{ style: 'inline' }], [{ defaultLabel: false }], [{ defaultLabel: humanize }]])(
  'a right catalogue audits clean under %p',
  (options) => {
    const registry = createLocaleRegistry({ packs: [de, en, pl], formats, ...options });
    const languages = ['de', 'en', 'pl'];
    for (const language of languages) registry.setLocale(language, right);
    expect(audit(registry, [order], { languages })).toEqual([]);
    expect(audit(registry.scope(), [yup.object({ start: yup.date() })], { languages })).toEqual([]);
  },
);

test.each([
  ['inline.strnig.min', 'string'],
  ['inline.string.emial', 'email'],
  ['inline.feilds.size.oneOf', 'fields'],
  ['inline.fields.prize.$any', 'price'],
  ['inline.fields.user.mni', 'min'],
  ['inlin.string.min', 'inline'],
  ['value.size.small', 'values'],
  ['values.sise.small', 'size'],
  ['values.size.smal', 'small'],
  ['values.Size.lagre', 'large'],
  ['message.signUp.short', 'messages'],
  ['mixed.oneOfFeild', 'oneOfField'],
  ['mixed.limitMising', 'limitMissing'],
  ['fields.price.any', '$any'],
  ['labels.**.citty', 'city'],
  ['fields.**.citty.$any', 'city'],
  ['fields.**.city.requierd', 'required'],
])('%s is a typo for %s, also in a parent', (id, name) => {
  const registry = german({ [id]: 'x' });
  for (const each of [registry, registry.scope()]) {
    expect(audit(each, [order], { languages: ['de'] })).toEqual([
      {
        kind: 'unused-entry',
        id,
        language: 'de',
        message: expect.stringContaining(`did you mean "${name}"`),
      },
    ]);
  }
});

test.each([
  'inline.labels.size',
  'inline.common.summary',
  'mixed.$any',
  'fields.size.oneOfField',
  'fields.size.oneOfMany',
  'fields.size.isValue',
  'fields.price.limitMissing',
  'fields.rows.*.city',
  'values.size',
  'values.price.small',
  'values.again.null',
  'labels.city.**',
])('no failure could show %s', (id) => {
  expect(found(german({ [id]: 'x' }), order)).toEqual([`unused-entry ${id}`]);
});

test('notOneOfMany is unused in a short list that has no blank', () => {
  const registry = createLocaleRegistry({ packs: [de] }).setLocale('de', {
    fields: { '': { notOneOfMany: 'x' } },
  });
  expect(found(registry, yup.string().notOneOf(['a']))).toEqual(['unused-entry fields..notOneOfMany']);
});

test('an entry that stops at its field is told what to add', () => {
  const registry = german({ fields: { 'rows.city': 'x' }, values: { size: 'x' } });
  expect(
    audit(registry, [order], { languages: ['de'] })
      .map(({ message }) => message.split('Remove it, ')[1])
      .sort(),
  ).toEqual(['or add a choice after it.', 'or add a key after it.']);
});

test('a path in formats.fields is checked, once for all languages', () => {
  expect(audit(german({}, { formats: { fields: { prize: {} } } }), [order], { languages: ['de'] })).toEqual([
    {
      kind: 'unused-entry',
      id: 'formats.fields.prize',
      language: '*',
      message: expect.stringContaining('"price"'),
    },
  ]);
});

test.each([
  ['inline.string.min', '${mni}', '"min"'],
  ['inline.number.max', '{max}', 'write ${max}'],
  ['inline.fields.user.min', '${mni}', '"min"'],
  ['inline.fields.price.$any', '${n}', '"n"'],
  ['fields.user.$any', '${min}', '"min"'],
  ['fields.end.limitMissing', '${otehr}', '"other"'],
  ['fields.user.notOneOfMany', '${other}', '"other"'],
  ['mixed.notOneOfField', '${othre}', '"other"'],
  ['string.email', '${other}', '"other"'],
  ['string.min', '${other}', '"other"'],
  ['labels.**.city', '${parentlabel}', '"parentLabel"'],
  ['labels.rows.*', '${positon}', '"position"'],
  ['labels.again', '${other}', '"other"'],
  ['values.size.small', '${smal}', '"smal"'],
  ['messages.signUp.needPassword', '${min}', '"min"'],
  ['messages.signUp.short', '{min}', 'write ${min}'],
])('unknown-placeholder in %s: %s', (id, template, advice) => {
  const registry = createLocaleRegistry({ packs: [de] })
    .setLocale('de', right)
    .setLocale('de', { [id]: template });
  const schema = id === 'string.min' ? order.shape({ password: order.fields.password.min(8) }) : order;
  expect(audit(registry, [schema], { languages: ['de'] })).toEqual([
    { kind: 'unknown-placeholder', id, language: 'de', message: expect.stringContaining(advice) },
  ]);
});

test('an inline plural needs its forms', () => {
  const registry = createLocaleRegistry({ packs: [pl] });
  registry.setLocale('pl', { inline: { string: { min: { plural: 'min', one: 'x', other: 'x' } } } });
  expect(found(registry, yup.string(), ['pl'])).toEqual(['missing-plural-form inline.string.min']);
});

test("slips in a test's inline texts are found", () => {
  const slipsIn = (inline) => {
    const odd = defineTest({ name: 'odd', translations: { de: 'x' }, inline, test: () => true });
    return found(createLocaleRegistry(), yup.string().test(odd({ n: 1 })));
  };
  expect(
    [{ message: '${m}' }, { translations: { de: '${m}' } }, { translations: { german: 'x' } }].flatMap(
      slipsIn,
    ),
  ).toEqual([
    'unknown-placeholder odd.inline.message',
    'unknown-placeholder odd.inline.translations.de',
    'message-threw odd.inline.translations.german',
  ]);
});

describe('missing-message', () => {
  const name = yup.object({ name: yup.string().min(2) });
  const having = (tree, options = {}) =>
    createLocaleRegistry(options).setLocale('de', { labels: { name: 'N' }, ...tree });

  test('an inline entry serves that style alone, and an ordinary one both', () => {
    const inline = { inline: { string: { min: 'x' } } };
    expect([
      found(having(inline), name),
      found(having(inline, { style: 'inline' }), name),
      found(having({ string: { min: 'x' } }, { style: 'inline' }), name),
      found(having({ ...inline, labels: null }, { defaultLabel: false }), name),
      found(having(inline, { defaultLabel: false }), name),
    ]).toEqual([['missing-message string.min'], [], [], [], ['missing-message string.min']]);
  });

  test('a label in the fallback language makes a field full under defaultLabel: false', () => {
    const registry = having({ inline: { string: { min: 'x' } }, labels: null }, { defaultLabel: false });
    expect(found(registry.setLocale('en', { labels: { name: 'N' } }), name)).toEqual([
      'missing-message string.min',
    ]);
  });

  test('$any and a narrower key serve, but limitMissing alone does not', () => {
    const field = (schema) => yup.object({ name: schema });
    expect([
      found(having({ fields: { name: { $any: 'x' } } }), name),
      found(having({ mixed: { oneOfField: 'x' } }), field(yup.string().oneOf([yup.ref('a')]))),
      found(having({ boolean: { isValue: 'x' } }), field(yup.boolean().oneOf([true]))),
      found(having({ mixed: { limitMissing: 'x' } }), field(yup.string().min(yup.ref('a')))),
    ]).toEqual([[], [], [], ['missing-message string.min']]);
  });

  test('an entry that needs a parent with a label does not serve a field without one', () => {
    expect(found(having({ string: { min: '${parentLabel}' } }), name)).toEqual([
      'missing-message string.min',
    ]);
  });

  test.each([
    ['signUp.short', ['en', 'pl']],
    ['tooShort', ['en', 'pl']],
    ['TOO_SHORT', ['en', 'pl']],
    ['Too short.', ['pl']],
    ['Required', ['pl']],
  ])('the given "%s", which messages has in German, is missing in %j', (given, languages) => {
    const registry = createLocaleRegistry().setLocale('de', { messages: { [given]: 'x' } });
    const problems = audit(registry, [yup.string().min(2, given)], { languages: ['de', 'en', 'pl'] });
    expect(problems).toMatchObject(
      languages.map((language) => ({ kind: 'missing-message', id: `messages.${given}`, language })),
    );
  });
});

describe('missing-label', () => {
  const name = yup.object({ name: yup.string().required() });
  const packed = (options = {}) => createLocaleRegistry({ packs: [de, en, pl], ...options });

  test('is not reported under defaultLabel: false or inline style, and is under a function', () => {
    const registry = packed();
    expect([
      found(packed({ defaultLabel: false }).scope(), name),
      found(packed({ style: 'inline' }).scope(), name),
      found(registry, registry.bind(name, { style: 'inline' })),
      found(packed({ defaultLabel: humanize }), name),
    ]).toEqual([[], [], [], ['missing-label labels.name']]);
  });

  test('goes by the path given to bind', () => {
    const registry = packed().setLocale('de', {
      labels: { 'user.mail': 'M' },
      fields: { 'user.mail': { $any: 'x' } },
    });
    const at = (path) => registry.bind(yup.string().required(), { path });
    expect(audit(registry, [at('user.mail'), at('user.name')], { languages: ['de'] })).toMatchObject([
      { kind: 'missing-label', id: 'labels.user.name' },
    ]);
  });

  test('says so where a label lacks the label of a parent', () => {
    const registry = packed().setLocale('de', { labels: { name: 'in ${parentLabel}' } });
    expect(audit(registry, [name], { languages: ['de'] })).toMatchObject([
      {
        kind: 'missing-label',
        id: 'labels.name',
        message: expect.stringContaining('Label a field around it'),
      },
    ]);
  });

  test('a choice that has a label in one language needs one in the others, if its list is printed', () => {
    const missing = (choices, tree = {}) => {
      const registry = packed()
        .setLocale('de', { values: { '': { s: 'Klein' } } })
        .setLocale('pl', tree);
      return audit(registry, [yup.string().oneOf(choices)], { languages: ['de', 'en', 'pl'] }).map(
        ({ kind, language }) => `${kind} ${language}`,
      );
    };
    const many = [...'abcdefghijs'];
    expect([
      missing(['s', 'm']),
      missing(['s', 'm'], { mixed: { oneOf: 'No list' } }),
      missing(many),
      missing(many, { mixed: { oneOf: '${values}' } }),
    ]).toEqual([['missing-label pl'], [], [], ['missing-label pl']]);
  });
});

test("among thousands of a parent's entries for other forms, the one typo is found", () => {
  const byName = (prefix, item) =>
    Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`${prefix}${index}`, item]));
  const app = createLocaleRegistry({ packs: [de] }).setLocale('de', {
    labels: { ...byName('address', 'x'), cusotmer512: 'x' },
    fields: byName('**.payment', { required: 'x' }),
  });
  const form = app.scope().setLocale('de', { labels: byName('customer', 'x') });
  expect(
    audit(form, [yup.object(byName('customer', yup.string().required()))], { languages: ['de'] }),
  ).toMatchObject([
    { id: 'labels.cusotmer512', message: expect.stringContaining('did you mean "customer512"') },
  ]);
});

test.each(['pasword', 'passsword', 'pasdword', 'apssword', 'passwrod', 'PassWord', 'xpasswordx', 'psswordd'])(
  "a parent's %s counts as a typo",
  (name) => {
    const app = createLocaleRegistry().setLocale('de', {
      labels: { [name]: 'x', passport_no: 'x', psswrd: 'x' },
    });
    expect(found(app.scope(), yup.object({ password: yup.string() }))).toEqual([
      `unused-entry labels.${name}`,
    ]);
  },
);
