// Catalogues with gaps, blanks, regions, odd spellings, fallbacks and namespaces. Each library's own `t` is the judge.
import fc from 'fast-check';
import { createIntl } from 'react-intl';
import { createI18n } from 'vue-i18n';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { fromI18next, fromReactIntl, fromVueI18n } from 'yup-locale-registry/lookups';
import { runs } from '../support/generate';
import { failSync } from '../support/validate';
import { createI18next } from './catalogues';

/** By an app's code, the language that it is. */
const LANGUAGES = {
  en: 'en',
  'en-GB': 'en',
  en_us: 'en',
  de: 'de',
  'de-AT': 'de',
  es: 'es',
  tl: 'fil',
  iw: 'he',
  zh_Hans_CN: 'zh',
  'sr@latin': 'sr',
};
const CODES = Object.keys(LANGUAGES);
const code = fc.constantFrom(...CODES);
const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const mapOf = (item) =>
  fc.dictionary(fc.constantFrom('default', ...CODES), listOf(item), { maxKeys: 4, noNullPrototype: true });
const entry = fc.constantFrom('text', 'text', 'nesting', 'gap', 'gap', null, '');
const entries = fc.record({
  key: entry,
  key_other: entry,
  inner: entry.filter((kind) => kind !== 'nesting'),
});
const byCode = (item) => fc.dictionary(code, item, { minKeys: 3, maxKeys: 8, noNullPrototype: true });
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** Each text says which language it is in. */
function textsOf(kinds, code, nested) {
  const text = `[${LANGUAGES[code]} ${CODES.indexOf(code)}]`;
  const texts = mapValues(
    kinds,
    (kind) => ({ text, nesting: `${text} ${nested}`, gap: undefined, null: null, '': '' })[kind],
  );
  return JSON.parse(JSON.stringify(texts));
}

const isText = (shown) => typeof shown === 'string' && shown.includes('[');

/** `own` is what the app's `t` shows in the language in use and in its current one. */
function judge(lookup, language, own, reports) {
  const { bind } = createLocaleRegistry({
    language,
    lookup,
    onProblem: ({ kind }) => expect(kind).toBe('missing-message'),
  });
  reports.length = 0;
  const forId = failSync(bind(yup.string().min(3)), 'x').message;
  expect(reports).toEqual([]);
  expect(forId).toMatch(/^(this must be at least 3 characters|\[\w+ \d\]( \[\w+ \d\])?)$/);
  for (const [, used] of forId.matchAll(/\[(\w+)/g)) expect([LANGUAGES[language], 'en']).toContain(used);

  const forKey = failSync(bind(yup.string().min(3, 'key')), 'x').message;
  if (own.some(isText)) expect(forKey).toMatch(/^\[/);
  else expect(forKey).toMatch(/^(key$|\[)/);
  if (forKey === 'key') expect(reports).toEqual([]);
  return forKey;
}

const ids = { 'string.min': 'key' };

test('i18next', () => {
  const settings = fc.record({
    lng: code,
    fallbackLng: fc.oneof(
      fc.constant(false),
      code,
      listOf(code),
      mapOf(code),
      code.map((to) => () => to),
    ),
    fallbackNS: fc.constantFrom(false, 'common'),
    returnNull: fc.boolean(),
    returnEmptyString: fc.boolean(),
    load: fc.constantFrom('all', 'all', 'currentOnly', 'languageOnly'),
  });
  const namespaces = fc.dictionary(fc.constantFrom('translation', 'common', 'yup'), entries);
  const ns = fc.constantFrom(undefined, 'yup');
  fc.assert(
    fc.property(byCode(namespaces), settings, code, ns, (kinds, settings, language, ns) => {
      const reports = [];
      const resources = mapValues(kinds, (spaces, code) =>
        mapValues(spaces, (each) => textsOf(each, code, '$t(inner)')),
      );
      const i18next = createI18next(resources, {
        ...settings,
        missingKeyHandler: (...args) => reports.push(args),
      });
      const own = [language, settings.lng].flatMap((lng) =>
        [{}, { count: 3 }, { ns }].map((options) => i18next.t('key', { lng, ...options })),
      );
      judge(fromI18next(i18next, { ids, ns }), language, own, reports);
    }),
    runs(250),
  );
});

test('vue-i18n', () => {
  const fallback = fc.oneof(
    code,
    code.map((each) => `${each}!`),
  );
  const settings = fc.record({
    locale: code,
    // vue-i18n itself never returns from a map that leads back to a locale with `!`.
    fallbackLocale: fc.oneof(fc.constant(false), fallback, listOf(fallback), mapOf(code)),
  });
  fc.assert(
    fc.property(byCode(entries), settings, code, (kinds, settings, language) => {
      const reports = [];
      const messages = mapValues(kinds, (each, code) => textsOf(each, code, '@:inner'));
      const missing = (...args) => void reports.push(args);
      const { global } = createI18n({ ...settings, legacy: false, messages, missing, fallbackWarn: false });
      const own = [language, settings.locale].map((locale) => global.t('key', {}, { locale }));
      const shown = judge(fromVueI18n(global, { ids }), language, own, reports);
      // Where neither of the registry's languages has a catalogue, the very text is the library's.
      const isUnknown = Object.keys(kinds).every(
        (code) => ![LANGUAGES[language], 'en'].includes(LANGUAGES[code]),
      );
      if (isUnknown && language === settings.locale && isText(own[0])) expect(shown).toBe(own[0]);
    }),
    runs(250),
  );
});

test('react-intl', () => {
  const locale = code.filter((each) => !/[_@]/.test(each));
  fc.assert(
    fc.property(entries, locale, code, (kinds, locale, language) => {
      const reports = [];
      const messages = textsOf(kinds, locale, '{unknown}');
      const intl = createIntl({
        locale,
        messages,
        onError: (error) => reports.push(error),
        onWarn: () => {},
      });
      const own = intl.formatMessage({ id: 'key' });
      expect(judge(fromReactIntl(intl, { ids }), language, [own], reports)).toBe(own);
    }),
    runs(80),
  );
});
