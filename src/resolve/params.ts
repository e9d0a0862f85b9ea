import type { Field } from '../protocol.js';
import { MissingParam } from '../text/message.js';
import { ITEM, positionIn } from '../text/path.js';
import { own, put, type Params } from '../util.js';
import type { Subject } from './subject.js';

export function positionOf({ places, path }: Field): number | string | undefined {
  let index: number | undefined;
  for (const segment of places[0]?.path ?? []) if (typeof segment === 'number') index = segment;
  if (index === undefined) return path.includes('[') ? positionIn(path) : undefined;
  return index === ITEM ? '#' : index + 1;
}

/** The params that are worked out only when a text names them. */
function derive({ job, failure, field, isLabel }: Subject, name: string): unknown {
  if (name === 'position') return positionOf(field);
  if (name === 'schemaType') return failure.schemaType;
  if (name === 'parentLabel') return job.labels.around(job, field);
  return name === 'other' && failure.other && !isLabel ? job.labels.of(job, failure.other) : undefined;
}

/** One param. Templates read them singly, which spares copying them all. An unknown one throws, unless `lenient`. */
export function readParam(subject: Subject, name: string, lenient?: boolean): unknown {
  const { params, withheld } = subject.failure;
  if (name === 'path' || name === 'label') return subject.label;
  if (name === 'originalPath') return subject.field.path;
  if (withheld?.includes(name)) throw new MissingParam(name);
  if (Object.hasOwn(params, name)) return params[name];
  const derived = derive(subject, name);
  if (derived === undefined && (!lenient || name === 'parentLabel')) throw new MissingParam(name);
  return derived;
}

/** What stands in for a ref with no usable value: the label of its field. */
export function labelOfMissing({ job, failure, isLabel }: Subject, name: string): unknown {
  const field = own(failure.missing, name) as Field | undefined;
  return field && !isLabel ? job.labels.of(job, field) : undefined;
}

export function defineLazily(params: Params, name: string, read: () => unknown, enumerable = true): void {
  let value: unknown;
  const set = (next: unknown): unknown => (value = next);
  Object.defineProperty(params, name, { enumerable, configurable: true, get: () => (value ??= read()), set });
}

/** All that `readParam` can read, for a function. What may throw is kept out of a spread. */
export function allParams(subject: Subject): Params {
  const { failure, field, label, isLabel } = subject;
  const all: Params = { path: label, label, originalPath: field.path };
  const position = positionOf(field);
  if (position) all.position = position;
  for (const name of Object.keys(failure.params)) {
    if (name !== 'path' && name !== 'label') put(all, name, failure.params[name]);
  }
  if (failure.other && !isLabel && !('other' in all))
    defineLazily(all, 'other', () => readParam(subject, 'other'));
  for (const name of ['parentLabel', ...(failure.withheld ?? [])]) {
    defineLazily(all, name, () => readParam(subject, name), name === 'parentLabel' && name in failure.params);
  }
  return all;
}
