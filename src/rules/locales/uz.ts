import { uz as base } from '../../locales/uz.js';
import { withRuleTexts } from '../pack.js';

export const uz = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '“${path}” maydonida kamida bitta kichik harf boʻlishi kerak',
    hasUppercase: '“${path}” maydonida kamida bitta katta harf boʻlishi kerak',
    hasDigit: '“${path}” maydonida kamida bitta raqam boʻlishi kerak',
    hasSymbol: '“${path}” maydonida kamida bitta maxsus belgi (masalan, ! yoki #) boʻlishi kerak',
    onlyDigits: '“${path}” maydonida faqat raqamlar boʻlishi kerak',
    alphanumeric: '“${path}” maydonida faqat harflar va raqamlar boʻlishi kerak',
    timeOfDay: {
      select: 'hasLimits',
      true: '“${path}” maydonidagi vaqt ${min} va ${max} oraligʻida boʻlishi kerak',
      other: '“${path}” maydonida yaroqli vaqt boʻlishi kerak (masalan, 14:30)',
    },
    between: {
      select: 'kind',
      date: '“${path}” maydonidagi sana ${min} va ${max} oraligʻida boʻlishi kerak',
      other: '“${path}” maydonidagi son ${min} va ${max} oraligʻida boʻlishi kerak',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '“${path}” maydonida kamida ${min} ta, koʻpi bilan ${max} ta element boʻlishi kerak',
        other: '“${path}” maydonida kamida ${min} ta, koʻpi bilan ${max} ta element boʻlishi kerak',
      },
      other: {
        plural: 'max',
        one: '“${path}” maydonida kamida ${min} ta, koʻpi bilan ${max} ta belgi boʻlishi kerak',
        other: '“${path}” maydonida kamida ${min} ta, koʻpi bilan ${max} ta belgi boʻlishi kerak',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '“${path}” maydonida butun son boʻlishi kerak',
      one: '“${path}” maydonida verguldan keyin koʻpi bilan ${max} ta raqam boʻlishi kerak',
      other: '“${path}” maydonida verguldan keyin koʻpi bilan ${max} ta raqam boʻlishi kerak',
    },
    multipleOf: '“${path}” maydonidagi qiymat ${step} soniga karrali boʻlishi kerak',
    aboveField: {
      select: 'orEqual',
      true: '“${path}” maydonidagi son “${other}” maydonidagidan kichik boʻlmasligi kerak',
      other: '“${path}” maydonidagi son “${other}” maydonidagidan katta boʻlishi kerak',
    },
    belowField: {
      select: 'orEqual',
      true: '“${path}” maydonidagi son “${other}” maydonidagidan katta boʻlmasligi kerak',
      other: '“${path}” maydonidagi son “${other}” maydonidagidan kichik boʻlishi kerak',
    },
    afterField: {
      select: 'orEqual',
      true: '“${path}” maydonidagi vaqt “${other}” maydonidagidan oldin boʻlmasligi kerak',
      other: '“${path}” maydonidagi vaqt “${other}” maydonidagidan keyin boʻlishi kerak',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${path}” maydonidagi vaqt “${other}” maydonidagidan keyin boʻlmasligi kerak',
      other: '“${path}” maydonidagi vaqt “${other}” maydonidagidan oldin boʻlishi kerak',
    },
    inPast: {
      select: 'orToday',
      true: '“${path}” maydonida bugungi yoki undan oldingi sana boʻlishi kerak',
      other: '“${path}” maydonida bugundan oldingi sana boʻlishi kerak',
    },
    inFuture: {
      select: 'orToday',
      true: '“${path}” maydonida bugungi yoki undan keyingi sana boʻlishi kerak',
      other: '“${path}” maydonida bugundan keyingi sana boʻlishi kerak',
    },
    minAge: {
      plural: 'years',
      one: '“${path}” maydoniga koʻra yosh kamida ${years} boʻlishi kerak',
      other: '“${path}” maydoniga koʻra yosh kamida ${years} boʻlishi kerak',
    },
    hasFile: '“${path}” maydoniga fayl biriktirilishi kerak',
    maxFileSize: '“${path}” maydonidagi fayl hajmi koʻpi bilan ${size} boʻlishi kerak',
    fileType: {
      select: 'kind',
      listed: '“${path}” maydonida ${anyType} turidagi fayl boʻlishi kerak',
      image: '“${path}” maydonidagi fayl rasm boʻlishi kerak',
      imageOrListed: '“${path}” maydonida rasm yoki ${anyType} turidagi fayl boʻlishi kerak',
      other: '“${path}” maydonida bu turdagi faylga ruxsat berilmaydi',
    },
    atLeastOne: 'Quyidagi maydonlardan kamida bittasi majburiy: ${fields}',
    distinct: {
      select: 'report',
      list: '“${path}” maydonida takroriy elementlar boʻlmasligi kerak',
      other: '“${path}” maydonidagi qiymat roʻyxatda allaqachon bor',
    },
    chooseOne: '“${path}” maydonida variantlardan biri tanlanishi kerak',
    chooseAtLeast: {
      plural: 'min',
      one: '“${path}” maydonida kamida ${min} ta variant tanlanishi kerak',
      other: '“${path}” maydonida kamida ${min} ta variant tanlanishi kerak',
    },
    chooseAtMost: {
      plural: 'max',
      one: '“${path}” maydonida koʻpi bilan ${max} ta variant tanlanishi mumkin',
      other: '“${path}” maydonida koʻpi bilan ${max} ta variant tanlanishi mumkin',
    },
    likeExample: '“${path}” maydonidagi qiymat ushbu namunadagi formatda boʻlishi kerak: ${example}',
    phone: '“${path}” maydonida yaroqli telefon raqami boʻlishi kerak',
    postalCode: '“${path}” maydonida yaroqli pochta indeksi boʻlishi kerak',
    taken: '“${path}” maydonidagi qiymat allaqachon band',
  },
  inline: {
    hasLowercase: 'Kamida bitta kichik harf ishlating',
    hasUppercase: 'Kamida bitta katta harf ishlating',
    hasDigit: 'Kamida bitta raqam ishlating',
    hasSymbol: 'Kamida bitta maxsus belgi (masalan, ! yoki #) ishlating',
    onlyDigits: 'Faqat raqamlardan foydalaning',
    alphanumeric: 'Faqat harflar va raqamlardan foydalaning',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Soat ${min} va ${max} oraligʻidagi vaqtni kiriting',
      other: 'Yaroqli vaqt kiriting (masalan, 14:30)',
    },
    between: {
      select: 'kind',
      date: 'Sana sifatida ${min} va ${max} oraligʻidagi kunni tanlang',
      other: 'Bu yerga ${min} va ${max} oraligʻidagi sonni kiriting',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Kamida ${min} ta, koʻpi bilan ${max} ta element koʻrsating',
        other: 'Kamida ${min} ta, koʻpi bilan ${max} ta element koʻrsating',
      },
      other: {
        plural: 'max',
        one: 'Kamida ${min} ta, koʻpi bilan ${max} ta belgi kiriting',
        other: 'Kamida ${min} ta, koʻpi bilan ${max} ta belgi kiriting',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Butun son kiriting',
      one: 'Verguldan keyin koʻpi bilan ${max} ta raqam kiriting',
      other: 'Verguldan keyin koʻpi bilan ${max} ta raqam kiriting',
    },
    multipleOf: 'Bu yerga ${step} soniga karrali qiymat kiriting',
    aboveField: {
      select: 'orEqual',
      true: 'Bu son “${other}” maydonidagidan kichik boʻlmasligi kerak',
      other: 'Bu son “${other}” maydonidagidan katta boʻlishi kerak',
    },
    belowField: {
      select: 'orEqual',
      true: 'Bu son “${other}” maydonidagidan katta boʻlmasligi kerak',
      other: 'Bu son “${other}” maydonidagidan kichik boʻlishi kerak',
    },
    afterField: {
      select: 'orEqual',
      true: 'Bu vaqt “${other}” maydonidagidan oldin boʻlmasligi kerak',
      other: 'Bu vaqt “${other}” maydonidagidan keyin boʻlishi kerak',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Bu vaqt “${other}” maydonidagidan keyin boʻlmasligi kerak',
      other: 'Bu vaqt “${other}” maydonidagidan oldin boʻlishi kerak',
    },
    inPast: {
      select: 'orToday',
      true: 'Bugungi yoki undan oldingi sanani tanlang',
      other: 'Bugundan oldingi sanani tanlang',
    },
    inFuture: {
      select: 'orToday',
      true: 'Bugungi yoki undan keyingi sanani tanlang',
      other: 'Bugundan keyingi sanani tanlang',
    },
    minAge: {
      plural: 'years',
      one: 'Yosh kamida ${years} boʻlishi kerak',
      other: 'Yosh kamida ${years} boʻlishi kerak',
    },
    hasFile: 'Fayl tanlang',
    maxFileSize: 'Fayl hajmi koʻpi bilan ${size} boʻlishi kerak',
    fileType: {
      select: 'kind',
      listed: 'Ruxsat etilgan fayl turlari: ${types}',
      image: 'Rasm tanlang',
      imageOrListed: 'Rasm yoki ${anyType} turidagi faylni tanlang',
      other: 'Bu turdagi faylga ruxsat berilmaydi',
    },
    atLeastOne: 'Quyidagi maydonlardan kamida bittasi majburiy: ${fields}',
    distinct: {
      select: 'report',
      list: 'Takroriy elementlarni olib tashlang',
      other: 'Bu qiymat roʻyxatda allaqachon bor',
    },
    chooseOne: 'Variantlardan birini tanlang',
    chooseAtLeast: {
      plural: 'min',
      one: 'Kamida ${min} ta variant tanlang',
      other: 'Kamida ${min} ta variant tanlang',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Koʻpi bilan ${max} ta variant tanlang',
      other: 'Koʻpi bilan ${max} ta variant tanlang',
    },
    likeExample: 'Ushbu namunadagi formatdan foydalaning: ${example}',
    phone: 'Yaroqli telefon raqamini kiriting',
    postalCode: 'Yaroqli pochta indeksini kiriting',
    taken: 'Bu qiymat allaqachon band',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bayt', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default uz;
