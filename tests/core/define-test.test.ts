import * as yup from 'yup';
import { createLocaleRegistry, defineTest, messageKey } from 'yup-locale-registry';
import {
  byPath,
  failSync,
  failure,
  outcome,
  restoreYupLocale,
  secondCopy,
  text,
  texts,
  watched,
  withLocale,
} from '../support/validate';

restoreYupLocale();

const definition = {
  name: 'noWord',
  message: "${path} has '${word}'",
  test: (value, { word }) => !value.includes(word),
};
const noWord = defineTest(definition);

describe.each([
  ['not bound', (schema) => schema],
  ['bound', (schema) => createLocaleRegistry({ onProblem() {} }).bind(schema)],
])('%s', (_, prepare) => {
  const say = (config, value = 'food', options = {}) =>
    text(prepare(yup.string().test(config)), value, options);

  test("the order is: given, yup's type, yup's mixed, own, default", async () => {
    const config = noWord({ word: 'foo' });
    expect(typeof config.message).toBe('function');
    expect(await say(defineTest({ ...definition, message: undefined })({ word: 'foo' }))).toBe(
      'this is invalid',
    );
    expect(await say(config)).toBe("this has 'foo'");
    yup.setLocale({ mixed: { noWord: 'mixed ${word}' }, number: { noWord: 'number' } });
    expect(await say(config)).toBe('mixed foo');
    yup.setLocale({ string: { noWord: ({ word }, { schemaType }) => `${schemaType} ${word}` } });
    expect(await say(config)).toBe('string foo');
    expect(await say(noWord({ word: 'foo' }, 'given ${word}'))).toBe('given foo');
    expect(await say({ ...config, message: 'spread ${word}' })).toBe('spread foo');
  });

  test('a broken global entry is passed over', async () => {
    yup.setLocale({ string: { noWord: '${wrod}' }, mixed: { noWord: () => JSON.parse('{') } });
    expect(await say(noWord({ word: 'foo' }))).toBe("this has 'foo'");
  });

  test('the factory takes a message alone', async () => {
    const never = defineTest({ name: 'never', test: () => false });
    yup.setLocale({ mixed: { keyed: 'keyed ${n}' } });
    expect([await say(never('text')), await say(never(() => 'called'))]).toEqual(['text', 'called']);
    expect(await say(never(messageKey('keyed', { n: 1 })))).toBe('keyed 1');
  });

  test('an own message may be a plural, and name the position', async () => {
    const message = { plural: 'n', one: '${position}: one', other: '${position}: many' };
    const counted = (n) =>
      prepare(yup.array(yup.string().test(defineTest({ name: 'n', message, test: () => false })({ n }))));
    expect([await text(counted(1), ['x']), await text(counted(2), [undefined, 'x'])]).toEqual([
      '1: one',
      '2: many',
    ]);
  });

  test('the test gets resolved params and the context', async () => {
    const body = jest.fn(() => false);
    const config = defineTest({ ...definition, test: body })({ word: yup.ref('name') });
    const error = await failure(prepare(yup.object({ a: yup.string().test(config) })), {
      a: 'x',
      name: 'Ann',
    });
    expect(body).toHaveBeenCalledWith(
      'x',
      { word: 'Ann' },
      expect.objectContaining({ path: 'a', parent: { a: 'x', name: 'Ann' } }),
    );
    expect(error.inner[0]).toMatchObject({
      message: "a has 'Ann'",
      type: 'noWord',
      path: 'a',
      params: { word: 'Ann' },
    });
  });

  test('absent values pass without a call, unless skipAbsent is false', async () => {
    const body = jest.fn(() => false);
    const schema = (extra) =>
      prepare(
        yup
          .string()
          .nullable()
          .test(defineTest({ name: 'n', test: body, ...extra })()),
      );
    expect([schema().isValidSync(undefined), await schema().isValid(null), body.mock.calls]).toEqual([
      true,
      true,
      [],
    ]);
    expect(await text(schema({ skipAbsent: false }), null)).toBe('this is invalid');
  });

  test('uses stack, unless exclusive', async () => {
    const twice = (factory) =>
      prepare(
        yup
          .string()
          .test(factory({ word: 'a' }))
          .test(factory({ word: 'b' })),
      );
    expect(await texts(twice(noWord), 'ab')).toHaveLength(2);
    expect(await texts(twice(defineTest({ ...definition, exclusive: true })), 'ab')).toEqual([
      "this has 'b'",
    ]);
  });

  test('createError may bring a type, params or a message', async () => {
    const making = (overrides) =>
      defineTest({ ...definition, test: (_value, _params, context) => context.createError(overrides) })({
        word: 'w',
      });
    expect(await say(making({ type: 'offline', params: { word: 'added' } }))).toBe("this has 'added'");
    yup.setLocale({ mixed: { offline: 'offline' } });
    expect(await say(making({ type: 'offline' }))).toBe('offline');
    expect(await say(making({ message: '${path} made' }))).toBe('this made');
  });

  test('a list of errors is reported whole, each with the label of its own path', async () => {
    const pair = defineTest({
      name: 'pair',
      message: '${path}!',
      test: (value, _params, { path, createError }) =>
        value.bad.map((key) => createError({ path: `${path}.${key}` })),
    });
    const schema = prepare(
      yup.object({
        box: yup
          .object({ a: yup.string().label('A'), b: yup.string() })
          .label('Box')
          .test(pair()),
      }),
    );
    expect(await byPath(schema, { box: { bad: ['a', 'b'] } })).toEqual({ 'box.a': 'A!', 'box.b': 'box.b!' });
    const thrown = await failure(schema, { box: { bad: ['a', 'b'] } }, { abortEarly: true });
    expect([thrown.errors, typeof thrown.stack]).toEqual([['A!', 'box.b!'], 'string']);
    expect(schema.isValidSync({ box: { bad: [] } })).toBe(true);
  });

  test('the test may be async', async () => {
    const later = (result) =>
      prepare(
        yup.string().test(
          defineTest({
            name: 'n',
            message: 'no',
            test: async (_value, _params, context) => result(context),
          })(),
        ),
      );
    const results = [
      () => true,
      () => false,
      () => [],
      (context) => [context.createError(), context.createError()],
    ];
    expect(await Promise.all(results.map((result) => outcome(later(result), 'x')))).toEqual([
      [],
      ['no'],
      [],
      ['no', 'no'],
    ]);
  });
});

