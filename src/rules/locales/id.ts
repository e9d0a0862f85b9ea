import { id as base } from '../../locales/id.js';
import { withRuleTexts } from '../pack.js';

export const id = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path} harus berisi minimal satu huruf kecil',
    hasUppercase: '${path} harus berisi minimal satu huruf besar',
    hasDigit: '${path} harus berisi minimal satu angka',
    hasSymbol: '${path} harus berisi minimal satu simbol, misalnya ! atau #',
    onlyDigits: '${path} hanya boleh berisi angka',
    alphanumeric: '${path} hanya boleh berisi huruf dan angka',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path} harus berupa waktu dari pukul ${min} sampai ${max}',
      other: '${path} harus berupa waktu yang valid, misalnya 14:30',
    },
    between: {
      select: 'kind',
      date: '${path} harus berupa tanggal dari ${min} sampai ${max}',
      other: '${path} harus berupa angka dari ${min} sampai ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path} harus berisi ${min} sampai ${max} item',
      },
      other: {
        plural: 'max',
        other: '${path} harus berisi ${min} sampai ${max} karakter',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path} harus berupa bilangan bulat',
      other: '${path} hanya boleh memiliki maksimal ${max} angka desimal',
    },
    multipleOf: '${path} harus berupa kelipatan ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path} tidak boleh kurang dari isi kolom “${other}”',
      other: '${path} harus lebih besar dari isi kolom “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path} tidak boleh lebih dari isi kolom “${other}”',
      other: '${path} harus lebih kecil dari isi kolom “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path} tidak boleh sebelum “${other}”',
      other: '${path} harus setelah “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path} tidak boleh setelah “${other}”',
      other: '${path} harus sebelum “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path} harus jatuh pada hari ini atau sebelumnya',
      other: '${path} harus jatuh sebelum hari ini',
    },
    inFuture: {
      select: 'orToday',
      true: '${path} harus jatuh pada hari ini atau setelahnya',
      other: '${path} harus jatuh setelah hari ini',
    },
    minAge: {
      plural: 'years',
      other: '${path} harus menunjukkan usia minimal ${years} tahun',
    },
    hasFile: 'Pilih file untuk kolom “${path}”',
    maxFileSize: '${path} harus berupa file berukuran maksimal ${size}',
    fileType: {
      select: 'kind',
      listed: '${path} harus berupa file berformat ${anyType}',
      image: '${path} harus berupa file gambar',
      imageOrListed: '${path} harus berupa gambar atau file berformat ${anyType}',
      other: '${path} tidak boleh berupa file jenis ini',
    },
    atLeastOne: 'Lengkapi minimal satu dari kolom berikut: ${fields}',
    distinct: {
      select: 'report',
      list: '${path} tidak boleh berisi item duplikat',
      other: '${path} sudah ada dalam daftar',
    },
    chooseOne: 'Pilih salah satu opsi untuk kolom “${path}”',
    chooseAtLeast: {
      plural: 'min',
      other: 'Pilih minimal ${min} opsi untuk kolom “${path}”',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Pilih maksimal ${max} opsi untuk kolom “${path}”',
    },
    likeExample: '${path} harus menggunakan format seperti ${example}',
    phone: '${path} harus berupa nomor telepon yang valid',
    postalCode: '${path} harus berupa kode pos yang valid',
    taken: '${path} sudah digunakan',
  },
  inline: {
    hasLowercase: 'Sertakan minimal satu huruf kecil',
    hasUppercase: 'Sertakan minimal satu huruf besar',
    hasDigit: 'Sertakan minimal satu angka',
    hasSymbol: 'Sertakan minimal satu simbol, misalnya ! atau #',
    onlyDigits: 'Gunakan angka saja',
    alphanumeric: 'Gunakan huruf dan angka saja',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Masukkan waktu dari pukul ${min} sampai ${max}',
      other: 'Masukkan waktu yang valid, misalnya 14:30',
    },
    between: {
      select: 'kind',
      date: 'Pilih tanggal dari ${min} sampai ${max}',
      other: 'Masukkan angka dari ${min} sampai ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'Sertakan ${min} sampai ${max} item',
      },
      other: {
        plural: 'max',
        other: 'Masukkan ${min} sampai ${max} karakter',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Masukkan bilangan bulat',
      other: 'Gunakan maksimal ${max} angka desimal',
    },
    multipleOf: 'Masukkan kelipatan ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Masukkan angka yang tidak kurang dari isi kolom “${other}”',
      other: 'Masukkan angka yang lebih besar dari isi kolom “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Masukkan angka yang tidak lebih dari isi kolom “${other}”',
      other: 'Masukkan angka yang lebih kecil dari isi kolom “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Waktunya tidak boleh sebelum “${other}”',
      other: 'Waktunya harus setelah “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Waktunya tidak boleh setelah “${other}”',
      other: 'Waktunya harus sebelum “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Pilih tanggal hari ini atau sebelumnya',
      other: 'Pilih tanggal sebelum hari ini',
    },
    inFuture: {
      select: 'orToday',
      true: 'Pilih tanggal hari ini atau setelahnya',
      other: 'Pilih tanggal setelah hari ini',
    },
    minAge: {
      plural: 'years',
      other: 'Usia minimal adalah ${years} tahun',
    },
    hasFile: 'Pilih file',
    maxFileSize: 'Pilih file berukuran maksimal ${size}',
    fileType: {
      select: 'kind',
      listed: 'Pilih file berformat ${anyType}',
      image: 'Pilih file gambar',
      imageOrListed: 'Pilih gambar atau file berformat ${anyType}',
      other: 'Jenis file ini tidak diizinkan',
    },
    atLeastOne: 'Lengkapi minimal satu dari kolom berikut: ${fields}',
    distinct: {
      select: 'report',
      list: 'Hapus item duplikat',
      other: 'Item ini sudah ada dalam daftar',
    },
    chooseOne: 'Pilih salah satu opsi',
    chooseAtLeast: {
      plural: 'min',
      other: 'Pilih minimal ${min} opsi',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Pilih maksimal ${max} opsi',
    },
    likeExample: 'Gunakan format seperti ${example}',
    phone: 'Masukkan nomor telepon yang valid',
    postalCode: 'Masukkan kode pos yang valid',
    taken: 'Data ini sudah digunakan',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default id;
