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
      required: 'فیلد «${path}» باید پر شود',
      defined: 'فیلد «${path}» باید مقدار داشته باشد',
      notNull: 'فیلد «${path}» نباید خالی باشد',
      oneOf: 'فیلد «${path}» باید ${values} باشد',
      notOneOf: 'فیلد «${path}» نباید ${values} باشد',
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
  },
};

export default fa;
