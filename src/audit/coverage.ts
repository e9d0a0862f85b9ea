import { searchOrderOf, type LanguageSearch } from '../catalog/search-order.js';
import { translationsOf } from '../catalog/translations.js';
import type { Entry, Keyed } from '../protocol.js';
import { givenKey, localeKeys } from '../resolve/app-keys.js';
import type { Candidate } from '../resolve/candidate.js';
import { entryIdOf, isOverridden, styleOf } from '../resolve/failure.js';
import { realChoices } from '../resolve/narrower-key.js';
import { entriesFor, labelsFor, textsFor } from '../resolve/order.js';
import { baseOf } from '../text/language.js';
import { printPath } from '../text/path.js';
import { printValue } from '../text/print-value.js';
import { first } from '../util.js';
import { inspect, subjectOf, type Question } from './inspector.js';
import { isNamedAfterArray } from './item-label.js';
import type { SurveyedRule } from './survey.js';
import { namesIn } from './templates.js';

function gapIn(entry: Entry | undefined, isCovered: boolean, { language, languages }: Question): string {
  if (!entry) return isCovered ? '' : `Add it with setLocale('${language}', …)`;
  // With several languages, an untagged template is right in one at most.
  const isForAll = !entry.tag && typeof entry.message !== 'function';
  return isForAll && languages.length > 1
    ? `Tag ${entry.id}, which is one text for all, with setLocale('${language}', …)`
    : '';
}

const searchesIn = ({ failure, binding }: SurveyedRule, language: string): LanguageSearch[] =>
  searchOrderOf(binding.scope, language, failure.test?.home).inUse;

const isFallback = ({ binding }: SurveyedRule, language: string): boolean =>
  baseOf(language) === baseOf(binding.scope.fallback);

type Find = (searches: LanguageSearch[]) => Candidate[];

/** For an entry that a rule can do without: it is missing only if another language has it. */
function gapInOptional(
  rule: SurveyedRule,
  question: Question,
  find: Find,
  isLabel: boolean,
): [id: string, gap: string] | undefined {
  const { language, languages } = question;
  const entry = inspect(find(searchesIn(rule, language)), rule, question, isLabel);
  const inAny =
    entry ??
    first([...languages, rule.binding.scope.fallback], (other) =>
      inspect(find(searchesIn(rule, other)), rule, { ...question, language: other, note() {} }, isLabel),
    );
  const gap = inAny && gapIn(entry, false, question);
  return gap ? [inAny.id, gap] : undefined;
}

function noteMissingLabel(
  { binding }: SurveyedRule,
  { language, note }: Question,
  id: string,
  gap: string,
): void {
  if (gap && binding.scope.defaultLabel !== false && styleOf(binding) !== 'inline')
    note('missing-label', id, language, `${id} has no label in ${language}. ${gap}.`);
}

/** Gives whether the field has a label of any kind. */
function checkLabel(rule: SurveyedRule, question: Question): boolean {
  const { failure, binding } = rule;
  const { language } = question;
  const searches = searchesIn(rule, language);
  const candidates = labelsFor(searches, failure);
  const entry = inspect(candidates, rule, question, true);
  const needsParent = candidates.find((each) => namesIn(each.entry as Entry).includes('parentLabel'))?.entry;
  const inFallback = isFallback(rule, language);
  const isCovered =
    !failure.path ||
    (!!failure.label && inFallback) ||
    isNamedAfterArray(rule, searches, question, inFallback);
  const gap =
    !entry && !isCovered && needsParent
      ? `Label a field around it, which ${needsParent.id} needs for \${parentLabel}`
      : gapIn(entry, isCovered, question);
  noteMissingLabel(rule, question, printPath(['labels', ...(failure.places[0]?.path ?? [])]), gap);

  const { fallback } = searchOrderOf(binding.scope, language, failure.test?.home);
  return !!(entry || !failure.path || failure.label || labelsFor(fallback, failure).length);
}

