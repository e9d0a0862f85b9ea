import * as yup from 'yup';
import { createLocaleRegistry, defineTest } from 'yup-locale-registry';
import { angled, formatted, worded, wordedAndListed } from '../support/every-route';
import { failSync, spaced, withLocale } from '../support/validate';

const euros = { style: 'currency', currency: 'EUR' };
const limits = { mixed: { min: '${min}', max: '${max}', length: '${length}', oneOf: '${values}' } };

describe('counts', () => {
  const money = (options = {}) => withLocale(limits, { formats: { number: { ...euros, ...options } } });

  test.each([
    ['min of a string', yup.string().min(3), 'a', '3'],
    ['max of a string', yup.string().max(3), 'abcd', '3'],
    ['length of a string', yup.string().length(3), 'a', '3'],
    ['min of an array', yup.array().min(3), [], '3'],
    ['length of an array', yup.array().length(3), [], '3'],
    ['but not min of a number', yup.number().min(3), 1, '€3.00'],
  ])('are no money: %s', (_, schema, value, expected) => {
    expect(wordedAndListed(money(), schema, value)).toBe(expected);
    expect(formatted(money(), failSync(schema, value))).toEqual([expected]);
  });

  test('nor are position, count and precision', () => {
    const custom = defineTest({ name: 'custom', test: () => false });
    const registry = money().setLocale({
      labels: { '*': 'Row ${position}' },
      mixed: { custom: '${path} ${position} ${precision} ${count} ${fee}' },
      common: { summary: '${count} errors' },
    });
    const schema = yup.array(yup.number().test(custom({ precision: 3, count: 4, fee: 5 })));
    expect(worded(registry, schema, [1])).toBe('Row 1 1 3 4 €5.00');
    expect(failSync(registry.bind(schema), [1, 2]).message).toBe('2 errors');
  });

  test('keep numberingSystem and useGrouping', () => {
    const say = (options) => wordedAndListed(money(options), yup.string().min(12000), 'a');
    expect([{}, { useGrouping: false }, { numberingSystem: 'arab', useGrouping: false }].map(say)).toEqual([
      '12,000',
      '12000',
      '١٢٠٠٠',
    ]);
  });

  test("take nothing else from a field's own options either", () => {
    const registry = withLocale(limits, {
      formats: { fields: { code: { number: { ...euros, useGrouping: false } } } },
    });
    expect(wordedAndListed(registry, yup.object({ code: yup.string().min(12000) }), { code: 'a' })).toBe(
      '12000',
    );
  });
});

describe('formats.fields', () => {
  const price = yup.number().min(12000);
  const pair = yup.object({ price, other: price });
  const cheap = { price: 1, other: 1 };
  const withFields = (fields, formats = {}) => withLocale(limits, { formats: { ...formats, fields } });

  test("is laid over the registry's formats, for that field alone", () => {
    const registry = withFields({ price: { number: euros } }, { number: { useGrouping: false } });
    expect(wordedAndListed(registry, pair, cheap)).toBe('€12000.00 | 12000');
    expect(wordedAndListed(registry, pair, cheap, { language: 'de' })).toBe('12000,00 € | 12000');
    expect(formatted(registry, failSync(pair, cheap))).toEqual(['€12000.00', '12000']);
  });

  test('takes dates, lists and functions, and leaves the other kinds as they were', () => {
    const schema = yup.object({
      day: yup.date().min(new Date(2020, 0, 31)),
      size: yup.number().oneOf([1, 2]),
      price,
    });
    const registry = withFields(
      {
        day: { date: { month: 'long', year: 'numeric' } },
        size: { list: (items) => items.join('/') },
        price: { number: (value, language) => `${value} ${language}` },
      },
      { number: euros, date: { dateStyle: 'short' } },
    );
    expect(
      wordedAndListed(registry, schema, { day: new Date(0), size: 3, price: 1 })
        .split(' | ')
        .sort(),
    ).toEqual(['12000 en', 'January 2020', '€1.00/€2.00']);
  });

  test.each(['rows.*.price', 'rows.price', 'rows[].price', '**.price'])('finds the path %s', (path) => {
    const registry = withFields({ '**': { number: { style: 'percent' } }, [path]: { number: euros } });
    expect(wordedAndListed(registry, yup.object({ rows: yup.array(pair) }), { rows: [{ price: 1 }] })).toBe(
      '€12,000.00',
    );
  });

  test("a scope keeps its parent's fields beside its own, and its parent's formats under them", () => {
    const app = withFields({ price: { number: euros } }, { number: { useGrouping: false } });
    const form = app.scope({ formats: { fields: { other: { number: { ...euros, currency: 'USD' } } } } });
    expect(wordedAndListed(form, pair, cheap)).toBe('€12000.00 | $12000.00');
    expect(wordedAndListed(app, pair, cheap)).toBe('€12000.00 | 12000');
  });

  test("a shared part keeps its registry's paths", () => {
    const app = withFields({ price: { number: euros } });
    expect(wordedAndListed(app.scope(), yup.object({ part: app.bind(pair) }), { part: { price: 1 } })).toBe(
      '€12,000.00',
    );
  });

  test('is for ${} templates, and not for compile, functions or given messages', () => {
    const formats = { fields: { price: { number: euros } } };
    const say = (min, options = {}) =>
      worded(withLocale({ number: { min } }, { formats, ...options }), pair, { price: 1 });
    const given = yup.object({ price: yup.number().min(12000, '${min}') });
    expect([
      say('<min>', { compile: angled }),
      say(({ min }) => `${min}`),
      worded(createLocaleRegistry({ formats }), given, { price: 1 }),
    ]).toEqual(Array(3).fill('12000'));
  });

  test('bad options are refused at once, by their path', () => {
    expect(() => withFields({ price: { number: { style: 'currency' } } })).toThrow(
      'formats.fields.price.number',
    );
    expect(() => withFields({ price: 'EUR' })).toThrow('formats.fields.price');
  });
});

