import type { CompletePack } from '../types/complete-pack.js';

export const es: CompletePack = {
  language: 'es',
  locale: {
    common: {
      root: 'Valor',
      summary: {
        plural: 'count',
        one: '${count} error por corregir',
        many: '${count} de errores por corregir',
        other: '${count} errores por corregir',
      },
    },
    mixed: {
      default: '${path}: el valor no es válido',
      required: '${path}: este campo es obligatorio',
      defined: '${path}: indica un valor',
      notNull: '${path}: este campo no puede estar vacío',
      oneOf: '${path}: el valor debe ser ${values}',
      notOneOf: '${path}: el valor no puede ser ${values}',
      notType: '${path}: el tipo de valor no es correcto',
      superseded: '${path}: el valor cambió antes de que terminara la comprobación',
    },
    string: {
      notType: '${path}: introduce un texto',
      length: {
        plural: 'length',
        one: '${path}: introduce exactamente ${length} carácter',
        many: '${path}: introduce exactamente ${length} de caracteres',
        other: '${path}: introduce exactamente ${length} caracteres',
      },
      min: {
        plural: 'min',
        one: '${path}: introduce al menos ${min} carácter',
        many: '${path}: introduce al menos ${min} de caracteres',
        other: '${path}: introduce al menos ${min} caracteres',
      },
      max: {
        plural: 'max',
        one: '${path}: introduce como máximo ${max} carácter',
        many: '${path}: introduce como máximo ${max} de caracteres',
        other: '${path}: introduce como máximo ${max} caracteres',
      },
      matches: '${path}: usa el formato requerido',
      email: '${path}: introduce una dirección de correo electrónico válida',
      url: '${path}: introduce una dirección web válida',
      uuid: '${path}: introduce un UUID válido',
      datetime: '${path}: introduce una fecha y hora en formato ISO',
      datetime_offset: '${path}: introduce una fecha y hora en UTC que termine en «Z»',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indica los segundos con exactamente ${precision} decimal',
        many: '${path}: indica los segundos con exactamente ${precision} de decimales',
        other: '${path}: indica los segundos con exactamente ${precision} decimales',
      },
      trim: '${path}: quita los espacios del principio y del final',
      lowercase: '${path}: escribe todo en minúsculas',
      uppercase: '${path}: escribe todo en mayúsculas',
    },
    number: {
      notType: '${path}: introduce un número',
      min: '${path}: introduce un número mayor o igual que ${min}',
      max: '${path}: introduce un número menor o igual que ${max}',
      lessThan: '${path}: introduce un número menor que ${less}',
      moreThan: '${path}: introduce un número mayor que ${more}',
      positive: '${path}: introduce un número positivo',
      negative: '${path}: introduce un número negativo',
      integer: '${path}: introduce un número entero',
    },
    date: {
      notType: '${path}: introduce una fecha válida',
      min: '${path}: la fecha debe ser ${min} o posterior',
      max: '${path}: la fecha debe ser ${max} o anterior',
    },
    boolean: {
      notType: '${path}: elige sí o no',
      isValue: {
        select: 'value',
        true: '${path}: esta casilla debe estar marcada',
        other: '${path}: esta casilla no debe estar marcada',
      },
    },
    object: {
      notType: '${path}: el valor debe ser un grupo de campos',
      noUnknown: '${path}: quita los campos desconocidos (${unknown})',
      exact: '${path}: quita los campos que sobran (${properties})',
    },
    array: {
      notType: '${path}: el valor debe ser una lista',
      length: {
        plural: 'length',
        one: '${path}: la lista debe tener exactamente ${length} elemento',
        many: '${path}: la lista debe tener exactamente ${length} de elementos',
        other: '${path}: la lista debe tener exactamente ${length} elementos',
      },
      min: {
        plural: 'min',
        one: '${path}: la lista debe tener al menos ${min} elemento',
        many: '${path}: la lista debe tener al menos ${min} de elementos',
        other: '${path}: la lista debe tener al menos ${min} elementos',
      },
      max: {
        plural: 'max',
        one: '${path}: la lista puede tener como máximo ${max} elemento',
        many: '${path}: la lista puede tener como máximo ${max} de elementos',
        other: '${path}: la lista puede tener como máximo ${max} elementos',
      },
    },
    tuple: {
      notType: '${path}: el valor debe ser una lista con el número de elementos requerido',
    },
  },
};

export default es;
