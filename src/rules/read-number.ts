const NUMBER = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

function partsOf(value: unknown): RegExpExecArray | null {
  return /number|string|bigint/.test(typeof value) ? NUMBER.exec(`${value}`.trim()) : null;
}

/** A number, or one as an input holds it. Anything else is `NaN`. */
export function readNumber(value: unknown): number {
  return typeof value === 'number' || partsOf(value) ? Number(value) : NaN;
}

/** A number without its sign, as `digits` times ten to the `exponent`. The digits end in no zero, and 0 has none. */
export interface Decimal {
  digits: string;
  exponent: number;
}

/** Goes by how a number is written, since in binary 19.99 is no whole number of hundredths. */
export function readDecimal(value: unknown): Decimal | undefined {
  const parts = partsOf(value);
  if (!parts) return undefined;
  const [, whole = '', fraction = '', power = 0] = parts;
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(0, end), exponent: end && Number(power) + whole.length - end };
}
