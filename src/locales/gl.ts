import type { CompletePack } from '../types/complete-pack.js';

export const gl: CompletePack = {
  language: 'gl',
  locale: {
    common: {
      root: 'Valor',
      summary: {
        plural: 'count',
        one: '${count} erro por corrixir',
        other: '${count} erros por corrixir',
      },
    },
    mixed: {
      default: '${path}: o valor non é válido',
      required: '${path}: este campo é obrigatorio',
      defined: '${path}: indica un valor',
      notNull: '${path}: este campo non pode estar baleiro',
      oneOf: '${path}: o valor debe ser ${values}',
      notOneOf: '${path}: o valor non pode ser ${values}',
      notType: '${path}: o tipo de valor non é correcto',
      superseded: '${path}: o valor cambiou antes de que rematase a comprobación',
    },
    string: {
      notType: '${path}: introduce un texto',
      length: {
        plural: 'length',
        one: '${path}: introduce exactamente ${length} carácter',
        other: '${path}: introduce exactamente ${length} caracteres',
      },
      min: {
        plural: 'min',
        one: '${path}: introduce polo menos ${min} carácter',
        other: '${path}: introduce polo menos ${min} caracteres',
      },
      max: {
        plural: 'max',
        one: '${path}: introduce como máximo ${max} carácter',
        other: '${path}: introduce como máximo ${max} caracteres',
      },
      matches: '${path}: usa o formato requirido',
      email: '${path}: introduce un enderezo de correo electrónico válido',
      url: '${path}: introduce un enderezo web válido',
      uuid: '${path}: introduce un UUID válido',
      datetime: '${path}: introduce a data e a hora en formato ISO',
      datetime_offset: '${path}: introduce a data e a hora en UTC, cun «Z» ao final',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indica os segundos con exactamente ${precision} decimal',
        other: '${path}: indica os segundos con exactamente ${precision} decimais',
      },
      trim: '${path}: quita os espazos do principio e do final',
      lowercase: '${path}: escribe todo en minúsculas',
      uppercase: '${path}: escribe todo en maiúsculas',
    },
    number: {
      notType: '${path}: introduce un número',
      min: '${path}: introduce un número igual ou superior a ${min}',
      max: '${path}: introduce un número igual ou inferior a ${max}',
      lessThan: '${path}: introduce un número inferior a ${less}',
      moreThan: '${path}: introduce un número superior a ${more}',
      positive: '${path}: introduce un número positivo',
      negative: '${path}: introduce un número negativo',
      integer: '${path}: introduce un número enteiro',
    },
    date: {
      notType: '${path}: introduce unha data válida',
      min: '${path}: a data debe ser ${min} ou posterior',
      max: '${path}: a data debe ser ${max} ou anterior',
    },
    boolean: {
      notType: '${path}: escolle si ou non',
      isValue: {
        select: 'value',
        true: '${path}: esta caixa debe estar marcada',
        other: '${path}: esta caixa non debe estar marcada',
      },
    },
    object: {
      notType: '${path}: o valor debe ser un grupo de campos',
      noUnknown: '${path}: quita os campos descoñecidos (${unknown})',
      exact: '${path}: quita os campos que sobran (${properties})',
    },
    array: {
      notType: '${path}: o valor debe ser unha lista',
      length: {
        plural: 'length',
        one: '${path}: a lista debe ter exactamente ${length} elemento',
        other: '${path}: a lista debe ter exactamente ${length} elementos',
      },
      min: {
        plural: 'min',
        one: '${path}: a lista debe ter polo menos ${min} elemento',
        other: '${path}: a lista debe ter polo menos ${min} elementos',
      },
      max: {
        plural: 'max',
        one: '${path}: a lista pode ter como máximo ${max} elemento',
        other: '${path}: a lista pode ter como máximo ${max} elementos',
      },
    },
    tuple: {
      notType: '${path}: o valor debe ser unha lista co número de elementos requirido',
    },
  },
};

export default gl;
