import type { Entry } from '../registry/catalog.js';
import type { Failure, Voice } from '../registry/failure.js';
import { baseOf } from '../registry/language.js';
import { findLabel, findMessage, type Attempt } from '../registry/lookup.js';
import { printPath } from '../registry/path.js';
import { Speaker } from '../registry/speaker.js';
import { translationsOf } from '../registry/translations.js';
import { isOverridden } from '../registry/word.js';
import type { Problem } from '../types/registry.js';
import { globalEntries, sectionOf } from '../yup/global-locale.js';
import type { Note } from './problem.js';
import { BASE_PARAMS } from './known.js';
import type { SurveyedRule } from './survey.js';
import { checkPlaceholders, checkPlurals, namesIn } from './templates.js';

export interface Question {
  language: string;
  /** With several languages, an untagged template is right in one at most. */
  isOneOfSeveral: boolean;
  note: Note;
}

/** Checks each candidate that a failure would meet, and stops at the first that answers. */
function inspector(
  { failure, words }: SurveyedRule,
  voice: Voice,
  { language, note }: Question,
): Attempt<Entry> {
  const hasPosition = failure.places.some(({ path }) => path.some((segment) => typeof segment === 'number'));
  const known = [
    ...BASE_PARAMS,
    ...Object.keys(failure.params),
    ...(hasPosition || failure.path.includes('*') ? ['position'] : []),
    ...namesIn({ message: failure.test?.message }),
  ];

  return (entry, asked) => {
    checkPlurals(entry, language, note);
    checkPlaceholders(entry, known, (name) => words.has(name), language, note);
    if (typeof entry.message !== 'function' && !entry.compile) return entry;

    // Only a call shows whether a function or a `lookup` answers, or whether a template compiles.
    let threw: Problem | undefined;
    const scope = { ...voice.scope, report: (problem: Problem) => (threw = problem) };
    const speaker = new Speaker({ ...failure, withheld: ['originalValue'] }, { ...voice, scope });
    const answer = speaker.attempt(failure, failure.path, failure.choices)(entry, asked);
    if (threw && typeof entry.message === 'string' && failure.builtIn) {
      note('message-threw', entry.id, language, `Change ${threw.message}`);
    }
    return answer != null || threw || speaker.lacked ? entry : undefined;
  };
}

function gapIn(entry: Entry | undefined, isCovered: boolean, { language, isOneOfSeveral }: Question): string {
  if (!entry) return isCovered ? '' : `Add it with setLocale('${language}', …)`;
  const isForAll = !entry.tag && typeof entry.message !== 'function';
  return isForAll && isOneOfSeveral
    ? `Tag ${entry.id}, which is one text for all, with setLocale('${language}', …)`
    : '';
}

/** Whether the schema's own text is in this language: yup's is English, and a test's is taken to be the fallback. */
function schemaSuffices(failure: Failure, { scope }: Voice, language: string): boolean {
  const ownText =
    failure.given ?? failure.test?.message ?? globalEntries(failure.schemaType, failure.globalKeys)[0];
  return (
    (!!failure.yupText && baseOf(language) === 'en') ||
    (!!ownText && baseOf(language) === baseOf(scope.fallback))
  );
}

/** Does this rule have a label and a message in this language? */
export function checkCoverage(rule: SurveyedRule, fieldVoice: Voice, question: Question): void {
  const { failure } = rule;
  const { language, note } = question;
  const voice = { ...fieldVoice, pinned: language };
  const { inUse } = new Speaker(failure, voice).view;
  const inspect = inspector(rule, voice, question);

  for (const [id, error] of failure.test ? translationsOf(failure.test).faults : []) {
    note('message-threw', id, '*', `Change ${id}: ${(error as Error).message}.`);
  }

  const labelId = printPath(['labels', ...(failure.places[0]?.path ?? [])]);
  const isFallback = baseOf(language) === baseOf(voice.scope.fallback);
  const labelGap = gapIn(
    findLabel(inUse, inspect, failure),
    !failure.path || (!!failure.label && isFallback),
    question,
  );
  if (labelGap)
    note('missing-label', labelId, language, `${labelId} has no label in ${language}. ${labelGap}.`);

  if (failure.given != null && !isOverridden(failure, voice)) return;
  const entry = findMessage(inUse, inspect, failure, failure.keys);
  const gap = gapIn(entry, schemaSuffices(failure, voice, language), question);
  const [key] = failure.keys as [string];
  const id = entry?.id ?? `${sectionOf(failure.schemaType, key)}.${key}`;
  const where = failure.path || 'the root';
  if (gap)
    note('missing-message', id, language, `${id}, which ${where} needs, has no text in ${language}. ${gap}.`);
}
