import { eu as base } from '../../locales/eu.js';
import { withRuleTexts } from '../pack.js';

export const eu = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '«${path}» eremuak gutxienez letra xehe bat izan behar du',
    hasUppercase: '«${path}» eremuak gutxienez letra larri bat izan behar du',
    hasDigit: '«${path}» eremuak gutxienez digitu bat izan behar du',
    hasSymbol: '«${path}» eremuak gutxienez karaktere berezi bat izan behar du (adibidez, ! edo #)',
    onlyDigits: '«${path}» eremuak digituak soilik izan ditzake',
    alphanumeric: '«${path}» eremuak letrak eta digituak soilik izan ditzake',
    timeOfDay: {
      select: 'hasLimits',
      true: '«${path}» eremuak ${min} eta ${max} arteko ordu bat izan behar du',
      other: '«${path}» eremuak baliozko ordu bat izan behar du (adibidez, 14:30)',
    },
    between: {
      select: 'kind',
      date: '«${path}» eremuak tarte honetako data bat izan behar du: ${min} – ${max}',
      other: '«${path}» eremuak ${min} eta ${max} arteko zenbaki bat izan behar du',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '«${path}» eremuak gutxienez ${min} eta gehienez ${max} elementu izan behar du',
        other: '«${path}» eremuak gutxienez ${min} eta gehienez ${max} elementu izan behar ditu',
      },
      other: {
        plural: 'max',
        one: '«${path}» eremuak gutxienez ${min} eta gehienez ${max} karaktere izan behar du',
        other: '«${path}» eremuak gutxienez ${min} eta gehienez ${max} karaktere izan behar ditu',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '«${path}» eremuak zenbaki oso bat izan behar du',
      one: '«${path}» eremuak gehienez ${max} hamartar izan dezake',
      other: '«${path}» eremuak gehienez ${max} hamartar izan ditzake',
    },
    multipleOf: '«${path}» eremuak zenbaki honen multiplo bat izan behar du: ${step}',
    aboveField: {
      select: 'orEqual',
      true: '«${path}» eremuaren balioa ezin da «${other}» eremukoa baino txikiagoa izan',
      other: '«${path}» eremuaren balioak «${other}» eremukoa baino handiagoa izan behar du',
    },
    belowField: {
      select: 'orEqual',
      true: '«${path}» eremuaren balioa ezin da «${other}» eremukoa baino handiagoa izan',
      other: '«${path}» eremuaren balioak «${other}» eremukoa baino txikiagoa izan behar du',
    },
    afterField: {
      select: 'orEqual',
      true: '«${path}» eremuko data edo ordua ezin da «${other}» eremukoa baino lehenagokoa izan',
      other: '«${path}» eremuko datak edo orduak «${other}» eremukoa baino geroagokoa izan behar du',
    },
    beforeField: {
      select: 'orEqual',
      true: '«${path}» eremuko data edo ordua ezin da «${other}» eremukoa baino geroagokoa izan',
      other: '«${path}» eremuko datak edo orduak «${other}» eremukoa baino lehenagokoa izan behar du',
    },
    inPast: {
      select: 'orToday',
      true: '«${path}» eremuko datak gaurkoa edo lehenagokoa izan behar du',
      other: '«${path}» eremuko datak gaur baino lehenagokoa izan behar du',
    },
    inFuture: {
      select: 'orToday',
      true: '«${path}» eremuko datak gaurkoa edo geroagokoa izan behar du',
      other: '«${path}» eremuko datak gaur baino geroagokoa izan behar du',
    },
    minAge: {
      plural: 'years',
      one: '«${path}» eremuan, gutxieneko adina ${years} urte da',
      other: '«${path}» eremuan, gutxieneko adina ${years} urte da',
    },
    hasFile: '«${path}» eremuan fitxategi bat erantsi behar da',
    maxFileSize: '«${path}» eremuko fitxategiaren tamaina gehienez ${size} izan daiteke',
    fileType: {
      select: 'kind',
      listed: '«${path}» eremuak ${anyType} motako fitxategi bat izan behar du',
      image: '«${path}» eremuak irudi bat izan behar du',
      imageOrListed: '«${path}» eremuak irudi bat edo ${anyType} motako fitxategi bat izan behar du',
      other: '«${path}» eremuan ez da fitxategi mota hau onartzen',
    },
    atLeastOne: 'Hauetako bat behar da gutxienez: ${fields}',
    distinct: {
      select: 'report',
      list: '«${path}» eremuak ezin du elementu errepikaturik izan',
      other: '«${path}» eremuaren balioa zerrendan dago jada',
    },
    chooseOne: '«${path}» eremuan aukera bat hautatu behar da',
    chooseAtLeast: {
      plural: 'min',
      one: '«${path}» eremuan gutxienez ${min} aukera hautatu behar da',
      other: '«${path}» eremuan gutxienez ${min} aukera hautatu behar dira',
    },
    chooseAtMost: {
      plural: 'max',
      one: '«${path}» eremuan gehienez ${max} aukera hauta daiteke',
      other: '«${path}» eremuan gehienez ${max} aukera hauta daitezke',
    },
    likeExample: '«${path}» eremuak honelako formatu bat izan behar du: ${example}',
    phone: '«${path}» eremuak baliozko telefono-zenbaki bat izan behar du',
    postalCode: '«${path}» eremuak baliozko posta-kode bat izan behar du',
    taken: '«${path}» eremuaren balioa erabilita dago jada',
  },
  inline: {
    hasLowercase: 'Erabili gutxienez letra xehe bat',
    hasUppercase: 'Erabili gutxienez letra larri bat',
    hasDigit: 'Erabili gutxienez digitu bat',
    hasSymbol: 'Erabili gutxienez karaktere berezi bat (adibidez, ! edo #)',
    onlyDigits: 'Erabili digituak soilik',
    alphanumeric: 'Erabili letrak eta digituak soilik',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Idatzi ${min} eta ${max} arteko ordu bat',
      other: 'Idatzi baliozko ordu bat (adibidez, 14:30)',
    },
    between: {
      select: 'kind',
      date: 'Aukeratu tarte honetako data bat: ${min} – ${max}',
      other: 'Idatzi ${min} eta ${max} arteko zenbaki bat',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Sartu gutxienez ${min} eta gehienez ${max} elementu',
        other: 'Sartu gutxienez ${min} eta gehienez ${max} elementu',
      },
      other: {
        plural: 'max',
        one: 'Idatzi gutxienez ${min} eta gehienez ${max} karaktere',
        other: 'Idatzi gutxienez ${min} eta gehienez ${max} karaktere',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Idatzi zenbaki oso bat',
      one: 'Erabili gehienez ${max} hamartar',
      other: 'Erabili gehienez ${max} hamartar',
    },
    multipleOf: 'Idatzi zenbaki honen multiplo bat: ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Zenbakia ezin da «${other}» eremukoa baino txikiagoa izan',
      other: 'Zenbakiak «${other}» eremukoa baino handiagoa izan behar du',
    },
    belowField: {
      select: 'orEqual',
      true: 'Zenbakia ezin da «${other}» eremukoa baino handiagoa izan',
      other: 'Zenbakiak «${other}» eremukoa baino txikiagoa izan behar du',
    },
    afterField: {
      select: 'orEqual',
      true: 'Data edo ordua ezin da «${other}» eremukoa baino lehenagokoa izan',
      other: 'Datak edo orduak «${other}» eremukoa baino geroagokoa izan behar du',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Data edo ordua ezin da «${other}» eremukoa baino geroagokoa izan',
      other: 'Datak edo orduak «${other}» eremukoa baino lehenagokoa izan behar du',
    },
    inPast: {
      select: 'orToday',
      true: 'Aukeratu gaurko data edo lehenagoko bat',
      other: 'Aukeratu gaur baino lehenagoko data bat',
    },
    inFuture: {
      select: 'orToday',
      true: 'Aukeratu gaurko data edo geroagoko bat',
      other: 'Aukeratu gaur baino geroagoko data bat',
    },
    minAge: {
      plural: 'years',
      one: 'Gutxieneko adina ${years} urte da',
      other: 'Gutxieneko adina ${years} urte da',
    },
    hasFile: 'Aukeratu fitxategi bat',
    maxFileSize: 'Fitxategiaren tamaina gehienez ${size} izan daiteke',
    fileType: {
      select: 'kind',
      listed: 'Aukeratu ${anyType} motako fitxategi bat',
      image: 'Aukeratu irudi bat',
      imageOrListed: 'Aukeratu irudi bat edo ${anyType} motako fitxategi bat',
      other: 'Fitxategi mota hau ez da onartzen',
    },
    atLeastOne: 'Hauetako bat behar da gutxienez: ${fields}',
    distinct: {
      select: 'report',
      list: 'Kendu errepikatutako elementuak',
      other: 'Balio hau zerrendan dago jada',
    },
    chooseOne: 'Hautatu aukera bat',
    chooseAtLeast: {
      plural: 'min',
      one: 'Hautatu gutxienez ${min} aukera',
      other: 'Hautatu gutxienez ${min} aukera',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Hautatu gehienez ${max} aukera',
      other: 'Hautatu gehienez ${max} aukera',
    },
    likeExample: 'Erabili honelako formatu bat: ${example}',
    phone: 'Idatzi baliozko telefono-zenbaki bat',
    postalCode: 'Idatzi baliozko posta-kode bat',
    taken: 'Balio hau erabilita dago jada',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default eu;
