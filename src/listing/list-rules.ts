import { labels } from '../resolve/labels.js';
import { createJob, resolveMessage } from '../resolve/resolve-message.js';
import type { Rule, RulesOptions } from '../types/registry.js';
import { mapValues, put } from '../util.js';
import { branchTaken } from '../yup/inspect/branches.js';
import { possibleFailures } from '../yup/inspect/possible-failures.js';
import { walk } from '../yup/inspect/walk.js';
import type { Schema } from '../yup/internals.js';

export function listRules(bound: Schema, { value, context }: RulesOptions): Rule[] {
  return walk(bound, { value, context }, branchTaken)
    .flatMap(possibleFailures)
    .filter(({ implied }) => !implied)
    .map(({ failure, binding, declared }) => {
      const { path, keys, schemaType, params, missing = {} } = failure;
      const ownParams = mapValues(declared, (_, name) => params[name]);

      // A limit that another field has yet to supply is that field's label, to a function and to yup's text too.
      for (const [name, field] of Object.entries(missing)) {
        put(params, name, labels.of(createJob(failure, binding, true), field));
      }
      failure.withheld = params.value === undefined ? ['value', 'originalValue'] : ['originalValue'];

      const { label, message } = resolveMessage(failure, binding, true);
      return { path, key: keys[0], schemaType, label, params: ownParams, message } as Rule;
    });
}
