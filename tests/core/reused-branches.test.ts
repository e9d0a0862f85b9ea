import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { byPath, outcome, withLocale } from '../support/validate';

const BRANCHES = {
  lazy: (result) => yup.lazy(result),
  when: (result) => yup.mixed().when('$any', result),
};

const WRAPS = { bound: (schema) => createLocaleRegistry().bind(schema), sequenced: sequence };

const mutate = (schema, change) => schema.withMutation(change);
const CHANGES = {
  'a test of its own': (result) => mutate(result, (each) => each.test(() => false)),
  'a new field': (result) => mutate(result, (each) => each.shape({ extra: yup.string().required() })),
  'a replaced field': (result) => (result.fields.name = yup.string().min(5)),
  'a removed field': (result) => delete mutate(result, (each) => each.noUnknown().strict()).fields.name,
  'a test of a field': (result) => mutate(result.fields.name, (each) => each.min(5)),
  'a field of a field': (result) => (result.fields.address.fields.zip = yup.string().min(5)),
  "a list's item": (result) => mutate(result.fields.tags, (each) => each.of(yup.number())),
};

describe.each(Object.entries(BRANCHES))('what a %s gives', (_, branch) => {
  describe.each(Object.entries(WRAPS))('%s', (_, prepare) => {
    test.each(Object.entries(CHANGES))(
      'may be changed in place between validations: %s',
      async (_, change) => {
        const result = yup.object({
          name: yup.string(),
          address: yup.object({ zip: yup.string() }),
          tags: yup.array(yup.string()),
        });
        const plain = yup.object({ part: branch(() => result) });
        const schema = prepare(plain);
        const value = { part: { name: 'Ann', address: { zip: '1' }, tags: ['a'] } };
        expect(await outcome(schema, value)).toEqual([]);
        change(result);
        const expected = await outcome(plain, value);
        expect(expected).toHaveLength(1);
        expect(await outcome(schema, value)).toEqual(expected);
      },
    );

    test('may be another clone of one schema each time', async () => {
      const list = yup.array(yup.string().required('empty'));
      const form = yup.object({ list });
      let result;
      const schema = prepare(yup.object({ part: branch(() => result) }));
      for (const [next, part, errors] of [
        [form, { list: [''] }, ['empty']],
        [form.test('own', 'own', () => false), {}, ['own']],
        [form.shape({ list: list.min(1, 'none') }), { list: [] }, ['none']],
        [form, { list: [] }, []],
        [list.max(0, 'long'), [], []],
        [list.min(1, 'none'), [], ['none']],
        [list.of(yup.number().typeError('text')), ['a'], ['text']],
      ]) {
        result = next;
        expect(await outcome(schema, { part })).toEqual(errors);
      }
    });
  });

  test('is worded for each place where it is reused, and for each label that it is given', async () => {
    const address = yup.object({ zip: yup.string().required() });
    let label;
    const shared = branch(() => address.label(label.toLowerCase()));
    const schema = withLocale({
      mixed: { required: '${path}' },
      labels: {
        'bill.zip': 'Billing',
        'ship.zip': '${parentLabel} zip',
        'rows.*.zip': 'Row ${position}',
        home: 'Home',
        work: 'Work',
      },
    }).bind(yup.object({ bill: shared, ship: shared, rows: yup.array(shared) }));
    for (label of ['Home', 'Work']) {
      expect(Object.values(await byPath(schema, { bill: {}, ship: {}, rows: [{}, {}] }))).toEqual([
        'Billing',
        `${label} zip`,
        'Row 1',
        'Row 2',
      ]);
    }
  });
});
