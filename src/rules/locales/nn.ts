import { nn as base } from '../../locales/nn.js';
import { withRuleTexts } from '../pack.js';

export const nn = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Bruk minst éin liten bokstav',
    hasUppercase: '${path}: Bruk minst éin stor bokstav',
    hasDigit: '${path}: Bruk minst eitt siffer',
    hasSymbol: '${path}: Bruk minst eitt spesialteikn, til dømes ! eller #',
    onlyDigits: '${path}: Bruk berre siffer',
    alphanumeric: '${path}: Bruk berre bokstavar og siffer',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Skriv inn eit klokkeslett frå ${min} til ${max}',
      other: '${path}: Skriv inn eit klokkeslett, til dømes 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Vel ein dato frå ${min} til og med ${max}',
      other: '${path}: Skriv inn eit tal frå ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Oppgi ${min} til ${max} element',
        other: '${path}: Oppgi ${min} til ${max} element',
      },
      other: {
        plural: 'max',
        one: '${path}: Skriv inn ${min} til ${max} teikn',
        other: '${path}: Skriv inn ${min} til ${max} teikn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Skriv inn eit heiltal',
      one: '${path}: Bruk maksimalt ${max} desimal',
      other: '${path}: Bruk maksimalt ${max} desimalar',
    },
    multipleOf: '${path}: Skriv inn eit tal som er deleleg med ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Talet kan ikkje vere mindre enn i feltet «${other}»',
      other: '${path}: Talet må vere større enn i feltet «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Talet kan ikkje vere større enn i feltet «${other}»',
      other: '${path}: Talet må vere mindre enn i feltet «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet kan ikkje vere tidlegare enn i feltet «${other}»',
      other: '${path}: Tidspunktet må vere seinare enn i feltet «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet kan ikkje vere seinare enn i feltet «${other}»',
      other: '${path}: Tidspunktet må vere tidlegare enn i feltet «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Vel datoen i dag eller ein tidlegare dato',
      other: '${path}: Vel ein dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Vel datoen i dag eller ein seinare dato',
      other: '${path}: Vel ein dato etter i dag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Nedre aldersgrense er ${years} år',
      other: '${path}: Nedre aldersgrense er ${years} år',
    },
    hasFile: '${path}: Vel ei fil',
    maxFileSize: '${path}: Fila kan ikkje vere større enn ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: Vel ei fil av typen ${anyType}',
      image: '${path}: Vel eit bilete',
      imageOrListed: '${path}: Vel eit bilete eller ei fil av typen ${anyType}',
      other: '${path}: Denne filtypen er ikkje tillaten',
    },
    atLeastOne: 'Minst eitt av desse felta er påkravd: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Fjern duplikata frå lista',
      other: '${path}: Denne verdien finst allereie i lista',
    },
    chooseOne: '${path}: Vel eit alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Vel minst ${min} alternativ',
      other: '${path}: Vel minst ${min} alternativ',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Vel maksimalt ${max} alternativ',
      other: '${path}: Vel maksimalt ${max} alternativ',
    },
    likeExample: '${path}: Bruk same format som ${example}',
    phone: '${path}: Skriv inn eit gyldig telefonnummer',
    postalCode: '${path}: Skriv inn eit gyldig postnummer',
    taken: '${path}: Denne verdien er allereie i bruk',
  },
  inline: {
    hasLowercase: 'Bruk minst éin liten bokstav',
    hasUppercase: 'Bruk minst éin stor bokstav',
    hasDigit: 'Bruk minst eitt siffer',
    hasSymbol: 'Bruk minst eitt spesialteikn, til dømes ! eller #',
    onlyDigits: 'Bruk berre siffer',
    alphanumeric: 'Bruk berre bokstavar og siffer',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Skriv inn eit klokkeslett frå ${min} til ${max}',
      other: 'Skriv inn eit klokkeslett, til dømes 14:30',
    },
    between: {
      select: 'kind',
      date: 'Vel ein dato frå ${min} til og med ${max}',
      other: 'Skriv inn eit tal frå ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Oppgi ${min} til ${max} element',
        other: 'Oppgi ${min} til ${max} element',
      },
      other: {
        plural: 'max',
        one: 'Skriv inn ${min} til ${max} teikn',
        other: 'Skriv inn ${min} til ${max} teikn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Skriv inn eit heiltal',
      one: 'Bruk maksimalt ${max} desimal',
      other: 'Bruk maksimalt ${max} desimalar',
    },
    multipleOf: 'Skriv inn eit tal som er deleleg med ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Talet kan ikkje vere mindre enn i feltet «${other}»',
      other: 'Talet må vere større enn i feltet «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: 'Talet kan ikkje vere større enn i feltet «${other}»',
      other: 'Talet må vere mindre enn i feltet «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tidspunktet kan ikkje vere tidlegare enn i feltet «${other}»',
      other: 'Tidspunktet må vere seinare enn i feltet «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tidspunktet kan ikkje vere seinare enn i feltet «${other}»',
      other: 'Tidspunktet må vere tidlegare enn i feltet «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: 'Vel datoen i dag eller ein tidlegare dato',
      other: 'Vel ein dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Vel datoen i dag eller ein seinare dato',
      other: 'Vel ein dato etter i dag',
    },
    minAge: {
      plural: 'years',
      one: 'Nedre aldersgrense er ${years} år',
      other: 'Nedre aldersgrense er ${years} år',
    },
    hasFile: 'Vel ei fil',
    maxFileSize: 'Fila kan ikkje vere større enn ${size}',
    fileType: {
      select: 'kind',
      listed: 'Vel ei fil av typen ${anyType}',
      image: 'Vel eit bilete',
      imageOrListed: 'Vel eit bilete eller ei fil av typen ${anyType}',
      other: 'Denne filtypen er ikkje tillaten',
    },
    atLeastOne: 'Minst eitt av desse felta er påkravd: ${fields}',
    distinct: {
      select: 'report',
      list: 'Fjern duplikata frå lista',
      other: 'Denne verdien finst allereie i lista',
    },
    chooseOne: 'Vel eit alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: 'Vel minst ${min} alternativ',
      other: 'Vel minst ${min} alternativ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Vel maksimalt ${max} alternativ',
      other: 'Vel maksimalt ${max} alternativ',
    },
    likeExample: 'Bruk same format som ${example}',
    phone: 'Skriv inn eit gyldig telefonnummer',
    postalCode: 'Skriv inn eit gyldig postnummer',
    taken: 'Denne verdien er allereie i bruk',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default nn;
