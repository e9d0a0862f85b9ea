import * as yup from 'yup';
import { createLocaleRegistry, defineTest, messageKey } from 'yup-locale-registry';
import {
  byPath,
  failSync,
  failure,
  restoreYupLocale,
  testIf,
  text,
  texts,
  watched,
  withLocale,
} from '../support/validate';

restoreYupLocale();

describe('the key', () => {
  const registry = createLocaleRegistry({
    lookup: (id) => (id.startsWith('mixed.') ? id.slice(6) : undefined),
  });
  const cases = [
    ['required', (m) => yup.string().required(m), [undefined, null, '']],
    ['required', (m) => yup.number().required(m), [undefined, '', '  ']],
    ['required', (m) => yup.date().required(m), ['']],
    ['required', (m) => yup.boolean().required(m), ['']],
    ['required', (m) => yup.string().required(m).nullable(), [undefined]],
    ['defined', (m) => yup.string().defined(m), [undefined]],
    ['notNull', (m) => yup.string().nonNullable(m), [null]],
    ['notType', (m) => (m ? yup.number().typeError(m) : yup.number()), ['x', '']],
    ['notType', () => yup.number().defined(), ['']],
    ['notType', () => yup.tuple([yup.string()]), [[]]],
    ['oneOf', (m) => yup.mixed().oneOf([1], m), [2]],
    ['notOneOf', (m) => yup.mixed().notOneOf([1], m), [1]],
    ['min', (m) => yup.number().min(0, m), [-1]],
    ['moreThan', (m) => yup.number().moreThan(1, m), [0]],
    ['moreThan', () => yup.number().moreThan(0), [0]],
    ['lessThan', (m) => yup.number().lessThan(1, m), [1]],
    ['positive', (m) => yup.number().positive(m), [0]],
    ['negative', (m) => yup.number().negative(m), [0]],
    ['integer', (m) => yup.number().integer(m), [0.5]],
    ['lowercase', (m) => yup.string().strict().lowercase(m), ['A']],
    ['uppercase', (m) => yup.string().strict().uppercase(m), ['a']],
    ['isValue', (m) => yup.boolean().isFalse(m), [true]],
    ['email', (m) => yup.string().email(m), ['x']],
    ['matches', (m) => yup.string().matches(/a/, m), ['x']],
    ['noUnknown', (m) => yup.object().strict().noUnknown(true, m), [{ a: 1 }]],
    ['nullable', (message) => yup.string().test({ name: 'nullable', message, test: () => false }), ['x']],
    ['default', () => yup.string().test(() => false), ['x']],
  ];

  test.each(cases)('is %s, with or without a message of its own (%#)', async (key, build, values) => {
    for (const value of values) {
      expect(await text(registry.bind(build()), value)).toBe(key);
      expect(await text(registry.bind(build('given'), { override: true }), value)).toBe(key);
      expect(failSync(registry.bind(build()), value).inner[0].type).toBe(
        failSync(build(), value).inner[0].type,
      );
    }
  });

  test('a named pattern tries its name, then matches', async () => {
    const named = (name) => yup.string().matches(/a/, { name });
    const patterns = withLocale({ string: { noPeriod: 'period', matches: 'pattern' } });
    expect(await text(patterns.bind(named('noPeriod')), 'x')).toBe('period');
    expect(await text(patterns.bind(named('other')), 'x')).toBe('pattern');
    expect(await text(patterns.bind(named('email')), 'x')).toBe('pattern');
    expect(await text(patterns.bind(yup.string().email().url().uuid()), 'x')).not.toContain('pattern');
  });

  testIf(yup.string().datetime)('datetime does not fall back on matches', async () => {
    const schema = withLocale({ string: { matches: 'pattern', datetime_offset: 'offset' } }).bind(
      yup.string().datetime(),
    );
    expect(await texts(schema, 'x')).toEqual(['this must be a valid ISO date-time', 'offset']);
  });

  test("createError's type is tried before the test's name", async () => {
    const schema = yup.string().test('free', (_, context) => context.createError({ type: 'offline' }));
    expect(await text(withLocale({ mixed: { free: 'name' } }).bind(schema), 'x')).toBe('name');
    expect(
      await text(withLocale({ string: { free: 'name' }, mixed: { offline: 'type' } }).bind(schema), 'x'),
    ).toBe('type');
  });

  test("messageKey is tried before the rule's key, and brings params", async () => {
    const schema = yup.string().min(3, messageKey('short', { n: yup.ref('$n') }));
    const options = { context: { n: 7 } };
    expect(await text(withLocale({ mixed: { short: '${min}/${n}' } }).bind(schema), 'x', options)).toBe(
      '3/7',
    );
    expect(await text(withLocale({ string: { min: 'min' } }).bind(schema), 'x')).toBe('min');
    expect(await text(withLocale({}).bind(schema), 'x')).toBe('this must be at least 3 characters');
    expect(failSync(withLocale({}).bind(schema), 'x', options).inner[0].params).not.toHaveProperty('n');
  });

  test("without a registry, messageKey reads yup's locale", async () => {
    const schema = yup.string().min(3, messageKey('short', { n: 7 }));
    expect(await text(schema, 'x')).toBe('this is invalid');
    yup.setLocale({ string: { short: '${path}: ${min}/${n}' } });
    expect(await text(schema, 'x')).toBe('this: 3/7');
    expect(() => messageKey('')).toThrow('messageKey needs a key');
  });

  test('a blank in a required number tries required, then notType', async () => {
    const say = (tree, schema) => text(withLocale(tree).bind(schema), ' ');
    expect(await say({ number: { notType: 'type' } }, yup.number().required())).toBe('type');
    expect(await say({ mixed: { required: 'entry' } }, yup.number().required('a').typeError('b'))).toBe('a');
    expect(await say({ mixed: { required: 'entry' } }, yup.number().required().typeError('b'))).toBe('b');
    expect(await say({ mixed: { age: 'keyed' } }, yup.number().required(messageKey('age')))).toBe('keyed');
    expect(await say({}, yup.number().required())).toBe(await text(yup.number().required(), ' '));
  });
});

