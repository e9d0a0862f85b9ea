import * as yup from 'yup';
import { messageKey } from 'yup-locale-registry';
import {
  afterField,
  atLeastOne,
  fileType,
  hasDigit,
  hasFile,
  hasUppercase,
  maxFileSize,
  minAge,
} from 'yup-locale-registry/rules';

// No text and no hand-written test: the same schema serves every language.
export const password = yup.string().min(8).test(hasUppercase()).test(hasDigit());

export const application = yup.object({
  born: yup
    .date()
    .required()
    .test(minAge({ years: 18 })),
  email: yup
    .string()
    .email()
    .test(atLeastOne({ fields: ['email', 'phone'] })),
  phone: yup.string(),
  office: yup.string().required(messageKey('chooseOne')),
  skills: yup.array(yup.string()).min(2, messageKey('chooseAtLeast')),
  from: yup.date().required(),
  until: yup.date().test(afterField({ field: 'from' })),
  cv: yup
    .mixed()
    .test(hasFile())
    .test(maxFileSize({ max: 2_500_000 })),
  photo: yup.mixed().test(fileType({ accept: 'image/jpeg,image/png' })),
  drives: yup.boolean().required(messageKey('chooseOne')),
  password: password.required(),
});
