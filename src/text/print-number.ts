import type { ValueFormats } from '../types/registry.js';
import type { StandIn } from '../types/stand-in.js';
import { isObject, memoize } from '../util.js';
import { memoizeByOptions } from './intl.js';
import { standInFor, type Locale } from './stand-in.js';

type Print = (value: number) => string;

function intlPrinter(language: string, options: Intl.NumberFormatOptions): Print {
  // Significant digits would silently beat the fraction digits that a caller or a currency asks for.
  const digits = /Fraction|currency/.test(Object.keys(options).join())
    ? { maximumFractionDigits: 20 }
    : { maximumSignificantDigits: 21 };
  const create = (useGrouping: 'min2' | false): Intl.NumberFormat =>
    new Intl.NumberFormat([language, 'en'], { ...digits, useGrouping, ...options });
  const grouped = create('min2');
  // Hermes reads `min2` as `true`, and would print a year as 1,900.
  const short = grouped.resolvedOptions().useGrouping === 'min2' ? grouped : create(false);
  return memoize((value: number) => (Math.abs(value) < 10_000 ? short : grouped).format(value));
}

const printerWith = /* @__PURE__ */ memoizeByOptions(intlPrinter);

/** JavaScript writes `1e-7` and `1e+21`, where Intl writes every digit. */
function withoutExponent(value: number): string {
  const [mantissa = '', exponent] = `${value}`.split('e');
  if (!exponent) return mantissa;
  const digits = mantissa.replace('.', '');
  return +exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(+exponent + 1, '0');
}

function printPlainly(value: number, { group, decimal, minus, lakh }: StandIn): string {
  const [whole = '', fraction] = withoutExponent(Math.abs(value)).replace('Infinity', '∞').split('.');
  const beforeGroup = lakh ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  const digits = /^\d{5,}$/.test(whole) ? whole.replace(beforeGroup, group) : whole;
  return (value < 0 ? minus : '') + digits + (fraction ? decimal + fraction : '');
}

export function printNumber(value: number, locale: Locale, format: ValueFormats['number']): string {
  if (typeof format === 'function') return format(value, locale.language);
  const standIn = standInFor('NumberFormat', locale);
  // Adding zero turns -0 into 0, which the cache cannot tell apart.
  return standIn ? printPlainly(value, standIn) : printerWith(locale.language, format)(value + 0);
}

/** A number of things is no amount of money, whatever the other numbers are. */
export function countFormat(format: ValueFormats['number']): ValueFormats['number'] {
  if (!isObject(format)) return format;
  return Object.fromEntries(
    Object.entries(format).filter(([name]) => name === 'numberingSystem' || name === 'useGrouping'),
  );
}
