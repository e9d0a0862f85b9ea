import { realChoices } from '../resolve/narrower-key.js';
import { parsePath, printPath } from '../text/path.js';
import { printValue } from '../text/print-value.js';
import { last, memoize, memoizeWeakly } from '../util.js';
import { yupEntry } from '../yup/failure/global-locale.js';
import type { ListedEntry } from './entries.js';
import { addTo, indexFields } from './field-index.js';
import { BUILT_IN, builtInKeys } from './known.js';
import { KnownNames, nearest } from './nearest.js';
import { namedOnly, outOfSight } from './out-of-sight.js';
import type { Note } from './problem.js';
import type { Survey, SurveyedField } from './survey.js';

/** Why nothing can reach an entry: `name` is none of the `known` names of its kind. */
interface Slip {
  what: 'section' | 'key' | 'choice' | 'path' | 'field';
  name: string;
  known: KnownNames;
  /** Where another name would not help. */
  remedy?: string;
}

const FIELD_SECTIONS = ['labels', 'values', 'fields', 'formats.fields'];

/** A guess at a name that is no typo reads all the known ones, and nobody reads more guesses than this. */
const MAX_GUESSES = 50;

/** As a tree stores a key that has dots or brackets. */
const asStored = (text: string): string => parsePath(text).join('.');

const keysOf = ({ rules }: SurveyedField): string[] => rules.flatMap(({ keys }) => keys);

const choicesOf = ({ rules }: SurveyedField): string[] =>
  rules
    .flatMap(({ failure }) => realChoices(failure.choices ?? []))
    .flatMap((choice) => (choice.field ? [] : printValue(choice.value)));

/** What may follow the path of a group of fields: under `fields` a key, and under `values` a choice. */
const ENDINGS = {
  key: /* @__PURE__ */ memoizeWeakly(
    (group: SurveyedField[]) =>
      new KnownNames([...group.flatMap(keysOf).map(asStored), 'default', 'superseded', '$any']),
  ),
  choice: /* @__PURE__ */ memoizeWeakly(
    (group: SurveyedField[]) => new KnownNames(group.flatMap(choicesOf).map(asStored)),
  ),
};

/** Says of each of `entries` why no failure of the surveyed schemas could show it, if none could. */
function slipFinder(entries: ListedEntry[], surveyed: Survey): (entry: ListedEntry) => Slip | undefined {
  const { fields, doubts } = surveyed;
  const rules = fields.flatMap((field) => field.rules);
  const words = new Set(rules.flatMap((rule) => [...rule.words]));
  const customKeys = new Set(rules.flatMap(({ failure }) => (failure.builtIn ? [] : failure.keys)));
  const paths = fields.flatMap(({ places }) => places.map(({ path }) => path));
  const fieldsByLabel = new Map<string, SurveyedField[]>();
  for (const field of fields)
    if (typeof field.label === 'string') addTo(fieldsByLabel, asStored(field.label), field);

  const types = [...Object.keys(BUILT_IN), ...fields.map((field) => field.schemaType)];
  const sections = new KnownNames([...types, 'labels', 'values', 'fields', 'inline', 'messages']);
  const inlineSections = new KnownNames([...types.filter((type) => type !== 'common'), 'fields']);
  const fieldNames = new KnownNames(paths.flatMap(namedOnly));
  const pathNames = new KnownNames(paths.map(printPath));
  const pathsAndLabels = new KnownNames([...pathNames, ...fieldsByLabel.keys()]);
  const keysIn = memoize((section: string) => {
    const served = fields.filter(({ schemaType }) => section === 'mixed' || schemaType === section);
    return new KnownNames([...builtInKeys(section).keys(), ...served.flatMap(keysOf)]);
  });

  const isOutOfSight = outOfSight(surveyed, fieldNames);
  const groupsAt = indexFields(
    entries.flatMap(({ section, rest }) => (FIELD_SECTIONS.includes(section) ? [rest] : [])),
    fields,
  );

  /** `labels` and `values` also know a field by the text of its `.label()`. */
  function groupsNamed(path: string[], byLabel: boolean): SurveyedField[][] {
    const labelled = byLabel && fieldsByLabel.get(path.join('.'));
    return labelled ? [...groupsAt(path), labelled] : groupsAt(path);
  }

  function slipInPath(path: string[], byLabel: boolean): Slip | undefined {
    if (groupsNamed(path, byLabel).length || isOutOfSight(path)) return undefined;
    // What follows `**` may stand anywhere.
    const unknown = path.includes('**') && namedOnly(path).find((name) => !fieldNames.has(name));
    return unknown
      ? { what: 'field', name: unknown, known: fieldNames }
      : { what: 'path', name: path.join('.'), known: byLabel ? pathsAndLabels : pathNames };
  }

  /** A key or a choice may have dots of its own, so any split may be the right one. */
  function slipInEnding(rest: string[], what: keyof typeof ENDINGS): Slip | undefined {
    const isChoice = what === 'choice';
    const isUsed = rest.some((_, at) => {
      const name = rest.slice(at).join('.');
      // A custom test may fail on behalf of any field.
      const fitsAny = !isChoice && (customKeys.has(name) || words.has(name));
      return groupsNamed(rest.slice(0, at), isChoice).some(
        (group) => fitsAny || ENDINGS[what](group).has(name),
      );
    });
    const [path, name = ''] = [rest.slice(0, -1), last(rest)];
    if (isUsed || isOutOfSight(path)) return undefined;
    // The entry stops at its field.
    if (groupsNamed(rest, isChoice).length)
      return { what, name, known: new KnownNames(), remedy: `add a ${what} after it` };
    const [group] = groupsNamed(path, isChoice);
    return group ? { what, name, known: ENDINGS[what](group) } : slipInPath(path, isChoice);
  }

  function slipInKey(section: string, name: string): Slip | undefined {
    const known = keysIn(section);
    if (known.has(name) || words.has(name) || yupEntry(section, name)) return undefined;
    return doubts.length && !known.meantBy(name) ? undefined : { what: 'key', name, known };
  }

  return ({ section, isInline, rest }) => {
    if (section === 'formats.fields') return slipInPath(rest, false);
    const known = isInline ? inlineSections : sections;
    if (!known.has(section)) return { what: 'section', name: section, known };
    // An app's whole catalogue may be there.
    if (section === 'messages') return undefined;
    // A `$context` ref is labelled by its key.
    if (section === 'labels') return rest[0]?.startsWith('$') ? undefined : slipInPath(rest, true);
    if (section === 'values') return slipInEnding(rest, 'choice');
    return section === 'fields' ? slipInEnding(rest, 'key') : slipInKey(section, rest.join('.'));
  };
}

/** Notes the entries that no failure of the surveyed schemas could show. */
export function checkUnused(entries: ListedEntry[], surveyed: Survey, note: Note): void {
  const slipIn = slipFinder(entries, surveyed);
  let guesses = 0;
  for (const listed of entries) {
    const { entry, isInherited } = listed;
    const slip = slipIn(listed);
    if (!slip) continue;
    const { what, name, known, remedy } = slip;
    let meant = known.meantBy(name);
    if (isInherited && meant === undefined) continue;
    meant ??= guesses++ < MAX_GUESSES ? nearest(name, known) : undefined;

    const advice = meant
      ? `Remove it, or did you mean "${meant}"?`
      : `Remove it${remedy ? `, or ${remedy}` : ''}.`;
    const message = `${entry.id} is never used: the schemas have no ${what} "${name}". ${advice}`;
    note('unused-entry', entry.id, entry.tag || '*', message);
  }
}
