import { first } from '../util.js';
import { globalEntries, sectionOf, yupEntry } from '../yup/global-locale.js';
import type { Failure, Voice } from './failure.js';
import { baseOf } from './language.js';
import { findMessage } from './lookup.js';
import { Speaker } from './speaker.js';
import { translationsOf } from './translations.js';

export interface Worded {
  message: unknown;
  label: unknown;
  language: string;
  /** Whether the message, or the label, is a registry's rather than the schema's or yup's. */
  fromRegistry: boolean;
  labelled: boolean;
  /** Whether a better message needed a withheld param. */
  lacked?: boolean;
}

export function isOverridden({ keys }: Failure, { override }: Voice): boolean {
  return override === true || (!!override && keys.some((key) => override.includes(key)));
}

/** Decides what a failure says. This is the whole order; `findMessage` holds the order within a language. */
export function word(failure: Failure, voice: Voice, quiet?: boolean): Worded {
  const { keys, schemaType, test } = failure;
  const speaker = new Speaker(failure, voice, quiet);
  const { language, inUse, fallback } = speaker.view;
  const ownLabel = speaker.ownLabel(failure);
  const label = ownLabel ?? speaker.plainLabel(failure);
  const attempt = speaker.attempt(failure, label, failure.choices);
  let fromRegistry = false;

  for (const [id, error] of test ? translationsOf(test).faults : []) {
    speaker.report('message-threw', id, language, `is unusable: ${(error as Error).message}`);
  }

  const given = (): unknown => speaker.plain(failure.given, label, language, true);
  const english = (message: unknown): unknown => speaker.plain(message, label, 'en');

  function registered(tried: string[]): unknown {
    let message = findMessage(inUse, attempt, failure, tried);
    if (message === undefined && tried === keys && baseOf(language) !== baseOf(voice.scope.fallback)) {
      const [key] = keys as [string];
      speaker.report('missing-message', `${sectionOf(schemaType, key)}.${key}`, language, 'has no message');
    }
    message ??= findMessage(fallback, attempt, failure, tried);
    fromRegistry = message !== undefined;
    return message;
  }

  const message =
    (isOverridden(failure, voice) ? (registered(keys) ?? given()) : (given() ?? registered(keys))) ??
    first(globalEntries(schemaType, failure.globalKeys), english) ??
    speaker.plain(failure.yupText, label, 'en', true) ??
    english(test?.message || undefined) ??
    (keys.includes('default') ? undefined : registered(['default'])) ??
    speaker.plain(yupEntry('mixed', 'default'), label, 'en', true) ??
    label;

  return { message, label, language, fromRegistry, labelled: ownLabel !== undefined, lacked: speaker.lacked };
}

/** A failure of no rule in particular, for wording what belongs to a whole field or form. */
export function bareFailure(key: string, extra: Partial<Failure>): Failure {
  return { path: '', places: [], keys: [key], globalKeys: [], schemaType: 'mixed', params: {}, ...extra };
}

/** What stands for "3 errors occurred", if the registry has it. */
export function wordSummary(count: number, voice: Voice): unknown {
  return new Speaker(bareFailure('summary', { params: { count } }), voice).common('summary');
}
