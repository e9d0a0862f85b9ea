import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import * as packs from 'yup-locale-registry/locales';

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

// Bare placeholders, so that a text is the printed value alone.
const BARE = {
  mixed: {
    oneOf: '${values}',
    print: '${it}',
    count: { plural: 'it', ...Object.fromEntries(FORMS.map((form) => [form, form])) },
  },
};

const range = (length) => Array.from({ length }, (_, index) => index);

function said(schema, value) {
  try {
    return schema.validateSync(value);
  } catch (error) {
    return error.message;
  }
}

function samplesOf(pack) {
  const { language } = pack;
  const { bind, format } = createLocaleRegistry({ language, packs: [pack] }).setLocale(language, BARE);
  const show = (name, it) => said(bind(yup.mixed().test({ name, params: { it }, test: () => false })), 0);
  const lists = [
    ['Q1', 'Q2'],
    ['Q1', 'Q2', 'Q3'],
  ];
  return {
    or: lists.map((items) => said(bind(yup.string().oneOf(items)), 'x')),
    and: lists.map((items) => show('print', items)),
    numbers: [0.5, 1234567.5].map((number) => show('print', number)),
    days: range(12).map((month) => show('print', new Date(2020, month, 25))),
    moments: [9, 21].map((hour) => show('print', new Date(2020, 0, 25, hour, 30))),
    plurals: [...range(201), 1e6].map((it) => format({ path: '', key: 'count', params: { it } })),
  };
}

/** How each pack prints values in this runtime, by language. */
export const samples = () =>
  Object.fromEntries(Object.values(packs).map((pack) => [pack.language, samplesOf(pack)]));
