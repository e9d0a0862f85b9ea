import { gl as base } from '../../locales/gl.js';
import { withRuleTexts } from '../pack.js';

export const gl = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: inclúe polo menos unha letra minúscula',
    hasUppercase: '${path}: inclúe polo menos unha letra maiúscula',
    hasDigit: '${path}: inclúe polo menos un número',
    hasSymbol: '${path}: inclúe polo menos un carácter especial, como ! ou #',
    onlyDigits: '${path}: usa só díxitos',
    alphanumeric: '${path}: usa só letras e números',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: introduce unha hora entre ${min} e ${max}',
      other: '${path}: introduce unha hora válida, por exemplo, 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: escolle unha data entre o ${min} e o ${max}',
      other: '${path}: introduce un número entre ${min} e ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: inclúe entre ${min} e ${max} elemento',
        other: '${path}: inclúe entre ${min} e ${max} elementos',
      },
      other: {
        plural: 'max',
        one: '${path}: introduce entre ${min} e ${max} carácter',
        other: '${path}: introduce entre ${min} e ${max} caracteres',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: introduce un número enteiro',
      one: '${path}: usa como máximo ${max} decimal',
      other: '${path}: usa como máximo ${max} decimais',
    },
    multipleOf: '${path}: introduce un múltiplo de ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: introduce un número igual ou superior ao do campo «${other}»',
      other: '${path}: introduce un número superior ao do campo «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: introduce un número igual ou inferior ao do campo «${other}»',
      other: '${path}: introduce un número inferior ao do campo «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: o valor debe ser igual ou posterior ao do campo «${other}»',
      other: '${path}: o valor debe ser posterior ao do campo «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: o valor debe ser igual ou anterior ao do campo «${other}»',
      other: '${path}: o valor debe ser anterior ao do campo «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: escolle a data de hoxe ou unha anterior',
      other: '${path}: escolle unha data anterior á de hoxe',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: escolle a data de hoxe ou unha posterior',
      other: '${path}: escolle unha data posterior á de hoxe',
    },
    minAge: {
      plural: 'years',
      one: '${path}: a idade mínima é de ${years} ano',
      other: '${path}: a idade mínima é de ${years} anos',
    },
    hasFile: '${path}: escolle un ficheiro',
    maxFileSize: '${path}: o ficheiro non pode ocupar máis de ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: escolle un ficheiro de tipo ${anyType}',
      image: '${path}: escolle unha imaxe',
      imageOrListed: '${path}: escolle unha imaxe ou un ficheiro de tipo ${anyType}',
      other: '${path}: este tipo de ficheiro non está permitido',
    },
    atLeastOne: 'Completa polo menos un destes campos: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: elimina os elementos repetidos',
      other: '${path}: este elemento xa está na lista',
    },
    chooseOne: '${path}: escolle unha opción',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: escolle polo menos ${min} opción',
      other: '${path}: escolle polo menos ${min} opcións',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: escolle como máximo ${max} opción',
      other: '${path}: escolle como máximo ${max} opcións',
    },
    likeExample: '${path}: usa un formato como ${example}',
    phone: '${path}: introduce un número de teléfono válido',
    postalCode: '${path}: introduce un código postal válido',
    taken: '${path}: este valor xa está en uso',
  },
  inline: {
    hasLowercase: 'Inclúe polo menos unha letra minúscula',
    hasUppercase: 'Inclúe polo menos unha letra maiúscula',
    hasDigit: 'Inclúe polo menos un número',
    hasSymbol: 'Inclúe polo menos un carácter especial, como ! ou #',
    onlyDigits: 'Usa só díxitos',
    alphanumeric: 'Usa só letras e números',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Introduce unha hora entre ${min} e ${max}',
      other: 'Introduce unha hora válida, por exemplo, 14:30',
    },
    between: {
      select: 'kind',
      date: 'Escolle unha data entre o ${min} e o ${max}',
      other: 'Introduce un número entre ${min} e ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Inclúe entre ${min} e ${max} elemento',
        other: 'Inclúe entre ${min} e ${max} elementos',
      },
      other: {
        plural: 'max',
        one: 'Introduce entre ${min} e ${max} carácter',
        other: 'Introduce entre ${min} e ${max} caracteres',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Introduce un número enteiro',
      one: 'Usa como máximo ${max} decimal',
      other: 'Usa como máximo ${max} decimais',
    },
    multipleOf: 'Introduce un múltiplo de ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Introduce un número igual ou superior ao do campo «${other}»',
      other: 'Introduce un número superior ao do campo «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: 'Introduce un número igual ou inferior ao do campo «${other}»',
      other: 'Introduce un número inferior ao do campo «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: 'O valor debe ser igual ou posterior ao do campo «${other}»',
      other: 'O valor debe ser posterior ao do campo «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: 'O valor debe ser igual ou anterior ao do campo «${other}»',
      other: 'O valor debe ser anterior ao do campo «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: 'Escolle a data de hoxe ou unha anterior',
      other: 'Escolle unha data anterior á de hoxe',
    },
    inFuture: {
      select: 'orToday',
      true: 'Escolle a data de hoxe ou unha posterior',
      other: 'Escolle unha data posterior á de hoxe',
    },
    minAge: {
      plural: 'years',
      one: 'A idade mínima é de ${years} ano',
      other: 'A idade mínima é de ${years} anos',
    },
    hasFile: 'Escolle un ficheiro',
    maxFileSize: 'O ficheiro non pode ocupar máis de ${size}',
    fileType: {
      select: 'kind',
      listed: 'Escolle un ficheiro de tipo ${anyType}',
      image: 'Escolle unha imaxe',
      imageOrListed: 'Escolle unha imaxe ou un ficheiro de tipo ${anyType}',
      other: 'Este tipo de ficheiro non está permitido',
    },
    atLeastOne: 'Completa polo menos un destes campos: ${fields}',
    distinct: {
      select: 'report',
      list: 'Elimina os elementos repetidos',
      other: 'Este elemento xa está na lista',
    },
    chooseOne: 'Escolle unha opción',
    chooseAtLeast: {
      plural: 'min',
      one: 'Escolle polo menos ${min} opción',
      other: 'Escolle polo menos ${min} opcións',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Escolle como máximo ${max} opción',
      other: 'Escolle como máximo ${max} opcións',
    },
    likeExample: 'Usa un formato como ${example}',
    phone: 'Introduce un número de teléfono válido',
    postalCode: 'Introduce un código postal válido',
    taken: 'Este valor xa está en uso',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default gl;
