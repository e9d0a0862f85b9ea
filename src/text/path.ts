import type { Segment } from '../protocol.js';

/** The index of an item that could be any: the schema alone does not say which. */
export const ITEM = -1;

// A quoted key, anything else in brackets, a bare key, or the empty key after a last dot.
const SEGMENT = /\["([^"]*)"\]|\['([^']*)'\]|\[([^[\]]*)\]|([^.[]+)|\.$/g;

/** Reads yup's paths and every spelling that a tree allows. Any text is some path. */
export function parsePath(text: string): Segment[] {
  const path: Segment[] = [];
  for (let match; (match = SEGMENT.exec(text));) {
    const name = match[1] ?? match[2] ?? match[4] ?? (match[3] === '' ? '*' : (match[3] ?? ''));
    path.push(/^(0|[1-9]\d{0,8})$/.test(name) ? +name : name);
  }
  return path;
}

export function printPath(path: readonly Segment[]): string {
  return path
    .map((segment) => {
      if (typeof segment === 'number') return segment === ITEM ? '.*' : `[${segment}]`;
      return /[.[]/.test(segment) ? `["${segment}"]` : `.${segment}`;
    })
    .join('')
    .replace(/^\./, '');
}

/** `${position}` for one of yup's paths. Old yups quote some indexes. */
export function positionIn(path = ''): number | undefined {
  const index = /^.*\["?(\d+)"?\]/s.exec(path)?.[1];
  return index ? +index + 1 : undefined;
}
