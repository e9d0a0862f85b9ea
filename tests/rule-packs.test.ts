import * as yup from 'yup';
import { messageKey } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { languages } from 'yup-locale-registry/load';
import * as basePacks from 'yup-locale-registry/locales';
import * as rules from 'yup-locale-registry/rules';
import * as packs from 'yup-locale-registry/rules/locales';
import { failSync, watched } from './support/validate';

const [any, list] = [yup.mixed(), yup.array()];
const file = { size: 1e9, name: 'a.b', type: 'a/b' };
const comparisons = ['aboveField', 'belowField', 'afterField', 'beforeField'];

/** By a key and the choice under it: a schema, a value that fails it, and the placeholders that it must show. */
const texts = {
  ...Object.fromEntries(
    ['hasLowercase', 'hasUppercase', 'hasDigit', 'hasSymbol', 'onlyDigits', 'alphanumeric', 'hasFile'].map(
      (name) => [name, [any.test(rules[name]()), ' ']],
    ),
  ),
  ...Object.fromEntries(
    [true, false].flatMap((flag) => [
      ...comparisons.map((name) => [
        `${name}.${flag || 'other'}`,
        [
          any.test(rules[name]({ field: /ove|low/.test(name) ? 'number' : 'time', orEqual: flag })),
          'x',
          'other',
        ],
      ]),
      ...['inPast', 'inFuture'].map((name) => [
        `${name}.${flag || 'other'}`,
        [any.test(rules[name]({ orToday: flag })), 'x'],
      ]),
    ]),
  ),
  'timeOfDay.true': [any.test(rules.timeOfDay({ min: '09:00', max: '17:00' })), 'x', 'min', 'max'],
  'timeOfDay.other': [any.test(rules.timeOfDay()), 'x'],
  'between.date': [any.test(rules.between({ min: '2027-05-01', max: '2027-05-31' })), 'x', 'min', 'max'],
  'between.other': [any.test(rules.between({ min: 3, max: 7 })), 'x', 'min', 'max'],
  'lengthBetween.array': [list.test(rules.lengthBetween({ min: 3, max: 7 })), [], 'min', 'max'],
  'lengthBetween.other': [yup.string().test(rules.lengthBetween({ min: 3, max: 7 })), 'x', 'min', 'max'],
  maxDecimals: [any.test(rules.maxDecimals({ max: 3 })), 'x', 'max'],
  multipleOf: [any.test(rules.multipleOf({ step: 0.5 })), 'x', 'step'],
  minAge: [any.test(rules.minAge({ years: 18 })), 'x', 'years'],
  maxFileSize: [any.test(rules.maxFileSize({ max: 2_500_000 })), file, 'size'],
  'fileType.listed': [any.test(rules.fileType({ accept: '.pdf,.docx' })), file, 'types'],
  'fileType.image': [any.test(rules.fileType({ accept: 'image/*' })), file],
  'fileType.imageOrListed': [any.test(rules.fileType({ accept: 'image/*,.pdf' })), file, 'types'],
  'fileType.other': [any.test(rules.fileType({ accept: 'video/*' })), file],
  atLeastOne: [any.test(rules.atLeastOne({ fields: ['blank'] })), 'x', 'fields'],
  'distinct.list': [list.test(rules.distinct({ report: 'list' })), [1, 1]],
  'distinct.other': [list.test(rules.distinct()), [1, 1]],
  chooseOne: [any.required(messageKey('chooseOne')), undefined],
  chooseAtLeast: [list.min(3, messageKey('chooseAtLeast')), [], 'min'],
  chooseAtMost: [list.max(3, messageKey('chooseAtMost')), [1, 2, 3, 4], 'max'],
  likeExample: [
    yup.string().matches(/\d/, { message: messageKey('likeExample', { example: 'AB 123' }) }),
    'x',
    'example',
  ],
  ...Object.fromEntries(
    ['phone', 'postalCode', 'taken'].map((name) => [name, [any.test(name, () => false), 'x']]),
  ),
};

const COUNTED = /^(lengthBetween|maxDecimals|minAge|chooseAt)/;

/** These forms say their number in a word, or in the noun itself. */
const WITHOUT_DIGIT = { ar: ['one', 'two'], he: ['one', 'two'] };

