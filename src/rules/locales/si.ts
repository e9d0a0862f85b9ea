import { si as base } from '../../locales/si.js';
import { withRuleTexts } from '../pack.js';

export const si = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: අවම වශයෙන් එක් කුඩා ඉංග්‍රීසි අකුරක් (a–z) ඇතුළත් කරන්න',
    hasUppercase: '${path}: අවම වශයෙන් එක් ලොකු ඉංග්‍රීසි අකුරක් (A–Z) ඇතුළත් කරන්න',
    hasDigit: '${path}: අවම වශයෙන් එක් ඉලක්කමක් ඇතුළත් කරන්න',
    hasSymbol: '${path}: අවම වශයෙන් එක් විශේෂ සංකේතයක් (! හෝ # වැනි) ඇතුළත් කරන්න',
    onlyDigits: '${path}: ඉලක්කම් (0–9) පමණක් භාවිත කරන්න',
    alphanumeric: '${path}: අකුරු සහ ඉලක්කම් පමණක් භාවිත කරන්න',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} සිට ${max} දක්වා වේලාවක් ඇතුළත් කරන්න',
      other: '${path}: 14:30 වැනි වලංගු වේලාවක් ඇතුළත් කරන්න',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} සිට ${max} දක්වා දිනයක් තෝරන්න',
      other: '${path}: ${min} සිට ${max} දක්වා සංඛ්‍යාවක් ඇතුළත් කරන්න',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: අයිතම ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
        other: '${path}: අයිතම ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
      },
      other: {
        plural: 'max',
        one: '${path}: අක්ෂර ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
        other: '${path}: අක්ෂර ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: දශම රහිත සංඛ්‍යාවක් ඇතුළත් කරන්න',
      one: '${path}: උපරිම වශයෙන් දශමස්ථාන ${max}ක් භාවිත කරන්න',
      other: '${path}: උපරිම වශයෙන් දශමස්ථාන ${max}ක් භාවිත කරන්න',
    },
    multipleOf: '${path}: ${step} හි ගුණාකාරයක් ඇතුළත් කරන්න',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති අගයට සමාන හෝ ඊට වැඩි අගයක් ඇතුළත් කරන්න',
      other: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති අගයට වඩා වැඩි අගයක් ඇතුළත් කරන්න',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති අගයට සමාන හෝ ඊට අඩු අගයක් ඇතුළත් කරන්න',
      other: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති අගයට වඩා අඩු අගයක් ඇතුළත් කරන්න',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පෙර නොවිය යුතුය',
      other: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පසු විය යුතුය',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පසු නොවිය යුතුය',
      other: '${path}: “${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පෙර විය යුතුය',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: අද දිනය හෝ ඊට පෙර දිනයක් තෝරන්න',
      other: '${path}: අදට පෙර දිනයක් තෝරන්න',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: අද දිනය හෝ ඊට පසු දිනයක් තෝරන්න',
      other: '${path}: අදට පසු දිනයක් තෝරන්න',
    },
    minAge: {
      plural: 'years',
      one: '${path}: වයස අවම වශයෙන් අවුරුදු ${years}ක් විය යුතුය',
      other: '${path}: වයස අවම වශයෙන් අවුරුදු ${years}ක් විය යුතුය',
    },
    hasFile: '${path}: ගොනුවක් තෝරන්න',
    maxFileSize: '${path}: ගොනුවක උපරිම ප්‍රමාණය ${size} වේ',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} වර්ගයේ ගොනුවක් තෝරන්න',
      image: '${path}: පින්තූරයක් තෝරන්න',
      imageOrListed: '${path}: පින්තූරයක් හෝ ${anyType} වර්ගයේ ගොනුවක් තෝරන්න',
      other: '${path}: මෙම ගොනු වර්ගයට අවසර නැත',
    },
    atLeastOne: 'මේවායින් අවම වශයෙන් එකක් ලබා දෙන්න: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: නැවත යෙදී ඇති අයිතම ඉවත් කරන්න',
      other: '${path}: මෙය දැනටමත් ලැයිස්තුවේ ඇත',
    },
    chooseOne: '${path}: විකල්පයක් තෝරන්න',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: අවම වශයෙන් විකල්ප ${min}ක් තෝරන්න',
      other: '${path}: අවම වශයෙන් විකල්ප ${min}ක් තෝරන්න',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: උපරිම වශයෙන් විකල්ප ${max}ක් තෝරන්න',
      other: '${path}: උපරිම වශයෙන් විකල්ප ${max}ක් තෝරන්න',
    },
    likeExample: '${path}: මෙවැනි ආකෘතියකින් ඇතුළත් කරන්න: ${example}',
    phone: '${path}: වලංගු දුරකථන අංකයක් ඇතුළත් කරන්න',
    postalCode: '${path}: වලංගු තැපැල් කේතයක් ඇතුළත් කරන්න',
    taken: '${path}: මෙය දැනටමත් භාවිතයේ ඇත',
  },
  inline: {
    hasLowercase: 'අවම වශයෙන් එක් කුඩා ඉංග්‍රීසි අකුරක් (a–z) ඇතුළත් කරන්න',
    hasUppercase: 'අවම වශයෙන් එක් ලොකු ඉංග්‍රීසි අකුරක් (A–Z) ඇතුළත් කරන්න',
    hasDigit: 'අවම වශයෙන් එක් ඉලක්කමක් ඇතුළත් කරන්න',
    hasSymbol: 'අවම වශයෙන් එක් විශේෂ සංකේතයක් (! හෝ # වැනි) ඇතුළත් කරන්න',
    onlyDigits: 'ඉලක්කම් (0–9) පමණක් භාවිත කරන්න',
    alphanumeric: 'අකුරු සහ ඉලක්කම් පමණක් භාවිත කරන්න',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} සිට ${max} දක්වා වේලාවක් ඇතුළත් කරන්න',
      other: '14:30 වැනි වලංගු වේලාවක් ඇතුළත් කරන්න',
    },
    between: {
      select: 'kind',
      date: '${min} සිට ${max} දක්වා දිනයක් තෝරන්න',
      other: '${min} සිට ${max} දක්වා සංඛ්‍යාවක් ඇතුළත් කරන්න',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'අයිතම ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
        other: 'අයිතම ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
      },
      other: {
        plural: 'max',
        one: 'අක්ෂර ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
        other: 'අක්ෂර ${min} සිට ${max} දක්වා ගණනක් ඇතුළත් කරන්න',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'දශම රහිත සංඛ්‍යාවක් ඇතුළත් කරන්න',
      one: 'උපරිම වශයෙන් දශමස්ථාන ${max}ක් භාවිත කරන්න',
      other: 'උපරිම වශයෙන් දශමස්ථාන ${max}ක් භාවිත කරන්න',
    },
    multipleOf: '${step} හි ගුණාකාරයක් ඇතුළත් කරන්න',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” ක්ෂේත්‍රයේ ඇති අගයට සමාන හෝ ඊට වැඩි අගයක් ඇතුළත් කරන්න',
      other: '“${other}” ක්ෂේත්‍රයේ ඇති අගයට වඩා වැඩි අගයක් ඇතුළත් කරන්න',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” ක්ෂේත්‍රයේ ඇති අගයට සමාන හෝ ඊට අඩු අගයක් ඇතුළත් කරන්න',
      other: '“${other}” ක්ෂේත්‍රයේ ඇති අගයට වඩා අඩු අගයක් ඇතුළත් කරන්න',
    },
    afterField: {
      select: 'orEqual',
      true: '“${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පෙර නොවිය යුතුය',
      other: '“${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පසු විය යුතුය',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පසු නොවිය යුතුය',
      other: '“${other}” ක්ෂේත්‍රයේ ඇති දිනයට හෝ වේලාවට පෙර විය යුතුය',
    },
    inPast: {
      select: 'orToday',
      true: 'අද දිනය හෝ ඊට පෙර දිනයක් තෝරන්න',
      other: 'අදට පෙර දිනයක් තෝරන්න',
    },
    inFuture: {
      select: 'orToday',
      true: 'අද දිනය හෝ ඊට පසු දිනයක් තෝරන්න',
      other: 'අදට පසු දිනයක් තෝරන්න',
    },
    minAge: {
      plural: 'years',
      one: 'වයස අවම වශයෙන් අවුරුදු ${years}ක් විය යුතුය',
      other: 'වයස අවම වශයෙන් අවුරුදු ${years}ක් විය යුතුය',
    },
    hasFile: 'ගොනුවක් තෝරන්න',
    maxFileSize: 'ගොනුවක උපරිම ප්‍රමාණය ${size} වේ',
    fileType: {
      select: 'kind',
      listed: '${anyType} වර්ගයේ ගොනුවක් තෝරන්න',
      image: 'පින්තූරයක් තෝරන්න',
      imageOrListed: 'පින්තූරයක් හෝ ${anyType} වර්ගයේ ගොනුවක් තෝරන්න',
      other: 'මෙම ගොනු වර්ගයට අවසර නැත',
    },
    atLeastOne: 'මේවායින් අවම වශයෙන් එකක් ලබා දෙන්න: ${fields}',
    distinct: {
      select: 'report',
      list: 'නැවත යෙදී ඇති අයිතම ඉවත් කරන්න',
      other: 'මෙය දැනටමත් ලැයිස්තුවේ ඇත',
    },
    chooseOne: 'විකල්පයක් තෝරන්න',
    chooseAtLeast: {
      plural: 'min',
      one: 'අවම වශයෙන් විකල්ප ${min}ක් තෝරන්න',
      other: 'අවම වශයෙන් විකල්ප ${min}ක් තෝරන්න',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'උපරිම වශයෙන් විකල්ප ${max}ක් තෝරන්න',
      other: 'උපරිම වශයෙන් විකල්ප ${max}ක් තෝරන්න',
    },
    likeExample: 'මෙවැනි ආකෘතියකින් ඇතුළත් කරන්න: ${example}',
    phone: 'වලංගු දුරකථන අංකයක් ඇතුළත් කරන්න',
    postalCode: 'වලංගු තැපැල් කේතයක් ඇතුළත් කරන්න',
    taken: 'මෙය දැනටමත් භාවිතයේ ඇත',
  },
  // Written by `npm run packs`.
  sizes: ['බයිට් {0}', 'කිබ {0}', 'මෙබ {0}', 'ගිබ {0}', 'ටෙබ {0}'],
});

export default si;
