import { slips } from '../catalog/slips.js';
import { baseOf } from '../text/language.js';
import { fillIn, fillTemplate, MissingParam, partsOf } from '../text/message.js';
import { pluralCategory } from '../text/plural.js';
import { printValue } from '../text/print-value.js';
import type { Problem } from '../types/registry.js';
import { cached, isPromise, memoize } from '../util.js';
import { firstAnswer, type Candidate, type Step } from './candidate.js';
import { withKeyParams } from './failure.js';
import { asIsValue } from './narrower-key.js';
import { allParams, labelOfMissing, readParam } from './params.js';
import { hasOwnPrinting, paramsToCall, paramsToCompile, printParam } from './print-params.js';
import type { Job, Subject } from './subject.js';

/** What came of a candidate. Without a message it is passed over. */
export interface Rendered {
  message?: unknown;
  candidate?: Candidate;
  /** What is wrong with it, in words that follow its id. */
  fault?: [kind: Problem['kind'], complaint: string];
  /** It needed a param that is withheld. */
  lacked?: boolean;
}

export function problemOf(kind: Problem['kind'], id: string, language: string, complaint: string): Problem {
  return { kind, id, language, message: `${id} (${language}) ${complaint}` };
}

/** For a registry's texts alone. One that was given at the call may be built from what a person typed. */
const partsOfEntry = /* @__PURE__ */ memoize(partsOf);

function fill(candidate: Candidate, subject: Subject): Rendered {
  const { entry, origin } = candidate;
  const { job, failure } = subject;
  const asked = candidate.language ?? job.order.language;
  const writtenIn = entry?.tag || (entry || origin === 'given' ? asked : 'en');
  const isRegistrys = entry || origin === 'pack';
  // A regional tag in use formats any text of its language.
  const isRegional = asked.includes('-') && (entry || baseOf(asked) === writtenIn);
  const language = isRegistrys && !isRegional ? writtenIn : asked;
  // yup prints "undefined" for a param that it lacks, and in its own English for a limit too.
  const isLenient = origin === 'given' || origin === 'yup';
  const isYups = origin === 'yup' && !failure.localeTexts;
  const read = (name: string): unknown =>
    (isYups ? undefined : labelOfMissing(subject, name)) ?? readParam(subject, name, isLenient);
  let complaint: string | undefined;

  const message = fillIn(candidate.message, {
    read,
    categoryOf: (count) => pluralCategory({ language: writtenIn, packs: job.order.packs }, count),
    call(form) {
      const { keys, schemaType, context, parent } = failure;
      const params = paramsToCall(subject, language);
      if (subject.hidesLabel) params.label = undefined;
      const call = (): unknown =>
        form(params, { language, key: keys[0], schemaType, style: job.style, context, parent });
      return job.results && !entry ? cached(job.results, form, call) : call();
    },
    fill(form) {
      if (entry?.compile) return entry.compile(form, language)(paramsToCompile(subject, language));
      const parts = isRegistrys ? partsOfEntry(form) : partsOf(form);
      complaint = slips?.findForeignPlaceholder(form, () => allParams(subject), parts);
      return fillTemplate(parts, (name) =>
        isRegistrys || hasOwnPrinting(subject, name)
          ? printParam(subject, name, language)
          : printValue(read(name)),
      );
    },
  });

  if ((subject.isLabel || entry?.isLookup) && isPromise(message)) {
    message.then(undefined, () => {});
    return { fault: ['message-threw', 'gave a promise. Load texts first, and answer at once'] };
  }
  return { message, candidate, fault: complaint ? ['unknown-placeholder', complaint] : undefined };
}

/** Some candidates see a failure in a way of their own. */
function subjectFor({ origin, key, keyed }: Candidate, subject: Subject): Subject {
  if (origin === 'pack') subject = subject.inPack ?? subject;
  const { failure, label } = subject;
  const params = keyed?.params;
  if (params)
    return {
      ...subject,
      failure: withKeyParams(failure, params),
      label: params.label ?? params.path ?? label,
    };
  return key === 'isValue' && failure.narrower === key
    ? { ...subject, failure: asIsValue(failure) }
    : subject;
}

/** Renders one candidate. It never throws. */
export function render(candidate: Candidate, subject: Subject): Rendered {
  const { message, entry } = candidate;
  const { failure } = subject;
  const isFinished = typeof message === 'string' && !entry?.compile && !message.includes('{');
  if (isFinished) return { message, candidate };
  try {
    return fill(candidate, subjectFor(candidate, subject));
  } catch (error) {
    if (!(error instanceof MissingParam)) return { fault: ['message-threw', `threw ${printValue(error)}`] };
    if (failure.withheld?.includes(error.message)) return { lacked: true };
    // A text with `${parentLabel}` is simply not for a field that has none.
    if (error.message === 'parentLabel') return {};
    return { fault: ['unknown-placeholder', `names an unknown \${${error.message}}`] };
  }
}

function report(
  { report, failure, order }: Job,
  { entry, language }: Candidate,
  [kind, complaint]: NonNullable<Rendered['fault']>,
): void {
  const id = entry?.id ?? `${failure.schemaType}.${failure.keys[0]}`;
  report?.(problemOf(kind, id, entry?.tag || (language ?? order.language), complaint), entry?.tag);
}

/** The first candidate that renders. The faults on the way to it are reported, and `lacked` is about all that were tried. */
export function renderFirst(steps: Step[], subject: Subject): Rendered {
  let lacked = false;
  const found = firstAnswer(steps, (candidate) => {
    const rendered = render(candidate, subject);
    if (rendered.fault) report(subject.job, candidate, rendered.fault);
    lacked ||= !!rendered.lacked;
    return rendered.message == null ? undefined : rendered;
  });
  return { message: found?.message, candidate: found?.candidate, lacked };
}