/** `shown` is the rule's message. A choice needs a label only if that prints the list. */
function checkChoices(rule: SurveyedRule, question: Question, shown: Entry | undefined): void {
  const { failure } = rule;
  // There is no reading another syntax, but its text for a narrower key is there to leave the list out.
  const printsList = shown && (shown.compile ? !failure.narrower : namesIn(shown).includes('values'));
  for (const choice of printsList ? realChoices(failure.choices ?? []) : []) {
    if (choice.field) continue;
    const find: Find = (searches) => labelsFor(searches, failure, printValue(choice.value));
    const found = gapInOptional(rule, question, find, true);
    if (found && !isFallback(rule, question.language)) noteMissingLabel(rule, question, ...found);
  }
}

/** Whether the schema's own text is in this language: yup's is English, as is one with `asPack`. Any other is taken to be the fallback. */
function schemaSuffices(rule: SurveyedRule, language: string): boolean {
  const { given, test, globalTexts, yupText } = rule.failure;
  const ownText = given ?? test?.message ?? globalTexts?.[0];
  if (test?.asPack && ownText === test.message) return baseOf(language) === 'en';
  return (!!yupText && baseOf(language) === 'en') || (!!ownText && isFallback(rule, language));
}

/** `needName`, `signUp.needName` or `NEED_NAME`, and not "Required" or "Too short." */
const LOOKS_LIKE_KEY = /^([a-z]|\w+[.:_-]\w)\S*$/;

function checkMessages(rule: SurveyedRule, question: Question, hasLabel: boolean): void {
  const { failure, binding } = rule;
  const { given, keys } = failure;
  const { language, note } = question;
  const complain = (id: string, gap: string): void => {
    const where = failure.path || 'the root';
    if (gap)
      note(
        'missing-message',
        id,
        language,
        `${id}, which ${where} needs, has no text in ${language}. ${gap}.`,
      );
  };
  const checkKey = (keyed: Keyed | undefined): void => {
    if (!keyed) return;
    const found = gapInOptional(rule, question, (searches) => textsFor(keyed, searches), false);
    // A sentence is its own text in the fallback language.
    if (found && (LOOKS_LIKE_KEY.test(keyed.key) || !isFallback(rule, language))) complain(...found);
  };
  const subject = subjectOf(rule, language);
  if (given != null && !isOverridden(failure, binding)) return checkKey(givenKey(subject));

  const searches = searchesIn(rule, language);
  const style = styleOf(binding, hasLabel);
  const inLocale = localeKeys(subject);
  const entry = inspect(entriesFor(searches, failure, keys, inLocale, style), rule, question);
  const isTestsOwn =
    style === 'inline' &&
    !!failure.test?.inline?.message &&
    !failure.test.asPack &&
    isFallback(rule, language);
  complain(
    entry?.id ?? entryIdOf(failure),
    gapIn(entry, isTestsOwn || schemaSuffices(rule, language), question),
  );
  if (!entry) inLocale.forEach(checkKey);
  checkChoices(rule, question, entry);

  // The entries that it may meet at another time are checked for slips.
  for (const narrower of [failure.narrower, ...rule.keys.slice(keys.length)]) {
    for (const each of ['full', 'inline'] as const) {
      if (each !== style || narrower !== failure.narrower)
        inspect(entriesFor(searches, { ...failure, narrower }, keys, inLocale, each), rule, question);
    }
  }
}

/** Does this rule have a label and a message in this language? */
export function checkCoverage(rule: SurveyedRule, question: Question): void {
  const { test } = rule.failure;
  for (const [id, error] of test ? translationsOf(test).faults : []) {
    question.note('message-threw', id, '*', `Change ${id}: ${(error as Error).message}.`);
  }
  const message = test?.inline?.message;
  if (test && typeof message !== 'function' && message) {
    const entry = { id: `${test.name}.inline.message`, tag: 'en', message };
    inspect([{ message, origin: 'translation', entry }], rule, question);
  }
  checkMessages(rule, question, checkLabel(rule, question));
}
