import type { Segment } from '../protocol.js';
import { isVariants, MAX_DEPTH, readMessage } from '../text/message.js';
import { parsePath } from '../text/path.js';
import { check, isObject, own, type Params } from '../util.js';

export interface TreeEntry {
  path: Segment[];
  id: string;
  message: unknown;
}

/** Takes what `await import(...)` gives. A CommonJS module arrives wrapped twice. */
export function unwrapModule(value: unknown): unknown {
  for (let wraps = 2; wraps-- && isObject(value) && isObject(value.default);) value = value.default;
  return value;
}

/** A branch's children, with the forms of a flattened plural (`'min.plural'`, `'min.one'`) put together again. */
function childrenOf(branch: Params, path: Segment[]): [string, unknown][] {
  const children: [string, unknown][] = [];
  const groups = new Map<string, Params>();
  for (const [key, value] of Object.entries(branch)) {
    const head = key.slice(0, key.lastIndexOf('.') + 1);
    const isForm = head && typeof (own(branch, `${head}plural`) ?? own(branch, `${head}select`)) === 'string';
    // The last segment is the empty key after the dot.
    const place = isForm ? [...path, ...parsePath(head)] : [];
    if (place.length > 2 && place[0] !== 'labels') {
      const forms = groups.get(head) ?? (Object.create(null) as Params);
      if (!groups.has(head)) children.push([head.slice(0, -1), forms]);
      groups.set(head, forms);
      forms[key.slice(head.length)] = value;
    } else children.push([key, value]);
  }
  return children;
}

/** Reads a whole tree before any of it is applied, so that a bad entry changes nothing. */
export function readTree(tree: unknown): TreeEntry[] {
  const entries: TreeEntry[] = [];

  function read(value: unknown, path: Segment[], keys: string[], ancestors: unknown[]): void {
    const id = keys.join('.');
    if (Math.max(path.length, keys.length) > MAX_DEPTH || ancestors.includes(value)) {
      throw new RangeError(`${id} nests over ${MAX_DEPTH} levels`);
    }
    const isSection = path.length < 2 && keys.length < 2;
    const [section] = path;
    if (
      isObject(value) &&
      (isSection || section === 'labels' || (section === 'fields' && !isVariants(value)))
    ) {
      // A promise or a Map has no entries, and would otherwise pass as an empty tree.
      const kind = Object.prototype.toString.call(value);
      check(/ (Object|Module)]/.test(kind), `${id || 'A locale'} must be a plain object, not ${kind}`);
      for (const [key, child] of childrenOf(value, path)) {
        read(child, [...path, ...parsePath(key)], [...keys, key], [...ancestors, value]);
      }
    } else if (isSection) {
      check(id && (value == null || value === ''), `${id || 'A locale'} must be an object of messages`);
    } else {
      const message = readMessage(value, id, path.length);
      if (message) entries.push({ path, id, message });
    }
  }

  read(unwrapModule(tree), [], [], []);
  return entries;
}
