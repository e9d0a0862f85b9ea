import { et as base } from '../../locales/et.js';
import { withRuleTexts } from '../pack.js';

export const et = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'Väljal „${path}“ peab olema vähemalt üks väiketäht',
    hasUppercase: 'Väljal „${path}“ peab olema vähemalt üks suurtäht',
    hasDigit: 'Väljal „${path}“ peab olema vähemalt üks number',
    hasSymbol: 'Väljal „${path}“ peab olema vähemalt üks erimärk, näiteks ! või #',
    onlyDigits: 'Väljal „${path}“ tohivad olla ainult numbrid',
    alphanumeric: 'Väljal „${path}“ tohivad olla ainult tähed ja numbrid',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Väljal „${path}“ peab olema kellaaeg vahemikus ${min} kuni ${max}',
      other: 'Väljal „${path}“ peab olema kellaaeg, näiteks 14:30',
    },
    between: {
      select: 'kind',
      date: 'Väljal „${path}“ peab olema kuupäev vahemikus ${min} kuni ${max}',
      other: 'Väljal „${path}“ peab olema arv vahemikus ${min} kuni ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Väljal „${path}“ peab olema ${min} kuni ${max} üksus',
        other: 'Väljal „${path}“ peab olema ${min} kuni ${max} üksust',
      },
      other: {
        plural: 'max',
        one: 'Väljal „${path}“ peab olema ${min} kuni ${max} märk',
        other: 'Väljal „${path}“ peab olema ${min} kuni ${max} märki',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Väljal „${path}“ peab olema täisarv',
      one: 'Väljal „${path}“ tohib olla kuni ${max} komakoht',
      other: 'Väljal „${path}“ tohib olla kuni ${max} komakohta',
    },
    multipleOf: 'Välja „${path}“ väärtus peab jaguma arvuga ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Välja „${path}“ väärtus ei tohi olla väiksem kui väljal „${other}“',
      other: 'Välja „${path}“ väärtus peab olema suurem kui väljal „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Välja „${path}“ väärtus ei tohi olla suurem kui väljal „${other}“',
      other: 'Välja „${path}“ väärtus peab olema väiksem kui väljal „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Väljal „${path}“ ei tohi olla varasem aeg kui väljal „${other}“',
      other: 'Väljal „${path}“ peab olema hilisem aeg kui väljal „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Väljal „${path}“ ei tohi olla hilisem aeg kui väljal „${other}“',
      other: 'Väljal „${path}“ peab olema varasem aeg kui väljal „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Väljal „${path}“ peab olema tänane või varasem kuupäev',
      other: 'Väljal „${path}“ peab olema tänasest varasem kuupäev',
    },
    inFuture: {
      select: 'orToday',
      true: 'Väljal „${path}“ peab olema tänane või hilisem kuupäev',
      other: 'Väljal „${path}“ peab olema tänasest hilisem kuupäev',
    },
    minAge: {
      plural: 'years',
      one: 'Välja „${path}“ kuupäeva järgi peab vanus olema vähemalt ${years} aasta',
      other: 'Välja „${path}“ kuupäeva järgi peab vanus olema vähemalt ${years} aastat',
    },
    hasFile: 'Väljale „${path}“ tuleb lisada fail',
    maxFileSize: 'Väljale „${path}“ lisatud fail ei tohi olla suurem kui ${size}',
    fileType: {
      select: 'kind',
      listed: 'Väljale „${path}“ tuleb lisada fail, mille tüüp on ${anyType}',
      image: 'Väljale „${path}“ tuleb lisada pilt',
      imageOrListed: 'Väljale „${path}“ tuleb lisada pilt või fail, mille tüüp on ${anyType}',
      other: 'Väljal „${path}“ ei ole see failitüüp lubatud',
    },
    atLeastOne: 'Vähemalt üks neist väljadest on kohustuslik: ${fields}',
    distinct: {
      select: 'report',
      list: 'Väljal „${path}“ ei tohi olla korduvaid väärtusi',
      other: 'Välja „${path}“ väärtus on juba loendis',
    },
    chooseOne: 'Väljal „${path}“ tuleb teha valik',
    chooseAtLeast: {
      plural: 'min',
      one: 'Väljal „${path}“ tuleb valida vähemalt ${min} variant',
      other: 'Väljal „${path}“ tuleb valida vähemalt ${min} varianti',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Väljal „${path}“ tohib valida kõige rohkem ${max} variandi',
      other: 'Väljal „${path}“ tohib valida kuni ${max} varianti',
    },
    likeExample: 'Välja „${path}“ väärtus peab olema samas vormingus nagu näites ${example}',
    phone: 'Väljal „${path}“ peab olema korrektne telefoninumber',
    postalCode: 'Väljal „${path}“ peab olema korrektne sihtnumber',
    taken: 'Välja „${path}“ väärtus on juba kasutusel',
  },
  inline: {
    hasLowercase: 'Kasutage vähemalt ühte väiketähte',
    hasUppercase: 'Kasutage vähemalt ühte suurtähte',
    hasDigit: 'Kasutage vähemalt ühte numbrit',
    hasSymbol: 'Kasutage vähemalt ühte erimärki, näiteks ! või #',
    onlyDigits: 'Kasutage ainult numbreid',
    alphanumeric: 'Kasutage ainult tähti ja numbreid',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Sisestage kellaaeg vahemikus ${min} kuni ${max}',
      other: 'Sisestage kellaaeg, näiteks 14:30',
    },
    between: {
      select: 'kind',
      date: 'Valige kuupäev vahemikus ${min} kuni ${max}',
      other: 'Sisestage arv vahemikus ${min} kuni ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Määrake ${min} kuni ${max} üksus',
        other: 'Määrake ${min} kuni ${max} üksust',
      },
      other: {
        plural: 'max',
        one: 'Sisestage ${min} kuni ${max} märk',
        other: 'Sisestage ${min} kuni ${max} märki',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Sisestage täisarv',
      one: 'Sisestage arv kuni ${max} komakohaga',
      other: 'Sisestage arv kuni ${max} komakohaga',
    },
    multipleOf: 'Sisestage arv, mis jagub arvuga ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Arv ei tohi olla väiksem kui väljal „${other}“',
      other: 'Arv peab olema suurem kui väljal „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Arv ei tohi olla suurem kui väljal „${other}“',
      other: 'Arv peab olema väiksem kui väljal „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Aeg ei tohi olla varasem kui väljal „${other}“',
      other: 'Aeg peab olema hilisem kui väljal „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Aeg ei tohi olla hilisem kui väljal „${other}“',
      other: 'Aeg peab olema varasem kui väljal „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Valige tänane või varasem kuupäev',
      other: 'Valige tänasest varasem kuupäev',
    },
    inFuture: {
      select: 'orToday',
      true: 'Valige tänane või hilisem kuupäev',
      other: 'Valige tänasest hilisem kuupäev',
    },
    minAge: {
      plural: 'years',
      one: 'Vanus peab olema vähemalt ${years} aasta',
      other: 'Vanus peab olema vähemalt ${years} aastat',
    },
    hasFile: 'Valige fail',
    maxFileSize: 'Fail ei tohi olla suurem kui ${size}',
    fileType: {
      select: 'kind',
      listed: 'Valige fail, mille tüüp on ${anyType}',
      image: 'Valige pilt',
      imageOrListed: 'Valige pilt või fail, mille tüüp on ${anyType}',
      other: 'See failitüüp ei ole lubatud',
    },
    atLeastOne: 'Vähemalt üks neist väljadest on kohustuslik: ${fields}',
    distinct: {
      select: 'report',
      list: 'Eemaldage korduvad väärtused',
      other: 'See on juba loendis',
    },
    chooseOne: 'Tehke valik',
    chooseAtLeast: {
      plural: 'min',
      one: 'Valige vähemalt ${min} variant',
      other: 'Valige vähemalt ${min} varianti',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Valige kõige rohkem ${max} variant',
      other: 'Valige kuni ${max} varianti',
    },
    likeExample: 'Kasutage sama vormingut nagu näites ${example}',
    phone: 'Sisestage korrektne telefoninumber',
    postalCode: 'Sisestage korrektne sihtnumber',
    taken: 'See on juba kasutusel',
  },
  // Written by `npm run packs`.
  sizes: ['{0} baiti', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default et;
