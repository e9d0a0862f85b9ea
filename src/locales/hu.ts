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
      required: '${path}: a mező kitöltése kötelező',
      defined: '${path}: az adat megadása kötelező',
      notNull: '${path}: a mező nem lehet üres',
      oneOf: '${path}: az érték csak ${values} lehet',
      notOneOf: '${path}: az érték nem lehet ${values}',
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
  },
};

export default hu;
