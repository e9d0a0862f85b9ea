import { is as base } from '../../locales/is.js';
import { withRuleTexts } from '../pack.js';

export const is = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Notaðu að minnsta kosti einn lágstaf',
    hasUppercase: '${path}: Notaðu að minnsta kosti einn hástaf',
    hasDigit: '${path}: Notaðu að minnsta kosti einn tölustaf',
    hasSymbol: '${path}: Notaðu að minnsta kosti eitt sértákn, t.d. ! eða #',
    onlyDigits: '${path}: Notaðu aðeins tölustafi',
    alphanumeric: '${path}: Notaðu aðeins bókstafi og tölustafi',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Sláðu inn tíma á bilinu ${min} til ${max}',
      other: '${path}: Sláðu inn tíma, t.d. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Veldu dagsetningu á bilinu ${min} til ${max}',
      other: '${path}: Sláðu inn tölu á bilinu ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Tilgreindu ${min} til ${max} atriði',
        other: '${path}: Tilgreindu ${min} til ${max} atriði',
      },
      other: {
        plural: 'max',
        one: '${path}: Sláðu inn ${min} til ${max} staf',
        other: '${path}: Sláðu inn ${min} til ${max} stafi',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Sláðu inn heila tölu',
      one: '${path}: Notaðu í mesta lagi ${max} aukastaf',
      other: '${path}: Notaðu í mesta lagi ${max} aukastafi',
    },
    multipleOf: '${path}: Sláðu inn tölu sem er margfeldi af ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Talan má ekki vera lægri en í reitnum „${other}“',
      other: '${path}: Talan verður að vera hærri en í reitnum „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Talan má ekki vera hærri en í reitnum „${other}“',
      other: '${path}: Talan verður að vera lægri en í reitnum „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Tímasetningin má ekki vera fyrr en í reitnum „${other}“',
      other: '${path}: Tímasetningin verður að vera síðar en í reitnum „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Tímasetningin má ekki vera síðar en í reitnum „${other}“',
      other: '${path}: Tímasetningin verður að vera fyrr en í reitnum „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Veldu daginn í dag eða fyrri dagsetningu',
      other: '${path}: Veldu dagsetningu á undan deginum í dag',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Veldu daginn í dag eða síðari dagsetningu',
      other: '${path}: Veldu dagsetningu á eftir deginum í dag',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Lágmarksaldur er ${years} ár',
      other: '${path}: Lágmarksaldur er ${years} ár',
    },
    hasFile: '${path}: Veldu skrá',
    maxFileSize: '${path}: Skráin má ekki vera stærri en ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: Veldu skrá af gerðinni ${anyType}',
      image: '${path}: Veldu mynd',
      imageOrListed: '${path}: Veldu mynd eða skrá af gerðinni ${anyType}',
      other: '${path}: Þessi skráargerð er ekki leyfileg',
    },
    atLeastOne: 'Að minnsta kosti einn þessara reita er nauðsynlegur: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Fjarlægðu endurtekin atriði af listanum',
      other: '${path}: Þetta er þegar á listanum',
    },
    chooseOne: '${path}: Veldu valkost',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Veldu að minnsta kosti ${min} valkost',
      other: '${path}: Veldu að minnsta kosti ${min} valkosti',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Veldu í mesta lagi ${max} valkost',
      other: '${path}: Veldu í mesta lagi ${max} valkosti',
    },
    likeExample: '${path}: Notaðu sama snið og í þessu dæmi: ${example}',
    phone: '${path}: Sláðu inn gilt símanúmer',
    postalCode: '${path}: Sláðu inn gilt póstnúmer',
    taken: '${path}: Þetta er þegar í notkun',
  },
  inline: {
    hasLowercase: 'Notaðu að minnsta kosti einn lágstaf',
    hasUppercase: 'Notaðu að minnsta kosti einn hástaf',
    hasDigit: 'Notaðu að minnsta kosti einn tölustaf',
    hasSymbol: 'Notaðu að minnsta kosti eitt sértákn, t.d. ! eða #',
    onlyDigits: 'Notaðu aðeins tölustafi',
    alphanumeric: 'Notaðu aðeins bókstafi og tölustafi',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Sláðu inn tíma á bilinu ${min} til ${max}',
      other: 'Sláðu inn tíma, t.d. 14:30',
    },
    between: {
      select: 'kind',
      date: 'Veldu dagsetningu á bilinu ${min} til ${max}',
      other: 'Sláðu inn tölu á bilinu ${min} til ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Tilgreindu ${min} til ${max} atriði',
        other: 'Tilgreindu ${min} til ${max} atriði',
      },
      other: {
        plural: 'max',
        one: 'Sláðu inn ${min} til ${max} staf',
        other: 'Sláðu inn ${min} til ${max} stafi',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Sláðu inn heila tölu',
      one: 'Notaðu í mesta lagi ${max} aukastaf',
      other: 'Notaðu í mesta lagi ${max} aukastafi',
    },
    multipleOf: 'Sláðu inn tölu sem er margfeldi af ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Talan má ekki vera lægri en í reitnum „${other}“',
      other: 'Talan verður að vera hærri en í reitnum „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Talan má ekki vera hærri en í reitnum „${other}“',
      other: 'Talan verður að vera lægri en í reitnum „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Tímasetningin má ekki vera fyrr en í reitnum „${other}“',
      other: 'Tímasetningin verður að vera síðar en í reitnum „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Tímasetningin má ekki vera síðar en í reitnum „${other}“',
      other: 'Tímasetningin verður að vera fyrr en í reitnum „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Veldu daginn í dag eða fyrri dagsetningu',
      other: 'Veldu dagsetningu á undan deginum í dag',
    },
    inFuture: {
      select: 'orToday',
      true: 'Veldu daginn í dag eða síðari dagsetningu',
      other: 'Veldu dagsetningu á eftir deginum í dag',
    },
    minAge: {
      plural: 'years',
      one: 'Lágmarksaldur er ${years} ár',
      other: 'Lágmarksaldur er ${years} ár',
    },
    hasFile: 'Veldu skrá',
    maxFileSize: 'Skráin má ekki vera stærri en ${size}',
    fileType: {
      select: 'kind',
      listed: 'Veldu skrá af gerðinni ${anyType}',
      image: 'Veldu mynd',
      imageOrListed: 'Veldu mynd eða skrá af gerðinni ${anyType}',
      other: 'Þessi skráargerð er ekki leyfileg',
    },
    atLeastOne: 'Að minnsta kosti einn þessara reita er nauðsynlegur: ${fields}',
    distinct: {
      select: 'report',
      list: 'Fjarlægðu endurtekin atriði af listanum',
      other: 'Þetta er þegar á listanum',
    },
    chooseOne: 'Veldu valkost',
    chooseAtLeast: {
      plural: 'min',
      one: 'Veldu að minnsta kosti ${min} valkost',
      other: 'Veldu að minnsta kosti ${min} valkosti',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Veldu í mesta lagi ${max} valkost',
      other: 'Veldu í mesta lagi ${max} valkosti',
    },
    likeExample: 'Notaðu sama snið og í þessu dæmi: ${example}',
    phone: 'Sláðu inn gilt símanúmer',
    postalCode: 'Sláðu inn gilt póstnúmer',
    taken: 'Þetta er þegar í notkun',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bæti', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default is;
