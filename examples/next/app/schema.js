import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { de, en, fr, pl } from 'yup-locale-registry/locales';

// Every request shares this registry, so none calls `setLanguage`. The packs stay on the server.
export const registry = createLocaleRegistry({ packs: [de, en, fr, pl], style: 'inline' });

export const account = sequence(
  yup.object({
    email: yup.string().required().email(),
    password: yup.string().required().min(8),
  }),
);