/** By language, how it names the Latin letters, which alone have capitals there. */
const LATIN = {
  am: /ላቲን|እንግሊዝኛ/,
  ar: /لاتيني/,
  bn: /লাতিন|ল্যাটিন|ইংরেজি/,
  fa: /لاتین|انگلیسی/,
  gu: /લેટિન|અંગ્રેજી/,
  he: /לטיני|אנגלית/,
  hi: /लैटिन|अंग्रेज़ी/,
  ja: /英|アルファベット/,
  ka: /ლათინურ/,
  km: /ឡាតាំង/,
  kn: /ಲ್ಯಾಟಿನ್|ಇಂಗ್ಲಿಷ್/,
  ko: /영문/,
  lo: /ລາຕິນ|ລາແຕັງ|ອັງກິດ/,
  ml: /ലാറ്റിൻ|ഇംഗ്ലീഷ്/,
  mr: /लॅटिन|इंग्रजी/,
  my: /လက်တင်|အင်္ဂလိပ်/,
  ne: /ल्याटिन|अङ्ग्रेजी|अंग्रेजी/,
  pa: /ਲਾਤੀਨੀ|ਅੰਗਰੇਜ਼ੀ/,
  si: /ලතින්|ඉංග්‍රීසි/,
  ta: /லத்தீன்|ஆங்கில/,
  te: /లాటిన్|ఆంగ్ల|ఇంగ్లీష్/,
  th: /ละติน|อังกฤษ/,
  ur: /لاطینی|انگریزی/,
  'zh-CN': /英文|拉丁/,
  'zh-TW': /英文|拉丁/,
};

const formsOf = (entry) =>
  typeof entry === 'string'
    ? [['other', entry]]
    : Object.entries(entry).filter(([name]) => !['plural', 'select'].includes(name));

/** What a pack adds to one style of its base, as `[id, text or plural]`. */
const addedTo = (mixed, base) =>
  Object.entries(mixed)
    .filter(([key]) => !(key in base))
    .flatMap(([key, entry]) =>
      entry.select ? formsOf(entry).map(([choice, form]) => [`${key}.${choice}`, form]) : [[key, entry]],
    );

const entriesOf = (name, style) => {
  const [ours, base] = [packs, basePacks].map((each) =>
    style === 'full' ? each[name].locale : each[name].locale.inline,
  );
  return addedTo(ours.mixed, base.mixed);
};

const english = new Set(
  ['full', 'inline']
    .flatMap((style) => entriesOf('en', style))
    .flatMap(([, entry]) => formsOf(entry).map(([, form]) => form)),
);

describe.each(languages)('%s', (tag) => {
  const name = tag.replace('-', '');
  const pack = packs[name];

  test('is data, under its own tag, with all of the pack under /locales', async () => {
    expect(await import(`yup-locale-registry/rules/locales/${tag}`)).toMatchObject({
      default: basePacks[name],
      [name]: pack,
    });
    expect(JSON.parse(JSON.stringify(pack))).toStrictEqual(pack);
    expect(pack.standIn.sizes).toEqual(Array(5).fill(expect.stringContaining('{0}')));
  });

  describe.each(['full', 'inline'])('in %s style', (style) => {
    const entries = entriesOf(name, style);

    test('has every text, its placeholders in every form, and every plural category', () => {
      expect(entries.map(([id]) => id).sort()).toEqual(Object.keys(texts).sort());
      const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.toSorted();
      for (const [id, entry] of entries) {
        const expected = [
          ...(style === 'full' && id !== 'atLeastOne' ? ['path'] : []),
          ...texts[id].slice(2),
        ];
        for (const [category, form] of formsOf(entry)) {
          const named = Array.from(form.matchAll(/\$\{(\w+)\}/g), ([, each]) =>
            each.replace('anyType', 'types'),
          );
          const isInWords = category === '=0' || WITHOUT_DIGIT[tag]?.includes(category);
          const needed = (each) => !isInWords || each !== entry.plural;
          expect([id, named.filter(needed).sort()]).toEqual([id, expected.filter(needed).sort()]);
          if (tag !== 'en') expect(english).not.toContain(form);
          if (LATIN[tag] && /^has(Low|Upp)ercase$/.test(id)) expect(form).toMatch(LATIN[tag]);
        }
        const forms = formsOf(entry).flatMap(([category]) => (category === '=0' ? [] : category));
        if (COUNTED.test(id))
          expect([id, entry.plural, forms.sort()]).toEqual([id, texts[id].at(-1), categories]);
      }
    });

    test('words every rule, and no two alike', () => {
      const { registry, problems } = watched({ language: tag, packs: [pack], style });
      const other = any.label('R8');
      const cases = Object.entries(texts).map(([id, [schema, a]]) => [
        id,
        yup.object({ a: schema.label('Q7'), number: other, time: other, blank: other }),
        a,
      ]);
      const said = cases.map(([id, schema, a]) => {
        const { errors } = failSync(registry.bind(schema), { a, number: 1, time: '10:00' });
        expect([id, errors.map((text) => text.includes('Q7'))]).toEqual([
          id,
          [style === 'full' && id !== 'atLeastOne'],
        ]);
        expect([id, errors[0].includes('R8')]).toEqual([id, ['other', 'fields'].includes(texts[id][2])]);
        expect(errors[0]).not.toMatch(/\$\{|undefined|NaN|\[object/);
        return errors[0];
      });
      expect(said.filter((text, index) => said.indexOf(text) !== index)).toEqual([]);
      expect(problems).toEqual([]);
      const found = audit(
        registry,
        cases.map(([, schema]) => schema),
      );
      expect(found.filter(({ kind }) => kind !== 'missing-label')).toEqual([]);
    });
  });
});
