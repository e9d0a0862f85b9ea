import { az as base } from '../../locales/az.js';
import { withRuleTexts } from '../pack.js';

export const az = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '“${path}” xanasında ən azı bir kiçik hərf olmalıdır',
    hasUppercase: '“${path}” xanasında ən azı bir böyük hərf olmalıdır',
    hasDigit: '“${path}” xanasında ən azı bir rəqəm olmalıdır',
    hasSymbol: '“${path}” xanasında ən azı bir xüsusi simvol (məsələn, ! və ya #) olmalıdır',
    onlyDigits: '“${path}” xanasında yalnız rəqəmlər olmalıdır',
    alphanumeric: '“${path}” xanasında yalnız hərflər və rəqəmlər olmalıdır',
    timeOfDay: {
      select: 'hasLimits',
      true: '“${path}” xanasındakı vaxt ${min} ilə ${max} arasında olmalıdır',
      other: '“${path}” xanasında düzgün vaxt olmalıdır (məsələn, 14:30)',
    },
    between: {
      select: 'kind',
      date: '“${path}” xanasındakı tarix ${min} ilə ${max} arasında olmalıdır',
      other: '“${path}” xanasındakı ədəd ${min} ilə ${max} arasında olmalıdır',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '“${path}” xanasında ən azı ${min}, ən çoxu ${max} element olmalıdır',
        other: '“${path}” xanasında ən azı ${min}, ən çoxu ${max} element olmalıdır',
      },
      other: {
        plural: 'max',
        one: '“${path}” xanasında ən azı ${min}, ən çoxu ${max} simvol olmalıdır',
        other: '“${path}” xanasında ən azı ${min}, ən çoxu ${max} simvol olmalıdır',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '“${path}” xanasında tam ədəd olmalıdır',
      one: '“${path}” xanasında vergüldən sonra ən çoxu ${max} rəqəm olmalıdır',
      other: '“${path}” xanasında vergüldən sonra ən çoxu ${max} rəqəm olmalıdır',
    },
    multipleOf: '“${path}” xanasındakı ədəd ${step} dəyərinə qalıqsız bölünməlidir',
    aboveField: {
      select: 'orEqual',
      true: '“${path}” xanasındakı ədəd “${other}” xanasındakından kiçik olmamalıdır',
      other: '“${path}” xanasındakı ədəd “${other}” xanasındakından böyük olmalıdır',
    },
    belowField: {
      select: 'orEqual',
      true: '“${path}” xanasındakı ədəd “${other}” xanasındakından böyük olmamalıdır',
      other: '“${path}” xanasındakı ədəd “${other}” xanasındakından kiçik olmalıdır',
    },
    afterField: {
      select: 'orEqual',
      true: '“${path}” xanasındakı vaxt “${other}” xanasındakından əvvəl olmamalıdır',
      other: '“${path}” xanasındakı vaxt “${other}” xanasındakından sonra olmalıdır',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${path}” xanasındakı vaxt “${other}” xanasındakından sonra olmamalıdır',
      other: '“${path}” xanasındakı vaxt “${other}” xanasındakından əvvəl olmalıdır',
    },
    inPast: {
      select: 'orToday',
      true: '“${path}” xanasında bugünkü və ya daha əvvəlki tarix olmalıdır',
      other: '“${path}” xanasında bu gündən əvvəlki tarix olmalıdır',
    },
    inFuture: {
      select: 'orToday',
      true: '“${path}” xanasında bugünkü və ya daha sonrakı tarix olmalıdır',
      other: '“${path}” xanasında bu gündən sonrakı tarix olmalıdır',
    },
    minAge: {
      plural: 'years',
      one: '“${path}” xanasına əsasən yaş ən azı ${years} olmalıdır',
      other: '“${path}” xanasına əsasən yaş ən azı ${years} olmalıdır',
    },
    hasFile: '“${path}” xanasına fayl əlavə edilməlidir',
    maxFileSize: '“${path}” xanasındakı faylın ölçüsü ən çoxu ${size} olmalıdır',
    fileType: {
      select: 'kind',
      listed: '“${path}” xanasındakı fayl ${anyType} növündə olmalıdır',
      image: '“${path}” xanasındakı fayl şəkil olmalıdır',
      imageOrListed: '“${path}” xanasında şəkil və ya ${anyType} növündə fayl olmalıdır',
      other: '“${path}” xanasında bu fayl növünə icazə verilmir',
    },
    atLeastOne: 'Bu xanalardan ən azı biri məcburidir: ${fields}',
    distinct: {
      select: 'report',
      list: '“${path}” xanasında təkrarlanan elementlər olmamalıdır',
      other: '“${path}” xanasındakı dəyər artıq siyahıda var',
    },
    chooseOne: '“${path}” xanasında variantlardan biri seçilməlidir',
    chooseAtLeast: {
      plural: 'min',
      one: '“${path}” xanasında ən azı ${min} variant seçilməlidir',
      other: '“${path}” xanasında ən azı ${min} variant seçilməlidir',
    },
    chooseAtMost: {
      plural: 'max',
      one: '“${path}” xanasında ən çoxu ${max} variant seçilə bilər',
      other: '“${path}” xanasında ən çoxu ${max} variant seçilə bilər',
    },
    likeExample: '“${path}” xanasındakı dəyər bu nümunəyə uyğun formatda olmalıdır: ${example}',
    phone: '“${path}” xanasında düzgün telefon nömrəsi olmalıdır',
    postalCode: '“${path}” xanasında düzgün poçt indeksi olmalıdır',
    taken: '“${path}” xanasındakı dəyər artıq istifadə olunur',
  },
  inline: {
    hasLowercase: 'Ən azı bir kiçik hərfdən istifadə edin',
    hasUppercase: 'Ən azı bir böyük hərfdən istifadə edin',
    hasDigit: 'Ən azı bir rəqəmdən istifadə edin',
    hasSymbol: 'Ən azı bir xüsusi simvoldan (məsələn, ! və ya #) istifadə edin',
    onlyDigits: 'Yalnız rəqəmlərdən istifadə edin',
    alphanumeric: 'Yalnız hərf və rəqəmlərdən istifadə edin',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Saat ${min} ilə ${max} arasında bir vaxt daxil edin',
      other: 'Düzgün vaxt daxil edin (məsələn, 14:30)',
    },
    between: {
      select: 'kind',
      date: 'Tarix olaraq ${min} ilə ${max} arasında bir gün seçin',
      other: 'Buraya ${min} ilə ${max} arasında bir ədəd daxil edin',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Ən azı ${min}, ən çoxu ${max} element göstərin',
        other: 'Ən azı ${min}, ən çoxu ${max} element göstərin',
      },
      other: {
        plural: 'max',
        one: 'Ən azı ${min}, ən çoxu ${max} simvol daxil edin',
        other: 'Ən azı ${min}, ən çoxu ${max} simvol daxil edin',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Tam ədəd daxil edin',
      one: 'Vergüldən sonra ən çoxu ${max} rəqəm daxil edin',
      other: 'Vergüldən sonra ən çoxu ${max} rəqəm daxil edin',
    },
    multipleOf: 'Buraya ${step} dəyərinə qalıqsız bölünən ədəd daxil edin',
    aboveField: {
      select: 'orEqual',
      true: 'Bu ədəd “${other}” xanasındakından kiçik olmamalıdır',
      other: 'Bu ədəd “${other}” xanasındakından böyük olmalıdır',
    },
    belowField: {
      select: 'orEqual',
      true: 'Bu ədəd “${other}” xanasındakından böyük olmamalıdır',
      other: 'Bu ədəd “${other}” xanasındakından kiçik olmalıdır',
    },
    afterField: {
      select: 'orEqual',
      true: 'Bu vaxt “${other}” xanasındakından əvvəl olmamalıdır',
      other: 'Bu vaxt “${other}” xanasındakından sonra olmalıdır',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Bu vaxt “${other}” xanasındakından sonra olmamalıdır',
      other: 'Bu vaxt “${other}” xanasındakından əvvəl olmalıdır',
    },
    inPast: {
      select: 'orToday',
      true: 'Bugünkü və ya daha əvvəlki tarixi seçin',
      other: 'Bu gündən əvvəlki bir tarix seçin',
    },
    inFuture: {
      select: 'orToday',
      true: 'Bugünkü və ya daha sonrakı tarixi seçin',
      other: 'Bu gündən sonrakı bir tarix seçin',
    },
    minAge: {
      plural: 'years',
      one: 'Yaş ən azı ${years} olmalıdır',
      other: 'Yaş ən azı ${years} olmalıdır',
    },
    hasFile: 'Fayl seçin',
    maxFileSize: 'Faylın ölçüsü ən çoxu ${size} olmalıdır',
    fileType: {
      select: 'kind',
      listed: 'İcazə verilən fayl növləri: ${types}',
      image: 'Şəkil seçin',
      imageOrListed: 'Şəkil və ya ${anyType} növündə fayl seçin',
      other: 'Bu fayl növünə icazə verilmir',
    },
    atLeastOne: 'Bu xanalardan ən azı biri məcburidir: ${fields}',
    distinct: {
      select: 'report',
      list: 'Təkrarlanan elementləri silin',
      other: 'Bu dəyər artıq siyahıda var',
    },
    chooseOne: 'Variantlardan birini seçin',
    chooseAtLeast: {
      plural: 'min',
      one: 'Ən azı ${min} variant seçin',
      other: 'Ən azı ${min} variant seçin',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Ən çoxu ${max} variant seçin',
      other: 'Ən çoxu ${max} variant seçin',
    },
    likeExample: 'Bu nümunədəki formatdan istifadə edin: ${example}',
    phone: 'Düzgün telefon nömrəsi daxil edin',
    postalCode: 'Düzgün poçt indeksi daxil edin',
    taken: 'Bu dəyər artıq istifadə olunur',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bayt', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default az;
