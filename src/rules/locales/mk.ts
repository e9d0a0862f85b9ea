import { mk as base } from '../../locales/mk.js';
import { withRuleTexts } from '../pack.js';

export const mk = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'Полето „${path}“ мора да содржи барем една мала буква',
    hasUppercase: 'Полето „${path}“ мора да содржи барем една голема буква',
    hasDigit: 'Полето „${path}“ мора да содржи барем една цифра',
    hasSymbol: 'Полето „${path}“ мора да содржи барем еден специјален знак, на пример ! или #',
    onlyDigits: 'Полето „${path}“ мора да содржи само цифри',
    alphanumeric: 'Полето „${path}“ мора да содржи само букви и цифри',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Полето „${path}“ мора да содржи време од ${min} до ${max}',
      other: 'Полето „${path}“ мора да содржи време, на пример 14:30',
    },
    between: {
      select: 'kind',
      date: 'Полето „${path}“ мора да содржи датум од ${min} до ${max}',
      other: 'Полето „${path}“ мора да содржи број од ${min} до ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Полето „${path}“ мора да содржи од ${min} до ${max} ставка',
        other: 'Полето „${path}“ мора да содржи од ${min} до ${max} ставки',
      },
      other: {
        plural: 'max',
        one: 'Полето „${path}“ мора да содржи од ${min} до ${max} знак',
        other: 'Полето „${path}“ мора да содржи од ${min} до ${max} знаци',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Полето „${path}“ мора да содржи цел број',
      one: 'Полето „${path}“ може да содржи најмногу ${max} децимала',
      other: 'Полето „${path}“ може да содржи најмногу ${max} децимали',
    },
    multipleOf: 'Полето „${path}“ мора да содржи број делив со ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Полето „${path}“ мора да содржи број што не е помал од оној во полето „${other}“',
      other: 'Полето „${path}“ мора да содржи број поголем од оној во полето „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Полето „${path}“ мора да содржи број што не е поголем од оној во полето „${other}“',
      other: 'Полето „${path}“ мора да содржи број помал од оној во полето „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Вредноста во полето „${path}“ не смее да биде порана од онаа во полето „${other}“',
      other: 'Вредноста во полето „${path}“ мора да биде подоцнежна од онаа во полето „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Вредноста во полето „${path}“ не смее да биде подоцнежна од онаа во полето „${other}“',
      other: 'Вредноста во полето „${path}“ мора да биде порана од онаа во полето „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Полето „${path}“ мора да содржи денешен или поран датум',
      other: 'Полето „${path}“ мора да содржи датум пред денешниот',
    },
    inFuture: {
      select: 'orToday',
      true: 'Полето „${path}“ мора да содржи денешен или подоцнежен датум',
      other: 'Полето „${path}“ мора да содржи датум по денешниот',
    },
    minAge: {
      plural: 'years',
      one: 'Минималната возраст за полето „${path}“ е ${years} година',
      other: 'Минималната возраст за полето „${path}“ е ${years} години',
    },
    hasFile: 'Изберете датотека во полето „${path}“',
    maxFileSize: 'Датотеката во полето „${path}“ не смее да биде поголема од ${size}',
    fileType: {
      select: 'kind',
      listed: 'Полето „${path}“ мора да содржи датотека од типот ${anyType}',
      image: 'Полето „${path}“ мора да содржи слика',
      imageOrListed: 'Полето „${path}“ мора да содржи слика или датотека од типот ${anyType}',
      other: 'Овој тип датотека не е дозволен во полето „${path}“',
    },
    atLeastOne: 'Барем едно од овие полиња е задолжително: ${fields}',
    distinct: {
      select: 'report',
      list: 'Полето „${path}“ не смее да содржи дупликати',
      other: 'Вредноста во полето „${path}“ веќе е на списокот',
    },
    chooseOne: 'Изберете опција во полето „${path}“',
    chooseAtLeast: {
      plural: 'min',
      one: 'Изберете најмалку ${min} опција во полето „${path}“',
      other: 'Изберете најмалку ${min} опции во полето „${path}“',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Изберете најмногу ${max} опција во полето „${path}“',
      other: 'Изберете најмногу ${max} опции во полето „${path}“',
    },
    likeExample: 'Полето „${path}“ мора да биде во формат како ${example}',
    phone: 'Полето „${path}“ мора да содржи важечки телефонски број',
    postalCode: 'Полето „${path}“ мора да содржи важечки поштенски број',
    taken: 'Вредноста во полето „${path}“ веќе се користи',
  },
  inline: {
    hasLowercase: 'Додајте барем една мала буква',
    hasUppercase: 'Додајте барем една голема буква',
    hasDigit: 'Додајте барем една цифра',
    hasSymbol: 'Додајте барем еден специјален знак, на пример ! или #',
    onlyDigits: 'Користете само цифри',
    alphanumeric: 'Користете само букви и цифри',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Внесете време од ${min} до ${max}',
      other: 'Внесете време, на пример 14:30',
    },
    between: {
      select: 'kind',
      date: 'Изберете датум од ${min} до ${max}',
      other: 'Внесете број од ${min} до ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Наведете од ${min} до ${max} ставка',
        other: 'Наведете од ${min} до ${max} ставки',
      },
      other: {
        plural: 'max',
        one: 'Внесете од ${min} до ${max} знак',
        other: 'Внесете од ${min} до ${max} знаци',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Внесете цел број',
      one: 'Внесете најмногу ${max} децимала',
      other: 'Внесете најмногу ${max} децимали',
    },
    multipleOf: 'Внесете број делив со ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Внесете број што не е помал од оној во полето „${other}“',
      other: 'Внесете број поголем од оној во полето „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Внесете број што не е поголем од оној во полето „${other}“',
      other: 'Внесете број помал од оној во полето „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Вредноста не смее да биде порана од онаа во полето „${other}“',
      other: 'Вредноста мора да биде подоцнежна од онаа во полето „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Вредноста не смее да биде подоцнежна од онаа во полето „${other}“',
      other: 'Вредноста мора да биде порана од онаа во полето „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Изберете денешен или поран датум',
      other: 'Изберете датум пред денешниот',
    },
    inFuture: {
      select: 'orToday',
      true: 'Изберете денешен или подоцнежен датум',
      other: 'Изберете датум по денешниот',
    },
    minAge: {
      plural: 'years',
      one: 'Минималната возраст е ${years} година',
      other: 'Минималната возраст е ${years} години',
    },
    hasFile: 'Изберете датотека',
    maxFileSize: 'Датотеката не смее да биде поголема од ${size}',
    fileType: {
      select: 'kind',
      listed: 'Дозволени типови датотеки: ${types}',
      image: 'Изберете слика',
      imageOrListed: 'Изберете слика или датотека од типот ${anyType}',
      other: 'Овој тип датотека не е дозволен',
    },
    atLeastOne: 'Барем едно од овие полиња е задолжително: ${fields}',
    distinct: {
      select: 'report',
      list: 'Отстранете ги дупликатите',
      other: 'Оваа вредност веќе е на списокот',
    },
    chooseOne: 'Изберете опција',
    chooseAtLeast: {
      plural: 'min',
      one: 'Изберете најмалку ${min} опција',
      other: 'Изберете најмалку ${min} опции',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Изберете најмногу ${max} опција',
      other: 'Изберете најмногу ${max} опции',
    },
    likeExample: 'Користете формат како ${example}',
    phone: 'Внесете важечки телефонски број',
    postalCode: 'Внесете важечки поштенски број',
    taken: 'Оваа вредност веќе се користи',
  },
  // Written by `npm run packs`.
  sizes: ['{0} бајти', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default mk;
