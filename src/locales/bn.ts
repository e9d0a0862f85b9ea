import type { CompletePack } from '../types/complete-pack.js';

export const bn: CompletePack = {
  language: 'bn',
  locale: {
    common: {
      root: 'এই ঘর',
      summary: {
        plural: 'count',
        one: '${count}টি ভুল সংশোধন করতে হবে',
        other: '${count}টি ভুল সংশোধন করতে হবে',
      },
    },
    mixed: {
      default: '${path}: সঠিক তথ্য লিখুন',
      required: '${path}: পূরণ করা আবশ্যক',
      defined: '${path}: তথ্য দেওয়া আবশ্যক',
      notNull: '${path}: খালি রাখা যাবে না',
      oneOf: '${path}: ${values} হতে হবে',
      notOneOf: '${path}: ${values} হতে পারবে না',
      notType: '${path}: সঠিক ধরনের তথ্য লিখুন',
      superseded: '${path}: যাচাই শেষ হওয়ার আগেই মান বদলে গেছে',
    },
    string: {
      notType: '${path}: টেক্সট লিখুন',
      length: {
        plural: 'length',
        one: '${path}: ঠিক ${length}টি অক্ষর থাকতে হবে',
        other: '${path}: ঠিক ${length}টি অক্ষর থাকতে হবে',
      },
      min: {
        plural: 'min',
        one: '${path}: কমপক্ষে ${min}টি অক্ষর থাকতে হবে',
        other: '${path}: কমপক্ষে ${min}টি অক্ষর থাকতে হবে',
      },
      max: {
        plural: 'max',
        one: '${path}: সর্বোচ্চ ${max}টি অক্ষর থাকতে পারবে',
        other: '${path}: সর্বোচ্চ ${max}টি অক্ষর থাকতে পারবে',
      },
      matches: '${path}: নির্ধারিত ফরম্যাটে লিখুন',
      email: '${path}: সঠিক ইমেইল ঠিকানা লিখুন',
      url: '${path}: সঠিক ওয়েব ঠিকানা লিখুন',
      uuid: '${path}: সঠিক UUID লিখুন',
      datetime: '${path}: তারিখ ও সময় ISO ফরম্যাটে লিখুন',
      datetime_offset: '${path}: তারিখ ও সময় UTC অনুযায়ী লিখুন এবং শেষে “Z” দিন',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: সেকেন্ডে দশমিকের পরে ঠিক ${precision}টি অঙ্ক থাকতে হবে',
        other: '${path}: সেকেন্ডে দশমিকের পরে ঠিক ${precision}টি অঙ্ক থাকতে হবে',
      },
      trim: '${path}: শুরুতে বা শেষে ফাঁকা জায়গা রাখা যাবে না',
      lowercase: '${path}: শুধু ছোট হাতের অক্ষরে লিখুন',
      uppercase: '${path}: শুধু বড় হাতের অক্ষরে লিখুন',
    },
    number: {
      notType: '${path}: একটি সংখ্যা লিখুন',
      min: '${path}: ${min} বা তার বেশি হতে হবে',
      max: '${path}: ${max} বা তার কম হতে হবে',
      lessThan: '${path}: ${less} থেকে কম হতে হবে',
      moreThan: '${path}: ${more} থেকে বেশি হতে হবে',
      positive: '${path}: ধনাত্মক সংখ্যা লিখুন',
      negative: '${path}: ঋণাত্মক সংখ্যা লিখুন',
      integer: '${path}: পূর্ণসংখ্যা লিখুন',
    },
    date: {
      notType: '${path}: সঠিক তারিখ লিখুন',
      min: '${path}: ${min} বা তার পরের তারিখ লিখুন',
      max: '${path}: ${max} বা তার আগের তারিখ লিখুন',
    },
    boolean: {
      notType: '${path}: “হ্যাঁ” বা “না” বেছে নিন',
      isValue: { select: 'value', true: '${path}: টিক চিহ্ন দিন', other: '${path}: টিক চিহ্ন তুলে দিন' },
    },
    object: {
      notType: '${path}: কয়েকটি ঘরের সমষ্টি হতে হবে',
      noUnknown: '${path}: অজানা ঘর রাখা যাবে না (${unknown})',
      exact: '${path}: অতিরিক্ত ঘর রাখা যাবে না (${properties})',
    },
    array: {
      notType: '${path}: একটি তালিকা হতে হবে',
      length: {
        plural: 'length',
        one: '${path}: ঠিক ${length}টি আইটেম থাকতে হবে',
        other: '${path}: ঠিক ${length}টি আইটেম থাকতে হবে',
      },
      min: {
        plural: 'min',
        one: '${path}: কমপক্ষে ${min}টি আইটেম থাকতে হবে',
        other: '${path}: কমপক্ষে ${min}টি আইটেম থাকতে হবে',
      },
      max: {
        plural: 'max',
        one: '${path}: সর্বোচ্চ ${max}টি আইটেম থাকতে পারবে',
        other: '${path}: সর্বোচ্চ ${max}টি আইটেম থাকতে পারবে',
      },
    },
    tuple: {
      notType: '${path}: নির্ধারিত সংখ্যক আইটেমের তালিকা হতে হবে',
    },
  },
};

export default bn;
