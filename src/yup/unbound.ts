import { chooseForm, PLACEHOLDER } from '../format/message.js';
import { positionIn } from '../registry/path.js';
import { mapValues, own, type Params } from '../util.js';
import { globalEntries, yupEntry } from './global-locale.js';
import type { Origin } from './internals.js';
import { printValue } from './print.js';
import { resolverOf } from './report.js';

/**
 * The order where no registry is at hand: the given message, yup's global locale, the test's own, the default.
 * It stands apart from `word` so that an extension's users do not download a registry.
 */
export function wordUnbound(
  yupParams: Params,
  { context, overrides }: Partial<Origin>,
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

  for (const message of [
    key ? null : given,
    ...globalEntries(schemaType, keys),
    test?.message || null,
    yupEntry('mixed', 'default'),
  ]) {
    function read(name: string): unknown {
      if (message !== given && !Object.hasOwn(params, name)) throw new Error(name);
      return own(params, name);
    }
    try {
      const form = chooseForm(message, read, (count) => (count === 1 ? 'one' : 'other'));
      if (typeof form === 'string')
        return form.replace(PLACEHOLDER, (_, name: string) => printValue(read(name)));
      const shown = typeof form === 'function' ? form(params, info) : form;
      if (shown != null) return shown;
    } catch {
      // A broken entry is passed over, and without a registry there is no `onProblem` to tell.
    }
  }
  return params.path;
}
