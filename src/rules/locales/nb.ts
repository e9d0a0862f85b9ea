import { nb as base } from '../../locales/nb.js';
import { withRuleTexts } from '../pack.js';

export const nb = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Bruk minst én liten bokstav',
    hasUppercase: '${path}: Bruk minst én stor bokstav',
    hasDigit: '${path}: Bruk minst ett siffer',
    hasSymbol: '${path}: Bruk minst ett spesialtegn, for eksempel ! eller #',
    onlyDigits: '${path}: Bruk bare sifre',
    alphanumeric: '${path}: Bruk bare bokstaver og sifre',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Skriv inn et klokkeslett fra ${min} til ${max}',
      other: '${path}: Skriv inn et klokkeslett, for eksempel 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Velg en dato fra ${min} til og med ${max}',
      other: '${path}: Skriv inn et tall fra ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Oppgi ${min} til ${max} element',
        other: '${path}: Oppgi ${min} til ${max} elementer',
      },
      other: {
        plural: 'max',
        one: '${path}: Skriv inn ${min} til ${max} tegn',
        other: '${path}: Skriv inn ${min} til ${max} tegn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Skriv inn et heltall',
      one: '${path}: Bruk maksimalt ${max} desimal',
      other: '${path}: Bruk maksimalt ${max} desimaler',
    },
    multipleOf: '${path}: Skriv inn et tall som er delelig med ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Tallet kan ikke være mindre enn i feltet «${other}»',
      other: '${path}: Tallet må være større enn i feltet «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Tallet kan ikke være større enn i feltet «${other}»',
      other: '${path}: Tallet må være mindre enn i feltet «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet kan ikke være tidligere enn i feltet «${other}»',
      other: '${path}: Tidspunktet må være senere enn i feltet «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet kan ikke være senere enn i feltet «${other}»',
      other: '${path}: Tidspunktet må være tidligere enn i feltet «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Velg dagens dato eller en tidligere dato',
      other: '${path}: Velg en dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Velg dagens dato eller en senere dato',
      other: '${path}: Velg en dato etter i dag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Nedre aldersgrense er ${years} år',
      other: '${path}: Nedre aldersgrense er ${years} år',
    },
    hasFile: '${path}: Velg en fil',
    maxFileSize: '${path}: Filen kan ikke være større enn ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: Velg en fil av typen ${anyType}',
      image: '${path}: Velg et bilde',
      imageOrListed: '${path}: Velg et bilde eller en fil av typen ${anyType}',
      other: '${path}: Denne filtypen er ikke tillatt',
    },
    atLeastOne: 'Minst ett av disse feltene er påkrevd: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Fjern duplikatene fra listen',
      other: '${path}: Denne verdien finnes allerede i listen',
    },
    chooseOne: '${path}: Velg et alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Velg minst ${min} alternativ',
      other: '${path}: Velg minst ${min} alternativer',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Velg maksimalt ${max} alternativ',
      other: '${path}: Velg maksimalt ${max} alternativer',
    },
    likeExample: '${path}: Bruk samme format som ${example}',
    phone: '${path}: Skriv inn et gyldig telefonnummer',
    postalCode: '${path}: Skriv inn et gyldig postnummer',
    taken: '${path}: Denne verdien er allerede i bruk',
  },
  inline: {
    hasLowercase: 'Bruk minst én liten bokstav',
    hasUppercase: 'Bruk minst én stor bokstav',
    hasDigit: 'Bruk minst ett siffer',
    hasSymbol: 'Bruk minst ett spesialtegn, for eksempel ! eller #',
    onlyDigits: 'Bruk bare sifre',
    alphanumeric: 'Bruk bare bokstaver og sifre',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Skriv inn et klokkeslett fra ${min} til ${max}',
      other: 'Skriv inn et klokkeslett, for eksempel 14:30',
    },
    between: {
      select: 'kind',
      date: 'Velg en dato fra ${min} til og med ${max}',
      other: 'Skriv inn et tall fra ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Oppgi ${min} til ${max} element',
        other: 'Oppgi ${min} til ${max} elementer',
      },
      other: {
        plural: 'max',
        one: 'Skriv inn ${min} til ${max} tegn',
        other: 'Skriv inn ${min} til ${max} tegn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Skriv inn et heltall',
      one: 'Bruk maksimalt ${max} desimal',
      other: 'Bruk maksimalt ${max} desimaler',
    },
    multipleOf: 'Skriv inn et tall som er delelig med ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Tallet kan ikke være mindre enn i feltet «${other}»',
      other: 'Tallet må være større enn i feltet «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: 'Tallet kan ikke være større enn i feltet «${other}»',
      other: 'Tallet må være mindre enn i feltet «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tidspunktet kan ikke være tidligere enn i feltet «${other}»',
      other: 'Tidspunktet må være senere enn i feltet «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tidspunktet kan ikke være senere enn i feltet «${other}»',
      other: 'Tidspunktet må være tidligere enn i feltet «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: 'Velg dagens dato eller en tidligere dato',
      other: 'Velg en dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Velg dagens dato eller en senere dato',
      other: 'Velg en dato etter i dag',
    },
    minAge: {
      plural: 'years',
      one: 'Nedre aldersgrense er ${years} år',
      other: 'Nedre aldersgrense er ${years} år',
    },
    hasFile: 'Velg en fil',
    maxFileSize: 'Filen kan ikke være større enn ${size}',
    fileType: {
      select: 'kind',
      listed: 'Velg en fil av typen ${anyType}',
      image: 'Velg et bilde',
      imageOrListed: 'Velg et bilde eller en fil av typen ${anyType}',
      other: 'Denne filtypen er ikke tillatt',
    },
    atLeastOne: 'Minst ett av disse feltene er påkrevd: ${fields}',
    distinct: {
      select: 'report',
      list: 'Fjern duplikatene fra listen',
      other: 'Denne verdien finnes allerede i listen',
    },
    chooseOne: 'Velg et alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: 'Velg minst ${min} alternativ',
      other: 'Velg minst ${min} alternativer',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Velg maksimalt ${max} alternativ',
      other: 'Velg maksimalt ${max} alternativer',
    },
    likeExample: 'Bruk samme format som ${example}',
    phone: 'Skriv inn et gyldig telefonnummer',
    postalCode: 'Skriv inn et gyldig postnummer',
    taken: 'Denne verdien er allerede i bruk',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default nb;
