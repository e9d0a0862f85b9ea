import type { CompletePack } from '../types/complete-pack.js';

export const sq: CompletePack = {
  language: 'sq',
  locale: {
    common: {
      root: 'Vlera',
      summary: {
        plural: 'count',
        one: 'Korrigjoni ${count} gabim',
        other: 'Korrigjoni ${count} gabime',
      },
    },
    mixed: {
      default: 'Fusha “${path}” duhet të ketë një vlerë të vlefshme',
      required: 'Fusha “${path}” është e detyrueshme',
      defined: 'Fusha “${path}” duhet të përcaktohet',
      notNull: 'Fusha “${path}” nuk duhet të jetë bosh',
      oneOf: 'Fusha “${path}” duhet të ketë vlerën ${values}',
      notOneOf: 'Fusha “${path}” nuk duhet të ketë vlerën ${values}',
      notType: 'Fusha “${path}” përmban një vlerë të llojit të gabuar',
      superseded: 'Fusha “${path}” ndryshoi para se të përfundonte kontrolli',
    },
    string: {
      notType: 'Fusha “${path}” duhet të përmbajë tekst',
      length: {
        plural: 'length',
        one: 'Fusha “${path}” duhet të ketë saktësisht ${length} karakter',
        other: 'Fusha “${path}” duhet të ketë saktësisht ${length} karaktere',
      },
      min: {
        plural: 'min',
        one: 'Fusha “${path}” duhet të ketë të paktën ${min} karakter',
        other: 'Fusha “${path}” duhet të ketë të paktën ${min} karaktere',
      },
      max: {
        plural: 'max',
        one: 'Fusha “${path}” mund të ketë të shumtën ${max} karakter',
        other: 'Fusha “${path}” mund të ketë të shumtën ${max} karaktere',
      },
      matches: 'Fusha “${path}” duhet të jetë në formatin e kërkuar',
      email: 'Fusha “${path}” duhet të përmbajë një adresë të vlefshme emaili',
      url: 'Fusha “${path}” duhet të përmbajë një adresë të vlefshme interneti',
      uuid: 'Fusha “${path}” duhet të përmbajë një UUID të vlefshëm',
      datetime: 'Fusha “${path}” duhet të përmbajë datën dhe orën në formatin ISO',
      datetime_offset: 'Fusha “${path}” duhet të përmbajë datën dhe orën në UTC, me “Z” në fund',
      datetime_precision: {
        plural: 'precision',
        one: 'Fusha “${path}” duhet të ketë saktësisht ${precision} shifër dhjetore te sekondat',
        other: 'Fusha “${path}” duhet të ketë saktësisht ${precision} shifra dhjetore te sekondat',
      },
      trim: 'Fusha “${path}” nuk duhet të fillojë ose të mbarojë me hapësirë',
      lowercase: 'Fusha “${path}” duhet të plotësohet me shkronja të vogla',
      uppercase: 'Fusha “${path}” duhet të plotësohet me shkronja të mëdha',
    },
    number: {
      notType: 'Fusha “${path}” duhet të përmbajë një numër',
      min: 'Fusha “${path}” duhet të përmbajë një numër jo më të vogël se ${min}',
      max: 'Fusha “${path}” duhet të përmbajë një numër jo më të madh se ${max}',
      lessThan: 'Fusha “${path}” duhet të përmbajë një numër më të vogël se ${less}',
      moreThan: 'Fusha “${path}” duhet të përmbajë një numër më të madh se ${more}',
      positive: 'Fusha “${path}” duhet të përmbajë një numër pozitiv',
      negative: 'Fusha “${path}” duhet të përmbajë një numër negativ',
      integer: 'Fusha “${path}” duhet të përmbajë një numër të plotë',
    },
    date: {
      notType: 'Fusha “${path}” duhet të përmbajë një datë të vlefshme',
      min: 'Fusha “${path}” duhet të përmbajë datën ${min} ose një datë më të vonë',
      max: 'Fusha “${path}” duhet të përmbajë datën ${max} ose një datë më të hershme',
    },
    boolean: {
      notType: 'Fusha “${path}” duhet të ketë vlerën “po” ose “jo”',
      isValue: {
        select: 'value',
        true: 'Fusha “${path}” duhet të jetë e zgjedhur',
        other: 'Fusha “${path}” nuk duhet të jetë e zgjedhur',
      },
    },
    object: {
      notType: 'Fusha “${path}” duhet të përmbajë një grup fushash',
      noUnknown: 'Fusha “${path}” përmban fusha të panjohura: ${unknown}',
      exact: 'Fusha “${path}” përmban fusha të tepërta: ${properties}',
    },
    array: {
      notType: 'Fusha “${path}” duhet të përmbajë një listë',
      length: {
        plural: 'length',
        one: 'Fusha “${path}” duhet të ketë saktësisht ${length} element',
        other: 'Fusha “${path}” duhet të ketë saktësisht ${length} elemente',
      },
      min: {
        plural: 'min',
        one: 'Fusha “${path}” duhet të ketë të paktën ${min} element',
        other: 'Fusha “${path}” duhet të ketë të paktën ${min} elemente',
      },
      max: {
        plural: 'max',
        one: 'Fusha “${path}” mund të ketë të shumtën ${max} element',
        other: 'Fusha “${path}” mund të ketë të shumtën ${max} elemente',
      },
    },
    tuple: {
      notType: 'Fusha “${path}” duhet të përmbajë një listë me numrin e kërkuar të elementeve',
    },
  },
};

export default sq;
