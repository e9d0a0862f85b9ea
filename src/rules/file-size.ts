import { readDecimal, type Decimal } from './read-number.js';

const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

function inUnitsOf(base: number, bytes: number): { amount: number; unit: string; digits: number } {
  let power = 0;
  while (power < UNITS.length - 1 && bytes >= base ** (power + 1)) power++;
  const amount = bytes / base ** power;
  return { amount, unit: UNITS[power] as string, digits: (readDecimal(amount) as Decimal).digits.length };
}

/** A limit as its author meant it, in 1,000s or in 1,024s. It is never rounded up, so a file of that size passes. */
export function sizeInEnglish(bytes: number): string {
  const [decimal, binary] = [inUnitsOf(1000, bytes), inUnitsOf(1024, bytes)];
  const { amount, unit } = binary.digits < decimal.digits ? binary : decimal;
  return bytes === 1 ? '1 byte' : `${Number(`${amount}`.replace(/(\.\d\d)\d+/, '$1'))} ${unit}`;
}
