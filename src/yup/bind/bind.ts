import type { Binding, BoundPath } from '../../protocol.js';
import type { Schema } from '../internals.js';
import { areRelated, effectiveBinding, placementOf } from '../placement.js';
import { moveTo } from './copy.js';

/** Gives a schema a new voice, except that a scope's wording outlasts being bound to its parent. */
export function bindSchema(schema: Schema, voice: Binding): Schema {
  const old = placementOf(schema);
  const former = old?.anchors.length ? effectiveBinding(old).voice : undefined;
  let anchors: BoundPath[] = [{ binding: voice, path: [] }];
  if (old && former && areRelated(former, voice)) {
    const scope = former.scope.chain.includes(voice.scope) ? former.scope : voice.scope;
    const binding = { scope, pinned: voice.pinned, override: voice.override ?? former.override };
    // A field taken out of a bound form is still known by its path in that form.
    const outer = old.anchors.filter(
      (boundPath) => boundPath.path.length && areRelated(boundPath.binding, voice),
    );
    anchors = [{ binding, path: [] }, ...outer];
  }
  return moveTo(ownCopyOf(schema), { anchors, order: old?.order, holder: old?.holder });
}

/** A root is handed to code that may use `withMutation`, so it shares nothing that could be written to. */
export function ownCopyOf(schema: Schema): Schema {
  if (schema.builder) return schema;
  const copy: Schema = Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, schema.clone());
  if (schema.fields) copy.fields = schema.fields;
  return copy;
}
