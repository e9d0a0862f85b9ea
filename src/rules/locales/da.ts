import { da as base } from '../../locales/da.js';
import { withRuleTexts } from '../pack.js';

export const da = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Brug mindst ét lille bogstav',
    hasUppercase: '${path}: Brug mindst ét stort bogstav',
    hasDigit: '${path}: Brug mindst ét ciffer',
    hasSymbol: '${path}: Brug mindst ét specialtegn, f.eks. ! eller #',
    onlyDigits: '${path}: Brug kun cifre',
    alphanumeric: '${path}: Brug kun bogstaver og cifre',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Indtast et klokkeslæt fra ${min} til ${max}',
      other: '${path}: Indtast et klokkeslæt, f.eks. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Vælg en dato fra ${min} til og med ${max}',
      other: '${path}: Indtast et tal fra ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Angiv ${min} til ${max} element',
        other: '${path}: Angiv ${min} til ${max} elementer',
      },
      other: {
        plural: 'max',
        one: '${path}: Indtast ${min} til ${max} tegn',
        other: '${path}: Indtast ${min} til ${max} tegn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Indtast et helt tal',
      one: '${path}: Brug højst ${max} decimal',
      other: '${path}: Brug højst ${max} decimaler',
    },
    multipleOf: '${path}: Indtast et tal, der er deleligt med ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Tallet må ikke være mindre end i feltet »${other}«',
      other: '${path}: Tallet skal være større end i feltet »${other}«',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Tallet må ikke være større end i feltet »${other}«',
      other: '${path}: Tallet skal være mindre end i feltet »${other}«',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet må ikke være tidligere end i feltet »${other}«',
      other: '${path}: Tidspunktet skal være senere end i feltet »${other}«',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Tidspunktet må ikke være senere end i feltet »${other}«',
      other: '${path}: Tidspunktet skal være tidligere end i feltet »${other}«',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Vælg dags dato eller en tidligere dato',
      other: '${path}: Vælg en dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Vælg dags dato eller en senere dato',
      other: '${path}: Vælg en dato efter i dag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Minimumsalderen er ${years} år',
      other: '${path}: Minimumsalderen er ${years} år',
    },
    hasFile: '${path}: Vælg en fil',
    maxFileSize: '${path}: Filen må højst fylde ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: Vælg en fil af typen ${anyType}',
      image: '${path}: Vælg et billede',
      imageOrListed: '${path}: Vælg et billede eller en fil af typen ${anyType}',
      other: '${path}: Denne filtype er ikke tilladt',
    },
    atLeastOne: 'Mindst ét af disse felter er påkrævet: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Fjern dubletterne fra listen',
      other: '${path}: Denne værdi står allerede på listen',
    },
    chooseOne: '${path}: Vælg en mulighed',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Vælg mindst ${min} mulighed',
      other: '${path}: Vælg mindst ${min} muligheder',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Vælg højst ${max} mulighed',
      other: '${path}: Vælg højst ${max} muligheder',
    },
    likeExample: '${path}: Brug samme format som ${example}',
    phone: '${path}: Indtast et gyldigt telefonnummer',
    postalCode: '${path}: Indtast et gyldigt postnummer',
    taken: '${path}: Denne værdi er allerede i brug',
  },
  inline: {
    hasLowercase: 'Brug mindst ét lille bogstav',
    hasUppercase: 'Brug mindst ét stort bogstav',
    hasDigit: 'Brug mindst ét ciffer',
    hasSymbol: 'Brug mindst ét specialtegn, f.eks. ! eller #',
    onlyDigits: 'Brug kun cifre',
    alphanumeric: 'Brug kun bogstaver og cifre',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Indtast et klokkeslæt fra ${min} til ${max}',
      other: 'Indtast et klokkeslæt, f.eks. 14:30',
    },
    between: {
      select: 'kind',
      date: 'Vælg en dato fra ${min} til og med ${max}',
      other: 'Indtast et tal fra ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Angiv ${min} til ${max} element',
        other: 'Angiv ${min} til ${max} elementer',
      },
      other: {
        plural: 'max',
        one: 'Indtast ${min} til ${max} tegn',
        other: 'Indtast ${min} til ${max} tegn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Indtast et helt tal',
      one: 'Brug højst ${max} decimal',
      other: 'Brug højst ${max} decimaler',
    },
    multipleOf: 'Indtast et tal, der er deleligt med ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Tallet må ikke være mindre end i feltet »${other}«',
      other: 'Tallet skal være større end i feltet »${other}«',
    },
    belowField: {
      select: 'orEqual',
      true: 'Tallet må ikke være større end i feltet »${other}«',
      other: 'Tallet skal være mindre end i feltet »${other}«',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tidspunktet må ikke være tidligere end i feltet »${other}«',
      other: 'Tidspunktet skal være senere end i feltet »${other}«',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tidspunktet må ikke være senere end i feltet »${other}«',
      other: 'Tidspunktet skal være tidligere end i feltet »${other}«',
    },
    inPast: {
      select: 'orToday',
      true: 'Vælg dags dato eller en tidligere dato',
      other: 'Vælg en dato før i dag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Vælg dags dato eller en senere dato',
      other: 'Vælg en dato efter i dag',
    },
    minAge: {
      plural: 'years',
      one: 'Minimumsalderen er ${years} år',
      other: 'Minimumsalderen er ${years} år',
    },
    hasFile: 'Vælg en fil',
    maxFileSize: 'Filen må højst fylde ${size}',
    fileType: {
      select: 'kind',
      listed: 'Vælg en fil af typen ${anyType}',
      image: 'Vælg et billede',
      imageOrListed: 'Vælg et billede eller en fil af typen ${anyType}',
      other: 'Denne filtype er ikke tilladt',
    },
    atLeastOne: 'Mindst ét af disse felter er påkrævet: ${fields}',
    distinct: {
      select: 'report',
      list: 'Fjern dubletterne fra listen',
      other: 'Denne værdi står allerede på listen',
    },
    chooseOne: 'Vælg en mulighed',
    chooseAtLeast: {
      plural: 'min',
      one: 'Vælg mindst ${min} mulighed',
      other: 'Vælg mindst ${min} muligheder',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Vælg højst ${max} mulighed',
      other: 'Vælg højst ${max} muligheder',
    },
    likeExample: 'Brug samme format som ${example}',
    phone: 'Indtast et gyldigt telefonnummer',
    postalCode: 'Indtast et gyldigt postnummer',
    taken: 'Denne værdi er allerede i brug',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default da;
