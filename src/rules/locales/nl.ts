import { nl as base } from '../../locales/nl.js';
import { withRuleTexts } from '../pack.js';

export const nl = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: gebruik minimaal één kleine letter',
    hasUppercase: '${path}: gebruik minimaal één hoofdletter',
    hasDigit: '${path}: gebruik minimaal één cijfer',
    hasSymbol: '${path}: gebruik minimaal één speciaal teken, zoals ! of #',
    onlyDigits: '${path}: gebruik alleen cijfers',
    alphanumeric: '${path}: gebruik alleen letters en cijfers',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: vul een tijd in van ${min} tot en met ${max}',
      other: '${path}: vul een geldige tijd in, bijvoorbeeld 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: kies een datum van ${min} tot en met ${max}',
      other: '${path}: vul een getal in van ${min} tot en met ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: geef minimaal ${min} en maximaal ${max} item op',
        other: '${path}: geef minimaal ${min} en maximaal ${max} items op',
      },
      other: {
        plural: 'max',
        one: '${path}: vul minimaal ${min} en maximaal ${max} teken in',
        other: '${path}: vul minimaal ${min} en maximaal ${max} tekens in',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: vul een geheel getal in',
      one: '${path}: gebruik maximaal ${max} decimaal',
      other: '${path}: gebruik maximaal ${max} decimalen',
    },
    multipleOf: '${path}: vul een veelvoud van ${step} in',
    aboveField: {
      select: 'orEqual',
      true: '${path}: het getal mag niet kleiner zijn dan dat in het veld ‘${other}’',
      other: '${path}: het getal moet groter zijn dan dat in het veld ‘${other}’',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: het getal mag niet groter zijn dan dat in het veld ‘${other}’',
      other: '${path}: het getal moet kleiner zijn dan dat in het veld ‘${other}’',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: het tijdstip mag niet eerder zijn dan dat in het veld ‘${other}’',
      other: '${path}: het tijdstip moet later zijn dan dat in het veld ‘${other}’',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: het tijdstip mag niet later zijn dan dat in het veld ‘${other}’',
      other: '${path}: het tijdstip moet eerder zijn dan dat in het veld ‘${other}’',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: kies vandaag of een eerdere datum',
      other: '${path}: kies een datum vóór vandaag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: kies vandaag of een latere datum',
      other: '${path}: kies een datum na vandaag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: de minimumleeftijd is ${years} jaar',
      other: '${path}: de minimumleeftijd is ${years} jaar',
    },
    hasFile: '${path}: kies een bestand',
    maxFileSize: '${path}: het bestand mag maximaal ${size} groot zijn',
    fileType: {
      select: 'kind',
      listed: '${path}: kies een bestand van het type ${anyType}',
      image: '${path}: kies een afbeelding',
      imageOrListed: '${path}: kies een afbeelding of een bestand van het type ${anyType}',
      other: '${path}: dit bestandstype is niet toegestaan',
    },
    atLeastOne: 'Vul minimaal één van deze velden in: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: verwijder de dubbele items',
      other: '${path}: dit item staat al in de lijst',
    },
    chooseOne: '${path}: kies een optie',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: kies minimaal ${min} optie',
      other: '${path}: kies minimaal ${min} opties',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: kies maximaal ${max} optie',
      other: '${path}: kies maximaal ${max} opties',
    },
    likeExample: '${path}: gebruik een notatie zoals ${example}',
    phone: '${path}: vul een geldig telefoonnummer in',
    postalCode: '${path}: vul een geldige postcode in',
    taken: '${path}: deze waarde is al in gebruik',
  },
  inline: {
    hasLowercase: 'Gebruik minimaal één kleine letter',
    hasUppercase: 'Gebruik minimaal één hoofdletter',
    hasDigit: 'Gebruik minimaal één cijfer',
    hasSymbol: 'Gebruik minimaal één speciaal teken, zoals ! of #',
    onlyDigits: 'Gebruik alleen cijfers',
    alphanumeric: 'Gebruik alleen letters en cijfers',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Vul een tijd in van ${min} tot en met ${max}',
      other: 'Vul een geldige tijd in, bijvoorbeeld 14:30',
    },
    between: {
      select: 'kind',
      date: 'Kies een datum van ${min} tot en met ${max}',
      other: 'Vul een getal in van ${min} tot en met ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Geef minimaal ${min} en maximaal ${max} item op',
        other: 'Geef minimaal ${min} en maximaal ${max} items op',
      },
      other: {
        plural: 'max',
        one: 'Vul minimaal ${min} en maximaal ${max} teken in',
        other: 'Vul minimaal ${min} en maximaal ${max} tekens in',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Vul een geheel getal in',
      one: 'Gebruik maximaal ${max} decimaal',
      other: 'Gebruik maximaal ${max} decimalen',
    },
    multipleOf: 'Vul een veelvoud van ${step} in',
    aboveField: {
      select: 'orEqual',
      true: 'Het getal mag niet kleiner zijn dan dat in het veld ‘${other}’',
      other: 'Het getal moet groter zijn dan dat in het veld ‘${other}’',
    },
    belowField: {
      select: 'orEqual',
      true: 'Het getal mag niet groter zijn dan dat in het veld ‘${other}’',
      other: 'Het getal moet kleiner zijn dan dat in het veld ‘${other}’',
    },
    afterField: {
      select: 'orEqual',
      true: 'Het tijdstip mag niet eerder zijn dan dat in het veld ‘${other}’',
      other: 'Het tijdstip moet later zijn dan dat in het veld ‘${other}’',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Het tijdstip mag niet later zijn dan dat in het veld ‘${other}’',
      other: 'Het tijdstip moet eerder zijn dan dat in het veld ‘${other}’',
    },
    inPast: {
      select: 'orToday',
      true: 'Kies vandaag of een eerdere datum',
      other: 'Kies een datum vóór vandaag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Kies vandaag of een latere datum',
      other: 'Kies een datum na vandaag',
    },
    minAge: {
      plural: 'years',
      one: 'De minimumleeftijd is ${years} jaar',
      other: 'De minimumleeftijd is ${years} jaar',
    },
    hasFile: 'Kies een bestand',
    maxFileSize: 'Het bestand mag maximaal ${size} groot zijn',
    fileType: {
      select: 'kind',
      listed: 'Kies een bestand van het type ${anyType}',
      image: 'Kies een afbeelding',
      imageOrListed: 'Kies een afbeelding of een bestand van het type ${anyType}',
      other: 'Dit bestandstype is niet toegestaan',
    },
    atLeastOne: 'Vul minimaal één van deze velden in: ${fields}',
    distinct: {
      select: 'report',
      list: 'Verwijder de dubbele items',
      other: 'Dit item staat al in de lijst',
    },
    chooseOne: 'Kies een optie',
    chooseAtLeast: {
      plural: 'min',
      one: 'Kies minimaal ${min} optie',
      other: 'Kies minimaal ${min} opties',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Kies maximaal ${max} optie',
      other: 'Kies maximaal ${max} opties',
    },
    likeExample: 'Gebruik een notatie zoals ${example}',
    phone: 'Vul een geldig telefoonnummer in',
    postalCode: 'Vul een geldige postcode in',
    taken: 'Deze waarde is al in gebruik',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default nl;
