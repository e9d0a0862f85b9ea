import { ms as base } from '../../locales/ms.js';
import { withRuleTexts } from '../pack.js';

export const ms = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path} mesti mengandungi sekurang-kurangnya satu huruf kecil',
    hasUppercase: '${path} mesti mengandungi sekurang-kurangnya satu huruf besar',
    hasDigit: '${path} mesti mengandungi sekurang-kurangnya satu angka',
    hasSymbol: '${path} mesti mengandungi sekurang-kurangnya satu simbol, contohnya ! atau #',
    onlyDigits: '${path} mesti mengandungi angka sahaja',
    alphanumeric: '${path} mesti mengandungi huruf dan angka sahaja',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path} mestilah masa dari ${min} hingga ${max}',
      other: '${path} mestilah masa yang sah, contohnya 14:30',
    },
    between: {
      select: 'kind',
      date: '${path} mestilah tarikh dari ${min} hingga ${max}',
      other: '${path} mestilah nombor dari ${min} hingga ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path} mesti mengandungi ${min} hingga ${max} item',
      },
      other: {
        plural: 'max',
        other: '${path} mesti mengandungi ${min} hingga ${max} aksara',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path} mestilah nombor tanpa perpuluhan',
      other: '${path} tidak boleh melebihi ${max} tempat perpuluhan',
    },
    multipleOf: '${path} mestilah dalam gandaan ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path} tidak boleh kurang daripada nilai dalam medan “${other}”',
      other: '${path} mestilah lebih besar daripada nilai dalam medan “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path} tidak boleh melebihi nilai dalam medan “${other}”',
      other: '${path} mestilah lebih kecil daripada nilai dalam medan “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path} tidak boleh lebih awal daripada “${other}”',
      other: '${path} mestilah selepas “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path} tidak boleh lebih lewat daripada “${other}”',
      other: '${path} mestilah sebelum “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path} mestilah pada atau sebelum hari ini',
      other: '${path} mestilah sebelum hari ini',
    },
    inFuture: {
      select: 'orToday',
      true: '${path} mestilah pada atau selepas hari ini',
      other: '${path} mestilah selepas hari ini',
    },
    minAge: {
      plural: 'years',
      other: '${path} mesti menunjukkan umur sekurang-kurangnya ${years} tahun',
    },
    hasFile: 'Pilih fail untuk medan “${path}”',
    maxFileSize: '${path} mestilah fail yang saiznya tidak melebihi ${size}',
    fileType: {
      select: 'kind',
      listed: '${path} mestilah fail jenis ${anyType}',
      image: '${path} mestilah fail imej',
      imageOrListed: '${path} mestilah imej atau fail jenis ${anyType}',
      other: '${path} tidak menerima jenis fail ini',
    },
    atLeastOne: 'Lengkapkan sekurang-kurangnya satu daripada medan berikut: ${fields}',
    distinct: {
      select: 'report',
      list: '${path} tidak boleh mengandungi item yang berulang',
      other: '${path} sudah ada dalam senarai',
    },
    chooseOne: 'Pilih satu pilihan untuk medan “${path}”',
    chooseAtLeast: {
      plural: 'min',
      other: 'Pilih sekurang-kurangnya ${min} pilihan untuk medan “${path}”',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Pilih tidak lebih daripada ${max} pilihan untuk medan “${path}”',
    },
    likeExample: '${path} mesti mengikut format seperti ${example}',
    phone: '${path} mestilah nombor telefon yang sah',
    postalCode: '${path} mestilah poskod yang sah',
    taken: '${path} sudah digunakan',
  },
  inline: {
    hasLowercase: 'Sertakan sekurang-kurangnya satu huruf kecil',
    hasUppercase: 'Sertakan sekurang-kurangnya satu huruf besar',
    hasDigit: 'Sertakan sekurang-kurangnya satu angka',
    hasSymbol: 'Sertakan sekurang-kurangnya satu simbol, contohnya ! atau #',
    onlyDigits: 'Gunakan angka sahaja',
    alphanumeric: 'Gunakan huruf dan angka sahaja',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Masukkan masa dari ${min} hingga ${max}',
      other: 'Masukkan masa yang sah, contohnya 14:30',
    },
    between: {
      select: 'kind',
      date: 'Pilih tarikh dari ${min} hingga ${max}',
      other: 'Masukkan nombor dari ${min} hingga ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'Sertakan ${min} hingga ${max} item',
      },
      other: {
        plural: 'max',
        other: 'Masukkan ${min} hingga ${max} aksara',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Masukkan nombor tanpa perpuluhan',
      other: 'Gunakan tidak lebih daripada ${max} tempat perpuluhan',
    },
    multipleOf: 'Masukkan nombor dalam gandaan ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Masukkan nombor yang tidak kurang daripada nilai dalam medan “${other}”',
      other: 'Masukkan nombor yang lebih besar daripada nilai dalam medan “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Masukkan nombor yang tidak melebihi nilai dalam medan “${other}”',
      other: 'Masukkan nombor yang lebih kecil daripada nilai dalam medan “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tarikh atau masa ini tidak boleh lebih awal daripada “${other}”',
      other: 'Tarikh atau masa ini mestilah selepas “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tarikh atau masa ini tidak boleh lebih lewat daripada “${other}”',
      other: 'Tarikh atau masa ini mestilah sebelum “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Pilih tarikh hari ini atau sebelumnya',
      other: 'Pilih tarikh sebelum hari ini',
    },
    inFuture: {
      select: 'orToday',
      true: 'Pilih tarikh hari ini atau selepasnya',
      other: 'Pilih tarikh selepas hari ini',
    },
    minAge: {
      plural: 'years',
      other: 'Umur minimum ialah ${years} tahun',
    },
    hasFile: 'Pilih fail',
    maxFileSize: 'Pilih fail yang saiznya tidak melebihi ${size}',
    fileType: {
      select: 'kind',
      listed: 'Pilih fail jenis ${anyType}',
      image: 'Pilih fail imej',
      imageOrListed: 'Pilih imej atau fail jenis ${anyType}',
      other: 'Jenis fail ini tidak dibenarkan',
    },
    atLeastOne: 'Lengkapkan sekurang-kurangnya satu daripada medan berikut: ${fields}',
    distinct: {
      select: 'report',
      list: 'Buang item yang berulang',
      other: 'Item ini sudah ada dalam senarai',
    },
    chooseOne: 'Pilih satu pilihan',
    chooseAtLeast: {
      plural: 'min',
      other: 'Pilih sekurang-kurangnya ${min} pilihan',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Pilih tidak lebih daripada ${max} pilihan',
    },
    likeExample: 'Gunakan format seperti ${example}',
    phone: 'Masukkan nombor telefon yang sah',
    postalCode: 'Masukkan poskod yang sah',
    taken: 'Maklumat ini sudah digunakan',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bait', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default ms;
