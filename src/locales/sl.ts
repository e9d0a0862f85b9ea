import type { CompletePack } from '../types/complete-pack.js';

export const sl: CompletePack = {
  language: 'sl',
  locale: {
    common: {
      root: 'Vrednost',
      summary: {
        plural: 'count',
        one: 'Popravite ${count} napako',
        two: 'Popravite ${count} napaki',
        few: 'Popravite ${count} napake',
        other: 'Popravite ${count} napak',
      },
    },
    mixed: {
      default: 'Polje »${path}« mora imeti veljavno vrednost',
      required: 'Polje »${path}« je obvezno',
      defined: 'Polje »${path}« mora biti navedeno',
      notNull: 'Polje »${path}« ne sme biti prazno',
      oneOf: 'Polje »${path}« mora imeti vrednost ${values}',
      notOneOf: 'Polje »${path}« ne sme imeti vrednosti ${values}',
      notType: 'Polje »${path}« vsebuje vrednost napačne vrste',
      superseded: 'Polje »${path}« se je spremenilo pred koncem preverjanja',
    },
    string: {
      notType: 'Polje »${path}« mora vsebovati besedilo',
      length: {
        plural: 'length',
        one: 'Polje »${path}« mora vsebovati natanko ${length} znak',
        two: 'Polje »${path}« mora vsebovati natanko ${length} znaka',
        few: 'Polje »${path}« mora vsebovati natanko ${length} znake',
        other: 'Polje »${path}« mora vsebovati natanko ${length} znakov',
      },
      min: {
        plural: 'min',
        one: 'Polje »${path}« mora vsebovati vsaj ${min} znak',
        two: 'Polje »${path}« mora vsebovati vsaj ${min} znaka',
        few: 'Polje »${path}« mora vsebovati vsaj ${min} znake',
        other: 'Polje »${path}« mora vsebovati vsaj ${min} znakov',
      },
      max: {
        plural: 'max',
        one: 'Polje »${path}« lahko vsebuje največ ${max} znak',
        two: 'Polje »${path}« lahko vsebuje največ ${max} znaka',
        few: 'Polje »${path}« lahko vsebuje največ ${max} znake',
        other: 'Polje »${path}« lahko vsebuje največ ${max} znakov',
      },
      matches: 'Polje »${path}« mora biti v zahtevani obliki',
      email: 'Polje »${path}« mora vsebovati veljaven e-poštni naslov',
      url: 'Polje »${path}« mora vsebovati veljaven spletni naslov',
      uuid: 'Polje »${path}« mora vsebovati veljaven UUID',
      datetime: 'Polje »${path}« mora vsebovati datum in čas v obliki ISO',
      datetime_offset: 'Polje »${path}« mora vsebovati datum in čas po UTC s črko »Z« na koncu',
      datetime_precision: {
        plural: 'precision',
        one: 'Polje »${path}« mora imeti pri sekundah natanko ${precision} decimalno mesto',
        two: 'Polje »${path}« mora imeti pri sekundah natanko ${precision} decimalni mesti',
        few: 'Polje »${path}« mora imeti pri sekundah natanko ${precision} decimalna mesta',
        other: 'Polje »${path}« mora imeti pri sekundah natanko ${precision} decimalnih mest',
      },
      trim: 'Polje »${path}« se ne sme začeti ali končati s presledkom',
      lowercase: 'Polje »${path}« mora biti izpolnjeno z malimi črkami',
      uppercase: 'Polje »${path}« mora biti izpolnjeno z velikimi črkami',
    },
    number: {
      notType: 'Polje »${path}« mora vsebovati število',
      min: 'Polje »${path}« mora vsebovati število, ki ni manjše od ${min}',
      max: 'Polje »${path}« mora vsebovati število, ki ni večje od ${max}',
      lessThan: 'Polje »${path}« mora vsebovati število, manjše od ${less}',
      moreThan: 'Polje »${path}« mora vsebovati število, večje od ${more}',
      positive: 'Polje »${path}« mora vsebovati pozitivno število',
      negative: 'Polje »${path}« mora vsebovati negativno število',
      integer: 'Polje »${path}« mora vsebovati celo število',
    },
    date: {
      notType: 'Polje »${path}« mora vsebovati veljaven datum',
      min: 'Polje »${path}« mora vsebovati datum ${min} ali poznejšega',
      max: 'Polje »${path}« mora vsebovati datum ${max} ali zgodnejšega',
    },
    boolean: {
      notType: 'Polje »${path}« mora imeti vrednost »da« ali »ne«',
      isValue: {
        select: 'value',
        true: 'Polje »${path}« mora biti označeno',
        other: 'Polje »${path}« ne sme biti označeno',
      },
    },
    object: {
      notType: 'Polje »${path}« mora vsebovati skupino polj',
      noUnknown: 'Polje »${path}« vsebuje neznana polja: ${unknown}',
      exact: 'Polje »${path}« vsebuje odvečna polja: ${properties}',
    },
    array: {
      notType: 'Polje »${path}« mora vsebovati seznam',
      length: {
        plural: 'length',
        one: 'Polje »${path}« mora vsebovati natanko ${length} element',
        two: 'Polje »${path}« mora vsebovati natanko ${length} elementa',
        few: 'Polje »${path}« mora vsebovati natanko ${length} elemente',
        other: 'Polje »${path}« mora vsebovati natanko ${length} elementov',
      },
      min: {
        plural: 'min',
        one: 'Polje »${path}« mora vsebovati vsaj ${min} element',
        two: 'Polje »${path}« mora vsebovati vsaj ${min} elementa',
        few: 'Polje »${path}« mora vsebovati vsaj ${min} elemente',
        other: 'Polje »${path}« mora vsebovati vsaj ${min} elementov',
      },
      max: {
        plural: 'max',
        one: 'Polje »${path}« lahko vsebuje največ ${max} element',
        two: 'Polje »${path}« lahko vsebuje največ ${max} elementa',
        few: 'Polje »${path}« lahko vsebuje največ ${max} elemente',
        other: 'Polje »${path}« lahko vsebuje največ ${max} elementov',
      },
    },
    tuple: {
      notType: 'Polje »${path}« mora vsebovati seznam z zahtevanim številom elementov',
    },
  },
};

export default sl;
