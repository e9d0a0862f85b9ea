// The references count in whole numbers, and share no code with the rules. For dates, see ../rules-time-zones.test.ts.
import fc from 'fast-check';
import { array, mixed, number, string } from 'yup';
import { distinct, maxDecimals, maxFileSize, multipleOf, timeOfDay } from 'yup-locale-registry/rules';
import { runs } from '../support/generate';
import { failSync } from '../support/validate';

const check = (...args) => fc.assert(fc.property(...args), runs(500));

/** `units` of the decimal place `places`, written out. */
function written(units, places) {
  const digits = `${units < 0 ? -units : units}`.padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** A number holds 15 digits without loss, and a text any number of them. */
const verdictsOn = (rule, units, places) => [
  number()
    .test(rule)
    .isValidSync(Number(written(units, places))),
  string().test(rule).isValidSync(written(units, places)),
  string().test(rule).isValidSync(`${units}e-${places}`),
];

const places = fc.nat(12);
const rounded = fc
  .tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.bigInt(0n, 5n))
  .map(([units, zeros]) => units * 10n ** zeros);

test('maxDecimals passes what a shift by so many places makes whole', () => {
  check(rounded, places, places, (units, scale, max) => {
    const isWhole = (units * 10n ** BigInt(max)) % 10n ** BigInt(scale) === 0n;
    expect(verdictsOn(maxDecimals({ max }), units, scale)).toEqual(Array(3).fill(isWhole));
  });
});

test('multipleOf passes a multiple, and none of its neighbours', () => {
  const [steps, factors, misses] = [
    fc.bigInt(1n, 99_999n),
    fc.bigInt(-(10n ** 9n), 10n ** 9n),
    fc.bigInt(-1n, 1n),
  ];
  check(steps, places, factors, misses, (step, scale, factor, miss) => {
    const rule = multipleOf({ step: Number(written(step, scale)) });
    const units = step * factor + miss;
    expect(verdictsOn(rule, units, scale)).toEqual(Array(3).fill(units % step === 0n));
  });
});

test('multipleOf agrees with a division of fractions, whatever the two scales', () => {
  const steps = fc.oneof(
    fc.bigInt(1n, 50n),
    fc.bigInt(0n, 49n).map((power) => 2n ** power),
  );
  check(rounded, places, steps, fc.nat(80), (units, scale, step, stepScale) => {
    const divides = (units * 10n ** BigInt(stepScale)) % (step * 10n ** BigInt(scale)) === 0n;
    const rule = multipleOf({ step: Number(written(step, stepScale)) });
    expect(verdictsOn(rule, units, scale)).toEqual(Array(3).fill(divides));
  });
});

function sizeIn(base, bytes) {
  const power = [4n, 3n, 2n, 1n, 0n].find((each) => base ** each <= bytes);
  const exact = (bytes * 10n ** 40n) / base ** power;
  const hundredths = exact / 10n ** 38n;
  const unit = ['bytes', 'kB', 'MB', 'GB', 'TB'][Number(power)];
  return {
    digits: `${exact}`.replace(/0+$/, '').length,
    text: `${Number(written(hundredths, 2))} ${unit}`,
  };
}

test('a size is printed in the base that needs fewer digits, and cut to two decimals', () => {
  const meant = fc
    .tuple(
      fc.bigInt(2n, 9999n),
      fc.constantFrom(1000n, 1024n),
      fc.bigInt(0n, 3n),
      fc.constantFrom(1n, 4n, 10n),
    )
    .map(([amount, base, power, part]) => (amount * base ** power) / part);
  const sizes = fc.oneof(meant, fc.bigInt(2n, 10n ** 13n)).filter((bytes) => bytes > 1n);
  check(sizes, (bytes) => {
    const [decimal, binary] = [sizeIn(1000n, bytes), sizeIn(1024n, bytes)];
    const max = Number(bytes);
    const schema = mixed().test(maxFileSize({ max }, '${size}'));
    expect(schema.isValidSync({ name: 'a', size: max })).toBe(true);
    expect(failSync(schema, { name: 'a', size: max + 1 }).message).toBe(
      (binary.digits < decimal.digits ? binary : decimal).text,
    );
  });
});

test('timeOfDay passes the times that a clock shows on its way from min to max', () => {
  const halfHours = fc.nat(47);
  const clock = (half) => `${half >> 1}:${half % 2 ? '30' : '00'}`;
  check(halfHours, halfHours, halfHours, (min, max, time) => {
    const shown = [min];
    while (shown.at(-1) !== max) shown.push((shown.at(-1) + 1) % 48);
    const schema = string().test(timeOfDay({ min: clock(min), max: clock(max) }));
    expect(schema.isValidSync(clock(time))).toBe(shown.includes(time));
  });
});

test('distinct finds the repeats that a comparison of every pair finds', () => {
  const cell = fc.constantFrom('', 'a', 'a,', ',a', '1', 1, 0, false);
  check(fc.array(fc.record({ a: cell, b: cell }), { maxLength: 20, size: 'max' }), (rows) => {
    const isRepeat = ({ a, b }, index) =>
      (a !== '' || b !== '') && rows.slice(0, index).some((earlier) => earlier.a === a && earlier.b === b);
    const schema = array().test(distinct({ by: ['a', 'b'] }));
    expect(schema.isValidSync(rows) ? [] : failSync(schema, rows).inner.map(({ path }) => path)).toEqual(
      rows.flatMap((row, index) => (isRepeat(row, index) ? `[${index}].a` : [])),
    );
  });
});
