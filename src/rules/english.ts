// The texts that are built into the rules, and that the `en` pack has too. Each is an export of its own, so that a
// bundle holds only those of the rules that it uses.
import type { RuleTexts } from '../types/rule-texts.js';

type Both<Key extends keyof RuleTexts> = [full: RuleTexts[Key], inline: RuleTexts[Key]];

export const hasLowercase: Both<'hasLowercase'> = [
  '${path} must include a lowercase letter',
  'Include a lowercase letter',
];

export const hasUppercase: Both<'hasUppercase'> = [
  '${path} must include a capital letter',
  'Include a capital letter',
];

export const hasDigit: Both<'hasDigit'> = ['${path} must include a digit', 'Include a digit'];

export const hasSymbol: Both<'hasSymbol'> = [
  '${path} must include a symbol, such as ! or #',
  'Include a symbol, such as ! or #',
];

export const onlyDigits: Both<'onlyDigits'> = ['${path} must contain only digits', 'Use only digits'];

export const alphanumeric: Both<'alphanumeric'> = [
  '${path} must contain only letters and digits',
  'Use only letters and digits',
];

export const timeOfDay: Both<'timeOfDay'> = [
  {
    select: 'hasLimits',
    true: '${path} must be a time from ${min} to ${max}',
    other: '${path} must be a time, such as 14:30',
  },
  { select: 'hasLimits', true: 'Enter a time from ${min} to ${max}', other: 'Enter a time, such as 14:30' },
];

export const between: Both<'between'> = [
  {
    select: 'kind',
    date: '${path} must be a date from ${min} to ${max}',
    other: '${path} must be a number from ${min} to ${max}',
  },
  {
    select: 'kind',
    date: 'Choose a date from ${min} to ${max}',
    other: 'Enter a number from ${min} to ${max}',
  },
];

export const lengthBetween: Both<'lengthBetween'> = [
  {
    select: 'schemaType',
    array: {
      plural: 'max',
      one: '${path} must have ${min} to ${max} item',
      other: '${path} must have ${min} to ${max} items',
    },
    other: {
      plural: 'max',
      one: '${path} must have ${min} to ${max} character',
      other: '${path} must have ${min} to ${max} characters',
    },
  },
  {
    select: 'schemaType',
    array: { plural: 'max', one: 'Include ${min} to ${max} item', other: 'Include ${min} to ${max} items' },
    other: {
      plural: 'max',
      one: 'Enter ${min} to ${max} character',
      other: 'Enter ${min} to ${max} characters',
    },
  },
];

export const maxDecimals: Both<'maxDecimals'> = [
  {
    plural: 'max',
    '=0': '${path} must be a whole number',
    one: '${path} must have at most ${max} decimal place',
    other: '${path} must have at most ${max} decimal places',
  },
  {
    plural: 'max',
    '=0': 'Enter a whole number',
    one: 'Use at most ${max} decimal place',
    other: 'Use at most ${max} decimal places',
  },
];

export const multipleOf: Both<'multipleOf'> = [
  '${path} must be a multiple of ${step}',
  'Enter a multiple of ${step}',
];

export const aboveField: Both<'aboveField'> = [
  {
    select: 'orEqual',
    true: '${path} must not be lower than ${other}',
    other: '${path} must be higher than ${other}',
  },
  {
    select: 'orEqual',
    true: 'Enter a number no lower than in “${other}”',
    other: 'Enter a higher number than in “${other}”',
  },
];

export const belowField: Both<'belowField'> = [
  {
    select: 'orEqual',
    true: '${path} must not be higher than ${other}',
    other: '${path} must be lower than ${other}',
  },
  {
    select: 'orEqual',
    true: 'Enter a number no higher than in “${other}”',
    other: 'Enter a lower number than in “${other}”',
  },
];

export const afterField: Both<'afterField'> = [
  {
    select: 'orEqual',
    true: '${path} must not be earlier than ${other}',
    other: '${path} must be later than ${other}',
  },
  {
    select: 'orEqual',
    true: 'This must not be earlier than “${other}”',
    other: 'This must be later than “${other}”',
  },
];

export const beforeField: Both<'beforeField'> = [
  {
    select: 'orEqual',
    true: '${path} must not be later than ${other}',
    other: '${path} must be earlier than ${other}',
  },
  {
    select: 'orEqual',
    true: 'This must not be later than “${other}”',
    other: 'This must be earlier than “${other}”',
  },
];

export const inPast: Both<'inPast'> = [
  { select: 'orToday', true: '${path} must be today or earlier', other: '${path} must be before today' },
  { select: 'orToday', true: 'Choose today or an earlier date', other: 'Choose a date before today' },
];

export const inFuture: Both<'inFuture'> = [
  { select: 'orToday', true: '${path} must be today or later', other: '${path} must be after today' },
  { select: 'orToday', true: 'Choose today or a later date', other: 'Choose a date after today' },
];

export const minAge: Both<'minAge'> = [
  {
    plural: 'years',
    one: '${path} must be for someone aged ${years} or over',
    other: '${path} must be for someone aged ${years} or over',
  },
  { plural: 'years', one: 'The minimum age is ${years}', other: 'The minimum age is ${years}' },
];

export const hasFile: Both<'hasFile'> = ['${path} needs a file', 'Choose a file'];

export const maxFileSize: Both<'maxFileSize'> = [
  '${path} must be a file of at most ${size}',
  'Choose a file of at most ${size}',
];

export const fileType: Both<'fileType'> = [
  {
    select: 'kind',
    listed: '${path} must be a file of type ${anyType}',
    image: '${path} must be an image',
    imageOrListed: '${path} must be an image or a file of type ${anyType}',
    other: '${path} cannot be this type of file',
  },
  {
    select: 'kind',
    listed: 'Allowed file types: ${types}',
    image: 'Choose an image',
    imageOrListed: 'Choose an image or a file of type ${anyType}',
    other: 'This type of file is not allowed',
  },
];

export const atLeastOne: Both<'atLeastOne'> = [
  'Complete at least one of these: ${fields}',
  'Complete at least one of these: ${fields}',
];

export const distinct: Both<'distinct'> = [
  { select: 'report', list: '${path} must not contain duplicates', other: '${path} is already in the list' },
  { select: 'report', list: 'Remove the duplicates', other: 'This is already in the list' },
];
