import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { hasDigit } from 'yup-locale-registry/rules';
import { de, en, fr, pl } from 'yup-locale-registry/rules/locales';

export const registry = createLocaleRegistry({ packs: [de, en, fr, pl], style: 'inline' });

export const account = sequence(
  yup.object({
    email: yup.string().required().email(),
    password: yup.string().required().min(8).test(hasDigit()),
  }),
);
