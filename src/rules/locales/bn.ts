import { bn as base } from '../../locales/bn.js';
import { withRuleTexts } from '../pack.js';

export const bn = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: কমপক্ষে একটি ছোট হাতের ইংরেজি অক্ষর (a–z) ব্যবহার করুন',
    hasUppercase: '${path}: কমপক্ষে একটি বড় হাতের ইংরেজি অক্ষর (A–Z) ব্যবহার করুন',
    hasDigit: '${path}: কমপক্ষে একটি অঙ্ক (0–9) ব্যবহার করুন',
    hasSymbol: '${path}: কমপক্ষে একটি বিশেষ চিহ্ন ব্যবহার করুন, যেমন ! বা #',
    onlyDigits: '${path}: শুধু ইংরেজি অঙ্ক (0–9) ব্যবহার করুন',
    alphanumeric: '${path}: শুধু অক্ষর ও অঙ্ক ব্যবহার করুন',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} থেকে ${max} পর্যন্ত যেকোনো সময় লিখুন',
      other: '${path}: সঠিক সময় লিখুন, যেমন 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} থেকে ${max} পর্যন্ত যেকোনো তারিখ বেছে নিন',
      other: '${path}: ${min} থেকে ${max} পর্যন্ত যেকোনো সংখ্যা লিখুন',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} থেকে ${max}টি আইটেম রাখুন',
        other: '${path}: ${min} থেকে ${max}টি আইটেম রাখুন',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} থেকে ${max}টি অক্ষর লিখুন',
        other: '${path}: ${min} থেকে ${max}টি অক্ষর লিখুন',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: একটি পূর্ণসংখ্যা লিখুন',
      one: '${path}: দশমিকের পরে সর্বোচ্চ ${max}টি অঙ্ক লিখুন',
      other: '${path}: দশমিকের পরে সর্বোচ্চ ${max}টি অঙ্ক লিখুন',
    },
    multipleOf: '${path}: ${step} সংখ্যাটির একটি গুণিতক লিখুন',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” ঘরের সংখ্যার সমান বা তার চেয়ে বড় সংখ্যা লিখুন',
      other: '${path}: “${other}” ঘরের সংখ্যার চেয়ে বড় সংখ্যা লিখুন',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” ঘরের সংখ্যার সমান বা তার চেয়ে ছোট সংখ্যা লিখুন',
      other: '${path}: “${other}” ঘরের সংখ্যার চেয়ে ছোট সংখ্যা লিখুন',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: “${other}” ঘরের তারিখ বা সময়ের আগে হতে পারবে না',
      other: '${path}: “${other}” ঘরের তারিখ বা সময়ের পরে হতে হবে',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: “${other}” ঘরের তারিখ বা সময়ের পরে হতে পারবে না',
      other: '${path}: “${other}” ঘরের তারিখ বা সময়ের আগে হতে হবে',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: আজকের বা তার আগের তারিখ বেছে নিন',
      other: '${path}: আজকের আগের কোনো তারিখ বেছে নিন',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: আজকের বা তার পরের তারিখ বেছে নিন',
      other: '${path}: আজকের পরের কোনো তারিখ বেছে নিন',
    },
    minAge: {
      plural: 'years',
      one: '${path}: বয়স কমপক্ষে ${years} বছর হতে হবে',
      other: '${path}: বয়স কমপক্ষে ${years} বছর হতে হবে',
    },
    hasFile: '${path}: একটি ফাইল বেছে নিন',
    maxFileSize: '${path}: ফাইলের আকার সর্বোচ্চ ${size} হতে পারবে',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} ফাইল বেছে নিন',
      image: '${path}: একটি ছবি বেছে নিন',
      imageOrListed: '${path}: একটি ছবি অথবা ${anyType} ফাইল বেছে নিন',
      other: '${path}: এই ধরনের ফাইল দেওয়া যাবে না',
    },
    atLeastOne: 'এগুলোর মধ্যে কমপক্ষে একটি তথ্য দিন: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: একই আইটেম একাধিকবার রাখা যাবে না',
      other: '${path}: এটি আগে থেকেই তালিকায় আছে',
    },
    chooseOne: '${path}: একটি বিকল্প বেছে নিন',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: কমপক্ষে ${min}টি বিকল্প বেছে নিন',
      other: '${path}: কমপক্ষে ${min}টি বিকল্প বেছে নিন',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: সর্বোচ্চ ${max}টি বিকল্প বেছে নিন',
      other: '${path}: সর্বোচ্চ ${max}টি বিকল্প বেছে নিন',
    },
    likeExample: '${path}: এই রকম ফরম্যাটে লিখুন: ${example}',
    phone: '${path}: সঠিক ফোন নম্বর লিখুন',
    postalCode: '${path}: সঠিক পোস্ট কোড লিখুন',
    taken: '${path}: এটি ইতিমধ্যে ব্যবহৃত হচ্ছে',
  },
  inline: {
    hasLowercase: 'কমপক্ষে একটি ছোট হাতের ইংরেজি অক্ষর (a–z) ব্যবহার করুন',
    hasUppercase: 'কমপক্ষে একটি বড় হাতের ইংরেজি অক্ষর (A–Z) ব্যবহার করুন',
    hasDigit: 'কমপক্ষে একটি অঙ্ক (0–9) ব্যবহার করুন',
    hasSymbol: 'কমপক্ষে একটি বিশেষ চিহ্ন ব্যবহার করুন, যেমন ! বা #',
    onlyDigits: 'শুধু ইংরেজি অঙ্ক (0–9) ব্যবহার করুন',
    alphanumeric: 'শুধু অক্ষর ও অঙ্ক ব্যবহার করুন',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} থেকে ${max} পর্যন্ত যেকোনো সময় লিখুন',
      other: 'সঠিক সময় লিখুন, যেমন 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} থেকে ${max} পর্যন্ত যেকোনো তারিখ বেছে নিন',
      other: '${min} থেকে ${max} পর্যন্ত যেকোনো সংখ্যা লিখুন',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} থেকে ${max}টি আইটেম রাখুন',
        other: '${min} থেকে ${max}টি আইটেম রাখুন',
      },
      other: {
        plural: 'max',
        one: '${min} থেকে ${max}টি অক্ষর লিখুন',
        other: '${min} থেকে ${max}টি অক্ষর লিখুন',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'একটি পূর্ণসংখ্যা লিখুন',
      one: 'দশমিকের পরে সর্বোচ্চ ${max}টি অঙ্ক লিখুন',
      other: 'দশমিকের পরে সর্বোচ্চ ${max}টি অঙ্ক লিখুন',
    },
    multipleOf: '${step} সংখ্যাটির একটি গুণিতক লিখুন',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” ঘরের সংখ্যার সমান বা তার চেয়ে বড় সংখ্যা লিখুন',
      other: '“${other}” ঘরের সংখ্যার চেয়ে বড় সংখ্যা লিখুন',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” ঘরের সংখ্যার সমান বা তার চেয়ে ছোট সংখ্যা লিখুন',
      other: '“${other}” ঘরের সংখ্যার চেয়ে ছোট সংখ্যা লিখুন',
    },
    afterField: {
      select: 'orEqual',
      true: '“${other}” ঘরের তারিখ বা সময়ের আগে হতে পারবে না',
      other: '“${other}” ঘরের তারিখ বা সময়ের পরে হতে হবে',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${other}” ঘরের তারিখ বা সময়ের পরে হতে পারবে না',
      other: '“${other}” ঘরের তারিখ বা সময়ের আগে হতে হবে',
    },
    inPast: {
      select: 'orToday',
      true: 'আজকের বা তার আগের তারিখ বেছে নিন',
      other: 'আজকের আগের কোনো তারিখ বেছে নিন',
    },
    inFuture: {
      select: 'orToday',
      true: 'আজকের বা তার পরের তারিখ বেছে নিন',
      other: 'আজকের পরের কোনো তারিখ বেছে নিন',
    },
    minAge: {
      plural: 'years',
      one: 'বয়স কমপক্ষে ${years} বছর হতে হবে',
      other: 'বয়স কমপক্ষে ${years} বছর হতে হবে',
    },
    hasFile: 'একটি ফাইল বেছে নিন',
    maxFileSize: 'ফাইলের আকার সর্বোচ্চ ${size} হতে পারবে',
    fileType: {
      select: 'kind',
      listed: '${anyType} ফাইল বেছে নিন',
      image: 'একটি ছবি বেছে নিন',
      imageOrListed: 'একটি ছবি অথবা ${anyType} ফাইল বেছে নিন',
      other: 'এই ধরনের ফাইল দেওয়া যাবে না',
    },
    atLeastOne: 'এগুলোর মধ্যে কমপক্ষে একটি তথ্য দিন: ${fields}',
    distinct: {
      select: 'report',
      list: 'একই আইটেম একাধিকবার রাখা যাবে না',
      other: 'এটি আগে থেকেই তালিকায় আছে',
    },
    chooseOne: 'একটি বিকল্প বেছে নিন',
    chooseAtLeast: {
      plural: 'min',
      one: 'কমপক্ষে ${min}টি বিকল্প বেছে নিন',
      other: 'কমপক্ষে ${min}টি বিকল্প বেছে নিন',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'সর্বোচ্চ ${max}টি বিকল্প বেছে নিন',
      other: 'সর্বোচ্চ ${max}টি বিকল্প বেছে নিন',
    },
    likeExample: 'এই রকম ফরম্যাটে লিখুন: ${example}',
    phone: 'সঠিক ফোন নম্বর লিখুন',
    postalCode: 'সঠিক পোস্ট কোড লিখুন',
    taken: 'এটি ইতিমধ্যে ব্যবহৃত হচ্ছে',
  },
  // Written by `npm run packs`.
  sizes: ['{0} বাইট', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default bn;
