import { af as base } from '../../locales/af.js';
import { withRuleTexts } from '../pack.js';

export const af = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: gebruik minstens een kleinletter',
    hasUppercase: '${path}: gebruik minstens een hoofletter',
    hasDigit: '${path}: gebruik minstens een syfer',
    hasSymbol: '${path}: gebruik minstens een spesiale karakter, soos ! of #',
    onlyDigits: '${path}: gebruik slegs syfers',
    alphanumeric: '${path}: gebruik slegs letters en syfers',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: voer ’n tyd van ${min} tot en met ${max} in',
      other: '${path}: voer ’n geldige tyd in, byvoorbeeld 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: kies ’n datum van ${min} tot en met ${max}',
      other: '${path}: voer ’n getal van ${min} tot en met ${max} in',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: sluit ${min} tot ${max} item in',
        other: '${path}: sluit ${min} tot ${max} items in',
      },
      other: {
        plural: 'max',
        one: '${path}: voer ${min} tot ${max} karakter in',
        other: '${path}: voer ${min} tot ${max} karakters in',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: voer ’n heelgetal in',
      one: '${path}: gebruik hoogstens ${max} desimale plek',
      other: '${path}: gebruik hoogstens ${max} desimale plekke',
    },
    multipleOf: '${path}: voer ’n veelvoud van ${step} in',
    aboveField: {
      select: 'orEqual',
      true: '${path}: die getal mag nie kleiner wees as dié in die veld “${other}” nie',
      other: '${path}: die getal moet groter wees as dié in die veld “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: die getal mag nie groter wees as dié in die veld “${other}” nie',
      other: '${path}: die getal moet kleiner wees as dié in die veld “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: die tydstip mag nie vroeër wees as dié in die veld “${other}” nie',
      other: '${path}: die tydstip moet later wees as dié in die veld “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: die tydstip mag nie later wees as dié in die veld “${other}” nie',
      other: '${path}: die tydstip moet vroeër wees as dié in die veld “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: kies vandag of ’n vroeër datum',
      other: '${path}: kies ’n datum voor vandag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: kies vandag of ’n latere datum',
      other: '${path}: kies ’n datum ná vandag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: die minimum ouderdom is ${years} jaar',
      other: '${path}: die minimum ouderdom is ${years} jaar',
    },
    hasFile: '${path}: kies ’n lêer',
    maxFileSize: '${path}: die lêer mag nie groter as ${size} wees nie',
    fileType: {
      select: 'kind',
      listed: '${path}: kies ’n lêer van die tipe ${anyType}',
      image: '${path}: kies ’n prent',
      imageOrListed: '${path}: kies ’n prent of ’n lêer van die tipe ${anyType}',
      other: '${path}: hierdie lêertipe word nie toegelaat nie',
    },
    atLeastOne: 'Voltooi minstens een van hierdie velde: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: verwyder die duplikate',
      other: '${path}: hierdie item is reeds op die lys',
    },
    chooseOne: '${path}: kies ’n opsie',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: kies minstens ${min} opsie',
      other: '${path}: kies minstens ${min} opsies',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: kies hoogstens ${max} opsie',
      other: '${path}: kies hoogstens ${max} opsies',
    },
    likeExample: '${path}: gebruik ’n formaat soos ${example}',
    phone: '${path}: voer ’n geldige telefoonnommer in',
    postalCode: '${path}: voer ’n geldige poskode in',
    taken: '${path}: hierdie waarde is reeds in gebruik',
  },
  inline: {
    hasLowercase: 'Gebruik minstens een kleinletter',
    hasUppercase: 'Gebruik minstens een hoofletter',
    hasDigit: 'Gebruik minstens een syfer',
    hasSymbol: 'Gebruik minstens een spesiale karakter, soos ! of #',
    onlyDigits: 'Gebruik slegs syfers',
    alphanumeric: 'Gebruik slegs letters en syfers',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Voer ’n tyd van ${min} tot en met ${max} in',
      other: 'Voer ’n geldige tyd in, byvoorbeeld 14:30',
    },
    between: {
      select: 'kind',
      date: 'Kies ’n datum van ${min} tot en met ${max}',
      other: 'Voer ’n getal van ${min} tot en met ${max} in',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Sluit ${min} tot ${max} item in',
        other: 'Sluit ${min} tot ${max} items in',
      },
      other: {
        plural: 'max',
        one: 'Voer ${min} tot ${max} karakter in',
        other: 'Voer ${min} tot ${max} karakters in',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Voer ’n heelgetal in',
      one: 'Gebruik hoogstens ${max} desimale plek',
      other: 'Gebruik hoogstens ${max} desimale plekke',
    },
    multipleOf: 'Voer ’n veelvoud van ${step} in',
    aboveField: {
      select: 'orEqual',
      true: 'Die getal mag nie kleiner wees as dié in die veld “${other}” nie',
      other: 'Die getal moet groter wees as dié in die veld “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Die getal mag nie groter wees as dié in die veld “${other}” nie',
      other: 'Die getal moet kleiner wees as dié in die veld “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Die tydstip mag nie vroeër wees as dié in die veld “${other}” nie',
      other: 'Die tydstip moet later wees as dié in die veld “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Die tydstip mag nie later wees as dié in die veld “${other}” nie',
      other: 'Die tydstip moet vroeër wees as dié in die veld “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Kies vandag of ’n vroeër datum',
      other: 'Kies ’n datum voor vandag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Kies vandag of ’n latere datum',
      other: 'Kies ’n datum ná vandag',
    },
    minAge: {
      plural: 'years',
      one: 'Die minimum ouderdom is ${years} jaar',
      other: 'Die minimum ouderdom is ${years} jaar',
    },
    hasFile: 'Kies ’n lêer',
    maxFileSize: 'Die lêer mag nie groter as ${size} wees nie',
    fileType: {
      select: 'kind',
      listed: 'Kies ’n lêer van die tipe ${anyType}',
      image: 'Kies ’n prent',
      imageOrListed: 'Kies ’n prent of ’n lêer van die tipe ${anyType}',
      other: 'Hierdie lêertipe word nie toegelaat nie',
    },
    atLeastOne: 'Voltooi minstens een van hierdie velde: ${fields}',
    distinct: {
      select: 'report',
      list: 'Verwyder die duplikate',
      other: 'Hierdie item is reeds op die lys',
    },
    chooseOne: 'Kies ’n opsie',
    chooseAtLeast: {
      plural: 'min',
      one: 'Kies minstens ${min} opsie',
      other: 'Kies minstens ${min} opsies',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Kies hoogstens ${max} opsie',
      other: 'Kies hoogstens ${max} opsies',
    },
    likeExample: 'Gebruik ’n formaat soos ${example}',
    phone: 'Voer ’n geldige telefoonnommer in',
    postalCode: 'Voer ’n geldige poskode in',
    taken: 'Hierdie waarde is reeds in gebruik',
  },
  // Written by `npm run packs`.
  sizes: ['{0} greep', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default af;
