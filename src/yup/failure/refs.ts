import { PLACEMENT, type Field, type Segment } from '../../protocol.js';
import { parsePath, printPath } from '../../text/path.js';
import type { Context, Ref, Schema } from '../internals.js';
import { labelAt } from './label-at.js';

/** Whether what a ref gave could serve as a limit. */
export function isUsable(value: unknown): boolean {
  // An invalid date, also of dayjs or moment, has `NaN` for its value.
  return value != null && value !== '' && !Number.isNaN((value as object).valueOf?.());
}

/** The `.label()` of the field at `path`, beside the one under test. Under `validateAt` yup does not say what holds the two. */
export function labelBeside(path: string, { from, schema }: Context, holder?: Schema): string | undefined {
  const around = from?.find((ancestor) => ancestor.schema !== schema);
  return labelAt(around?.schema ?? holder, path, around?.value);
}

/** A context in which the fields of the object under test stand where its siblings would. */
export function contextInside(context: Context): Context {
  return {
    ...context,
    from: [{ schema: context.schema, value: context.originalValue }],
    schema: {} as Schema,
  };
}

/** The path of the field `key`, as a ref has it, beside the one at `path`. */
export function pathBeside(path: Segment[], key: string): Segment[] {
  return [...path.slice(0, -1), ...parsePath(key)];
}

/** What a ref to the context, or to the value itself, stands for. It is labelled by its key. */
export function fieldOutside(key: string): Field {
  return { path: key, places: [{ path: [key], level: 0 }] };
}

/** The field that a ref in `field`'s rule points to. */
export function fieldOfRef(ref: Ref, field: Field, context: Context): Field {
  if (!ref.isSibling) return fieldOutside(ref.key);
  const steps = parsePath(ref.path);
  const holder = context.schema[PLACEMENT]?.holder as Schema | undefined;
  // yup lists only the objects around a value, and no tuple or array.
  const beside =
    holder && !holder.fields && typeof steps[0] === 'number' ? { ...context, from: [] } : context;
  const [label, ...between] = steps.map((_, up) =>
    labelBeside(printPath(steps.slice(0, steps.length - up)), beside, holder),
  );
  const outerLabels = [...between, ...(field.outerLabels ?? [])];
  return {
    path: printPath(pathBeside(parsePath(field.path), ref.path)),
    label,
    places: field.places.map(({ path, level }) => ({ path: pathBeside(path, ref.path), level })),
    outerLabels: outerLabels.some(Boolean) ? outerLabels : undefined,
  };
}
