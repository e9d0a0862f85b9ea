// A condition keeps `is`, `then` and `otherwise` in a closure, and a builder is any function. The only way to see
// their branches is to call them with sample values.
import { BASE, type Placement } from '../../protocol.js';
import { printValue } from '../../text/print-value.js';
import { copyInto } from '../bind/copy.js';
import { childrenOf } from '../children.js';
import type { Condition, Options, Schema } from '../internals.js';
import { placementOf } from '../placement.js';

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

/** Tells two branches apart. */
function fingerprint(node: Schema): string {
  if (node.builder) return 'lazy';
  const { type, spec, tests, internalTests, transforms, conditions } = node;
  const rules = [...Object.values(internalTests), ...tests].map((test) => {
    const { name, message, params } = test?.OPTIONS ?? {};
    return [name, typeof message === 'string' && message, printValue(params)];
  });
  const children = childrenOf(node).map(([key, child]) => [key, fingerprint(child)]);
  const listed = [...node._whitelist, ...node._blacklist].map(printValue);
  const flags = [printValue({ ...spec, types: undefined }), transforms.length];
  return `(${[type, flags, rules, listed, children, conditions.map(({ refs }) => refs)]})`;
}

function sampleArguments({ refs }: Condition, { from }: Options): unknown[][] {
  const listed = refs.flatMap(({ path }) => [...(from?.[0]?.schema.fields?.[path]?._whitelist ?? [])]);
  return [
    // `is: value` asks whether every ref has that value, which holds for none at all.
    [],
    ...[...SAMPLES, ...listed].map((sample) => refs.map(() => sample)),
    ...refs.map((_, chosen) => refs.map((_ref, index) => index === chosen)),
  ];
}

function distinctResults<Sample>(samples: Sample[], build: (sample: Sample) => Schema | undefined): Schema[] {
  const results = new Map<string, Schema>();
  for (const sample of samples) {
    try {
      const result = build(sample);
      if (result?.spec) results.set(fingerprint(result), result);
    } catch {
      // Most samples are not what the function expects.
    }
  }
  return [...results.values()];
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
      const found = distinctResults(samples, (values) => condition.fn(values, base, options) ?? base);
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
