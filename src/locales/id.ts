import type { CompletePack } from '../types/complete-pack.js';

export const id: CompletePack = {
  language: 'id',
  locale: {
    common: {
      root: 'Nilai ini',
      summary: {
        plural: 'count',
        other: '${count} kesalahan perlu diperbaiki',
      },
    },
    mixed: {
      default: '${path} harus berisi nilai yang valid',
      required: '${path} wajib diisi',
      defined: '${path} harus disertakan',
      notNull: '${path} tidak boleh kosong',
      oneOf: '${path} harus sama dengan ${values}',
      notOneOf: '${path} tidak boleh sama dengan ${values}',
      notType: '${path} harus berisi jenis nilai yang sesuai',
      superseded: '${path} berubah sebelum pemeriksaan selesai',
    },
    string: {
      notType: '${path} harus berupa teks',
      length: {
        plural: 'length',
        other: '${path} harus berisi tepat ${length} karakter',
      },
      min: {
        plural: 'min',
        other: '${path} harus berisi minimal ${min} karakter',
      },
      max: {
        plural: 'max',
        other: '${path} tidak boleh lebih dari ${max} karakter',
      },
      matches: '${path} harus sesuai dengan format yang diminta',
      email: '${path} harus berupa alamat email yang valid',
      url: '${path} harus berupa alamat web yang valid',
      uuid: '${path} harus berupa UUID yang valid',
      datetime: '${path} harus berupa tanggal dan waktu dalam format ISO',
      datetime_offset: '${path} harus berupa tanggal dan waktu dalam UTC yang diakhiri “Z”',
      datetime_precision: {
        plural: 'precision',
        other: '${path} harus memiliki tepat ${precision} angka desimal pada bagian detik',
      },
      trim: '${path} tidak boleh diawali atau diakhiri spasi',
      lowercase: '${path} harus ditulis dengan huruf kecil semua',
      uppercase: '${path} harus ditulis dengan huruf besar semua',
    },
    number: {
      notType: '${path} harus berupa angka',
      min: '${path} harus bernilai minimal ${min}',
      max: '${path} harus bernilai maksimal ${max}',
      lessThan: '${path} harus kurang dari ${less}',
      moreThan: '${path} harus lebih dari ${more}',
      positive: '${path} harus berupa bilangan positif',
      negative: '${path} harus berupa bilangan negatif',
      integer: '${path} harus berupa bilangan bulat',
    },
    date: {
      notType: '${path} harus berupa tanggal yang valid',
      min: '${path} harus jatuh pada ${min} atau setelahnya',
      max: '${path} harus jatuh pada ${max} atau sebelumnya',
    },
    boolean: {
      notType: '${path} harus berupa ya atau tidak',
      isValue: {
        select: 'value',
        true: '${path} harus dicentang',
        other: '${path} tidak boleh dicentang',
      },
    },
    object: {
      notType: '${path} harus berupa sekumpulan kolom',
      noUnknown: '${path} tidak boleh memuat kolom yang tidak dikenal: ${unknown}',
      exact: '${path} tidak boleh memuat kolom tambahan: ${properties}',
    },
    array: {
      notType: '${path} harus berupa daftar',
      length: {
        plural: 'length',
        other: '${path} harus berisi tepat ${length} item',
      },
      min: {
        plural: 'min',
        other: '${path} harus berisi minimal ${min} item',
      },
      max: {
        plural: 'max',
        other: '${path} tidak boleh berisi lebih dari ${max} item',
      },
    },
    tuple: {
      notType: '${path} harus berupa daftar dengan jumlah item yang sesuai',
    },
  },
};

export default id;
