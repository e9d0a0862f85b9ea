import type { CompletePack } from '../types/complete-pack.js';

export const af: CompletePack = {
  language: 'af',
  locale: {
    common: {
      root: 'Invoer',
      summary: {
        plural: 'count',
        one: 'Maak ${count} fout reg',
        other: 'Maak ${count} foute reg',
      },
    },
    mixed: {
      default: '${path}: die waarde is ongeldig',
      required: '${path}: hierdie veld is verpligtend',
      defined: '${path}: verskaf ’n waarde',
      notNull: '${path}: hierdie veld mag nie leeg wees nie',
      oneOf: '${path}: die waarde moet ${values} wees',
      notOneOf: '${path}: die waarde mag nie ${values} wees nie',
      oneOfField: '${path}: die waarde moet dieselfde wees as in die veld “${other}”',
      notOneOfField: '${path}: die waarde moet verskil van dié in die veld “${other}”',
      oneOfMany: '${path}: kies een van die opsies',
      notOneOfMany: '${path}: hierdie waarde word nie toegelaat nie; verskaf ’n ander een',
      limitMissing: '${path}: vul eers die veld “${other}” in',
      notType: '${path}: hierdie soort waarde word nie toegelaat nie',
      superseded: '${path}: die waarde het verander voordat dit klaar nagegaan is',
    },
    string: {
      notType: '${path}: voer teks in',
      length: {
        plural: 'length',
        one: '${path}: voer presies ${length} karakter in',
        other: '${path}: voer presies ${length} karakters in',
      },
      min: {
        plural: 'min',
        one: '${path}: voer minstens ${min} karakter in',
        other: '${path}: voer minstens ${min} karakters in',
      },
      max: {
        plural: 'max',
        one: '${path}: voer hoogstens ${max} karakter in',
        other: '${path}: voer hoogstens ${max} karakters in',
      },
      matches: '${path}: gebruik die verwagte formaat',
      email: '${path}: voer ’n geldige e-posadres in',
      url: '${path}: voer ’n geldige webadres in',
      uuid: '${path}: voer ’n geldige UUID in',
      datetime: '${path}: voer ’n datum en tyd in ISO-formaat in',
      datetime_offset: '${path}: voer ’n datum en tyd in UTC in, met ’n “Z” aan die einde',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: gee die sekondes met presies ${precision} desimale plek',
        other: '${path}: gee die sekondes met presies ${precision} desimale plekke',
      },
      trim: '${path}: verwyder die spasies aan die begin en die einde',
      lowercase: '${path}: moenie hoofletters gebruik nie',
      uppercase: '${path}: skryf alle letters as hoofletters',
    },
    number: {
      notType: '${path}: voer ’n getal in',
      min: '${path}: die getal moet minstens ${min} wees',
      max: '${path}: die getal mag hoogstens ${max} wees',
      lessThan: '${path}: die getal moet kleiner as ${less} wees',
      moreThan: '${path}: die getal moet groter as ${more} wees',
      positive: '${path}: voer ’n positiewe getal in',
      negative: '${path}: voer ’n negatiewe getal in',
      integer: '${path}: voer ’n heelgetal in',
    },
    date: {
      notType: '${path}: voer ’n geldige datum in',
      min: '${path}: die datum moet op of ná ${min} wees',
      max: '${path}: die datum moet op of voor ${max} wees',
    },
    boolean: {
      notType: '${path}: kies ja of nee',
      isValue: {
        select: 'value',
        true: '${path}: hierdie blokkie moet gemerk wees',
        other: '${path}: hierdie blokkie mag nie gemerk wees nie',
      },
    },
    object: {
      notType: '${path}: die waarde moet ’n groep velde wees',
      noUnknown: '${path}: verwyder die onbekende velde (${unknown})',
      exact: '${path}: verwyder die oortollige velde (${properties})',
    },
    array: {
      notType: '${path}: die waarde moet ’n lys wees',
      length: {
        plural: 'length',
        one: '${path}: die lys moet presies ${length} item bevat',
        other: '${path}: die lys moet presies ${length} items bevat',
      },
      min: {
        plural: 'min',
        one: '${path}: die lys moet minstens ${min} item bevat',
        other: '${path}: die lys moet minstens ${min} items bevat',
      },
      max: {
        plural: 'max',
        one: '${path}: die lys mag hoogstens ${max} item bevat',
        other: '${path}: die lys mag hoogstens ${max} items bevat',
      },
    },
    tuple: {
      notType: '${path}: die waarde moet ’n lys met die verwagte aantal items wees',
    },
    inline: {
      mixed: {
        default: 'Voer ’n geldige waarde in',
        required: 'Hierdie veld is verpligtend',
        defined: 'Verskaf ’n waarde',
        notNull: 'Moenie hierdie veld leeg laat nie',
        oneOf: 'Kies ${values}',
        notOneOf: 'Gebruik iets anders as ${values}',
        oneOfField: 'Voer dieselfde waarde in as in die veld “${other}”',
        notOneOfField: 'Voer ’n ander waarde in as in die veld “${other}”',
        oneOfMany: 'Kies een van die opsies',
        notOneOfMany: 'Verskaf ’n ander waarde',
        limitMissing: 'Vul eers die veld “${other}” in',
        notType: 'Voer die regte soort waarde in',
        superseded: 'Wag terwyl die nuwe waarde nagegaan word',
      },
      string: {
        notType: 'Voer teks in',
        length: {
          plural: 'length',
          one: 'Voer presies ${length} karakter in',
          other: 'Voer presies ${length} karakters in',
        },
        min: {
          plural: 'min',
          one: 'Voer minstens ${min} karakter in',
          other: 'Voer minstens ${min} karakters in',
        },
        max: {
          plural: 'max',
          one: 'Voer hoogstens ${max} karakter in',
          other: 'Voer hoogstens ${max} karakters in',
        },
        matches: 'Gebruik die verwagte formaat',
        email: 'Voer ’n geldige e-posadres in',
        url: 'Voer ’n geldige webadres in',
        uuid: 'Voer ’n geldige UUID in',
        datetime: 'Voer ’n datum en tyd in ISO-formaat in',
        datetime_offset: 'Voer ’n datum en tyd in UTC in, met ’n “Z” aan die einde',
        datetime_precision: {
          plural: 'precision',
          one: 'Gee die sekondes met presies ${precision} desimale plek',
          other: 'Gee die sekondes met presies ${precision} desimale plekke',
        },
        trim: 'Verwyder die spasies aan die begin en die einde',
        lowercase: 'Moenie hoofletters gebruik nie',
        uppercase: 'Skryf alle letters as hoofletters',
      },
      number: {
        notType: 'Voer ’n getal in',
        min: 'Voer ${min} of meer in',
        max: 'Voer ${max} of minder in',
        lessThan: 'Voer ’n waarde kleiner as ${less} in',
        moreThan: 'Voer ’n waarde groter as ${more} in',
        positive: 'Voer ’n getal groter as nul in',
        negative: 'Voer ’n getal kleiner as nul in',
        integer: 'Voer ’n heelgetal in',
      },
      date: {
        notType: 'Voer ’n geldige datum in',
        min: 'Kies ’n datum op of ná ${min}',
        max: 'Kies ’n datum op of voor ${max}',
      },
      boolean: {
        notType: 'Kies ja of nee',
        isValue: {
          select: 'value',
          true: 'Merk hierdie blokkie om voort te gaan',
          other: 'Ontmerk hierdie blokkie om voort te gaan',
        },
      },
      object: {
        notType: 'Verskaf ’n groep velde',
        noUnknown: 'Verwyder die onbekende velde (${unknown})',
        exact: 'Verwyder die oortollige velde (${properties})',
      },
      array: {
        notType: 'Verskaf ’n lys',
        length: {
          plural: 'length',
          one: 'Sluit presies ${length} item in',
          other: 'Sluit presies ${length} items in',
        },
        min: {
          plural: 'min',
          one: 'Sluit minstens ${min} item in',
          other: 'Sluit minstens ${min} items in',
        },
        max: {
          plural: 'max',
          one: 'Sluit hoogstens ${max} item in',
          other: 'Sluit hoogstens ${max} items in',
        },
      },
      tuple: {
        notType: 'Verskaf ’n lys met die verwagte aantal items',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} of {1}', '{0}, {1} of {2}'],
    and: ['{0} en {1}', '{0}, {1} en {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '-',
    date: 'YYYY-MM-DD',
  },
};

export default af;
