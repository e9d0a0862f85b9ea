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
      required: '${path} is required',
      defined: '${path} must be provided',
      notNull: '${path} must not be empty',
      oneOf: '${path} must be ${values}',
      notOneOf: '${path} must not be ${values}',
      oneOfField: '${path} must match ${other}',
      notOneOfField: '${path} must be different from ${other}',
      oneOfMany: '${path} must be one of the options',
      notOneOfMany: '${path} must have a different value',
      limitMissing: '${path} cannot be checked until you fill in ${other}',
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
    inline: {
      mixed: {
        default: 'Enter a valid value',
        required: 'This field is required',
        defined: 'Provide a value',
        notNull: 'Do not leave this field empty',
        oneOf: 'Choose ${values}',
        notOneOf: 'Use something other than ${values}',
        oneOfField: 'Enter the same value as in the “${other}” field',
        notOneOfField: 'Enter a different value from the one in the “${other}” field',
        oneOfMany: 'Choose one of the options',
        notOneOfMany: 'Enter a different value',
        limitMissing: 'Fill in the “${other}” field first',
        notType: 'Enter the right kind of value',
        superseded: 'Wait for the new value to be checked',
      },
      string: {
        notType: 'Enter some text',
        length: {
          plural: 'length',
          one: 'Enter exactly ${length} character',
          other: 'Enter exactly ${length} characters',
        },
        min: {
          plural: 'min',
          one: 'Enter at least ${min} character',
          other: 'Enter at least ${min} characters',
        },
        max: {
          plural: 'max',
          one: 'Enter at most ${max} character',
          other: 'Enter at most ${max} characters',
        },
        matches: 'Use the expected format',
        email: 'Enter a valid email address',
        url: 'Enter a valid web address',
        uuid: 'Enter a valid UUID',
        datetime: 'Enter a date and time in ISO format',
        datetime_offset: 'Enter a date and time in UTC, ending in “Z”',
        datetime_precision: {
          plural: 'precision',
          one: 'Give the seconds to exactly ${precision} decimal place',
          other: 'Give the seconds to exactly ${precision} decimal places',
        },
        trim: 'Remove any spaces at the start and the end',
        lowercase: 'Do not use capital letters',
        uppercase: 'Write all letters as capitals',
      },
      number: {
        notType: 'Enter a number',
        min: 'Enter ${min} or more',
        max: 'Enter ${max} or less',
        lessThan: 'Enter a value less than ${less}',
        moreThan: 'Enter a value greater than ${more}',
        positive: 'Enter a number greater than zero',
        negative: 'Enter a number less than zero',
        integer: 'Enter a whole number',
      },
      date: {
        notType: 'Enter a valid date',
        min: 'Choose ${min} or later',
        max: 'Choose ${max} or earlier',
      },
      boolean: {
        notType: 'Choose yes or no',
        isValue: {
          select: 'value',
          true: 'Select this option to continue',
          other: 'Deselect this option to continue',
        },
      },
      object: {
        notType: 'Provide a group of fields',
        noUnknown: 'Remove the unknown fields: ${unknown}',
        exact: 'Remove the extra fields: ${properties}',
      },
      array: {
        notType: 'Provide a list',
        length: {
          plural: 'length',
          one: 'Include exactly ${length} item',
          other: 'Include exactly ${length} items',
        },
        min: {
          plural: 'min',
          one: 'Include at least ${min} item',
          other: 'Include at least ${min} items',
        },
        max: {
          plural: 'max',
          one: 'Include at most ${max} item',
          other: 'Include at most ${max} items',
        },
      },
      tuple: {
        notType: 'Provide a list with the expected number of items',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} or {1}', '{0}, {1}, or {2}'],
    and: ['{0} and {1}', '{0}, {1}, and {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'YYYY-MM-DD',
  },
};

export default en;
