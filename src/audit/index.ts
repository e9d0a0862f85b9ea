import { searchOrderOf } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import { SCOPE, type Scope } from '../protocol.js';
import { requireTag } from '../text/tag.js';
import type { AnyYupSchema, LocaleRegistry } from '../types/registry.js';
import { check } from '../util.js';
import type { Schema } from '../yup/internals.js';
import { checkCoverage } from './coverage.js';
import { listEntries, listFormats } from './entries.js';
import { entryChecker } from './entry-checker.js';
import type { AuditProblem, Note } from './problem.js';
import { survey } from './survey.js';
import { checkUnused } from './unused.js';

export type { AuditProblem };

export interface AuditOptions {
  /** Default: the language in use. */
  languages?: readonly string[];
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
  const checkEntry = entryChecker(rules);
  for (const language of languages) {
    const question = { language, packs: searchOrderOf(scope, language).packs, languages, note };
    for (const rule of rules) if (rule.isShown) checkCoverage(rule, question);
    const entries = listEntries(scope, language);
    for (const entry of entries) checkEntry(entry, question);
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
  for (const { id, rule, at } of surveyed.unknownFields) {
    note(
      'unknown-field',
      id,
      '*',
      `${rule} at ${at || 'the root'} names the field ${id}, which the schema lacks. Correct the name.`,
    );
  }
  return [...problems.values()];
}
