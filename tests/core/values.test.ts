import * as yup from 'yup';
import { createLocaleRegistry, defineTest } from 'yup-locale-registry';
import { spaced, text, withLocale } from '../support/validate';

const showing = (shown) => yup.mixed().test({ name: 'show', params: { shown }, test: () => false });
const print = async (value, options = {}) =>
  spaced(await text(withLocale({ mixed: { show: '${shown}' } }, options).bind(showing(value)), 1));

test.each([
  [1900, 'en', '1900'],
  [10000, 'en', '10,000'],
  [-0, 'en', '0'],
  [0.00001, 'en', '0.00001'],
  [0.1 + 0.2, 'en', '0.30000000000000004'],
  [1e-25, 'en', `0.${'0'.repeat(24)}1`],
  [12345.5, 'de', '12.345,5'],
  [new Date(2020, 0, 31), 'en', 'Jan 31, 2020'],
  [new Date(2020, 0, 31, 14, 30), 'de', '31.01.2020, 14:30'],
  [['a', 10000, 'c'], 'de', 'a, 10.000 und c'],
  [/a/i, 'en', '/a/i'],
  [null, 'en', 'null'],
  [new Date(NaN), 'en', 'Invalid Date'],
  [{ a: 'b' }, 'en', '{   "a": "b" }'],
  [10000, 'xx', '10,000'],
])('%p prints in %s as %s', async (value, language, expected) => {
  expect(await print(value, { language })).toBe(expected);
});

test('a long value is cut at 1,000 characters, between characters', async () => {
  expect(await print('x'.repeat(5000))).toBe('x'.repeat(1000));
  expect(await print(`x${'😀'.repeat(600)}`)).toBe(`x${'😀'.repeat(499)}`);
});

test('a BigInt or a circular object never throws', async () => {
  const circular = {};
  circular.self = circular;
  const registry = withLocale({ number: { notType: '${value}' } }, { onProblem() {} });
  expect(await text(registry.bind(yup.number().strict()), 10n)).toBe('10');
  expect(await text(registry.bind(yup.number().strict()), circular)).toBe('[object Object]');
  expect(await text(registry.bind(yup.string().strict()), 10n)).toBe('this is invalid');
});

describe('a date limit', () => {
  const limit = async (min, options = {}) =>
    spaced(
      await text(withLocale({ date: { min: '${min}' } }, options).bind(yup.date().min(min)), new Date(0)),
    );

  test.each([undefined, 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'without a time is that day in %s',
    async (timeZone) => {
      expect(await limit('2020-01-31', { formats: { date: { timeZone } } })).toBe('Jan 31, 2020');
    },
  );

  test('has its time unless that is midnight in the zone shown', async () => {
    const formats = { date: { timeZone: 'Asia/Tokyo' } };
    expect(await limit('2020-01-30T15:00:00Z', { formats })).toBe('Jan 31, 2020');
    expect(await limit('2020-01-31T00:00:00Z', { formats })).toBe('Jan 31, 2020, 9:00 AM');
  });
});

describe('${values}', () => {
  const registry = withLocale({
    mixed: { oneOf: '${values}', notOneOf: '${values}' },
    labels: { 'users.pin': 'PIN ${position}', Old: 'Former' },
  });

  test('is an "or" list', async () => {
    expect(await text(registry.bind(yup.mixed().oneOf(['a, b', 10000, 'c'])), 'x')).toBe(
      'a, b, 10,000, or c',
    );
    expect(await text(registry.bind(yup.mixed().notOneOf(['a', 'b'])), 'a')).toBe('a or b');
  });

  test('names the field that a ref points to, never its value', async () => {
    const refs = ['pin', 'old', 'bare', '$token'].map((path) => yup.ref(path));
    const user = yup.object({
      pin: yup.string(),
      old: yup.string().label('Old'),
      bare: yup.string(),
      again: yup.string().oneOf(refs),
    });
    const schema = registry.bind(yup.object({ users: yup.array(user) }));
    const value = { users: [{ pin: 's1', old: 's2', bare: 's3', again: 'x' }] };
    const expected = 'PIN 1, Former, users[0].bare, or $token';
    expect(await text(schema, value, { context: { token: 's4' } })).toBe(expected);
    await expect(schema.validateAt('users[0].again', value)).rejects.toThrow(expected);
  });
});

describe('the language of a text', () => {
  const plural = { plural: 'shown', one: 'one ${shown}', other: 'other ${shown}' };
  const say = (registry, shown) => text(registry.bind(showing(shown)), 1);

  test('decides its values and plurals, even as a fallback', async () => {
    const registry = createLocaleRegistry({ language: 'fr' }).setLocale('en', { mixed: { show: plural } });
    expect(await say(registry, 1.5)).toBe('other 1.5');
    expect(await say(registry.setLocale({ mixed: { show: plural } }), 1.5)).toBe('one 1,5');
  });

  test('takes the region in use', async () => {
    const registry = createLocaleRegistry({ language: 'de-CH' }).setLocale('de', {
      mixed: { show: '${shown}' },
    });
    expect(await say(registry, 12345.5)).toMatch(/^12['’]345\.5$/);
  });

  test("given messages, a test's own and yup's print as yup does; translations do not", async () => {
    const define = (translations) =>
      defineTest({ name: 'n', message: '${n}', translations, test: () => false })({ n: 12345.5 });
    const schema = yup
      .number()
      .max(-12345.5)
      .test(define())
      .test(define({ de: '${n}' }));
    const bound = createLocaleRegistry({ language: 'de' }).bind(schema.min(12345.5, '${min}'));
    expect(await text(bound, 1)).toBe(
      'this must be less than or equal to -12345.5 | 12345.5 | 12.345,5 | 12345.5',
    );
  });
});

describe('formats', () => {
  test.each([
    [{ number: { useGrouping: false } }, 12345.678912, '12345.678912'],
    [{ number: { maximumFractionDigits: 1 } }, 12345.678, '12,345.7'],
    [{ number: { minimumFractionDigits: 2 } }, 5, '5.00'],
    [{ number: { style: 'currency', currency: 'EUR' } }, 5, '€5.00'],
    [{ date: { dateStyle: 'long' } }, new Date(2020, 0, 31), 'January 31, 2020'],
    [{ date: { year: 'numeric', month: 'long' } }, new Date(2020, 0, 31, 5), 'January 2020'],
    [{ list: { style: 'short' } }, ['a', 'b'], 'a & b'],
    [{ number: (value, language) => `${language}:${value}` }, 5, 'en:5'],
    [{ date: (value, language) => `${language}:${value.getFullYear()}` }, new Date(2020, 5), 'en:2020'],
    [{ list: (items, language) => `${language}:${items.join('/')}` }, ['a', 10000], 'en:a/10,000'],
  ])('%j', async (formats, value, expected) => {
    expect(await print(value, { formats })).toBe(expected);
  });

  test.each([[{ number: { style: 'currency' } }], [{ date: { timeZone: 'Nowhere' } }], [{ list: 'short' }]])(
    '%j is refused at once',
    (formats) => {
      expect(() => createLocaleRegistry({ formats })).toThrow(`formats.${Object.keys(formats)[0]}`);
    },
  );
});
