// The messages of a schema that may be keys in the app's catalogue: strings, and whatever `keyOf` makes a key of.
import type { Keyed } from '../protocol.js';
import { isVariants } from '../text/message.js';
import { isObject } from '../util.js';
import type { Candidate } from './candidate.js';
import { askOption } from './labels.js';
import { render } from './render.js';
import type { Subject } from './subject.js';

/** yup's own `notType` is a function too, and nothing but its words tells it from an app's. */
const YUPS_TYPE_ERROR = / (must be a `\w+` type|must match the configured type|tuple value has too)/;

function askKeyOf(message: unknown, origin: Candidate['origin'], subject: Subject): Keyed | undefined {
  const { job, failure, label } = subject;
  const { keyOf } = job.scope;
  if (!keyOf || message == null || isVariants(message)) return undefined;
  const shown = render({ message, origin }, subject).message;
  if (shown == null || (origin === 'yup' && typeof shown === 'string' && YUPS_TYPE_ERROR.test(shown)))
    return undefined;

  const answer = askOption('keyOf', () => keyOf(shown), job, failure);
  const { key, params } = isObject(answer) ? answer : { key: answer, params: undefined };
  if (!key || typeof key !== 'string') return undefined;
  // A param that is only handed back still prints as the rule's own does: as a day, or a list of choices.
  const own: Record<string, unknown> = { ...failure.params, path: label, label };
  const changed = Object.entries(params ?? {}).filter(
    ([name, value]) => value !== undefined && value !== own[name],
  );
  return { key, params: Object.fromEntries(changed) };
}

export function givenKey(subject: Subject): Keyed | undefined {
  const { givenText, given } = subject.failure;
  const message = givenText ?? given;
  if (typeof message !== 'string') return askKeyOf(message, 'given', subject);
  return message ? { key: message } : undefined;
}

/** From `yup.setLocale`. */
export function localeKeys(subject: Subject): Keyed[] {
  const { localeTexts, localeMessages } = subject.failure;
  const found = localeTexts?.map(([owner, key]): Keyed => ({ key, owner })) ?? [];
  for (const [owner, message] of localeMessages ?? []) {
    const keyed = askKeyOf(message, 'yup', subject);
    if (keyed) found.push({ ...keyed, owner });
  }
  return found;
}
