import { defineTest } from '../define/define-test.js';
import type { TestDefinition } from '../types/define-test.js';
import type { Rule } from '../types/rules.js';
import type { Params } from '../util.js';

type Test<Prepared> = OmitThisParameter<TestDefinition<unknown, Prepared>['test']>;

interface Definition<Prepared> extends Pick<
  TestDefinition<unknown, Prepared>,
  'test' | 'prints' | 'skipAbsent'
> {
  /** A program in JavaScript may pass anything. */
  prepare?: (params: Params) => object;
}

/** `defineTest`, with a rule's English in both styles. */
export function defineRule<Prepared = Params>(
  name: string,
  [message, inline]: unknown[],
  definition: Definition<Prepared>,
): Rule<object> {
  return defineTest({
    name,
    message,
    inline: { message: inline },
    asPack: true,
    ...definition,
  } as never) as Rule<object>;
}

/** A value that throws as it is read fails. */
export function guarding<Prepared>(test: Test<Prepared>): Test<Prepared> {
  return (...args) => {
    try {
      return test(...args);
    } catch {
      return false;
    }
  };
}

/** Likewise, and a blank passes. */
export function judging<Prepared>(test: Test<Prepared>): Test<Prepared> {
  return guarding((value, ...rest) => value === '' || test(value, ...rest));
}