describe('the order', () => {
  // Each step is an entry that can be switched off, so that the next one shows.
  const steps = [
    'given',
    'form field',
    'app field',
    'form type pt-BR',
    'form type pt',
    'form type untagged',
    'form mixed',
    'app type',
    'app mixed',
    'late pack type',
    'late pack mixed',
    'early pack',
    'translation',
    'fallback field',
    'fallback type',
    'fallback pack',
    'fallback translation',
    'global type',
    'global mixed',
    'own message',
    'default',
    'fallback default',
    'global default',
  ];

  test.each(steps.map((name, index) => [name, index]))(
    '%s wins over all that follow',
    async (name, index) => {
      const at = (step) => (steps.indexOf(step) >= index ? step : undefined);
      const pack = (language, locale) => ({ language, locale });
      const app = createLocaleRegistry({
        language: 'pt-BR',
        fallback: 'es',
        packs: [
          pack('pt-BR', { string: { odd: at('early pack') }, mixed: { default: at('default') } }),
          pack('pt-BR', { string: { odd: at('late pack type') }, mixed: { odd: at('late pack mixed') } }),
          pack('es', { string: { odd: at('fallback pack') }, mixed: { default: at('fallback default') } }),
        ],
      })
        .setLocale('pt-BR', { fields: { a: { odd: at('app field') } }, string: { odd: at('app type') } })
        .setLocale({ mixed: { odd: at('app mixed') } })
        .setLocale('es', {
          fields: { a: { odd: at('fallback field') } },
          string: { odd: at('fallback type') },
        });
      const form = app
        .scope()
        .setLocale('pt-BR', { string: { odd: at('form type pt-BR') }, mixed: { odd: at('form mixed') } })
        .setLocale('pt', { string: { odd: at('form type pt') } })
        .setLocale({ string: { odd: at('form type untagged') }, fields: { a: { odd: at('form field') } } });
      yup.setLocale({
        string: { odd: at('global type') },
        mixed: { odd: at('global mixed'), default: 'global default' },
      });
      const odd = defineTest({
        name: 'odd',
        message: at('own message'),
        translations: { pt: at('translation'), es: at('fallback translation') },
        test: () => false,
      });
      expect(
        await text(form.bind(yup.object({ a: yup.string().test(odd({}, at('given'))) })), { a: 'x' }),
      ).toBe(name);
    },
  );

  test('a second key in the language in use beats a first key in the fallback', async () => {
    const registry = createLocaleRegistry({ language: 'de' })
      .setLocale('en', { string: { digits: 'digits' } })
      .setLocale('de', { string: { matches: 'Muster' } });
    expect(await text(registry.bind(yup.string().matches(/\d/, { name: 'digits' })), 'x')).toBe('Muster');
  });

  test('override puts a given message after the registry, for all keys or some', async () => {
    const registry = withLocale({ string: { min: 'min', email: 'email' } });
    const schema = yup.string().min(3, 'a').email('b').url('c');
    expect(await texts(registry.bind(schema), 'x')).toEqual(['a', 'b', 'c']);
    expect(await texts(registry.bind(schema, { override: true }), 'x')).toEqual(['min', 'email', 'c']);
    expect(await texts(registry.bind(schema, { override: ['email'] }), 'x')).toEqual(['a', 'email', 'c']);
    expect(() => registry.bind(schema, { override: 'min' })).toThrow('override must be');
  });

  test("a message is given unless it is yup's entry, now or at load", async () => {
    const before = yup.string().min(3);
    yup.setLocale({ string: { min: 'between' } });
    const between = yup.string().min(3);
    yup.setLocale({ string: { min: 'now' } });
    const schemas = [before, between, yup.string().min(3)];
    const say = (registry) => Promise.all(schemas.map((schema) => text(registry.bind(schema), 'x')));
    expect(await say(withLocale({ string: { min: 'entry' } }))).toEqual(['entry', 'between', 'entry']);
    expect(await say(withLocale({}))).toEqual(['this must be at least 3 characters', 'between', 'now']);
  });

  test("a custom test never gets one of yup's own entries", async () => {
    const schema = yup.string().test(defineTest({ name: 'email', message: 'own', test: () => false })());
    const plain = withLocale({}).bind(yup.string().test('email', () => false));
    expect([await text(schema, 'x'), await text(plain, 'x')]).toEqual(['own', 'this is invalid']);
    yup.setLocale({ string: { email: '${path} must be set' } });
    expect([await text(schema, 'x'), await text(plain, 'x')]).toEqual([
      'this must be set',
      'this must be set',
    ]);
  });

  test("a built-in rule with yup's text does not fall to mixed.default", async () => {
    expect(await text(withLocale({ mixed: { default: 'no' } }).bind(yup.string().email()), 'x')).toContain(
      'valid email',
    );
  });
});

