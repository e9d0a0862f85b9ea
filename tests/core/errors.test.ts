import * as yup from 'yup';
import {
  createLocaleRegistry,
  defineTest,
  fieldErrors,
  messageKey,
  toIssues,
  translate,
} from 'yup-locale-registry';
import { de } from 'yup-locale-registry/locales';
import { failAsync, failSync, failure, throughJson, watched, withLocale } from '../support/validate';

const german = () =>
  createLocaleRegistry().setLocale('de', {
    string: { min: '${path}: mindestens ${min}' },
    labels: { password: 'Passwort' },
    common: { summary: '${count} Fehler' },
  });
const login = yup.object({ password: yup.string().min(8).email('${path}!') });
const issuesOf = (schema, value, options = {}) => throughJson(toIssues(failSync(schema, value, options)));

describe('fieldErrors', () => {
  const schema = yup
    .object({ a: yup.string().min(3, 'short').email('email') })
    .test('whole', 'whole', () => false);

  test('gives the first message of each path, or all', async () => {
    const error = await failure(schema, { a: 'x' });
    expect(fieldErrors(error)).toEqual({ a: 'short', '': 'whole' });
    expect(fieldErrors(error, { all: true })).toEqual({ a: ['short', 'email'], '': ['whole'] });
    expect(fieldErrors(await failure(schema, {}, { abortEarly: true }))).toEqual({ '': 'whole' });
  });

  test("takes errors made by hand, and has none of Object's names", () => {
    const errors = fieldErrors(new yup.ValidationError(['a', 'b'], 1, '__proto__'), { all: true });
    expect([Object.entries(errors), errors.constructor]).toEqual([[['__proto__', ['a', 'b']]], undefined]);
  });
});

test.each([fieldErrors, translate, toIssues])('%p refuses what is no ValidationError', (take) => {
  for (const bad of [undefined, new Error('x'), { name: 'ValidationError' }]) {
    expect(() => take(bad)).toThrow(`${take.name} takes a yup ValidationError`);
  }
});

describe('translate', () => {
  test.each([failSync, failAsync])('words a new error, without running a test', async (fail) => {
    const body = jest.fn(() => true);
    const error = await fail(german().bind(login.test(body)), { password: 'x' });
    const translated = translate(error, 'de');
    expect(translated).toMatchObject({
      message: '2 Fehler',
      errors: ['Passwort: mindestens 8', 'Passwort!'],
      value: error.value,
      stack: error.stack,
    });
    expect(translated.inner[0]).toMatchObject({ path: 'password', type: 'min', params: { min: 8 } });
    expect([translated instanceof yup.ValidationError, body.mock.calls.length, error.message]).toEqual([
      true,
      1,
      '2 errors occurred',
    ]);
    expect(translate(translated, 'en')).toMatchObject({ message: error.message, errors: error.errors });
  });

  test.each([undefined, '*', '!'])('for %p uses the language now in use', (language) => {
    const registry = german();
    const error = failSync(
      registry.bind(login, { language: 'fr' }),
      { password: 'x@x.x' },
      { abortEarly: true },
    );
    registry.setLanguage('de');
    expect(translate(error, language).message).toBe('Passwort: mindestens 8');
  });

  test('asks each registry that worded it, and leaves the rest as it is', async () => {
    const home = createLocaleRegistry().setLocale('de', { mixed: { no: 'nein' } });
    const schema = yup.object({
      login: german().bind(login.shape({ password: yup.string().min(8) })),
      own: yup.string().test(home.defineTest({ name: 'no', test: () => false })()),
      plain: yup.string().required(),
    });
    const translated = translate(await failure(schema, { login: { password: 'x' }, own: 'x' }), 'de');
    expect([translated.message, ...translated.errors]).toEqual([
      '3 errors occurred',
      'Passwort: mindestens 8',
      'nein',
      'plain is a required field',
    ]);
  });
});

