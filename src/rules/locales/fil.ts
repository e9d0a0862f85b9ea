import { fil as base } from '../../locales/fil.js';
import { withRuleTexts } from '../pack.js';

export const fil = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: magsama ng kahit isang maliit na titik',
    hasUppercase: '${path}: magsama ng kahit isang malaking titik',
    hasDigit: '${path}: magsama ng kahit isang numero',
    hasSymbol: '${path}: magsama ng kahit isang simbolo, gaya ng ! o #',
    onlyDigits: '${path}: gumamit lang ng mga numerong 0–9',
    alphanumeric: '${path}: gumamit lang ng mga titik at numero',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: maglagay ng oras mula ${min} hanggang ${max}',
      other: '${path}: maglagay ng wastong oras, gaya ng 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: pumili ng petsa mula ${min} hanggang ${max}',
      other: '${path}: maglagay ng numero mula ${min} hanggang ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: dapat ay may ${min} hanggang ${max} aytem',
        other: '${path}: dapat ay may ${min} hanggang ${max} na aytem',
      },
      other: {
        plural: 'max',
        one: '${path}: dapat ay may ${min} hanggang ${max} karakter',
        other: '${path}: dapat ay may ${min} hanggang ${max} na karakter',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: dapat ay buong numero',
      one: '${path}: gumamit ng hindi hihigit sa ${max} desimal na digit',
      other: '${path}: gumamit ng hindi hihigit sa ${max} na desimal na digit',
    },
    multipleOf: '${path}: dapat ay multiple ng ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: hindi dapat mas mababa kaysa sa nasa field na “${other}”',
      other: '${path}: dapat ay mas mataas kaysa sa nasa field na “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: hindi dapat mas mataas kaysa sa nasa field na “${other}”',
      other: '${path}: dapat ay mas mababa kaysa sa nasa field na “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: hindi ito dapat mas maaga kaysa sa nasa field na “${other}”',
      other: '${path}: dapat ay mas huli ito kaysa sa nasa field na “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: hindi ito dapat mas huli kaysa sa nasa field na “${other}”',
      other: '${path}: dapat ay mas maaga ito kaysa sa nasa field na “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: piliin ang araw na ito o mas maagang petsa',
      other: '${path}: pumili ng petsa bago ang araw na ito',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: piliin ang araw na ito o petsang pagkatapos nito',
      other: '${path}: pumili ng petsa pagkatapos ng araw na ito',
    },
    minAge: {
      plural: 'years',
      one: '${path}: dapat ay hindi bababa sa ${years} taon ang edad',
      other: '${path}: dapat ay hindi bababa sa ${years} na taon ang edad',
    },
    hasFile: '${path}: pumili ng file',
    maxFileSize: '${path}: pumili ng file na hindi lalampas sa ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: pumili ng file na ${anyType}',
      image: '${path}: pumili ng larawan',
      imageOrListed: '${path}: pumili ng larawan o ng file na ${anyType}',
      other: '${path}: hindi pinapayagan ang ganitong uri ng file',
    },
    atLeastOne: 'Kumpletuhin ang kahit isa sa mga ito: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: alisin ang mga nadobleng aytem',
      other: '${path}: mayroon na nito sa listahan',
    },
    chooseOne: '${path}: pumili ng isang opsyon',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: pumili ng hindi bababa sa ${min} opsyon',
      other: '${path}: pumili ng hindi bababa sa ${min} na opsyon',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: pumili ng hindi hihigit sa ${max} opsyon',
      other: '${path}: pumili ng hindi hihigit sa ${max} na opsyon',
    },
    likeExample: '${path}: gumamit ng format na gaya ng ${example}',
    phone: '${path}: maglagay ng wastong numero ng telepono',
    postalCode: '${path}: maglagay ng wastong postal code',
    taken: '${path}: may gumagamit na nito',
  },
  inline: {
    hasLowercase: 'Magsama ng kahit isang maliit na titik',
    hasUppercase: 'Magsama ng kahit isang malaking titik',
    hasDigit: 'Magsama ng kahit isang numero',
    hasSymbol: 'Magsama ng kahit isang simbolo, gaya ng ! o #',
    onlyDigits: 'Gumamit lang ng mga numerong 0–9',
    alphanumeric: 'Gumamit lang ng mga titik at numero',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Maglagay ng oras mula ${min} hanggang ${max}',
      other: 'Maglagay ng wastong oras, gaya ng 14:30',
    },
    between: {
      select: 'kind',
      date: 'Pumili ng petsa mula ${min} hanggang ${max}',
      other: 'Maglagay ng numero mula ${min} hanggang ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Magsama ng ${min} hanggang ${max} aytem',
        other: 'Magsama ng ${min} hanggang ${max} na aytem',
      },
      other: {
        plural: 'max',
        one: 'Maglagay ng ${min} hanggang ${max} karakter',
        other: 'Maglagay ng ${min} hanggang ${max} na karakter',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Maglagay ng buong numero',
      one: 'Gumamit ng hindi hihigit sa ${max} desimal na digit',
      other: 'Gumamit ng hindi hihigit sa ${max} na desimal na digit',
    },
    multipleOf: 'Maglagay ng multiple ng ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Maglagay ng numerong hindi bababa sa nasa field na “${other}”',
      other: 'Maglagay ng numerong mas mataas kaysa sa nasa field na “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Maglagay ng numerong hindi hihigit sa nasa field na “${other}”',
      other: 'Maglagay ng numerong mas mababa kaysa sa nasa field na “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Hindi ito dapat mas maaga kaysa sa nasa field na “${other}”',
      other: 'Dapat ay mas huli ito kaysa sa nasa field na “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Hindi ito dapat mas huli kaysa sa nasa field na “${other}”',
      other: 'Dapat ay mas maaga ito kaysa sa nasa field na “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Piliin ang araw na ito o mas maagang petsa',
      other: 'Pumili ng petsa bago ang araw na ito',
    },
    inFuture: {
      select: 'orToday',
      true: 'Piliin ang araw na ito o petsang pagkatapos nito',
      other: 'Pumili ng petsa pagkatapos ng araw na ito',
    },
    minAge: {
      plural: 'years',
      one: 'Dapat ay hindi bababa sa ${years} taon ang edad',
      other: 'Dapat ay hindi bababa sa ${years} na taon ang edad',
    },
    hasFile: 'Pumili ng file',
    maxFileSize: 'Pumili ng file na hindi lalampas sa ${size}',
    fileType: {
      select: 'kind',
      listed: 'Pumili ng file na ${anyType}',
      image: 'Pumili ng larawan',
      imageOrListed: 'Pumili ng larawan o ng file na ${anyType}',
      other: 'Hindi pinapayagan ang ganitong uri ng file',
    },
    atLeastOne: 'Kumpletuhin ang kahit isa sa mga ito: ${fields}',
    distinct: {
      select: 'report',
      list: 'Alisin ang mga nadobleng aytem',
      other: 'Mayroon na nito sa listahan',
    },
    chooseOne: 'Pumili ng isang opsyon',
    chooseAtLeast: {
      plural: 'min',
      one: 'Pumili ng hindi bababa sa ${min} opsyon',
      other: 'Pumili ng hindi bababa sa ${min} na opsyon',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Pumili ng hindi hihigit sa ${max} opsyon',
      other: 'Pumili ng hindi hihigit sa ${max} na opsyon',
    },
    likeExample: 'Gumamit ng format na gaya ng ${example}',
    phone: 'Maglagay ng wastong numero ng telepono',
    postalCode: 'Maglagay ng wastong postal code',
    taken: 'May gumagamit na nito',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default fil;
