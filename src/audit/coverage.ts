import { translationsOf } from '../catalog/translations.js';
import type { Binding, Entry, Failure } from '../protocol.js';
import { entryIdOf } from '../resolve/failure.js';
import { Renderer } from '../resolve/renderer.js';
import { isOverridden } from '../resolve/resolve-message.js';
import { findLabel, findMessage, type Attempt } from '../resolve/search.js';
import { baseOf } from '../text/language.js';
import { printPath } from '../text/path.js';
import type { Problem } from '../types/registry.js';
import { BASE_PARAMS } from './known.js';
import type { Note } from './problem.js';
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
  voice: Binding,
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
    const renderer = new Renderer({ ...failure, withheld: ['originalValue'] }, { ...voice, scope });
    const answer = renderer.attempt(failure, failure.path, failure.choices)(entry, asked);
    if (threw && typeof entry.message === 'string' && failure.builtIn) {
      note('message-threw', entry.id, language, `Change ${threw.message}`);
    }
    return answer != null || threw || renderer.lacked ? entry : undefined;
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
function schemaSuffices(failure: Failure, { scope }: Binding, language: string): boolean {
  const ownText = failure.given ?? failure.test?.message ?? failure.globalTexts?.[0];
  return (
    (!!failure.yupText && baseOf(language) === 'en') ||
    (!!ownText && baseOf(language) === baseOf(scope.fallback))
  );
}

/** Does this rule have a label and a message in this language? */
export function checkCoverage(rule: SurveyedRule, fieldBinding: Binding, question: Question): void {
  const { failure } = rule;
  const { language, note } = question;
  const voice = { ...fieldBinding, pinned: language };
  const { inUse } = new Renderer(failure, voice).view;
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
  const id = entry?.id ?? entryIdOf(failure);
  const where = failure.path || 'the root';
  if (gap)
    note('missing-message', id, language, `${id}, which ${where} needs, has no text in ${language}. ${gap}.`);
}
