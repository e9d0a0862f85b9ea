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
      oneOfField: 'Fusha “${path}” duhet të përputhet me fushën “${other}”',
      notOneOfField: 'Fusha “${path}” duhet të ketë një vlerë të ndryshme nga ajo e fushës “${other}”',
      oneOfMany: 'Fusha “${path}” duhet të përmbajë një nga opsionet e ofruara',
      notOneOfMany: 'Fusha “${path}” duhet të ketë një vlerë tjetër',
      limitMissing: 'Fusha “${path}” nuk mund të kontrollohet pa u plotësuar më parë fusha “${other}”',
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
    inline: {
      mixed: {
        default: 'Vendosni një vlerë të vlefshme',
        required: 'Kjo fushë është e detyrueshme',
        defined: 'Jepni një vlerë',
        notNull: 'Mos e lini bosh këtë fushë',
        oneOf: 'Zgjidhni vlerën ${values}',
        notOneOf: 'Mos përdorni vlerën ${values}',
        oneOfField: 'Vendosni të njëjtën vlerë si në fushën “${other}”',
        notOneOfField: 'Vendosni një vlerë të ndryshme nga ajo në fushën “${other}”',
        oneOfMany: 'Zgjidhni një nga opsionet e ofruara',
        notOneOfMany: 'Vendosni një vlerë tjetër',
        limitMissing: 'Plotësoni fillimisht fushën “${other}”',
        notType: 'Vendosni një vlerë të llojit të duhur',
        superseded: 'Prisni derisa të kontrollohet vlera e re',
      },
      string: {
        notType: 'Shkruani një tekst',
        length: {
          plural: 'length',
          one: 'Shkruani saktësisht ${length} karakter',
          other: 'Shkruani saktësisht ${length} karaktere',
        },
        min: {
          plural: 'min',
          one: 'Shkruani të paktën ${min} karakter',
          other: 'Shkruani të paktën ${min} karaktere',
        },
        max: {
          plural: 'max',
          one: 'Shkruani të shumtën ${max} karakter',
          other: 'Shkruani të shumtën ${max} karaktere',
        },
        matches: 'Përdorni formatin e kërkuar',
        email: 'Vendosni një adresë të vlefshme emaili',
        url: 'Vendosni një adresë të vlefshme interneti',
        uuid: 'Vendosni një UUID të vlefshëm',
        datetime: 'Vendosni datën dhe orën në formatin ISO',
        datetime_offset: 'Vendosni datën dhe orën në UTC, me “Z” në fund',
        datetime_precision: {
          plural: 'precision',
          one: 'Jepini sekondat me saktësisht ${precision} shifër dhjetore',
          other: 'Jepini sekondat me saktësisht ${precision} shifra dhjetore',
        },
        trim: 'Hiqni hapësirat në fillim dhe në fund',
        lowercase: 'Mos përdorni shkronja të mëdha',
        uppercase: 'Mos përdorni shkronja të vogla',
      },
      number: {
        notType: 'Vendosni një numër',
        min: 'Vendosni një vlerë jo më të vogël se ${min}',
        max: 'Vendosni një vlerë jo më të madhe se ${max}',
        lessThan: 'Vendosni një vlerë më të vogël se ${less}',
        moreThan: 'Vendosni një vlerë më të madhe se ${more}',
        positive: 'Vendosni një numër më të madh se zero',
        negative: 'Vendosni një numër më të vogël se zero',
        integer: 'Vendosni një numër të plotë',
      },
      date: {
        notType: 'Vendosni një datë të vlefshme',
        min: 'Zgjidhni datën ${min} ose një datë më të vonë',
        max: 'Zgjidhni datën ${max} ose një datë më të hershme',
      },
      boolean: {
        notType: 'Zgjidhni “po” ose “jo”',
        isValue: {
          select: 'value',
          true: 'Shënoni këtë kuti për të vazhduar',
          other: 'Hiqni shenjën nga kjo kuti për të vazhduar',
        },
      },
      object: {
        notType: 'Jepni një grup fushash',
        noUnknown: 'Hiqni fushat e panjohura: ${unknown}',
        exact: 'Hiqni fushat e tepërta: ${properties}',
      },
      array: {
        notType: 'Jepni një listë',
        length: {
          plural: 'length',
          one: 'Përfshini saktësisht ${length} element',
          other: 'Përfshini saktësisht ${length} elemente',
        },
        min: {
          plural: 'min',
          one: 'Përfshini të paktën ${min} element',
          other: 'Përfshini të paktën ${min} elemente',
        },
        max: {
          plural: 'max',
          one: 'Përfshini të shumtën ${max} element',
          other: 'Përfshini të shumtën ${max} elemente',
        },
      },
      tuple: {
        notType: 'Jepni një listë me numrin e kërkuar të elementeve',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} ose {1}', '{0}, {1} ose {2}'],
    and: ['{0} dhe {1}', '{0}, {1} dhe {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default sq;
