import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as yup from 'yup';
import { audit } from 'yup-locale-registry/audit';
import * as packs from 'yup-locale-registry/locales';
import { failSync, watched } from './support/validate';

const TAGS =
  `af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk km kn
  ko ky lb lo lt lv mk ml mn mr ms mt my nb ne nl nn pa pl pt-BR pt-PT ro ru si sk sl sq sr sr-Latn sv sw ta te th tr uk
  ur uz vi zh-CN zh-TW`.split(/\s+/);

const [string, number] = [yup.string().strict(), yup.number()];
const day = new Date(2020, 0, 31);

/** By the id of the entry that must answer: a schema, a value that fails it, and the placeholder it must show. */
const rules = {
  'mixed.default': [string.test(() => false), 'x'],
  'mixed.required': [string.required(), ''],
  'mixed.defined': [string.defined(), undefined],
  'mixed.notNull': [string, null],
  'mixed.oneOf': [string.oneOf(['A1', 'B2']), 'x', 'values'],
  'mixed.notOneOf': [string.notOneOf(['A1', 'B2']), 'A1', 'values'],
  'mixed.oneOfField': [string.oneOf([yup.ref('R8'), null]), 'x', 'other'],
  'mixed.notOneOfField': [string.notOneOf([yup.ref('R8', { map: () => 'x' })]), 'x', 'other'],
  'mixed.oneOfMany': [string.oneOf([...'abcdefghijk']), 'x'],
  'mixed.notOneOfMany': [string.notOneOf([...'abcdefghijk']), 'a'],
  'mixed.limitMissing': [number.min(yup.ref('R8')), 1, 'other'],
  'mixed.notType': [yup.mixed(() => false), 'x'],
  'mixed.superseded': [string.test('superseded', () => false), 'x'],
  'string.notType': [string, 1],
  'string.length': [string.length(3), 'x', 'length'],
  'string.min': [string.min(3), 'x', 'min'],
  'string.max': [string.max(3), 'xxxx', 'max'],
  'string.matches': [string.matches(/\d/), 'x'],
  'string.email': [string.email(), 'x'],
  'string.url': [string.url(), 'x'],
  'string.uuid': [string.uuid(), 'x'],
  'string.datetime': [string.datetime({ allowOffset: true }), 'x'],
  'string.datetime_offset': [string.datetime(), '2020-01-31T00:00:00+01:00'],
  'string.datetime_precision': [string.datetime({ precision: 3 }), '2020-01-31T00:00:00Z', 'precision'],
  'string.trim': [string.trim(), ' x'],
  'string.lowercase': [string.lowercase(), 'X'],
  'string.uppercase': [string.uppercase(), 'x'],
  'number.notType': [number, 'x'],
  'number.min': [number.min(3), 0, 'min'],
  'number.max': [number.max(3), 4, 'max'],
  'number.moreThan': [number.moreThan(3), 0, 'more'],
  'number.lessThan': [number.lessThan(3), 4, 'less'],
  'number.positive': [number.positive(), 0],
  'number.negative': [number.negative(), 0],
  'number.integer': [number.integer(), 0.5],
  'date.notType': [yup.date(), 'x'],
  'date.min': [yup.date().min(day), new Date(0), 'min'],
  'date.max': [yup.date().max(day), new Date(2030, 0), 'max'],
  'boolean.notType': [yup.boolean(), 'x'],
  'boolean.isValue': [yup.boolean().isTrue(), false],
  'boolean.isValue.other': [yup.boolean().isFalse(), true],
  'object.notType': [yup.object(), 1],
  'object.noUnknown': [yup.object().strict().noUnknown(), { Z9: 1 }, 'unknown'],
  'object.exact': [yup.object().exact(), { Z9: 1 }, 'properties'],
  'array.notType': [yup.array(), 1],
  'array.length': [yup.array().length(3), [], 'length'],
  'array.min': [yup.array().min(3), [], 'min'],
  'array.max': [yup.array().max(3), [1, 2, 3, 4], 'max'],
  'tuple.notType': [yup.tuple([string]), []],
};

const COUNTED = /^(string|array)\.(length|min|max|datetime_precision)$|^common\.summary$/;

const MUST_DIFFER = [
  ['number.min', 'number.max', 'number.moreThan', 'number.lessThan', 'number.positive', 'number.negative'],
  ['string.length', 'string.min', 'string.max'],
  ['array.length', 'array.min', 'array.max'],
  ['date.min', 'date.max'],
  ['mixed.oneOf', 'mixed.notOneOf', 'mixed.oneOfMany', 'mixed.notOneOfMany'],
  ['mixed.oneOfField', 'mixed.notOneOfField', 'mixed.limitMissing'],
  ['boolean.isValue', 'boolean.isValue.other'],
  ['string.lowercase', 'string.uppercase'],
];

const entriesOf = ({ inline, ...sections }) => [
  ...Object.entries(sections).flatMap(([section, entries]) =>
    Object.entries(entries).map(([key, entry]) => [`${section}.${key}`, entry]),
  ),
  ...(inline ? entriesOf(inline).map(([id, entry]) => [`inline.${id}`, entry]) : []),
];

