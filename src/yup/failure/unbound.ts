import type { TestTexts } from '../../protocol.js';
import { candidatesFor } from '../../resolve/order.js';
import { joinInEnglish } from '../../text/english-list.js';
import { fillIn, fillTemplate, partsOf } from '../../text/message.js';
import { positionIn } from '../../text/path.js';
import { printValue } from '../../text/print-value.js';
import { check, mapValues, own, printingAs, type Params } from '../../util.js';
import type { FailedRule, Ref } from '../internals.js';
import { isRef, listedIn, refsIn, resolveRefs } from '../refs.js';
import { defaultEntry, globalEntries } from './global-locale.js';
import { labelAt } from './label-at.js';
import { isUsable, labelBeside } from './refs.js';
import { resolverOf } from './report.js';

/** Chooses a message where no registry is at hand, so that an extension's users do not download one. */
export function resolveUnbound(
  yupParams: Params,
  { config, context, overrides }: Partial<FailedRule> = {},
  givenAtCall: unknown,
  test?: TestTexts,
  guessedType = 'mixed',
): unknown {
  const schemaType = context?.schema.type ?? guessedType;
  const given = overrides?.message || givenAtCall;
  const { key, params: keyParams = {} } = resolverOf(given) ?? {};
  const keys = [key, overrides?.type, test?.name].filter(Boolean) as string[];
  const position = positionIn(overrides?.path || context?.path);
  const resolve = context?.resolve ?? ((item) => item);
  const params: Params = {
    ...(position && { position }),
    ...yupParams,
    ...mapValues(keyParams, resolve),
    label: yupParams.path,
  };

  // A ref with no usable value prints as the label of its field, and so does each ref in a list.
  const labels = mapValues({ ...config?.params, ...overrides?.params, ...keyParams }, (param, name) => {
    const isField = test?.prints?.[name] === 'fields';
    const labelOf = (ref: Ref): string =>
      (context &&
        ref.isSibling &&
        ((isField && labelAt(context.schema, ref.path)) || labelBeside(ref.path, context))) ||
      ref.key;
    const [ref] = refsIn(param);
    if (!ref) return undefined;
    params.other ??= labelOf(ref);
    const text = joinInEnglish(
      listedIn(param).map((item) => (isRef(item) ? labelOf(item) : printValue(item))),
    );
    if (ref !== param) params[name] = isField ? text : printingAs(resolveRefs(param, resolve), () => text);
    return (ref !== param || !isUsable(params[name])) && text;
  });
  const info = {
    language: 'en',
    key: keys[0],
    schemaType,
    style: 'full',
    context: context?.options.context,
    parent: context?.parent,
  };
  const candidates = candidatesFor({
    given: key ? undefined : given,
    globalTexts: keys.flatMap((each) => globalEntries(schemaType, each)),
    test,
    defaultText: defaultEntry(),
  });
  for (const candidate of candidates.flat()) {
    const message = candidate?.message;
    const read = (name: string): unknown => {
      check(message === given || Object.hasOwn(params, name), name);
      return own(labels, name) || own(params, name);
    };
    try {
      const text = fillIn(message, {
        read,
        categoryOf: (count) => (count === 1 ? 'one' : 'other'),
        fill: (form) => fillTemplate(partsOf(form), (name) => printValue(read(name))),
        call: (form) => form(params, info),
      });
      if (text != null) return text;
    } catch {
      // A broken entry is passed over, and without a registry there is no `onProblem` to tell.
    }
  }
  return params.path;
}
