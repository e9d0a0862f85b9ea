import { tr as base } from '../../locales/tr.js';
import { withRuleTexts } from '../pack.js';

export const tr = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '“${path}” alanı en az bir küçük harf içermelidir',
    hasUppercase: '“${path}” alanı en az bir büyük harf içermelidir',
    hasDigit: '“${path}” alanı en az bir rakam içermelidir',
    hasSymbol: '“${path}” alanı en az bir özel karakter (ör. ! veya #) içermelidir',
    onlyDigits: '“${path}” alanı yalnızca rakam içermelidir',
    alphanumeric: '“${path}” alanı yalnızca harf ve rakam içermelidir',
    timeOfDay: {
      select: 'hasLimits',
      true: '“${path}” alanı ${min} ile ${max} arasında bir saat olmalıdır',
      other: '“${path}” alanı geçerli bir saat olmalıdır (ör. 14:30)',
    },
    between: {
      select: 'kind',
      date: '“${path}” alanı ${min} ile ${max} arasında bir tarih olmalıdır',
      other: '“${path}” alanı ${min} ile ${max} arasında bir sayı olmalıdır',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '“${path}” alanı en az ${min}, en fazla ${max} öğe içermelidir',
        other: '“${path}” alanı en az ${min}, en fazla ${max} öğe içermelidir',
      },
      other: {
        plural: 'max',
        one: '“${path}” alanı en az ${min}, en fazla ${max} karakter olmalıdır',
        other: '“${path}” alanı en az ${min}, en fazla ${max} karakter olmalıdır',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '“${path}” alanı tam sayı olmalıdır',
      one: '“${path}” alanı en fazla ${max} ondalık basamak içermelidir',
      other: '“${path}” alanı en fazla ${max} ondalık basamak içermelidir',
    },
    multipleOf: '“${path}” alanı ${step} değerinin katı olmalıdır',
    aboveField: {
      select: 'orEqual',
      true: '“${path}” alanı “${other}” alanındaki değerden küçük olmamalıdır',
      other: '“${path}” alanı “${other}” alanındaki değerden büyük olmalıdır',
    },
    belowField: {
      select: 'orEqual',
      true: '“${path}” alanı “${other}” alanındaki değerden büyük olmamalıdır',
      other: '“${path}” alanı “${other}” alanındaki değerden küçük olmalıdır',
    },
    afterField: {
      select: 'orEqual',
      true: '“${path}” alanındaki zaman “${other}” alanındakinden önce olmamalıdır',
      other: '“${path}” alanındaki zaman “${other}” alanındakinden sonra olmalıdır',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${path}” alanındaki zaman “${other}” alanındakinden sonra olmamalıdır',
      other: '“${path}” alanındaki zaman “${other}” alanındakinden önce olmalıdır',
    },
    inPast: {
      select: 'orToday',
      true: '“${path}” alanı bugün veya önceki bir tarih olmalıdır',
      other: '“${path}” alanı bugünden önceki bir tarih olmalıdır',
    },
    inFuture: {
      select: 'orToday',
      true: '“${path}” alanı bugün veya sonraki bir tarih olmalıdır',
      other: '“${path}” alanı bugünden sonraki bir tarih olmalıdır',
    },
    minAge: {
      plural: 'years',
      one: '“${path}” alanına göre yaş en az ${years} olmalıdır',
      other: '“${path}” alanına göre yaş en az ${years} olmalıdır',
    },
    hasFile: '“${path}” alanına bir dosya eklenmelidir',
    maxFileSize: '“${path}” alanındaki dosyanın boyutu en fazla ${size} olmalıdır',
    fileType: {
      select: 'kind',
      listed: '“${path}” alanındaki dosya ${anyType} türünde olmalıdır',
      image: '“${path}” alanındaki dosya bir resim olmalıdır',
      imageOrListed: '“${path}” alanına bir resim ya da ${anyType} türünde bir dosya eklenmelidir',
      other: '“${path}” alanında bu dosya türüne izin verilmiyor',
    },
    atLeastOne: 'Şu alanlardan en az biri zorunludur: ${fields}',
    distinct: {
      select: 'report',
      list: '“${path}” alanı yinelenen öğeler içermemelidir',
      other: '“${path}” alanındaki değer listede zaten var',
    },
    chooseOne: '“${path}” alanında bir seçim yapılmalıdır',
    chooseAtLeast: {
      plural: 'min',
      one: '“${path}” alanında en az ${min} seçenek işaretlenmelidir',
      other: '“${path}” alanında en az ${min} seçenek işaretlenmelidir',
    },
    chooseAtMost: {
      plural: 'max',
      one: '“${path}” alanında en fazla ${max} seçenek işaretlenebilir',
      other: '“${path}” alanında en fazla ${max} seçenek işaretlenebilir',
    },
    likeExample: '“${path}” alanı şu örnekteki biçimde olmalıdır: ${example}',
    phone: '“${path}” alanı geçerli bir telefon numarası olmalıdır',
    postalCode: '“${path}” alanı geçerli bir posta kodu olmalıdır',
    taken: '“${path}” alanındaki değer zaten kullanılıyor',
  },
  inline: {
    hasLowercase: 'En az bir küçük harf kullanın',
    hasUppercase: 'En az bir büyük harf kullanın',
    hasDigit: 'En az bir rakam kullanın',
    hasSymbol: 'En az bir özel karakter (ör. ! veya #) kullanın',
    onlyDigits: 'Yalnızca rakam kullanın',
    alphanumeric: 'Yalnızca harf ve rakam kullanın',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Buraya ${min} ile ${max} arasında bir saat girin',
      other: 'Geçerli bir saat girin (ör. 14:30)',
    },
    between: {
      select: 'kind',
      date: 'Lütfen ${min} ile ${max} arasında bir tarih seçin',
      other: 'Buraya ${min} ile ${max} arasında bir sayı girin',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'En az ${min}, en fazla ${max} öğe belirtin',
        other: 'En az ${min}, en fazla ${max} öğe belirtin',
      },
      other: {
        plural: 'max',
        one: 'En az ${min}, en fazla ${max} karakter girin',
        other: 'En az ${min}, en fazla ${max} karakter girin',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Bir tam sayı girin',
      one: 'En fazla ${max} ondalık basamak kullanın',
      other: 'En fazla ${max} ondalık basamak kullanın',
    },
    multipleOf: 'Buraya ${step} değerinin katı olan bir sayı girin',
    aboveField: {
      select: 'orEqual',
      true: 'Bu sayı “${other}” alanındakinden küçük olmamalıdır',
      other: 'Bu sayı “${other}” alanındakinden büyük olmalıdır',
    },
    belowField: {
      select: 'orEqual',
      true: 'Bu sayı “${other}” alanındakinden büyük olmamalıdır',
      other: 'Bu sayı “${other}” alanındakinden küçük olmalıdır',
    },
    afterField: {
      select: 'orEqual',
      true: 'Bu zaman “${other}” alanındakinden önce olmamalıdır',
      other: 'Bu zaman “${other}” alanındakinden sonra olmalıdır',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Bu zaman “${other}” alanındakinden sonra olmamalıdır',
      other: 'Bu zaman “${other}” alanındakinden önce olmalıdır',
    },
    inPast: {
      select: 'orToday',
      true: 'Bugünü veya önceki bir tarihi seçin',
      other: 'Bugünden önceki bir tarih seçin',
    },
    inFuture: {
      select: 'orToday',
      true: 'Bugünü veya sonraki bir tarihi seçin',
      other: 'Bugünden sonraki bir tarih seçin',
    },
    minAge: {
      plural: 'years',
      one: 'Yaş en az ${years} olmalıdır',
      other: 'Yaş en az ${years} olmalıdır',
    },
    hasFile: 'Bir dosya seçin',
    maxFileSize: 'Dosya boyutu en fazla ${size} olmalıdır',
    fileType: {
      select: 'kind',
      listed: 'İzin verilen dosya türleri: ${types}',
      image: 'Bir resim seçin',
      imageOrListed: 'Bir resim ya da ${anyType} türünde bir dosya seçin',
      other: 'Bu dosya türüne izin verilmiyor',
    },
    atLeastOne: 'Şu alanlardan en az biri zorunludur: ${fields}',
    distinct: {
      select: 'report',
      list: 'Yinelenen öğeleri kaldırın',
      other: 'Bu değer listede zaten var',
    },
    chooseOne: 'Bir seçim yapın',
    chooseAtLeast: {
      plural: 'min',
      one: 'En az ${min} seçenek işaretleyin',
      other: 'En az ${min} seçenek işaretleyin',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'En fazla ${max} seçenek işaretleyin',
      other: 'En fazla ${max} seçenek işaretleyin',
    },
    likeExample: 'Şu örnekteki biçimi kullanın: ${example}',
    phone: 'Geçerli bir telefon numarası girin',
    postalCode: 'Geçerli bir posta kodu girin',
    taken: 'Bu değer zaten kullanılıyor',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bayt', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default tr;
