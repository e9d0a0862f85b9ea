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
      oneOfField: '${path}: o valor debe coincidir co do campo «${other}»',
      notOneOfField: '${path}: o valor debe ser distinto ao do campo «${other}»',
      oneOfMany: '${path}: escolle unha das opcións dispoñibles',
      notOneOfMany: '${path}: este valor non está permitido; indica outro',
      limitMissing: '${path}: completa primeiro o campo «${other}»',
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
      min: '${path}: a data debe ser o ${min} ou posterior',
      max: '${path}: a data debe ser o ${max} ou anterior',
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
    inline: {
      mixed: {
        default: 'Introduce un valor válido',
        required: 'Este campo é obrigatorio',
        defined: 'Indica un valor',
        notNull: 'Non deixes este campo baleiro',
        oneOf: 'Escolle ${values}',
        notOneOf: 'Indica un valor que non sexa ${values}',
        oneOfField: 'Introduce o mesmo valor que no campo «${other}»',
        notOneOfField: 'Introduce un valor distinto ao do campo «${other}»',
        oneOfMany: 'Escolle unha das opcións dispoñibles',
        notOneOfMany: 'Indica un valor distinto',
        limitMissing: 'Completa primeiro o campo «${other}»',
        notType: 'Introduce un valor do tipo correcto',
        superseded: 'Agarda a que se comprobe o novo valor',
      },
      string: {
        notType: 'Introduce un texto',
        length: {
          plural: 'length',
          one: 'Introduce exactamente ${length} carácter',
          other: 'Introduce exactamente ${length} caracteres',
        },
        min: {
          plural: 'min',
          one: 'Introduce polo menos ${min} carácter',
          other: 'Introduce polo menos ${min} caracteres',
        },
        max: {
          plural: 'max',
          one: 'Introduce como máximo ${max} carácter',
          other: 'Introduce como máximo ${max} caracteres',
        },
        matches: 'Usa o formato requirido',
        email: 'Introduce un enderezo de correo electrónico válido',
        url: 'Introduce un enderezo web válido',
        uuid: 'Introduce un UUID válido',
        datetime: 'Introduce a data e a hora en formato ISO',
        datetime_offset: 'Introduce a data e a hora en UTC, cun «Z» ao final',
        datetime_precision: {
          plural: 'precision',
          one: 'Indica os segundos con exactamente ${precision} decimal',
          other: 'Indica os segundos con exactamente ${precision} decimais',
        },
        trim: 'Quita os espazos do principio e do final',
        lowercase: 'Escribe todas as letras en minúscula',
        uppercase: 'Escribe todas as letras en maiúscula',
      },
      number: {
        notType: 'Introduce un número',
        min: 'Introduce un valor igual ou superior a ${min}',
        max: 'Introduce un valor igual ou inferior a ${max}',
        lessThan: 'Introduce un valor inferior a ${less}',
        moreThan: 'Introduce un valor superior a ${more}',
        positive: 'Introduce un número maior que cero',
        negative: 'Introduce un número menor que cero',
        integer: 'Introduce un número enteiro',
      },
      date: {
        notType: 'Introduce unha data válida',
        min: 'Escolle o ${min} ou unha data posterior',
        max: 'Escolle o ${max} ou unha data anterior',
      },
      boolean: {
        notType: 'Escolle si ou non',
        isValue: {
          select: 'value',
          true: 'Marca esta caixa para continuar',
          other: 'Desmarca esta caixa para continuar',
        },
      },
      object: {
        notType: 'Proporciona un grupo de campos',
        noUnknown: 'Quita os campos descoñecidos (${unknown})',
        exact: 'Quita os campos que sobran (${properties})',
      },
      array: {
        notType: 'Proporciona unha lista',
        length: {
          plural: 'length',
          one: 'Inclúe exactamente ${length} elemento',
          other: 'Inclúe exactamente ${length} elementos',
        },
        min: {
          plural: 'min',
          one: 'Inclúe polo menos ${min} elemento',
          other: 'Inclúe polo menos ${min} elementos',
        },
        max: {
          plural: 'max',
          one: 'Inclúe como máximo ${max} elemento',
          other: 'Inclúe como máximo ${max} elementos',
        },
      },
      tuple: {
        notType: 'Proporciona unha lista co número de elementos requirido',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} ou {1}', '{0}, {1} ou {2}'],
    and: ['{0} e {1}', '{0}, {1} e {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default gl;
