import type { CompletePack } from '../types/complete-pack.js';

export const az: CompletePack = {
  language: 'az',
  locale: {
    common: {
      root: 'Dəyər',
      summary: {
        plural: 'count',
        one: 'Düzəldilməli ${count} xəta var',
        other: 'Düzəldilməli ${count} xəta var',
      },
    },
    mixed: {
      default: '“${path}” xanasında düzgün dəyər olmalıdır',
      required: '“${path}” xanası məcburidir',
      defined: '“${path}” xanasında dəyər göstərilməlidir',
      notNull: '“${path}” xanası boş olmamalıdır',
      oneOf: '“${path}” xanasındakı dəyər ${values} olmalıdır',
      notOneOf: '“${path}” xanasındakı dəyər ${values} olmamalıdır',
      oneOfField: '“${path}” xanasındakı dəyər “${other}” xanasındakı ilə eyni olmalıdır',
      notOneOfField: '“${path}” xanasındakı dəyər “${other}” xanasındakından fərqli olmalıdır',
      oneOfMany: '“${path}” xanasında təklif olunan variantlardan biri seçilməlidir',
      notOneOfMany: '“${path}” xanasında başqa dəyər olmalıdır',
      limitMissing: '“${path}” xanasının yoxlanması üçün əvvəlcə “${other}” xanası doldurulmalıdır',
      notType: '“${path}” xanasında düzgün növdə dəyər olmalıdır',
      superseded: '“${path}” xanasındakı dəyər yoxlama bitməzdən əvvəl dəyişdi',
    },
    string: {
      notType: '“${path}” xanasında mətn olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” xanasında dəqiq ${length} simvol olmalıdır',
        other: '“${path}” xanasında dəqiq ${length} simvol olmalıdır',
      },
      min: {
        plural: 'min',
        one: '“${path}” xanasında ən azı ${min} simvol olmalıdır',
        other: '“${path}” xanasında ən azı ${min} simvol olmalıdır',
      },
      max: {
        plural: 'max',
        one: '“${path}” xanasında ən çoxu ${max} simvol olmalıdır',
        other: '“${path}” xanasında ən çoxu ${max} simvol olmalıdır',
      },
      matches: '“${path}” xanası tələb olunan formatda doldurulmalıdır',
      email: '“${path}” xanasında düzgün e-poçt ünvanı olmalıdır',
      url: '“${path}” xanasında düzgün veb ünvanı olmalıdır',
      uuid: '“${path}” xanasında düzgün UUID olmalıdır',
      datetime: '“${path}” xanasında ISO formatında tarix və vaxt olmalıdır',
      datetime_offset: '“${path}” xanasındakı tarix və vaxt UTC üzrə olmalı və “Z” ilə bitməlidir',
      datetime_precision: {
        plural: 'precision',
        one: '“${path}” xanasında saniyənin kəsr hissəsi dəqiq ${precision} rəqəmdən ibarət olmalıdır',
        other: '“${path}” xanasında saniyənin kəsr hissəsi dəqiq ${precision} rəqəmdən ibarət olmalıdır',
      },
      trim: '“${path}” xanasındakı mətnin əvvəlində və sonunda boşluq olmamalıdır',
      lowercase: '“${path}” xanası yalnız kiçik hərflərlə doldurulmalıdır',
      uppercase: '“${path}” xanası yalnız böyük hərflərlə doldurulmalıdır',
    },
    number: {
      notType: '“${path}” xanasında ədəd olmalıdır',
      min: '“${path}” xanasındakı ədəd ən azı ${min} olmalıdır',
      max: '“${path}” xanasındakı ədəd ən çoxu ${max} olmalıdır',
      lessThan: '“${path}” xanasındakı ədəd ${less} dəyərindən kiçik olmalıdır',
      moreThan: '“${path}” xanasındakı ədəd ${more} dəyərindən böyük olmalıdır',
      positive: '“${path}” xanasında müsbət ədəd olmalıdır',
      negative: '“${path}” xanasında mənfi ədəd olmalıdır',
      integer: '“${path}” xanasında tam ədəd olmalıdır',
    },
    date: {
      notType: '“${path}” xanasında düzgün tarix olmalıdır',
      min: '“${path}” xanasında ${min} və ya daha sonrakı tarix olmalıdır',
      max: '“${path}” xanasında ${max} və ya daha əvvəlki tarix olmalıdır',
    },
    boolean: {
      notType: '“${path}” xanasındakı dəyər “bəli” və ya “xeyr” olmalıdır',
      isValue: {
        select: 'value',
        true: '“${path}” xanası işarələnməlidir',
        other: '“${path}” xanası işarələnməməlidir',
      },
    },
    object: {
      notType: '“${path}” xanası xanalar qrupu olmalıdır',
      noUnknown: '“${path}” xanasında naməlum xanalar olmamalıdır: ${unknown}',
      exact: '“${path}” xanasında əlavə xanalar olmamalıdır: ${properties}',
    },
    array: {
      notType: '“${path}” xanasında siyahı olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” xanasında dəqiq ${length} element olmalıdır',
        other: '“${path}” xanasında dəqiq ${length} element olmalıdır',
      },
      min: {
        plural: 'min',
        one: '“${path}” xanasında ən azı ${min} element olmalıdır',
        other: '“${path}” xanasında ən azı ${min} element olmalıdır',
      },
      max: {
        plural: 'max',
        one: '“${path}” xanasında ən çoxu ${max} element olmalıdır',
        other: '“${path}” xanasında ən çoxu ${max} element olmalıdır',
      },
    },
    tuple: {
      notType: '“${path}” xanasında tələb olunan sayda elementdən ibarət siyahı olmalıdır',
    },
    inline: {
      mixed: {
        default: 'Düzgün dəyər daxil edin',
        required: 'Bu xana məcburidir',
        defined: 'Dəyər göstərin',
        notNull: 'Bu xananı boş saxlamayın',
        oneOf: 'Dəyər olaraq ${values} seçin',
        notOneOf: 'Buraya ${values} xaricində bir dəyər daxil edin',
        oneOfField: 'Buraya “${other}” xanasındakı dəyərin eynisini daxil edin',
        notOneOfField: 'Buraya “${other}” xanasındakından fərqli dəyər daxil edin',
        oneOfMany: 'Təklif olunan variantlardan birini seçin',
        notOneOfMany: 'Başqa dəyər daxil edin',
        limitMissing: 'Əvvəlcə “${other}” xanasını doldurun',
        notType: 'Düzgün növdə dəyər daxil edin',
        superseded: 'Yeni dəyər yoxlanana qədər gözləyin',
      },
      string: {
        notType: 'Mətn daxil edin',
        length: {
          plural: 'length',
          one: 'Dəqiq ${length} simvol daxil edin',
          other: 'Dəqiq ${length} simvol daxil edin',
        },
        min: {
          plural: 'min',
          one: 'Ən azı ${min} simvol daxil edin',
          other: 'Ən azı ${min} simvol daxil edin',
        },
        max: {
          plural: 'max',
          one: 'Ən çoxu ${max} simvol daxil edin',
          other: 'Ən çoxu ${max} simvol daxil edin',
        },
        matches: 'Tələb olunan formatdan istifadə edin',
        email: 'Düzgün e-poçt ünvanı daxil edin',
        url: 'Düzgün veb ünvanı daxil edin',
        uuid: 'Düzgün UUID daxil edin',
        datetime: 'Tarix və vaxtı ISO formatında daxil edin',
        datetime_offset: 'Tarix və vaxtı UTC üzrə, sonunda “Z” olmaqla daxil edin',
        datetime_precision: {
          plural: 'precision',
          one: 'Saniyənin kəsr hissəsini dəqiq ${precision} rəqəmlə göstərin',
          other: 'Saniyənin kəsr hissəsini dəqiq ${precision} rəqəmlə göstərin',
        },
        trim: 'Əvvəldəki və sondakı boşluqları silin',
        lowercase: 'Bütün hərfləri kiçik yazın',
        uppercase: 'Bütün hərfləri böyük yazın',
      },
      number: {
        notType: 'Ədəd daxil edin',
        min: 'Ən azı ${min} olan dəyər daxil edin',
        max: 'Ən çoxu ${max} olan dəyər daxil edin',
        lessThan: 'Buraya ${less} dəyərindən kiçik ədəd daxil edin',
        moreThan: 'Buraya ${more} dəyərindən böyük ədəd daxil edin',
        positive: 'Sıfırdan böyük ədəd daxil edin',
        negative: 'Sıfırdan kiçik ədəd daxil edin',
        integer: 'Tam ədəd daxil edin',
      },
      date: {
        notType: 'Düzgün tarix daxil edin',
        min: 'Tarix olaraq ${min} və ya daha sonrakı bir günü seçin',
        max: 'Tarix olaraq ${max} və ya daha əvvəlki bir günü seçin',
      },
      boolean: {
        notType: '“Bəli” və ya “Xeyr” seçin',
        isValue: {
          select: 'value',
          true: 'Davam etmək üçün bu xananı işarələyin',
          other: 'Davam etmək üçün bu xanadakı işarəni götürün',
        },
      },
      object: {
        notType: 'Xanalar qrupu göstərin',
        noUnknown: 'Naməlum xanaları silin: ${unknown}',
        exact: 'Əlavə xanaları silin: ${properties}',
      },
      array: {
        notType: 'Siyahı göstərin',
        length: {
          plural: 'length',
          one: 'Dəqiq ${length} element göstərin',
          other: 'Dəqiq ${length} element göstərin',
        },
        min: {
          plural: 'min',
          one: 'Ən azı ${min} element göstərin',
          other: 'Ən azı ${min} element göstərin',
        },
        max: {
          plural: 'max',
          one: 'Ən çoxu ${max} element göstərin',
          other: 'Ən çoxu ${max} element göstərin',
        },
      },
      tuple: {
        notType: 'Tələb olunan sayda elementdən ibarət siyahı göstərin',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} yaxud {1}', '{0}, {1}, yaxud {2}'],
    and: ['{0} və {1}', '{0}, {1} və {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default az;
