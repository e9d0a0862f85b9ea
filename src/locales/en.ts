import type { CompletePack } from '../types/complete-pack.js';

export const en: CompletePack = {
  language: 'en',
  locale: {
    common: {
      root: 'This value',
      summary: { plural: 'count', one: '${count} error to correct', other: '${count} errors to correct' },
    },
    mixed: {
      default: '${path} must have a valid value',
      required: '${path} must be filled in',
      defined: '${path} must be provided',
      notNull: '${path} must not be empty',
      oneOf: '${path} must be ${values}',
      notOneOf: '${path} must not be ${values}',
      notType: '${path} must be the right kind of value',
      superseded: '${path} changed before the check finished',
    },
    string: {
      notType: '${path} must be text',
      length: {
        plural: 'length',
        one: '${path} must have exactly ${length} character',
        other: '${path} must have exactly ${length} characters',
      },
      min: {
        plural: 'min',
        one: '${path} must have at least ${min} character',
        other: '${path} must have at least ${min} characters',
      },
      max: {
        plural: 'max',
        one: '${path} must have at most ${max} character',
        other: '${path} must have at most ${max} characters',
      },
      matches: '${path} must be in the expected format',
      email: '${path} must be a valid email address',
      url: '${path} must be a valid web address',
      uuid: '${path} must be a valid UUID',
      datetime: '${path} must be a date and time in ISO format',
      datetime_offset: '${path} must be a date and time in UTC, ending in “Z”',
      datetime_precision: {
        plural: 'precision',
        one: '${path} must give the seconds to exactly ${precision} decimal place',
        other: '${path} must give the seconds to exactly ${precision} decimal places',
      },
      trim: '${path} must not start or end with a space',
      lowercase: '${path} must be in lower case',
      uppercase: '${path} must be in upper case',
    },
    number: {
      notType: '${path} must be a number',
      min: '${path} must be at least ${min}',
      max: '${path} must be at most ${max}',
      lessThan: '${path} must be less than ${less}',
      moreThan: '${path} must be greater than ${more}',
      positive: '${path} must be a positive number',
      negative: '${path} must be a negative number',
      integer: '${path} must be a whole number',
    },
    date: {
      notType: '${path} must be a valid date',
      min: '${path} must be ${min} or later',
      max: '${path} must be ${max} or earlier',
    },
    boolean: {
      notType: '${path} must be yes or no',
      isValue: { select: 'value', true: '${path} must be selected', other: '${path} must not be selected' },
    },
    object: {
      notType: '${path} must be a group of fields',
      noUnknown: '${path} must not include unknown fields: ${unknown}',
      exact: '${path} must not include extra fields: ${properties}',
    },
    array: {
      notType: '${path} must be a list',
      length: {
        plural: 'length',
        one: '${path} must have exactly ${length} item',
        other: '${path} must have exactly ${length} items',
      },
      min: {
        plural: 'min',
        one: '${path} must have at least ${min} item',
        other: '${path} must have at least ${min} items',
      },
      max: {
        plural: 'max',
        one: '${path} must have at most ${max} item',
        other: '${path} must have at most ${max} items',
      },
    },
    tuple: {
      notType: '${path} must be a list with the expected number of items',
    },
  },
};

export default en;
