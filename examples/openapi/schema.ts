import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';

export const product = yup.object({
  sku: yup
    .string()
    .required()
    .length(6)
    .matches(/^[A-Z]{2}\d+$/),
  name: yup.string().required().min(2).max(40).notOneOf(['test']),
  status: yup.string().oneOf(['draft', 'live']).default('draft'),
  contact: yup.string().nullable().email(),
  page: yup.string().url(),
  price: yup.number().required().moreThan(0).lessThan(100_000),
  stock: yup.number().integer().min(0).max(999),
  tags: yup.array(yup.string().required().min(1)).min(1).max(3),
  size: yup.tuple([
    yup.number().required().positive().label('Width'),
    yup.number().required().positive().label('Height'),
  ]),
});

export const registry = createLocaleRegistry({ packs: [en, de] })
  .setLocale('en', {
    labels: {
      '': 'Product',
      sku: 'Code',
      name: 'Name',
      status: 'Status',
      contact: 'Contact',
      page: 'Page',
      price: 'Price',
      stock: 'Stock',
      tags: 'Tags',
      'tags.*': 'Tag',
      size: 'Size',
    },
  })
  .setLocale('de', {
    labels: {
      '': 'Produkt',
      sku: 'Artikelnummer',
      name: 'Bezeichnung',
      status: 'Status',
      contact: 'Kontakt',
      page: 'Seite',
      price: 'Preis',
      stock: 'Bestand',
      tags: 'Schlagwörter',
      'tags.*': 'Schlagwort',
      size: 'Maße',
      Width: 'Breite',
      Height: 'Höhe',
    },
  });
