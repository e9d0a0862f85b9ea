import type { CompletePack } from '../types/complete-pack.js';

export const cs: CompletePack = {
  language: 'cs',
  locale: {
    common: {
      root: 'Hodnota',
      summary: {
        plural: 'count',
        one: 'Opravte ${count} chybu',
        few: 'Opravte ${count} chyby',
        many: 'Opravte ${count} chyby',
        other: 'Opravte ${count} chyb',
      },
    },
    mixed: {
      default: 'Pole „${path}“ musí mít platnou hodnotu',
      required: 'Pole „${path}“ je povinné',
      defined: 'Pole „${path}“ musí být zadáno',
      notNull: 'Pole „${path}“ nesmí být prázdné',
      oneOf: 'Pole „${path}“ musí mít hodnotu ${values}',
      notOneOf: 'Pole „${path}“ nesmí mít hodnotu ${values}',
      notType: 'Pole „${path}“ obsahuje hodnotu nesprávného typu',
      superseded: 'Pole „${path}“ se změnilo před dokončením kontroly',
    },
    string: {
      notType: 'Pole „${path}“ musí obsahovat text',
      length: {
        plural: 'length',
        one: 'Pole „${path}“ musí obsahovat přesně ${length} znak',
        few: 'Pole „${path}“ musí obsahovat přesně ${length} znaky',
        many: 'Pole „${path}“ musí obsahovat přesně ${length} znaku',
        other: 'Pole „${path}“ musí obsahovat přesně ${length} znaků',
      },
      min: {
        plural: 'min',
        one: 'Pole „${path}“ musí obsahovat alespoň ${min} znak',
        few: 'Pole „${path}“ musí obsahovat alespoň ${min} znaky',
        many: 'Pole „${path}“ musí obsahovat alespoň ${min} znaku',
        other: 'Pole „${path}“ musí obsahovat alespoň ${min} znaků',
      },
      max: {
        plural: 'max',
        one: 'Pole „${path}“ může obsahovat nejvýše ${max} znak',
        few: 'Pole „${path}“ může obsahovat nejvýše ${max} znaky',
        many: 'Pole „${path}“ může obsahovat nejvýše ${max} znaku',
        other: 'Pole „${path}“ může obsahovat nejvýše ${max} znaků',
      },
      matches: 'Pole „${path}“ musí být v požadovaném formátu',
      email: 'Pole „${path}“ musí obsahovat platnou e-mailovou adresu',
      url: 'Pole „${path}“ musí obsahovat platnou webovou adresu',
      uuid: 'Pole „${path}“ musí obsahovat platný identifikátor UUID',
      datetime: 'Pole „${path}“ musí obsahovat datum a čas ve formátu ISO',
      datetime_offset: 'Pole „${path}“ musí obsahovat datum a čas v UTC s písmenem „Z“ na konci',
      datetime_precision: {
        plural: 'precision',
        one: 'Pole „${path}“ musí mít u sekund přesně ${precision} desetinné místo',
        few: 'Pole „${path}“ musí mít u sekund přesně ${precision} desetinná místa',
        many: 'Pole „${path}“ musí mít u sekund přesně ${precision} desetinného místa',
        other: 'Pole „${path}“ musí mít u sekund přesně ${precision} desetinných míst',
      },
      trim: 'Pole „${path}“ nesmí začínat ani končit mezerou',
      lowercase: 'Pole „${path}“ musí být vyplněno malými písmeny',
      uppercase: 'Pole „${path}“ musí být vyplněno velkými písmeny',
    },
    number: {
      notType: 'Pole „${path}“ musí obsahovat číslo',
      min: 'Pole „${path}“ musí mít hodnotu alespoň ${min}',
      max: 'Pole „${path}“ může mít hodnotu nejvýše ${max}',
      lessThan: 'Pole „${path}“ musí mít hodnotu menší než ${less}',
      moreThan: 'Pole „${path}“ musí mít hodnotu větší než ${more}',
      positive: 'Pole „${path}“ musí obsahovat kladné číslo',
      negative: 'Pole „${path}“ musí obsahovat záporné číslo',
      integer: 'Pole „${path}“ musí obsahovat celé číslo',
    },
    date: {
      notType: 'Pole „${path}“ musí obsahovat platné datum',
      min: 'Pole „${path}“ musí obsahovat datum ${min} nebo pozdější',
      max: 'Pole „${path}“ musí obsahovat datum ${max} nebo dřívější',
    },
    boolean: {
      notType: 'Pole „${path}“ musí mít hodnotu „ano“ nebo „ne“',
      isValue: {
        select: 'value',
        true: 'Pole „${path}“ musí být zaškrtnuté',
        other: 'Pole „${path}“ nesmí být zaškrtnuté',
      },
    },
    object: {
      notType: 'Pole „${path}“ musí obsahovat skupinu polí',
      noUnknown: 'Pole „${path}“ obsahuje neznámá pole: ${unknown}',
      exact: 'Pole „${path}“ obsahuje nadbytečná pole: ${properties}',
    },
    array: {
      notType: 'Pole „${path}“ musí obsahovat seznam',
      length: {
        plural: 'length',
        one: 'Pole „${path}“ musí obsahovat přesně ${length} položku',
        few: 'Pole „${path}“ musí obsahovat přesně ${length} položky',
        many: 'Pole „${path}“ musí obsahovat přesně ${length} položky',
        other: 'Pole „${path}“ musí obsahovat přesně ${length} položek',
      },
      min: {
        plural: 'min',
        one: 'Pole „${path}“ musí obsahovat alespoň ${min} položku',
        few: 'Pole „${path}“ musí obsahovat alespoň ${min} položky',
        many: 'Pole „${path}“ musí obsahovat alespoň ${min} položky',
        other: 'Pole „${path}“ musí obsahovat alespoň ${min} položek',
      },
      max: {
        plural: 'max',
        one: 'Pole „${path}“ může obsahovat nejvýše ${max} položku',
        few: 'Pole „${path}“ může obsahovat nejvýše ${max} položky',
        many: 'Pole „${path}“ může obsahovat nejvýše ${max} položky',
        other: 'Pole „${path}“ může obsahovat nejvýše ${max} položek',
      },
    },
    tuple: {
      notType: 'Pole „${path}“ musí obsahovat seznam s požadovaným počtem položek',
    },
  },
};

export default cs;
