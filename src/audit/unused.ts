import { createCatalog, matchPath, store } from '../catalog/catalog.js';
import type { Segment } from '../protocol.js';
import { parsePath, printPath } from '../text/path.js';
import { yupEntry } from '../yup/failure/global-locale.js';
import type { ListedEntry } from './entries.js';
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

const keysOf = ({ rules }: SurveyedField): string[] => rules.flatMap(({ failure }) => failure.keys);

const namedOnly = (path: readonly Segment[]): string[] =>
  path.filter((segment): segment is string => typeof segment === 'string' && !/^(\*|\d+)$/.test(segment));

/** Notes the entries that no failure of the surveyed schemas could show. */
export function checkUnused(entries: ListedEntry[], { fields, doubts }: Survey, note: Note): void {
  const rules = fields.flatMap((field) => field.rules);
  const words = new Set(rules.flatMap((rule) => [...rule.words]));
  const customKeys = new Set(rules.flatMap(({ failure }) => (failure.builtIn ? [] : failure.keys)));
  const paths = fields.flatMap((field) => field.places.map(({ path }) => ({ path, field })));
  const pathNames = new Set(paths.map(({ path }) => printPath(path)));
  const fieldNames = new Set(paths.flatMap(({ path }) => namedOnly(path)));
  const labelTexts = fields.flatMap(({ label }) => (typeof label === 'string' ? [label] : []));
  const labelKeys = new Set(labelTexts.map((text) => parsePath(text).join('.')));
  const sections = new Set([
    ...Object.keys(BUILT_IN),
    'labels',
    'fields',
    ...fields.map((field) => field.schemaType),
  ]);

  function fieldsAt(pattern: string[]): SurveyedField[] {
    const catalog = createCatalog();
    const entry = { id: '', tag: '', message: '' };
    // The survey knows items without their indexes.
    store(catalog, pattern, entry);
    store(
      catalog,
      pattern.map((segment) => segment.replace(/^\d+$/, '*')),
      entry,
    );
    return paths
      .filter(({ path }) => matchPath(catalog, path).some(({ node }) => node.entry))
      .map(({ field }) => field);
  }

  /** Below a doubt any name may be right; below a recurrence, any that the schemas have. */
  function isOutOfSight(pattern: string[]): boolean {
    const names = namedOnly(pattern);
    const isBelow = (path: Segment[]): boolean =>
      namedOnly(path).every((name, index) => names[index] === name);
    if (doubts.some(({ path }) => isBelow(path))) return true;
    return (
      names.every((name) => fieldNames.has(name)) &&
      paths.some(({ path, field }) => field.recurs && isBelow(path))
    );
  }

  function slipInLabel(path: string[]): Slip | undefined {
    const name = path.join('.');
    // A `$context` ref is labelled by its key.
    const isUsed = labelKeys.has(name) || name.startsWith('$') || fieldsAt(path).length || isOutOfSight(path);
    return isUsed ? undefined : slip('path', name, [...pathNames, ...labelTexts]);
  }

  function slipInField(rest: string[]): Slip | undefined {
    // A key may have dots of its own, so any split may be the right one.
    const splits = rest.map((_, at) => ({
      found: fieldsAt(rest.slice(0, at)),
      key: rest.slice(at).join('.'),
    }));
    const keysAt = (found: SurveyedField[]): string[] => [
      ...found.flatMap(keysOf),
      ...customKeys,
      'default',
      'superseded',
    ];
    const isUsed = splits.some(
      ({ found, key }) => found.length && (keysAt(found).includes(key) || words.has(key)),
    );
    if (isUsed || isOutOfSight(rest.slice(0, -1))) return undefined;
    const { found = [], key = '' } = splits.at(-1) ?? {};
    if (rest.length === 1 && fieldsAt(rest).length) return slip('key', key, []);
    return found.length
      ? slip('key', key, keysAt(found))
      : slip('path', rest.slice(0, -1).join('.'), pathNames);
  }

  function slipInSection(section: string, key: string): Slip | undefined {
    if (!sections.has(section)) return slip('section', section, sections);
    const served = fields.filter(({ schemaType }) => section === 'mixed' || schemaType === section);
    const keys = [...builtInKeys(section).keys(), ...served.flatMap(keysOf)];
    if (keys.includes(key) || words.has(key) || yupEntry(section, key)) return undefined;
    const found = slip('key', key, keys);
    return doubts.length && !found.near?.isTypo ? undefined : found;
  }

  for (const { entry, section, rest, isInherited } of entries) {
    const found =
      section === 'labels'
        ? slipInLabel(rest)
        : section === 'fields'
          ? slipInField(rest)
          : slipInSection(section, rest.join('.'));
    if (!found || (isInherited && !found.near?.isTypo)) continue;
    const advice = found.near
      ? `Remove it, or did you mean "${found.near.name}"?`
      : 'Remove it, or add a key after it.';
    const message = `${entry.id} is never used: the schemas have no ${found.what} "${found.name}". ${advice}`;
    note('unused-entry', entry.id, entry.tag || '*', message);
  }
}
