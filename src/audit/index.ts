import { searchOrderOf } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import { SCOPE, type Scope } from '../protocol.js';
import { requireTag } from '../text/tag.js';
import type { AnyYupSchema, LocaleRegistry } from '../types/registry.js';
import { check } from '../util.js';
import type { Schema } from '../yup/internals.js';
import { checkCoverage } from './coverage.js';
import { listEntries, listFormats, type ListedEntry } from './entries.js';
import { addTo } from './field-index.js';
import type { Question } from './inspector.js';
import { BASE_PARAMS, builtInKeys } from './known.js';
import type { AuditProblem, Note } from './problem.js';
import { survey, type SurveyedRule } from './survey.js';
import { checkPlaceholders, checkPlurals } from './templates.js';
import { checkUnused } from './unused.js';

export type { AuditProblem };

export interface AuditOptions {
  /** Default: the language in use. */
  languages?: readonly string[];
}

/** An entry that these schemas never show is checked too, as far as its key says what it may name. */
function checkEntry(
  { entry, section, rest }: ListedEntry,
  rulesByKey: Map<string, SurveyedRule[]>,
  question: Question,
): void {
  // An app's whole catalogue may be there. What a schema uses of it is checked with that rule.
  if (section === 'messages') return;
  const key = rest.join('.');
  const builtIn = builtInKeys(section).get(key);
  const users = (builtIn && rulesByKey.get(key)) ?? [];
  const paramsOf = ({ failure }: SurveyedRule): string[] => [
    ...Object.keys(failure.params),
    ...(failure.other ? ['other'] : []),
  ];
  const known = [...new Set([...BASE_PARAMS, 'position', ...(builtIn ?? []), ...users.flatMap(paramsOf)])];
  const isPossible = (name: string): boolean => !builtIn || users.some(({ words }) => words.has(name));
  checkPlurals(entry, question, question.note);
  checkPlaceholders(entry, known, isPossible, question.language, question.note);
}

/** Holds a registry against the schemas that it words. Made for an app's own test: expect an empty list. */
export function audit(
  registry: LocaleRegistry,
  schemas: readonly AnyYupSchema[],
  options: AuditOptions = {},
): AuditProblem[] {
  const scope = (registry as { [SCOPE]?: Scope } | undefined)?.[SCOPE];
  check(scope, 'audit takes a registry first: write audit(registry, [schema])');
  check(Array.isArray(schemas), 'audit takes a list of schemas second: write audit(registry, [schema])');
  slips?.checkOptions('audit', options, 'audit');
  const { languages: asked = [registry.language] } = options;
  check(Array.isArray(asked) && asked.length, 'languages must be a list of one tag or more');
  const languages = [...new Set(asked.map(requireTag))];

  const problems = new Map<string, AuditProblem>();
  const note: Note = (kind, id, language, message) => {
    const name = `${kind} ${id} ${language}`;
    if (!problems.has(name)) problems.set(name, { kind, id, language, message });
  };

  const surveyed = survey(schemas.map((schema) => registry.bind(schema) as Schema));
  const rules = surveyed.fields.flatMap((field) => field.rules);
  const rulesByKey = new Map<string, SurveyedRule[]>();
  for (const rule of rules) for (const key of rule.keys) addTo(rulesByKey, key, rule);
  for (const language of languages) {
    const question = { language, packs: searchOrderOf(scope, language).packs, languages, note };
    for (const rule of rules) if (rule.isShown) checkCoverage(rule, question);
    const entries = listEntries(scope, language);
    for (const entry of entries) checkEntry(entry, rulesByKey, question);
    checkUnused([...entries, ...listFormats(scope)], surveyed, note);
  }
  for (const { id, what } of surveyed.doubts) {
    const advice =
      'List the deciding values with oneOf(), use `is` with a value, or audit the branch as a schema.';
    note(
      'unchecked-branch',
      id,
      '*',
      `Could not see every branch of ${what} at ${id || 'the root'}. ${advice}`,
    );
  }
  return [...problems.values()];
}
