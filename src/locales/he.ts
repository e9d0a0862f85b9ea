import type { CompletePack } from '../types/complete-pack.js';

export const he: CompletePack = {
  language: 'he',
  locale: {
    common: {
      root: 'ערך',
      summary: {
        plural: 'count',
        one: 'יש לתקן שגיאה ${count}',
        two: 'יש לתקן ${count} שגיאות',
        other: 'יש לתקן ${count} שגיאות',
      },
    },
    mixed: {
      default: 'השדה "${path}" חייב להכיל ערך תקין',
      required: 'יש למלא את השדה "${path}"',
      defined: 'יש להזין ערך בשדה "${path}"',
      notNull: 'השדה "${path}" לא יכול להיות ריק',
      oneOf: 'הערך בשדה "${path}" חייב להיות ${values}',
      notOneOf: 'הערך בשדה "${path}" לא יכול להיות ${values}',
      notType: 'השדה "${path}" חייב להכיל ערך מהסוג המתאים',
      superseded: 'השדה "${path}" השתנה לפני שהבדיקה הסתיימה',
    },
    string: {
      notType: 'השדה "${path}" חייב להכיל טקסט',
      length: {
        plural: 'length',
        one: 'השדה "${path}" חייב להכיל תו ${length} בדיוק',
        two: 'השדה "${path}" חייב להכיל ${length} תווים בדיוק',
        other: 'השדה "${path}" חייב להכיל ${length} תווים בדיוק',
      },
      min: {
        plural: 'min',
        one: 'השדה "${path}" חייב להכיל תו ${min} לפחות',
        two: 'השדה "${path}" חייב להכיל ${min} תווים לפחות',
        other: 'השדה "${path}" חייב להכיל ${min} תווים לפחות',
      },
      max: {
        plural: 'max',
        one: 'השדה "${path}" יכול להכיל תו ${max} לכל היותר',
        two: 'השדה "${path}" יכול להכיל ${max} תווים לכל היותר',
        other: 'השדה "${path}" יכול להכיל ${max} תווים לכל היותר',
      },
      matches: 'השדה "${path}" חייב להיות בתבנית הנדרשת',
      email: 'השדה "${path}" חייב להכיל כתובת אימייל תקינה',
      url: 'השדה "${path}" חייב להכיל כתובת אינטרנט תקינה',
      uuid: 'השדה "${path}" חייב להכיל מזהה UUID תקין',
      datetime: 'השדה "${path}" חייב להכיל תאריך ושעה בתבנית ISO',
      datetime_offset: 'השדה "${path}" חייב להכיל תאריך ושעה לפי UTC, עם האות "Z" בסוף',
      datetime_precision: {
        plural: 'precision',
        one: 'השניות בשדה "${path}" חייבות לכלול בדיוק ספרה ${precision} אחרי הנקודה',
        two: 'השניות בשדה "${path}" חייבות לכלול בדיוק ${precision} ספרות אחרי הנקודה',
        other: 'השניות בשדה "${path}" חייבות לכלול בדיוק ${precision} ספרות אחרי הנקודה',
      },
      trim: 'השדה "${path}" לא יכול להתחיל או להסתיים ברווח',
      lowercase: 'יש למלא את השדה "${path}" באותיות קטנות בלבד',
      uppercase: 'יש למלא את השדה "${path}" באותיות גדולות בלבד',
    },
    number: {
      notType: 'השדה "${path}" חייב להכיל מספר',
      min: 'הערך בשדה "${path}" חייב להיות ${min} לפחות',
      max: 'הערך בשדה "${path}" חייב להיות ${max} לכל היותר',
      lessThan: 'הערך בשדה "${path}" חייב להיות קטן מ־${less}',
      moreThan: 'הערך בשדה "${path}" חייב להיות גדול מ־${more}',
      positive: 'השדה "${path}" חייב להכיל מספר חיובי',
      negative: 'השדה "${path}" חייב להכיל מספר שלילי',
      integer: 'השדה "${path}" חייב להכיל מספר שלם',
    },
    date: {
      notType: 'השדה "${path}" חייב להכיל תאריך תקין',
      min: 'התאריך בשדה "${path}" חייב להיות ${min} או מאוחר יותר',
      max: 'התאריך בשדה "${path}" חייב להיות ${max} או מוקדם יותר',
    },
    boolean: {
      notType: 'הערך בשדה "${path}" חייב להיות כן או לא',
      isValue: {
        select: 'value',
        true: 'יש לסמן את התיבה "${path}"',
        other: 'יש לבטל את סימון התיבה "${path}"',
      },
    },
    object: {
      notType: 'השדה "${path}" חייב להכיל קבוצה של שדות',
      noUnknown: 'השדה "${path}" לא יכול לכלול שדות לא מוכרים: ${unknown}',
      exact: 'השדה "${path}" לא יכול לכלול שדות נוספים: ${properties}',
    },
    array: {
      notType: 'השדה "${path}" חייב להכיל רשימה',
      length: {
        plural: 'length',
        one: 'השדה "${path}" חייב להכיל פריט ${length} בדיוק',
        two: 'השדה "${path}" חייב להכיל ${length} פריטים בדיוק',
        other: 'השדה "${path}" חייב להכיל ${length} פריטים בדיוק',
      },
      min: {
        plural: 'min',
        one: 'השדה "${path}" חייב להכיל פריט ${min} לפחות',
        two: 'השדה "${path}" חייב להכיל ${min} פריטים לפחות',
        other: 'השדה "${path}" חייב להכיל ${min} פריטים לפחות',
      },
      max: {
        plural: 'max',
        one: 'השדה "${path}" יכול להכיל פריט ${max} לכל היותר',
        two: 'השדה "${path}" יכול להכיל ${max} פריטים לכל היותר',
        other: 'השדה "${path}" יכול להכיל ${max} פריטים לכל היותר',
      },
    },
    tuple: {
      notType: 'השדה "${path}" חייב להכיל רשימה עם מספר הפריטים הנדרש',
    },
  },
};

export default he;
