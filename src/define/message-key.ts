import { RESOLVER } from '../protocol.js';
import { check, isObject, type Params } from '../util.js';
import { guessType } from '../yup/failure/infer.js';
import { resolveUnbound } from '../yup/failure/unbound.js';

/** A message that names an entry instead of holding a text: `.min(3, messageKey('needsName'))`. */
export function messageKey(key: string, params: Params = {}): (params: object) => unknown {
  check(key && typeof key === 'string', 'messageKey needs a key: pass the name of an entry, as a string');
  check(isObject(params), 'messageKey takes its params as an object: write messageKey(key, { name: value })');
  const message = (yupParams: object): unknown =>
    resolveUnbound(
      yupParams as Params,
      undefined,
      message,
      undefined,
      guessType((yupParams as Params).value),
    );
  return Object.assign(message, { [RESOLVER]: { key, params: { ...params } } });
}
