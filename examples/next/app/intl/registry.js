import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { createLocaleRegistry } from 'yup-locale-registry';
import { fromCatalogue } from 'yup-locale-registry/lookups';
import { de, en } from 'yup-locale-registry/rules/locales';

const app = createLocaleRegistry({ packs: [de, en] });

export function registryFor(language, t) {
  const catalogue = {
    // `t.has` is also true of a group of messages.
    has: (key) => t.has(key) && typeof t.raw(key) === 'string',
    // With a date in it, a message comes back in parts.
    translate: (key, params) => [t.rich(key, params)].flat().join(''),
  };
  return app.scope({ language, lookup: fromCatalogue(catalogue, { prefix: 'validation.' }) });
}

export function useRegistry() {
  const language = useLocale();
  const t = useTranslations();
  return useMemo(() => registryFor(language, t), [language, t]);
}
