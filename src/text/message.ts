import { check, isObject, mapValues, memoize, own, type Params } from '../util.js';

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
  if (!isVariants(value)) return value;
  if (depth >= MAX_DEPTH) throw new RangeError(`${id} nests over ${MAX_DEPTH} levels, or holds itself`);

  const forms = mapValues(value, (form, name) => readMessage(form, `${id}.${name}`, depth + 1));
  if ('other' in forms && Object.values(forms).filter(Boolean).length < 2) return undefined;
  check(forms.other, `${id} needs an "other" form, for the values that no other form takes`);
  return forms;
}

/** Follows plurals and choices down to the template, function or object that applies. */
export function chooseForm(
  message: unknown,
  read: (name: string) => unknown,
  categoryOf: (count: unknown) => string,
): unknown {
  if (!isVariants(message) || !message.other) return message;
  const { plural, select, other } = message;
  const value = read((plural ?? select) as string);
  const form = plural
    ? own(message, `=${value}`) || own(message, categoryOf(value))
    : value !== 'select' && own(message, `${value}`);
  return chooseForm(form || other, read, categoryOf);
}

interface Template {
  /** Text and placeholder names, turn about. */
  parts: string[];
  /** Outside its placeholders, where they may be another library's. */
  hasBraces: boolean;
}

export function parseTemplate(text: string): Template {
  const parts = text.split(PLACEHOLDER);
  return { parts, hasBraces: parts.some((part) => part.includes('{')) };
}

/** For a catalogue's texts alone. One that was given at the call may be built from what a user typed. */
export const parseEntry = /* @__PURE__ */ memoize(parseTemplate);

/** One pass, so that what a placeholder prints is never read as a template. */
export function substitute({ parts }: Template, print: (name: string) => string): string {
  let text = parts[0] as string;
  for (let at = 1; at < parts.length; at += 2) text += print(parts[at] as string) + parts[at + 1];
  return text;
}
