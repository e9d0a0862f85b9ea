import { translationsOf } from '../catalog/translations.js';
import type { Scope, TestTexts } from '../protocol.js';
import { bareFailure } from '../resolve/failure.js';
import { resolveMessage } from '../resolve/resolve-message.js';
import { failureOf, withYupFacts } from '../yup/failure/failure.js';
import { onWire } from '../yup/failure/report.js';
import { defineTestIn } from './define-test.js';

/** `registry.defineTest`: its tests ask `home` even in a schema that is not bound. */
export function defineTestAt(home: Scope, definition: object): ReturnType<typeof defineTestIn> {
  const test = { ...definition, home } as TestTexts;
  const binding = { scope: home };
  const factory = defineTestIn(test, (params, rule, given) => {
    // Called as a plain message function, the resolver learns nothing of the schema.
    if (!rule) {
      const known = { label: params.path, params, given, test, globalKeys: [test.name] };
      return resolveMessage(withYupFacts(bareFailure(test.name, known)), binding).message;
    }
    // yup has already put the label in place of the path.
    const failure = failureOf(rule, { ...params, path: rule.overrides.path || rule.context.path });
    const resolved = resolveMessage(failure, binding);
    // The failed rule goes on to be the error's trace.
    Object.assign(rule, onWire({ ...rule, binding, failure, resolved }));
    return resolved.message;
  });
  const [fault] = translationsOf(test).faults;
  if (fault) throw fault[1];
  return factory;
}
