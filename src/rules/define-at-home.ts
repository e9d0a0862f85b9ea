import type { TestWording } from '../registry/failure.js';
import type { Scope } from '../registry/scope.js';
import { translationsOf } from '../registry/translations.js';
import { bareFailure, word } from '../registry/word.js';
import { failureOf } from '../yup/failure.js';
import { defineTestIn } from './define-test.js';

/** `registry.defineTest`: its tests ask `home` even in a schema that is not bound. */
export function defineTestAt(home: Scope, definition: object): ReturnType<typeof defineTestIn> {
  const test = { ...definition, home } as TestWording;
  const voice = { scope: home };
  const factory = defineTestIn(test, (params, origin, given) => {
    // Called as a plain message function, the resolver learns nothing of the schema.
    if (!origin) {
      const known = { label: params.path, params, given, test, globalKeys: [test.name] };
      return word(bareFailure(test.name, known), voice).message;
    }
    // yup has already put the label in place of the path.
    const failure = failureOf(origin, { ...params, path: origin.overrides.path || origin.context.path });
    const worded = word(failure, voice);
    // The origin goes on to be the error's trace.
    Object.assign(origin, { voice, failure, worded });
    return worded.message;
  });
  const [fault] = translationsOf(test).faults;
  if (fault) throw fault[1];
  return factory;
}
