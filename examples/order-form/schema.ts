import * as yup from 'yup';
import { mustNotContain } from '../extension/index.js';

// No text in here: the same schema serves every language.
export const order = yup.object({
  email: yup.string().required().email(),
  isCompany: yup.boolean(),
  vatNumber: yup.string().when('isCompany', { is: true, then: (field) => field.required() }),
  address: yup.object({
    street: yup
      .string()
      .required()
      .test(mustNotContain({ text: 'PO Box' })),
    postcode: yup.string().required().min(5),
  }),
  shipping: yup.string().oneOf(['DHL', 'UPS', 'InPost']),
  deliverOn: yup.date().min('2027-01-04'),
  items: yup
    .array(
      yup.object({
        sku: yup.string().required(),
        quantity: yup.number().required().integer().max(10_000),
      }),
    )
    .min(1),
});
