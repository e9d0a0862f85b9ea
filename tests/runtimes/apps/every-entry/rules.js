// The ready-made rules, on values whose verdicts and texts need no more than the language itself.
import * as yup from 'yup';
import { createLocaleRegistry, messageKey } from 'yup-locale-registry';
import * as rules from 'yup-locale-registry/rules';
import { languages, loadPack } from 'yup-locale-registry/rules/load';
import { en, fr, pl } from 'yup-locale-registry/rules/locales';
import ru from 'yup-locale-registry/rules/locales/ru';

const app = createLocaleRegistry({ packs: [en, fr, pl, ru], style: 'inline' });

const today = '2027-03-01';
const upload = (name, mimeType, fileSize) => ({ fileName: name, mimeType, fileSize });
const field = 'other';

/** `[test, a value that passes, one that fails, the other field's]` */
const CASES = [
  [rules.hasLowercase(), 'ЖЖж', 'ЖЖ1'],
  [rules.hasUppercase(), 'ééÉ', 'éé字'],
  [rules.hasDigit(), 'ab٣', 'ab½'],
  [rules.hasSymbol(), 'a€', 'é 字1'],
  [rules.onlyDigits(), '007', '٣'],
  [rules.alphanumeric(), 'नमस्ते2', 'a_b'],
  [rules.timeOfDay({ min: '22:00', max: '06:00' }), '5:30', '12:00'],
  [rules.between({ min: 0.5, max: 12_500 }), 12_500, 0.4],
  [rules.lengthBetween({ min: 2, max: 22 }), ['a', 'b'], 'a'],
  [rules.maxDecimals({ max: 2 }), 19.99, 1e-7],
  [rules.multipleOf({ step: 0.1 }), 0.3, 0.35],
  [rules.aboveField({ field }), 10, 9, 9],
  [rules.belowField({ field, orEqual: true }), 9, 10, 9],
  [rules.afterField({ field }), '2027-03-01T00:01', today, today],
  [rules.beforeField({ field }), '9:30', '10:30', '10:00'],
  [rules.inPast({ today }), '2027-02-28', today],
  [rules.inFuture({ today, orToday: true }), new Date(2027, 2, 1), '2027-02-28'],
  [rules.minAge({ years: 23, today }), '2004-02-29', '2004-03-02'],
  [rules.hasFile(), upload('a.png', 'image/png', 1), []],
  [rules.maxFileSize({ max: 2_500_000 }), upload('a', '', 2_500_000), upload('a', '', 2_500_001)],
  [rules.fileType({ accept: '.pdf,.docx' }), upload('A.PDF', '', 1), upload('a.png', 'image/png', 1)],
  [rules.atLeastOne({ fields: ['own', field] }), 'x', ' ', false],
  [
    rules.distinct({ by: 'day' }),
    [{ day: new Date(1) }, {}, {}],
    [{ day: new Date(1) }, { day: new Date(1) }],
  ],
];

function errorsOf(own, values, language) {
  try {
    app.bind(yup.object({ own, other: yup.mixed() }), { language }).validateSync(values);
    return [];
  } catch (error) {
    if (yup.ValidationError.isError(error)) return error.errors;
    throw error;
  }
}

function refusal(language, [test, good, bad, other]) {
  const [passed, failed] = [good, bad].map((own) =>
    errorsOf(yup.mixed().test(test), { own, other }, language),
  );
  if (passed.length || !failed.length) throw new Error(`${test.name} gave a wrong verdict`);
  return failed[0];
}

export const ruleTopics = {
  'ready-made rules': () =>
    ['en', 'fr', 'pl', 'ru'].map((language) => [
      ...CASES.map((each) => refusal(language, each)),
      ...errorsOf(yup.array().min(5, messageKey('chooseAtLeast')), { own: [] }, language),
    ]),

  async "the rules' loadPack"() {
    const pack = await loadPack('tlh, de-AT;q=0.8');
    return [languages.length, pack.language, pack.locale.mixed.hasDigit];
  },
};
