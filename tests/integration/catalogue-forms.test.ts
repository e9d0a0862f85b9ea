/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { createInstance } from 'i18next';
import { createElement, useState } from 'react';
import { IntlProvider } from 'react-intl';
import { createI18n } from 'vue-i18n';
import * as yup from 'yup';
import { recipe } from '../support/docs';
import { mountReact, mountVue, render } from './render';

// An app that knows nothing of registries: keys as messages, and ids of its own.
const schema = yup.object({
  user: yup.string().required('signUp.needName').min(3),
  rows: yup.array(yup.object({ sku: yup.string().label('SKU').required().max(2) })),
});

// Each sets an app up as the docs say, and gives its registry, its form and its way to change the language.

function withI18next(Form, missed) {
  const i18next = createInstance();
  const translation = (needName, empty, short_other) => ({
    translation: { signUp: { needName }, errors: { empty, short_other } },
  });
  i18next.init({
    lng: 'en',
    fallbackLng: 'en',
    saveMissing: true,
    missingKeyHandler: (...args) => missed.push(args),
    resources: {
      en: translation('Your name?', 'Empty', '{{count}} letters'),
      de: translation('Ihr Name?', 'Leer', '{{count}} Zeichen'),
    },
  });
  const { registry } = recipe('i18next', { './i18n': { i18next } });
  return { registry, App: Form, change: (language) => i18next.changeLanguage(language) };
}

function withReactIntl(Form, missed) {
  const flat = (needName, empty, unit) => ({
    'signUp.needName': needName,
    'errors.empty': empty,
    'errors.short': `{min, plural, other {# ${unit}}}`,
  });
  const messages = { en: flat('Your name?', 'Empty', 'letters'), de: flat('Ihr Name?', 'Leer', 'Zeichen') };
  const { registry, FollowIntl } = recipe('react-intl');
  const onError = (error) => missed.push(error);
  let setLocale;
  function App(props) {
    const [locale, set] = useState('en');
    setLocale = set;
    const children = [createElement(FollowIntl), createElement(Form, props)];
    return createElement(IntlProvider, { locale, messages: messages[locale], onError }, ...children);
  }
  return { registry, App, change: (language) => setLocale(language) };
}

const withVueI18n = (legacy) => (Form, missed) => {
  const nested = (needName, empty, short) => ({ signUp: { needName }, errors: { empty, short } });
  const i18n = createI18n({
    legacy,
    locale: 'en',
    fallbackLocale: 'en',
    missing: (...args) => void missed.push(args),
    messages: {
      en: nested('Your name?', 'Empty', 'a letter | {count} letters'),
      de: nested('Ihr Name?', 'Leer', 'ein Zeichen | {count} Zeichen'),
    },
  });
  const { registry } = recipe('vue-i18n', { './i18n': { i18n } });
  const change = (language) =>
    legacy ? (i18n.global.locale = language) : (i18n.global.locale.value = language);
  return { registry, App: Form, change };
};

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

test.each([
  ['i18next', 'Formik', withI18next, mountReact],
  ['i18next', 'React Hook Form', withI18next, mountReact],
  ['i18next', 'vee-validate', withI18next, mountVue],
  ['react-intl', 'Formik', withReactIntl, mountReact],
  ['react-intl', 'React Hook Form', withReactIntl, mountReact],
  ['vue-i18n', 'vee-validate', withVueI18n(false), mountVue],
  ['vue-i18n in legacy mode', 'vee-validate', withVueI18n(true), mountVue],
])('%s words a form in %s, follows the language and misses no key', async (_, library, setUp, mount) => {
  const missed = [];
  const { registry, App, change } = setUp(recipe(library).OrderForm, missed);
  // vue-i18n says here that legacy mode is deprecated.
  warn.mockClear();
  const form = await render(mount, App, { registry, schema, onSubmit() {} });
  form.submit();
  await form.shows('Your name?', 'Empty');
  await change('de');
  await form.shows('Ihr Name?', 'Leer');

  form.type(0, 'ab');
  form.type(1, 'abc');
  await form.shows('3 Zeichen', 'SKU: Bitte höchstens 2 Zeichen eingeben');
  await change('en');
  await form.shows('3 letters', 'SKU must have at most 2 characters');
  expect([missed, warn.mock.calls]).toEqual([[], []]);
});
