import { check, isObject, isPlain, mapValues, own, type Params } from '../util.js';

export const MAX_DEPTH = 32;
const MAX_TEMPLATE = 10_000;

export const PLACEHOLDER = /\$\{\s*(\w+)\s*\}/g;

/** A plural or a choice. */
export type Variants = Params & { plural?: string; select?: string };

/** Thrown to pass over a message. Its `message` is the parameter's name. */
export class MissingParam extends Error {}

export function isVariants(message: unknown): message is Variants {
  return isObject(message) && typeof (message.plural ?? message.select) === 'string';
}

/** Checks a message and copies what could change later. One not yet translated gives `undefined`. */
export function readMessage(value: unknown, id: string, depth = 0): unknown {
  if (value == null || value === '') return undefined;
  if (typeof value === 'string') {
    if (value.length > MAX_TEMPLATE)
      throw new RangeError(`${id} is over ${MAX_TEMPLATE} characters. Shorten it, or use a function`);
    return value;
  }
  check(isObject(value) || typeof value === 'function', `${id} must be a string, function or object`);
  // Some tools export `{}` for a missing text.
  if (!isVariants(value)) return isPlain(value) && !Object.keys(value).length ? undefined : value;
  if (depth >= MAX_DEPTH) throw new RangeError(`${id} nests over ${MAX_DEPTH} levels, or holds itself`);

  const forms = mapValues(value, (form, name) => readMessage(form, `${id}.${name}`, depth + 1));
  if ('other' in forms && Object.values(forms).filter(Boolean).length < 2) return undefined;
  check(forms.other, `${id} needs an "other" form, for the values that no other form takes`);
  return forms;
}

/** A template's plain pieces, with a placeholder's name between each two. */
export function partsOf(template: string): string[] {
  return template.split(PLACEHOLDER);
}

/** One pass, so that what a placeholder prints is never read as a template. */
export function fillTemplate(parts: string[], print: (name: string) => string): string {
  return parts.reduce((text, part, index) => text + (index % 2 ? print(part) : part));
}

/** A way to read params, and to finish each kind of form. */
interface Filler {
  read(name: string): unknown;
  categoryOf(count: unknown): string;
  call(form: (params: Params, info: object) => unknown): unknown;
  fill(template: string): unknown;
}

/** Follows plurals and choices down to the template, function or object that applies, and fills that in. */
export function fillIn(message: unknown, filler: Filler): unknown {
  if (isVariants(message) && message.other) {
    const { plural, select, other } = message;
    const value = filler.read((plural ?? select) as string);
    const form = plural
      ? own(message, `=${value}`) || own(message, filler.categoryOf(value))
      : value !== 'select' && own(message, `${value}`);
    return fillIn(form || other, filler);
  }
  if (typeof message === 'function') return filler.call(message as () => unknown);
  return typeof message === 'string' ? filler.fill(message) : message;
}
