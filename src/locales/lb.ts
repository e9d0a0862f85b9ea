import type { CompletePack } from '../types/complete-pack.js';

export const lb: CompletePack = {
  language: 'lb',
  locale: {
    common: {
      root: 'Wäert',
      summary: {
        plural: 'count',
        one: 'Verbessert ${count} Feeler',
        other: 'Verbessert ${count} Feeler',
      },
    },
    mixed: {
      default: '${path}: De Wäert ass net gülteg',
      required: '${path}: Dëst Feld ass obligatoresch',
      defined: '${path}: Gitt e Wäert un',
      notNull: '${path}: Dëst Feld däerf net eidel sinn',
      oneOf: '${path}: De Wäert muss ${values} sinn',
      notOneOf: '${path}: De Wäert däerf net ${values} sinn',
      oneOfField: '${path}: De Wäert muss mam Feld „${other}“ iwwereneestëmmen',
      notOneOfField: '${path}: De Wäert muss anescht si wéi am Feld „${other}“',
      oneOfMany: '${path}: Wielt eng vun den Optiounen',
      notOneOfMany: '${path}: Dëse Wäert ass net erlaabt, gitt en aneren un',
      limitMissing: '${path}: Fëllt fir d’éischt d’Feld „${other}“ aus',
      notType: '${path}: Dës Zort vu Wäert ass net erlaabt',
      superseded: '${path}: De Wäert huet sech geännert, ier d’Kontroll fäerdeg war',
    },
    string: {
      notType: '${path}: Gitt en Text an',
      length: {
        plural: 'length',
        one: '${path}: Gitt genee ${length} Zeechen an',
        other: '${path}: Gitt genee ${length} Zeechen an',
      },
      min: {
        plural: 'min',
        one: '${path}: Gitt mindestens ${min} Zeechen an',
        other: '${path}: Gitt mindestens ${min} Zeechen an',
      },
      max: {
        plural: 'max',
        one: '${path}: Gitt héchstens ${max} Zeechen an',
        other: '${path}: Gitt héchstens ${max} Zeechen an',
      },
      matches: '${path}: Benotzt de richtege Format',
      email: '${path}: Gitt eng gülteg E-Mail-Adress an',
      url: '${path}: Gitt eng gülteg Internetadress an',
      uuid: '${path}: Gitt eng gülteg UUID an',
      datetime: '${path}: Gitt den Datum an d’Auerzäit am ISO-Format an',
      datetime_offset: '${path}: Gitt den Datum an d’Auerzäit an UTC an, mat engem „Z“ um Enn',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Gitt d’Sekonne mat genee ${precision} Dezimalplaz un',
        other: '${path}: Gitt d’Sekonne mat genee ${precision} Dezimalplazen un',
      },
      trim: '${path}: Läscht d’Espacen um Ufank an um Enn',
      lowercase: '${path}: Schreift all Buschtawe kleng',
      uppercase: '${path}: Schreift all Buschtawe grouss',
    },
    number: {
      notType: '${path}: Gitt eng Zuel an',
      min: '${path}: D’Zuel muss mindestens ${min} sinn',
      max: '${path}: D’Zuel däerf héchstens ${max} sinn',
      lessThan: '${path}: D’Zuel muss méi kleng wéi ${less} sinn',
      moreThan: '${path}: D’Zuel muss méi grouss wéi ${more} sinn',
      positive: '${path}: Gitt eng positiv Zuel an',
      negative: '${path}: Gitt eng negativ Zuel an',
      integer: '${path}: Gitt eng ganz Zuel an',
    },
    date: {
      notType: '${path}: Gitt e gültegen Datum an',
      min: '${path}: Den Datum däerf net virum ${min} leien',
      max: '${path}: Den Datum däerf net nom ${max} leien',
    },
    boolean: {
      notType: '${path}: Wielt Jo oder Nee',
      isValue: {
        select: 'value',
        true: '${path}: Dës Këscht muss ugekräizt sinn',
        other: '${path}: Dës Këscht däerf net ugekräizt sinn',
      },
    },
    object: {
      notType: '${path}: De Wäert muss eng Grupp vu Felder sinn',
      noUnknown: '${path}: Läscht déi onbekannt Felder (${unknown})',
      exact: '${path}: Läscht déi zousätzlech Felder (${properties})',
    },
    array: {
      notType: '${path}: De Wäert muss eng Lëscht sinn',
      length: {
        plural: 'length',
        one: '${path}: D’Lëscht muss genee ${length} Element enthalen',
        other: '${path}: D’Lëscht muss genee ${length} Elementer enthalen',
      },
      min: {
        plural: 'min',
        one: '${path}: D’Lëscht muss mindestens ${min} Element enthalen',
        other: '${path}: D’Lëscht muss mindestens ${min} Elementer enthalen',
      },
      max: {
        plural: 'max',
        one: '${path}: D’Lëscht däerf héchstens ${max} Element enthalen',
        other: '${path}: D’Lëscht däerf héchstens ${max} Elementer enthalen',
      },
    },
    tuple: {
      notType: '${path}: De Wäert muss eng Lëscht mat der richteger Unzuel un Elementer sinn',
    },
    inline: {
      mixed: {
        default: 'Gitt e gültege Wäert an',
        required: 'Dëst Feld ass obligatoresch',
        defined: 'Gitt e Wäert un',
        notNull: 'Loosst dëst Feld net eidel',
        oneOf: 'Wielt ${values}',
        notOneOf: 'Gitt eppes anescht wéi ${values} un',
        oneOfField: 'Gitt dat selwecht wéi am Feld „${other}“ an',
        notOneOfField: 'Gitt eppes anescht wéi am Feld „${other}“ an',
        oneOfMany: 'Wielt eng vun den Optiounen',
        notOneOfMany: 'Gitt en anere Wäert un',
        limitMissing: 'Fëllt fir d’éischt d’Feld „${other}“ aus',
        notType: 'Gitt déi richteg Zort vu Wäert an',
        superseded: 'Waart, bis den neie Wäert kontrolléiert ass',
      },
      string: {
        notType: 'Gitt en Text an',
        length: {
          plural: 'length',
          one: 'Gitt genee ${length} Zeechen an',
          other: 'Gitt genee ${length} Zeechen an',
        },
        min: {
          plural: 'min',
          one: 'Gitt mindestens ${min} Zeechen an',
          other: 'Gitt mindestens ${min} Zeechen an',
        },
        max: {
          plural: 'max',
          one: 'Gitt héchstens ${max} Zeechen an',
          other: 'Gitt héchstens ${max} Zeechen an',
        },
        matches: 'Benotzt de richtege Format',
        email: 'Gitt eng gülteg E-Mail-Adress an',
        url: 'Gitt eng gülteg Internetadress an',
        uuid: 'Gitt eng gülteg UUID an',
        datetime: 'Gitt den Datum an d’Auerzäit am ISO-Format an',
        datetime_offset: 'Gitt den Datum an d’Auerzäit an UTC an, mat engem „Z“ um Enn',
        datetime_precision: {
          plural: 'precision',
          one: 'Gitt d’Sekonne mat genee ${precision} Dezimalplaz un',
          other: 'Gitt d’Sekonne mat genee ${precision} Dezimalplazen un',
        },
        trim: 'Läscht d’Espacen um Ufank an um Enn',
        lowercase: 'Schreift all Buschtawe kleng',
        uppercase: 'Schreift all Buschtawe grouss',
      },
      number: {
        notType: 'Gitt eng Zuel an',
        min: 'Gitt e Wäert vu mindestens ${min} an',
        max: 'Gitt e Wäert vun héchstens ${max} an',
        lessThan: 'Gitt e Wäert ënner ${less} an',
        moreThan: 'Gitt e Wäert iwwer ${more} an',
        positive: 'Gitt eng Zuel iwwer 0 an',
        negative: 'Gitt eng Zuel ënner 0 an',
        integer: 'Gitt eng ganz Zuel an',
      },
      date: {
        notType: 'Gitt e gültegen Datum an',
        min: 'Wielt en Datum, deen net virum ${min} läit',
        max: 'Wielt en Datum, deen net nom ${max} läit',
      },
      boolean: {
        notType: 'Wielt Jo oder Nee',
        isValue: {
          select: 'value',
          true: 'Kräizt dës Këscht un, fir weiderzefueren',
          other: 'Huelt d’Kräiz aus dëser Këscht ewech, fir weiderzefueren',
        },
      },
      object: {
        notType: 'Gitt eng Grupp vu Felder un',
        noUnknown: 'Läscht déi onbekannt Felder (${unknown})',
        exact: 'Läscht déi zousätzlech Felder (${properties})',
      },
      array: {
        notType: 'Gitt eng Lëscht un',
        length: {
          plural: 'length',
          one: 'Gitt genee ${length} Element un',
          other: 'Gitt genee ${length} Elementer un',
        },
        min: {
          plural: 'min',
          one: 'Gitt mindestens ${min} Element un',
          other: 'Gitt mindestens ${min} Elementer un',
        },
        max: {
          plural: 'max',
          one: 'Gitt héchstens ${max} Element un',
          other: 'Gitt héchstens ${max} Elementer un',
        },
      },
      tuple: {
        notType: 'Gitt eng Lëscht mat der richteger Unzuel un Elementer un',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} oder {1}', '{0}, {1} oder {2}'],
    and: ['{0} a(n) {1}', '{0}, {1} a(n) {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default lb;
