import type { CompletePack } from '../types/complete-pack.js';

export const sk: CompletePack = {
  language: 'sk',
  locale: {
    common: {
      root: 'Hodnota',
      summary: {
        plural: 'count',
        one: 'Opravte ${count} chybu',
        few: 'Opravte ${count} chyby',
        many: 'Opravte ${count} chyby',
        other: 'Opravte ${count} chýb',
      },
    },
    mixed: {
      default: 'Pole „${path}“ musí mať platnú hodnotu',
      required: 'Pole „${path}“ je povinné',
      defined: 'Pole „${path}“ musí byť zadané',
      notNull: 'Pole „${path}“ nesmie byť prázdne',
      oneOf: 'Pole „${path}“ musí mať hodnotu ${values}',
      notOneOf: 'Pole „${path}“ nesmie mať hodnotu ${values}',
      notType: 'Pole „${path}“ obsahuje hodnotu nesprávneho typu',
      superseded: 'Pole „${path}“ sa zmenilo pred dokončením kontroly',
    },
    string: {
      notType: 'Pole „${path}“ musí obsahovať text',
      length: {
        plural: 'length',
        one: 'Pole „${path}“ musí obsahovať presne ${length} znak',
        few: 'Pole „${path}“ musí obsahovať presne ${length} znaky',
        many: 'Pole „${path}“ musí obsahovať presne ${length} znaku',
        other: 'Pole „${path}“ musí obsahovať presne ${length} znakov',
      },
      min: {
        plural: 'min',
        one: 'Pole „${path}“ musí obsahovať aspoň ${min} znak',
        few: 'Pole „${path}“ musí obsahovať aspoň ${min} znaky',
        many: 'Pole „${path}“ musí obsahovať aspoň ${min} znaku',
        other: 'Pole „${path}“ musí obsahovať aspoň ${min} znakov',
      },
      max: {
        plural: 'max',
        one: 'Pole „${path}“ môže obsahovať najviac ${max} znak',
        few: 'Pole „${path}“ môže obsahovať najviac ${max} znaky',
        many: 'Pole „${path}“ môže obsahovať najviac ${max} znaku',
        other: 'Pole „${path}“ môže obsahovať najviac ${max} znakov',
      },
      matches: 'Pole „${path}“ musí byť v požadovanom formáte',
      email: 'Pole „${path}“ musí obsahovať platnú e-mailovú adresu',
      url: 'Pole „${path}“ musí obsahovať platnú webovú adresu',
      uuid: 'Pole „${path}“ musí obsahovať platný identifikátor UUID',
      datetime: 'Pole „${path}“ musí obsahovať dátum a čas vo formáte ISO',
      datetime_offset: 'Pole „${path}“ musí obsahovať dátum a čas v UTC s písmenom „Z“ na konci',
      datetime_precision: {
        plural: 'precision',
        one: 'Pole „${path}“ musí mať pri sekundách presne ${precision} desatinné miesto',
        few: 'Pole „${path}“ musí mať pri sekundách presne ${precision} desatinné miesta',
        many: 'Pole „${path}“ musí mať pri sekundách presne ${precision} desatinného miesta',
        other: 'Pole „${path}“ musí mať pri sekundách presne ${precision} desatinných miest',
      },
      trim: 'Pole „${path}“ sa nesmie začínať ani končiť medzerou',
      lowercase: 'Pole „${path}“ musí byť vyplnené malými písmenami',
      uppercase: 'Pole „${path}“ musí byť vyplnené veľkými písmenami',
    },
    number: {
      notType: 'Pole „${path}“ musí obsahovať číslo',
      min: 'Pole „${path}“ musí mať hodnotu aspoň ${min}',
      max: 'Pole „${path}“ môže mať hodnotu najviac ${max}',
      lessThan: 'Pole „${path}“ musí mať hodnotu menšiu ako ${less}',
      moreThan: 'Pole „${path}“ musí mať hodnotu väčšiu ako ${more}',
      positive: 'Pole „${path}“ musí obsahovať kladné číslo',
      negative: 'Pole „${path}“ musí obsahovať záporné číslo',
      integer: 'Pole „${path}“ musí obsahovať celé číslo',
    },
    date: {
      notType: 'Pole „${path}“ musí obsahovať platný dátum',
      min: 'Pole „${path}“ musí obsahovať dátum ${min} alebo neskorší',
      max: 'Pole „${path}“ musí obsahovať dátum ${max} alebo skorší',
    },
    boolean: {
      notType: 'Pole „${path}“ musí mať hodnotu „áno“ alebo „nie“',
      isValue: {
        select: 'value',
        true: 'Pole „${path}“ musí byť začiarknuté',
        other: 'Pole „${path}“ nesmie byť začiarknuté',
      },
    },
    object: {
      notType: 'Pole „${path}“ musí obsahovať skupinu polí',
      noUnknown: 'Pole „${path}“ obsahuje neznáme polia: ${unknown}',
      exact: 'Pole „${path}“ obsahuje nadbytočné polia: ${properties}',
    },
    array: {
      notType: 'Pole „${path}“ musí obsahovať zoznam',
      length: {
        plural: 'length',
        one: 'Pole „${path}“ musí obsahovať presne ${length} položku',
        few: 'Pole „${path}“ musí obsahovať presne ${length} položky',
        many: 'Pole „${path}“ musí obsahovať presne ${length} položky',
        other: 'Pole „${path}“ musí obsahovať presne ${length} položiek',
      },
      min: {
        plural: 'min',
        one: 'Pole „${path}“ musí obsahovať aspoň ${min} položku',
        few: 'Pole „${path}“ musí obsahovať aspoň ${min} položky',
        many: 'Pole „${path}“ musí obsahovať aspoň ${min} položky',
        other: 'Pole „${path}“ musí obsahovať aspoň ${min} položiek',
      },
      max: {
        plural: 'max',
        one: 'Pole „${path}“ môže obsahovať najviac ${max} položku',
        few: 'Pole „${path}“ môže obsahovať najviac ${max} položky',
        many: 'Pole „${path}“ môže obsahovať najviac ${max} položky',
        other: 'Pole „${path}“ môže obsahovať najviac ${max} položiek',
      },
    },
    tuple: {
      notType: 'Pole „${path}“ musí obsahovať zoznam s požadovaným počtom položiek',
    },
  },
};

export default sk;
