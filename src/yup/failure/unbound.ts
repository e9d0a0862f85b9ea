import { candidatesFor } from '../../resolve/order.js';
import { fillIn } from '../../text/message.js';
import { positionIn } from '../../text/path.js';
import { printValue } from '../../text/print-value.js';
import { first, mapValues, own, type Params } from '../../util.js';
import type { FailedRule } from '../internals.js';
import { isRef } from '../refs.js';
import { globalEntries, yupEntry } from './global-locale.js';
import { isUsable, labelBeside } from './refs.js';
import { resolverOf } from './report.js';

/** Chooses a message where no registry is at hand, so that an extension's users do not download one. */
export function resolveUnbound(
  yupParams: Params,
  rule: FailedRule | undefined,
  givenAtCall: unknown,
  test?: { name: string; message?: unknown },
  guessedType = 'mixed',
): unknown {
  const { config, context, overrides } = rule ?? {};
  const schemaType = context?.schema.type ?? guessedType;
  const given = overrides?.message || givenAtCall;
  const { key, params: keyParams = {} } = resolverOf(given) ?? {};
  const keys = [key, overrides?.type, test?.name].filter(Boolean) as string[];
  const position = positionIn(overrides?.path || context?.path);
  const refLabels = mapValues(
    { ...config?.params, ...overrides?.params, ...keyParams },
    (param) =>
      context && isRef(param) && ((param.isSibling && labelBeside(param.path, context)) || param.key),
  );
  const other = Object.values(refLabels).find(Boolean);
  const params: Params = {
    ...(position && { position }),
    ...(other && { other }),
    ...yupParams,
    ...(context ? mapValues(keyParams, context.resolve) : keyParams),
    label: yupParams.path,
  };
  const info = {
    language: 'en',
    key: keys[0],
    schemaType,
    style: 'full',
    context: context?.options.context,
    parent: context?.parent,
  };

  function show(message: unknown): unknown {
    function read(name: string): unknown {
      if (message !== given && !Object.hasOwn(params, name)) throw new Error(name);
      return (!isUsable(own(params, name)) && own(refLabels, name)) || own(params, name);
    }
    try {
      return fillIn(message, {
        read,
        print: (name) => printValue(read(name)),
        categoryOf: (count) => (count === 1 ? 'one' : 'other'),
        call: (form) => form(params, info),
      });
    } catch {
      // A broken entry is passed over, and without a registry there is no `onProblem` to tell.
    }
  }
  const texts = {
    keys,
    given: key ? undefined : given,
    globalTexts: keys.flatMap((each) => globalEntries(schemaType, each)),
    test,
    defaultText: yupEntry('mixed', 'default'),
  };
  return first(candidatesFor(texts), ({ message }) => show(message)) ?? params.path;
}
