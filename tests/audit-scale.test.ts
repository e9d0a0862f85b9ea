// The shortcuts that keep `audit` linear, and what they must not skip. The benchmark has the times.
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';

const kindOf = (count) => yup.string().oneOf(Array.from({ length: count }, (_, index) => `kind${index}`));
const [email, url] = [() => yup.string().email(), () => yup.string().url()];

function found(field, choices = 100) {
  const registry = createLocaleRegistry({ defaultLabel: false }).setLocale('pl', { mixed: { oneOf: 'x' } });
  const schema = yup.object({ kind: kindOf(choices), field });
  return audit(registry, [schema], { languages: ['pl'] }).map(({ id }) => id);
}

describe('a when on a field with many choices', () => {
  test('is asked no more often for more of them, where `is` is a value', () => {
    const [few, many] = [10, 1000].map((choices) => {
      const otherwise = jest.fn(url);
      const field = yup.string().when('kind', { is: 'kind7', then: email, otherwise });
      expect(found(field, choices)).toEqual(['string.email', 'string.url']);
      return otherwise.mock.calls.length;
    });
    expect(many).toBe(few);
  });

  test('shows the third branch of a builder', () => {
    const field = yup
      .string()
      .when('kind', ([kind], text) => (kind === 'kind99' ? url() : kind ? email() : text));
    expect(found(field)).toEqual(['string.email', 'string.url']);
  });

  test('shows its second branch where the first reads the clock', () => {
    let now = 0;
    const field = yup.mixed().when('kind', {
      is: (kind) => kind === 'kind99',
      then: email,
      otherwise: () => yup.string().max(now++),
    });
    expect(found(field)).toEqual(['string.max', 'string.email']);
  });

  test('shows a branch that changes the schema in place', () => {
    const field = yup
      .string()
      .when('kind', ([kind], text) => (kind === 'kind99' ? text.withMutation((same) => same.email()) : text));
    expect(found(field)).toEqual(['string.email']);
  });
});

test.each([
  ['a wrong letter', 'shippingXity'],
  ['a missing letter', 'shippingity'],
  ['two wrong letters', 'shippingXiXy'],
  ['a slip at each end', 'hippingCit'],
])("a parent's entry with %s is found among names that branch there", (_, typed) => {
  const names = [
    'shippingZip',
    'shippingCity',
    'shippingCode',
    'shippingState',
    'billingCity',
    'skippingAll',
  ];
  const schema = yup.object(Object.fromEntries(names.map((name) => [name, yup.string()])));
  const parent = createLocaleRegistry().setLocale('en', { labels: { [typed]: 'x', shippingLabel: 'x' } });
  expect(audit(parent.scope(), [schema])).toMatchObject([
    { id: `labels.${typed}`, message: expect.stringContaining('did you mean "shippingCity"?') },
  ]);
});
