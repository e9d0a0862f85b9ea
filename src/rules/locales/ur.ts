import { ur as base } from '../../locales/ur.js';
import { withRuleTexts } from '../pack.js';

export const ur = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: انگریزی کا کم از کم ایک چھوٹا حرف (a–z) شامل کریں',
    hasUppercase: '${path}: انگریزی کا کم از کم ایک بڑا حرف (A–Z) شامل کریں',
    hasDigit: '${path}: کم از کم ایک ہندسہ شامل کریں',
    hasSymbol: '${path}: کم از کم ایک خصوصی علامت شامل کریں',
    onlyDigits: '${path}: صرف 0 سے 9 تک کے انگریزی ہندسے استعمال کریں',
    alphanumeric: '${path}: صرف حروف اور ہندسے استعمال کریں',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} سے ${max} تک کا کوئی وقت درج کریں',
      other: '${path}: درست وقت درج کریں، مثلاً 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} سے ${max} تک کی کوئی تاریخ منتخب کریں',
      other: '${path}: ${min} سے ${max} تک کا کوئی عدد درج کریں',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} سے ${max} آئٹم شامل کریں',
        other: '${path}: ${min} سے ${max} آئٹمز شامل کریں',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} سے ${max} حرف درج کریں',
        other: '${path}: ${min} سے ${max} حروف درج کریں',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: اعشاریہ کے بغیر عدد درج کریں',
      one: '${path}: اعشاریہ کے بعد زیادہ سے زیادہ ${max} ہندسہ درج کریں',
      other: '${path}: اعشاریہ کے بعد زیادہ سے زیادہ ${max} ہندسے درج کریں',
    },
    multipleOf: '${path}: ایسا عدد درج کریں جو ${step} سے پورا تقسیم ہو جائے',
    aboveField: {
      select: 'orEqual',
      true: '${path}: عدد ”${other}“ کے خانے کے عدد کے برابر یا اس سے بڑا ہونا چاہیے',
      other: '${path}: عدد ”${other}“ کے خانے کے عدد سے بڑا ہونا چاہیے',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: عدد ”${other}“ کے خانے کے عدد کے برابر یا اس سے چھوٹا ہونا چاہیے',
      other: '${path}: عدد ”${other}“ کے خانے کے عدد سے چھوٹا ہونا چاہیے',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: تاریخ یا وقت ”${other}“ کے خانے کی قدر سے پہلے کا نہیں ہونا چاہیے',
      other: '${path}: تاریخ یا وقت ”${other}“ کے خانے کی قدر کے بعد کا ہونا چاہیے',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: تاریخ یا وقت ”${other}“ کے خانے کی قدر کے بعد کا نہیں ہونا چاہیے',
      other: '${path}: تاریخ یا وقت ”${other}“ کے خانے کی قدر سے پہلے کا ہونا چاہیے',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: آج کی یا اس سے پہلے کی تاریخ منتخب کریں',
      other: '${path}: آج سے پہلے کی تاریخ منتخب کریں',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: آج کی یا اس کے بعد کی تاریخ منتخب کریں',
      other: '${path}: آج کے بعد کی تاریخ منتخب کریں',
    },
    minAge: {
      plural: 'years',
      one: '${path}: عمر کم از کم ${years} سال ہونی چاہیے',
      other: '${path}: عمر کم از کم ${years} سال ہونی چاہیے',
    },
    hasFile: '${path}: کوئی فائل منتخب کریں',
    maxFileSize: '${path}: فائل کا سائز زیادہ سے زیادہ ${size} ہونا چاہیے',
    fileType: {
      select: 'kind',
      listed: '${path}: کوئی ${anyType} فائل منتخب کریں',
      image: '${path}: کوئی تصویر منتخب کریں',
      imageOrListed: '${path}: کوئی تصویر یا ${anyType} فائل منتخب کریں',
      other: '${path}: اس قسم کی فائل کی اجازت نہیں ہے',
    },
    atLeastOne: 'ان میں سے کم از کم ایک تفصیل فراہم کریں: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: دہرائے گئے آئٹمز ہٹا دیں',
      other: '${path}: یہ آئٹم پہلے سے فہرست میں موجود ہے',
    },
    chooseOne: '${path}: کوئی ایک اختیار منتخب کریں',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: کم از کم ${min} اختیار منتخب کریں',
      other: '${path}: کم از کم ${min} اختیارات منتخب کریں',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: زیادہ سے زیادہ ${max} اختیار منتخب کریں',
      other: '${path}: زیادہ سے زیادہ ${max} اختیارات منتخب کریں',
    },
    likeExample: '${path}: اس طرح کا فارمیٹ استعمال کریں: ${example}',
    phone: '${path}: درست فون نمبر درج کریں',
    postalCode: '${path}: درست پوسٹل کوڈ درج کریں',
    taken: '${path}: یہ قدر پہلے سے زیرِ استعمال ہے',
  },
  inline: {
    hasLowercase: 'انگریزی کا کم از کم ایک چھوٹا حرف (a–z) شامل کریں',
    hasUppercase: 'انگریزی کا کم از کم ایک بڑا حرف (A–Z) شامل کریں',
    hasDigit: 'کم از کم ایک ہندسہ شامل کریں',
    hasSymbol: 'کم از کم ایک خصوصی علامت شامل کریں',
    onlyDigits: 'صرف 0 سے 9 تک کے انگریزی ہندسے استعمال کریں',
    alphanumeric: 'صرف حروف اور ہندسے استعمال کریں',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} سے ${max} تک کا کوئی وقت درج کریں',
      other: 'درست وقت درج کریں، مثلاً 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} سے ${max} تک کی کوئی تاریخ منتخب کریں',
      other: '${min} سے ${max} تک کا کوئی عدد درج کریں',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} سے ${max} آئٹم شامل کریں',
        other: '${min} سے ${max} آئٹمز شامل کریں',
      },
      other: {
        plural: 'max',
        one: '${min} سے ${max} حرف درج کریں',
        other: '${min} سے ${max} حروف درج کریں',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'اعشاریہ کے بغیر عدد درج کریں',
      one: 'اعشاریہ کے بعد زیادہ سے زیادہ ${max} ہندسہ درج کریں',
      other: 'اعشاریہ کے بعد زیادہ سے زیادہ ${max} ہندسے درج کریں',
    },
    multipleOf: 'ایسا عدد درج کریں جو ${step} سے پورا تقسیم ہو جائے',
    aboveField: {
      select: 'orEqual',
      true: 'عدد ”${other}“ کے خانے کے عدد کے برابر یا اس سے بڑا ہونا چاہیے',
      other: 'عدد ”${other}“ کے خانے کے عدد سے بڑا ہونا چاہیے',
    },
    belowField: {
      select: 'orEqual',
      true: 'عدد ”${other}“ کے خانے کے عدد کے برابر یا اس سے چھوٹا ہونا چاہیے',
      other: 'عدد ”${other}“ کے خانے کے عدد سے چھوٹا ہونا چاہیے',
    },
    afterField: {
      select: 'orEqual',
      true: 'تاریخ یا وقت ”${other}“ کے خانے کی قدر سے پہلے کا نہیں ہونا چاہیے',
      other: 'تاریخ یا وقت ”${other}“ کے خانے کی قدر کے بعد کا ہونا چاہیے',
    },
    beforeField: {
      select: 'orEqual',
      true: 'تاریخ یا وقت ”${other}“ کے خانے کی قدر کے بعد کا نہیں ہونا چاہیے',
      other: 'تاریخ یا وقت ”${other}“ کے خانے کی قدر سے پہلے کا ہونا چاہیے',
    },
    inPast: {
      select: 'orToday',
      true: 'آج کی یا اس سے پہلے کی تاریخ منتخب کریں',
      other: 'آج سے پہلے کی تاریخ منتخب کریں',
    },
    inFuture: {
      select: 'orToday',
      true: 'آج کی یا اس کے بعد کی تاریخ منتخب کریں',
      other: 'آج کے بعد کی تاریخ منتخب کریں',
    },
    minAge: {
      plural: 'years',
      one: 'عمر کم از کم ${years} سال ہونی چاہیے',
      other: 'عمر کم از کم ${years} سال ہونی چاہیے',
    },
    hasFile: 'کوئی فائل منتخب کریں',
    maxFileSize: 'فائل کا سائز زیادہ سے زیادہ ${size} ہونا چاہیے',
    fileType: {
      select: 'kind',
      listed: 'کوئی ${anyType} فائل منتخب کریں',
      image: 'کوئی تصویر منتخب کریں',
      imageOrListed: 'کوئی تصویر یا ${anyType} فائل منتخب کریں',
      other: 'اس قسم کی فائل کی اجازت نہیں ہے',
    },
    atLeastOne: 'ان میں سے کم از کم ایک تفصیل فراہم کریں: ${fields}',
    distinct: {
      select: 'report',
      list: 'دہرائے گئے آئٹمز ہٹا دیں',
      other: 'یہ آئٹم پہلے سے فہرست میں موجود ہے',
    },
    chooseOne: 'کوئی ایک اختیار منتخب کریں',
    chooseAtLeast: {
      plural: 'min',
      one: 'کم از کم ${min} اختیار منتخب کریں',
      other: 'کم از کم ${min} اختیارات منتخب کریں',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'زیادہ سے زیادہ ${max} اختیار منتخب کریں',
      other: 'زیادہ سے زیادہ ${max} اختیارات منتخب کریں',
    },
    likeExample: 'اس طرح کا فارمیٹ استعمال کریں: ${example}',
    phone: 'درست فون نمبر درج کریں',
    postalCode: 'درست پوسٹل کوڈ درج کریں',
    taken: 'یہ قدر پہلے سے زیرِ استعمال ہے',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default ur;
