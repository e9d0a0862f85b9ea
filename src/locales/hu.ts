import type { CompletePack } from '../types/complete-pack.js';

export const hu: CompletePack = {
  language: 'hu',
  locale: {
    common: {
      root: 'Érték',
      summary: {
        plural: 'count',
        one: '${count} javítandó hiba',
        other: '${count} javítandó hiba',
      },
    },
    mixed: {
      default: '${path}: adjon meg érvényes értéket',
      required: '${path}: ez a mező kötelező',
      defined: '${path}: az adat megadása kötelező',
      notNull: '${path}: a mező nem lehet üres',
      oneOf: '${path}: az érték csak ${values} lehet',
      notOneOf: '${path}: az érték nem lehet ${values}',
      oneOfField: '${path}: az értéknek egyeznie kell a következő mező értékével: „${other}”',
      notOneOfField: '${path}: az értéknek el kell térnie a következő mező értékétől: „${other}”',
      oneOfMany: '${path}: válasszon a felkínált lehetőségek közül',
      notOneOfMany: '${path}: ez az érték nem megengedett, adjon meg másikat',
      limitMissing: '${path}: először töltse ki a következő mezőt: „${other}”',
      notType: '${path}: adjon meg megfelelő típusú értéket',
      superseded: '${path}: az érték megváltozott az ellenőrzés befejezése előtt',
    },
    string: {
      notType: '${path}: szöveget adjon meg',
      length: {
        plural: 'length',
        one: '${path}: pontosan ${length} karaktert adjon meg',
        other: '${path}: pontosan ${length} karaktert adjon meg',
      },
      min: {
        plural: 'min',
        one: '${path}: legalább ${min} karaktert adjon meg',
        other: '${path}: legalább ${min} karaktert adjon meg',
      },
      max: {
        plural: 'max',
        one: '${path}: legfeljebb ${max} karaktert adjon meg',
        other: '${path}: legfeljebb ${max} karaktert adjon meg',
      },
      matches: '${path}: használja az elvárt formátumot',
      email: '${path}: adjon meg érvényes e-mail-címet',
      url: '${path}: adjon meg érvényes webcímet',
      uuid: '${path}: adjon meg érvényes UUID-azonosítót',
      datetime: '${path}: a dátumot és az időt ISO-formátumban adja meg',
      datetime_offset: '${path}: a dátumot és az időt UTC szerint, a végén „Z” betűvel adja meg',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: a másodperceket pontosan ${precision} tizedesjeggyel adja meg',
        other: '${path}: a másodperceket pontosan ${precision} tizedesjeggyel adja meg',
      },
      trim: '${path}: a szöveg nem kezdődhet és nem végződhet szóközzel',
      lowercase: '${path}: csak kisbetűket használjon',
      uppercase: '${path}: csak nagybetűket használjon',
    },
    number: {
      notType: '${path}: számot adjon meg',
      min: '${path}: a szám legyen legalább ${min}',
      max: '${path}: a szám legfeljebb ${max} lehet',
      lessThan: '${path}: a szám legyen kisebb, mint ${less}',
      moreThan: '${path}: a szám legyen nagyobb, mint ${more}',
      positive: '${path}: pozitív számot adjon meg',
      negative: '${path}: negatív számot adjon meg',
      integer: '${path}: egész számot adjon meg',
    },
    date: {
      notType: '${path}: adjon meg érvényes dátumot',
      min: '${path}: a dátum legyen ${min} vagy későbbi',
      max: '${path}: a dátum legyen ${max} vagy korábbi',
    },
    boolean: {
      notType: '${path}: a válasz csak „igen” vagy „nem” lehet',
      isValue: {
        select: 'value',
        true: '${path}: a mezőt be kell jelölni',
        other: '${path}: a mező nem lehet bejelölve',
      },
    },
    object: {
      notType: '${path}: mezőcsoportot adjon meg',
      noUnknown: '${path}: ismeretlen mezők nem szerepelhetnek: ${unknown}',
      exact: '${path}: további mezők nem szerepelhetnek: ${properties}',
    },
    array: {
      notType: '${path}: listát adjon meg',
      length: {
        plural: 'length',
        one: '${path}: pontosan ${length} elemet adjon meg',
        other: '${path}: pontosan ${length} elemet adjon meg',
      },
      min: {
        plural: 'min',
        one: '${path}: legalább ${min} elemet adjon meg',
        other: '${path}: legalább ${min} elemet adjon meg',
      },
      max: {
        plural: 'max',
        one: '${path}: legfeljebb ${max} elemet adjon meg',
        other: '${path}: legfeljebb ${max} elemet adjon meg',
      },
    },
    tuple: {
      notType: '${path}: megfelelő számú elemből álló listát adjon meg',
    },
    inline: {
      mixed: {
        default: 'Adjon meg érvényes értéket',
        required: 'Ez a mező kötelező',
        defined: 'Adjon meg egy értéket',
        notNull: 'Ne hagyja üresen ezt a mezőt',
        oneOf: 'Az érték csak ${values} lehet',
        notOneOf: 'Olyan értéket adjon meg, amely nem ${values}',
        oneOfField: 'Ugyanazt adja meg, mint a következő mezőben: „${other}”',
        notOneOfField: 'Mást adjon meg, mint a következő mezőben: „${other}”',
        oneOfMany: 'Válasszon a felkínált lehetőségek közül',
        notOneOfMany: 'Adjon meg másik értéket',
        limitMissing: 'Először töltse ki a következő mezőt: „${other}”',
        notType: 'Adjon meg megfelelő típusú értéket',
        superseded: 'Várja meg az új érték ellenőrzését',
      },
      string: {
        notType: 'Szöveget adjon meg',
        length: {
          plural: 'length',
          one: 'Pontosan ${length} karaktert adjon meg',
          other: 'Pontosan ${length} karaktert adjon meg',
        },
        min: {
          plural: 'min',
          one: 'Legalább ${min} karaktert adjon meg',
          other: 'Legalább ${min} karaktert adjon meg',
        },
        max: {
          plural: 'max',
          one: 'Legfeljebb ${max} karaktert adjon meg',
          other: 'Legfeljebb ${max} karaktert adjon meg',
        },
        matches: 'Használja az elvárt formátumot',
        email: 'Adjon meg érvényes e-mail-címet',
        url: 'Adjon meg érvényes webcímet',
        uuid: 'Adjon meg érvényes UUID-azonosítót',
        datetime: 'A dátumot és az időt ISO-formátumban adja meg',
        datetime_offset: 'A dátumot és az időt UTC szerint, a végén „Z” betűvel adja meg',
        datetime_precision: {
          plural: 'precision',
          one: 'A másodperceket pontosan ${precision} tizedesjeggyel adja meg',
          other: 'A másodperceket pontosan ${precision} tizedesjeggyel adja meg',
        },
        trim: 'Törölje a szóközöket a szöveg elejéről és végéről',
        lowercase: 'Ne használjon nagybetűket',
        uppercase: 'Írjon mindent nagybetűvel',
      },
      number: {
        notType: 'Számot adjon meg',
        min: 'Olyan értéket adjon meg, amely legalább ${min}',
        max: 'Olyan értéket adjon meg, amely legfeljebb ${max}',
        lessThan: 'Olyan értéket adjon meg, amely kisebb, mint ${less}',
        moreThan: 'Olyan értéket adjon meg, amely nagyobb, mint ${more}',
        positive: 'Nullánál nagyobb számot adjon meg',
        negative: 'Nullánál kisebb számot adjon meg',
        integer: 'Egész számot adjon meg',
      },
      date: {
        notType: 'Adjon meg érvényes dátumot',
        min: 'Olyan dátumot válasszon, amely nem korábbi, mint ${min}',
        max: 'Olyan dátumot válasszon, amely nem későbbi, mint ${max}',
      },
      boolean: {
        notType: 'Válassza az „igen” vagy a „nem” lehetőséget',
        isValue: {
          select: 'value',
          true: 'A folytatáshoz jelölje be ezt a négyzetet',
          other: 'A folytatáshoz törölje a jelölést ebből a négyzetből',
        },
      },
      object: {
        notType: 'Mezőcsoportot adjon meg',
        noUnknown: 'Távolítsa el az ismeretlen mezőket: ${unknown}',
        exact: 'Távolítsa el a fölösleges mezőket: ${properties}',
      },
      array: {
        notType: 'Listát adjon meg',
        length: {
          plural: 'length',
          one: 'Pontosan ${length} elemet adjon meg',
          other: 'Pontosan ${length} elemet adjon meg',
        },
        min: {
          plural: 'min',
          one: 'Legalább ${min} elemet adjon meg',
          other: 'Legalább ${min} elemet adjon meg',
        },
        max: {
          plural: 'max',
          one: 'Legfeljebb ${max} elemet adjon meg',
          other: 'Legfeljebb ${max} elemet adjon meg',
        },
      },
      tuple: {
        notType: 'Megfelelő számú elemből álló listát adjon meg',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} vagy {1}', '{0}, {1} vagy {2}'],
    and: ['{0} és {1}', '{0}, {1} és {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '-',
    date: 'YYYY. MM. DD.',
  },
};

export default hu;
