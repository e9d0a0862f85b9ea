// A key that is given as a message, where the language in use has no text for it. Each library's own `t` is the judge.
import { createIntl } from 'react-intl';
import { createI18n } from 'vue-i18n';
import * as yup from 'yup';
import { toIssues, translate } from 'yup-locale-registry';
import { fromCatalogue, fromI18next, fromReactIntl, fromVueI18n } from 'yup-locale-registry/lookups';
import { failSync, restoreYupLocale } from '../support/validate';
import { createI18next, i18nextWith, reactIntlWith, registryWith, vueI18nWith } from './catalogues';

restoreYupLocale();

const keyed = yup.string().min(3, 'key');
const short = yup.string().label('PIN').min(3);
const ids = { 'string.min': 'key' };
const PACKS_SHORT = 'PIN: Bitte mindestens 3 Zeichen eingeben';
const said = (lookup, schema = keyed, options = {}) =>
  failSync(registryWith(lookup, options).bind(schema), 'x').message;

describe('i18next', () => {
  test.each([['es'], [['fr', 'es']], [{ de: ['es'], default: ['it'] }], [{ default: ['es'] }], [() => 'es']])(
    'falls back by %p for a key, and not for an id',
    (fallbackLng) => {
      const resources = {
        es: { translation: { key: 'Corto: {{min}}' } },
        it: { translation: { key: 'No' } },
      };
      const i18next = createI18next(resources, { lng: 'de', fallbackLng });
      const lookup = fromI18next(i18next, { ids });
      expect([said(lookup), said(lookup, short)]).toEqual([i18next.t('key', { min: 3 }), PACKS_SHORT]);
    },
  );

  test('falls back by namespace, and inside a nested key', () => {
    const resources = {
      de: { translation: { key: 'Leider $t(why)' } },
      es: { common: { why: 'corto: {{min}}' } },
    };
    const i18next = createI18next(resources, { lng: 'de', fallbackLng: 'es', fallbackNS: 'common' });
    const lookup = fromI18next(i18next, { ids });
    expect([said(lookup), said(lookup, short)]).toEqual(['Leider corto: 3', PACKS_SHORT]);
  });

  test.each([true, false])('goes past a blank entry, with returnNull and returnEmptyString %s', (on) => {
    const settings = { lng: 'de', fallbackLng: ['fr', 'es'], returnNull: on, returnEmptyString: on };
    expect(
      said(i18nextWith({ de: { key: '' }, fr: { key: null }, es: { key: 'Corto' } }, {}, settings)),
    ).toBe('Corto');
  });

  test('a blank plural form leaves the text that has no count', () => {
    expect(said(i18nextWith({ de: { key: 'Kurz: {{count}}', key_other: '' } }))).toBe('Kurz: 3');
  });

  test('finds the one form of a plural that the count needs', () => {
    expect(said(i18nextWith({ pl: { key_few: '{{count}} znaki' } }), keyed, { language: 'pl' })).toBe(
      '3 znaki',
    );
  });

  test.each(['{"count": 2}', "{'count': 2}"])('checks a nested plural by its own count, %s', (options) => {
    const lookup = i18nextWith(
      { de: { key: `$t(n, ${options})`, n_other: '{{count}} Ziffern' } },
      { ids: { 'string.matches': 'key' } },
    );
    expect(said(lookup, yup.string().matches(/\d/))).toBe('2 Ziffern');
  });

  test('follows a map of fallbacks that names a language with no texts', () => {
    const lookup = i18nextWith({ es: { key: 'Corto' } }, {}, { fallbackLng: { tl: ['es'] } });
    expect(said(lookup, keyed, { language: 'tl' })).toBe('Corto');
  });

  test('tries the default namespace and then ns, in each language', () => {
    const inNamespaces = (resources) =>
      said(fromI18next(createI18next(resources, { fallbackLng: 'es' }), { ns: 'yup' }));
    const [translation, ours] = [{ key: 'default' }, { key: 'ours' }];
    expect([
      inNamespaces({ de: { translation, yup: ours } }),
      inNamespaces({ de: { yup: ours }, en: { translation } }),
      inNamespaces({ es: { translation, yup: ours } }),
      inNamespaces({ es: { yup: ours } }),
    ]).toEqual(['default', 'ours', 'default', 'ours']);
  });

  test('a wrapper with only t and exists still serves', () => {
    const { t, exists } = createI18next({ es: { translation: { key: 'Corto' } } }, { fallbackLng: 'es' });
    const lookup = fromI18next({ t, exists }, { ids });
    expect([said(lookup), said(lookup, short)]).toEqual(['Corto', PACKS_SHORT]);
  });
});

