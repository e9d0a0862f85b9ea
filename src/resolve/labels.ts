import type { Field } from '../protocol.js';
import { parsePath, printPath } from '../text/path.js';
import { printValue } from '../text/print-value.js';
import { last, memoizeWeakly } from '../util.js';
import { byKey } from './ask.js';
import type { Candidate } from './candidate.js';
import { labelsFor } from './order.js';
import { remember } from './remember.js';
import { renderFirst, type Rendered } from './render.js';
import type { Job, Subject } from './subject.js';

// Each level may ask the next for its label, and a record from outside may have a path of any length.
export const MAX_NESTING = 100;

function labelSubject(job: Job, field: Field): Subject {
  return { job, failure: job.failure, field, label: field.label || field.path, isLabel: true };
}

/** An entry of `common`. */
export function commonText(job: Job, key: string): unknown {
  const { failure, order } = job;
  const search = (): Candidate[] => order.both.flatMap((each) => byKey(each, 'common', key));
  const candidates = remember(job, failure, [key], search);
  return renderFirst(candidates, { job, failure, field: failure, label: 'this' }).message;
}

/** The registry's label for a field, or for one of its choices. */
export function registeredLabel(job: Job, field: Field, choice?: string): Rendered {
  const search = (): Candidate[] => labelsFor(job.order.both, field, choice);
  const candidates = remember(job, field, [field.label, choice], search);
  return candidates.length ? renderFirst(candidates, labelSubject(job, field)) : {};
}

/** Calls a function among the registry's options as an entry would be, so that its faults are reported alike. */
export function askOption(id: string, message: () => unknown, job: Job, field: Field): unknown {
  const entry = { id, tag: '', message };
  return renderFirst([{ message, origin: 'scope', entry }], labelSubject(job, field)).message;
}

/** What `defaultLabel` makes of a field that has no label at all. */
export function madeLabel(job: Job, field: Field): unknown {
  const { defaultLabel } = job.scope;
  if (!defaultLabel || field.label || !field.path) return undefined;
  return askOption(
    'defaultLabel',
    () => defaultLabel(field.path, job.order.language) || undefined,
    job,
    field,
  );
}

/** The label of a field for which the registry has none. */
export function plainLabel(job: Job, field: Field): unknown {
  return field.label || field.path || (commonText(job, 'root') ?? 'this');
}

export function enclosing({ path, places, outerLabels = [] }: Field, steps: number): Field {
  return {
    path: printPath(parsePath(path).slice(0, -steps)),
    label: outerLabels[steps - 1],
    places: places.flatMap((place) =>
      place.path.length < steps ? [] : { ...place, path: place.path.slice(0, -steps) },
    ),
    outerLabels: outerLabels.slice(steps),
  };
}

/** By path. Without it, labels that each name their parent's would take exponential time. */
const knownAround = /* @__PURE__ */ memoizeWeakly<Job, Map<string, unknown>>(() => new Map());

export const labels: Job['labels'] = {
  of: (job, field) => registeredLabel(job, field).message ?? madeLabel(job, field) ?? plainLabel(job, field),

  ofChoice: (job, choice) => registeredLabel(job, job.failure, printValue(choice)).message,

  /** The registry's label of the nearest field around this one that has one. An item skips its own array. */
  around(job, field) {
    const path = field.places[0]?.path ?? [];
    if (path.length > MAX_NESTING) return undefined;
    const known = knownAround(job);
    for (let steps = typeof last(path) === 'number' ? 2 : 1; steps <= path.length; steps++) {
      const id = JSON.stringify(path.slice(0, -steps));
      if (!known.has(id)) known.set(id, registeredLabel(job, enclosing(field, steps)).message);
      if (known.get(id) !== undefined) return known.get(id);
    }
    return undefined;
  },
};
