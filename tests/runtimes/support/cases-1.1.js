// A failure for each way of wording that came with 1.1. `fields` are what its record needs for that.
import * as yup from 'yup';
import { registryOf } from './copies.js';

export const richRegistryOf = (copy) =>
  registryOf(copy).setLocale('de', {
    labels: {
      low: 'Minimum',
      Home: 'Wohnort',
      'rows.*.sku': 'Artikel ${position}',
      'home.zip': 'PLZ (${parentLabel})',
    },
    mixed: {
      oneOfField: '${path}: wie ${other}',
      oneOfMany: '${path}: unbekannt',
      isValue: '${path}: bestätigen',
      limitMissing: '${path}: erst ${other}',
    },
    number: { min: '${path}: nicht unter ${other}' },
    inline: { string: { min: 'Mindestens ${min}' } },
    messages: { signUp: { short: '${path}: ${min} oder mehr' } },
  });

const one = (build) => (copy) => yup.object({ code: build(copy) });
const range = () => yup.object({ low: yup.number(), code: yup.number().min(yup.ref('low')) });
const evenFrom = (copy) =>
  copy.defineTest({
    name: 'even',
    message: '${path} must be even',
    inline: { message: 'Enter an even number', translations: { de: 'Nur gerade Zahlen' } },
    test: () => false,
  });

export const cases = [
  {
    name: 'an inline entry',
    schemaOf: one(() => yup.string().min(3)),
    value: { code: 'x' },
    options: { style: 'inline' },
    said: ['Mindestens 3'],
    fields: ['style'],
  },
  {
    name: "a test's inline text",
    schemaOf: one((copy) => yup.number().test(evenFrom(copy)())),
    value: { code: 1 },
    options: { style: 'inline' },
    said: ['Nur gerade Zahlen'],
    fields: ['inline'],
  },
  {
    name: 'a match with another field',
    schemaOf: () => yup.object({ code: yup.string(), again: yup.string().oneOf([yup.ref('code')]) }),
    value: { code: 'a', again: 'b' },
    said: ['again: wie Kennung'],
    fields: ['narrower'],
  },
  {
    name: 'a long list',
    schemaOf: one(() => yup.string().oneOf([...'abcdefghijk'])),
    value: { code: 'x' },
    said: ['Kennung: unbekannt'],
    fields: ['narrower'],
  },
  {
    name: 'a box to tick',
    schemaOf: one(() => yup.boolean().oneOf([true])),
    value: { code: false },
    said: ['Kennung: bestätigen'],
    fields: ['narrower'],
  },
  {
    name: 'a list with a blank',
    schemaOf: one(() => yup.string().nullable().oneOf(['S', 'M', null])),
    value: { code: 'x' },
    said: ['Kennung: S oder M'],
    fields: ['blankChoices'],
  },
  {
    name: 'a limit from another field',
    schemaOf: range,
    value: { low: 5, code: 1 },
    said: ['Kennung: nicht unter Minimum'],
    fields: ['other'],
  },
  {
    name: 'a missing limit',
    schemaOf: range,
    value: { code: 1 },
    said: ['Kennung: erst Minimum'],
    fields: ['missing'],
  },
  {
    name: 'a day as a limit',
    schemaOf: one(() => yup.date().min('2020-01-31')),
    value: { code: new Date(0) },
    said: ['Kennung: ab 31.01.2020'],
    fields: ['dates'],
  },
  {
    name: 'a key given as a message',
    schemaOf: one(() => yup.string().min(3, 'signUp.short')),
    value: { code: 'x' },
    said: ['Kennung: 3 oder mehr'],
    fields: ['given'],
  },
  {
    name: 'a message key',
    schemaOf: one((copy) => yup.string().min(3, copy.messageKey('brief'))),
    value: { code: 'x' },
    said: ['Kennung: zu knapp'],
    fields: ['hasMessageKey'],
  },
  {
    name: 'a field bound at a path',
    schemaOf: () => yup.string().min(3),
    value: 'x',
    options: { path: 'rows[1].sku' },
    said: ['Artikel 2: ab 3'],
    fields: ['boundPath'],
  },
  {
    name: "a label with its parent's",
    schemaOf: () => yup.object({ home: yup.object({ zip: yup.string().min(5) }).label('Home') }),
    value: { home: { zip: '1' } },
    said: ['PLZ (Wohnort): ab 5'],
    fields: ['outerLabels'],
  },
];
