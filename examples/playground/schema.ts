import * as yup from 'yup';
import { debounce, defineTest, messageKey, parallel, sequence } from 'yup-locale-registry';
import {
  distinct,
  fileType,
  hasDigit,
  hasFile,
  hasUppercase,
  inFuture,
  maxFileSize,
} from 'yup-locale-registry/rules';

const isFree = defineTest({ name: 'isFree', test: async (name: string) => !name.startsWith('admin') });

export const password = yup.string().required().min(8).test(parallel(hasDigit(), hasUppercase()));

export const SHIPPING = ['std', 'exp', 'pick'];
export const DAYS = ['mon', 'wed', 'fri'];
export const ACCEPT = '.pdf,image/*';

export const schema = sequence(
  yup.object({
    user: yup.string().required().min(3).test(debounce(isFree(), 300)),
    email: yup.string().required().email(),
    password,
    again: yup
      .string()
      .required()
      .oneOf([yup.ref('password')]),
    earliest: yup
      .date()
      .required()
      .test(inFuture({ orToday: true })),
    latest: yup.date().required().min(yup.ref('earliest')),
    // The select's empty option is none of these, so it needs no `required`.
    shipping: yup.string().oneOf(SHIPPING),
    price: yup.number().required().min(5).max(2500),
    days: yup.array(yup.string().oneOf(DAYS)).min(2, messageKey('chooseAtLeast')),
    artwork: yup
      .mixed()
      .test(hasFile())
      .test(fileType({ accept: ACCEPT }))
      .test(maxFileSize({ max: 2_500_000 })),
    rows: yup
      .array(
        yup.object({
          sku: yup.string().required(),
          quantity: yup.number().required().integer().min(1).max(10_000),
        }),
      )
      .test(distinct({ by: 'sku' })),
    terms: yup.boolean().oneOf([true]),
  }),
);
