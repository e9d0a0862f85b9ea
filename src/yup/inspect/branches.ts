// A condition keeps `is`, `then` and `otherwise` in a closure, and a builder is any function. The only way to see
// their branches is to call them with sample values.
import { BASE, type Placement } from '../../protocol.js';
import { copyInto } from '../bind/copy.js';
import type { Condition, Options, Schema } from '../internals.js';
import { placementOf } from '../placement.js';
import { distinctResults } from './distinct.js';

// A builder that makes a field for each key of its value makes one named `*`, which stands for any.
const SAMPLES = [
  undefined,
  null,
  true,
  false,
  0,
  1,
  -1,
  1001,
  '',
  'text',
  [],
  ['text'],
  {},
  { '*': 'text' },
  new Date(0),
];
const MAX_NESTING = 4;

/** Made one by one, since a list may be long and most conditions need none of it. */
function* sampleArguments({ refs }: Condition, { from }: Options): Iterable<unknown[]> {
  // `is: value` asks whether every ref has that value, which holds for none at all.
  yield [];
  const lists = refs.map(({ path }) => from?.[0]?.schema.fields?.[path]?._whitelist ?? []);
  for (const list of [SAMPLES, ...lists]) for (const sample of list) yield refs.map(() => sample);
  yield* refs.map((_, chosen) => refs.map((_ref, index) => index === chosen));
}

/** Whether it has `then` and `otherwise`, and so two branches at most. Only its source tells it from a builder. */
function isTwoWay(condition: Condition): boolean {
  const { fromOptions } = condition.constructor as {
    fromOptions?: (refs: [], options: { then: unknown }) => Condition;
  };
  const source = `${condition.fn}`;
  // Hermes gives every function one source, which lacks yup's `? then : otherwise`.
  return source.includes('?') && source === `${fromOptions?.([], { then: true }).fn}`;
}

/** Every schema that `node` was seen to turn into. `onDoubt` hears of a choice that showed one side at most. */
export function branchesOf(
  node: Schema,
  options: Options,
  onDoubt: (what: string) => void,
  nesting = 0,
): Schema[] {
  const { builder } = node;
  if (!builder && !node.conditions.length) return [node];
  let results: Schema[] = [];
  if (nesting >= MAX_NESTING) onDoubt('deeply nested branches');
  else if (builder) {
    results = distinctResults(SAMPLES, (value) => {
      const result = builder.call(node, value, { ...options, value });
      // Such a builder also takes the indexes of a text or a list for keys.
      return result.fields?.[0] && Object(value)[0] ? undefined : result;
    });
    const readsValue = (builder[BASE] ?? builder).length > 0;
    if (results.length < (readsValue ? 2 : 1)) onDoubt('lazy()');
  } else {
    const base = node.clone();
    base.conditions = [];
    for (const condition of node.conditions) {
      const samples = sampleArguments(condition, options);
      const build = (values: unknown[]): Schema => condition.fn(values, base, options) ?? base;
      const found = distinctResults(samples, build, isTwoWay(condition));
      if (found.length < 2) onDoubt(`when('${condition.refs.map(({ key }) => key).join("', '")}')`);
      results.push(...(found.length ? found : [base]));
    }
  }
  const copies = distinctResults(results, (result) => copyInto(result, placementOf(node) as Placement));
  return copies.flatMap((result) => branchesOf(result, options, onDoubt, nesting + 1));
}

/** The one branch that a value takes. */
export function branchTaken(node: Schema, options: Options): Schema[] {
  try {
    return [node.resolve(options)];
  } catch {
    // A builder or a condition may need a value that the caller does not have.
    return node.builder ? [] : [node];
  }
}
