import * as yup from 'yup';
import { debounce, defineTest, parallel, sequence } from 'yup-locale-registry';

const isFree = defineTest({ name: 'isFree', test: async (name: string) => !name.startsWith('admin') });
const hasDigit = defineTest({ name: 'hasDigit', test: (text: string) => /\d/.test(text) });
const hasCapital = defineTest({ name: 'hasCapital', test: (text: string) => /\p{Lu}/u.test(text) });

export const password = yup.string().required().min(8).test(parallel(hasDigit(), hasCapital()));

export const SHIPPING = ['std', 'exp', 'pick'];

const today = new Date(new Date().setHours(0, 0, 0, 0));

export const schema = sequence(
  yup.object({
    user: yup.string().required().min(3).test(debounce(isFree(), 300)),
    email: yup.string().required().email(),
    password,
    again: yup
      .string()
      .required()
      .oneOf([yup.ref('password')]),
    earliest: yup.date().required().min(today),
    latest: yup.date().required().min(yup.ref('earliest')),
    // The select's empty option is none of these, so it needs no `required`.
    shipping: yup.string().oneOf(SHIPPING),
    price: yup.number().required().min(5).max(2500),
    rows: yup.array(
      yup.object({
        sku: yup.string().required(),
        quantity: yup.number().required().integer().min(1).max(10_000),
      }),
    ),
    terms: yup.boolean().oneOf([true]),
  }),
);
