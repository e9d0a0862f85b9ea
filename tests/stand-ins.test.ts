// Parts of Intl are deleted here. tests/runtimes has the real Hermes and Chromium.
import * as yup from 'yup';
import { fieldErrors } from 'yup-locale-registry';
import { languages } from 'yup-locale-registry/load';
import { elsewhere } from './support/elsewhere';
import { failSync, spaced } from './support/validate';

jest.setTimeout(60_000);

const NO_INTL = 'delete globalThis.Intl';
const without = (...parts) => parts.map((part) => `delete Intl.${part}`).join();
const PHONE = without('PluralRules', 'ListFormat', 'Locale');

async function quietly(prelude, body, ...args) {
  const { result, warnings } = await elsewhere(prelude, body, ...args);
  expect(warnings).toEqual([]);
  return result;
}

describe("with no Intl, a pack's stand-in agrees with Node", () => {
  const counts = [...Array(1101).keys(), 1e6, 1e6 + 1, 2e6];
  const lists = [['Q1'], ['Q1', 'Q2'], ['Q1', 'Q2', 'Q3'], ['Q1', 'Q2', 'Q3', 'Q4', 'Q5']];
  const numbers = [0, 0.25, -7, 1900, 10_000, -12_345.678, 1_234_567_890];
  // Node has no "or" for these two, and gives the English one.
  const OWN_OR = { lb: 'oder', mt: 'jew' };
  const unmarked = (text) => text.replace(/[\u061c\u200e\u200f]/g, '');
  let printed;

  beforeAll(async () => {
    const printAll = ({ packs, printersFor }, counts, lists, numbers) =>
      packs.map(({ language }) => {
        const { plural, or, print } = printersFor(language);
        return [
          language,
          {
            plurals: counts.map(plural),
            or: lists.map(or),
            and: lists.map(print),
            numbers: numbers.map(print),
            day: print(new Date(2020, 0, 31)),
          },
        ];
      });
    printed = Object.fromEntries(await quietly(NO_INTL, printAll, counts, lists, numbers));
  });

  test.each(languages)('%s', (tag) => {
    const rules = new Intl.PluralRules(tag);
    expect(counts.filter((count, index) => printed[tag].plurals[index] !== rules.select(count))).toEqual([]);

    const joined = (type) =>
      lists.map((items) =>
        unmarked(new Intl.ListFormat(tag, { type }).format(items)).replaceAll(
          ' - ',
          tag === 'my' ? '၊ ' : ' - ',
        ),
      );
    const or = joined('disjunction').map((text) =>
      OWN_OR[tag] ? text.replace(/,? or /, ` ${OWN_OR[tag]} `) : text,
    );
    expect(printed[tag].or).toEqual(or);
    expect(printed[tag].and).toEqual(joined('conjunction'));

    const latin = { numberingSystem: 'latn' };
    const { format } = new Intl.NumberFormat(tag, { ...latin, useGrouping: 'min2' });
    expect(printed[tag].numbers).toEqual(numbers.map((number) => unmarked(format(number))));

    const numeric = { ...latin, calendar: 'gregory', year: 'numeric', month: '2-digit', day: '2-digit' };
    const day = tag === 'en' ? '2020-01-31' : new Date(2020, 0, 31).toLocaleDateString(tag, numeric);
    expect(spaced(printed[tag].day)).toBe(spaced(unmarked(day)));
  });
});

