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
      required: '${path}: এই তথ্যটি আবশ্যক',
      defined: '${path}: তথ্য দেওয়া আবশ্যক',
      notNull: '${path}: খালি রাখা যাবে না',
      oneOf: '${path}: ${values} হতে হবে',
      notOneOf: '${path}: ${values} হতে পারবে না',
      oneOfField: '${path}: “${other}” ঘরের তথ্যের সঙ্গে মিলতে হবে',
      notOneOfField: '${path}: “${other}” ঘরের তথ্য থেকে আলাদা হতে হবে',
      oneOfMany: '${path}: দেওয়া বিকল্পগুলো থেকে একটি বেছে নিন',
      notOneOfMany: '${path}: অন্য কোনো মান দিন',
      limitMissing: '${path}: আগে “${other}” ঘরটি পূরণ করুন',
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
    inline: {
      mixed: {
        default: 'সঠিক তথ্য লিখুন',
        required: 'এই তথ্যটি আবশ্যক',
        defined: 'এই তথ্যটি দিন',
        notNull: 'এই ঘরটি খালি রাখবেন না',
        oneOf: '${values} বেছে নিন',
        notOneOf: '${values} ছাড়া অন্য কোনো মান দিন',
        oneOfField: '“${other}” ঘরে যা আছে, এখানেও তা-ই লিখুন',
        notOneOfField: '“${other}” ঘরে যা আছে, তার থেকে আলাদা কিছু লিখুন',
        oneOfMany: 'দেওয়া বিকল্পগুলো থেকে একটি বেছে নিন',
        notOneOfMany: 'অন্য কোনো মান দিন',
        limitMissing: 'আগে “${other}” ঘরটি পূরণ করুন',
        notType: 'সঠিক ধরনের তথ্য লিখুন',
        superseded: 'নতুন মান যাচাই হওয়া পর্যন্ত অপেক্ষা করুন',
      },
      string: {
        notType: 'টেক্সট লিখুন',
        length: {
          plural: 'length',
          one: 'ঠিক ${length}টি অক্ষর লিখুন',
          other: 'ঠিক ${length}টি অক্ষর লিখুন',
        },
        min: {
          plural: 'min',
          one: 'কমপক্ষে ${min}টি অক্ষর লিখুন',
          other: 'কমপক্ষে ${min}টি অক্ষর লিখুন',
        },
        max: {
          plural: 'max',
          one: 'সর্বোচ্চ ${max}টি অক্ষর লিখুন',
          other: 'সর্বোচ্চ ${max}টি অক্ষর লিখুন',
        },
        matches: 'তথ্যটি নির্ধারিত ফরম্যাটে লিখুন',
        email: 'সঠিক ইমেইল ঠিকানা লিখুন',
        url: 'সঠিক ওয়েব ঠিকানা লিখুন',
        uuid: 'সঠিক UUID লিখুন',
        datetime: 'তারিখ ও সময় ISO ফরম্যাটে লিখুন',
        datetime_offset: 'তারিখ ও সময় UTC অনুযায়ী লিখুন এবং শেষে “Z” দিন',
        datetime_precision: {
          plural: 'precision',
          one: 'সেকেন্ডে দশমিকের পরে ঠিক ${precision}টি অঙ্ক লিখুন',
          other: 'সেকেন্ডে দশমিকের পরে ঠিক ${precision}টি অঙ্ক লিখুন',
        },
        trim: 'শুরুর ও শেষের ফাঁকা জায়গা মুছে দিন',
        lowercase: 'বড় হাতের অক্ষর ব্যবহার করবেন না',
        uppercase: 'সব অক্ষর বড় হাতের করে লিখুন',
      },
      number: {
        notType: 'একটি সংখ্যা লিখুন',
        min: '${min} বা তার চেয়ে বড় সংখ্যা লিখুন',
        max: '${max} বা তার চেয়ে ছোট সংখ্যা লিখুন',
        lessThan: '${less} থেকে ছোট সংখ্যা লিখুন',
        moreThan: '${more} থেকে বড় সংখ্যা লিখুন',
        positive: 'শূন্যের চেয়ে বড় সংখ্যা লিখুন',
        negative: 'শূন্যের চেয়ে ছোট সংখ্যা লিখুন',
        integer: 'একটি পূর্ণসংখ্যা লিখুন',
      },
      date: {
        notType: 'সঠিক তারিখ লিখুন',
        min: '${min} বা তার পরের তারিখ বেছে নিন',
        max: '${max} বা তার আগের তারিখ বেছে নিন',
      },
      boolean: {
        notType: '“হ্যাঁ” বা “না” বেছে নিন',
        isValue: {
          select: 'value',
          true: 'এগিয়ে যেতে এখানে টিক চিহ্ন দিন',
          other: 'এগিয়ে যেতে এখান থেকে টিক চিহ্ন তুলে দিন',
        },
      },
      object: {
        notType: 'কয়েকটি ঘরের সমষ্টি দিন',
        noUnknown: 'অজানা ঘরগুলো বাদ দিন (${unknown})',
        exact: 'অতিরিক্ত ঘরগুলো বাদ দিন (${properties})',
      },
      array: {
        notType: 'একটি তালিকা দিন',
        length: {
          plural: 'length',
          one: 'ঠিক ${length}টি আইটেম রাখুন',
          other: 'ঠিক ${length}টি আইটেম রাখুন',
        },
        min: {
          plural: 'min',
          one: 'কমপক্ষে ${min}টি আইটেম রাখুন',
          other: 'কমপক্ষে ${min}টি আইটেম রাখুন',
        },
        max: {
          plural: 'max',
          one: 'সর্বোচ্চ ${max}টি আইটেম রাখুন',
          other: 'সর্বোচ্চ ${max}টি আইটেম রাখুন',
        },
      },
      tuple: {
        notType: 'নির্ধারিত সংখ্যক আইটেমের একটি তালিকা দিন',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} বা {1}', '{0}, {1}, বা {2}'],
    and: ['{0} এবং {1}', '{0}, {1} এবং {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'DD/MM/YYYY',
  },
};

export default bn;
