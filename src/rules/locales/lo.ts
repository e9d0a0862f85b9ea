import { lo as base } from '../../locales/lo.js';
import { withRuleTexts } from '../pack.js';

export const lo = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: ຕ້ອງມີຕົວອັກສອນພາສາອັງກິດຕົວພິມນ້ອຍ (a–z) ຢ່າງໜ້ອຍ 1 ຕົວ',
    hasUppercase: '${path}: ຕ້ອງມີຕົວອັກສອນພາສາອັງກິດຕົວພິມໃຫຍ່ (A–Z) ຢ່າງໜ້ອຍ 1 ຕົວ',
    hasDigit: '${path}: ຕ້ອງມີຕົວເລກຢ່າງໜ້ອຍ 1 ຕົວ',
    hasSymbol: '${path}: ຕ້ອງມີສັນຍາລັກພິເສດຢ່າງໜ້ອຍ 1 ຕົວ ເຊັ່ນ ! ຫຼື #',
    onlyDigits: '${path}: ກະລຸນາໃຊ້ສະເພາະຕົວເລກ 0–9',
    alphanumeric: '${path}: ກະລຸນາໃຊ້ສະເພາະຕົວອັກສອນ ແລະ ຕົວເລກ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ກະລຸນາປ້ອນເວລາຕັ້ງແຕ່ ${min} ຫາ ${max}',
      other: '${path}: ກະລຸນາປ້ອນເວລາທີ່ຖືກຕ້ອງ ເຊັ່ນ 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ກະລຸນາເລືອກວັນທີຕັ້ງແຕ່ ${min} ຫາ ${max}',
      other: '${path}: ກະລຸນາປ້ອນຕົວເລກຕັ້ງແຕ່ ${min} ຫາ ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}: ຕ້ອງມີ ${min} ຫາ ${max} ລາຍການ',
      },
      other: {
        plural: 'max',
        other: '${path}: ຕ້ອງມີ ${min} ຫາ ${max} ຕົວອັກສອນ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: ຕ້ອງເປັນຈຳນວນຖ້ວນ',
      other: '${path}: ຕ້ອງມີທົດສະນິຍົມບໍ່ເກີນ ${max} ຕຳແໜ່ງ',
    },
    multipleOf: '${path}: ຕ້ອງເປັນຈຳນວນທີ່ຫານຂາດໃຫ້ ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: ຕ້ອງຫຼາຍກວ່າ ຫຼື ເທົ່າກັບຄ່າໃນຊ່ອງ “${other}”',
      other: '${path}: ຕ້ອງຫຼາຍກວ່າຄ່າໃນຊ່ອງ “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: ຕ້ອງໜ້ອຍກວ່າ ຫຼື ເທົ່າກັບຄ່າໃນຊ່ອງ “${other}”',
      other: '${path}: ຕ້ອງໜ້ອຍກວ່າຄ່າໃນຊ່ອງ “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: ຕ້ອງບໍ່ຢູ່ກ່ອນວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
      other: '${path}: ຕ້ອງຢູ່ຫຼັງວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: ຕ້ອງບໍ່ຢູ່ຫຼັງວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
      other: '${path}: ຕ້ອງຢູ່ກ່ອນວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: ກະລຸນາເລືອກມື້ນີ້ ຫຼື ວັນທີກ່ອນໜ້ານີ້',
      other: '${path}: ກະລຸນາເລືອກວັນທີກ່ອນມື້ນີ້',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: ກະລຸນາເລືອກວັນທີຕັ້ງແຕ່ມື້ນີ້ເປັນຕົ້ນໄປ',
      other: '${path}: ກະລຸນາເລືອກວັນທີຫຼັງຈາກມື້ນີ້',
    },
    minAge: {
      plural: 'years',
      other: '${path}: ຕ້ອງມີອາຍຸຢ່າງໜ້ອຍ ${years} ປີ',
    },
    hasFile: '${path}: ກະລຸນາເລືອກໄຟລ໌',
    maxFileSize: '${path}: ແຕ່ລະໄຟລ໌ຕ້ອງມີຂະໜາດບໍ່ເກີນ ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: ກະລຸນາເລືອກໄຟລ໌ປະເພດ ${anyType}',
      image: '${path}: ກະລຸນາເລືອກໄຟລ໌ຮູບພາບ',
      imageOrListed: '${path}: ກະລຸນາເລືອກຮູບພາບ ຫຼື ໄຟລ໌ປະເພດ ${anyType}',
      other: '${path}: ບໍ່ຮອງຮັບໄຟລ໌ປະເພດນີ້',
    },
    atLeastOne: 'ກະລຸນາລະບຸຂໍ້ມູນຕໍ່ໄປນີ້ຢ່າງໜ້ອຍ 1 ລາຍການ: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: ຕ້ອງບໍ່ມີລາຍການທີ່ຊ້ຳກັນ',
      other: '${path}: ມີຂໍ້ມູນນີ້ຢູ່ໃນລາຍການແລ້ວ',
    },
    chooseOne: '${path}: ກະລຸນາເລືອກ 1 ຕົວເລືອກ',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}: ກະລຸນາເລືອກຢ່າງໜ້ອຍ ${min} ຕົວເລືອກ',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}: ກະລຸນາເລືອກບໍ່ເກີນ ${max} ຕົວເລືອກ',
    },
    likeExample: '${path}: ກະລຸນາປ້ອນຕາມຮູບແບບຕົວຢ່າງ ເຊັ່ນ ${example}',
    phone: '${path}: ຕ້ອງເປັນເບີໂທລະສັບທີ່ຖືກຕ້ອງ',
    postalCode: '${path}: ຕ້ອງເປັນລະຫັດໄປສະນີທີ່ຖືກຕ້ອງ',
    taken: '${path}: ຂໍ້ມູນນີ້ຖືກນຳໃຊ້ແລ້ວ',
  },
  inline: {
    hasLowercase: 'ຕ້ອງມີຕົວອັກສອນພາສາອັງກິດຕົວພິມນ້ອຍ (a–z) ຢ່າງໜ້ອຍ 1 ຕົວ',
    hasUppercase: 'ຕ້ອງມີຕົວອັກສອນພາສາອັງກິດຕົວພິມໃຫຍ່ (A–Z) ຢ່າງໜ້ອຍ 1 ຕົວ',
    hasDigit: 'ຕ້ອງມີຕົວເລກຢ່າງໜ້ອຍ 1 ຕົວ',
    hasSymbol: 'ຕ້ອງມີສັນຍາລັກພິເສດຢ່າງໜ້ອຍ 1 ຕົວ ເຊັ່ນ ! ຫຼື #',
    onlyDigits: 'ກະລຸນາໃຊ້ສະເພາະຕົວເລກ 0–9',
    alphanumeric: 'ກະລຸນາໃຊ້ສະເພາະຕົວອັກສອນ ແລະ ຕົວເລກ',
    timeOfDay: {
      select: 'hasLimits',
      true: 'ກະລຸນາປ້ອນເວລາຕັ້ງແຕ່ ${min} ຫາ ${max}',
      other: 'ກະລຸນາປ້ອນເວລາທີ່ຖືກຕ້ອງ ເຊັ່ນ 14:30',
    },
    between: {
      select: 'kind',
      date: 'ກະລຸນາເລືອກວັນທີຕັ້ງແຕ່ ${min} ຫາ ${max}',
      other: 'ກະລຸນາປ້ອນຕົວເລກຕັ້ງແຕ່ ${min} ຫາ ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'ກະລຸນາລະບຸ ${min} ຫາ ${max} ລາຍການ',
      },
      other: {
        plural: 'max',
        other: 'ກະລຸນາປ້ອນ ${min} ຫາ ${max} ຕົວອັກສອນ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'ກະລຸນາປ້ອນຈຳນວນຖ້ວນ',
      other: 'ກະລຸນາປ້ອນທົດສະນິຍົມບໍ່ເກີນ ${max} ຕຳແໜ່ງ',
    },
    multipleOf: 'ກະລຸນາປ້ອນຈຳນວນທີ່ຫານຂາດໃຫ້ ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'ກະລຸນາປ້ອນຕົວເລກທີ່ຫຼາຍກວ່າ ຫຼື ເທົ່າກັບຄ່າໃນຊ່ອງ “${other}”',
      other: 'ກະລຸນາປ້ອນຕົວເລກທີ່ຫຼາຍກວ່າຄ່າໃນຊ່ອງ “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'ກະລຸນາປ້ອນຕົວເລກທີ່ໜ້ອຍກວ່າ ຫຼື ເທົ່າກັບຄ່າໃນຊ່ອງ “${other}”',
      other: 'ກະລຸນາປ້ອນຕົວເລກທີ່ໜ້ອຍກວ່າຄ່າໃນຊ່ອງ “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'ຕ້ອງບໍ່ຢູ່ກ່ອນວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
      other: 'ຕ້ອງຢູ່ຫຼັງວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'ຕ້ອງບໍ່ຢູ່ຫຼັງວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
      other: 'ຕ້ອງຢູ່ກ່ອນວັນທີ ຫຼື ເວລາໃນຊ່ອງ “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'ກະລຸນາເລືອກມື້ນີ້ ຫຼື ວັນທີກ່ອນໜ້ານີ້',
      other: 'ກະລຸນາເລືອກວັນທີກ່ອນມື້ນີ້',
    },
    inFuture: {
      select: 'orToday',
      true: 'ກະລຸນາເລືອກວັນທີຕັ້ງແຕ່ມື້ນີ້ເປັນຕົ້ນໄປ',
      other: 'ກະລຸນາເລືອກວັນທີຫຼັງຈາກມື້ນີ້',
    },
    minAge: {
      plural: 'years',
      other: 'ຕ້ອງມີອາຍຸຢ່າງໜ້ອຍ ${years} ປີ',
    },
    hasFile: 'ກະລຸນາເລືອກໄຟລ໌',
    maxFileSize: 'ກະລຸນາເລືອກໄຟລ໌ທີ່ມີຂະໜາດບໍ່ເກີນ ${size}',
    fileType: {
      select: 'kind',
      listed: 'ກະລຸນາເລືອກໄຟລ໌ປະເພດ ${anyType}',
      image: 'ກະລຸນາເລືອກໄຟລ໌ຮູບພາບ',
      imageOrListed: 'ກະລຸນາເລືອກຮູບພາບ ຫຼື ໄຟລ໌ປະເພດ ${anyType}',
      other: 'ບໍ່ຮອງຮັບໄຟລ໌ປະເພດນີ້',
    },
    atLeastOne: 'ກະລຸນາລະບຸຂໍ້ມູນຕໍ່ໄປນີ້ຢ່າງໜ້ອຍ 1 ລາຍການ: ${fields}',
    distinct: {
      select: 'report',
      list: 'ກະລຸນາລຶບລາຍການທີ່ຊ້ຳກັນອອກ',
      other: 'ມີຂໍ້ມູນນີ້ຢູ່ໃນລາຍການແລ້ວ',
    },
    chooseOne: 'ກະລຸນາເລືອກ 1 ຕົວເລືອກ',
    chooseAtLeast: {
      plural: 'min',
      other: 'ກະລຸນາເລືອກຢ່າງໜ້ອຍ ${min} ຕົວເລືອກ',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'ກະລຸນາເລືອກບໍ່ເກີນ ${max} ຕົວເລືອກ',
    },
    likeExample: 'ກະລຸນາປ້ອນຕາມຮູບແບບຕົວຢ່າງ ເຊັ່ນ ${example}',
    phone: 'ກະລຸນາປ້ອນເບີໂທລະສັບທີ່ຖືກຕ້ອງ',
    postalCode: 'ກະລຸນາປ້ອນລະຫັດໄປສະນີທີ່ຖືກຕ້ອງ',
    taken: 'ຂໍ້ມູນນີ້ຖືກນຳໃຊ້ແລ້ວ',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default lo;
