import { hu as base } from '../../locales/hu.js';
import { withRuleTexts } from '../pack.js';

export const hu = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: használjon legalább egy kisbetűt',
    hasUppercase: '${path}: használjon legalább egy nagybetűt',
    hasDigit: '${path}: használjon legalább egy számjegyet',
    hasSymbol: '${path}: használjon legalább egy speciális karaktert (például ! vagy #)',
    onlyDigits: '${path}: csak számjegyeket használjon',
    alphanumeric: '${path}: csak betűket és számjegyeket használjon',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: adjon meg egy ${min} és ${max} közötti időpontot',
      other: '${path}: adjon meg érvényes időpontot (például 14:30)',
    },
    between: {
      select: 'kind',
      date: '${path}: válasszon egy ${min} és ${max} közötti dátumot',
      other: '${path}: olyan számot adjon meg, amely legalább ${min} és legfeljebb ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: legalább ${min} és legfeljebb ${max} elemet adjon meg',
        other: '${path}: legalább ${min} és legfeljebb ${max} elemet adjon meg',
      },
      other: {
        plural: 'max',
        one: '${path}: legalább ${min} és legfeljebb ${max} karaktert adjon meg',
        other: '${path}: legalább ${min} és legfeljebb ${max} karaktert adjon meg',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: egész számot adjon meg',
      one: '${path}: legfeljebb ${max} tizedesjegyet adjon meg',
      other: '${path}: legfeljebb ${max} tizedesjegyet adjon meg',
    },
    multipleOf: '${path}: olyan számot adjon meg, amely ${step} többszöröse',
    aboveField: {
      select: 'orEqual',
      true: '${path}: a szám nem lehet kisebb, mint a következő mezőben: „${other}”',
      other: '${path}: a szám legyen nagyobb, mint a következő mezőben: „${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: a szám nem lehet nagyobb, mint a következő mezőben: „${other}”',
      other: '${path}: a szám legyen kisebb, mint a következő mezőben: „${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: az időpont nem lehet korábbi, mint a következő mezőben: „${other}”',
      other: '${path}: az időpont legyen későbbi, mint a következő mezőben: „${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: az időpont nem lehet későbbi, mint a következő mezőben: „${other}”',
      other: '${path}: az időpont legyen korábbi, mint a következő mezőben: „${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: mai vagy korábbi dátumot válasszon',
      other: '${path}: a mai napnál korábbi dátumot válasszon',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: mai vagy későbbi dátumot válasszon',
      other: '${path}: a mai napnál későbbi dátumot válasszon',
    },
    minAge: {
      plural: 'years',
      one: '${path}: az alsó korhatár ${years} év',
      other: '${path}: az alsó korhatár ${years} év',
    },
    hasFile: '${path}: válasszon ki egy fájlt',
    maxFileSize: '${path}: a fájl mérete legfeljebb ${size} lehet',
    fileType: {
      select: 'kind',
      listed: '${path}: válasszon ${anyType} típusú fájlt',
      image: '${path}: válasszon ki egy képet',
      imageOrListed: '${path}: válasszon képet vagy ${anyType} típusú fájlt',
      other: '${path}: ez a fájltípus nem megengedett',
    },
    atLeastOne: 'Legalább az egyik megadása kötelező a következők közül: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: távolítsa el az ismétlődő elemeket',
      other: '${path}: ez már szerepel a listában',
    },
    chooseOne: '${path}: válasszon egy lehetőséget',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: válasszon legalább ${min} lehetőséget',
      other: '${path}: válasszon legalább ${min} lehetőséget',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: legfeljebb ${max} lehetőséget válasszon',
      other: '${path}: legfeljebb ${max} lehetőséget válasszon',
    },
    likeExample: '${path}: kövesse ezt a mintát: ${example}',
    phone: '${path}: adjon meg érvényes telefonszámot',
    postalCode: '${path}: adjon meg érvényes irányítószámot',
    taken: '${path}: ez már használatban van',
  },
  inline: {
    hasLowercase: 'Használjon legalább egy kisbetűt',
    hasUppercase: 'Használjon legalább egy nagybetűt',
    hasDigit: 'Használjon legalább egy számjegyet',
    hasSymbol: 'Használjon legalább egy speciális karaktert (például ! vagy #)',
    onlyDigits: 'Csak számjegyeket használjon',
    alphanumeric: 'Csak betűket és számjegyeket használjon',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Adjon meg egy ${min} és ${max} közötti időpontot',
      other: 'Adjon meg érvényes időpontot (például 14:30)',
    },
    between: {
      select: 'kind',
      date: 'Válasszon egy ${min} és ${max} közötti dátumot',
      other: 'Olyan számot adjon meg, amely legalább ${min} és legfeljebb ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Legalább ${min} és legfeljebb ${max} elemet adjon meg',
        other: 'Legalább ${min} és legfeljebb ${max} elemet adjon meg',
      },
      other: {
        plural: 'max',
        one: 'Legalább ${min} és legfeljebb ${max} karaktert adjon meg',
        other: 'Legalább ${min} és legfeljebb ${max} karaktert adjon meg',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Egész számot adjon meg',
      one: 'Legfeljebb ${max} tizedesjegyet adjon meg',
      other: 'Legfeljebb ${max} tizedesjegyet adjon meg',
    },
    multipleOf: 'Olyan számot adjon meg, amely ${step} többszöröse',
    aboveField: {
      select: 'orEqual',
      true: 'A szám nem lehet kisebb, mint a következő mezőben: „${other}”',
      other: 'A szám legyen nagyobb, mint a következő mezőben: „${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'A szám nem lehet nagyobb, mint a következő mezőben: „${other}”',
      other: 'A szám legyen kisebb, mint a következő mezőben: „${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Az időpont nem lehet korábbi, mint a következő mezőben: „${other}”',
      other: 'Az időpont legyen későbbi, mint a következő mezőben: „${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Az időpont nem lehet későbbi, mint a következő mezőben: „${other}”',
      other: 'Az időpont legyen korábbi, mint a következő mezőben: „${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Mai vagy korábbi dátumot válasszon',
      other: 'A mai napnál korábbi dátumot válasszon',
    },
    inFuture: {
      select: 'orToday',
      true: 'Mai vagy későbbi dátumot válasszon',
      other: 'A mai napnál későbbi dátumot válasszon',
    },
    minAge: {
      plural: 'years',
      one: 'Az alsó korhatár ${years} év',
      other: 'Az alsó korhatár ${years} év',
    },
    hasFile: 'Válasszon ki egy fájlt',
    maxFileSize: 'A fájl mérete legfeljebb ${size} lehet',
    fileType: {
      select: 'kind',
      listed: 'Válasszon ${anyType} típusú fájlt',
      image: 'Válasszon ki egy képet',
      imageOrListed: 'Válasszon képet vagy ${anyType} típusú fájlt',
      other: 'Ez a fájltípus nem megengedett',
    },
    atLeastOne: 'Legalább az egyik megadása kötelező a következők közül: ${fields}',
    distinct: {
      select: 'report',
      list: 'Távolítsa el az ismétlődő elemeket',
      other: 'Ez már szerepel a listában',
    },
    chooseOne: 'Válasszon egy lehetőséget',
    chooseAtLeast: {
      plural: 'min',
      one: 'Válasszon legalább ${min} lehetőséget',
      other: 'Válasszon legalább ${min} lehetőséget',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Legfeljebb ${max} lehetőséget válasszon',
      other: 'Legfeljebb ${max} lehetőséget válasszon',
    },
    likeExample: 'Kövesse ezt a mintát: ${example}',
    phone: 'Adjon meg érvényes telefonszámot',
    postalCode: 'Adjon meg érvényes irányítószámot',
    taken: 'Ez már használatban van',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bájt', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default hu;
