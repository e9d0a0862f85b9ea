import { firstMessage } from '../../resolve/precedence.js';
import { chooseForm, PLACEHOLDER } from '../../text/message.js';
import { positionIn } from '../../text/path.js';
import { printValue } from '../../text/print-value.js';
import { mapValues, own, type Params } from '../../util.js';
import type { FailedRule } from '../internals.js';
import { globalEntries, yupEntry } from './global-locale.js';
import { resolverOf } from './report.js';

/** Chooses a message where no registry is at hand, so that an extension's users do not download one. */
export function resolveUnbound(
  yupParams: Params,
  { context, overrides }: Partial<FailedRule>,
  schemaType: string,
  givenAtCall: unknown,
  test?: { name: string; message?: unknown },
): unknown {
  const given = overrides?.message || givenAtCall;
  const { key, params: keyParams = {} } = resolverOf(given) ?? {};
  const keys = [key, overrides?.type, test?.name].filter(Boolean) as string[];
  const position = positionIn(overrides?.path || context?.path);
  const params: Params = {
    ...(position && { position }),
    ...yupParams,
    ...(context ? mapValues(keyParams, context.resolve) : keyParams),
    label: yupParams.path,
  };
  const info = {
    language: 'en',
    key: keys[0],
    schemaType,
    context: context?.options.context,
    parent: context?.parent,
  };

  function show(message: unknown): unknown {
    function read(name: string): unknown {
      if (message !== given && !Object.hasOwn(params, name)) throw new Error(name);
      return own(params, name);
    }
    try {
      const form = chooseForm(message, read, (count) => (count === 1 ? 'one' : 'other'));
      if (typeof form === 'string')
        return form.replace(PLACEHOLDER, (_, name: string) => printValue(read(name)));
      return typeof form === 'function' ? form(params, info) : form;
    } catch {
      // A broken entry is passed over, and without a registry there is no `onProblem` to tell.
    }
  }
  const candidates = {
    keys,
    given: key ? undefined : given,
    globalTexts: globalEntries(schemaType, keys),
    test,
    defaultText: yupEntry('mixed', 'default'),
  };
  return firstMessage(candidates, { show }) ?? params.path;
}