describe('a broken entry', () => {
  const boom = () => {
    throw new Error('boom');
  };

  test('is reported and passed over', async () => {
    const { registry, problems } = watched();
    registry.setLocale({
      labels: { a: boom, Label: '${nope}' },
      fields: { a: { min: { plural: 'count', other: 'x' } } },
      string: { min: '${constructor}' },
      mixed: { min: '${path} is short' },
    });
    const schema = registry.bind(yup.object({ a: yup.string().label('Label').min(3) }));
    expect(failSync(schema, { a: 'x' }).message).toBe('Label is short');
    expect(problems).toEqual([
      'message-threw labels.a',
      'unknown-placeholder labels.Label',
      'unknown-placeholder fields.a.min',
      'unknown-placeholder string.min',
    ]);
    expect(await text(schema, { a: 'x' })).toBe('Label is short');
  });

  test('goes to console.warn once, from any scope; a missing message does not', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const app = withLocale({ string: { min: boom, max: '${mx}' } });
    for (const language of ['en', 'de', 'fr'])
      await failure(app.scope().bind(yup.string().min(3).max(1), { language }), 'xx');
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/string\.min.*boom/),
      expect.stringMatching(/string\.max.*\$\{mx\}/),
    ]);
    warn.mockRestore();
  });

  test('missing-message is reported outside the fallback language only', () => {
    const seen = [];
    const registry = createLocaleRegistry({ onProblem: (problem) => seen.push(problem) });
    for (const language of ['en', 'en-GB', 'de'])
      failSync(registry.bind(yup.string().min(3).email('given'), { language }), 'x');
    expect(seen).toEqual([
      {
        kind: 'missing-message',
        id: 'string.min',
        language: 'de',
        message: expect.stringContaining('string.min'),
      },
    ]);
  });

  test('an onProblem that throws ends the validation, even an async one', async () => {
    const schema = createLocaleRegistry({ language: 'de', onProblem: boom }).bind(
      yup.string().test('slow', async () => false),
    );
    await expect(schema.validate('x')).rejects.toThrow('boom');
  });
});