describe('from right to left', () => {
  const isolated = (text) => `\u2068${text}\u2069`;
  const echo = (language, value, tree = {}) => {
    const registry = withLocale({ mixed: { no: '${value}' }, ...tree }, { language });
    return failSync(registry.bind(yup.mixed().test('no', () => false)), value).message;
  };

  test.each(['C++', '+44', '-a', 'C#', '#1', '50%', '@name', '-'])('%s is isolated', (value) => {
    expect(echo('he', value)).toBe(isolated(value));
  });

  test.each(['Go', 'a+b', 'a@b.co', '', 'שלום', '$5'])('"%s" is not', (value) => {
    expect(echo('he', value)).toBe(value);
  });

  test('in every such language, and in no other', () => {
    const languages = ['ar', 'ar-EG', 'he', 'fa', 'ur', 'pa-Arab', 'en', 'hi', 'arn', 'uz'];
    expect(languages.filter((language) => echo(language, 'C++') !== 'C++')).toEqual(languages.slice(0, 6));
  });

  test('each choice is, on every route, but no label of one', () => {
    const registry = withLocale(
      { mixed: { oneOf: '${values}' }, values: { '': { cs: 'C#' } } },
      { language: 'ar', formats: { list: (items) => items.join('|') } },
    );
    const schema = yup.string().oneOf(['C++', 'Go', 'cs']);
    expect(wordedAndListed(registry, schema, 'x')).toBe(`${isolated('C++')}|Go|C#`);
    expect(formatted(registry, failSync(schema, 'x'))).toEqual([`${isolated('C++')}|Go|C#`]);
  });

  test('labels and numbers get no marks', () => {
    const registry = withLocale(
      {
        labels: { box: '#', 'box.a': 'C++' },
        number: { min: '${path} ${label} ${other} ${parentLabel} ${min}' },
      },
      { language: 'he' },
    );
    const schema = yup.object({
      box: yup.object({ a: yup.number().min(yup.ref('b')), b: yup.number().label('%') }),
    });
    expect(worded(registry, schema, { box: { a: -9, b: -5 } })).toBe(
      spaced(`C++ C++ % # ${new Intl.NumberFormat('he').format(-5)}`),
    );
    expect(worded(registry, schema, { box: { a: -9 } })).toBe('C++ C++ % # %');
  });

  test('nor does a text in the fallback language, a given one, or one for compile', () => {
    const schema = (message?) => yup.string().oneOf(['C++'], message);
    const options = { language: 'he-IL', onProblem() {} };
    expect([
      worded(createLocaleRegistry(options).setLocale('en', { mixed: { oneOf: '${values}' } }), schema(), 'x'),
      worded(createLocaleRegistry(options), schema('${values}'), 'x'),
      worded(withLocale({ mixed: { oneOf: '<values>' } }, { ...options, compile: angled }), schema(), 'x'),
    ]).toEqual(Array(3).fill('C++'));
  });
});