test('is the body of an addMethod, even for a schema that is already bound', async () => {
  const bound = withLocale({ string: { noWord: 'entry' } }).bind(yup.string());
  yup.addMethod(yup.string, 'noWord', function (word, message) {
    return this.test(noWord({ word }, message));
  });
  expect(await text(bound.noWord('foo'), 'food')).toBe('entry');
});

test("an entry put in yup's locale before the library loaded counts", async () => {
  const [earlyYup, library] = secondCopy((load) => {
    load('yup').setLocale({ string: { noWord: '${path} must go', email: '${path} ist falsch' } });
    return [load('yup'), load('yup-locale-registry')];
  });
  const say = (name) =>
    text(earlyYup.string().test(library.defineTest({ name, message: 'own', test: () => false })()), 'x');
  expect([await say('noWord'), await say('email'), await say('url')]).toEqual([
    'this must go',
    'this ist falsch',
    'own',
  ]);
});

describe('registry.defineTest', () => {
  const home = () =>
    createLocaleRegistry({ language: 'de' })
      .setLocale('de', { string: { noWord: '${path} daheim' }, labels: { a: 'A' } })
      .setLocale('fr', { string: { noWord: 'maison' } });
  const schemaOf = (registry) =>
    yup.object({
      a: yup.string().test(
        registry.defineTest({ ...definition, translations: { fr: 'traduit', pl: 'polski' } })({
          word: 'x',
        }),
      ),
    });

  test('uses its registry, live, in a schema that is not bound', async () => {
    const registry = home();
    const schema = schemaOf(registry);
    expect(await text(schema, { a: 'x' })).toBe('A daheim');
    registry.setLanguage('pl');
    expect(await text(schema, { a: 'x' })).toBe('polski');
  });

  test("its message also serves as another test's", async () => {
    const { message } = withLocale({ mixed: { noWord: '${path} at home' } }).defineTest(definition)();
    expect(
      await text(
        yup
          .string()
          .label('A')
          .test('other', message, () => false),
        'x',
      ),
    ).toBe('A at home');
  });

  test('asks the bound registry first, then its own in the same language', async () => {
    const schema = schemaOf(home());
    expect(await text(withLocale({ mixed: { noWord: 'bound' } }).bind(schema), { a: 'x' })).toBe('bound');
    expect(await text(createLocaleRegistry({ language: 'fr' }).bind(schema), { a: 'x' })).toBe('maison');
    expect(await text(createLocaleRegistry().bind(schema), { a: 'x' })).toBe('A daheim');
  });
});

describe('bad input', () => {
  test.each([[undefined], [{ name: 'n' }], [{ test() {} }], [{ name: 5, test() {} }]])(
    '%j is no definition',
    (bad) => {
      expect(() => defineTest(bad)).toThrow('defineTest needs a name and a test');
    },
  );

  test('params must be an object, and a list must hold errors', () => {
    expect(() => noWord(5)).toThrow('noWord needs params in an object');
    expect(() =>
      yup
        .string()
        .test(defineTest({ name: 'n', test: () => ['text'] })())
        .validateSync('x'),
    ).toThrow('n needs errors in its list');
  });

  test.each([
    [{ translations: { french: 'x' } }, 'noWord.translations.french', 'not a language tag'],
    [{ translations: { fr: { plural: 'n', one: 'x' } } }, 'noWord.translations.fr', '"other"'],
    [{ message: 'x'.repeat(10_001) }, 'noWord.message', '10000 characters'],
  ])('a bad text is named by the first registry to read it (%#)', (texts, id, cause) => {
    expect(() => createLocaleRegistry().defineTest({ ...definition, ...texts })).toThrow(cause);
    const { registry, problems } = watched();
    failSync(registry.bind(yup.string().test(defineTest({ ...definition, ...texts })({ word: 'x' }))), 'x');
    expect(problems).toEqual([`message-threw ${id}`]);
  });
});
