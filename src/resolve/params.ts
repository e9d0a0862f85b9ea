import type { Failure, Field } from '../protocol.js';
import { MissingParam } from '../text/message.js';
import { ITEM, positionIn } from '../text/path.js';
import { put, type Params } from '../util.js';

function positionOf({ places, path }: Field): number | string | undefined {
  const index = places[0]?.path.findLast((segment) => typeof segment === 'number');
  if (index === undefined) return path.includes('[') ? positionIn(path) : undefined;
  return index === ITEM ? '#' : index + 1;
}

/** What a message about `field` may name. Templates read single params, which spares copying them all. */
export function readParam(
  { params, withheld }: Failure,
  field: Field,
  label: unknown,
  name: string,
  lenient?: boolean,
): unknown {
  if (name === 'path' || name === 'label') return label;
  if (name === 'originalPath') return field.path;
  if (withheld?.includes(name)) throw new MissingParam(name);
  if (Object.hasOwn(params, name)) return params[name];
  const position = name === 'position' ? positionOf(field) : undefined;
  if (position === undefined && !lenient) throw new MissingParam(name);
  return position;
}

/** All that `readParam` can read, for a function. */
export function allParams(failure: Failure, field: Field, label: unknown): Params {
  const all: Params = { path: label, label, originalPath: field.path };
  const position = positionOf(field);
  if (position) all.position = position;
  for (const name of Object.keys(failure.params)) {
    if (name !== 'path' && name !== 'label') put(all, name, failure.params[name]);
  }
  for (const name of failure.withheld ?? []) {
    Object.defineProperty(all, name, {
      enumerable: false,
      get: () => readParam(failure, field, label, name),
    });
  }
  return all;
}
