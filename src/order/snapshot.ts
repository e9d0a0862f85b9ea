import { kindOf } from '../util.js';

/** A value's content as a flat list. Each cast makes new dates and arrays, and forms change objects in place. */
export function snapshot(
  value: unknown,
  parts: unknown[] = [],
  seen = new Map<unknown, number>(),
): unknown[] {
  const kind = kindOf(value);
  const contents = seen.has(value) ? seen.get(value) : contentsOf(value, kind);
  if (contents === undefined) parts.push('leaf', value);
  else if (typeof contents === 'number') parts.push(seen.has(value) ? 'seen' : kind, contents);
  else {
    seen.set(value, seen.size);
    parts.push(kind, contents.length);
    for (const item of contents) snapshot(item, parts, seen);
  }
  return parts;
}

/** An instance of any other class, such as a `File`, may hide its content, and so counts by identity. */
function contentsOf(value: unknown, kind: string): unknown[] | number | undefined {
  if (kind === '[object Date]') return +(value as Date);
  if (/ (Array|Set|Map)]/.test(kind)) return [...(value as Iterable<unknown>)];
  const isPlain =
    kind === '[object Object]' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
  return isPlain ? Object.entries(value as object).flat() : undefined;
}

export function areSame(one: unknown[], other: unknown[]): boolean {
  return one.length === other.length && one.every((part, index) => Object.is(part, other[index]));
}
