import type { CompletePack } from '../types/complete-pack.js';

export const ur: CompletePack = {
  language: 'ur',
  locale: {
    common: {
      root: 'یہ خانہ',
      summary: {
        plural: 'count',
        one: '${count} غلطی درست کریں',
        other: '${count} غلطیاں درست کریں',
      },
    },
    mixed: {
      default: '${path}: درست قدر درج کریں',
      required: '${path}: یہ معلومات درکار ہیں',
      defined: '${path}: قدر فراہم کرنا ضروری ہے',
      notNull: '${path}: خالی نہ چھوڑیں',
      oneOf: '${path}: قدر ${values} ہونی چاہیے',
      notOneOf: '${path}: قدر ${values} نہیں ہونی چاہیے',
      oneOfField: '${path}: قدر وہی ہونی چاہیے جو ”${other}“ کے خانے میں ہے',
      notOneOfField: '${path}: قدر ”${other}“ کے خانے کی قدر سے مختلف ہونی چاہیے',
      oneOfMany: '${path}: دیے گئے اختیارات میں سے ایک منتخب کریں',
      notOneOfMany: '${path}: کوئی اور قدر درج کریں',
      limitMissing: '${path}: پہلے ”${other}“ کا خانہ پُر کریں',
      notType: '${path}: صحیح قسم کی قدر درج کریں',
      superseded: '${path}: جانچ مکمل ہونے سے پہلے قدر بدل گئی',
    },
    string: {
      notType: '${path}: متن درج کریں',
      length: {
        plural: 'length',
        one: '${path}: ٹھیک ${length} حرف درج کریں',
        other: '${path}: ٹھیک ${length} حروف درج کریں',
      },
      min: {
        plural: 'min',
        one: '${path}: کم از کم ${min} حرف درج کریں',
        other: '${path}: کم از کم ${min} حروف درج کریں',
      },
      max: {
        plural: 'max',
        one: '${path}: زیادہ سے زیادہ ${max} حرف درج کریں',
        other: '${path}: زیادہ سے زیادہ ${max} حروف درج کریں',
      },
      matches: '${path}: مطلوبہ فارمیٹ میں درج کریں',
      email: '${path}: درست ای میل پتہ درج کریں',
      url: '${path}: درست ویب پتہ درج کریں',
      uuid: '${path}: درست UUID درج کریں',
      datetime: '${path}: تاریخ اور وقت ISO فارمیٹ میں درج کریں',
      datetime_offset: '${path}: تاریخ اور وقت UTC میں درج کریں اور آخر میں ”Z“ لکھیں',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: سیکنڈ میں اعشاریہ کے بعد ٹھیک ${precision} ہندسہ ہونا چاہیے',
        other: '${path}: سیکنڈ میں اعشاریہ کے بعد ٹھیک ${precision} ہندسے ہونے چاہئیں',
      },
      trim: '${path}: شروع یا آخر میں خالی جگہ نہ چھوڑیں',
      lowercase: '${path}: صرف چھوٹے حروف استعمال کریں',
      uppercase: '${path}: صرف بڑے حروف استعمال کریں',
    },
    number: {
      notType: '${path}: عدد درج کریں',
      min: '${path}: عدد کم از کم ${min} ہونا چاہیے',
      max: '${path}: عدد زیادہ سے زیادہ ${max} ہونا چاہیے',
      lessThan: '${path}: عدد ${less} سے کم ہونا چاہیے',
      moreThan: '${path}: عدد ${more} سے زیادہ ہونا چاہیے',
      positive: '${path}: مثبت عدد درج کریں',
      negative: '${path}: منفی عدد درج کریں',
      integer: '${path}: اعشاریہ کے بغیر عدد درج کریں',
    },
    date: {
      notType: '${path}: درست تاریخ درج کریں',
      min: '${path}: تاریخ ${min} یا اس کے بعد کی ہونی چاہیے',
      max: '${path}: تاریخ ${max} یا اس سے پہلے کی ہونی چاہیے',
    },
    boolean: {
      notType: '${path}: ”ہاں“ یا ”نہیں“ منتخب کریں',
      isValue: {
        select: 'value',
        true: '${path}: نشان لگانا ضروری ہے',
        other: '${path}: نشان ہٹانا ضروری ہے',
      },
    },
    object: {
      notType: '${path}: خانوں کا مجموعہ درکار ہے',
      noUnknown: '${path}: نامعلوم خانوں کی اجازت نہیں ہے: ${unknown}',
      exact: '${path}: اضافی خانوں کی اجازت نہیں ہے: ${properties}',
    },
    array: {
      notType: '${path}: فہرست درکار ہے',
      length: {
        plural: 'length',
        one: '${path}: ٹھیک ${length} آئٹم ہونا چاہیے',
        other: '${path}: ٹھیک ${length} آئٹمز ہونے چاہئیں',
      },
      min: {
        plural: 'min',
        one: '${path}: کم از کم ${min} آئٹم ہونا چاہیے',
        other: '${path}: کم از کم ${min} آئٹمز ہونے چاہئیں',
      },
      max: {
        plural: 'max',
        one: '${path}: زیادہ سے زیادہ ${max} آئٹم ہونا چاہیے',
        other: '${path}: زیادہ سے زیادہ ${max} آئٹمز ہونے چاہئیں',
      },
    },
    tuple: {
      notType: '${path}: آئٹمز کی مطلوبہ تعداد والی فہرست درکار ہے',
    },
    inline: {
      mixed: {
        default: 'درست قدر درج کریں',
        required: 'یہ خانہ لازمی ہے',
        defined: 'کوئی قدر درج کریں',
        notNull: 'یہ خانہ خالی نہ چھوڑیں',
        oneOf: '${values} منتخب کریں',
        notOneOf: 'ایسی قدر درج کریں جو ${values} نہ ہو',
        oneOfField: 'وہی قدر درج کریں جو ”${other}“ کے خانے میں ہے',
        notOneOfField: '”${other}“ کے خانے کی قدر سے مختلف قدر درج کریں',
        oneOfMany: 'دیے گئے اختیارات میں سے ایک منتخب کریں',
        notOneOfMany: 'کوئی اور قدر درج کریں',
        limitMissing: 'پہلے ”${other}“ کا خانہ پُر کریں',
        notType: 'صحیح قسم کی قدر درج کریں',
        superseded: 'نئی قدر کی جانچ مکمل ہونے کا انتظار کریں',
      },
      string: {
        notType: 'متن درج کریں',
        length: {
          plural: 'length',
          one: 'ٹھیک ${length} حرف درج کریں',
          other: 'ٹھیک ${length} حروف درج کریں',
        },
        min: {
          plural: 'min',
          one: 'کم از کم ${min} حرف درج کریں',
          other: 'کم از کم ${min} حروف درج کریں',
        },
        max: {
          plural: 'max',
          one: 'زیادہ سے زیادہ ${max} حرف درج کریں',
          other: 'زیادہ سے زیادہ ${max} حروف درج کریں',
        },
        matches: 'مطلوبہ فارمیٹ استعمال کریں',
        email: 'درست ای میل پتہ درج کریں',
        url: 'درست ویب پتہ درج کریں',
        uuid: 'درست UUID درج کریں',
        datetime: 'تاریخ اور وقت ISO فارمیٹ میں درج کریں',
        datetime_offset: 'تاریخ اور وقت UTC میں درج کریں اور آخر میں ”Z“ لکھیں',
        datetime_precision: {
          plural: 'precision',
          one: 'سیکنڈ میں اعشاریہ کے بعد ٹھیک ${precision} ہندسہ درج کریں',
          other: 'سیکنڈ میں اعشاریہ کے بعد ٹھیک ${precision} ہندسے درج کریں',
        },
        trim: 'شروع اور آخر سے خالی جگہ ہٹا دیں',
        lowercase: 'تمام حروف چھوٹے لکھیں',
        uppercase: 'تمام حروف بڑے لکھیں',
      },
      number: {
        notType: 'کوئی عدد درج کریں',
        min: '${min} یا اس سے بڑا عدد درج کریں',
        max: '${max} یا اس سے چھوٹا عدد درج کریں',
        lessThan: '${less} سے چھوٹا عدد درج کریں',
        moreThan: '${more} سے بڑا عدد درج کریں',
        positive: 'صفر سے بڑا عدد درج کریں',
        negative: 'صفر سے چھوٹا عدد درج کریں',
        integer: 'اعشاریہ کے بغیر عدد درج کریں',
      },
      date: {
        notType: 'درست تاریخ درج کریں',
        min: '${min} یا اس کے بعد کی تاریخ منتخب کریں',
        max: '${max} یا اس سے پہلے کی تاریخ منتخب کریں',
      },
      boolean: {
        notType: '”ہاں“ یا ”نہیں“ منتخب کریں',
        isValue: {
          select: 'value',
          true: 'جاری رکھنے کے لیے اس خانے پر نشان لگائیں',
          other: 'جاری رکھنے کے لیے اس خانے سے نشان ہٹائیں',
        },
      },
      object: {
        notType: 'خانوں کا مجموعہ فراہم کریں',
        noUnknown: 'نامعلوم خانے ہٹا دیں: ${unknown}',
        exact: 'اضافی خانے ہٹا دیں: ${properties}',
      },
      array: {
        notType: 'فہرست فراہم کریں',
        length: {
          plural: 'length',
          one: 'ٹھیک ${length} آئٹم شامل کریں',
          other: 'ٹھیک ${length} آئٹمز شامل کریں',
        },
        min: {
          plural: 'min',
          one: 'کم از کم ${min} آئٹم شامل کریں',
          other: 'کم از کم ${min} آئٹمز شامل کریں',
        },
        max: {
          plural: 'max',
          one: 'زیادہ سے زیادہ ${max} آئٹم شامل کریں',
          other: 'زیادہ سے زیادہ ${max} آئٹمز شامل کریں',
        },
      },
      tuple: {
        notType: 'آئٹمز کی مطلوبہ تعداد والی فہرست فراہم کریں',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} یا {1}', '{0}، {1}، یا {2}'],
    and: ['{0} اور {1}', '{0}، {1}، اور {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default ur;
