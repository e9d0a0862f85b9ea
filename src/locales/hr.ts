import type { CompletePack } from '../types/complete-pack.js';

export const hr: CompletePack = {
  language: 'hr',
  locale: {
    common: {
      root: 'Vrijednost',
      summary: {
        plural: 'count',
        one: 'Ispravite ${count} pogrešku',
        few: 'Ispravite ${count} pogreške',
        other: 'Ispravite ${count} pogrešaka',
      },
    },
    mixed: {
      default: 'Polje „${path}” mora imati valjanu vrijednost',
      required: 'Polje „${path}” mora biti ispunjeno',
      defined: 'Polje „${path}” mora biti navedeno',
      notNull: 'Polje „${path}” ne smije biti prazno',
      oneOf: 'Polje „${path}” mora imati vrijednost ${values}',
      notOneOf: 'Polje „${path}” ne smije imati vrijednost ${values}',
      notType: 'Polje „${path}” sadržava vrijednost pogrešne vrste',
      superseded: 'Polje „${path}” promijenjeno je prije završetka provjere',
    },
    string: {
      notType: 'Polje „${path}” mora sadržavati tekst',
      length: {
        plural: 'length',
        one: 'Polje „${path}” mora sadržavati točno ${length} znak',
        few: 'Polje „${path}” mora sadržavati točno ${length} znaka',
        other: 'Polje „${path}” mora sadržavati točno ${length} znakova',
      },
      min: {
        plural: 'min',
        one: 'Polje „${path}” mora sadržavati najmanje ${min} znak',
        few: 'Polje „${path}” mora sadržavati najmanje ${min} znaka',
        other: 'Polje „${path}” mora sadržavati najmanje ${min} znakova',
      },
      max: {
        plural: 'max',
        one: 'Polje „${path}” smije sadržavati najviše ${max} znak',
        few: 'Polje „${path}” smije sadržavati najviše ${max} znaka',
        other: 'Polje „${path}” smije sadržavati najviše ${max} znakova',
      },
      matches: 'Polje „${path}” mora biti u traženom formatu',
      email: 'Polje „${path}” mora sadržavati valjanu adresu e-pošte',
      url: 'Polje „${path}” mora sadržavati valjanu web-adresu',
      uuid: 'Polje „${path}” mora sadržavati valjani UUID',
      datetime: 'Polje „${path}” mora sadržavati datum i vrijeme u formatu ISO',
      datetime_offset: 'Polje „${path}” mora sadržavati datum i vrijeme u zoni UTC, sa slovom „Z” na kraju',
      datetime_precision: {
        plural: 'precision',
        one: 'Polje „${path}” mora sadržavati sekunde s točno ${precision} decimalom',
        few: 'Polje „${path}” mora sadržavati sekunde s točno ${precision} decimale',
        other: 'Polje „${path}” mora sadržavati sekunde s točno ${precision} decimala',
      },
      trim: 'Polje „${path}” ne smije počinjati ni završavati razmakom',
      lowercase: 'Polje „${path}” mora biti ispunjeno malim slovima',
      uppercase: 'Polje „${path}” mora biti ispunjeno velikim slovima',
    },
    number: {
      notType: 'Polje „${path}” mora sadržavati broj',
      min: 'Polje „${path}” mora sadržavati broj koji nije manji od ${min}',
      max: 'Polje „${path}” mora sadržavati broj koji nije veći od ${max}',
      lessThan: 'Polje „${path}” mora sadržavati broj manji od ${less}',
      moreThan: 'Polje „${path}” mora sadržavati broj veći od ${more}',
      positive: 'Polje „${path}” mora sadržavati pozitivan broj',
      negative: 'Polje „${path}” mora sadržavati negativan broj',
      integer: 'Polje „${path}” mora sadržavati cijeli broj',
    },
    date: {
      notType: 'Polje „${path}” mora sadržavati valjani datum',
      min: 'Polje „${path}” mora sadržavati datum ${min} ili kasniji',
      max: 'Polje „${path}” mora sadržavati datum ${max} ili raniji',
    },
    boolean: {
      notType: 'Polje „${path}” mora imati vrijednost „da” ili „ne”',
      isValue: {
        select: 'value',
        true: 'Polje „${path}” mora biti označeno',
        other: 'Polje „${path}” ne smije biti označeno',
      },
    },
    object: {
      notType: 'Polje „${path}” mora sadržavati skupinu polja',
      noUnknown: 'Polje „${path}” sadržava nepoznata polja: ${unknown}',
      exact: 'Polje „${path}” sadržava suvišna polja: ${properties}',
    },
    array: {
      notType: 'Polje „${path}” mora sadržavati popis',
      length: {
        plural: 'length',
        one: 'Polje „${path}” mora sadržavati točno ${length} stavku',
        few: 'Polje „${path}” mora sadržavati točno ${length} stavke',
        other: 'Polje „${path}” mora sadržavati točno ${length} stavki',
      },
      min: {
        plural: 'min',
        one: 'Polje „${path}” mora sadržavati najmanje ${min} stavku',
        few: 'Polje „${path}” mora sadržavati najmanje ${min} stavke',
        other: 'Polje „${path}” mora sadržavati najmanje ${min} stavki',
      },
      max: {
        plural: 'max',
        one: 'Polje „${path}” smije sadržavati najviše ${max} stavku',
        few: 'Polje „${path}” smije sadržavati najviše ${max} stavke',
        other: 'Polje „${path}” smije sadržavati najviše ${max} stavki',
      },
    },
    tuple: {
      notType: 'Polje „${path}” mora sadržavati popis s traženim brojem stavki',
    },
  },
};

export default hr;
