import { sv as base } from '../../locales/sv.js';
import { withRuleTexts } from '../pack.js';

export const sv = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Använd minst en liten bokstav',
    hasUppercase: '${path}: Använd minst en stor bokstav',
    hasDigit: '${path}: Använd minst en siffra',
    hasSymbol: '${path}: Använd minst ett specialtecken, till exempel ! eller #',
    onlyDigits: '${path}: Använd bara siffror',
    alphanumeric: '${path}: Använd bara bokstäver och siffror',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Ange ett klockslag från ${min} till ${max}',
      other: '${path}: Ange ett klockslag, till exempel 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Välj ett datum från ${min} till och med ${max}',
      other: '${path}: Ange ett tal från ${min} till ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Ange ${min} till ${max} post',
        other: '${path}: Ange ${min} till ${max} poster',
      },
      other: {
        plural: 'max',
        one: '${path}: Ange ${min} till ${max} tecken',
        other: '${path}: Ange ${min} till ${max} tecken',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Ange ett heltal',
      one: '${path}: Använd högst ${max} decimal',
      other: '${path}: Använd högst ${max} decimaler',
    },
    multipleOf: '${path}: Ange ett tal som är jämnt delbart med ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Talet får inte vara mindre än i fältet ”${other}”',
      other: '${path}: Talet måste vara större än i fältet ”${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Talet får inte vara större än i fältet ”${other}”',
      other: '${path}: Talet måste vara mindre än i fältet ”${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Tidpunkten får inte vara tidigare än i fältet ”${other}”',
      other: '${path}: Tidpunkten måste vara senare än i fältet ”${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Tidpunkten får inte vara senare än i fältet ”${other}”',
      other: '${path}: Tidpunkten måste vara tidigare än i fältet ”${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Välj dagens datum eller ett tidigare datum',
      other: '${path}: Välj ett datum före dagens datum',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Välj dagens datum eller ett senare datum',
      other: '${path}: Välj ett datum efter dagens datum',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Lägsta tillåtna ålder är ${years} år',
      other: '${path}: Lägsta tillåtna ålder är ${years} år',
    },
    hasFile: '${path}: Välj en fil',
    maxFileSize: '${path}: Filen får inte vara större än ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: Välj en fil av typen ${anyType}',
      image: '${path}: Välj en bild',
      imageOrListed: '${path}: Välj en bild eller en fil av typen ${anyType}',
      other: '${path}: Den här filtypen är inte tillåten',
    },
    atLeastOne: 'Minst ett av de här fälten krävs: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Ta bort dubbletterna från listan',
      other: '${path}: Det här värdet finns redan i listan',
    },
    chooseOne: '${path}: Välj ett alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Välj minst ${min} alternativ',
      other: '${path}: Välj minst ${min} alternativ',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Välj högst ${max} alternativ',
      other: '${path}: Välj högst ${max} alternativ',
    },
    likeExample: '${path}: Använd samma format som ${example}',
    phone: '${path}: Ange ett giltigt telefonnummer',
    postalCode: '${path}: Ange ett giltigt postnummer',
    taken: '${path}: Det här värdet används redan',
  },
  inline: {
    hasLowercase: 'Använd minst en liten bokstav',
    hasUppercase: 'Använd minst en stor bokstav',
    hasDigit: 'Använd minst en siffra',
    hasSymbol: 'Använd minst ett specialtecken, till exempel ! eller #',
    onlyDigits: 'Använd bara siffror',
    alphanumeric: 'Använd bara bokstäver och siffror',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Ange ett klockslag från ${min} till ${max}',
      other: 'Ange ett klockslag, till exempel 14:30',
    },
    between: {
      select: 'kind',
      date: 'Välj ett datum från ${min} till och med ${max}',
      other: 'Ange ett tal från ${min} till ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Ange ${min} till ${max} post',
        other: 'Ange ${min} till ${max} poster',
      },
      other: {
        plural: 'max',
        one: 'Ange ${min} till ${max} tecken',
        other: 'Ange ${min} till ${max} tecken',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Ange ett heltal',
      one: 'Använd högst ${max} decimal',
      other: 'Använd högst ${max} decimaler',
    },
    multipleOf: 'Ange ett tal som är jämnt delbart med ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Talet får inte vara mindre än i fältet ”${other}”',
      other: 'Talet måste vara större än i fältet ”${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Talet får inte vara större än i fältet ”${other}”',
      other: 'Talet måste vara mindre än i fältet ”${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tidpunkten får inte vara tidigare än i fältet ”${other}”',
      other: 'Tidpunkten måste vara senare än i fältet ”${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tidpunkten får inte vara senare än i fältet ”${other}”',
      other: 'Tidpunkten måste vara tidigare än i fältet ”${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Välj dagens datum eller ett tidigare datum',
      other: 'Välj ett datum före dagens datum',
    },
    inFuture: {
      select: 'orToday',
      true: 'Välj dagens datum eller ett senare datum',
      other: 'Välj ett datum efter dagens datum',
    },
    minAge: {
      plural: 'years',
      one: 'Lägsta tillåtna ålder är ${years} år',
      other: 'Lägsta tillåtna ålder är ${years} år',
    },
    hasFile: 'Välj en fil',
    maxFileSize: 'Filen får inte vara större än ${size}',
    fileType: {
      select: 'kind',
      listed: 'Välj en fil av typen ${anyType}',
      image: 'Välj en bild',
      imageOrListed: 'Välj en bild eller en fil av typen ${anyType}',
      other: 'Den här filtypen är inte tillåten',
    },
    atLeastOne: 'Minst ett av de här fälten krävs: ${fields}',
    distinct: {
      select: 'report',
      list: 'Ta bort dubbletterna från listan',
      other: 'Det här värdet finns redan i listan',
    },
    chooseOne: 'Välj ett alternativ',
    chooseAtLeast: {
      plural: 'min',
      one: 'Välj minst ${min} alternativ',
      other: 'Välj minst ${min} alternativ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Välj högst ${max} alternativ',
      other: 'Välj högst ${max} alternativ',
    },
    likeExample: 'Använd samma format som ${example}',
    phone: 'Ange ett giltigt telefonnummer',
    postalCode: 'Ange ett giltigt postnummer',
    taken: 'Det här värdet används redan',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default sv;
