import { searchOrderOf } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import { translationsOf } from '../catalog/translations.js';
import type { Binding, Failure, Resolved } from '../protocol.js';
import { bareFailure, styleOf } from './failure.js';
import { commonText, labels, madeLabel, plainLabel, registeredLabel } from './labels.js';
import { candidatesFor } from './order.js';
import { subjectInPack } from './pack-labels.js';
import { registryTexts } from './registry-texts.js';
import { problemOf, renderFirst } from './render.js';
import type { Job, Subject } from './subject.js';

/** A `quiet` one reports no problems. */
export function createJob(failure: Failure, binding: Binding, quiet?: boolean): Job {
  const { scope, pinned } = binding;
  return {
    failure,
    scope,
    order: searchOrderOf(scope, pinned, failure.test?.home),
    style: styleOf(binding),
    report: quiet ? undefined : scope.report,
    results: scope.keyOf && new Map(),
    labels,
  };
}

/** No sentence can start with a question, so the inline text follows it. A pack may have none. */
function afterQuestion({ failure, label }: Subject, full: unknown, binding: Binding): unknown {
  const namesField = (text: unknown): boolean => typeof text === 'string' && text.includes(label as string);
  const inline = namesField(full) && resolveMessage(failure, { ...binding, style: 'inline' }, true).message;
  return typeof inline === 'string' && !namesField(inline) ? `${label} ${inline}` : full;
}

/** Decides what a failure says: it finds the label, and then the first candidate that renders. */
export function resolveMessage(failure: Failure, binding: Binding, quiet?: boolean): Resolved {
  let job = createJob(failure, binding, quiet);
  const { order, scope, report, style } = job;
  const { language } = order;
  const inRegistry = registeredLabel(job, failure);
  const made = inRegistry.message === undefined ? madeLabel(job, failure) : undefined;
  const labelled = (inRegistry.message ?? made) !== undefined;
  const label = inRegistry.message ?? made ?? plainLabel(job, failure);
  const hidesLabel = scope.defaultLabel === false && !labelled && !failure.label && !!failure.path;
  if (hidesLabel) job = { ...job, style: styleOf(binding, false) };
  let subject: Subject = { job, failure, field: failure, label, hidesLabel };
  const inPack = subjectInPack(subject, inRegistry.message, made, style);
  if (inPack) subject = { ...subject, inPack };

  for (const [id, error] of failure.test ? translationsOf(failure.test).faults : []) {
    report?.(problemOf('message-threw', id, language, `is unusable: ${(error as Error).message}`));
  }

  const ownStyle = ((failure.test?.asPack && inPack) || subject).job.style;
  const found = renderFirst(candidatesFor(failure, ownStyle, registryTexts(subject, binding)), subject);
  const { origin, entry, keyed } = found.candidate ?? {};
  if (origin === 'pack') slips?.checkRulePack(failure, order, entry?.tag);
  const isAfterQuestion = origin === 'pack' && inPack?.isQuestion && style === 'full';
  return {
    message: isAfterQuestion ? afterQuestion(inPack, found.message, binding) : (found.message ?? label),
    label,
    language,
    style: job.style,
    fromRegistry: !!entry,
    fromGivenText: !!keyed && !keyed.owner,
    keyed: keyed?.params && keyed,
    labelled,
    lacked: found.lacked || inRegistry.lacked,
  };
}

/** What stands for "3 errors occurred". */
export function resolveSummary(count: number, binding: Binding): { message: string; language: string } {
  const job = createJob(bareFailure('summary', { params: { count } }), binding);
  const message = (commonText(job, 'summary') ?? `${count} errors occurred`) as string;
  return { message, language: job.order.language };
}