/** These forms say their number in a word, or in the noun itself. */
const WITHOUT_DIGIT = { ar: ['one', 'two'], he: ['one'] };

const formsOf = (entry) =>
  typeof entry === 'string'
    ? { other: entry }
    : Object.fromEntries(Object.entries(entry).filter(([name]) => !['plural', 'select'].includes(name)));

const yupIds = entriesOf(yup.defaultLocale).map(([id]) => id);
const english = new Set(entriesOf(packs.en.locale).flatMap(([, entry]) => Object.values(formsOf(entry))));

test('every language has a file and a name, and every message of yup a rule here', () => {
  expect(readdirSync(join(__dirname, '../src/locales')).sort()).toEqual(
    [...TAGS, 'index'].map((name) => `${name}.ts`).sort(),
  );
  expect(Object.keys(packs).sort()).toEqual(TAGS.map((tag) => tag.replace('-', '')).sort());
  expect(Object.keys(rules)).toEqual(expect.arrayContaining(yupIds));
});

describe.each(TAGS)('%s', (tag) => {
  const name = tag.replace('-', '');
  const pack = packs[name];
  const entries = entriesOf(pack.locale);

  test('is data, under its own tag, with every key', async () => {
    expect(await import(`yup-locale-registry/locales/${tag}`)).toMatchObject({
      default: { language: tag },
      [name]: pack,
    });
    expect(JSON.parse(JSON.stringify(pack))).toStrictEqual(pack);
    const ofRules = Object.keys(rules).filter((id) => !id.endsWith('.other'));
    const ids = [...ofRules, ...ofRules.map((id) => `inline.${id}`), 'common.root', 'common.summary'];
    expect(entries.map(([id]) => id).sort()).toEqual(ids.sort());
  });

  test('has its placeholders in every form, and every plural category', () => {
    const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.toSorted();
    for (const [id, entry] of entries) {
      const ruleId = id.replace('inline.', '');
      const expected = { 'common.root': [], 'common.summary': ['count'] }[id] ?? [
        ...(id === ruleId ? ['path'] : []),
        ...rules[ruleId].slice(2),
      ];
      for (const [category, form] of Object.entries(formsOf(entry))) {
        const named = Array.from(form.matchAll(/\$\{(\w+)\}/g), ([, each]) => each);
        const shown = expected.filter(
          (each) => each !== entry.plural || !WITHOUT_DIGIT[tag]?.includes(category),
        );
        expect([id, named.sort()]).toEqual([id, shown.sort()]);
      }
      if (COUNTED.test(ruleId))
        expect([id, entry.plural, Object.keys(formsOf(entry)).sort()]).toEqual([
          id,
          expected.at(-1),
          categories,
        ]);
    }
  });

  test('has no English, and no words of a programmer', () => {
    for (const form of entries.flatMap(([, entry]) => Object.values(formsOf(entry)))) {
      expect(form).not.toMatch(/\b(NaN|null|undefined|true|false|string|array|boolean)\b/);
      if (tag === 'en') continue;
      expect(english).not.toContain(form);
      expect(form.replace(/\$\{\w+\}/g, '')).not.toMatch(
        /(?<!\p{L})(must|should|the|least|characters?|please|required)(?!\p{L})/iu,
      );
    }
  });

  test.each(['full', 'inline'])('words every rule in %s style, and opposites differently', (style) => {
    const { registry, problems } = watched({ language: tag, packs: [pack], style });
    const said = {};
    for (const [id, [schema, value]] of Object.entries(rules)) {
      const { errors } = failSync(registry.bind(schema.label('Q7')), value);
      expect([id, errors.map((text) => text.includes('Q7'))]).toEqual([id, [style === 'full']]);
      expect([id, errors[0].includes('R8')]).toEqual([id, rules[id][2] === 'other']);
      // Georgian has capitals, but starts no sentence with one.
      if (style === 'inline' && tag !== 'ka') expect(errors[0]).not.toMatch(/^\p{Ll}/u);
      expect(errors[0]).not.toMatch(/\$\{|undefined|\[object/);
      said[id] = errors[0];
    }
    for (const ids of MUST_DIFFER) expect(new Set(ids.map((id) => said[id])).size).toBe(ids.length);
    expect(problems).toEqual([]);
    expect(
      audit(
        registry,
        Object.values(rules).map(([schema]) => schema),
      ),
    ).toEqual([]);
  });
});

test.each([
  ['es', 'el'],
  ['it', 'il giorno'],
  ['ca', 'el dia'],
  ['gl', 'o'],
])('%s puts "%s" before a date', (tag, article) => {
  const { registry } = watched({ language: tag, packs: [packs[tag]], formats: { date: () => 'D5' } });
  for (const [schema, value] of [rules['date.min'], rules['date.max']]) {
    expect(failSync(registry.bind(schema), value).message).toContain(` ${article} D5 `);
  }
});
