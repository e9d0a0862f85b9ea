import { createCatalog, matchPath, store } from '../catalog/catalog.js';
import type { Catalog } from '../protocol.js';
import type { SurveyedField } from './survey.js';

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The survey knows items without their indexes. */
const spellingsOf = (pattern: string[]): string[][] => [
  pattern,
  pattern.map((segment) => segment.replace(/^\d+$/, '*')),
];

/**
 * Gives the fields that any of `patterns`, or the start of one, matches: a group for each of its spellings that
 * matches some, and the same array each time. Each field is matched once, against all.
 */
export function indexFields(
  patterns: string[][],
  fields: SurveyedField[],
): (pattern: string[]) => SurveyedField[][] {
  const catalog = createCatalog();
  for (const pattern of patterns.flatMap(spellingsOf))
    store(catalog, pattern, { id: '', tag: '', message: '' });

  const matched = new Map<Catalog | undefined, SurveyedField[]>();
  for (const field of fields) {
    for (const { node } of field.places.flatMap(({ path }) => matchPath(catalog, path)))
      addTo(matched, node, field);
  }
  const nodeAt = (pattern: string[]): Catalog | undefined =>
    pattern.reduce<Catalog | undefined>((node, segment) => node?.children.get(segment), catalog);
  return (pattern) =>
    spellingsOf(pattern)
      .map((spelling) => matched.get(nodeAt(spelling)))
      .filter((group) => group !== undefined);
}
