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
      required: '“${path}” alanı zorunludur',
      defined: '“${path}” alanı belirtilmelidir',
      notNull: '“${path}” alanı boş bırakılamaz',
      oneOf: '“${path}” alanı ${values} olmalıdır',
      notOneOf: '“${path}” alanı ${values} olmamalıdır',
      oneOfField: '“${path}” alanı “${other}” alanıyla aynı olmalıdır',
      notOneOfField: '“${path}” alanı “${other}” alanından farklı olmalıdır',
      oneOfMany: '“${path}” alanı sunulan seçeneklerden biri olmalıdır',
      notOneOfMany: '“${path}” alanı başka bir değer içermelidir',
      limitMissing: '“${path}” alanının kontrol edilebilmesi için önce “${other}” alanı doldurulmalıdır',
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
    inline: {
      mixed: {
        default: 'Geçerli bir değer girin',
        required: 'Bu alan zorunludur',
        defined: 'Bir değer belirtin',
        notNull: 'Bu alanı boş bırakmayın',
        oneOf: 'Değer olarak ${values} seçin',
        notOneOf: 'Buraya ${values} dışında bir değer girin',
        oneOfField: 'Buraya “${other}” alanındaki değerin aynısını girin',
        notOneOfField: 'Buraya “${other}” alanındakinden farklı bir değer girin',
        oneOfMany: 'Sunulan seçeneklerden birini seçin',
        notOneOfMany: 'Başka bir değer girin',
        limitMissing: 'Önce “${other}” alanını doldurun',
        notType: 'Doğru türde bir değer girin',
        superseded: 'Yeni değer kontrol edilene kadar bekleyin',
      },
      string: {
        notType: 'Bir metin girin',
        length: {
          plural: 'length',
          one: 'Tam olarak ${length} karakter girin',
          other: 'Tam olarak ${length} karakter girin',
        },
        min: {
          plural: 'min',
          one: 'En az ${min} karakter girin',
          other: 'En az ${min} karakter girin',
        },
        max: {
          plural: 'max',
          one: 'En fazla ${max} karakter girin',
          other: 'En fazla ${max} karakter girin',
        },
        matches: 'İstenen biçimi kullanın',
        email: 'Geçerli bir e-posta adresi girin',
        url: 'Geçerli bir web adresi girin',
        uuid: 'Geçerli bir UUID girin',
        datetime: 'Tarih ve saati ISO biçiminde girin',
        datetime_offset: 'Tarih ve saati UTC olarak, sonunda “Z” olacak şekilde girin',
        datetime_precision: {
          plural: 'precision',
          one: 'Saniyeyi tam olarak ${precision} ondalık basamakla girin',
          other: 'Saniyeyi tam olarak ${precision} ondalık basamakla girin',
        },
        trim: 'Baştaki ve sondaki boşlukları silin',
        lowercase: 'Tüm harfleri küçük yazın',
        uppercase: 'Tüm harfleri büyük yazın',
      },
      number: {
        notType: 'Bir sayı girin',
        min: 'En az ${min} olan bir değer girin',
        max: 'En fazla ${max} olan bir değer girin',
        lessThan: 'Buraya ${less} değerinden küçük bir sayı girin',
        moreThan: 'Buraya ${more} değerinden büyük bir sayı girin',
        positive: 'Sıfırdan büyük bir sayı girin',
        negative: 'Sıfırdan küçük bir sayı girin',
        integer: 'Bir tam sayı girin',
      },
      date: {
        notType: 'Geçerli bir tarih girin',
        min: 'Tarih olarak ${min} veya sonrasını seçin',
        max: 'Tarih olarak ${max} veya öncesini seçin',
      },
      boolean: {
        notType: '“Evet” veya “Hayır” yanıtını seçin',
        isValue: {
          select: 'value',
          true: 'Devam etmek için bu kutuyu işaretleyin',
          other: 'Devam etmek için bu kutunun işaretini kaldırın',
        },
      },
      object: {
        notType: 'Bir alan grubu belirtin',
        noUnknown: 'Bilinmeyen alanları kaldırın: ${unknown}',
        exact: 'Fazladan alanları kaldırın: ${properties}',
      },
      array: {
        notType: 'Bir liste belirtin',
        length: {
          plural: 'length',
          one: 'Tam olarak ${length} öğe belirtin',
          other: 'Tam olarak ${length} öğe belirtin',
        },
        min: {
          plural: 'min',
          one: 'En az ${min} öğe belirtin',
          other: 'En az ${min} öğe belirtin',
        },
        max: {
          plural: 'max',
          one: 'En fazla ${max} öğe belirtin',
          other: 'En fazla ${max} öğe belirtin',
        },
      },
      tuple: {
        notType: 'İstenen sayıda öğe içeren bir liste belirtin',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} veya {1}', '{0}, {1} veya {2}'],
    and: ['{0} ve {1}', '{0}, {1} ve {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default tr;
