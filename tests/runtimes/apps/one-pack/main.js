import { string } from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { loadPack } from 'yup-locale-registry/load';

globalThis.complainIn = async (language) => {
  const pack = await loadPack(language);
  const registry = createLocaleRegistry({ language, packs: pack ? [pack] : [] });
  return registry
    .bind(string().email())
    .validate('x')
    .catch((error) => error.message);
};

globalThis.slip = () => {
  createLocaleRegistry({ locale: 'de' }).setLocale({ String: { min: 'Too short' } });
};
