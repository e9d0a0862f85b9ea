import type { FieldName, RuleWith } from '../types/rules.js';
import { isPlain } from '../util.js';
import type { Ref } from '../yup/internals.js';
import { isUsable } from '../yup/failure/refs.js';
import { defineRule, guarding } from './define-rule.js';
import * as english from './english.js';
import { pathBelow } from './path-below.js';
import { need, readField } from './params.js';
import { readFiles } from './read-files.js';

/** An unticked box is blank too, as is a group with no ticks and a file input with no file. */
function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return !!value.trim();
  return isPlain(value) || (value !== false && isUsable(value) && readFiles(value).length > 0);
}

/** A test gets its refs resolved among the siblings. On an object it needs the refs themselves, and finds them here. */
const refsByNames = /* @__PURE__ */ new WeakMap<string[], Ref[]>();

/** One of these fields is not blank. On a field they are its siblings, and on an object its own. */
export const atLeastOne: RuleWith<{ fields: readonly FieldName[] }> = /* @__PURE__ */ defineRule<{
  fields: unknown[];
  names: string[];
}>('atLeastOne', english.atLeastOne, {
  prepare(params) {
    need(
      Array.isArray(params.fields) && params.fields.length,
      'atLeastOne',
      'fields',
      'a list of one field or more',
    );
    const fields = Array.from(params.fields, (field) => readField('atLeastOne', 'each of fields', field));
    const names = fields.map(({ key }) => key);
    refsByNames.set(names, fields);
    return { ...params, fields, names };
  },
  prints: { fields: 'fields' },
  skipAbsent: false,
  test: /* @__PURE__ */ guarding((value, { fields, names }, { schema, path, options, createError }) => {
    if (!schema.fields) return fields.some(isFilled);
    const refs = refsByNames.get(names) as Ref[];
    if (value == null || refs.some((ref) => isFilled(ref.getValue(value, value, options.context))))
      return true;
    const errors = refs
      .filter((ref) => ref.isSibling)
      .map((ref) => createError({ path: pathBelow(path, ref.path) }));
    return errors.length > 0 && errors;
  }),
});
