import { parseWithYup } from '@conform-to/yup';
import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { fileType, hasFile, maxFileSize } from 'yup-locale-registry/rules';
import { de, en } from 'yup-locale-registry/rules/locales';

const registry = createLocaleRegistry({ packs: [de, en], style: 'inline' });

const upload = yup.mixed().test(maxFileSize({ max: 2_000_000 }));
const application = sequence(
  yup.object({
    email: yup.string().required().email(),
    cv: upload.test(hasFile()).test(fileType({ accept: '.pdf' })),
    photo: upload.test(fileType({ accept: 'image/*' })),
  }),
);

export const parse = (formData, language) =>
  parseWithYup(formData, { schema: registry.bind(application, { language }) });