describe('the label', () => {
  const steps = ['path', 'text', 'fallback path', 'fallback text', 'Own', 'a'];

  test.each(steps.map((name, index) => [name, index]))(
    '%s wins over all that follow',
    async (name, index) => {
      const at = (step) => (steps.indexOf(step) >= index ? step : undefined);
      const registry = createLocaleRegistry({ language: 'de' })
        .setLocale('de', { labels: { a: at('path'), Own: at('text') }, string: { min: '${label}' } })
        .setLocale('en', { labels: { a: at('fallback path'), Own: at('fallback text') } });
      const schema = registry.bind(
        yup.object({ a: yup.string().label(at('Own')).min(3).email().url('${path}/${label}') }),
      );
      const error = await failure(schema, { a: 'x' });
      expect(error.errors).toEqual([name, `${name} must be a valid email`, `${name}/${name}`]);
      expect(error.inner.map(({ path, type }) => `${path} ${type}`)).toEqual(['a min', 'a email', 'a url']);
    },
  );

  test('a .label() text may hold dots', async () => {
    const registry = withLocale({
      labels: { 'No.': 'Nr.', No: 'Nein', form: { mail: 'Post' } },
      mixed: { required: '${path}' },
    });
    const required = (label) => yup.string().label(label).required();
    const schema = yup.object({ a: required('No.'), b: required('No'), c: required('form.mail') });
    expect(await byPath(registry.bind(schema), {})).toEqual({ a: 'Nr.', b: 'Nein', c: 'Post' });
  });

  test('${position} counts from 1 in the innermost array', async () => {
    const registry = withLocale({
      labels: { 'rows.tags.*': 'Tag ${position}' },
      string: { min: '${path} (${position})' },
    });
    const schema = yup.object({ rows: yup.array(yup.object({ tags: yup.array(yup.string().min(2)) })) });
    const value = { rows: [{ tags: ['ab', 'ab', 'a'] }] };
    expect(await text(registry.bind(schema), value)).toBe('Tag 3 (3)');
  });

  test('a numeric key is no position', async () => {
    const registry = withLocale({ mixed: { required: '${position}' } });
    const schema = yup.array(yup.object({ 2024: yup.string().required() }));
    expect(await text(registry.bind(schema), [{}])).toBe('1');
  });

  test('common.root and common.summary stand for "this" and "2 errors occurred"', async () => {
    const registry = withLocale({
      common: { root: 'Wert', summary: { plural: 'count', '=2': 'zwei', other: '${count}' } },
    });
    const error = await failure(registry.bind(yup.string().min(3).email()), 'x');
    expect([error.message, error.errors[1]]).toEqual(['zwei', 'Wert must be a valid email']);
    expect((await failure(registry.bind(yup.string().label('Own').email()), 'x')).message).toBe(
      'Own must be a valid email',
    );
  });
});
