// Compiled against the built declarations by ../types.test.ts: the real libraries' instances must fit.
import i18next, { createInstance } from 'i18next';
import { createIntl, type IntlShape } from 'react-intl';
import { createI18n, useI18n } from 'vue-i18n';
import { createLocaleRegistry, type LocaleTree } from 'yup-locale-registry';
import { fromCatalogue, fromI18next, fromReactIntl, fromVueI18n } from 'yup-locale-registry/lookups';

declare const current: IntlShape | undefined;
const messages = { en: { errors: { empty: 'Empty' } } };
const composition = createI18n({ legacy: false, locale: 'en', messages });

const lookups = [
  fromI18next(i18next),
  fromI18next(createInstance(), { ns: 'yup', prefix: 'v.', ids: { required: 'errors.empty' } }),
  fromReactIntl(createIntl({ locale: 'en' }), { ids: (id) => id === 'string.min' && 'short' }),
  fromReactIntl(() => current),
  fromVueI18n(composition.global, { prefix: 'v.' }),
  fromVueI18n(createI18n({ legacy: true, locale: 'en', messages }).global),
  fromVueI18n(useI18n()),
  fromCatalogue({ has: (key, language) => key < language, translate: (key, { count }) => `${key} ${count}` }),
  // With no translator yet, `has` gives `undefined`.
  fromCatalogue({ has: (key) => current && key in current.messages, translate: (key) => key }),
];
for (const lookup of lookups) createLocaleRegistry({ lookup });

// @ts-expect-error the instance, not its t
fromI18next(i18next.t);
// @ts-expect-error i18n.global, not i18n
fromVueI18n(composition);
// @ts-expect-error only i18next has namespaces
fromReactIntl(() => current, { ns: 'yup' });
// @ts-expect-error has is needed
fromCatalogue({ translate: () => '' });

export const whole: LocaleTree = { messages: { ...messages.en, 'Too short.': 'x', days: ['Mo'], limit: 5 } };

createLocaleRegistry().format({ path: 'a', key: 'taken' });
createLocaleRegistry().format({ path: 'a', key: 'min', schemaType: 'string', params: { min: 3 } });
// @ts-expect-error a code needs its key
createLocaleRegistry().format({ path: 'a' });
