// Each level may ask the next for its label, and a record from outside may have a path of any length.
import type { Field } from '../protocol.js';
import { parsePath, printPath } from '../text/path.js';
import { printValue } from '../text/print-value.js';
import { last } from '../util.js';
import { Renderer } from './renderer.js';
import { findLabel } from './search.js';

const MAX_NESTING = 100;

function findByField(renderer: Renderer, field: Field, section: string, key: string): unknown {
  const attempt = renderer.attempt(field, field.label || field.path, true);
  const { inUse, fallback } = renderer.order;
  return findLabel(inUse, attempt, field, section, key) ?? findLabel(fallback, attempt, field, section, key);
}

/** The registry's label for a field, if it has one. */
export function registeredLabel(renderer: Renderer, field: Field): unknown {
  return findByField(renderer, field, 'labels', '');
}

/** The registry's label for one choice of the failed field, if it has one. */
export function choiceLabel(renderer: Renderer, field: Field, choice: unknown): unknown {
  return findByField(renderer, field, 'values', printValue(choice));
}

/** What `defaultLabel` makes of a field that has no label at all. */
export function madeLabel(renderer: Renderer, field: Field): unknown {
  const { defaultLabel } = renderer.scope;
  if (!defaultLabel || field.label || !field.path) return undefined;
  const { language } = renderer.order;
  const message = (): unknown => defaultLabel(field.path, language) || undefined;
  return renderer.attempt(field, field.path, true)({ id: 'defaultLabel', tag: '', message }, language);
}

/** The label of a field for which the registry has none. */
export function plainLabel(renderer: Renderer, field: Field): unknown {
  return field.label || field.path || (renderer.common('root') ?? 'this');
}

export function labelOf(renderer: Renderer, field: Field): unknown {
  return registeredLabel(renderer, field) ?? madeLabel(renderer, field) ?? plainLabel(renderer, field);
}

function enclosing({ path, places, outerLabels = [] }: Field, steps: number): Field {
  return {
    path: printPath(parsePath(path).slice(0, -steps)),
    label: outerLabels[steps - 1],
    places: places.flatMap((place) =>
      place.path.length < steps ? [] : { ...place, path: place.path.slice(0, -steps) },
    ),
    outerLabels: outerLabels.slice(steps),
  };
}

/** The registry's label of the nearest field around this one that has one. An item skips its own array. */
export function parentLabelOf(renderer: Renderer, field: Field): unknown {
  const path = field.places[0]?.path ?? [];
  if (path.length > MAX_NESTING) return undefined;
  const known = (renderer.labelsAround ??= new Map());
  for (let steps = typeof last(path) === 'number' ? 2 : 1; steps <= path.length; steps++) {
    const id = JSON.stringify(path.slice(0, -steps));
    if (!known.has(id)) known.set(id, registeredLabel(renderer, enclosing(field, steps)));
    if (known.get(id) !== undefined) return known.get(id);
  }
  return undefined;
}
