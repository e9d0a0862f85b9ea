import type { CompletePack } from '../types/complete-pack.js';

export const bs: CompletePack = {
  language: 'bs',
  locale: {
    common: {
      root: 'Vrijednost',
      summary: {
        plural: 'count',
        one: 'Ispravite ${count} grešku',
        few: 'Ispravite ${count} greške',
        other: 'Ispravite ${count} grešaka',
      },
    },
    mixed: {
      default: 'Polje „${path}“ mora imati ispravnu vrijednost',
      required: 'Polje „${path}“ je obavezno',
      defined: 'Polje „${path}“ mora biti navedeno',
      notNull: 'Polje „${path}“ ne smije biti prazno',
      oneOf: 'Polje „${path}“ mora imati vrijednost ${values}',
      notOneOf: 'Polje „${path}“ ne smije imati vrijednost ${values}',
      notType: 'Polje „${path}“ sadrži vrijednost pogrešne vrste',
      superseded: 'Polje „${path}“ je izmijenjeno prije završetka provjere',
    },
    string: {
      notType: 'Polje „${path}“ mora sadržavati tekst',
      length: {
        plural: 'length',
        one: 'Polje „${path}“ mora sadržavati tačno ${length} znak',
        few: 'Polje „${path}“ mora sadržavati tačno ${length} znaka',
        other: 'Polje „${path}“ mora sadržavati tačno ${length} znakova',
      },
      min: {
        plural: 'min',
        one: 'Polje „${path}“ mora sadržavati najmanje ${min} znak',
        few: 'Polje „${path}“ mora sadržavati najmanje ${min} znaka',
        other: 'Polje „${path}“ mora sadržavati najmanje ${min} znakova',
      },
      max: {
        plural: 'max',
        one: 'Polje „${path}“ može sadržavati najviše ${max} znak',
        few: 'Polje „${path}“ može sadržavati najviše ${max} znaka',
        other: 'Polje „${path}“ može sadržavati najviše ${max} znakova',
      },
      matches: 'Polje „${path}“ mora biti u traženom formatu',
      email: 'Polje „${path}“ mora sadržavati ispravnu adresu e-pošte',
      url: 'Polje „${path}“ mora sadržavati ispravnu web-adresu',
      uuid: 'Polje „${path}“ mora sadržavati ispravan UUID',
      datetime: 'Polje „${path}“ mora sadržavati datum i vrijeme u formatu ISO',
      datetime_offset: 'Polje „${path}“ mora sadržavati datum i vrijeme u zoni UTC, sa slovom „Z“ na kraju',
      datetime_precision: {
        plural: 'precision',
        one: 'Polje „${path}“ mora sadržavati sekunde s tačno ${precision} decimalom',
        few: 'Polje „${path}“ mora sadržavati sekunde s tačno ${precision} decimale',
        other: 'Polje „${path}“ mora sadržavati sekunde s tačno ${precision} decimala',
      },
      trim: 'Polje „${path}“ ne smije počinjati niti se završavati razmakom',
      lowercase: 'Polje „${path}“ mora biti popunjeno malim slovima',
      uppercase: 'Polje „${path}“ mora biti popunjeno velikim slovima',
    },
    number: {
      notType: 'Polje „${path}“ mora sadržavati broj',
      min: 'Polje „${path}“ mora sadržavati broj koji nije manji od ${min}',
      max: 'Polje „${path}“ mora sadržavati broj koji nije veći od ${max}',
      lessThan: 'Polje „${path}“ mora sadržavati broj manji od ${less}',
      moreThan: 'Polje „${path}“ mora sadržavati broj veći od ${more}',
      positive: 'Polje „${path}“ mora sadržavati pozitivan broj',
      negative: 'Polje „${path}“ mora sadržavati negativan broj',
      integer: 'Polje „${path}“ mora sadržavati cijeli broj',
    },
    date: {
      notType: 'Polje „${path}“ mora sadržavati ispravan datum',
      min: 'Polje „${path}“ mora sadržavati datum ${min} ili kasniji',
      max: 'Polje „${path}“ mora sadržavati datum ${max} ili raniji',
    },
    boolean: {
      notType: 'Polje „${path}“ mora imati vrijednost „da“ ili „ne“',
      isValue: {
        select: 'value',
        true: 'Polje „${path}“ mora biti označeno',
        other: 'Polje „${path}“ ne smije biti označeno',
      },
    },
    object: {
      notType: 'Polje „${path}“ mora sadržavati grupu polja',
      noUnknown: 'Polje „${path}“ sadrži nepoznata polja: ${unknown}',
      exact: 'Polje „${path}“ sadrži suvišna polja: ${properties}',
    },
    array: {
      notType: 'Polje „${path}“ mora sadržavati listu',
      length: {
        plural: 'length',
        one: 'Polje „${path}“ mora sadržavati tačno ${length} stavku',
        few: 'Polje „${path}“ mora sadržavati tačno ${length} stavke',
        other: 'Polje „${path}“ mora sadržavati tačno ${length} stavki',
      },
      min: {
        plural: 'min',
        one: 'Polje „${path}“ mora sadržavati najmanje ${min} stavku',
        few: 'Polje „${path}“ mora sadržavati najmanje ${min} stavke',
        other: 'Polje „${path}“ mora sadržavati najmanje ${min} stavki',
      },
      max: {
        plural: 'max',
        one: 'Polje „${path}“ može sadržavati najviše ${max} stavku',
        few: 'Polje „${path}“ može sadržavati najviše ${max} stavke',
        other: 'Polje „${path}“ može sadržavati najviše ${max} stavki',
      },
    },
    tuple: {
      notType: 'Polje „${path}“ mora sadržavati listu s traženim brojem stavki',
    },
  },
};

export default bs;
