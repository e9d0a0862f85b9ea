// A test may validate with another bound schema. What the outer one was bound with holds for those errors too.
import { ValidationError } from 'yup';
import type { Binding, BoundPath } from '../../protocol.js';
import { resolveSummary } from '../../resolve/resolve-message.js';
import { leavesOf, traceOf, withTrace } from '../failure/report.js';
import { reword } from '../failure/reword.js';
import type { Schema, YupError } from '../internals.js';
import { bindingOf, isBound } from '../placement.js';

// In the module, since a test starts its own validation with options of its own. Set only while that test is called.
let running: Binding | undefined;

export function pinsWording({ binding: { pinned, style } }: BoundPath): boolean {
  return !!(pinned || style);
}

/** Calls a test, and lets any validation that it starts know of `binding`. */
export function callWithin<Result>(binding: Binding, call: () => Result): Result {
  if (running) return call();
  running = binding;
  try {
    return call();
  } finally {
    running = undefined;
  }
}

/** The error in the language and style that `outer` pins. */
export function conform(error: YupError, outer: Binding | undefined): YupError {
  if (!outer) return error;
  const rebind = (binding: Binding): Binding => ({
    ...binding,
    pinned: outer.pinned || binding.pinned,
    style: outer.style ?? binding.style,
  });
  const differs = (leaf: YupError): boolean => {
    const binding = traceOf(leaf)?.binding;
    if (!binding || binding === outer) return false;
    const { pinned, style } = rebind(binding);
    return pinned !== binding.pinned || style !== binding.style;
  };
  return leavesOf(error).some(differs) ? reword(error, rebind) : error;
}

/** Gives the error that a validation of `schema`, started now, should throw: with the registry's summary. */
export function errorFinisher(schema: Schema): (thrown: unknown) => unknown {
  const outer = running;
  return (thrown) => {
    const error = thrown as YupError;
    const count = ValidationError.isError(error) && error.errors?.length;
    if (!count) return thrown;
    if (isBound(schema) && error.message === `${count} errors occurred`) {
      const { binding } = bindingOf(schema);
      const { message, language } = resolveSummary(count, binding);
      withTrace(error, { binding, language }).message = message;
    }
    return conform(error, outer);
  };
}