describe('toIssues', () => {
  test('holds neither the value nor what a ref resolved to, but for a built-in limit', () => {
    const echo = (value, params, context) =>
      context.createError({ params: { typed: value, nested: [{ other: params.other }], count: 2 } });
    const schema = yup.object({
      again: yup.string().oneOf([yup.ref('password')]),
      quoted: yup
        .string()
        .email('${path}: ${value}')
        .test('made', (value, context) => context.createError({ message: `\${path} ${value}` })),
      defined: yup.string().test(
        defineTest({ name: 'min', exclusive: true, test: echo })({
          min: yup.ref('password'),
          other: yup.ref('$token'),
          fixed: 1,
        }),
      ),
      keyed: yup.string().email(messageKey('k', { other: yup.ref('password') })),
      plain: yup.string().test({ name: 'plain', params: { other: yup.ref('password') }, test: () => false }),
      limited: yup.number().max(yup.ref('limit')),
      typed: yup.number(),
    });
    const value = {
      password: 's3cret',
      again: 's3cret2',
      quoted: 's3cret3',
      defined: 's3cret4',
      keyed: 's3cret5',
      limited: 987654,
      limit: 42,
      typed: 's3cret6',
    };
    const options = { context: { token: 's3cret7' } };
    for (const each of [
      schema,
      createLocaleRegistry().bind(schema),
      withLocale({ mixed: { made: 'x' } }, { packs: [de], language: 'de' }).bind(schema, { override: true }),
    ]) {
      const issues = issuesOf(each, value, options);
      expect(JSON.stringify(issues.map((issue) => ({ ...issue, message: '' })))).not.toMatch(/s3cret|987654/);
      expect(issues.find(({ path }) => path === 'limited').params).toEqual({ max: 42 });
      expect(issues.find(({ path }) => path === 'defined').params).toEqual({ fixed: 1, count: 2 });
    }
  });

  test('is JSON-safe whatever the params and the message', () => {
    const circular = { n: 1 };
    circular.self = circular;
    const params = { big: 1n, circular, pattern: /a/, nan: NaN, at: new Date(0), call() {}, gone: undefined };
    const issues = toIssues(
      failSync(
        withLocale({ mixed: { t: { id: 't', render() {} } } }).bind(
          yup.mixed().test({ name: 't', params, test: () => false }),
        ),
        5,
      ),
    );
    expect(throughJson(issues)).toEqual(issues);
    expect(issues[0].params).toEqual({
      big: '1',
      circular: { n: 1, self: '[Circular]' },
      pattern: '/a/',
      nan: 'NaN',
      at: '1970-01-01T00:00:00.000Z',
      call: '[Function call]',
    });
  });

  test.each([
    [yup.string().required(), undefined, 'required'],
    [yup.string().required(), '', 'required'],
    [yup.string().defined(), undefined, 'defined'],
    [yup.number().positive(), 0, 'positive'],
    [yup.number().moreThan(0), 0, 'moreThan'],
    [yup.number().label('N'), 'x', 'notType'],
    [yup.string().strict().uppercase(), 'a', 'uppercase'],
    [yup.string().matches(/a/, { name: 'hasA' }), 'x', 'hasA'],
    [yup.date().min('2020-01-31'), new Date(0), 'min'],
    [yup.boolean().isTrue(), false, 'isValue'],
    [yup.array().min(1), [], 'min'],
    [yup.mixed().oneOf(['a', 'b']), 'x', 'oneOf'],
    [yup.string().min(3, '${path} given'), 'x', 'min'],
    [yup.string().test('custom', () => false), 'x', 'custom'],
  ])('an error of a schema that was never bound can be worded too (%#)', (field, value, key) => {
    const schema = yup.object({ a: field });
    const registry = createLocaleRegistry({ language: 'de', packs: [de] }).setLocale({
      labels: { a: 'Feld A' },
    });
    const [issue] = issuesOf(schema, { a: value });
    expect([issue.key, registry.format(issue)]).toEqual([
      key,
      failSync(registry.bind(schema), { a: value }).message,
    ]);
    expect(createLocaleRegistry().format(issue)).toBe(issue.message);
  });
});

describe('format', () => {
  const [issue, given] = issuesOf(createLocaleRegistry().bind(login), { password: 'x' });

  test('words a record in the language asked, or in its own', () => {
    expect(issue).toMatchObject({
      path: 'password',
      type: 'min',
      key: 'min',
      schemaType: 'string',
      params: { min: 8 },
    });
    expect([issue, given].map((each) => german().format(each, { language: 'de' }))).toEqual([
      'Passwort: mindestens 8',
      'Passwort!',
    ]);
    expect(
      german()
        .setLanguage('de')
        .format({ ...issue, future: [1] }, { language: '!' }),
    ).toBe('Passwort: mindestens 8');
  });

  test('relabels a given function, and a message that quotes the value', () => {
    const schema = yup.object({
      password: yup.string().email(({ path, value }) => `${value}? ${path}, ${path}`),
    });
    const [quoting] = issuesOf(german().bind(schema), { password: 'password ${path}' });
    expect(german().format(quoting, { language: 'de' })).toBe('password ${path}? Passwort, Passwort');
  });

  test('quietly passes over an entry that needs what the record lacks', () => {
    const { registry, problems } = watched();
    registry.setLocale({
      fields: { password: { min: ({ value }) => `${value}` } },
      string: { min: '${originalValue}' },
      labels: { password: 'P' },
    });
    expect(registry.format(issue)).toBe(issue.message);
    expect(registry.setLocale({ mixed: { min: 'next' } }).format(issue)).toBe('next');
    expect(problems).toEqual([]);
  });

  test('with no entry gives the text as shown', () => {
    const shown = issuesOf(german().bind(login, { language: 'de' }), { password: 'x' });
    expect(shown.map((each) => createLocaleRegistry().format(each))).toEqual([
      'Passwort: mindestens 8',
      'Passwort!',
    ]);
  });

  test("a scope's record keeps the paths of the app's parts", () => {
    const app = german();
    const form = app.scope().setLocale('de', { labels: { password: 'Falsch' } });
    const [nested] = issuesOf(form.bind(yup.object({ login: app.bind(login) })), {
      login: { password: 'x' },
    });
    expect(form.format(nested, { language: 'de' })).toBe('Passwort: mindestens 8');
  });

  test.each([
    [undefined],
    ['text'],
    [{}],
    [[issue]],
    [{ ...issue, key: 5 }],
    [{ ...issue, places: 5 }],
    [{ ...issue, thenKeys: 5 }],
  ])('refuses %j', (bad) => {
    expect(() => german().format(bad)).toThrow(/^Not an issue/);
  });
});

