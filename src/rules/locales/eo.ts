import { eo as base } from '../../locales/eo.js';
import { withRuleTexts } from '../pack.js';

export const eo = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: uzu almenaŭ unu minusklon',
    hasUppercase: '${path}: uzu almenaŭ unu majusklon',
    hasDigit: '${path}: uzu almenaŭ unu ciferon',
    hasSymbol: '${path}: uzu almenaŭ unu specialan signon, ekzemple ! aŭ #',
    onlyDigits: '${path}: uzu nur ciferojn',
    alphanumeric: '${path}: uzu nur literojn kaj ciferojn',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: enigu horon de ${min} ĝis ${max}',
      other: '${path}: enigu validan horon, ekzemple 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: elektu daton de ${min} ĝis ${max}',
      other: '${path}: enigu nombron de ${min} ĝis ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: indiku de ${min} ĝis ${max} eron',
        other: '${path}: indiku de ${min} ĝis ${max} erojn',
      },
      other: {
        plural: 'max',
        one: '${path}: enigu de ${min} ĝis ${max} signon',
        other: '${path}: enigu de ${min} ĝis ${max} signojn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: enigu entjeron',
      one: '${path}: uzu maksimume ${max} decimalon',
      other: '${path}: uzu maksimume ${max} decimalojn',
    },
    multipleOf: '${path}: enigu oblon de ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: enigu nombron almenaŭ same grandan kiel en la kampo “${other}”',
      other: '${path}: enigu nombron pli grandan ol en la kampo “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: enigu nombron ne pli grandan ol en la kampo “${other}”',
      other: '${path}: enigu nombron malpli grandan ol en la kampo “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: la tempo ne rajtas esti pli frua ol en la kampo “${other}”',
      other: '${path}: la tempo devas esti pli malfrua ol en la kampo “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: la tempo ne rajtas esti pli malfrua ol en la kampo “${other}”',
      other: '${path}: la tempo devas esti pli frua ol en la kampo “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: elektu la hodiaŭan daton aŭ pli fruan',
      other: '${path}: elektu daton antaŭ hodiaŭ',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: elektu la hodiaŭan daton aŭ pli malfruan',
      other: '${path}: elektu daton post hodiaŭ',
    },
    minAge: {
      plural: 'years',
      one: '${path}: la minimuma aĝo estas ${years} jaro',
      other: '${path}: la minimuma aĝo estas ${years} jaroj',
    },
    hasFile: '${path}: elektu dosieron',
    maxFileSize: '${path}: la dosiero ne rajtas esti pli granda ol ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: elektu dosieron de la tipo ${anyType}',
      image: '${path}: elektu bildon',
      imageOrListed: '${path}: elektu bildon aŭ dosieron de la tipo ${anyType}',
      other: '${path}: ĉi tiu dosiertipo ne estas permesata',
    },
    atLeastOne: 'Plenigu almenaŭ unu el ĉi tiuj kampoj: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: forigu la ripetitajn erojn',
      other: '${path}: ĉi tiu ero jam estas en la listo',
    },
    chooseOne: '${path}: elektu unu el la ebloj',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: elektu almenaŭ ${min} eblon',
      other: '${path}: elektu almenaŭ ${min} eblojn',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: elektu maksimume ${max} eblon',
      other: '${path}: elektu maksimume ${max} eblojn',
    },
    likeExample: '${path}: uzu formaton kiel ${example}',
    phone: '${path}: enigu validan telefonnumeron',
    postalCode: '${path}: enigu validan poŝtkodon',
    taken: '${path}: ĉi tiu valoro jam estas uzata',
  },
  inline: {
    hasLowercase: 'Uzu almenaŭ unu minusklon',
    hasUppercase: 'Uzu almenaŭ unu majusklon',
    hasDigit: 'Uzu almenaŭ unu ciferon',
    hasSymbol: 'Uzu almenaŭ unu specialan signon, ekzemple ! aŭ #',
    onlyDigits: 'Uzu nur ciferojn',
    alphanumeric: 'Uzu nur literojn kaj ciferojn',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Enigu horon de ${min} ĝis ${max}',
      other: 'Enigu validan horon, ekzemple 14:30',
    },
    between: {
      select: 'kind',
      date: 'Elektu daton de ${min} ĝis ${max}',
      other: 'Enigu nombron de ${min} ĝis ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Indiku de ${min} ĝis ${max} eron',
        other: 'Indiku de ${min} ĝis ${max} erojn',
      },
      other: {
        plural: 'max',
        one: 'Enigu de ${min} ĝis ${max} signon',
        other: 'Enigu de ${min} ĝis ${max} signojn',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Enigu entjeron',
      one: 'Uzu maksimume ${max} decimalon',
      other: 'Uzu maksimume ${max} decimalojn',
    },
    multipleOf: 'Enigu oblon de ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Enigu nombron almenaŭ same grandan kiel en la kampo “${other}”',
      other: 'Enigu nombron pli grandan ol en la kampo “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Enigu nombron ne pli grandan ol en la kampo “${other}”',
      other: 'Enigu nombron malpli grandan ol en la kampo “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'La tempo ne rajtas esti pli frua ol en la kampo “${other}”',
      other: 'La tempo devas esti pli malfrua ol en la kampo “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'La tempo ne rajtas esti pli malfrua ol en la kampo “${other}”',
      other: 'La tempo devas esti pli frua ol en la kampo “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Elektu la hodiaŭan daton aŭ pli fruan',
      other: 'Elektu daton antaŭ hodiaŭ',
    },
    inFuture: {
      select: 'orToday',
      true: 'Elektu la hodiaŭan daton aŭ pli malfruan',
      other: 'Elektu daton post hodiaŭ',
    },
    minAge: {
      plural: 'years',
      one: 'La minimuma aĝo estas ${years} jaro',
      other: 'La minimuma aĝo estas ${years} jaroj',
    },
    hasFile: 'Elektu dosieron',
    maxFileSize: 'La dosiero ne rajtas esti pli granda ol ${size}',
    fileType: {
      select: 'kind',
      listed: 'Elektu dosieron de la tipo ${anyType}',
      image: 'Elektu bildon',
      imageOrListed: 'Elektu bildon aŭ dosieron de la tipo ${anyType}',
      other: 'Ĉi tiu dosiertipo ne estas permesata',
    },
    atLeastOne: 'Plenigu almenaŭ unu el ĉi tiuj kampoj: ${fields}',
    distinct: {
      select: 'report',
      list: 'Forigu la ripetitajn erojn',
      other: 'Ĉi tiu ero jam estas en la listo',
    },
    chooseOne: 'Elektu unu el la ebloj',
    chooseAtLeast: {
      plural: 'min',
      one: 'Elektu almenaŭ ${min} eblon',
      other: 'Elektu almenaŭ ${min} eblojn',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Elektu maksimume ${max} eblon',
      other: 'Elektu maksimume ${max} eblojn',
    },
    likeExample: 'Uzu formaton kiel ${example}',
    phone: 'Enigu validan telefonnumeron',
    postalCode: 'Enigu validan poŝtkodon',
    taken: 'Ĉi tiu valoro jam estas uzata',
  },
  // Written by `npm run packs`.
  sizes: ['{0}\u202fB', '{0}\u202fkB', '{0}\u202fMB', '{0}\u202fGB', '{0}\u202fTB'],
});

export default eo;
