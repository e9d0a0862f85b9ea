import type { CompletePack } from '../types/complete-pack.js';

export const fil: CompletePack = {
  language: 'fil',
  locale: {
    common: {
      root: 'Sagot',
      summary: {
        plural: 'count',
        one: 'May ${count} error na dapat itama',
        other: 'May ${count} na error na dapat itama',
      },
    },
    mixed: {
      default: '${path}: maglagay ng wastong sagot',
      required: '${path}: kinakailangan ito',
      defined: '${path}: kailangang ibigay',
      notNull: '${path}: hindi puwedeng iwanang blangko',
      oneOf: '${path}: dapat ay ${values}',
      notOneOf: '${path}: hindi puwedeng maging ${values}',
      oneOfField: '${path}: dapat ay kapareho ng nasa field na “${other}”',
      notOneOfField: '${path}: dapat ay iba sa nasa field na “${other}”',
      oneOfMany: '${path}: pumili ng isa sa mga pagpipilian',
      notOneOfMany: '${path}: hindi puwede ang sagot na ito, maglagay ng iba',
      limitMissing: '${path}: punan muna ang field na “${other}”',
      notType: '${path}: maglagay ng tamang uri ng sagot',
      superseded: '${path}: nabago bago natapos ang pagsusuri',
    },
    string: {
      notType: '${path}: dapat ay teksto',
      length: {
        plural: 'length',
        one: '${path}: dapat ay may eksaktong ${length} karakter',
        other: '${path}: dapat ay may eksaktong ${length} na karakter',
      },
      min: {
        plural: 'min',
        one: '${path}: dapat ay may hindi bababa sa ${min} karakter',
        other: '${path}: dapat ay may hindi bababa sa ${min} na karakter',
      },
      max: {
        plural: 'max',
        one: '${path}: hindi dapat lumampas sa ${max} karakter',
        other: '${path}: hindi dapat lumampas sa ${max} na karakter',
      },
      matches: '${path}: dapat ay nasa hinihinging format',
      email: '${path}: maglagay ng wastong email address',
      url: '${path}: maglagay ng wastong address ng website',
      uuid: '${path}: maglagay ng wastong UUID',
      datetime: '${path}: maglagay ng petsa at oras sa format na ISO',
      datetime_offset: '${path}: maglagay ng petsa at oras sa UTC na nagtatapos sa “Z”',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: dapat ay may eksaktong ${precision} desimal na digit ang segundo',
        other: '${path}: dapat ay may eksaktong ${precision} na desimal na digit ang segundo',
      },
      trim: '${path}: hindi dapat magsimula o magtapos sa espasyo',
      lowercase: '${path}: gumamit lang ng maliliit na titik',
      uppercase: '${path}: gumamit lang ng malalaking titik',
    },
    number: {
      notType: '${path}: dapat ay numero',
      min: '${path}: hindi dapat bumaba sa ${min}',
      max: '${path}: hindi dapat lumampas sa ${max}',
      lessThan: '${path}: dapat ay mas mababa sa ${less}',
      moreThan: '${path}: dapat ay mas mataas sa ${more}',
      positive: '${path}: dapat ay positibong numero',
      negative: '${path}: dapat ay negatibong numero',
      integer: '${path}: dapat ay buong numero',
    },
    date: {
      notType: '${path}: maglagay ng wastong petsa',
      min: '${path}: dapat ay ${min} o pagkatapos nito',
      max: '${path}: dapat ay ${max} o bago nito',
    },
    boolean: {
      notType: '${path}: dapat ay oo o hindi',
      isValue: {
        select: 'value',
        true: '${path}: kailangang lagyan ng tsek',
        other: '${path}: hindi dapat lagyan ng tsek',
      },
    },
    object: {
      notType: '${path}: dapat ay pangkat ng mga field',
      noUnknown: '${path}: hindi dapat maglaman ng mga hindi kilalang field (${unknown})',
      exact: '${path}: hindi dapat maglaman ng mga sobrang field (${properties})',
    },
    array: {
      notType: '${path}: dapat ay listahan',
      length: {
        plural: 'length',
        one: '${path}: dapat ay may eksaktong ${length} aytem',
        other: '${path}: dapat ay may eksaktong ${length} na aytem',
      },
      min: {
        plural: 'min',
        one: '${path}: dapat ay may hindi bababa sa ${min} aytem',
        other: '${path}: dapat ay may hindi bababa sa ${min} na aytem',
      },
      max: {
        plural: 'max',
        one: '${path}: hindi dapat lumampas sa ${max} aytem',
        other: '${path}: hindi dapat lumampas sa ${max} na aytem',
      },
    },
    tuple: {
      notType: '${path}: dapat ay listahang may hinihinging bilang ng mga aytem',
    },
    inline: {
      mixed: {
        default: 'Maglagay ng wastong sagot',
        required: 'Kinakailangan ang field na ito',
        defined: 'Magbigay ng sagot',
        notNull: 'Huwag iwanang blangko ang field na ito',
        oneOf: 'Piliin ang ${values}',
        notOneOf: 'Maglagay ng sagot na hindi ${values}',
        oneOfField: 'Ilagay ang kapareho ng nasa field na “${other}”',
        notOneOfField: 'Maglagay ng sagot na iba sa nasa field na “${other}”',
        oneOfMany: 'Pumili ng isa sa mga pagpipilian',
        notOneOfMany: 'Maglagay ng ibang sagot',
        limitMissing: 'Punan muna ang field na “${other}”',
        notType: 'Maglagay ng tamang uri ng sagot',
        superseded: 'Maghintay habang sinusuri ang bagong sagot',
      },
      string: {
        notType: 'Maglagay ng teksto',
        length: {
          plural: 'length',
          one: 'Maglagay ng eksaktong ${length} karakter',
          other: 'Maglagay ng eksaktong ${length} na karakter',
        },
        min: {
          plural: 'min',
          one: 'Maglagay ng hindi bababa sa ${min} karakter',
          other: 'Maglagay ng hindi bababa sa ${min} na karakter',
        },
        max: {
          plural: 'max',
          one: 'Maglagay ng hindi hihigit sa ${max} karakter',
          other: 'Maglagay ng hindi hihigit sa ${max} na karakter',
        },
        matches: 'Gamitin ang hinihinging format',
        email: 'Maglagay ng wastong email address',
        url: 'Maglagay ng wastong address ng website',
        uuid: 'Maglagay ng wastong UUID',
        datetime: 'Maglagay ng petsa at oras sa format na ISO',
        datetime_offset: 'Maglagay ng petsa at oras sa UTC na nagtatapos sa “Z”',
        datetime_precision: {
          plural: 'precision',
          one: 'Ilagay ang segundo nang may eksaktong ${precision} desimal na digit',
          other: 'Ilagay ang segundo nang may eksaktong ${precision} na desimal na digit',
        },
        trim: 'Alisin ang mga espasyo sa simula at dulo',
        lowercase: 'Huwag gumamit ng malalaking titik',
        uppercase: 'Gawing malaki ang lahat ng titik',
      },
      number: {
        notType: 'Maglagay ng numero',
        min: 'Maglagay ng numerong hindi bababa sa ${min}',
        max: 'Maglagay ng numerong hindi hihigit sa ${max}',
        lessThan: 'Maglagay ng numerong mas mababa sa ${less}',
        moreThan: 'Maglagay ng numerong mas mataas sa ${more}',
        positive: 'Maglagay ng numerong mas mataas sa 0',
        negative: 'Maglagay ng numerong mas mababa sa 0',
        integer: 'Maglagay ng buong numero',
      },
      date: {
        notType: 'Maglagay ng wastong petsa',
        min: 'Piliin ang ${min} o petsang pagkatapos nito',
        max: 'Piliin ang ${max} o mas maagang petsa',
      },
      boolean: {
        notType: 'Piliin ang oo o hindi',
        isValue: {
          select: 'value',
          true: 'Lagyan ng tsek ang kahong ito para magpatuloy',
          other: 'Alisin ang tsek sa kahong ito para magpatuloy',
        },
      },
      object: {
        notType: 'Magbigay ng pangkat ng mga field',
        noUnknown: 'Alisin ang mga hindi kilalang field (${unknown})',
        exact: 'Alisin ang mga sobrang field (${properties})',
      },
      array: {
        notType: 'Magbigay ng listahan',
        length: {
          plural: 'length',
          one: 'Magsama ng eksaktong ${length} aytem',
          other: 'Magsama ng eksaktong ${length} na aytem',
        },
        min: {
          plural: 'min',
          one: 'Magsama ng hindi bababa sa ${min} aytem',
          other: 'Magsama ng hindi bababa sa ${min} na aytem',
        },
        max: {
          plural: 'max',
          one: 'Magsama ng hindi hihigit sa ${max} aytem',
          other: 'Magsama ng hindi hihigit sa ${max} na aytem',
        },
      },
      tuple: {
        notType: 'Magbigay ng listahang may hinihinging bilang ng mga aytem',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals:
      '1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11-1111-1-11',
    or: ['{0} o {1}', '{0}, {1}, o {2}'],
    and: ['{0} at {1}', '{0}, {1}, at {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'MM/DD/YYYY',
  },
};

export default fil;
