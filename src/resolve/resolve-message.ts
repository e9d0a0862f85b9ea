import { translationsOf } from '../catalog/translations.js';
import type { Binding, Failure, Resolved } from '../protocol.js';
import { baseOf } from '../text/language.js';
import { entryIdOf } from './failure.js';
import { firstMessage, type Steps } from './precedence.js';
import { Renderer } from './renderer.js';
import { findMessage } from './search.js';

export function isOverridden({ keys }: Failure, { override }: Binding): boolean {
  return override === true || (!!override && keys.some((key) => override.includes(key)));
}

/** Decides what a failure says. */
export function resolveMessage(failure: Failure, voice: Binding, quiet?: boolean): Resolved {
  const { keys, test } = failure;
  const renderer = new Renderer(failure, voice, quiet);
  const { language, inUse, fallback } = renderer.view;
  const ownLabel = renderer.ownLabel(failure);
  const label = ownLabel ?? renderer.plainLabel(failure);
  const attempt = renderer.attempt(failure, label, failure.choices);
  let fromRegistry = false;

  for (const [id, error] of test ? translationsOf(test).faults : []) {
    renderer.report('message-threw', id, language, `is unusable: ${(error as Error).message}`);
  }

  function registered(tried: string[]): unknown {
    let message = findMessage(inUse, attempt, failure, tried);
    if (message === undefined && tried === keys && baseOf(language) !== baseOf(voice.scope.fallback)) {
      renderer.report('missing-message', entryIdOf(failure), language, 'has no message');
    }
    message ??= findMessage(fallback, attempt, failure, tried);
    fromRegistry = message !== undefined;
    return message;
  }

  const show: Steps['show'] = (text, kind) =>
    renderer.plain(text, label, kind === 'given' ? language : 'en', kind !== 'own');
  const message =
    firstMessage(failure, { show, registered, isOverridden: isOverridden(failure, voice) }) ?? label;

  return {
    message,
    label,
    language,
    fromRegistry,
    labelled: ownLabel !== undefined,
    lacked: renderer.lacked,
  };
}

/** A failure of no rule in particular, for wording what belongs to a whole field or form. */
export function bareFailure(key: string, extra: Partial<Failure>): Failure {
  return { path: '', places: [], keys: [key], globalKeys: [], schemaType: 'mixed', params: {}, ...extra };
}

/** What stands for "3 errors occurred", if the registry has it. */
export function resolveSummary(count: number, voice: Binding): unknown {
  return new Renderer(bareFailure('summary', { params: { count } }), voice).common('summary');
}
