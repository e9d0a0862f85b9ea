import type { Segment } from '../protocol.js';
import { printPath } from '../text/path.js';
import type { Survey } from './survey.js';

/** A path without its indexes and wildcards, which a tree may spell in many ways. */
export const namedOnly = (path: readonly Segment[]): string[] =>
  path.filter((segment): segment is string => typeof segment === 'string' && !/^(\*\*?|\d+)$/.test(segment));

/** Says whether a pattern may match at or below one of `paths`. */
function reaching(paths: Segment[][]): (pattern: string[]) => boolean {
  const starts = new Set(paths.map((path) => printPath(namedOnly(path))));
  return (pattern) => {
    if (pattern.includes('**')) return starts.size > 0;
    const names = namedOnly(pattern);
    return starts.has('') || names.some((_, at) => starts.has(printPath(names.slice(0, at + 1))));
  };
}

/**
 * Says whether a pattern may be for a field that the survey could not see. Below a doubt any name may be right;
 * below a recurrence, any of `fieldNames`.
 */
export function outOfSight(
  { fields, doubts }: Survey,
  fieldNames: Set<string>,
): (pattern: string[]) => boolean {
  const isInDoubt = reaching(doubts.map(({ path }) => path));
  const recurs = reaching(
    fields.flatMap((field) => (field.recurs ? field.places.map(({ path }) => path) : [])),
  );
  return (pattern) =>
    isInDoubt(pattern) || (recurs(pattern) && namedOnly(pattern).every((name) => fieldNames.has(name)));
}
