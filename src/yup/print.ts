import { ValidationError } from 'yup';
import { readParam, render, substitute } from '../format/message.js';
import type { MessageInfo } from '../types/locale.js';
import { own, type Params } from '../util.js';

/** yup's own printing, which old yups do not export, and which throws on a BigInt or a cycle. */
export function printValue(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    return ValidationError.formatError('${value}', { value });
  } catch {
    return typeof value === 'bigint' ? `${value}` : Object.prototype.toString.call(value);
  }
}

/** `lenient` prints "undefined" for an unknown placeholder, as yup does. */
export function renderAsYup(
  message: unknown,
  params: Params,
  info: MessageInfo,
  writtenIn: string,
  lenient?: boolean,
): unknown {
  const fill = (template: string): string =>
    substitute(template, (name) => printValue((lenient ? own : readParam)(params, name)));
  return render(message, params, info, fill, writtenIn);
}
