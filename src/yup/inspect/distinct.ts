import { printValue } from '../../text/print-value.js';
import { memoizeWeakly } from '../../util.js';
import { childrenOf } from '../children.js';
import type { Config, Schema } from '../internals.js';

/** Gives a function that tells two branches apart. It prints the tests and children that they share only once. */
function fingerprinter(): (node: Schema) => string {
  const ofTest = memoizeWeakly(
    ({ name, message, params }: Config) =>
      `${[name, typeof message === 'string' && message, printValue(params)]}`,
  );
  const ofChild = memoizeWeakly(fingerprint);

  function fingerprint(node: Schema): string {
    if (node.builder) return 'lazy';
    const { type, spec, tests, internalTests, transforms, conditions } = node;
    const rules = [...Object.values(internalTests), ...tests].map(
      (test) => test?.OPTIONS && ofTest(test.OPTIONS),
    );
    const children = childrenOf(node).map(([key, child]) => [key, ofChild(child)]);
    const listed = [...node._whitelist, ...node._blacklist].map(printValue);
    const flags = [printValue({ ...spec, types: undefined }), transforms.length];
    return `(${[type, flags, rules, listed, children, conditions.map(({ refs }) => refs)]})`;
  }
  return fingerprint;
}

/** One of each schema that `build` makes of the samples. If it `hasTwoAtMost`, the search ends at the second. */
export function distinctResults<Sample>(
  samples: Iterable<Sample>,
  build: (sample: Sample) => Schema | undefined,
  hasTwoAtMost = false,
): Schema[] {
  const fingerprint = fingerprinter();
  const results = new Map<string, Schema>();
  let earliest: { sample: Sample; key: string } | undefined;
  let latest: Schema | undefined;
  for (const sample of samples) {
    try {
      const result = build(sample);
      if (!result?.spec || result === latest) continue;
      const key = fingerprint(result);
      results.set(key, (latest = result));
      earliest ??= { sample, key };
      if (!hasTwoAtMost || results.size !== 2) continue;
      // One branch with `max(new Date())` can look like two.
      if (fingerprint(build(earliest.sample) as Schema) === earliest.key) break;
    } catch {
      // Most samples are not what the function expects.
    }
  }
  // A builder may have changed the schema that it was given, with `withMutation`.
  if (latest) results.set(fingerprint(latest), latest);
  return [...results.values()];
}
