// One field, four ways to get it wrong, and one message for each.
import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';

// yup's types insist on a message beside a pattern's name. An empty one counts as none.
const phone = yup
  .string()
  .required()
  .min(7)
  .matches(/^\P{L}*$/u, { name: 'noLetters', message: '' })
  .matches(/^[^.]*$/, { name: 'noPeriod', message: '' })
  .matches(/^\+?[\d ]*$/, { name: 'noSymbols', message: '' });

const registry = createLocaleRegistry({ packs: [en, de] })
  .setLocale('en', {
    labels: { phone: 'Phone' },
    string: {
      noLetters: '${path} must not contain letters',
      noPeriod: '${path} must not contain a period',
      noSymbols: '${path} must not contain symbols',
    },
  })
  .setLocale('de', {
    labels: { phone: 'Telefon' },
    string: {
      noLetters: '${path}: Buchstaben sind nicht erlaubt',
      noPeriod: '${path}: Punkte sind nicht erlaubt',
      noSymbols: '${path}: Sonderzeichen sind nicht erlaubt',
    },
  });

const form = sequence(yup.object({ phone }));

for (const language of ['en', 'de']) {
  for (const typed of ['5.a', '555 CALL.', '555.0100', '555#0100']) {
    await registry
      .bind(form, { language })
      .validate({ phone: typed }, { abortEarly: false })
      .catch((error: yup.ValidationError) => console.log(`${typed.padEnd(10)} ${error.errors.join(' | ')}`));
  }
}
