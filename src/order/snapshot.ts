// Each cast makes new dates and arrays, and forms change their values in place. So values are held by content.
import { isPlain, kindOf } from '../util.js';

/** An instance of any other class, such as a `File`, may hide its content, and so counts by identity. */
function contentsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== 'object') return undefined;
  if (isPlain(value)) return Object.entries(value).flat();
  const kind = kindOf(value);
  if (kind === '[object Date]') return [Number(value)];
  if (kind === '[object Map]') return [...(value as Map<unknown, unknown>)].flat();
  return / (Array|Set)]/.test(kind) ? [...(value as Iterable<unknown>)] : undefined;
}

/** Another value of the same kind, with these contents. */
function rebuild(like: unknown, contents: unknown[]): unknown {
  if (Array.isArray(like)) return contents;
  const kind = kindOf(like);
  if (kind === '[object Date]') return new Date(contents[0] as number);
  if (kind === '[object Set]') return new Set(contents);
  const pairs = contents.flatMap((key, at): [unknown, unknown][] =>
    at % 2 ? [] : [[key, contents[at + 1]]],
  );
  return isPlain(like) ? Object.fromEntries(pairs) : new Map(pairs);
}

/** A value's content as a flat list. */
export function snapshot(
  value: unknown,
  parts: unknown[] = [],
  seen = new Map<unknown, number>(),
): unknown[] {
  const contents = !seen.has(value) && contentsOf(value);
  if (contents) {
    seen.set(value, seen.size);
    parts.push(kindOf(value), contents.length);
    for (const item of contents) snapshot(item, parts, seen);
  } else if (seen.has(value)) parts.push('seen', seen.get(value));
  else parts.push('leaf', value);
  return parts;
}

export function areSame<Part>(
  one: Part[],
  other: Part[],
  isSame: (one: Part, other: Part) => boolean = Object.is,
): boolean {
  return one.length === other.length && one.every((part, index) => isSame(part, other[index] as Part));
}

/**
 * Notes all that is in `values` now. Gives a function that turns any of it back into what it was: itself if it has
 * not changed, since a test may go by identity, and else a copy.
 */
export function preserve(values: unknown[]): (value: unknown) => unknown {
  const before = new Map<unknown, unknown[]>([[values, values]]);
  // A map also visits what is added meanwhile.
  for (const contents of before.values()) {
    for (const item of contents) {
      const inside = !before.has(item) && contentsOf(item);
      if (inside) before.set(item, inside);
    }
  }

  const restored = new Map<unknown, unknown>();
  return function restore(value): unknown {
    const contents = before.get(value);
    if (contents && !restored.has(value)) {
      restored.set(value, value);
      const then = contents.map(restore);
      if (!areSame(then, contentsOf(value) as unknown[])) restored.set(value, rebuild(value, then));
    }
    return restored.get(value) ?? value;
  };
}
