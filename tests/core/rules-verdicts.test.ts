// The rules for texts, numbers and dates. Files and lists have test files of their own.
import dayjs from 'dayjs';
import { array, date, mixed, number, object, ref, string, tuple } from 'yup';
import * as rules from 'yup-locale-registry/rules';
import { judges } from '../support/verdicts';

const holds = (schema, name, params, passing, failing, options?) =>
  judges(schema.test(rules[name](params)), name, passing, failing, options);

describe('characters', () => {
  test.each([
    ['hasLowercase', ['Aa', 'Aß', 'Пр', 'Ωω', '𐐨'], ['ABC', 'ПР', '12', '日本', ' ']],
    ['hasUppercase', ['aA', 'aÄ', 'пР', 'İ', '𐐀'], ['abc', 'ß', '12', '日本', ' ']],
    ['hasDigit', ['a0', 'a٣', 'a५', 'a１'], ['abc', 'a²', 'Ⅳ', '三', ' ']],
    ['hasSymbol', ['a!', 'a_', 'a€', 'a。', 'a😀'], ['aß1', 'a b\t\n\u00a0\u3000', 'e\u0301', 'हिन्दी', '𐐀٣']],
    ['onlyDigits', ['007', '0'], ['1 2', ' 1', '12\n', '1.5', '-1', '1e3', '٣', '１']],
    [
      'alphanumeric',
      ['Zoë2', 'Zoe\u0308', 'हिन्दी', 'สวัสดี', '日本1', 'a٣', '𐐀'],
      ['a-b', 'a b', 'a_b', 'a\n', 'a😀', '\u0301a', '1\ufe0f\u20e3', 'a\ud800'],
    ],
  ])('%s', (name, passing, failing) => holds(string(), name, undefined, passing, failing));
});

describe('timeOfDay', () => {
  test('takes H:mm and HH:mm, with or without seconds', () => {
    const wrong = ['24:00', '12:60', '12:00:60', '9', '9:5', '009:00', '9.30', '9:30 pm', ' 9:30', '9:30\n'];
    holds(string(), 'timeOfDay', undefined, ['0:00', '9:05', '09:05', '23:59', '23:59:59'], wrong);
  });

  test.each([
    ['09:00', '17:00', ['9:00', '10:00', '17:00', '17:00:00'], ['8:59:59', '17:00:01', '2:00', 'noon']],
    ['22:00', '6:00', ['22:00', '23:59:59', '0:00', '06:00'], ['21:59', '6:01', '12:00', '24:00', 'night']],
    ['12:00', '12:00', ['12:00'], ['11:59', '12:01']],
  ])('from %s to %s', (min, max, passing, failing) =>
    holds(string(), 'timeOfDay', { min, max }, passing, failing),
  );
});

describe('between', () => {
  const MAY = { min: '2027-05-01', max: new Date(2027, 4, 31) };

  test('includes its limits', () => {
    holds(number(), 'between', { min: -1, max: 0 }, [-1, -0.5, 0], [-1.001, 1e-9, Infinity]);
    holds(date(), 'between', MAY, ['2027-05-01', '2027-05-31', dayjs('2027-05-02')], ['2027-04-30']);
  });

  test('compares instants', () => {
    holds(date(), 'between', MAY, [new Date(2027, 4, 31)], [new Date(2027, 4, 31, 0, 0, 0, 1)]);
    const hour = { min: '2027-05-01T10:00Z', max: '2027-05-01T13:00+02:00' };
    holds(string(), 'between', hour, ['2027-05-01T16:30:00+0530'], ['2027-05-01T11:00:00.001Z']);
  });

  test('takes no number for a date, and no date for a number', () => {
    holds(
      mixed(),
      'between',
      { min: 0, max: 1e13 },
      [5, ' 5.5 '],
      [new Date(5), '0x5', '5,5', ' ', true, [5]],
    );
    holds(mixed(), 'between', MAY, ['2027-05'], [+new Date(2027, 4, 5), 'May 5, 2027', '2027-04-31']);
  });
});

