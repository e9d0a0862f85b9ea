import type { Segment } from '../protocol.js';
import { isVariants, MAX_DEPTH, readMessage } from '../text/message.js';
import { parsePath } from '../text/path.js';
import { check, isObject, isPromise, kindOf, own, type Params } from '../util.js';
import { slips } from './slips.js';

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

/** A catalogue may have a group named `default`. A module says what it is, or exports only what its `default` has. */
function isModule(value: Params): unknown {
  return (
    isObject(value.default) &&
    (value.__esModule ||
      /Module/.test(kindOf(value)) ||
      Object.keys(value).every((key) => key === 'default' || value[key] === (value.default as Params)[key]))
  );
}

/** Names the two things that are one step short of being a tree or a pack. */
export function requireLoaded(value: unknown, what: string): void {
  check(!isPromise(value), `${what} must be an object, not a promise. Await it first`);
  check(
    typeof value !== 'string' || !/^\s*\{/.test(value),
    `${what} must be an object, not JSON text. Pass it through JSON.parse`,
  );
}

/** The sections whose objects are always nested paths, and never plurals or choices. */
const holdsLabels = (section: unknown): boolean => section === 'labels' || section === 'values';

/** `inline.string` is one section to a catalog. */
function joinInline(path: Segment[]): Segment[] {
  return path[0] === 'inline' && path.length > 1 ? [`inline.${path[1]}`, ...path.slice(2)] : path;
}

/** A branch's children, with the forms of a flattened plural (`'min.plural'`, `'min.one'`) put together again. */
function childrenOf(branch: Params, path: Segment[]): [string, unknown][] {
  const children: [string, unknown][] = [];
  const groups = new Map<string, Params>();
  for (const [key, value] of Object.entries(branch)) {
    const head = key.slice(0, key.lastIndexOf('.') + 1);
    const isForm = head && typeof (own(branch, `${head}plural`) ?? own(branch, `${head}select`)) === 'string';
    // The last segment is the empty key after the dot.
    const place = isForm ? joinInline([...path, ...parsePath(head)]) : [];
    if (place.length > 2 && !holdsLabels(place[0])) {
      const forms = groups.get(head) ?? (Object.create(null) as Params);
      if (!groups.has(head)) children.push([head.slice(0, -1), forms]);
      groups.set(head, forms);
      forms[key.slice(head.length)] = value;
    } else children.push([key, value]);
  }
  return children;
}

function requirePlain(value: Params, id: string): void {
  // A Map has no entries, and would otherwise pass as an empty tree.
  const kind = kindOf(value);
  check(/ (Object|Module)]/.test(kind), `${id || 'A locale'} must be a plain object, not ${kind}`);
}

/** In an app's own catalogue, `{ select: 'Choose', other: 'Other' }` may be just two texts, and so is read both ways. */
function readText(value: unknown, id: string): unknown {
  if (typeof value === 'string' || typeof value === 'function') return value;
  try {
    return isVariants(value) && readMessage(value, id);
  } catch {
    return undefined;
  }
}

/** Reads a whole tree before any of it is applied, so that a bad entry changes nothing. */
export function readTree(input: unknown): TreeEntry[] {
  const entries: TreeEntry[] = [];

  function read(value: unknown, path: Segment[], keys: string[], ancestors: unknown[]): void {
    const id = keys.join('.');
    const [section] = path;
    const isText = section === 'messages';
    if (Math.max(isText ? 0 : path.length, keys.length) > MAX_DEPTH || ancestors.includes(value)) {
      throw new RangeError(`${id} nests over ${MAX_DEPTH} levels, or holds itself`);
    }
    if (keys.length === 1 && /^(\$schema|_comment|\/\/)$/.test(id)) return;
    const isInline = `${section}`.startsWith('inline.');
    const isSection = path.length < 2 && (keys.length < 2 || (isInline && isObject(value)));
    const isFields = section === 'fields' || section === 'inline.fields';
    const isBranch = isSection || isText || holdsLabels(section) || (isFields && !isVariants(value));

    if (isText && !isSection) {
      const message = readText(value, id);
      if (message) entries.push({ path: [section, id.slice('messages.'.length)], id, message });
    } else if (isSection) {
      requireLoaded(value, id || 'A locale');
      if (isObject(value)) requirePlain(value, id);
      else check(id && (value == null || value === ''), `${id || 'A locale'} must be an object of messages`);
    } else if (isBranch && isObject(value)) requirePlain(value, id);
    else {
      const message = readMessage(value, id, path.length);
      if (message) entries.push({ path, id, message });
    }

    for (const [key, child] of isBranch && isObject(value) ? childrenOf(value, path) : []) {
      read(child, joinInline([...path, ...parsePath(key)]), [...keys, key], [...ancestors, value]);
    }
    // Its keys stay under `default.` too, in case it was a group after all.
    if (isText && isObject(value) && isModule(value)) read(value.default, path, keys, [...ancestors, value]);
  }

  read(unwrapModule(input), [], [], []);
  slips?.checkTree(entries);
  return entries;
}
