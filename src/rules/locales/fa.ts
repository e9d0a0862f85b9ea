import { fa as base } from '../../locales/fa.js';
import { withRuleTexts } from '../pack.js';

export const fa = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'فیلد «${path}» باید حداقل یک حرف کوچک انگلیسی (a–z) داشته باشد',
    hasUppercase: 'فیلد «${path}» باید حداقل یک حرف بزرگ انگلیسی (A–Z) داشته باشد',
    hasDigit: 'فیلد «${path}» باید حداقل یک رقم داشته باشد',
    hasSymbol: 'فیلد «${path}» باید حداقل یک نویسه ویژه داشته باشد',
    onlyDigits: 'فیلد «${path}» باید فقط شامل ارقام انگلیسی (0 تا 9) باشد',
    alphanumeric: 'فیلد «${path}» باید فقط شامل حروف و ارقام باشد',
    timeOfDay: {
      select: 'hasLimits',
      true: 'فیلد «${path}» باید ساعتی از ${min} تا ${max} باشد',
      other: 'فیلد «${path}» باید یک ساعت معتبر باشد، مانند 14:30',
    },
    between: {
      select: 'kind',
      date: 'فیلد «${path}» باید تاریخی از ${min} تا ${max} باشد',
      other: 'فیلد «${path}» باید عددی از ${min} تا ${max} باشد',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'فیلد «${path}» باید بین ${min} تا ${max} مورد داشته باشد',
        other: 'فیلد «${path}» باید بین ${min} تا ${max} مورد داشته باشد',
      },
      other: {
        plural: 'max',
        one: 'فیلد «${path}» باید بین ${min} تا ${max} نویسه داشته باشد',
        other: 'فیلد «${path}» باید بین ${min} تا ${max} نویسه داشته باشد',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'فیلد «${path}» باید عدد صحیح باشد',
      one: 'فیلد «${path}» باید حداکثر ${max} رقم اعشار داشته باشد',
      other: 'فیلد «${path}» باید حداکثر ${max} رقم اعشار داشته باشد',
    },
    multipleOf: 'فیلد «${path}» باید مضربی از ${step} باشد',
    aboveField: {
      select: 'orEqual',
      true: 'فیلد «${path}» نباید کمتر از مقدار فیلد «${other}» باشد',
      other: 'فیلد «${path}» باید بیشتر از مقدار فیلد «${other}» باشد',
    },
    belowField: {
      select: 'orEqual',
      true: 'فیلد «${path}» نباید بیشتر از مقدار فیلد «${other}» باشد',
      other: 'فیلد «${path}» باید کمتر از مقدار فیلد «${other}» باشد',
    },
    afterField: {
      select: 'orEqual',
      true: 'زمان فیلد «${path}» نباید پیش از زمان فیلد «${other}» باشد',
      other: 'زمان فیلد «${path}» باید پس از زمان فیلد «${other}» باشد',
    },
    beforeField: {
      select: 'orEqual',
      true: 'زمان فیلد «${path}» نباید پس از زمان فیلد «${other}» باشد',
      other: 'زمان فیلد «${path}» باید پیش از زمان فیلد «${other}» باشد',
    },
    inPast: {
      select: 'orToday',
      true: 'فیلد «${path}» باید تاریخ امروز یا پیش از آن باشد',
      other: 'فیلد «${path}» باید تاریخی پیش از امروز باشد',
    },
    inFuture: {
      select: 'orToday',
      true: 'فیلد «${path}» باید تاریخ امروز یا پس از آن باشد',
      other: 'فیلد «${path}» باید تاریخی پس از امروز باشد',
    },
    minAge: {
      plural: 'years',
      one: 'سن بر اساس فیلد «${path}» باید حداقل ${years} سال باشد',
      other: 'سن بر اساس فیلد «${path}» باید حداقل ${years} سال باشد',
    },
    hasFile: 'در فیلد «${path}» باید یک فایل پیوست شود',
    maxFileSize: 'حجم فایل در فیلد «${path}» نباید بیشتر از ${size} باشد',
    fileType: {
      select: 'kind',
      listed: 'فیلد «${path}» باید فایلی از نوع ${anyType} داشته باشد',
      image: 'در فیلد «${path}» باید یک تصویر پیوست شود',
      imageOrListed: 'در فیلد «${path}» باید یک تصویر یا فایلی از نوع ${anyType} پیوست شود',
      other: 'این نوع فایل در فیلد «${path}» مجاز نیست',
    },
    atLeastOne: 'حداقل یکی از این موارد را تکمیل کنید: ${fields}',
    distinct: {
      select: 'report',
      list: 'فیلد «${path}» نباید مورد تکراری داشته باشد',
      other: 'مقدار فیلد «${path}» از قبل در فهرست وجود دارد',
    },
    chooseOne: 'در فیلد «${path}» باید یک گزینه انتخاب شود',
    chooseAtLeast: {
      plural: 'min',
      one: 'در فیلد «${path}» باید حداقل ${min} گزینه انتخاب شود',
      other: 'در فیلد «${path}» باید حداقل ${min} گزینه انتخاب شود',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'در فیلد «${path}» می‌توان حداکثر ${max} گزینه انتخاب کرد',
      other: 'در فیلد «${path}» می‌توان حداکثر ${max} گزینه انتخاب کرد',
    },
    likeExample: 'فیلد «${path}» باید قالبی مانند ${example} داشته باشد',
    phone: 'فیلد «${path}» باید یک شماره تلفن معتبر باشد',
    postalCode: 'فیلد «${path}» باید یک کد پستی معتبر باشد',
    taken: 'مقدار فیلد «${path}» قبلاً استفاده شده است',
  },
  inline: {
    hasLowercase: 'حداقل از یک حرف کوچک انگلیسی (a–z) استفاده کنید',
    hasUppercase: 'حداقل از یک حرف بزرگ انگلیسی (A–Z) استفاده کنید',
    hasDigit: 'حداقل از یک رقم استفاده کنید',
    hasSymbol: 'حداقل از یک نویسه ویژه استفاده کنید',
    onlyDigits: 'فقط از ارقام انگلیسی (0 تا 9) استفاده کنید',
    alphanumeric: 'فقط از حروف و ارقام استفاده کنید',
    timeOfDay: {
      select: 'hasLimits',
      true: 'ساعتی از ${min} تا ${max} وارد کنید',
      other: 'ساعت را به‌درستی وارد کنید، مانند 14:30',
    },
    between: {
      select: 'kind',
      date: 'تاریخی از ${min} تا ${max} انتخاب کنید',
      other: 'عددی از ${min} تا ${max} وارد کنید',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'بین ${min} تا ${max} مورد مشخص کنید',
        other: 'بین ${min} تا ${max} مورد مشخص کنید',
      },
      other: {
        plural: 'max',
        one: 'بین ${min} تا ${max} نویسه وارد کنید',
        other: 'بین ${min} تا ${max} نویسه وارد کنید',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'یک عدد صحیح (بدون اعشار) وارد کنید',
      one: 'حداکثر ${max} رقم اعشار وارد کنید',
      other: 'حداکثر ${max} رقم اعشار وارد کنید',
    },
    multipleOf: 'مضربی از ${step} وارد کنید',
    aboveField: {
      select: 'orEqual',
      true: 'عددی وارد کنید که از مقدار فیلد «${other}» کمتر نباشد',
      other: 'عددی بیشتر از مقدار فیلد «${other}» وارد کنید',
    },
    belowField: {
      select: 'orEqual',
      true: 'عددی وارد کنید که از مقدار فیلد «${other}» بیشتر نباشد',
      other: 'عددی کمتر از مقدار فیلد «${other}» وارد کنید',
    },
    afterField: {
      select: 'orEqual',
      true: 'این زمان نباید پیش از زمان فیلد «${other}» باشد',
      other: 'این زمان باید پس از زمان فیلد «${other}» باشد',
    },
    beforeField: {
      select: 'orEqual',
      true: 'این زمان نباید پس از زمان فیلد «${other}» باشد',
      other: 'این زمان باید پیش از زمان فیلد «${other}» باشد',
    },
    inPast: {
      select: 'orToday',
      true: 'تاریخ امروز یا پیش از آن را انتخاب کنید',
      other: 'تاریخی پیش از امروز انتخاب کنید',
    },
    inFuture: {
      select: 'orToday',
      true: 'تاریخ امروز یا پس از آن را انتخاب کنید',
      other: 'تاریخی پس از امروز انتخاب کنید',
    },
    minAge: {
      plural: 'years',
      one: 'حداقل سن مجاز ${years} سال است',
      other: 'حداقل سن مجاز ${years} سال است',
    },
    hasFile: 'یک فایل انتخاب کنید',
    maxFileSize: 'حجم فایل نباید بیشتر از ${size} باشد',
    fileType: {
      select: 'kind',
      listed: 'فایلی از نوع ${anyType} انتخاب کنید',
      image: 'یک تصویر انتخاب کنید',
      imageOrListed: 'یک تصویر یا فایلی از نوع ${anyType} انتخاب کنید',
      other: 'این نوع فایل مجاز نیست',
    },
    atLeastOne: 'حداقل یکی از این موارد را تکمیل کنید: ${fields}',
    distinct: {
      select: 'report',
      list: 'موارد تکراری را حذف کنید',
      other: 'این مورد از قبل در فهرست وجود دارد',
    },
    chooseOne: 'یک گزینه انتخاب کنید',
    chooseAtLeast: {
      plural: 'min',
      one: 'حداقل ${min} گزینه انتخاب کنید',
      other: 'حداقل ${min} گزینه انتخاب کنید',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'حداکثر ${max} گزینه انتخاب کنید',
      other: 'حداکثر ${max} گزینه انتخاب کنید',
    },
    likeExample: 'از قالبی مانند ${example} استفاده کنید',
    phone: 'یک شماره تلفن معتبر وارد کنید',
    postalCode: 'یک کد پستی معتبر وارد کنید',
    taken: 'این مقدار قبلاً استفاده شده است',
  },
  // Written by `npm run packs`.
  sizes: ['{0} بایت', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default fa;
