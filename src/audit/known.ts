import { LIMITS } from '../resolve/narrower-key.js';

/** The params of each key that needs no extension, by section. */
export const BUILT_IN: Record<string, Record<string, string[]>> = {
  common: { root: [], summary: ['count'] },
  mixed: {
    default: [],
    required: [],
    defined: [],
    notNull: [],
    superseded: [],
    notType: ['type'],
    oneOf: ['values', 'resolved'],
    notOneOf: ['values', 'resolved'],
    oneOfMany: ['values', 'resolved'],
    notOneOfMany: ['values', 'resolved'],
    oneOfField: ['values', 'resolved', 'other'],
    notOneOfField: ['values', 'resolved', 'other'],
    limitMissing: ['other', ...LIMITS],
  },
  string: {
    length: ['length'],
    min: ['min'],
    max: ['max'],
    matches: ['regex'],
    email: ['regex'],
    url: ['regex'],
    uuid: ['regex'],
    datetime: ['regex'],
    datetime_offset: ['allowOffset'],
    datetime_precision: ['precision'],
    trim: [],
    lowercase: [],
    uppercase: [],
  },
  number: {
    min: ['min'],
    max: ['max'],
    lessThan: ['less'],
    moreThan: ['more'],
    positive: ['more'],
    negative: ['less'],
    integer: [],
  },
  date: { min: ['min'], max: ['max'] },
  boolean: { isValue: [] },
  object: { noUnknown: ['unknown'], exact: ['properties'] },
  array: { length: ['length'], min: ['min'], max: ['max'] },
  tuple: {},
};

export const BASE_PARAMS = [
  'path',
  'label',
  'originalPath',
  'value',
  'originalValue',
  'spec',
  'parentLabel',
  'schemaType',
];

/** The params that may come from a ref, and so bring `${other}` with them. */
export const MAY_BE_REFS = [...LIMITS, 'values'];

/** The built-in keys that may stand in a section. `mixed` takes any type's, and any type takes `mixed`'s. */
export function builtInKeys(section: string): Map<string, string[]> {
  const sections = Object.entries(BUILT_IN).filter(([name]) =>
    section === 'common' || name === 'common'
      ? name === section
      : [name, 'mixed'].includes(section) || name === 'mixed',
  );
  return new Map(sections.flatMap(([, keys]) => Object.entries(keys)));
}
