// One failure for each form of each ready-made rule's text.
import { array, date, mixed, number, object, string } from 'yup';
import * as rules from 'yup-locale-registry/rules';

/** What was typed or chosen in the cases below, and so must be in no record. */
export const SECRETS = /private|4711|1987|2099|03:21/i;

const UPLOAD = { name: 'private.exe', type: 'application/x-private', size: 3e6 };
const [EARLY, LATE] = ['1987-06-05', '2099-06-05'];
const [field, orEqual, orToday] = ['other', true, true];

/** `[name, type, params, own value, the other field's, full text less its label, inline text]` */
// prettier-ignore
export const FAILING = [
  ['hasLowercase', string, {}, 'PRIVATE', '', 'must include a lowercase letter', 'Include a lowercase letter'],
  ['hasUppercase', string, {}, 'private', '', 'must include a capital letter', 'Include a capital letter'],
  ['hasDigit', string, {}, 'private', '', 'must include a digit', 'Include a digit'],
  ['hasSymbol', string, {}, 'private', '', 'must include a symbol, such as ! or #', 'Include a symbol, such as ! or #'],
  ['onlyDigits', string, {}, 'private', '', 'must contain only digits', 'Use only digits'],
  ['alphanumeric', string, {}, 'private!', '', 'must contain only letters and digits', 'Use only letters and digits'],
  ['timeOfDay', string, {}, 'private', '', 'must be a time, such as 14:30', 'Enter a time, such as 14:30'],
  ['timeOfDay', string, { min: '09:00', max: '17:00' }, '03:21', '', 'must be a time from 09:00 to 17:00', 'Enter a time from 09:00 to 17:00'],
  ['between', number, { min: 1, max: 10 }, 4711, 1, 'must be a number from 1 to 10', 'Enter a number from 1 to 10'],
  ['between', date, { min: '2027-05-10', max: '2027-05-31' }, EARLY, LATE, 'must be a date from May 10, 2027 to May 31, 2027', 'Choose a date from May 10, 2027 to May 31, 2027'],
  ['between', string, { min: '2027-05-10', max: '2027-05-31' }, EARLY, LATE, 'must be a date from May 10, 2027 to May 31, 2027', 'Choose a date from May 10, 2027 to May 31, 2027'],
  ['lengthBetween', string, { min: 8, max: 20 }, 'private', '', 'must have 8 to 20 characters', 'Enter 8 to 20 characters'],
  ['lengthBetween', array, { min: 2, max: 3 }, ['private'], [], 'must have 2 to 3 items', 'Include 2 to 3 items'],
  ['maxDecimals', number, { max: 2 }, 0.4711, 1, 'must have at most 2 decimal places', 'Use at most 2 decimal places'],
  ['maxDecimals', number, { max: 1 }, 0.4711, 1, 'must have at most 1 decimal place', 'Use at most 1 decimal place'],
  ['maxDecimals', number, { max: 0 }, 0.4711, 1, 'must be a whole number', 'Enter a whole number'],
  ['multipleOf', number, { step: 5 }, 4711, 1, 'must be a multiple of 5', 'Enter a multiple of 5'],
  ['aboveField', number, { field }, 1, 4711, 'must be higher than Other', 'Enter a higher number than in “Other”'],
  ['aboveField', number, { field, orEqual }, 1, 4711, 'must not be lower than Other', 'Enter a number no lower than in “Other”'],
  ['belowField', number, { field }, 4711, 4711, 'must be lower than Other', 'Enter a lower number than in “Other”'],
  ['belowField', number, { field, orEqual }, 1, -4711, 'must not be higher than Other', 'Enter a number no higher than in “Other”'],
  ['afterField', date, { field }, EARLY, LATE, 'must be later than Other', 'This must be later than “Other”'],
  ['afterField', string, { field, orEqual }, '1:00', '03:21', 'must not be earlier than Other', 'This must not be earlier than “Other”'],
  ['beforeField', date, { field }, LATE, EARLY, 'must be earlier than Other', 'This must be earlier than “Other”'],
  ['beforeField', string, { field, orEqual }, LATE, EARLY, 'must not be later than Other', 'This must not be later than “Other”'],
  ['inPast', date, {}, LATE, EARLY, 'must be before today', 'Choose a date before today'],
  ['inPast', date, { orToday }, LATE, EARLY, 'must be today or earlier', 'Choose today or an earlier date'],
  ['inFuture', date, {}, EARLY, LATE, 'must be after today', 'Choose a date after today'],
  ['inFuture', date, { orToday }, EARLY, LATE, 'must be today or later', 'Choose today or a later date'],
  ['minAge', date, { years: 18 }, LATE, EARLY, 'must be for someone aged 18 or over', 'The minimum age is 18'],
  ['hasFile', mixed, {}, '/private.pdf', UPLOAD, 'needs a file', 'Choose a file'],
  ['maxFileSize', mixed, { max: 2_500_000 }, UPLOAD, '', 'must be a file of at most 2.5 MB', 'Choose a file of at most 2.5 MB'],
  ['fileType', array, { accept: '.pdf,.docx' }, [UPLOAD], [], 'must be a file of type PDF or DOCX', 'Allowed file types: PDF and DOCX'],
  ['atLeastOne', string, { fields: ['own', 'other'] }, '', ' ', null, 'Complete at least one of these: Own and Other'],
  ['distinct', array, { report: 'list' }, ['private', 'private'], [], 'must not contain duplicates', 'Remove the duplicates'],
];

/** An app's own entry that uses what the rule offers, with `<name>` for a placeholder, and what it prints. */
function entryFor(name, params) {
  if (params.field) return ['<other>', 'Other'];
  if (params.fields) return ['<fields>', 'Own and Other'];
  if (params.accept) return ['<types>', 'PDF and DOCX'];
  if (name === 'maxFileSize') return ['<size>', '2.5 MB'];
  if (params.min === '2027-05-10') return ['<min>', 'May 10, 2027'];
  const [param] = ['max', 'step', 'years'].filter((each) => each in params);
  return param ? [`<${param}>`, params[param]] : ['is wrong', 'is wrong'];
}

export const casesOf = () =>
  FAILING.map(([name, type, params, own, other, full, inline]) => {
    const [entry, printed] = entryFor(name, params).map((text) => `<label>: ${text}`);
    const build = (message?, wrap = (rule) => rule) =>
      object({
        own: type()
          .label('Own')
          .test(wrap(rules[name](params, message))),
        other: type().label('Other'),
      });
    return {
      title: `${name}(${Object.keys(params).join(', ')}) on ${type().type}`,
      name,
      build,
      value: { own, other },
      full: full ? `Own ${full}` : inline,
      inline,
      entry,
      printed: printed.replace('<label>', 'Own'),
    };
  });