describe('with all of Intl', () => {
  test('Luxembourgish and Maltese still have their own "or"', async () => {
    const said = await quietly('', ({ printersFor }) =>
      ['lb', 'mt'].map((tag) => printersFor(tag).or(['S', 'M', 'L'])),
    );
    expect(said).toEqual(['S, M oder L', 'S, M jew L']);
  });

  test('a Burmese list has no dash, a Sinhala date no lunar month, and a Korean time no "AM"', async () => {
    const said = await quietly('', ({ printersFor }) => [
      printersFor('my').or(['S', 'M', 'L']),
      printersFor('my').print(['S', 'M', 'L', 'XL']),
      printersFor('si').print(new Date(2027, 4, 31)),
      ...[9, 21].map((hour) => printersFor('ko').print(new Date(2027, 4, 31, hour, 30))),
    ]);
    expect(said).toEqual([
      'S၊ M သို့မဟုတ် L',
      'S၊ M၊ Lနှင့် XL',
      '2027-05-31',
      '2027. 5. 31. 09:30',
      '2027. 5. 31. 21:30',
    ]);
  });

  test('a Basque date is numeric, without brackets', async () => {
    const said = await quietly('', ({ printersFor }) =>
      [new Date(2020, 0, 31), new Date(2020, 0, 31, 14, 5)].map(printersFor('eu').print),
    );
    expect(said).toEqual(['2020/01/31', '2020/01/31 14:05']);
  });
});

describe.each([
  ['that part', without],
  ['any Intl', () => NO_INTL],
])('without %s', (_, lacking) => {
  test("plurals are the pack's for whole numbers, in the app's entries and in a region too", async () => {
    const said = await quietly(lacking('PluralRules'), ({ printersFor }) =>
      [1, 22, 5, -2, 1.5].map(printersFor('pl-PL').plural),
    );
    expect(said).toEqual(['one', 'few', 'many', 'few', 'other']);
  });

  test('English plurals need no pack', async () => {
    const said = await quietly(lacking('PluralRules'), ({ printersFor }) =>
      [0, 1, 2, 101].map(printersFor('en-GB', { packs: [] }).plural),
    );
    expect(said).toEqual(['other', 'one', 'other', 'other']);
  });

  test('any other plural with no pack is "other", with one warning', async () => {
    const { result, warnings } = await elsewhere(lacking('PluralRules'), ({ printersFor }) =>
      [1, 2, 5].map((count) => printersFor('pl', { packs: [] }).plural(count)),
    );
    expect(result).toEqual(['other', 'other', 'other']);
    expect(warnings).toEqual([expect.stringMatching(/plural rules for pl\b.*pack/)]);
  });

  test('a list has one fixed form, whatever its items say', async () => {
    const said = await quietly(lacking('ListFormat'), ({ printersFor }) => {
      const { or, print } = printersFor('es');
      return [
        or(['siete', 'ocho']),
        print(['{1}', '$&', 'hijos']),
        printersFor('pl', { packs: [] }).or(['S', 'M']),
      ];
    });
    expect(said).toEqual(['siete o ocho', '{1}, $& y hijos', 'S or M']);
  });

  test("a number has the pack's separators in any region, and Latin digits", async () => {
    const said = await quietly(lacking('NumberFormat'), ({ printersFor }) =>
      ['de-CH', 'en-IN', 'bn', 'tlh'].map((tag) => printersFor(tag).print(1234567.5)),
    );
    expect(said).toEqual(['1.234.567,5', '1,234,567.5', '12,34,567.5', '1,234,567.5']);
  });

  test('a number is never rounded, nor given an exponent', async () => {
    const printAll = ({ printersFor }) =>
      [0.1 + 0.2, 1e-7, -1.25e-8, 1.5e21, -0, -Infinity].map(printersFor('de').print);
    expect(await quietly(lacking('NumberFormat'), printAll)).toEqual(await quietly('', printAll));
  });

  test("a date is Gregorian and numeric in the pack's order, or else YYYY-MM-DD", async () => {
    const said = await quietly(lacking('DateTimeFormat'), ({ printersFor }) => [
      ...['de', 'th', 'fa', 'en-US'].map((tag) => printersFor(tag).print(new Date(2020, 0, 31))),
      printersFor('de', { packs: [] }).print(new Date(2020, 0, 31, 14, 5)),
    ]);
    expect(said).toEqual(['31.01.2020', '31/01/2020', '2020/01/31', '2020-01-31', '2020-01-31 14:05']);
  });

  test("tags find Node's packs", async () => {
    const tags =
      'en-US en_gb DE-at de-DE-1996 de-u-co-phonebk pt pt-AO pt-pt zh zh-SG zh-HK zh-MO zh-Hant zh-hant-cn zh-Hans-HK sr sr-RS sr-ME sr-Latn-RS sr-Cyrl-ME no iw in tl es-419 tlh de--AT'.split(
        ' ',
      );
    const negotiate = ({ load }, tags) =>
      Promise.all(
        tags.map(async (tag) => `${tag} ${(await load('yup-locale-registry/load').loadPack(tag))?.language}`),
      );
    expect(await quietly(lacking('Locale'), negotiate, tags)).toEqual(await quietly('', negotiate, tags));
  });

  test('options for a missing part are ignored, and functions apply', async () => {
    const said = await quietly(lacking('NumberFormat', 'DateTimeFormat', 'ListFormat'), ({ printersFor }) => {
      const options = {
        number: { style: 'currency', currency: 'EUR' },
        date: { dateStyle: 'full', timeZone: 'Asia/Tokyo' },
        list: { type: 'unit' },
      };
      const functions = {
        number: (number, language) => `${number} ${language}`,
        date: (date) => `${date.getFullYear()}`,
        list: (items) => items.join('/'),
      };
      return [options, functions].map((formats) =>
        [2.5, new Date(2020, 0, 31), ['S', 'M', 'L']].map(printersFor('de', { formats }).print),
      );
    });
    expect(said).toEqual([
      ['2,5', '31.01.2020', 'S, M und L'],
      ['2.5 de', '2020', 'S/M/L'],
    ]);
  });

  test('audit still finds a missing plural form', async () => {
    const auditPolish = ({ load, yup, packs, createLocaleRegistry }) => {
      const registry = createLocaleRegistry({ language: 'pl', packs }).setLocale('pl', {
        string: { min: { plural: 'min', one: 'znak', few: 'znaki', other: 'znaku' } },
      });
      return load('yup-locale-registry/audit').audit(registry, [yup.string().min(5)]);
    };
    const found = await quietly(lacking('PluralRules'), auditPolish);
    expect(found).toMatchObject([{ kind: 'missing-plural-form', message: expect.stringContaining('many') }]);
  });
});

