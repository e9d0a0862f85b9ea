import * as main from 'yup-locale-registry';
import * as audit from 'yup-locale-registry/audit';

// Whatever is exported has to keep working in every later release.
test('the entry points export the public names, and nothing else', () => {
  expect(Object.keys(main).sort()).toEqual([
    'createLocaleRegistry',
    'debounce',
    'defineTest',
    'fieldErrors',
    'messageKey',
    'parallel',
    'sequence',
    'toIssues',
    'translate',
  ]);
  expect(Object.keys(audit)).toEqual(['audit']);
});
