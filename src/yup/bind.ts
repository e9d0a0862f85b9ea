import type { Voice } from '../registry/failure.js';
import { moveTo } from './adopt.js';
import type { Node } from './internals.js';
import { areRelated, settle, siteOf, type Anchor } from './site.js';

/** Gives a schema a new voice, except that a scope's wording outlasts being bound to its parent. */
export function bindSchema(schema: Node, voice: Voice): Node {
  const old = siteOf(schema);
  const former = old?.anchors.length ? settle(old).voice : undefined;
  let anchors: Anchor[] = [{ binding: voice, path: [] }];
  if (old && former && areRelated(former, voice)) {
    const scope = former.scope.chain.includes(voice.scope) ? former.scope : voice.scope;
    const binding = { scope, pinned: voice.pinned, override: voice.override ?? former.override };
    // A field taken out of a bound form is still known by its path in that form.
    const outer = old.anchors.filter((anchor) => anchor.path.length && areRelated(anchor.binding, voice));
    anchors = [{ binding, path: [] }, ...outer];
  }
  return moveTo(ownCopyOf(schema), { anchors, order: old?.order, holder: old?.holder });
}

/** A root is handed to code that may use `withMutation`, so it shares nothing that could be written to. */
export function ownCopyOf(schema: Node): Node {
  if (schema.builder) return schema;
  const copy: Node = Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, schema.clone());
  if (schema.fields) copy.fields = schema.fields;
  return copy;
}
