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
      required: '${path}: kailangang punan',
      defined: '${path}: kailangang ibigay',
      notNull: '${path}: hindi puwedeng iwanang blangko',
      oneOf: '${path}: dapat ay ${values}',
      notOneOf: '${path}: hindi puwedeng maging ${values}',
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
  },
};

export default fil;
