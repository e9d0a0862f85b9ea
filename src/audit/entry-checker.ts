import { last, memoize } from '../util.js';
import type { ListedEntry } from './entries.js';
import { addTo } from './field-index.js';
import type { Question } from './inspector.js';
import { BASE_PARAMS, builtInKeys, MAY_BE_REFS } from './known.js';
import type { SurveyedRule } from './survey.js';
import { checkPlaceholders, checkPlurals } from './templates.js';

const paramsOf = ({ failure }: SurveyedRule): string[] => Object.keys(failure.params);
const wordsOf = ({ words }: SurveyedRule): string[] => [...words];

/** Checks an entry that these schemas may never show, as far as its place says what it may name. */
export function entryChecker(rules: SurveyedRule[]): (listed: ListedEntry, question: Question) => void {
  const rulesByKey = new Map<string, SurveyedRule[]>();
  for (const rule of rules) for (const key of rule.keys) addTo(rulesByKey, key, rule);
  const namedByAnyRule = new Set([...rules.flatMap(paramsOf), ...rules.flatMap(wordsOf)]);
  const builtInKeysOf = memoize(builtInKeys);

  return ({ entry, section, rest }, question) => {
    // An app's whole catalogue may be there. What a schema uses of it is checked with that rule.
    if (section === 'messages') return;
    const { language, note } = question;
    const check = (params: string[], isPossible: (name: string) => boolean): void =>
      checkPlaceholders(
        entry,
        [...new Set([...BASE_PARAMS, 'position', ...params])],
        isPossible,
        language,
        note,
      );
    checkPlurals(entry, question, note);

    // Through `${parentLabel}` and `${other}`, any rule may show a label.
    if (section === 'labels' || section === 'values') return check([], (name) => namedByAnyRule.has(name));
    const isForField = section === 'fields';
    const key = isForField ? (last(rest) ?? '') : rest.join('.');
    const builtIn = builtInKeysOf(isForField ? 'mixed' : section).get(key);
    if (!builtIn) return check([], () => true);
    if (isForField) return check([...builtIn, 'other'], (name) => namedByAnyRule.has(name));
    const users = rulesByKey.get(key) ?? [];
    const mayHaveRef =
      builtIn.some((name) => MAY_BE_REFS.includes(name)) || users.some(({ failure }) => failure.other);
    check([...builtIn, ...users.flatMap(paramsOf), ...(mayHaveRef ? ['other'] : [])], (name) =>
      users.some(({ words }) => words.has(name)),
    );
  };
}
