import type { CompletePack } from '../types/complete-pack.js';

export const fa: CompletePack = {
  language: 'fa',
  locale: {
    common: {
      root: 'مقدار',
      summary: {
        plural: 'count',
        one: '${count} خطا باید اصلاح شود',
        other: '${count} خطا باید اصلاح شود',
      },
    },
    mixed: {
      default: 'فیلد «${path}» باید مقدار معتبری داشته باشد',
      required: 'فیلد «${path}» الزامی است',
      defined: 'فیلد «${path}» باید مقدار داشته باشد',
      notNull: 'فیلد «${path}» نباید خالی باشد',
      oneOf: 'فیلد «${path}» باید ${values} باشد',
      notOneOf: 'فیلد «${path}» نباید ${values} باشد',
      oneOfField: 'فیلد «${path}» باید با فیلد «${other}» یکسان باشد',
      notOneOfField: 'فیلد «${path}» باید با فیلد «${other}» متفاوت باشد',
      oneOfMany: 'فیلد «${path}» باید یکی از گزینه‌های موجود باشد',
      notOneOfMany: 'فیلد «${path}» باید مقدار دیگری داشته باشد',
      limitMissing: 'برای بررسی فیلد «${path}»، ابتدا باید فیلد «${other}» پر شود',
      notType: 'فیلد «${path}» باید مقداری از نوع درست داشته باشد',
      superseded: 'فیلد «${path}» پیش از پایان بررسی تغییر کرد',
    },
    string: {
      notType: 'فیلد «${path}» باید متن باشد',
      length: {
        plural: 'length',
        one: 'فیلد «${path}» باید دقیقاً ${length} نویسه داشته باشد',
        other: 'فیلد «${path}» باید دقیقاً ${length} نویسه داشته باشد',
      },
      min: {
        plural: 'min',
        one: 'فیلد «${path}» باید حداقل ${min} نویسه داشته باشد',
        other: 'فیلد «${path}» باید حداقل ${min} نویسه داشته باشد',
      },
      max: {
        plural: 'max',
        one: 'فیلد «${path}» باید حداکثر ${max} نویسه داشته باشد',
        other: 'فیلد «${path}» باید حداکثر ${max} نویسه داشته باشد',
      },
      matches: 'فیلد «${path}» باید با قالب مورد انتظار مطابقت داشته باشد',
      email: 'فیلد «${path}» باید یک نشانی ایمیل معتبر باشد',
      url: 'فیلد «${path}» باید یک نشانی وب معتبر باشد',
      uuid: 'فیلد «${path}» باید یک شناسه UUID معتبر باشد',
      datetime: 'فیلد «${path}» باید تاریخ و زمان در قالب ISO باشد',
      datetime_offset: 'فیلد «${path}» باید تاریخ و زمان به وقت UTC باشد و به «Z» ختم شود',
      datetime_precision: {
        plural: 'precision',
        one: 'فیلد «${path}» باید در بخش ثانیه دقیقاً ${precision} رقم اعشار داشته باشد',
        other: 'فیلد «${path}» باید در بخش ثانیه دقیقاً ${precision} رقم اعشار داشته باشد',
      },
      trim: 'فیلد «${path}» نباید با فاصله شروع یا تمام شود',
      lowercase: 'فیلد «${path}» باید فقط با حروف کوچک نوشته شود',
      uppercase: 'فیلد «${path}» باید فقط با حروف بزرگ نوشته شود',
    },
    number: {
      notType: 'فیلد «${path}» باید عدد باشد',
      min: 'فیلد «${path}» باید حداقل ${min} باشد',
      max: 'فیلد «${path}» باید حداکثر ${max} باشد',
      lessThan: 'فیلد «${path}» باید کمتر از ${less} باشد',
      moreThan: 'فیلد «${path}» باید بیشتر از ${more} باشد',
      positive: 'فیلد «${path}» باید عددی مثبت باشد',
      negative: 'فیلد «${path}» باید عددی منفی باشد',
      integer: 'فیلد «${path}» باید عدد صحیح باشد',
    },
    date: {
      notType: 'فیلد «${path}» باید یک تاریخ معتبر باشد',
      min: 'فیلد «${path}» باید ${min} یا پس از آن باشد',
      max: 'فیلد «${path}» باید ${max} یا پیش از آن باشد',
    },
    boolean: {
      notType: 'فیلد «${path}» باید بله یا خیر باشد',
      isValue: {
        select: 'value',
        true: 'فیلد «${path}» باید انتخاب شود',
        other: 'فیلد «${path}» نباید انتخاب شود',
      },
    },
    object: {
      notType: 'فیلد «${path}» باید گروهی از فیلدها باشد',
      noUnknown: 'فیلد «${path}» نباید شامل فیلدهای ناشناخته باشد: ${unknown}',
      exact: 'فیلد «${path}» نباید شامل فیلدهای اضافی باشد: ${properties}',
    },
    array: {
      notType: 'فیلد «${path}» باید یک فهرست باشد',
      length: {
        plural: 'length',
        one: 'فیلد «${path}» باید دقیقاً ${length} مورد داشته باشد',
        other: 'فیلد «${path}» باید دقیقاً ${length} مورد داشته باشد',
      },
      min: {
        plural: 'min',
        one: 'فیلد «${path}» باید حداقل ${min} مورد داشته باشد',
        other: 'فیلد «${path}» باید حداقل ${min} مورد داشته باشد',
      },
      max: {
        plural: 'max',
        one: 'فیلد «${path}» باید حداکثر ${max} مورد داشته باشد',
        other: 'فیلد «${path}» باید حداکثر ${max} مورد داشته باشد',
      },
    },
    tuple: {
      notType: 'فیلد «${path}» باید فهرستی با تعداد موارد لازم باشد',
    },
    inline: {
      mixed: {
        default: 'مقدار معتبری وارد کنید',
        required: 'این فیلد الزامی است',
        defined: 'یک مقدار وارد کنید',
        notNull: 'این فیلد را خالی نگذارید',
        oneOf: '${values} را انتخاب کنید',
        notOneOf: 'مقداری غیر از ${values} وارد کنید',
        oneOfField: 'همان مقدار فیلد «${other}» را وارد کنید',
        notOneOfField: 'مقداری متفاوت با مقدار فیلد «${other}» وارد کنید',
        oneOfMany: 'یکی از گزینه‌های موجود را انتخاب کنید',
        notOneOfMany: 'مقدار دیگری وارد کنید',
        limitMissing: 'ابتدا فیلد «${other}» را پر کنید',
        notType: 'مقداری از نوع درست وارد کنید',
        superseded: 'صبر کنید تا مقدار جدید بررسی شود',
      },
      string: {
        notType: 'یک متن وارد کنید',
        length: {
          plural: 'length',
          one: 'دقیقاً ${length} نویسه وارد کنید',
          other: 'دقیقاً ${length} نویسه وارد کنید',
        },
        min: {
          plural: 'min',
          one: 'حداقل ${min} نویسه وارد کنید',
          other: 'حداقل ${min} نویسه وارد کنید',
        },
        max: {
          plural: 'max',
          one: 'حداکثر ${max} نویسه وارد کنید',
          other: 'حداکثر ${max} نویسه وارد کنید',
        },
        matches: 'از قالب خواسته‌شده استفاده کنید',
        email: 'یک نشانی ایمیل معتبر وارد کنید',
        url: 'یک نشانی وب معتبر وارد کنید',
        uuid: 'یک شناسه UUID معتبر وارد کنید',
        datetime: 'تاریخ و زمان را در قالب ISO وارد کنید',
        datetime_offset: 'تاریخ و زمان را به وقت UTC و با «Z» در انتها وارد کنید',
        datetime_precision: {
          plural: 'precision',
          one: 'ثانیه را دقیقاً با ${precision} رقم اعشار وارد کنید',
          other: 'ثانیه را دقیقاً با ${precision} رقم اعشار وارد کنید',
        },
        trim: 'فاصله‌های ابتدا و انتها را حذف کنید',
        lowercase: 'همه حروف را کوچک بنویسید',
        uppercase: 'همه حروف را بزرگ بنویسید',
      },
      number: {
        notType: 'یک عدد وارد کنید',
        min: 'عددی برابر با ${min} یا بیشتر وارد کنید',
        max: 'عددی برابر با ${max} یا کمتر وارد کنید',
        lessThan: 'عددی کمتر از ${less} وارد کنید',
        moreThan: 'عددی بیشتر از ${more} وارد کنید',
        positive: 'عددی بزرگ‌تر از صفر وارد کنید',
        negative: 'عددی کوچک‌تر از صفر وارد کنید',
        integer: 'یک عدد صحیح (بدون اعشار) وارد کنید',
      },
      date: {
        notType: 'یک تاریخ معتبر وارد کنید',
        min: 'تاریخ ${min} یا پس از آن را انتخاب کنید',
        max: 'تاریخ ${max} یا پیش از آن را انتخاب کنید',
      },
      boolean: {
        notType: '«بله» یا «خیر» را انتخاب کنید',
        isValue: {
          select: 'value',
          true: 'برای ادامه، این گزینه را علامت بزنید',
          other: 'برای ادامه، علامت این گزینه را بردارید',
        },
      },
      object: {
        notType: 'گروهی از فیلدها را وارد کنید',
        noUnknown: 'فیلدهای ناشناخته را حذف کنید: ${unknown}',
        exact: 'فیلدهای اضافی را حذف کنید: ${properties}',
      },
      array: {
        notType: 'یک فهرست وارد کنید',
        length: {
          plural: 'length',
          one: 'دقیقاً ${length} مورد مشخص کنید',
          other: 'دقیقاً ${length} مورد مشخص کنید',
        },
        min: {
          plural: 'min',
          one: 'حداقل ${min} مورد مشخص کنید',
          other: 'حداقل ${min} مورد مشخص کنید',
        },
        max: {
          plural: 'max',
          one: 'حداکثر ${max} مورد مشخص کنید',
          other: 'حداکثر ${max} مورد مشخص کنید',
        },
      },
      tuple: {
        notType: 'فهرستی با تعداد موارد لازم وارد کنید',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} یا {1}', '{0}، {1}، یا {2}'],
    and: ['{0} و {1}', '{0}، {1}، و {2}'],
    group: ',',
    decimal: '.',
    minus: '−',
    date: 'YYYY/MM/DD',
  },
};

export default fa;
