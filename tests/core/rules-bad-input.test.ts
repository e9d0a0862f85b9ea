import { array, mixed, object, ref, string } from 'yup';
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';
import * as rules from 'yup-locale-registry/rules';
import { failSync } from '../support/validate';
import { judges } from '../support/verdicts';

const PARAMS = {
  between: { min: 1, max: 2 },
  lengthBetween: { min: 1, max: 2 },
  maxDecimals: { max: 2 },
  multipleOf: { step: 7 },
  aboveField: { field: '$number' },
  belowField: { field: '$number' },
  afterField: { field: '$day' },
  beforeField: { field: '$day' },
  minAge: { years: 18 },
  maxFileSize: { max: 10 },
  fileType: { accept: '.pdf' },
  atLeastOne: { fields: ['own'] },
};
const context = { number: 0, day: '2027-03-01' };
const NAMES = Object.keys(rules);
const holding = (name) => object({ own: mixed().nullable().test(rules[name](PARAMS[name])) });
const held = (values) => values.map((own) => ({ own }));

describe('values', () => {
  const fail = () => {
    throw new Error('Not to be read');
  };
  const cyclic = { size: null };
  cyclic.size = cyclic;

  test.each(NAMES)('%s and a blank', (name) => {
    const blanks = held([undefined, null, '']);
    if (name === 'hasFile' || name === 'atLeastOne') judges(holding(name), name, [], blanks, { context });
    else judges(holding(name), name, blanks, [], { context });
  });

  test.each(NAMES.filter((name) => name !== 'atLeastOne'))('%s fails what it cannot read', (name) => {
    const unreadable = [
      true,
      NaN,
      Symbol('a'),
      fail,
      /a/,
      new Date(NaN),
      new Map([[1, 2]]),
      Object.create(null),
      cyclic,
      { toString: fail, valueOf: fail },
      { toString: 1, valueOf: 1, length: 1e12, item: 1 },
      { [Symbol.toStringTag]: 'Date', valueOf: fail },
      Object.defineProperty({}, 'size', { get: fail }),
    ];
    for (const schema of [holding(name), createLocaleRegistry().bind(holding(name))]) {
      const types = held(unreadable).map((value) => toIssues(failSync(schema, value, { context }))[0].type);
      expect(types).toEqual(unreadable.map(() => name));
    }
  });

  // Anything worse than linear would not end.
  const LONG = 300_000;
  const loop = [];
  loop.push(loop, loop);
  const large = [
    ...['0', '9', ' ', 'a', '\u0301', '1:', '.'].map((part) => `${part.repeat(LONG)}!`),
    `1${'0'.repeat(LONG)}1`,
    `2027-03-01T10:00:00.${'1'.repeat(LONG)}!`,
    `1e${'9'.repeat(LONG)}`,
    Array.from({ length: 20_000 }).reduce((inner) => [inner], []),
    Array.from({ length: 200 }).reduce((inner) => [inner, inner], [1]),
    loop,
    new Array(2 ** 32 - 1),
    [new Array(2 ** 32 - 1)],
    { item: fail, length: 2 ** 32 - 1 },
  ];

  test.each(NAMES)('%s comes to a verdict on long, deep and endless values', (name) => {
    const schema = holding(name);
    for (const value of held(large)) expect(() => schema.isValidSync(value, { context })).not.toThrow();
  });

  test('distinct reports no more repeats than yup can gather', () => {
    const schema = createLocaleRegistry().bind(object({ rows: array().test(rules.distinct()) }));
    const { inner } = failSync(schema, { rows: Array(200_000).fill(1) }, { disableStackTrace: true });
    expect([inner.length, inner[0].path]).toEqual([50_000, 'rows[1]']);
  });
});

describe('params', () => {
  const NO_NUMBER = [undefined, null, '2', NaN, Infinity, true, {}, ref('limit')];
  const NO_COUNT = [...NO_NUMBER, -1, 1.5];
  const NO_FIELD = [undefined, null, '', ' ', 5, ['a'], { __isYupRef: true }];
  const NO_FLAG = ['true', 1, ref('flag')];
  const NO_DAY = ['', 'today', '2027-02-30', new Date(NaN), 5, () => new Date()];
  const DAYS = { min: '2027-03-01', max: '2027-03-02' };
  const HOURS = { min: '09:00', max: '17:00' };

  test.each([
    ['between', 'min', [...NO_NUMBER, 3]],
    ['between', 'max', [...NO_NUMBER, 0, new Date(), DAYS.max]],
    ['between', 'min', ['2027-03-03', '2027-02-30', new Date(NaN)], DAYS],
    ['between', 'max', ['soon', 2e12, undefined], DAYS],
    ['lengthBetween', 'min', [...NO_COUNT, 3]],
    ['lengthBetween', 'max', [...NO_COUNT, 0]],
    ['timeOfDay', 'min', [undefined, null, '', '24:00', '9', 9, ref('opens')], HOURS],
    ['timeOfDay', 'max', [undefined, '5 pm', new Date()], HOURS],
    ['maxDecimals', 'max', NO_COUNT],
    ['multipleOf', 'step', [...NO_NUMBER, 0, -1]],
    ...['aboveField', 'belowField', 'afterField', 'beforeField'].flatMap((name) => [
      [name, 'field', NO_FIELD],
      [name, 'orEqual', NO_FLAG],
    ]),
    ['inPast', 'orToday', NO_FLAG],
    ['inFuture', 'orToday', NO_FLAG],
    ['inPast', 'today', NO_DAY],
    ['inFuture', 'today', NO_DAY],
    ['minAge', 'today', NO_DAY],
    ['minAge', 'years', NO_COUNT],
    ['maxFileSize', 'max', [...NO_NUMBER, '5MB', 0, -1]],
    [
      'fileType',
      'accept',
      [undefined, '', ',', [], 'pdf', '*.pdf', '.', '.pdf .doc', 'image/', ['.a', 5], /a/],
    ],
    ['atLeastOne', 'fields', [undefined, 'a', [], Array(1), ...NO_FIELD.map((field) => ['a', field])]],
    ['distinct', 'by', [null, '', [], ['a', ''], [() => 1], 5, ref('a')]],
    ['distinct', 'report', ['List', 'rows', true]],
  ])('%s refuses a senseless %s, case %#', (name, param, senseless, sensible = PARAMS[name]) => {
    const outcomes = senseless.map((value) => {
      try {
        return rules[name]({ ...sensible, [param]: value });
      } catch (error) {
        return `${error}`;
      }
    });
    const refusal = expect.stringMatching(new RegExp(`^TypeError: ${name}: .*\\b${param}\\b`));
    expect(outcomes).toEqual(senseless.map(() => refusal));
  });

  test.each(Object.keys(PARAMS))('%s needs its params, even beside a message', (name) => {
    const refusal = new RegExp(`^${name}: ${Object.keys(PARAMS[name])[0]} must be`);
    expect(() => rules[name]()).toThrow(refusal);
    expect(() => rules[name]('Wrong')).toThrow(refusal);
  });

  test.each(NAMES)('%s says so if it is passed uncalled', (name) => {
    expect(() => string().test(rules[name]).validateSync('a')).toThrow(`write .test(${name}())`);
  });

  test('frozen params serve, and are left as they were', () => {
    const params = Object.freeze({ fields: Object.freeze(['a']) });
    expect(object({ a: string() }).test(rules.atLeastOne(params)).isValidSync({ a: 'x' })).toBe(true);
    expect(params).toEqual({ fields: ['a'] });
  });
});
