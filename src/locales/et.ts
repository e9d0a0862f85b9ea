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
      oneOfField: 'Välja „${path}“ väärtus peab olema sama mis väljal „${other}“',
      notOneOfField: 'Välja „${path}“ väärtus peab erinema välja „${other}“ väärtusest',
      oneOfMany: 'Välja „${path}“ väärtus peab olema üks pakutud valikutest',
      notOneOfMany: 'Väljal „${path}“ ei ole see väärtus lubatud, sisestage mõni muu',
      limitMissing: 'Välja „${path}“ kontrollimiseks täitke esmalt väli „${other}“',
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
    inline: {
      mixed: {
        default: 'Sisestage sobiv väärtus',
        required: 'See väli on kohustuslik',
        defined: 'Määrake väärtus',
        notNull: 'Ärge jätke seda välja tühjaks',
        oneOf: 'Valige ${values}',
        notOneOf: 'Sisestage midagi muud kui ${values}',
        oneOfField: 'Sisestage sama väärtus mis väljal „${other}“',
        notOneOfField: 'Sisestage väärtus, mis erineb välja „${other}“ väärtusest',
        oneOfMany: 'Valige üks pakutud võimalustest',
        notOneOfMany: 'Sisestage mõni muu väärtus',
        limitMissing: 'Täitke esmalt väli „${other}“',
        notType: 'Sisestage õiget tüüpi väärtus',
        superseded: 'Oodake, kuni uus väärtus on kontrollitud',
      },
      string: {
        notType: 'Sisestage tekst',
        length: {
          plural: 'length',
          one: 'Sisestage täpselt ${length} märk',
          other: 'Sisestage täpselt ${length} märki',
        },
        min: {
          plural: 'min',
          one: 'Sisestage vähemalt ${min} märk',
          other: 'Sisestage vähemalt ${min} märki',
        },
        max: {
          plural: 'max',
          one: 'Sisestage kuni ${max} märk',
          other: 'Sisestage kuni ${max} märki',
        },
        matches: 'Kasutage nõutud vormingut',
        email: 'Sisestage korrektne e-posti aadress',
        url: 'Sisestage korrektne veebiaadress',
        uuid: 'Sisestage korrektne UUID',
        datetime: 'Sisestage kuupäev ja kellaaeg ISO-vormingus',
        datetime_offset: 'Sisestage kuupäev ja kellaaeg UTC järgi, lõpus täht „Z“',
        datetime_precision: {
          plural: 'precision',
          one: 'Sisestage sekundid täpselt ${precision} komakohaga',
          other: 'Sisestage sekundid täpselt ${precision} komakohaga',
        },
        trim: 'Eemaldage algusest ja lõpust tühikud',
        lowercase: 'Kirjutage kõik väiketähtedega',
        uppercase: 'Kirjutage kõik suurtähtedega',
      },
      number: {
        notType: 'Sisestage arv',
        min: 'Sisestage arv, mis on vähemalt ${min}',
        max: 'Sisestage arv, mis ei ole suurem kui ${max}',
        lessThan: 'Sisestage arv, mis on väiksem kui ${less}',
        moreThan: 'Sisestage arv, mis on suurem kui ${more}',
        positive: 'Sisestage nullist suurem arv',
        negative: 'Sisestage nullist väiksem arv',
        integer: 'Sisestage täisarv',
      },
      date: {
        notType: 'Sisestage korrektne kuupäev',
        min: 'Valige ${min} või hilisem kuupäev',
        max: 'Valige ${max} või varasem kuupäev',
      },
      boolean: {
        notType: 'Valige „jah“ või „ei“',
        isValue: {
          select: 'value',
          true: 'Jätkamiseks märkige see ruut',
          other: 'Jätkamiseks tühjendage see ruut',
        },
      },
      object: {
        notType: 'Sisestage väljade rühm',
        noUnknown: 'Eemaldage tundmatud väljad: ${unknown}',
        exact: 'Eemaldage üleliigsed väljad: ${properties}',
      },
      array: {
        notType: 'Sisestage loend',
        length: {
          plural: 'length',
          one: 'Määrake täpselt ${length} üksus',
          other: 'Määrake täpselt ${length} üksust',
        },
        min: {
          plural: 'min',
          one: 'Määrake vähemalt ${min} üksus',
          other: 'Määrake vähemalt ${min} üksust',
        },
        max: {
          plural: 'max',
          one: 'Määrake kuni ${max} üksus',
          other: 'Määrake kuni ${max} üksust',
        },
      },
      tuple: {
        notType: 'Sisestage nõutud arvu üksustega loend',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} või {1}', '{0}, {1} või {2}'],
    and: ['{0} ja {1}', '{0}, {1} ja {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '−',
    date: 'DD.MM.YYYY',
  },
};

export default et;
