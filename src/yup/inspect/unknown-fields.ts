import type { Segment } from '../../protocol.js';
import { ITEM, parsePath, printPath } from '../../text/path.js';
import { resolverOf } from '../failure/report.js';
import { refsIn } from '../refs.js';
import { rulesAt, type Visit } from './walk.js';

export interface UnknownField {
  /** Where the field would be. */
  id: string;
  rule: string;
  at: string;
}

const anyItem = (path: Segment[]): string =>
  printPath(path.map((segment) => (typeof segment === 'number' ? ITEM : segment)));

/** The fields that a test's `'fields'` params name, and that no visit to one schema has met. */
export function unknownFields(visits: Visit[]): UnknownField[] {
  // A field that is a ref is never visited.
  const known = new Set(
    visits.flatMap(({ schema, path }) =>
      [path, ...Object.keys(schema.fields ?? {}).map((key) => [...path, key])].map(anyItem),
    ),
  );

  return visits.flatMap((visit) => {
    const { schema, path } = visit;
    // A field that is audited alone does not say what stands beside it.
    if (!schema.fields && !path.length) return [];
    const holder = schema.fields ? path : path.slice(0, -1);
    return rulesAt(visit).flatMap(({ config: { name = '', message, params = {} } }) =>
      Object.keys(params)
        .filter((param) => resolverOf(message)?.test?.prints?.[param] === 'fields')
        .flatMap((param) => refsIn(params[param]))
        .filter((ref) => ref.isSibling)
        .map((ref) => ({ id: anyItem([...holder, ...parsePath(ref.path)]), rule: name, at: printPath(path) }))
        .filter(({ id }) => !known.has(id)),
    );
  });
}
