// Reads vue-i18n's messages, as text or compiled, without the reports that its own functions make of a miss.
import { first, isObject, own, type Params } from '../util.js';

const isNode = (value: unknown): value is Params => typeof value === 'object' && value !== null;

/** The message at a flat or a nested key. vue-i18n's own `te` also finds `toString`, and asks other languages. */
export function messageAt(messages: unknown, key: string): unknown {
  const step = (holder: unknown, name: string): unknown => (isNode(holder) ? own(holder, name) : undefined);
  const message = step(messages, key) || key.split('.').reduce(step, messages);
  // A compiled message is a function, or a syntax tree of type 0.
  const isTree = isObject(message) && (message.type ?? message.t) === 0;
  return typeof message === 'string' || typeof message === 'function' || isTree ? message : undefined;
}

/** A compiled `''` is a tree with no items. */
function isBlank(message: unknown): boolean {
  const body = isNode(message) && (message.body ?? message.b);
  return isNode(body) ? ((body.items ?? body.i) as unknown[] | undefined)?.length === 0 : !message;
}

/** In a syntax tree, the `key` of each node: a placeholder's name, or a node that holds a link's target. */
function keysIn(node: unknown): unknown[] {
  if (!isNode(node)) return [];
  const key = node.key ?? node.k;
  return key ? [key] : Object.values(node).flatMap(keysIn);
}

/** The keys that a message links to: `@:key` or `@:{'key'}`. */
function linksIn(message: unknown): string[] {
  if (typeof message !== 'string') {
    const targets = keysIn(message).map((key) => isNode(key) && (key.value ?? key.v));
    return targets.filter((target) => typeof target === 'string');
  }
  const links = message.matchAll(/@(?:\.\w+)?:(?:\{\s*'([^']*)'\s*\}|([^\s{%@|()]+))/g);
  return Array.from(links, ([, quoted, bare]) => (quoted ?? bare) as string);
}

/** The params that a message prints. Braces inside a literal, `{'{a}'}`, are text. */
export function namesIn(message: unknown): string[] {
  if (typeof message !== 'string') return keysIn(message).filter((key) => typeof key === 'string');
  return [...message.matchAll(/\{\s*(?:'[^']*'|([\w$-]+))\s*\}/g)].flatMap(([, name]) => name ?? []);
}

/** A message and all that it links to in `catalogues`, or nothing if any of them is not translated. */
export function withLinked(message: unknown, catalogues: unknown[]): unknown[] | undefined {
  // It grows as it is walked.
  const found = new Set([message]);
  for (const each of found) {
    if (isBlank(each)) return undefined;
    for (const link of linksIn(each)) found.add(first(catalogues, (messages) => messageAt(messages, link)));
  }
  return [...found];
}
