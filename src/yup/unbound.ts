import { positionIn } from '../registry/path.js';
import { first, mapValues, type Params } from '../util.js';
import { globalEntries, yupEntry } from './global-locale.js';
import type { Origin } from './internals.js';
import { renderAsYup } from './print.js';
import { resolverOf } from './report.js';

/** For when yup does not say. A rule sees only values that passed the type check. */
export function guessType(value: unknown): string {
  if (value instanceof Date) return 'date';
  return value == null ? 'mixed' : Array.isArray(value) ? 'array' : typeof value;
}

/** The order where no registry is at hand: the given message, yup's global locale, the test's own, the default. */
export function wordUnbound(
  yupParams: Params,
  ruleKeys: string[],
  origin?: Origin,
  givenMessage?: unknown,
  ownMessage?: unknown,
): unknown {
  const { context, overrides } = origin ?? {};
  const given = overrides?.message || givenMessage;
  const { key, params: keyParams = {} } = resolverOf(given) ?? {};
  const keys = [key, overrides?.type, ...ruleKeys].filter(Boolean) as string[];
  const schemaType = context?.schema.type ?? guessType(yupParams.value);
  const label = yupParams.label || yupParams.path || 'this';
  const position = positionIn(overrides?.path || context?.path || '');
  const params = {
    ...(position && { position }),
    ...yupParams,
    ...(context ? mapValues(keyParams, context.resolve) : keyParams),
    path: label,
    label,
  };
  const info = {
    language: 'en',
    key: keys[0] as string,
    schemaType,
    context: context?.options.context,
    parent: context?.parent,
  };
  const candidates = [
    key ? undefined : given,
    ...globalEntries(schemaType, keys),
    ownMessage,
    yupEntry('mixed', 'default'),
  ];
  return (
    first(candidates, (message) => {
      try {
        return renderAsYup(message, params, info, 'en', message === given);
      } catch {
        return undefined;
      }
    }) ?? label
  );
}