describe('rules', () => {
  const listed = (schema, options = {}, registry = createLocaleRegistry()) =>
    registry.rules(schema, options).map(({ path, key }) => `${path} ${key}`.trim());

  test('lists each rule once, worded, and runs no test', () => {
    const body = jest.fn();
    const schema = yup.object({
      password: yup
        .string()
        .required()
        .min(8)
        .test(defineTest({ name: 'own', message: 'own ${n}', test: body })({ n: 1 })),
    });
    const rule = { path: 'password', schemaType: 'string', label: 'Passwort' };
    expect(german().rules(schema, { language: 'de' })).toEqual([
      { ...rule, key: 'required', params: {}, message: 'Passwort is a required field' },
      { ...rule, key: 'min', params: { min: 8 }, message: 'Passwort: mindestens 8' },
      { ...rule, key: 'own', params: { n: 1 }, message: 'own 1' },
    ]);
    expect(body).not.toHaveBeenCalled();
  });

  test('names items with *, and lists a type check only where it was worded', () => {
    const schema = yup.object({
      rows: yup.array(yup.object({ sku: yup.string().oneOf(['a']) })).min(1),
      pair: yup.tuple([yup.number().typeError('n'), yup.number()]),
      alias: yup.ref('rows'),
    });
    expect(listed(schema)).toEqual(['rows min', 'rows.*.sku oneOf', 'pair[0] notType']);
    const registry = withLocale({ labels: { 'rows.sku': 'Row ${position}' } });
    expect(registry.rules(schema)[1].message).toBe('Row # must be one of the following values: a');
  });

  test('value and context decide branches and refs', () => {
    const schema = yup.object({
      a: yup.string().when('on', { is: true, then: (field) => field.email() }),
      b: yup.lazy((value) => (value.length ? yup.string().url() : yup.string())),
      end: yup.number().min(yup.ref('start')).max(yup.ref('$max')),
      start: yup.number().label('Start'),
    });
    expect(listed(schema)).toEqual(['end min', 'end max']);
    expect(createLocaleRegistry().rules(schema)[0].message).toBe(
      'end must be greater than or equal to Start',
    );
    const rules = createLocaleRegistry().rules(schema, {
      value: { on: true, b: 'x', start: 2 },
      context: { max: 9 },
    });
    expect(rules.map(({ key, params }) => params[key] ?? key)).toEqual(['email', 'url', 2, 9]);
  });

  test('passes over an entry that needs a value, without complaint', () => {
    const { registry, problems } = watched({ language: 'de', packs: [de] });
    registry.setLocale({ string: { email: '${value}?' } });
    const messages = registry
      .rules(yup.object({ a: yup.string().email() }).noUnknown())
      .map(({ message }) => message);
    expect([messages, problems]).toEqual([
      [expect.stringMatching(/Felder.*…/), expect.stringContaining('E-Mail')],
      [],
    ]);
  });

  test('stops where a schema recurs, even one that is built anew', () => {
    const name = yup.string().required();
    const kept = yup.object({ name, children: yup.array(yup.lazy(() => kept.default(undefined))) });
    const build = () =>
      yup.object({ name, left: yup.lazy(() => build()), right: yup.mixed().when('name', () => build()) });
    expect([listed(kept), listed(build()), listed(yup.lazy(build))]).toEqual(
      Array(3).fill(['name required']),
    );
  });

  test('a conditional list inside a list is no recurrence', () => {
    const items = yup.array(yup.object({ sku: yup.string().required() })).when('on', (_, field) => field);
    expect(listed(yup.array(yup.object({ items })))).toEqual(['*.items.*.sku required']);
  });

  test('a field taken from a bound form keeps its label', () => {
    const registry = german().setLanguage('de');
    expect(registry.rules(yup.reach(registry.bind(login), 'password'))[0].message).toBe(
      'Passwort: mindestens 8',
    );
  });
});
