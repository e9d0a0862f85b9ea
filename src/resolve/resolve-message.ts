import { searchOrderOf } from '../catalog/search-order.js';
import { translationsOf } from '../catalog/translations.js';
import type { Binding, Failure, Resolved } from '../protocol.js';
import { baseOf } from '../text/language.js';
import { byLastResort, byText } from './ask.js';
import { bareFailure, entryIdOf, isOverridden, styleOf } from './failure.js';
import { commonText, labels, madeLabel, plainLabel, registeredLabel } from './labels.js';
import { candidatesFor, entriesFor, type RegistryTexts } from './order.js';
import { problemOf, renderFirst } from './render.js';
import type { Job } from './subject.js';

/** A `quiet` one reports no problems. */
export function createJob(failure: Failure, binding: Binding, quiet?: boolean): Job {
  const { scope, pinned } = binding;
  const order = searchOrderOf(scope, pinned, failure.test?.home);
  return { failure, scope, order, style: styleOf(binding), report: quiet ? undefined : scope.report, labels };
}

function* registered(
  { failure, scope, order, style, report }: Job,
  keys: string[],
): ReturnType<RegistryTexts['forKeys']> {
  yield* entriesFor(order.inUse, failure, keys, style);
  if (keys === failure.keys && baseOf(order.language) !== baseOf(scope.fallback)) {
    report?.(problemOf('missing-message', entryIdOf(failure), order.language, 'has no message'));
  }
  yield* entriesFor(order.fallback, failure, keys, style);
  for (const [owner, text] of failure.localeTexts ?? []) {
    if (keys.includes(owner)) yield* order.inUse.flatMap((search) => byLastResort(search, text));
  }
}

function registryTexts(job: Job, binding: Binding): RegistryTexts {
  const { failure, order } = job;
  return {
    isOverridden: isOverridden(failure, binding),
    forKeys: (keys) => registered(job, keys),
    forGiven() {
      const text = failure.givenText ?? failure.given;
      if (!text || typeof text !== 'string') return [];
      return [
        ...order.both.flatMap((search) => byText(search, text)),
        ...order.inUse.flatMap((search) => byLastResort(search, text)),
      ].map((each) => ({ ...each, replacesGiven: true }));
    },
  };
}

/** Decides what a failure says: it finds the label, and then the first candidate that renders. */
export function resolveMessage(failure: Failure, binding: Binding, quiet?: boolean): Resolved {
  let job = createJob(failure, binding, quiet);
  const { language } = job.order;
  const inRegistry = registeredLabel(job, failure);
  const ownLabel = inRegistry.message ?? madeLabel(job, failure);
  const label = ownLabel ?? plainLabel(job, failure);
  const labelled = ownLabel !== undefined;
  const hidesLabel = job.scope.defaultLabel === false && !labelled && !failure.label && !!failure.path;
  if (hidesLabel) job = { ...job, style: styleOf(binding, false) };

  for (const [id, error] of failure.test ? translationsOf(failure.test).faults : []) {
    job.report?.(problemOf('message-threw', id, language, `is unusable: ${(error as Error).message}`));
  }

  const candidates = candidatesFor(failure, job.style, registryTexts(job, binding));
  const { message, candidate, lacked } = renderFirst(candidates, {
    job,
    failure,
    field: failure,
    label,
    hidesLabel,
  });
  return {
    message: message ?? label,
    label,
    language,
    style: job.style,
    fromRegistry: !!candidate?.entry,
    fromGivenText: !!candidate?.replacesGiven,
    labelled,
    lacked: lacked || inRegistry.lacked,
  };
}

/** What stands for "3 errors occurred". */
export function resolveSummary(count: number, binding: Binding): { message: string; language: string } {
  const job = createJob(bareFailure('summary', { params: { count } }), binding);
  const message = (commonText(job, 'summary') ?? `${count} errors occurred`) as string;
  return { message, language: job.order.language };
}
