import type { TestTexts } from '../../protocol.js';
import { candidatesFor } from '../../resolve/order.js';
import { fillIn } from '../../text/message.js';
import { positionIn } from '../../text/path.js';
import { printValue } from '../../text/print-value.js';
import { first, mapValues, own, printingAs, type Params } from '../../util.js';
import type { Context, FailedRule, Ref } from '../internals.js';
import { isRef, listedIn, refsIn, resolveRefs } from '../refs.js';
import { globalEntries, yupEntry } from './global-locale.js';
import { contextInside, isUsable, labelBeside } from './refs.js';
import { resolverOf } from './report.js';

function labelOf(ref: Ref, context?: Context): string {
  return (context && ref.isSibling && labelBeside(ref.path, context)) || ref.key;
}

/** In English, with each ref as the label of its field. */
function printItems(param: unknown, kind: unknown, context?: Context): string {
  const around = kind === 'fields' && context?.schema.fields ? contextInside(context) : context;
  const items = listedIn(param).map((item) => (isRef(item) ? labelOf(item, around) : printValue(item)));
  const end = items.splice(-1);
  return [...(items.length ? [items.join(', ')] : []), ...end].join(kind === 'or' ? ' or ' : ' and ');
}

/** Chooses a message where no registry is at hand, so that an extension's users do not download one. */
export function resolveUnbound(
  yupParams: Params,
  rule: FailedRule | undefined,
  givenAtCall: unknown,
  test?: TestTexts,
  guessedType = 'mixed',
): unknown {
  const { config, context, overrides } = rule ?? {};
  const schemaType = context?.schema.type ?? guessedType;
  const given = overrides?.message || givenAtCall;
  const { key, params: keyParams = {} } = resolverOf(given) ?? {};
  const keys = [key, overrides?.type, test?.name].filter(Boolean) as string[];
  const position = positionIn(overrides?.path || context?.path);
  const declared = { ...config?.params, ...overrides?.params, ...keyParams };
  const other = first(Object.values(declared), (param) => refsIn(param)[0]);
  const resolve = context?.resolve ?? ((item) => item);
  const params: Params = {
    ...(position && { position }),
    ...(other && { other: labelOf(other, context) }),
    ...yupParams,
    ...mapValues(keyParams, resolve),
    label: yupParams.path,
  };
  // What a template prints in place of a param's value.
  const printed = mapValues(declared, (param, name) => {
    if (isRef(param)) return !isUsable(params[name]) && labelOf(param, context);
    const kind = test?.prints?.[name];
    const print = (): string => printItems(param, kind, context);
    if (/and|or|fields/.test(`${kind}`)) return (params[name] = print());
    return refsIn(param).length && `${(params[name] = printingAs(resolveRefs(param, resolve), print))}`;
  });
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
      return own(printed, name) || own(params, name);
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