describe.each([false, true])('vue-i18n with legacy %s', (legacy) => {
  test.each([
    ['es'],
    ['es-MX'],
    [['fr', 'es-MX!', 'it']],
    [{ de: ['es'], default: ['it'] }],
    [{ 'de-AT': ['fr'], fr: ['es'], default: ['it'] }],
    [{ pl: ['es'], default: ['it'] }],
  ])('falls back by %j for a key, and not for an id', (fallbackLocale) => {
    const messages = { es: { key: 'Corto: {min}' }, it: { key: 'Breve: {min}' } };
    const settings = { legacy, locale: 'de-AT', fallbackLocale };
    const lookup = vueI18nWith(messages, { ids }, settings);
    const { t } = createI18n({
      ...settings,
      messages,
      missing: () => {},
      legacy: false,
      fallbackWarn: false,
    }).global;
    expect([keyed, short].map((schema) => said(lookup, schema, { language: 'de-AT' }))).toEqual([
      t('key', { min: 3 }),
      PACKS_SHORT,
    ]);
  });

  test('follows a link through a fallback, and reads a path as vue-i18n does', () => {
    const messages = { de: { key: 'Leider @:why', list: ['Erster'] }, es: { why: 'corto' } };
    const quiet = {
      missingWarn: false,
      fallbackWarn: false,
      silentTranslationWarn: true,
      silentFallbackWarn: true,
    };
    const { global } = createI18n({ legacy, locale: 'de', fallbackLocale: 'es', messages, ...quiet });
    const lookup = fromVueI18n(global, { ids });
    expect([keyed, yup.string().min(3, 'list[0]'), short].map((schema) => said(lookup, schema))).toEqual([
      'Leider corto',
      'Erster',
      PACKS_SHORT,
    ]);
  });
});

describe.each([
  ['i18next', (key) => i18nextWith({ fr: { key: key.replace(/\{\w+\}/g, '{$&}') } }, { ids }, { lng: 'fr' })],
  ['react-intl', (key) => reactIntlWith({ fr: { key } }, { ids })],
  ['vue-i18n', (key) => vueI18nWith({ fr: { key } }, { ids }, { locale: 'fr' })],
])("%s, in a language that is not the registry's", (_, french) => {
  test('answers for a key on every route, and leaves an id to the pack', () => {
    const registry = registryWith(french('Court : {min}'));
    const error = failSync(registry.bind(keyed), 'x');
    expect([
      error.message,
      translate(error, 'it').message,
      registry.rules(keyed)[0].message,
      registry.format(toIssues(error)[0]),
    ]).toEqual(Array(4).fill('Court : 3'));
    expect(failSync(registry.bind(short), 'x').message).toBe(PACKS_SHORT);
  });

  test("answers for a key in yup's locale, where no pack does", () => {
    yup.setLocale({ string: { min: 'key' } });
    expect(said(french('Court'), yup.string().min(3), { packs: [] })).toBe('Court');
  });

  test("keeps a user's text as typed", () => {
    const typed = '{{min}} {min} $t(key) @:key ${min} <b>';
    const schema = registryWith(french('[{value}]')).bind(yup.string().max(1, 'key'));
    expect(failSync(schema, typed).message).toBe(`[${typed}]`);
  });
});

test('react-intl shows for a key whatever it makes of a broken text', () => {
  const intl = createIntl({ locale: 'de', messages: { key: 'Noch {rest, number}' }, onError: () => {} });
  expect(said(fromReactIntl(intl))).toBe(intl.formatMessage({ id: 'key' }));
});

test('fromCatalogue is asked for no other language', () => {
  const has = jest.fn(() => false);
  expect(said(fromCatalogue({ has, translate: () => 'x' }))).toBe('key');
  expect(has.mock.calls).toEqual([
    ['key', 'de'],
    ['key', 'en'],
  ]);
});
