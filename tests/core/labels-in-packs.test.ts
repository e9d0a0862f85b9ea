import * as yup from 'yup';
import { createLocaleRegistry, humanize } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { ar, de, en } from 'yup-locale-registry/locales';
import { afterField, atLeastOne, distinct, hasDigit } from 'yup-locale-registry/rules';
import { worded, wordedAndListed } from '../support/every-route';
import { failSync } from '../support/validate';

const { array, boolean, object, ref, string } = yup;

const create = (options = {}) => createLocaleRegistry({ packs: [en, de, ar], ...options });
const email = string().email();
const INVALID = 'must be a valid email address';

describe('a label as it stands on screen', () => {
  test.each(['Email:', 'Email *', 'Email*: ', 'Email：', 'Email\u00a0:', 'Email＊'])(
    '%p loses its marks',
    (label) => {
      expect(wordedAndListed(create(), email.label(label), 'x')).toBe(`Email ${INVALID}`);
      expect(worded(create().setLocale({ labels: { a: label } }), object({ a: email }), { a: 'x' })).toBe(
        `Email ${INVALID}`,
      );
      expect(worded(create({ defaultLabel: () => label }), object({ a: email }), { a: 'x' })).toBe(
        `Email ${INVALID}`,
      );
    },
  );

  test('keeps those inside it, and stays if it is nothing else', () => {
    expect(worded(create(), email.label('Re: *mail*'), 'x')).toBe(`Re: *mail ${INVALID}`);
    expect(worded(create(), email.label('*'), 'x')).toBe(`* ${INVALID}`);
  });

  test("is tidied in a rule's built-in English and for other fields, with no pack too", () => {
    const schema = object({
      a: string().label('Start *'),
      b: string()
        .label('End:')
        .test(afterField({ field: 'a' })),
      c: string()
        .label('Email:')
        .test(atLeastOne({ fields: ['c', 'd'] })),
      d: string().label('Phone *'),
    });
    expect(
      wordedAndListed(createLocaleRegistry(), schema, { a: '10:00', b: '09:00' }).split(' | ').sort(),
    ).toEqual(['Complete at least one of these: Email and Phone', 'End must be later than Start']);
  });

  test("reaches an app's own texts, and an unbound rule, as it is", () => {
    const schema = object({
      a: string().label('One *'),
      b: string()
        .label('Two:')
        .oneOf([ref('a')]),
    });
    const registry = create().setLocale({ mixed: { oneOf: '${path} ${other}' } });
    expect(worded(registry, schema, { b: 'x' })).toBe('Two: One *');
    expect(worded(create(), string().label('Email:').email('${path} no'), 'x')).toBe('Email: no');
    expect(failSync(string().label('PIN:').test(hasDigit()), 'x').errors).toEqual([
      'PIN: must include a digit',
    ]);
  });
});

describe('a label that is a question', () => {
  test.each([
    ['en', 'Do you drive? *', 'Do you drive? Choose yes or no'],
    ['de', 'Fahren Sie？', 'Fahren Sie？ Bitte Ja oder Nein wählen'],
    ['ar', 'هل تقود؟', `هل تقود؟ ${ar.locale.inline.boolean.notType}`],
  ])('is followed by the inline text in %s', (language, label, expected) => {
    expect(worded(create(), boolean().label(label), 'x', { language })).toBe(expected);
  });

  test("is so in a rule's built-in English, and for an item", () => {
    expect(wordedAndListed(createLocaleRegistry(), string().label('Your PIN?').test(hasDigit()), 'x')).toBe(
      'Your PIN? Include a digit',
    );
    expect(worded(create(), array(email).label('Who else?'), ['x'])).toBe(
      'Who else? (1) Enter a valid email address',
    );
  });

  test('changes nothing in inline style, as another field, or in a text that does not name it', () => {
    expect(worded(create(), boolean().label('Sure?'), 'x', { style: 'inline' })).toBe('Choose yes or no');
    const schema = object({
      a: string().label('Who?'),
      b: string()
        .label('Again')
        .oneOf([ref('a')]),
    });
    expect(worded(create(), schema, { b: 'x' })).toBe('Again must match Who?');
    const either = object({
      a: string()
        .label('Why?')
        .test(atLeastOne({ fields: ['a', 'b'] })),
    });
    expect(worded(create(), either, {})).toBe('Complete at least one of these: Why? and b');
  });

  test('keeps the full text of a pack that has no inline one', () => {
    const registry = createLocaleRegistry({
      packs: [{ language: 'en', locale: { string: { email: '${path} is off' } } }],
    });
    expect(worded(registry, email.label('Who?'), 'x')).toBe('Who? is off');
  });
});

