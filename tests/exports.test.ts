import * as main from 'yup-locale-registry';
import * as audit from 'yup-locale-registry/audit';
import * as load from 'yup-locale-registry/load';
import * as lookups from 'yup-locale-registry/lookups';
import * as locales from 'yup-locale-registry/locales';
import * as rules from 'yup-locale-registry/rules';
import * as ruleLoad from 'yup-locale-registry/rules/load';
import * as ruleLocales from 'yup-locale-registry/rules/locales';

// Whatever is exported has to keep working in every later release.
test('the entry points export the public names, and nothing else', () => {
  expect(Object.keys(main).sort()).toEqual([
    'createLocaleRegistry',
    'debounce',
    'defineTest',
    'fieldErrors',
    'humanize',
    'messageKey',
    'parallel',
    'sequence',
    'toIssues',
    'translate',
  ]);
  expect(Object.keys(audit)).toEqual(['audit']);
  expect(Object.keys(load).sort()).toEqual(['languages', 'loadPack']);
  expect(Object.keys(lookups).sort()).toEqual([
    'fromCatalogue',
    'fromI18next',
    'fromReactIntl',
    'fromVueI18n',
  ]);
});

test('the entry points of the rules export the rules, and what the others of their kind do', () => {
  const names = `aboveField afterField alphanumeric atLeastOne beforeField belowField between distinct fileType hasDigit hasFile
    hasLowercase hasSymbol hasUppercase inFuture inPast lengthBetween maxDecimals maxFileSize minAge multipleOf onlyDigits timeOfDay`;
  expect(Object.keys(rules).sort()).toEqual(names.split(/\s+/));
  expect(Object.keys(ruleLoad).sort()).toEqual(Object.keys(load).sort());
  expect(Object.keys(ruleLocales)).toEqual(Object.keys(locales));
});
