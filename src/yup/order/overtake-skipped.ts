import { OVERTAKE, STEPS, VALIDATION } from '../../protocol.js';
import { childrenOf } from '../children.js';
import type { Config, Schema, Test, TestArgs } from '../internals.js';
import { debounces, formOf } from '../test-context.js';

// Enough microtasks for an overtaken run to come out of `debounce`, `parallel` and yup first.
const OVERTAKEN_HEAD_START = 32;

/** A form shows the result that arrives last, so the newest run lets the ones that it overtook go first. */
export async function afterOvertaken(): Promise<void> {
  for (let turn = 0; turn < OVERTAKEN_HEAD_START; turn++) await undefined;
}

export function testsBelow(schema: Schema): Test[] {
  return childrenOf(schema).flatMap(([, child]) => [...(child.tests ?? []), ...testsBelow(child)]);
}

/** For a run that will not reach `skipped` or `below`: their waiting calls are for a value that is gone. */
export function overtakeSkipped(
  skipped: Test[],
  below: Test[],
  { path = '', options, schema }: TestArgs,
): boolean {
  if (!debounces(schema)) return false;
  function overtake(config: Config | undefined, isAffected: (path: string) => boolean): boolean {
    const inner = config?.test[STEPS]?.map((step) => overtake(step, isAffected)) ?? [];
    return (
      !!config?.test[OVERTAKE]?.(isAffected, options[VALIDATION], formOf(schema)) || inner.includes(true)
    );
  }
  const isBelow = (other: string): boolean =>
    !path || other.startsWith(`${path}.`) || other.startsWith(`${path}[`);
  return [
    ...skipped.map((test) => overtake(test.OPTIONS, (other) => other === path)),
    ...below.map((test) => overtake(test.OPTIONS, isBelow)),
  ].includes(true);
}
