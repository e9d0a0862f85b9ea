import type { Entry } from '../protocol.js';
import { firstAnswer, type Candidate } from '../resolve/candidate.js';
import { problemOf, render } from '../resolve/render.js';
import { createJob } from '../resolve/resolve-message.js';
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

/** Checks each candidate that a failure would meet, and gives the entry of the first that answers. */
export function inspect(
  candidates: Candidate[],
  { failure, binding, words }: SurveyedRule,
  question: Question,
  isLabel = false,
): Entry | undefined {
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
    checkPlaceholders(entry, known, (name) => words.has(name), language, note);
    if (typeof entry.message !== 'function' && !entry.compile && !namesIn(entry).includes('parentLabel'))
      return entry;

    // Only a call shows whether a function or a `lookup` answers, a template compiles, or a parent has a label.
    const job = createJob(
      { ...failure, withheld: ['originalValue'] },
      { ...binding, pinned: language },
      true,
    );
    const { message, fault, lacked } = render(candidate, {
      job,
      failure: job.failure,
      field: failure,
      label: failure.path,
      isLabel,
    });
    if (fault?.[0] === 'message-threw' && typeof entry.message === 'string' && failure.builtIn) {
      const problem = problemOf(fault[0], entry.id, entry.tag || (candidate.language ?? language), fault[1]);
      note('message-threw', entry.id, language, `Change ${problem.message}`);
    }
    return message != null || fault || lacked ? entry : undefined;
  });
}