test('lengthBetween measures a string or an array', () => {
  const limits = { min: 2, max: 3 };
  holds(string(), 'lengthBetween', limits, ['ab', 'abc'], ['a', 'abcd']);
  holds(array(), 'lengthBetween', limits, [[1, 2]], [[], [1], [1, 2, 3, 4]]);
  holds(mixed(), 'lengthBetween', limits, ['ab', [1, 2]], [12, { length: 2 }]);
});

describe('decimals', () => {
  test.each([
    [2, [19.99, 0.07, 1.1, -5.25, 1e21, 0, -0], [19.999, 1e-7, 0.1 + 0.2, Infinity]],
    [0, [0, 100, 1e21], [0.5, -1.5]],
    [7, [1e-7], [1.5e-7, 5e-324]],
  ])('at most %d places', (max, passing, failing) =>
    holds(number(), 'maxDecimals', { max }, passing, failing),
  );

  test('text is read as it is written', () => {
    const wrong = ['19.991', '1.00000000000000000001', '1e-3', '1,5', '.', '1e', 'abc'];
    holds(string(), 'maxDecimals', { max: 2 }, ['19.990', '.5', '5.', '+1.25', '1.234e1', '0e-9'], wrong);
    holds(string(), 'multipleOf', { step: 2 }, ['9007199254740994', '1e999999'], ['9007199254740993', '.']);
  });

  test.each([
    [0.1, [0.3, 0.7, -1.1, 0, 1e21], [0.35, 0.1 + 0.2, Infinity]],
    [0.25, [0.75, 3, -1.5], [0.1, 0.125]],
    [500, [0, 1000, -1500], [50, 250, 500.5]],
    [3, [3e300], [1e300]],
    [1e-8, [1e-7, 1.23456789], [1e-9]],
  ])('multiples of %d', (step, passing, failing) =>
    holds(number(), 'multipleOf', { step }, passing, failing),
  );
});

describe('comparisons', () => {
  const pairs = (...values) => values.map(([other, own]) => ({ other, own }));
  const beside = (type, name, params = {}) =>
    object({ own: type().test(rules[name]({ field: 'other', ...params })), other: type().nullable() });

  describe.each([
    ['aboveField', 'belowField', number, -1, 0],
    ['aboveField', 'belowField', string, '9', '10'],
    ['afterField', 'beforeField', date, '2027-02-28', '2027-03-01'],
    ['afterField', 'beforeField', date, new Date(0), new Date(1)],
    ['afterField', 'beforeField', string, '2027-03-01T12:00+02:00', '2027-03-01T11:00Z'],
    ['afterField', 'beforeField', string, '9:30', '10:00'],
    ['afterField', 'beforeField', string, '00:00', '0:00:01'],
    ['afterField', 'beforeField', mixed, new Date(2027, 2, 1), '2027-03-01T00:01'],
  ])('%s and %s, case %#', (more, less, type, low, high) => {
    const [rising, falling, level] = pairs([low, high], [high, low], [low, low]);

    test('are strict', () => {
      judges(beside(type, more), more, [rising], [falling, level]);
      judges(beside(type, less), less, [falling], [rising, level]);
    });

    test('take orEqual', () => {
      judges(beside(type, more, { orEqual: true }), more, [rising, level], [falling]);
      judges(beside(type, less, { orEqual: true }), less, [falling, level], [rising]);
    });
  });

  test.each([
    ['aboveField', 1],
    ['belowField', 1],
    ['afterField', '2027-03-01'],
    ['beforeField', '10:00'],
  ])('%s passes where the other field is blank or unreadable, and fails where its own is', (name, good) => {
    const unreadable = [' ', 'soon', '2027-02-30', NaN, new Date(NaN), true, [], {}];
    judges(
      beside(mixed, name),
      name,
      pairs(...[undefined, null, '', ...unreadable].map((other) => [other, good])),
      pairs(...unreadable.map((own) => [good, own])),
    );
  });

  test('a time of day is not compared with a date', () => {
    const mismatched = pairs(['2027-03-01', '10:00'], ['10:00', '2027-03-01']);
    for (const name of ['afterField', 'beforeField']) judges(beside(string, name), name, [], mismatched);
  });

  test('the other field may be a path, a ref, in the context, or an item of a tuple', () => {
    const above = (field) => number().test(rules.aboveField({ field }));
    for (const field of ['range.low', ref('range.low'), '$low', ref('$low')]) {
      const schema = object({ own: above(field), range: object({ low: number() }) });
      const [good, bad] = [6, 5].map((own) => ({ own, range: { low: '5' } }));
      judges(schema, 'aboveField', [good], [bad], { context: { low: 5 } });
    }
    judges(tuple([number(), above('[0]')]), 'aboveField', [[1, 2]], [[2, 1]]);
  });

  test('each row is compared within itself, and two fields may name each other', () => {
    const row = object({
      low: number().test(rules.belowField({ field: 'high' })),
      high: number().test(rules.aboveField({ field: 'low' })),
    });
    const rows = [
      { low: 1, high: 2 },
      { low: 3, high: 4 },
    ];
    expect([rows, [...rows, { low: 6, high: 5 }]].map((value) => array(row).isValidSync(value))).toEqual([
      true,
      false,
    ]);
  });
});

