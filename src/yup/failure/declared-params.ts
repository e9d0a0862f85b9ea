import type { Failure } from '../../protocol.js';
import type { Params } from '../../util.js';
import type { FailedRule } from '../internals.js';
import { refsIn } from '../refs.js';
import { resolverOf } from './report.js';

interface DeclaredParams {
  /** The rule's own, those added as it failed, and those of `messageKey`. A ref is still a ref. */
  declared: Params;
  /** What those refs point to. */
  refs: unknown[];
  /** Whether the rule is built like one of yup's with a limit or with params that it adds, and not just named so. */
  isYupsOwn: boolean;
}

export function declaredParamsOf({ config, overrides }: FailedRule, failure: Failure): DeclaredParams {
  const { given, test } = resolverOf(config.message) ?? {};
  const fromKey = resolverOf(overrides.message || (test ? given : config.message))?.params;
  const declared = { ...config.params, ...overrides.params, ...fromKey };
  const { name, exclusive, skipAbsent } = config;
  const hasYupsShape =
    failure.choices || name === 'typeError' || (exclusive && (skipAbsent || failure.schemaType === 'object'));
  return {
    declared,
    refs: [...Object.values(config.params ?? {}), ...Object.values(declared)]
      .flatMap(refsIn)
      .map((ref) => ref.getValue(failure.params.value, failure.parent, failure.context)),
    isYupsOwn: !!(failure.builtIn && hasYupsShape),
  };
}
