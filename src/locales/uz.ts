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
      required: '“${path}” maydoni toʻldirilishi shart',
      defined: '“${path}” maydonida qiymat koʻrsatilishi shart',
      notNull: '“${path}” maydoni boʻsh boʻlmasligi kerak',
      oneOf: '“${path}” maydonidagi qiymat ${values} boʻlishi kerak',
      notOneOf: '“${path}” maydonidagi qiymat ${values} boʻlmasligi kerak',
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
  },
};

export default uz;
