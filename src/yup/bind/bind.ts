import type { Binding, BoundPath, Placement } from '../../protocol.js';
import { first } from '../../util.js';
import type { Schema } from '../internals.js';
import { areRelated, bindingOf, createPlacement, isBound, placementOf } from '../placement.js';
import { moveTo } from './copy.js';

/** The anchors of a schema that is bound again. A scope's wording outlasts being bound to its parent. */
function anchorsAfter(schema: Schema, next: Binding): BoundPath[] {
  const former = isBound(schema) ? bindingOf(schema).binding : undefined;
  if (!former || !areRelated(former, next)) return [{ binding: next, path: [] }];
  const { anchors } = placementOf(schema) as Placement;
  const binding: Binding = {
    scope: former.scope.chain.includes(next.scope) ? former.scope : next.scope,
    pinned: next.pinned,
    override: next.override ?? former.override,
    style: next.style ?? former.style,
    debounce: next.debounce ?? first(anchors, (anchor) => anchor.binding.debounce),
    prefix: next.prefix ?? anchors.find(({ path }) => !path.length)?.binding.prefix,
  };
  // A field taken out of a bound form is still known by its path in that form, unless it is given another.
  const outer = anchors.filter(
    (anchor) => !next.prefix && anchor.path.length && areRelated(anchor.binding, next),
  );
  return [{ binding, path: [] }, ...outer];
}

/** `options` is a text that differs wherever the options of two bindings do. */
export function bindSchema(schema: Schema, binding: Binding, options: string): Schema {
  const { order, holder } = placementOf(schema) ?? {};
  const bound = moveTo(schema, createPlacement({ anchors: anchorsAfter(schema, binding), order, holder }));
  bound._boundWith = options;
  return bound;
}
