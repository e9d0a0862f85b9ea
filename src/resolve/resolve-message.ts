import { translationsOf } from '../catalog/translations.js';
import type { Binding, Failure, Resolved } from '../protocol.js';
import { baseOf } from '../text/language.js';
import { bareFailure, entryIdOf, styleOf } from './failure.js';
import { madeLabel, plainLabel, registeredLabel } from './labels.js';
import { firstMessage, type TextKind } from './precedence.js';
import { Renderer } from './renderer.js';
import { findMessage, findText } from './search.js';

export function isOverridden({ keys }: Failure, { override }: Binding): boolean {
  return override === true || (!!override && keys.some((key) => override.includes(key)));
}

/** Decides what a failure says. */
export function resolveMessage(failure: Failure, binding: Binding, quiet?: boolean): Resolved {
  const { keys, test } = failure;
  const { scope } = binding;
  const renderer = new Renderer(failure, binding, quiet);
  const { language, inUse, fallback } = renderer.order;
  const ownLabel = registeredLabel(renderer, failure) ?? madeLabel(renderer, failure);
  const label = ownLabel ?? plainLabel(renderer, failure);
  if (scope.defaultLabel === false && ownLabel === undefined && !failure.label && failure.path) {
    renderer.hidesLabel = true;
    renderer.style = styleOf(binding, false);
  }
  const { style } = renderer;
  const attempt = renderer.attempt(failure, label);
  let [fromRegistry, fromGivenText] = [false, false];

  for (const [id, error] of test ? translationsOf(test).faults : []) {
    renderer.report('message-threw', id, language, `is unusable: ${(error as Error).message}`);
  }

  function registered(tried: string[]): unknown {
    let message = findMessage(inUse, attempt, failure, tried, style);
    if (message === undefined && tried === keys && baseOf(language) !== baseOf(scope.fallback)) {
      renderer.report('missing-message', entryIdOf(failure), language, 'has no message');
    }
    message ??= findMessage(fallback, attempt, failure, tried, style);
    fromRegistry = message !== undefined;
    return message;
  }

  function show(text: unknown, kind: TextKind): unknown {
    const key = kind === 'given' && (failure.givenText ?? text);
    const entry =
      key && typeof key === 'string' ? findText([...inUse, ...fallback], attempt, key) : undefined;
    if (entry === undefined) return renderer.plain(text, label, kind);
    fromRegistry = fromGivenText = true;
    return entry;
  }

  const message =
    firstMessage(failure, { show, registered, isOverridden: isOverridden(failure, binding), style }) ?? label;
  const { lacked } = renderer;
  return {
    message,
    label,
    language,
    style,
    fromRegistry,
    fromGivenText,
    labelled: ownLabel !== undefined,
    lacked,
  };
}

/** What stands for "3 errors occurred". */
export function resolveSummary(count: number, binding: Binding): { message: string; language: string } {
  const renderer = new Renderer(bareFailure('summary', { params: { count } }), binding);
  const message = (renderer.common('summary') ?? `${count} errors occurred`) as string;
  return { message, language: renderer.order.language };
}
