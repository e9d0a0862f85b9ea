import type { Entry } from '../protocol.js';
import type { Attempt } from '../resolve/ask.js';
import { Renderer } from '../resolve/renderer.js';
import type { Locale } from '../text/stand-in.js';
import type { Problem } from '../types/registry.js';
import { BASE_PARAMS } from './known.js';
import type { Note } from './problem.js';
import type { SurveyedRule } from './survey.js';
import { checkPlaceholders, checkPlurals, namesIn } from './templates.js';

export interface Question extends Locale {
  /** All that are asked about. */
  languages: string[];
  note: Note;
}

/** Checks each candidate that a failure would meet, and stops at the first that answers. */
export function inspector(
  { failure, binding, words }: SurveyedRule,
  question: Question,
  isLabel = false,
): Attempt<Entry> {
  const { language, note } = question;
  const hasPosition = failure.places.some(({ path }) => path.some((segment) => typeof segment === 'number'));
  const known = [
    ...BASE_PARAMS,
    ...Object.keys(failure.params),
    ...(hasPosition || failure.path.includes('*') ? ['position'] : []),
    ...(failure.other && !isLabel ? ['other'] : []),
    ...namesIn({ message: failure.test?.message }),
  ];

  return (entry, asked, key) => {
    checkPlurals(entry, question, note);
    checkPlaceholders(entry, known, (name) => words.has(name), language, note);
    if (typeof entry.message !== 'function' && !entry.compile && !namesIn(entry).includes('parentLabel'))
      return entry;

    // Only a call shows whether a function or a `lookup` answers, a template compiles, or a parent has a label.
    let threw: Problem | undefined;
    const renderer = new Renderer(
      { ...failure, withheld: ['originalValue'] },
      { ...binding, pinned: language },
    );
    renderer.onProblem = (problem) => (threw = problem);
    const answer = renderer.attempt(failure, failure.path, isLabel)(entry, asked, key);
    if (threw?.kind === 'message-threw' && typeof entry.message === 'string' && failure.builtIn) {
      note('message-threw', entry.id, language, `Change ${threw.message}`);
    }
    return answer != null || threw || renderer.lacked ? entry : undefined;
  };
}
