import { printNumber } from './print-number.js';
import { standInFor, type Locale } from './stand-in.js';

export const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A size that is written in English, such as `2.5 MB`, as a language writes it. */
export function printSize(size: string, locale: Locale): string {
  const [amount, unit = ''] = size.split(' ');
  const power = ' kMGT'.indexOf(unit.charAt(0).replace('b', ' '));
  if (!unit || power < 0) return size;
  const standIn = standInFor('NumberFormat', locale);
  const withUnit = { style: 'unit', unit: SIZE_UNITS[power], unitDisplay: power ? 'short' : 'long' } as const;
  const text = printNumber(Number(amount), locale, withUnit);
  return standIn ? (standIn.sizes?.[power] ?? `{0} ${unit}`).replace('{0}', text) : text;
}
