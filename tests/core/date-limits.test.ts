import dayjs from 'dayjs';
import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { formatted, worded, wordedAndListed } from '../support/every-route';
import { failSync, withLocale } from '../support/validate';

const limits = { date: { min: '${min}', max: '${max}' } };
const registry = withLocale(limits);
const midnight = new Date(2020, 0, 31);
const noon = new Date(2020, 0, 31, 12);
const after = (start) => yup.object({ start, end: yup.date().min(yup.ref('start')) });

describe('whatever yup reads as a date prints as one', () => {
  test.each([
    ['a dayjs object', dayjs(midnight), 'Jan 31, 2020'],
    ['one with a time', dayjs(noon), 'Jan 31, 2020, 12:00 PM'],
    ['a text in words', 'January 31, 2020', 'Jan 31, 2020'],
  ])('%s', (_, limit, expected) => {
    const schema = yup.date().min(limit);
    expect(wordedAndListed(registry, schema, new Date(0))).toBe(expected);
    expect(formatted(registry, failSync(schema, new Date(0)))).toEqual([expected]);
  });

  test.each([
    ['a timestamp', yup.number(), +midnight],
    ['a dayjs object', yup.mixed(), dayjs(midnight)],
  ])('a ref to %s', (_, field, start) => {
    expect(wordedAndListed(registry, after(field), { start, end: new Date(0) })).toBe('Jan 31, 2020');
  });

  test('a ref to a timestamp in the context', () => {
    const context = { now: +midnight };
    expect(wordedAndListed(registry, yup.date().min(yup.ref('$now')), new Date(0), { context })).toBe(
      'Jan 31, 2020',
    );
  });

  test('an invalid dayjs object is a missing limit', () => {
    const asking = withLocale({ mixed: { limitMissing: 'fill ${other}' } });
    expect(worded(asking, after(yup.mixed()), { start: dayjs('no'), end: midnight })).toBe('fill start');
  });

  test("a custom test's number stays a number", () => {
    const adult = yup.date().test({ name: 'age', params: { min: 18 }, test: () => false });
    expect(wordedAndListed(withLocale({ date: { age: '${min}' } }), adult, midnight)).toBe('18');
  });
});

describe('where a day was typed', () => {
  test.each([
    ['min', midnight, '2020-01-01', 'Jan 31, 2020'],
    ['min', noon, '2020-01-31', 'Feb 1, 2020'],
    ['min', new Date(+midnight + 1), '2020-01-31', 'Feb 1, 2020'],
    ['min', dayjs(noon), '2020-01-01', 'Feb 1, 2020'],
    ['min', '2020-01-31T12:00', '2020-01-01', 'Feb 1, 2020'],
    ['max', midnight, '2020-03-01', 'Jan 31, 2020'],
    ['max', noon, '2020-03-01', 'Jan 31, 2020'],
    ['max', new Date(+midnight - 1), '2020-01-31', 'Jan 30, 2020'],
  ])('%s(%p) on %s names a whole day that passes', (rule, limit, typed, expected) => {
    const schema = yup.date()[rule](limit);
    expect(wordedAndListed(registry, schema, typed)).toBe(expected);
    expect(formatted(registry, failSync(schema, typed))).toEqual([expected]);
  });

  test.each([[new Date(2020, 0, 1)], ['2020-01-01T00:00']])('%p is no typed day', (value) => {
    expect(worded(registry, yup.date().min(noon), value)).toBe('Jan 31, 2020, 12:00 PM');
  });

  test('a ref is rounded too, in a row, under abortEarly and under validateAt', () => {
    const schema = yup.object({ rows: yup.array(after(yup.date())) });
    const value = { rows: [{ start: noon, end: '2020-01-31' }] };
    expect(worded(registry, schema, value)).toBe('Feb 1, 2020');
    expect(failSync(registry.bind(schema), value, { abortEarly: true }).message).toBe('Feb 1, 2020');
    expect(() => registry.bind(schema).validateSyncAt('rows[0].end', value)).toThrow(/^Feb 1, 2020$/);
  });

  test('also in a list, a lazy schema, a branch and a sequence', () => {
    const day = yup.date().min(noon);
    const schema = yup.object({
      list: yup.array(day),
      lazy: yup.lazy(() => day),
      branch: yup.date().when('$on', () => day),
    });
    const value = { list: ['2020-01-01'], lazy: '2020-01-01', branch: '2020-01-01' };
    for (const each of [schema, sequence(schema)]) {
      expect(worded(registry, each, value)).toBe(Array(3).fill('Feb 1, 2020').join(' | '));
    }
  });

  test("the schema's own transform says which moment a day is", () => {
    const endOfDay = yup.date().transform((date) => dayjs(date).endOf('day').toDate());
    const schema = yup.object({ start: yup.date(), end: endOfDay.max(yup.ref('start')) });
    expect(worded(registry, schema, { start: noon, end: '2020-01-31' })).toBe('Jan 30, 2020');
  });

  test('a timeZone in formats does not move it', () => {
    const say = (timeZone) =>
      worded(withLocale(limits, { formats: { date: { timeZone } } }), yup.date().min(noon), '2020-01-01');
    expect(['Pacific/Kiritimati', 'Pacific/Pago_Pago'].map(say)).toEqual(['Feb 1, 2020', 'Feb 1, 2020']);
  });

  test("compile, lookup and a function in formats get that day, and the error's params stay yup's", () => {
    const tell = (date) => date.toDateString();
    const schema = yup.date().min(noon);
    for (const each of [
      withLocale(limits, { compile: () => (params) => tell(params.min) }),
      createLocaleRegistry({ lookup: (id, params) => id === 'date.min' && tell(params.min) }),
      withLocale(limits, { formats: { date: tell } }),
    ]) {
      expect(worded(each, schema, '2020-01-01')).toBe('Sat Feb 01 2020');
    }
    expect(failSync(registry.bind(schema), '2020-01-01').inner[0].params.min).toBe(noon);
  });
});
