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
      oneOfField: '${path} harus sama dengan isi kolom “${other}”',
      notOneOfField: '${path} harus berbeda dari isi kolom “${other}”',
      oneOfMany: '${path} harus berupa salah satu pilihan yang tersedia',
      notOneOfMany: '${path} harus diisi dengan nilai lain',
      limitMissing: '${path} belum dapat diperiksa sebelum kolom “${other}” diisi',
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
    inline: {
      mixed: {
        default: 'Masukkan nilai yang valid',
        required: 'Kolom ini wajib diisi',
        defined: 'Masukkan nilai',
        notNull: 'Jangan biarkan kolom ini kosong',
        oneOf: 'Pilih ${values}',
        notOneOf: 'Gunakan nilai selain ${values}',
        oneOfField: 'Masukkan nilai yang sama dengan isi kolom “${other}”',
        notOneOfField: 'Masukkan nilai yang berbeda dari isi kolom “${other}”',
        oneOfMany: 'Pilih salah satu opsi yang tersedia',
        notOneOfMany: 'Masukkan nilai lain',
        limitMissing: 'Isi kolom “${other}” terlebih dahulu',
        notType: 'Masukkan jenis nilai yang sesuai',
        superseded: 'Tunggu hingga nilai baru selesai diperiksa',
      },
      string: {
        notType: 'Masukkan teks',
        length: {
          plural: 'length',
          other: 'Masukkan tepat ${length} karakter',
        },
        min: {
          plural: 'min',
          other: 'Masukkan minimal ${min} karakter',
        },
        max: {
          plural: 'max',
          other: 'Masukkan maksimal ${max} karakter',
        },
        matches: 'Gunakan format yang diminta',
        email: 'Masukkan alamat email yang valid',
        url: 'Masukkan alamat web yang valid',
        uuid: 'Masukkan UUID yang valid',
        datetime: 'Masukkan tanggal dan waktu dalam format ISO',
        datetime_offset: 'Masukkan tanggal dan waktu dalam UTC yang diakhiri “Z”',
        datetime_precision: {
          plural: 'precision',
          other: 'Masukkan tepat ${precision} angka desimal pada bagian detik',
        },
        trim: 'Hapus spasi di awal dan di akhir',
        lowercase: 'Tulis semuanya dengan huruf kecil',
        uppercase: 'Tulis semuanya dengan huruf besar',
      },
      number: {
        notType: 'Masukkan angka',
        min: 'Masukkan nilai minimal ${min}',
        max: 'Masukkan nilai maksimal ${max}',
        lessThan: 'Masukkan nilai yang kurang dari ${less}',
        moreThan: 'Masukkan nilai yang lebih dari ${more}',
        positive: 'Masukkan angka yang lebih besar dari nol',
        negative: 'Masukkan angka yang lebih kecil dari nol',
        integer: 'Masukkan bilangan bulat',
      },
      date: {
        notType: 'Masukkan tanggal yang valid',
        min: 'Pilih tanggal ${min} atau setelahnya',
        max: 'Pilih tanggal ${max} atau sebelumnya',
      },
      boolean: {
        notType: 'Pilih ya atau tidak',
        isValue: {
          select: 'value',
          true: 'Centang kotak ini untuk melanjutkan',
          other: 'Hapus centang pada kotak ini untuk melanjutkan',
        },
      },
      object: {
        notType: 'Masukkan sekumpulan kolom',
        noUnknown: 'Hapus kolom yang tidak dikenal: ${unknown}',
        exact: 'Hapus kolom tambahan: ${properties}',
      },
      array: {
        notType: 'Masukkan daftar',
        length: {
          plural: 'length',
          other: 'Sertakan tepat ${length} item',
        },
        min: {
          plural: 'min',
          other: 'Sertakan minimal ${min} item',
        },
        max: {
          plural: 'max',
          other: 'Sertakan maksimal ${max} item',
        },
      },
      tuple: {
        notType: 'Masukkan daftar dengan jumlah item yang sesuai',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '',
    or: ['{0} atau {1}', '{0}, {1}, atau {2}'],
    and: ['{0} dan {1}', '{0}, {1}, dan {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default id;
