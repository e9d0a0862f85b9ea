import { humanize } from 'yup-locale-registry';

test.each([
  ['billing.zip_code', 'Zip code'],
  ['rows[2].unitPrice', 'Unit price'],
  ['userID', 'User ID'],
  ['tags[0]', 'Tags'],
  ['tags.*', 'Tags'],
  ['grid.0.1', 'Grid'],
  ['first-name', 'First name'],
  ['FirstName', 'First name'],
  ['first name', 'First name'],
  ['_id', 'Id'],
  ['$maxPrice', 'Max price'],
  ['a["c.d"]', 'C d'],
  ['IBAN', 'IBAN'],
  ['ZIP_CODE', 'Zip code'],
  ['VATNumber', 'VAT number'],
  ['userIDs', 'User IDs'],
  ['addressLine2', 'Address line 2'],
  ['line2Name', 'Line 2 name'],
  ['i18nKey', 'I18n key'],
  ['b2b', 'B2b'],
  ['überGröße', 'Über größe'],
  ['имяПользователя', 'Имя пользователя'],
  ['住所.郵便番号', '郵便番号'],
  ['[0]', ''],
  ['', ''],
])('%p is %p', (path, words) => {
  expect(humanize(path)).toBe(words);
});

test('refuses what is no path', () => {
  expect(() => humanize(undefined)).toThrow('humanize takes a path');
});
