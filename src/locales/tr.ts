import type { CompletePack } from '../types/complete-pack.js';

export const tr: CompletePack = {
  language: 'tr',
  locale: {
    common: {
      root: 'Değer',
      summary: {
        plural: 'count',
        one: 'Düzeltilmesi gereken ${count} hata var',
        other: 'Düzeltilmesi gereken ${count} hata var',
      },
    },
    mixed: {
      default: '“${path}” alanı geçerli bir değer içermelidir',
      required: '“${path}” alanı doldurulmalıdır',
      defined: '“${path}” alanı belirtilmelidir',
      notNull: '“${path}” alanı boş bırakılamaz',
      oneOf: '“${path}” alanı ${values} olmalıdır',
      notOneOf: '“${path}” alanı ${values} olmamalıdır',
      notType: '“${path}” alanı doğru türde bir değer içermelidir',
      superseded: '“${path}” alanı kontrol tamamlanmadan önce değişti',
    },
    string: {
      notType: '“${path}” alanı metin olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” alanı tam olarak ${length} karakter olmalıdır',
        other: '“${path}” alanı tam olarak ${length} karakter olmalıdır',
      },
      min: {
        plural: 'min',
        one: '“${path}” alanı en az ${min} karakter olmalıdır',
        other: '“${path}” alanı en az ${min} karakter olmalıdır',
      },
      max: {
        plural: 'max',
        one: '“${path}” alanı en fazla ${max} karakter olmalıdır',
        other: '“${path}” alanı en fazla ${max} karakter olmalıdır',
      },
      matches: '“${path}” alanı beklenen biçimde olmalıdır',
      email: '“${path}” alanı geçerli bir e-posta adresi olmalıdır',
      url: '“${path}” alanı geçerli bir web adresi olmalıdır',
      uuid: '“${path}” alanı geçerli bir UUID olmalıdır',
      datetime: '“${path}” alanı ISO biçiminde bir tarih ve saat olmalıdır',
      datetime_offset: '“${path}” alanı UTC saat diliminde bir tarih ve saat olmalı ve “Z” ile bitmelidir',
      datetime_precision: {
        plural: 'precision',
        one: '“${path}” alanı saniye kısmında tam olarak ${precision} ondalık basamak içermelidir',
        other: '“${path}” alanı saniye kısmında tam olarak ${precision} ondalık basamak içermelidir',
      },
      trim: '“${path}” alanı boşlukla başlamamalı ve bitmemelidir',
      lowercase: '“${path}” alanı yalnızca küçük harflerle yazılmalıdır',
      uppercase: '“${path}” alanı yalnızca büyük harflerle yazılmalıdır',
    },
    number: {
      notType: '“${path}” alanı bir sayı olmalıdır',
      min: '“${path}” alanı en az ${min} olmalıdır',
      max: '“${path}” alanı en fazla ${max} olmalıdır',
      lessThan: '“${path}” alanı ${less} değerinden küçük olmalıdır',
      moreThan: '“${path}” alanı ${more} değerinden büyük olmalıdır',
      positive: '“${path}” alanı pozitif bir sayı olmalıdır',
      negative: '“${path}” alanı negatif bir sayı olmalıdır',
      integer: '“${path}” alanı tam sayı olmalıdır',
    },
    date: {
      notType: '“${path}” alanı geçerli bir tarih olmalıdır',
      min: '“${path}” alanı ${min} veya sonraki bir tarih olmalıdır',
      max: '“${path}” alanı ${max} veya önceki bir tarih olmalıdır',
    },
    boolean: {
      notType: '“${path}” alanı evet veya hayır olmalıdır',
      isValue: {
        select: 'value',
        true: '“${path}” alanı işaretlenmelidir',
        other: '“${path}” alanı işaretlenmemelidir',
      },
    },
    object: {
      notType: '“${path}” alanı bir alan grubu olmalıdır',
      noUnknown: '“${path}” alanı bilinmeyen alanlar içermemelidir: ${unknown}',
      exact: '“${path}” alanı fazladan alanlar içermemelidir: ${properties}',
    },
    array: {
      notType: '“${path}” alanı bir liste olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” alanı tam olarak ${length} öğe içermelidir',
        other: '“${path}” alanı tam olarak ${length} öğe içermelidir',
      },
      min: {
        plural: 'min',
        one: '“${path}” alanı en az ${min} öğe içermelidir',
        other: '“${path}” alanı en az ${min} öğe içermelidir',
      },
      max: {
        plural: 'max',
        one: '“${path}” alanı en fazla ${max} öğe içermelidir',
        other: '“${path}” alanı en fazla ${max} öğe içermelidir',
      },
    },
    tuple: {
      notType: '“${path}” alanı beklenen sayıda öğe içeren bir liste olmalıdır',
    },
  },
};

export default tr;
