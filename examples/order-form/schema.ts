import * as yup from 'yup';
import { mustNotContain } from '../extension/index.js';

// No text in here: the same schema serves every language.
export const order = yup.object({
  email: yup.string().required().email(),
  emailAgain: yup.string().oneOf([yup.ref('email')]),
  isCompany: yup.boolean(),
  vatNumber: yup.string().when('isCompany', { is: true, then: (field) => field.required() }),
  address: yup.object({
    street: yup
      .string()
      .required()
      .test(mustNotContain({ text: 'PO Box' })),
    postcode: yup.string().required().min(5),
  }),
  shipping: yup.string().oneOf(['std', 'exp', 'pick']),
  earliest: yup.date().required(),
  latest: yup.date().required().min(yup.ref('earliest')),
  items: yup
    .array(
      yup.object({
        sku: yup.string().required(),
        quantity: yup.number().required().integer().max(10_000),
        price: yup.number().required().min(0.5),
      }),
    )
    .min(1),
  terms: yup.boolean().oneOf([true]),
});
