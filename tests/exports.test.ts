import * as main from 'yup-locale-registry';
import * as audit from 'yup-locale-registry/audit';
import * as load from 'yup-locale-registry/load';
import * as lookups from 'yup-locale-registry/lookups';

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
