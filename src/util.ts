export type Params = Record<string, unknown>;

const CACHE_SIZE = 100;
const LONG_KEY = 10_000;

/** Strangers choose many of the keys, so a full cache forgets its oldest, and no cache holds two long ones. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (typeof key === 'string' && key.length > LONG_KEY) cache.clear();
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value as Key);
    cache.set(key, (value = make(key)));
  }
  return value;
}

export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => cached(cache, key, make);
}

/** Keeps a result for as long as its key lives, and writes nothing to the key, which may be frozen or reactive. */
export function memoizeWeakly<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => cache.get(key) ?? (cache.set(key, make(key)).get(key) as Value);
}

/** Older React Native has no `at(-1)`. */
export function last<Item>(items: readonly Item[]): Item | undefined {
  return items[items.length - 1];
}

/** The first answer that is neither `undefined` nor `null`. */
export function first<Item, Answer>(
  items: Iterable<Item>,
  ask: (item: Item) => Answer | null | undefined,
): Answer | undefined {
  for (const item of items) {
    const answer = ask(item);
    if (answer != null) return answer;
  }
  return undefined;
}

/** Reads a name that a user chose, for which `constructor` and `toString` are nothing special. */
export function own(object: object | undefined, name: string): unknown {
  return object && Object.hasOwn(object, name) ? (object as Params)[name] : undefined;
}

/** Assigns even `__proto__` as a plain name. Many times faster than a spread into an object with other fields. */
export function put(object: Params, name: string, value: unknown): void {
  if (name !== '__proto__') object[name] = value;
  else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}

export function isObject(value: unknown): value is Params {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `[object Date]`, `[object Map]` and so on. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** An object literal, of any realm, or one with no prototype. */
export function isPlain(value: unknown): value is Params {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** Not `instanceof`, which fails on a date from another realm. */
export function isDate(value: unknown): value is Date {
  return kindOf(value) === '[object Date]' && !isNaN(value as number);
}

export function mapValues<From, To>(
  object: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

/** Has an object that nobody else holds print as `print` says, in a template of ours or of JavaScript's. */
export function printingAs<Value>(object: Value, print: () => string): Value {
  return Object.defineProperty(object, Symbol.toPrimitive, { value: print });
}

export function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

export function check(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new TypeError(complaint);
}

let warnedInProcess: Map<string, boolean> | undefined;

/** Warns once for each `key` in `warned`: by default, once for each text in a process. */
export function warn(text: string, key = text, warned = (warnedInProcess ??= new Map())): void {
  cached(warned, key, () => {
    console.warn(`yup-locale-registry: ${text}`);
    return true;
  });
}
