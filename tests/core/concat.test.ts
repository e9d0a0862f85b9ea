import fc from 'fast-check';
import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { runs, schemasAndValues, settle } from '../support/generate';
import { text, withLocale } from '../support/validate';

const same = (schema) => schema;
const WRAPS = {
  plain: same,
  bound: (schema) => createLocaleRegistry().bind(schema),
  sequenced: sequence,
  both: (schema) => sequence(createLocaleRegistry().bind(schema)),
};

const JOINS = {
  arrays: (item, first, second) => first(yup.array(item)).concat(second(yup.array(item).max(5))),
  'their items': (item, first, second) => yup.array(first(item)).concat(yup.array(second(item))),
  'three times': (item, first, second) =>
    first(yup.array(item))
      .concat(yup.array(item))
      .concat(second(yup.array(item))),
  'three times, wrapped in the middle': (item, first, second) =>
    yup
      .array(item)
      .concat(first(yup.array(item)))
      .concat(second(yup.array(item))),
  'by of': (item, first, second) =>
    first(yup.array())
      .of(item)
      .concat(second(yup.array(item))),
  'inside when': (item, first, second) =>
    first(yup.array(item).when('$on', (_, list) => list.concat(second(yup.array(item))))),
  'inside when, reversed': (item, first, second) =>
    second(yup.array(item).when('$on', (_, list) => first(yup.array(item)).concat(list))),
};

class Allowed {
  includes(value) {
    return value === 'a';
  }
}

const pairs = Object.keys(WRAPS).flatMap((first) => Object.keys(WRAPS).map((second) => [first, second]));

describe.each(Object.entries(JOINS))('a shared item, joined as %s', (_, join) => {
  const joined = (item) => pairs.map(([first, second]) => join(item, WRAPS[first], WRAPS[second]));
  const cents = yup.number().transform((value) => value * 100);

  test.each([
    ['a number', cents, [2], [200]],
    ['a list', yup.array(cents), [[2]], [[200]]],
    ['an object', yup.object({ n: cents }).transform(({ n }) => ({ n: n + 1 })), [{ n: 1 }], [{ n: 200 }]],
  ])('is transformed once: %s', (_, item, value, cast) => {
    expect(joined(item).map((schema) => schema.validateSync(value))).toEqual(pairs.map(() => cast));
  });

  test('keeps the instances in its meta', () => {
    const item = yup
      .string()
      .test((value, { schema }) => schema.meta().allowed.includes(value))
      .meta({ allowed: new Allowed() });
    expect(joined(item).map((schema) => schema.isValidSync(['a']))).toEqual(pairs.map(() => true));
  });
});

test('whichever side is bound or sequenced, concat gives the verdict and the value that yup does', async () => {
  const names = (table) => fc.constantFrom(...Object.keys(table));
  await fc.assert(
    fc.asyncProperty(
      schemasAndValues({ unusual: true }),
      names(JOINS),
      names(WRAPS),
      names(WRAPS),
      async (sample, join, first, second) => {
        // yup cannot join lazy items, at any depth of lists.
        let item = sample.schema;
        while (item.innerType) item = item.innerType;
        fc.pre(item.type !== 'lazy');
        const list = { ...sample, value: [sample.value] };
        const plain = await settle(JOINS[join](sample.schema, same, same), list, true);
        fc.pre(!plain.error || yup.ValidationError.isError(plain.error));
        const wrapped = await settle(JOINS[join](sample.schema, WRAPS[first], WRAPS[second]), list, true);
        expect([wrapped.value, !wrapped.error]).toEqual([plain.value, !plain.error]);
      },
    ),
    runs(300),
  );
});

test('two items that only look alike are both applied', () => {
  const double = yup.number().transform((value) => value * 2);
  const results = pairs.map(([first, second]) =>
    WRAPS[first](yup.array(double))
      .concat(WRAPS[second](yup.array(double.clone())))
      .cast([1]),
  );
  expect(results).toEqual(pairs.map(() => [4]));
});

test('a schema that was itself joined from the other is no copy of it', () => {
  const base = yup.number();
  const doubled = base.concat(yup.number().transform((value) => value * 2));
  const results = pairs.map(([first, second]) => WRAPS[first](base).concat(WRAPS[second](doubled)).cast(1));
  expect(results).toEqual(pairs.map(() => 2));
});

test('a shared item is still worded, in either direction', async () => {
  const { bind } = withLocale({ string: { min: '${path} is short' } });
  const item = yup.string().min(2);
  expect(await text(bind(yup.array(item)).concat(yup.array(item)), ['a'])).toBe('[0] is short');
  expect(await text(yup.array(item).concat(bind(yup.array(item))), ['a'])).toBe('[0] is short');
});