describe('days', () => {
  afterEach(() => jest.useRealTimers());
  const today = '2027-03-01';
  const yesterdays = ['2027-02-28', new Date(2027, 1, 28, 23, 59, 59, 999)];
  const todays = [today, new Date(2027, 2, 1), new Date(2027, 2, 1, 23, 59, 59, 999)];
  const tomorrows = ['2027-03-02', new Date(2027, 2, 2)];

  describe.each([date, mixed])('in a %p', (type) => {
    test.each([
      ['inPast', false, yesterdays, [...todays, ...tomorrows]],
      ['inPast', true, [...yesterdays, ...todays], tomorrows],
      ['inFuture', false, tomorrows, [...yesterdays, ...todays]],
      ['inFuture', true, [...todays, ...tomorrows], yesterdays],
    ])('%s with orToday %s goes by calendar day', (name, orToday, passing, failing) => {
      holds(type(), name, { orToday, today }, passing, failing);
      holds(type(), name, { orToday, today: new Date(2027, 2, 1, 12) }, passing, failing);
      holds(type(), name, { orToday, today: ref('$today') }, passing, failing, { context: { today } });
    });
  });

  test.each([
    ['inPast', {}, '2027-03-01', [false, true]],
    ['inFuture', {}, '2027-03-02', [true, false]],
    ['inFuture', { today: ref('$absent') }, '2027-03-02', [true, false]],
    ['minAge', { years: 18 }, '2009-03-02', [false, true]],
  ])('%s with %j reads the clock at each validation', (name, params, value, verdicts) => {
    jest.useFakeTimers({ now: new Date(2027, 2, 1, 23, 59, 59) });
    const schema = string().test(rules[name](params));
    const before = schema.isValidSync(value);
    jest.advanceTimersByTime(1000);
    expect([before, schema.isValidSync(value)]).toEqual(verdicts);
  });

  test.each([
    [18, '2026-02-28', ['2008-02-28', '1900-01-01'], ['2008-02-29', '2008-03-01', '2030-01-01']],
    [18, '2026-03-01', ['2008-02-29', '2008-03-01'], ['2008-03-02']],
    [16, '2024-02-29', ['2008-02-29'], ['2008-03-01']],
    [18, '2028-02-29', ['2010-02-28'], ['2010-03-01']],
  ])('minAge %d on %s', (years, day, passing, failing) => {
    for (const type of [date, string]) holds(type(), 'minAge', { years, today: day }, passing, failing);
  });

  test('a day that does not exist fails', () => {
    const wrong = ['2023-02-29', '1900-02-29', '2020-04-31', '2020-13-01', '2020-00-10', '2020-01-01T25:00'];
    holds(string(), 'inPast', { today }, ['2024-02-29', '2000-02-29', '0001-01-01'], [...wrong, '1.1.2020']);
  });
});