test('the parts that a phone has keep their regions and options', async () => {
  const printAll = ({ printersFor }) => {
    const formats = { number: { style: 'currency', currency: 'CHF' }, date: { dateStyle: 'long' } };
    return [12345.5, new Date(2020, 0, 31)].map(printersFor('de-CH', { formats }).print);
  };
  const said = await quietly(PHONE, printAll);
  expect(said).toEqual([expect.stringContaining('CHF'), '31. Januar 2020']);
  expect(said).toEqual(await quietly('', printAll));
});

test("a year is not grouped where useGrouping: 'min2' is read as true", async () => {
  const prelude = `${PHONE};
    Intl.NumberFormat = class extends Intl.NumberFormat {
      constructor(tags, options) { super(tags, { ...options, useGrouping: !!(options?.useGrouping ?? true) }); }
    }`;
  const said = await quietly(prelude, ({ printersFor }) =>
    [1900, -9999.5, 10_000].map(printersFor('en').print),
  );
  expect(said).toEqual(['1900', '-9999.5', '10,000']);
});

test('the prototype of fieldErrors is an empty object that has none, which React can serialize', () => {
  const errors = fieldErrors(failSync(yup.object({ name: yup.string().required() }), {}));
  const prototype = Object.getPrototypeOf(errors);
  expect(Reflect.ownKeys(prototype)).toEqual([]);
  expect(Object.getPrototypeOf(prototype)).toBeNull();
  expect([errors.constructor, errors.toString, errors.__proto__]).toEqual([undefined, undefined, undefined]);
  expect(Object.keys(errors)).toEqual(['name']);
});
