import type { CompletePack } from '../types/complete-pack.js';

export const uz: CompletePack = {
  language: 'uz',
  locale: {
    common: {
      root: 'Qiymat',
      summary: {
        plural: 'count',
        one: '${count} ta xatoni tuzatish kerak',
        other: '${count} ta xatoni tuzatish kerak',
      },
    },
    mixed: {
      default: '“${path}” maydonida yaroqli qiymat boʻlishi kerak',
      required: '“${path}” maydoni majburiy',
      defined: '“${path}” maydonida qiymat koʻrsatilishi shart',
      notNull: '“${path}” maydoni boʻsh boʻlmasligi kerak',
      oneOf: '“${path}” maydonidagi qiymat ${values} boʻlishi kerak',
      notOneOf: '“${path}” maydonidagi qiymat ${values} boʻlmasligi kerak',
      oneOfField: '“${path}” maydonidagi qiymat “${other}” maydonidagi bilan bir xil boʻlishi kerak',
      notOneOfField: '“${path}” maydonidagi qiymat “${other}” maydonidagidan farq qilishi kerak',
      oneOfMany: '“${path}” maydonida taklif etilgan variantlardan biri tanlanishi kerak',
      notOneOfMany: '“${path}” maydonida boshqa qiymat boʻlishi kerak',
      limitMissing: '“${path}” maydonini tekshirish uchun avval “${other}” maydoni toʻldirilishi kerak',
      notType: '“${path}” maydonida toʻgʻri turdagi qiymat boʻlishi kerak',
      superseded: '“${path}” maydoni tekshiruv tugashidan oldin oʻzgardi',
    },
    string: {
      notType: '“${path}” maydonida matn boʻlishi kerak',
      length: {
        plural: 'length',
        one: '“${path}” maydonida aynan ${length} ta belgi boʻlishi kerak',
        other: '“${path}” maydonida aynan ${length} ta belgi boʻlishi kerak',
      },
      min: {
        plural: 'min',
        one: '“${path}” maydonida kamida ${min} ta belgi boʻlishi kerak',
        other: '“${path}” maydonida kamida ${min} ta belgi boʻlishi kerak',
      },
      max: {
        plural: 'max',
        one: '“${path}” maydonida koʻpi bilan ${max} ta belgi boʻlishi kerak',
        other: '“${path}” maydonida koʻpi bilan ${max} ta belgi boʻlishi kerak',
      },
      matches: '“${path}” maydoni talab qilingan formatda toʻldirilishi kerak',
      email: '“${path}” maydonida yaroqli elektron pochta manzili boʻlishi kerak',
      url: '“${path}” maydonida yaroqli veb-manzil boʻlishi kerak',
      uuid: '“${path}” maydonida yaroqli UUID boʻlishi kerak',
      datetime: '“${path}” maydonida ISO formatidagi sana va vaqt boʻlishi kerak',
      datetime_offset:
        '“${path}” maydonidagi sana va vaqt UTC boʻyicha koʻrsatilishi va “Z” bilan tugashi kerak',
      datetime_precision: {
        plural: 'precision',
        one: '“${path}” maydonida soniyaning kasr qismi aynan ${precision} ta raqamdan iborat boʻlishi kerak',
        other:
          '“${path}” maydonida soniyaning kasr qismi aynan ${precision} ta raqamdan iborat boʻlishi kerak',
      },
      trim: '“${path}” maydonining boshida va oxirida boʻsh joy boʻlmasligi kerak',
      lowercase: '“${path}” maydoni faqat kichik harflar bilan toʻldirilishi kerak',
      uppercase: '“${path}” maydoni faqat katta harflar bilan toʻldirilishi kerak',
    },
    number: {
      notType: '“${path}” maydonida son boʻlishi kerak',
      min: '“${path}” maydonidagi son kamida ${min} boʻlishi kerak',
      max: '“${path}” maydonidagi son koʻpi bilan ${max} boʻlishi kerak',
      lessThan: '“${path}” maydonidagi qiymat ${less} sonidan kichik boʻlishi kerak',
      moreThan: '“${path}” maydonidagi qiymat ${more} sonidan katta boʻlishi kerak',
      positive: '“${path}” maydonida musbat son boʻlishi kerak',
      negative: '“${path}” maydonida manfiy son boʻlishi kerak',
      integer: '“${path}” maydonida butun son boʻlishi kerak',
    },
    date: {
      notType: '“${path}” maydonida yaroqli sana boʻlishi kerak',
      min: '“${path}” maydonida ${min} yoki undan keyingi sana boʻlishi kerak',
      max: '“${path}” maydonida ${max} yoki undan oldingi sana boʻlishi kerak',
    },
    boolean: {
      notType: '“${path}” maydonidagi qiymat “ha” yoki “yoʻq” boʻlishi kerak',
      isValue: {
        select: 'value',
        true: '“${path}” maydoni belgilanishi kerak',
        other: '“${path}” maydoni belgilanmasligi kerak',
      },
    },
    object: {
      notType: '“${path}” maydoni maydonlar guruhi boʻlishi kerak',
      noUnknown: '“${path}” maydonida nomaʼlum maydonlar boʻlmasligi kerak: ${unknown}',
      exact: '“${path}” maydonida ortiqcha maydonlar boʻlmasligi kerak: ${properties}',
    },
    array: {
      notType: '“${path}” maydonida roʻyxat boʻlishi kerak',
      length: {
        plural: 'length',
        one: '“${path}” maydonida aynan ${length} ta element boʻlishi kerak',
        other: '“${path}” maydonida aynan ${length} ta element boʻlishi kerak',
      },
      min: {
        plural: 'min',
        one: '“${path}” maydonida kamida ${min} ta element boʻlishi kerak',
        other: '“${path}” maydonida kamida ${min} ta element boʻlishi kerak',
      },
      max: {
        plural: 'max',
        one: '“${path}” maydonida koʻpi bilan ${max} ta element boʻlishi kerak',
        other: '“${path}” maydonida koʻpi bilan ${max} ta element boʻlishi kerak',
      },
    },
    tuple: {
      notType: '“${path}” maydonida talab qilingan miqdordagi elementlardan iborat roʻyxat boʻlishi kerak',
    },
    inline: {
      mixed: {
        default: 'Yaroqli qiymat kiriting',
        required: 'Bu maydon majburiy',
        defined: 'Qiymatni koʻrsating',
        notNull: 'Bu maydonni boʻsh qoldirmang',
        oneOf: 'Qiymat ${values} boʻlishi kerak',
        notOneOf: 'Qiymat ${values} boʻlmasligi kerak',
        oneOfField: 'Bu yerga “${other}” maydonidagi bilan bir xil qiymat kiriting',
        notOneOfField: 'Bu yerga “${other}” maydonidagidan farqli qiymat kiriting',
        oneOfMany: 'Taklif etilgan variantlardan birini tanlang',
        notOneOfMany: 'Boshqa qiymat kiriting',
        limitMissing: 'Avval “${other}” maydonini toʻldiring',
        notType: 'Toʻgʻri turdagi qiymat kiriting',
        superseded: 'Yangi qiymat tekshirilishini kuting',
      },
      string: {
        notType: 'Matn kiriting',
        length: {
          plural: 'length',
          one: 'Aynan ${length} ta belgi kiriting',
          other: 'Aynan ${length} ta belgi kiriting',
        },
        min: {
          plural: 'min',
          one: 'Kamida ${min} ta belgi kiriting',
          other: 'Kamida ${min} ta belgi kiriting',
        },
        max: {
          plural: 'max',
          one: 'Koʻpi bilan ${max} ta belgi kiriting',
          other: 'Koʻpi bilan ${max} ta belgi kiriting',
        },
        matches: 'Talab qilingan formatdan foydalaning',
        email: 'Yaroqli elektron pochta manzilini kiriting',
        url: 'Yaroqli veb-manzil kiriting',
        uuid: 'Yaroqli UUID kiriting',
        datetime: 'Sana va vaqtni ISO formatida kiriting',
        datetime_offset: 'Sana va vaqtni UTC boʻyicha kiriting va oxiriga “Z” qoʻying',
        datetime_precision: {
          plural: 'precision',
          one: 'Soniyaning kasr qismini aynan ${precision} ta raqam bilan koʻrsating',
          other: 'Soniyaning kasr qismini aynan ${precision} ta raqam bilan koʻrsating',
        },
        trim: 'Boshidagi va oxiridagi boʻsh joylarni olib tashlang',
        lowercase: 'Barcha harflarni kichik yozing',
        uppercase: 'Barcha harflarni katta yozing',
      },
      number: {
        notType: 'Son kiriting',
        min: 'Kamida ${min} boʻlgan qiymat kiriting',
        max: 'Koʻpi bilan ${max} boʻlgan qiymat kiriting',
        lessThan: 'Bu yerga ${less} sonidan kichik qiymat kiriting',
        moreThan: 'Bu yerga ${more} sonidan katta qiymat kiriting',
        positive: 'Noldan katta son kiriting',
        negative: 'Noldan kichik son kiriting',
        integer: 'Butun son kiriting',
      },
      date: {
        notType: 'Yaroqli sana kiriting',
        min: 'Sana sifatida ${min} yoki undan keyingi kunni tanlang',
        max: 'Sana sifatida ${max} yoki undan oldingi kunni tanlang',
      },
      boolean: {
        notType: '“Ha” yoki “Yoʻq” javobini tanlang',
        isValue: {
          select: 'value',
          true: 'Davom etish uchun bu katakchani belgilang',
          other: 'Davom etish uchun bu katakchadagi belgini olib tashlang',
        },
      },
      object: {
        notType: 'Maydonlar guruhini koʻrsating',
        noUnknown: 'Nomaʼlum maydonlarni olib tashlang: ${unknown}',
        exact: 'Ortiqcha maydonlarni olib tashlang: ${properties}',
      },
      array: {
        notType: 'Roʻyxatni koʻrsating',
        length: {
          plural: 'length',
          one: 'Aynan ${length} ta element koʻrsating',
          other: 'Aynan ${length} ta element koʻrsating',
        },
        min: {
          plural: 'min',
          one: 'Kamida ${min} ta element koʻrsating',
          other: 'Kamida ${min} ta element koʻrsating',
        },
        max: {
          plural: 'max',
          one: 'Koʻpi bilan ${max} ta element koʻrsating',
          other: 'Koʻpi bilan ${max} ta element koʻrsating',
        },
      },
      tuple: {
        notType: 'Talab qilingan miqdordagi elementlardan iborat roʻyxatni koʻrsating',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} yoki {1}', '{0}, {1} yoki {2}'],
    and: ['{0} va {1}', '{0}, {1} va {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default uz;
