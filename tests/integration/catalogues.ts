// The three libraries, each with the given texts by language, and a log of all that it complains of.
import { createInstance } from 'i18next';
import { createIntl } from 'react-intl';
import { createI18n } from 'vue-i18n';
import { createLocaleRegistry } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { fromI18next, fromReactIntl, fromVueI18n } from 'yup-locale-registry/lookups';

/** Must stay empty: it is checked after each test, with the console. */
export const complaints = [];
const complain = (...args) => void complaints.push(args);

let spies;
beforeEach(() => {
  const record = (text, ...rest) => /Legacy API mode/.test(text) || complain(text, ...rest);
  spies = [
    jest.spyOn(console, 'warn').mockImplementation(record),
    jest.spyOn(console, 'error').mockImplementation(record),
  ];
});
afterEach(() => {
  for (const spy of spies) spy.mockRestore();
  expect(complaints.splice(0)).toEqual([]);
});

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

export function createI18next(resources, settings = {}) {
  const i18next = createInstance();
  i18next.init({
    lng: 'en',
    fallbackLng: 'en',
    saveMissing: true,
    missingKeyHandler: complain,
    resources,
    ...settings,
  });
  return i18next;
}

export const i18nextWith = (texts, options = {}, settings = {}) =>
  fromI18next(
    createI18next(
      mapValues(texts, (translation) => ({ translation })),
      settings,
    ),
    options,
  );

/** Speaks the first language of `texts`. */
export function reactIntlWith(texts, options = {}) {
  const [[locale, messages]] = Object.entries(texts);
  return fromReactIntl(createIntl({ locale, messages, onError: complain, onWarn: complain }), options);
}

export function vueI18nWith(messages, options = {}, settings = {}) {
  const defaults = { legacy: false, locale: 'en', fallbackLocale: 'en', missing: complain };
  return fromVueI18n(createI18n({ ...defaults, messages, ...settings }).global, options);
}

/** A German registry with a lookup. A problem with an entry is a complaint too. */
export const registryWith = (lookup, options = {}) =>
  createLocaleRegistry({ language: 'de', packs: [en, de], lookup, ...options });