describe('an item without a label', () => {
  const cc = array(email).label('Copy to:');
  const value = { cc: ['a@b.co', 'x'] };

  test.each([undefined, humanize, false])("takes its array's, under defaultLabel %p", (defaultLabel) => {
    expect(worded(create({ defaultLabel }), object({ cc }), value)).toBe(`Copy to (2) ${INVALID}`);
  });

  test("takes the registry's label for the array, also through arrays of arrays", () => {
    const registry = create().setLocale('de', { labels: { 'Copy to:': 'Kopie an' } });
    expect(worded(registry, object({ cc }), value, { language: 'de' })).toMatch(/^Kopie an \(2\): /);
    expect(worded(create(), array(array(email)).label('Grid'), [[], ['', 'x']])).toBe(
      `Grid (2) (2) ${INVALID}`,
    );
  });

  test('does so where the array puts an error on it, and in a list of rules', () => {
    const tags = object({ tags: array().label('Tags').test(distinct()) });
    expect(worded(create(), tags, { tags: ['a', 'a'] })).toBe('Tags (2) is already in the list');
    expect(
      create()
        .rules(object({ cc }))
        .map(({ message }) => message),
    ).toEqual([`Copy to (#) ${INVALID}`]);
  });

  test('does not if it has one, if the array has none, or if it is a field of a row', () => {
    expect(worded(create(), array(email.label('Address')).label('Copy to'), ['x'])).toBe(
      `Address ${INVALID}`,
    );
    expect(worded(create({ defaultLabel: humanize }), object({ cc: array(email) }), value)).toBe(
      `Cc ${INVALID}`,
    );
    expect(
      worded(create(), object({ rows: array(object({ email })).label('Rows') }), { rows: [{ email: 'x' }] }),
    ).toBe(`rows[0].email ${INVALID}`);
  });

  test("keeps its path in an app's own text", () => {
    expect(worded(create().setLocale({ string: { email: '${path}?' } }), object({ cc }), value)).toBe(
      'cc[1]?',
    );
  });
});

describe("audit takes an array's label for its items", () => {
  const emails = yup.array(yup.string().email());
  const LABELS = { labels: { cc: 'Kopie an' } };

  test.each([
    ['from the registry', emails, LABELS, []],
    ['in a list of lists', yup.array(emails), LABELS, []],
    ['for a tuple', yup.tuple([yup.string().email()]), LABELS, []],
    ['but not if it has none', emails, {}, ['labels.cc.*']],
    ["nor the schema's, in another language", emails.label('Copy to'), {}, ['labels.cc.*']],
    [
      'nor for an item with its own',
      yup.array(yup.string().email().label('Address')),
      LABELS,
      ['labels.cc.*'],
    ],
    ["nor under an app's own text", emails, { ...LABELS, string: { email: '${path}!' } }, ['labels.cc.*']],
    ['nor under a given one', yup.array(yup.string().email('${path}!')), LABELS, ['labels.cc.*']],
  ])('%s', (_, cc, tree, missing) => {
    const registry = createLocaleRegistry({ language: 'de', packs: [de] }).setLocale('de', tree);
    expect(audit(registry, [yup.object({ cc })]).map(({ id }) => id)).toEqual(missing);
  });

  test("and the schema's in the fallback language", () => {
    const schema = yup.object({ cc: emails.label('Copy to') });
    expect(audit(createLocaleRegistry({ packs: [en] }), [schema])).toEqual([]);
  });
});
