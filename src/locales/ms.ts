import type { CompletePack } from '../types/complete-pack.js';

export const ms: CompletePack = {
  language: 'ms',
  locale: {
    common: {
      root: 'Nilai ini',
      summary: {
        plural: 'count',
        other: '${count} ralat perlu dibetulkan',
      },
    },
    mixed: {
      default: '${path} mesti mengandungi nilai yang sah',
      required: '${path} diperlukan',
      defined: '${path} mesti diberikan',
      notNull: '${path} tidak boleh dibiarkan kosong',
      oneOf: '${path} mestilah sama dengan ${values}',
      notOneOf: '${path} tidak boleh sama dengan ${values}',
      oneOfField: '${path} mestilah sama dengan nilai dalam medan “${other}”',
      notOneOfField: '${path} mestilah berbeza daripada nilai dalam medan “${other}”',
      oneOfMany: '${path} mestilah salah satu pilihan yang disediakan',
      notOneOfMany: '${path} mesti diisi dengan nilai lain',
      limitMissing: '${path} tidak dapat disemak sehingga medan “${other}” diisi',
      notType: '${path} mesti mengandungi jenis nilai yang betul',
      superseded: '${path} telah berubah sebelum semakan selesai',
    },
    string: {
      notType: '${path} mestilah dalam bentuk teks',
      length: {
        plural: 'length',
        other: '${path} mesti mengandungi tepat ${length} aksara',
      },
      min: {
        plural: 'min',
        other: '${path} mesti mengandungi sekurang-kurangnya ${min} aksara',
      },
      max: {
        plural: 'max',
        other: '${path} tidak boleh melebihi ${max} aksara',
      },
      matches: '${path} mesti mengikut format yang ditetapkan',
      email: '${path} mestilah alamat e-mel yang sah',
      url: '${path} mestilah alamat web yang sah',
      uuid: '${path} mestilah UUID yang sah',
      datetime: '${path} mestilah tarikh dan masa dalam format ISO',
      datetime_offset: '${path} mestilah tarikh dan masa dalam UTC yang berakhir dengan “Z”',
      datetime_precision: {
        plural: 'precision',
        other: '${path} mesti mempunyai tepat ${precision} tempat perpuluhan pada bahagian saat',
      },
      trim: '${path} tidak boleh bermula atau berakhir dengan ruang kosong',
      lowercase: '${path} mesti ditulis dalam huruf kecil sahaja',
      uppercase: '${path} mesti ditulis dalam huruf besar sahaja',
    },
    number: {
      notType: '${path} mestilah nombor',
      min: '${path} mestilah sekurang-kurangnya ${min}',
      max: '${path} tidak boleh melebihi ${max}',
      lessThan: '${path} mestilah kurang daripada ${less}',
      moreThan: '${path} mestilah lebih daripada ${more}',
      positive: '${path} mestilah nombor positif',
      negative: '${path} mestilah nombor negatif',
      integer: '${path} mestilah nombor tanpa perpuluhan',
    },
    date: {
      notType: '${path} mestilah tarikh yang sah',
      min: '${path} mestilah pada atau selepas ${min}',
      max: '${path} mestilah pada atau sebelum ${max}',
    },
    boolean: {
      notType: '${path} mestilah ya atau tidak',
      isValue: {
        select: 'value',
        true: '${path} mesti ditandakan',
        other: '${path} tidak boleh ditandakan',
      },
    },
    object: {
      notType: '${path} mestilah sekumpulan medan',
      noUnknown: '${path} tidak boleh mengandungi medan yang tidak dikenali: ${unknown}',
      exact: '${path} tidak boleh mengandungi medan tambahan: ${properties}',
    },
    array: {
      notType: '${path} mestilah dalam bentuk senarai',
      length: {
        plural: 'length',
        other: '${path} mesti mengandungi tepat ${length} item',
      },
      min: {
        plural: 'min',
        other: '${path} mesti mengandungi sekurang-kurangnya ${min} item',
      },
      max: {
        plural: 'max',
        other: '${path} tidak boleh mengandungi lebih daripada ${max} item',
      },
    },
    tuple: {
      notType: '${path} mestilah senarai dengan bilangan item yang ditetapkan',
    },
    inline: {
      mixed: {
        default: 'Masukkan nilai yang sah',
        required: 'Medan ini diperlukan',
        defined: 'Berikan nilai',
        notNull: 'Jangan biarkan medan ini kosong',
        oneOf: 'Pilih ${values}',
        notOneOf: 'Gunakan nilai selain ${values}',
        oneOfField: 'Masukkan nilai yang sama seperti dalam medan “${other}”',
        notOneOfField: 'Masukkan nilai yang berbeza daripada nilai dalam medan “${other}”',
        oneOfMany: 'Pilih salah satu pilihan yang disediakan',
        notOneOfMany: 'Masukkan nilai lain',
        limitMissing: 'Isi medan “${other}” terlebih dahulu',
        notType: 'Masukkan jenis nilai yang betul',
        superseded: 'Tunggu sehingga nilai baharu selesai disemak',
      },
      string: {
        notType: 'Masukkan teks',
        length: {
          plural: 'length',
          other: 'Masukkan tepat ${length} aksara',
        },
        min: {
          plural: 'min',
          other: 'Masukkan sekurang-kurangnya ${min} aksara',
        },
        max: {
          plural: 'max',
          other: 'Masukkan tidak lebih daripada ${max} aksara',
        },
        matches: 'Gunakan format yang ditetapkan',
        email: 'Masukkan alamat e-mel yang sah',
        url: 'Masukkan alamat web yang sah',
        uuid: 'Masukkan UUID yang sah',
        datetime: 'Masukkan tarikh dan masa dalam format ISO',
        datetime_offset: 'Masukkan tarikh dan masa dalam UTC yang berakhir dengan “Z”',
        datetime_precision: {
          plural: 'precision',
          other: 'Masukkan tepat ${precision} tempat perpuluhan pada bahagian saat',
        },
        trim: 'Buang ruang kosong di awal dan di akhir teks',
        lowercase: 'Tulis semuanya dalam huruf kecil',
        uppercase: 'Tulis semuanya dalam huruf besar',
      },
      number: {
        notType: 'Masukkan nombor',
        min: 'Masukkan nilai sekurang-kurangnya ${min}',
        max: 'Masukkan nilai yang tidak melebihi ${max}',
        lessThan: 'Masukkan nilai yang kurang daripada ${less}',
        moreThan: 'Masukkan nilai yang lebih daripada ${more}',
        positive: 'Masukkan nombor yang lebih besar daripada sifar',
        negative: 'Masukkan nombor yang lebih kecil daripada sifar',
        integer: 'Masukkan nombor tanpa perpuluhan',
      },
      date: {
        notType: 'Masukkan tarikh yang sah',
        min: 'Pilih tarikh pada atau selepas ${min}',
        max: 'Pilih tarikh pada atau sebelum ${max}',
      },
      boolean: {
        notType: 'Pilih ya atau tidak',
        isValue: {
          select: 'value',
          true: 'Tandakan kotak ini untuk meneruskan',
          other: 'Buang tanda pada kotak ini untuk meneruskan',
        },
      },
      object: {
        notType: 'Berikan sekumpulan medan',
        noUnknown: 'Buang medan yang tidak dikenali: ${unknown}',
        exact: 'Buang medan tambahan: ${properties}',
      },
      array: {
        notType: 'Berikan senarai',
        length: {
          plural: 'length',
          other: 'Sertakan tepat ${length} item',
        },
        min: {
          plural: 'min',
          other: 'Sertakan sekurang-kurangnya ${min} item',
        },
        max: {
          plural: 'max',
          other: 'Sertakan tidak lebih daripada ${max} item',
        },
      },
      tuple: {
        notType: 'Berikan senarai dengan bilangan item yang ditetapkan',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '',
    or: ['{0} atau {1}', '{0}, {1}, atau {2}'],
    and: ['{0} dan {1}', '{0}, {1} dan {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default ms;
