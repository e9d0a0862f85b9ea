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
      required: '${path} wajib diisi',
      defined: '${path} mesti diberikan',
      notNull: '${path} tidak boleh dibiarkan kosong',
      oneOf: '${path} mestilah sama dengan ${values}',
      notOneOf: '${path} tidak boleh sama dengan ${values}',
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
  },
};

export default ms;
