import type { CompletePack } from '../types/complete-pack.js';

export const et: CompletePack = {
  language: 'et',
  locale: {
    common: {
      root: 'Sisend',
      summary: {
        plural: 'count',
        one: 'Parandage ${count} viga',
        other: 'Parandage ${count} viga',
      },
    },
    mixed: {
      default: 'Väljal „${path}“ peab olema sobiv väärtus',
      required: 'Väli „${path}“ on kohustuslik',
      defined: 'Välja „${path}“ väärtus peab olema määratud',
      notNull: 'Väli „${path}“ ei tohi olla tühi',
      oneOf: 'Välja „${path}“ väärtus peab olema ${values}',
      notOneOf: 'Välja „${path}“ väärtus ei tohi olla ${values}',
      notType: 'Välja „${path}“ väärtus on vale tüüpi',
      superseded: 'Välja „${path}“ väärtus muutus enne kontrolli lõppu',
    },
    string: {
      notType: 'Väljal „${path}“ peab olema tekst',
      length: {
        plural: 'length',
        one: 'Väljal „${path}“ peab olema täpselt ${length} märk',
        other: 'Väljal „${path}“ peab olema täpselt ${length} märki',
      },
      min: {
        plural: 'min',
        one: 'Väljal „${path}“ peab olema vähemalt ${min} märk',
        other: 'Väljal „${path}“ peab olema vähemalt ${min} märki',
      },
      max: {
        plural: 'max',
        one: 'Väljal „${path}“ tohib olla kuni ${max} märk',
        other: 'Väljal „${path}“ tohib olla kuni ${max} märki',
      },
      matches: 'Välja „${path}“ väärtus peab olema nõutud vormingus',
      email: 'Väljal „${path}“ peab olema korrektne e-posti aadress',
      url: 'Väljal „${path}“ peab olema korrektne veebiaadress',
      uuid: 'Väljal „${path}“ peab olema korrektne UUID',
      datetime: 'Väljal „${path}“ peavad olema kuupäev ja kellaaeg ISO-vormingus',
      datetime_offset: 'Väljal „${path}“ peavad olema kuupäev ja kellaaeg UTC järgi, lõpus täht „Z“',
      datetime_precision: {
        plural: 'precision',
        one: 'Väljal „${path}“ peab sekunditel olema täpselt ${precision} komakoht',
        other: 'Väljal „${path}“ peab sekunditel olema täpselt ${precision} komakohta',
      },
      trim: 'Välja „${path}“ väärtus ei tohi alata ega lõppeda tühikuga',
      lowercase: 'Väli „${path}“ peab olema täidetud väiketähtedega',
      uppercase: 'Väli „${path}“ peab olema täidetud suurtähtedega',
    },
    number: {
      notType: 'Väljal „${path}“ peab olema arv',
      min: 'Välja „${path}“ väärtus peab olema vähemalt ${min}',
      max: 'Välja „${path}“ väärtus ei tohi olla suurem kui ${max}',
      lessThan: 'Välja „${path}“ väärtus peab olema väiksem kui ${less}',
      moreThan: 'Välja „${path}“ väärtus peab olema suurem kui ${more}',
      positive: 'Väljal „${path}“ peab olema positiivne arv',
      negative: 'Väljal „${path}“ peab olema negatiivne arv',
      integer: 'Väljal „${path}“ peab olema täisarv',
    },
    date: {
      notType: 'Väljal „${path}“ peab olema korrektne kuupäev',
      min: 'Välja „${path}“ kuupäev peab olema ${min} või hilisem',
      max: 'Välja „${path}“ kuupäev peab olema ${max} või varasem',
    },
    boolean: {
      notType: 'Välja „${path}“ väärtus peab olema „jah“ või „ei“',
      isValue: {
        select: 'value',
        true: 'Väli „${path}“ peab olema märgitud',
        other: 'Väli „${path}“ ei tohi olla märgitud',
      },
    },
    object: {
      notType: 'Väli „${path}“ peab sisaldama väljade rühma',
      noUnknown: 'Väli „${path}“ sisaldab tundmatuid välju: ${unknown}',
      exact: 'Väli „${path}“ sisaldab üleliigseid välju: ${properties}',
    },
    array: {
      notType: 'Väljal „${path}“ peab olema loend',
      length: {
        plural: 'length',
        one: 'Väljal „${path}“ peab olema täpselt ${length} üksus',
        other: 'Väljal „${path}“ peab olema täpselt ${length} üksust',
      },
      min: {
        plural: 'min',
        one: 'Väljal „${path}“ peab olema vähemalt ${min} üksus',
        other: 'Väljal „${path}“ peab olema vähemalt ${min} üksust',
      },
      max: {
        plural: 'max',
        one: 'Väljal „${path}“ tohib olla kuni ${max} üksus',
        other: 'Väljal „${path}“ tohib olla kuni ${max} üksust',
      },
    },
    tuple: {
      notType: 'Väljal „${path}“ peab olema nõutud arvu üksustega loend',
    },
  },
};

export default et;
