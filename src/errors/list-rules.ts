import { Speaker } from '../registry/speaker.js';
import { word } from '../registry/word.js';
import type { Rule, RulesOptions } from '../types/registry.js';
import { mapValues } from '../util.js';
import { fieldOfRef, isRef } from '../yup/failure.js';
import { foresee } from '../yup/foresee.js';
import type { Node, Options } from '../yup/internals.js';
import { settle, siteOf, type Site } from '../yup/site.js';
import { walk } from '../yup/walk.js';

function branchTaken(node: Node, options: Options): Node[] {
  try {
    return [node.resolve(options)];
  } catch {
    // A builder or a condition may need a value that the caller does not have.
    return node.builder ? [] : [node];
  }
}

export function listRules(bound: Node, { value, context }: RulesOptions): Rule[] {
  return walk(bound, { value, context }, branchTaken)
    .flatMap(foresee)
    .filter(({ implied }) => !implied)
    .map(({ origin, failure }) => {
      const { voice } = settle(siteOf(origin.context.schema) as Site);
      const { path, keys, schemaType, params } = failure;
      const declared = { ...origin.config.params, ...origin.overrides.params };
      const ownParams = mapValues(declared, (_, name) => params[name]);

      // A limit that another field has yet to supply is shown as that field's label.
      for (const [name, param] of Object.entries(declared)) {
        if (!isRef(param) || params[name] !== undefined) continue;
        const field = fieldOfRef(param, failure, origin.context);
        params[name] = new Speaker(failure, voice, true).label(field);
      }
      failure.withheld = params.value === undefined ? ['value', 'originalValue'] : ['originalValue'];

      const { label, message } = word(failure, voice, true);
      return { path, key: keys[0], schemaType, label, params: ownParams, message } as Rule;
    });
}
