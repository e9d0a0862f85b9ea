import type { Placement } from '../protocol.js';
import { Renderer } from '../resolve/renderer.js';
import { resolveMessage } from '../resolve/resolve-message.js';
import type { Rule, RulesOptions } from '../types/registry.js';
import { mapValues } from '../util.js';
import { fieldOfRef, isRef } from '../yup/failure/failure.js';
import { possibleFailures } from '../yup/inspect/possible-failures.js';
import { walk } from '../yup/inspect/walk.js';
import type { Options, Schema } from '../yup/internals.js';
import { effectiveBinding, placementOf } from '../yup/placement.js';

function branchTaken(node: Schema, options: Options): Schema[] {
  try {
    return [node.resolve(options)];
  } catch {
    // A builder or a condition may need a value that the caller does not have.
    return node.builder ? [] : [node];
  }
}

export function listRules(bound: Schema, { value, context }: RulesOptions): Rule[] {
  return walk(bound, { value, context }, branchTaken)
    .flatMap(possibleFailures)
    .filter(({ implied }) => !implied)
    .map(({ rule, failure }) => {
      const { voice } = effectiveBinding(placementOf(rule.context.schema) as Placement);
      const { path, keys, schemaType, params } = failure;
      const declared = { ...rule.config.params, ...rule.overrides.params };
      const ownParams = mapValues(declared, (_, name) => params[name]);

      // A limit that another field has yet to supply is shown as that field's label.
      for (const [name, param] of Object.entries(declared)) {
        if (!isRef(param) || params[name] !== undefined) continue;
        const field = fieldOfRef(param, failure, rule.context);
        params[name] = new Renderer(failure, voice, true).label(field);
      }
      failure.withheld = params.value === undefined ? ['value', 'originalValue'] : ['originalValue'];

      const { label, message } = resolveMessage(failure, voice, true);
      return { path, key: keys[0], schemaType, label, params: ownParams, message } as Rule;
    });
}
