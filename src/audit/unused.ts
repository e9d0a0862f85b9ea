import type { Segment } from '../protocol.js';
import { realChoices } from '../resolve/narrower-key.js';
import { parsePath, printPath } from '../text/path.js';
import { printValue } from '../text/print-value.js';
import { last, memoize } from '../util.js';
import { yupEntry } from '../yup/failure/global-locale.js';
import type { ListedEntry } from './entries.js';
import { addTo, indexFields } from './field-index.js';
import { BUILT_IN, builtInKeys } from './known.js';
import { nearest, type Nearest } from './nearest.js';
import type { Note } from './problem.js';
import type { Survey, SurveyedField } from './survey.js';

/** Why nothing can reach an entry. */
interface Slip {
  what: string;
  name: string;
  near: Nearest | undefined;
}

const slip = (what: string, name: string, names: Iterable<string>): Slip => ({
  what,
  name,
  near: nearest(name, names),
});

const keysOf = ({ rules }: SurveyedField): string[] => rules.flatMap(({ keys }) => keys);

const choicesOf = ({ rules }: SurveyedField): string[] =>
  rules
    .flatMap(({ failure }) => realChoices(failure.choices ?? []))
    .flatMap((choice) => (choice.field ? [] : printValue(choice.value)));

/** As a tree stores a key that has dots or brackets. */
const asStored = (text: string): string => parsePath(text).join('.');

const FIELD_SECTIONS = ['labels', 'values', 'fields', 'formats.fields'];

const namedOnly = (path: readonly Segment[]): string[] =>
  path.filter((segment): segment is string => typeof segment === 'string' && !/^(\*\*?|\d+)$/.test(segment));

/** Notes the entries that no failure of the surveyed schemas could show. */
export function checkUnused(entries: ListedEntry[], { fields, doubts }: Survey, note: Note): void {
  const rules = fields.flatMap((field) => field.rules);
  const words = new Set(rules.flatMap((rule) => [...rule.words]));
  const customKeys = new Set(rules.flatMap(({ failure }) => (failure.builtIn ? [] : failure.keys)));
  const paths = fields.flatMap((field) => field.places.map(({ path }) => ({ path, field })));
  const pathNames = new Set(paths.map(({ path }) => printPath(path)));
  const fieldNames = new Set(paths.flatMap(({ path }) => namedOnly(path)));
  const recurring = paths.filter(({ field }) => field.recurs);
  const labelTexts = fields.flatMap(({ label }) => (typeof label === 'string' ? [label] : []));
  const fieldsByLabel = new Map<string, SurveyedField[]>();
  for (const field of fields)
    if (typeof field.label === 'string') addTo(fieldsByLabel, asStored(field.label), field);
  const types = [...Object.keys(BUILT_IN), ...new Set(fields.map((field) => field.schemaType))];
  const sections = new Set([...types, 'labels', 'values', 'fields', 'inline', 'messages']);
  const inlineSections = new Set([...types.filter((type) => type !== 'common'), 'fields']);
  const fieldsAt = indexFields(
    entries.flatMap(({ section, rest }) => (FIELD_SECTIONS.includes(section) ? [rest] : [])),
    fields,
  );
  const keysIn = memoize((section: string) => {
    const served = fields.filter(({ schemaType }) => section === 'mixed' || schemaType === section);
    return new Set([...builtInKeys(section).keys(), ...served.flatMap(keysOf)]);
  });

  /** Below a doubt any name may be right; below a recurrence, any that the schemas have. */
  function isOutOfSight(pattern: string[]): boolean {
    const names = namedOnly(pattern);
    const isBelow = (path: Segment[]): boolean =>
      namedOnly(path).every((name, index) => names[index] === name);
    const isAnywhere = pattern.includes('**');
    if (doubts.some(({ path }) => isAnywhere || isBelow(path))) return true;
    return (
      names.every((name) => fieldNames.has(name)) && recurring.some(({ path }) => isAnywhere || isBelow(path))
    );
  }

  function slipInPath(path: string[], alsoKnown: string[] = []): Slip {
    // What follows `**` may stand anywhere.
    const unknown = path.includes('**') && namedOnly(path).find((name) => !fieldNames.has(name));
    return unknown
      ? slip('field', unknown, fieldNames)
      : slip('path', path.join('.'), [...pathNames, ...alsoKnown]);
  }

  function slipInLabel(path: string[]): Slip | undefined {
    const name = path.join('.');
    // A `$context` ref is labelled by its key.
    const isUsed =
      fieldsByLabel.has(name) || name.startsWith('$') || fieldsAt(path).length || isOutOfSight(path);
    return isUsed ? undefined : slipInPath(path, labelTexts);
  }

  /** A key or a choice may have dots of its own, so any split may be the right one. */
  function slipInEnd(
    rest: string[],
    what: string,
    find: (path: string[]) => SurveyedField[],
    namesOf: (field: SurveyedField) => string[],
    fitsAny: (name: string) => boolean,
  ): Slip | undefined {
    const splits = rest.map((_, at) => ({ found: find(rest.slice(0, at)), name: rest.slice(at).join('.') }));
    const isUsed = splits.some(({ found, name }) =>
      found.some((field) => fitsAny(name) || namesOf(field).map(asStored).includes(name)),
    );
    if (isUsed || isOutOfSight(rest.slice(0, -1))) return undefined;
    const { found = [], name = '' } = last(splits) ?? {};
    if (rest.length === 1 && find(rest).length) return slip(what, name, []);
    return found.length ? slip(what, name, new Set(found.flatMap(namesOf))) : slipInPath(rest.slice(0, -1));
  }

  function slipInSection(section: string, key: string): Slip | undefined {
    const keys = keysIn(section);
    if (keys.has(key) || words.has(key) || yupEntry(section, key)) return undefined;
    const found = slip('key', key, keys);
    return doubts.length && !found.near?.isTypo ? undefined : found;
  }

  function slipIn({ section, isInline, rest }: ListedEntry): Slip | undefined {
    if (section === 'formats.fields')
      return fieldsAt(rest).length || isOutOfSight(rest) ? undefined : slipInPath(rest);
    const known = isInline ? inlineSections : sections;
    if (!known.has(section)) return slip('section', section, known);
    // An app's whole catalogue may be there.
    if (section === 'messages') return undefined;
    if (section === 'labels') return slipInLabel(rest);
    if (section === 'values') {
      const find = (path: string[]): SurveyedField[] => [
        ...fieldsAt(path),
        ...(fieldsByLabel.get(path.join('.')) ?? []),
      ];
      return slipInEnd(rest, 'choice', find, choicesOf, () => false);
    }
    if (section !== 'fields') return slipInSection(section, rest.join('.'));
    const namesOf = (field: SurveyedField): string[] => [...keysOf(field), 'default', 'superseded', '$any'];
    return slipInEnd(rest, 'key', fieldsAt, namesOf, (key) => customKeys.has(key) || words.has(key));
  }

  for (const listed of entries) {
    const { entry, isInherited } = listed;
    const found = slipIn(listed);
    if (!found || (isInherited && !found.near?.isTypo)) continue;
    const advice = found.near
      ? `Remove it, or did you mean "${found.near.name}"?`
      : `Remove it, or add a ${found.what === 'choice' ? 'choice' : 'key'} after it.`;
    const message = `${entry.id} is never used: the schemas have no ${found.what} "${found.name}". ${advice}`;
    note('unused-entry', entry.id, entry.tag || '*', message);
  }
}
