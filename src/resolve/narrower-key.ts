import type { Choice, Failure, Field } from '../protocol.js';
import { last, memoizeWeakly } from '../util.js';

/** More than anyone would read through in a message. */
const MAX_LISTED = 10;

export const LIMITS = ['min', 'max', 'length', 'more', 'less'];

/** These are in a list to let a field stay empty, and are nothing that a person chooses. */
const isBlank = (value: unknown): boolean => value == null || value === '';

export const realChoices = /* @__PURE__ */ memoizeWeakly((choices: Choice[]) =>
  choices.filter((choice) => choice.field || !isBlank(choice.value)),
);

/** A ref to the context or to the value itself keeps its sign in the path. */
const isInForm = (field: Field | undefined): boolean => !!field && !/^[$.]/.test(field.path);

/** Whether `value` is a blank that this `notOneOf` lists. */
export function refusesBlank({ keys, choices }: Failure, value: unknown): boolean {
  return (
    isBlank(value) &&
    last(keys) === 'notOneOf' &&
    !!choices?.some((choice) => !choice.field && choice.value === value)
  );
}

/** The key of a text that suits this failure better than its rule's does. `failedOnBlank` is about the value. */
export function narrowerKeyOf(
  { keys, choices, missing, builtIn }: Failure,
  failedOnBlank?: boolean,
): string | undefined {
  if (!choices)
    return builtIn && missing && LIMITS.some((name) => isInForm(missing[name])) ? 'limitMissing' : undefined;
  const key = last(keys);
  const real = realChoices(choices);
  if (failedOnBlank || !real.length || real.length > MAX_LISTED) return `${key}Many`;
  const only = real.length === 1 ? real[0] : undefined;
  if (only?.field) return isInForm(only.field) ? `${key}Field` : undefined;
  return key === 'oneOf' && typeof only?.value === 'boolean' ? 'isValue' : undefined;
}

/** `oneOf([true])` with the param that `isTrue()` has, where `value` is what was asked for. */
export function asIsValue(failure: Failure): Failure {
  const { value } = (realChoices(failure.choices ?? [])[0] ?? {}) as { value?: unknown };
  const withheld = failure.withheld?.filter((name) => name !== 'value');
  return { ...failure, params: { ...failure.params, value: `${value}` }, withheld };
}
