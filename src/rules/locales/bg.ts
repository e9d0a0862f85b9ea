import { bg as base } from '../../locales/bg.js';
import { withRuleTexts } from '../pack.js';

export const bg = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'Полето „${path}“ трябва да съдържа поне една малка буква',
    hasUppercase: 'Полето „${path}“ трябва да съдържа поне една главна буква',
    hasDigit: 'Полето „${path}“ трябва да съдържа поне една цифра',
    hasSymbol: 'Полето „${path}“ трябва да съдържа поне един специален знак, например ! или #',
    onlyDigits: 'Полето „${path}“ трябва да съдържа само цифри',
    alphanumeric: 'Полето „${path}“ трябва да съдържа само букви и цифри',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Полето „${path}“ трябва да съдържа час от ${min} до ${max}',
      other: 'Полето „${path}“ трябва да съдържа час, например 14:30',
    },
    between: {
      select: 'kind',
      date: 'Полето „${path}“ трябва да съдържа дата от ${min} до ${max} включително',
      other: 'Полето „${path}“ трябва да съдържа число от ${min} до ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Полето „${path}“ трябва да съдържа от ${min} до ${max} елемент',
        other: 'Полето „${path}“ трябва да съдържа от ${min} до ${max} елемента',
      },
      other: {
        plural: 'max',
        one: 'Полето „${path}“ трябва да съдържа от ${min} до ${max} знак',
        other: 'Полето „${path}“ трябва да съдържа от ${min} до ${max} знака',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Полето „${path}“ трябва да съдържа цяло число',
      one: 'Полето „${path}“ може да съдържа най-много ${max} знак след десетичната запетая',
      other: 'Полето „${path}“ може да съдържа най-много ${max} знака след десетичната запетая',
    },
    multipleOf: 'Полето „${path}“ трябва да съдържа число, кратно на ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Полето „${path}“ трябва да съдържа число, не по-малко от това в полето „${other}“',
      other: 'Полето „${path}“ трябва да съдържа число, по-голямо от това в полето „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Полето „${path}“ трябва да съдържа число, не по-голямо от това в полето „${other}“',
      other: 'Полето „${path}“ трябва да съдържа число, по-малко от това в полето „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Стойността в полето „${path}“ не може да бъде по-ранна от тази в полето „${other}“',
      other: 'Стойността в полето „${path}“ трябва да бъде по-късна от тази в полето „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Стойността в полето „${path}“ не може да бъде по-късна от тази в полето „${other}“',
      other: 'Стойността в полето „${path}“ трябва да бъде по-ранна от тази в полето „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Полето „${path}“ трябва да съдържа днешната или по-ранна дата',
      other: 'Полето „${path}“ трябва да съдържа дата преди днешната',
    },
    inFuture: {
      select: 'orToday',
      true: 'Полето „${path}“ трябва да съдържа днешната или по-късна дата',
      other: 'Полето „${path}“ трябва да съдържа дата след днешната',
    },
    minAge: {
      plural: 'years',
      one: 'Минималната възраст за полето „${path}“ е ${years} година',
      other: 'Минималната възраст за полето „${path}“ е ${years} години',
    },
    hasFile: 'Изберете файл в полето „${path}“',
    maxFileSize: 'Размерът на файла в полето „${path}“ не може да надвишава ${size}',
    fileType: {
      select: 'kind',
      listed: 'Полето „${path}“ трябва да съдържа файл от тип ${anyType}',
      image: 'Полето „${path}“ трябва да съдържа изображение',
      imageOrListed: 'Полето „${path}“ трябва да съдържа изображение или файл от тип ${anyType}',
      other: 'Този тип файл не е разрешен в полето „${path}“',
    },
    atLeastOne: 'Поне едно от следните полета е задължително: ${fields}',
    distinct: {
      select: 'report',
      list: 'Полето „${path}“ не може да съдържа повтарящи се стойности',
      other: 'Стойността в полето „${path}“ вече е в списъка',
    },
    chooseOne: 'Изберете опция в полето „${path}“',
    chooseAtLeast: {
      plural: 'min',
      one: 'Изберете поне ${min} опция в полето „${path}“',
      other: 'Изберете поне ${min} опции в полето „${path}“',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Изберете най-много ${max} опция в полето „${path}“',
      other: 'Изберете най-много ${max} опции в полето „${path}“',
    },
    likeExample: 'Полето „${path}“ трябва да бъде във формат като ${example}',
    phone: 'Полето „${path}“ трябва да съдържа валиден телефонен номер',
    postalCode: 'Полето „${path}“ трябва да съдържа валиден пощенски код',
    taken: 'Стойността в полето „${path}“ вече се използва',
  },
  inline: {
    hasLowercase: 'Добавете поне една малка буква',
    hasUppercase: 'Добавете поне една главна буква',
    hasDigit: 'Добавете поне една цифра',
    hasSymbol: 'Добавете поне един специален знак, например ! или #',
    onlyDigits: 'Използвайте само цифри',
    alphanumeric: 'Използвайте само букви и цифри',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Въведете час от ${min} до ${max}',
      other: 'Въведете час, например 14:30',
    },
    between: {
      select: 'kind',
      date: 'Изберете дата от ${min} до ${max} включително',
      other: 'Въведете число от ${min} до ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Посочете от ${min} до ${max} елемент',
        other: 'Посочете от ${min} до ${max} елемента',
      },
      other: {
        plural: 'max',
        one: 'Въведете от ${min} до ${max} знак',
        other: 'Въведете от ${min} до ${max} знака',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Въведете цяло число',
      one: 'Въведете най-много ${max} знак след десетичната запетая',
      other: 'Въведете най-много ${max} знака след десетичната запетая',
    },
    multipleOf: 'Въведете число, кратно на ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Въведете число, не по-малко от това в полето „${other}“',
      other: 'Въведете число, по-голямо от това в полето „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Въведете число, не по-голямо от това в полето „${other}“',
      other: 'Въведете число, по-малко от това в полето „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Стойността не може да бъде по-ранна от тази в полето „${other}“',
      other: 'Стойността трябва да бъде по-късна от тази в полето „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Стойността не може да бъде по-късна от тази в полето „${other}“',
      other: 'Стойността трябва да бъде по-ранна от тази в полето „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Изберете днешната или по-ранна дата',
      other: 'Изберете дата преди днешната',
    },
    inFuture: {
      select: 'orToday',
      true: 'Изберете днешната или по-късна дата',
      other: 'Изберете дата след днешната',
    },
    minAge: {
      plural: 'years',
      one: 'Минималната възраст е ${years} година',
      other: 'Минималната възраст е ${years} години',
    },
    hasFile: 'Изберете файл',
    maxFileSize: 'Размерът на файла не може да надвишава ${size}',
    fileType: {
      select: 'kind',
      listed: 'Разрешени типове файлове: ${types}',
      image: 'Изберете изображение',
      imageOrListed: 'Изберете изображение или файл от тип ${anyType}',
      other: 'Този тип файл не е разрешен',
    },
    atLeastOne: 'Поне едно от следните полета е задължително: ${fields}',
    distinct: {
      select: 'report',
      list: 'Премахнете повтарящите се стойности',
      other: 'Тази стойност вече е в списъка',
    },
    chooseOne: 'Изберете опция',
    chooseAtLeast: {
      plural: 'min',
      one: 'Изберете поне ${min} опция',
      other: 'Изберете поне ${min} опции',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Изберете най-много ${max} опция',
      other: 'Изберете най-много ${max} опции',
    },
    likeExample: 'Използвайте формат като ${example}',
    phone: 'Въведете валиден телефонен номер',
    postalCode: 'Въведете валиден пощенски код',
    taken: 'Тази стойност вече се използва',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default bg;
