// `withMutation` changes a schema in place, which would leave its copies behind.
import { schemasIn } from '../children.js';
import type { Schema } from '../internals.js';

// In the module, since yup hands a builder nothing of its validation while it casts.
let validations = 0;

export function countValidation(): void {
  validations++;
}

/** Gives a check that all below `schema` is as it is now. It looks once in a validation, not for each row. */
export function watchBelow(schema: Schema): () => boolean {
  const slots: [holder: object, key: string, value: unknown][] = [];
  for (const node of schemasIn(schema)) {
    const { tests, innerType, fields = {}, _nodes } = node;
    slots.push([node, 'tests', tests], [node, 'innerType', innerType], [node, '_nodes', _nodes]);
    for (const key in fields) slots.push([fields, key, fields[key]]);
  }

  let checkedIn = validations;
  return () => {
    const isUnchanged =
      checkedIn === validations || slots.every(([holder, key, value]) => holder[key as never] === value);
    checkedIn = validations;
    return isUnchanged;
  };
}
