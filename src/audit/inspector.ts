import type { Entry } from '../protocol.js';
import { firstAnswer, type Candidate } from '../resolve/candidate.js';
import { problemOf, render } from '../resolve/render.js';
import { createJob } from '../resolve/resolve-message.js';
import type { Subject } from '../resolve/subject.js';
import type { Locale } from '../text/stand-in.js';
import { BASE_PARAMS } from './known.js';
import type { Note } from './problem.js';
import type { SurveyedRule } from './survey.js';
import { checkPlaceholders, checkPlurals, namesIn } from './templates.js';

export interface Question extends Locale {
  /** All that are asked about. */
  languages: string[];
  note: Note;
}

/** A rule as though it had failed in one language. */
export function subjectOf({ failure, binding }: SurveyedRule, language: string, isLabel?: boolean): Subject {
  const job = createJob({ ...failure, withheld: ['originalValue'] }, { ...binding, pinned: language }, true);
  return { job, failure: job.failure, field: failure, label: failure.path, isLabel };
}

/** Checks each candidate that a failure would meet, and gives the entry of the first that answers. */
export function inspect(
  candidates: Candidate[],
  rule: SurveyedRule,
  question: Question,
  isLabel = false,
): Entry | undefined {
  const { failure, words } = rule;
  const { language, note } = question;
  const hasPosition = failure.places.some(({ path }) => path.some((segment) => typeof segment === 'number'));
  const known = [
    ...BASE_PARAMS,
    ...Object.keys(failure.params),
    ...(hasPosition || failure.path.includes('*') ? ['position'] : []),
    ...(failure.other && !isLabel ? ['other'] : []),
    ...namesIn({ message: failure.test?.message }),
  ];

  return firstAnswer(candidates, (candidate) => {
    const entry = candidate.entry as Entry;
    checkPlurals(entry, question, note);
    const fromKeyOf = Object.keys(candidate.keyed?.params ?? {});
    checkPlaceholders(entry, [...known, ...fromKeyOf], (name) => words.has(name), language, note);
    if (typeof entry.message !== 'function' && !entry.compile && !namesIn(entry).includes('parentLabel'))
      return entry;

    // Only a call shows whether a function or a `lookup` answers, a template compiles, or a parent has a label.
    const { message, fault, lacked } = render(candidate, subjectOf(rule, language, isLabel));
    if (fault?.[0] === 'message-threw' && typeof entry.message === 'string' && failure.builtIn) {
      const problem = problemOf(fault[0], entry.id, entry.tag || (candidate.language ?? language), fault[1]);
      note('message-threw', entry.id, language, `Change ${problem.message}`);
    }
    return message != null || fault || lacked ? entry : undefined;
  });
}
