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
      required: '${path}: پُر کرنا ضروری ہے',
      defined: '${path}: قدر فراہم کرنا ضروری ہے',
      notNull: '${path}: خالی نہ چھوڑیں',
      oneOf: '${path}: قدر ${values} ہونی چاہیے',
      notOneOf: '${path}: قدر ${values} نہیں ہونی چاہیے',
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
  },
};

export default ur;
