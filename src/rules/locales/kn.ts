import { kn as base } from '../../locales/kn.js';
import { withRuleTexts } from '../pack.js';

export const kn = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: ಕನಿಷ್ಠ ಒಂದು ಸಣ್ಣ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರವನ್ನು (a–z) ಸೇರಿಸಿ',
    hasUppercase: '${path}: ಕನಿಷ್ಠ ಒಂದು ದೊಡ್ಡ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರವನ್ನು (A–Z) ಸೇರಿಸಿ',
    hasDigit: '${path}: ಕನಿಷ್ಠ ಒಂದು ಅಂಕಿಯನ್ನು (0–9) ಸೇರಿಸಿ',
    hasSymbol: '${path}: ಕನಿಷ್ಠ ಒಂದು ವಿಶೇಷ ಚಿಹ್ನೆಯನ್ನು ಸೇರಿಸಿ, ಉದಾ. ! ಅಥವಾ #',
    onlyDigits: '${path}: ಅಂಕಿಗಳನ್ನು (0–9) ಮಾತ್ರ ಬಳಸಿ',
    alphanumeric: '${path}: ಅಕ್ಷರಗಳು ಮತ್ತು ಅಂಕಿಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} ರಿಂದ ${max} ರವರೆಗಿನ ಸಮಯವನ್ನು ನಮೂದಿಸಿ',
      other: '${path}: ಮಾನ್ಯವಾದ ಸಮಯವನ್ನು ನಮೂದಿಸಿ, ಉದಾ. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} ರಿಂದ ${max} ರವರೆಗಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: '${path}: ${min} ರಿಂದ ${max} ರವರೆಗಿನ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} ರಿಂದ ${max} ಅಂಶವನ್ನು ಸೇರಿಸಿ',
        other: '${path}: ${min} ರಿಂದ ${max} ಅಂಶಗಳನ್ನು ಸೇರಿಸಿ',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} ರಿಂದ ${max} ಅಕ್ಷರವನ್ನು ನಮೂದಿಸಿ',
        other: '${path}: ${min} ರಿಂದ ${max} ಅಕ್ಷರಗಳನ್ನು ನಮೂದಿಸಿ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ',
      one: '${path}: ಗರಿಷ್ಠ ${max} ದಶಮಾಂಶ ಸ್ಥಾನವನ್ನು ಮಾತ್ರ ಬಳಸಿ',
      other: '${path}: ಗರಿಷ್ಠ ${max} ದಶಮಾಂಶ ಸ್ಥಾನಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ',
    },
    multipleOf: '${path}: ${step} ಎಂಬ ಸಂಖ್ಯೆಯ ಗುಣಕವನ್ನು ನಮೂದಿಸಿ',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ಸಂಖ್ಯೆಗೆ ಸಮನಾದ ಅಥವಾ ಅದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      other: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿ ಇರುವುದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ಸಂಖ್ಯೆಗೆ ಸಮನಾದ ಅಥವಾ ಅದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      other: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿ ಇರುವುದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯಕ್ಕಿಂತ ಮೊದಲು ಇರಬಾರದು',
      other: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯದ ನಂತರ ಇರಬೇಕು',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯದ ನಂತರ ಇರಬಾರದು',
      other: '${path}: “${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯಕ್ಕಿಂತ ಮೊದಲು ಇರಬೇಕು',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: ಇಂದಿನ ಅಥವಾ ಅದಕ್ಕಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: '${path}: ಇಂದಿಗಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: ಇಂದಿನ ಅಥವಾ ಅದರ ನಂತರದ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: '${path}: ಇಂದಿನ ನಂತರದ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
    },
    minAge: {
      plural: 'years',
      one: '${path}: ಕನಿಷ್ಠ ${years} ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು',
      other: '${path}: ಕನಿಷ್ಠ ${years} ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು',
    },
    hasFile: '${path}: ಒಂದು ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
    maxFileSize: '${path}: ಫೈಲ್ ಗಾತ್ರ ಗರಿಷ್ಠ ${size} ಇರಬಹುದು',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} ಪ್ರಕಾರದ ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
      image: '${path}: ಒಂದು ಚಿತ್ರವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      imageOrListed: '${path}: ಒಂದು ಚಿತ್ರ ಅಥವಾ ${anyType} ಪ್ರಕಾರದ ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
      other: '${path}: ಈ ಪ್ರಕಾರದ ಫೈಲ್ ಅನ್ನು ಅನುಮತಿಸಲಾಗುವುದಿಲ್ಲ',
    },
    atLeastOne: 'ಇವುಗಳಲ್ಲಿ ಕನಿಷ್ಠ ಒಂದನ್ನು ಒದಗಿಸಿ: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: ಪುನರಾವರ್ತಿತ ಅಂಶಗಳನ್ನು ತೆಗೆದುಹಾಕಿ',
      other: '${path}: ಇದು ಈಗಾಗಲೇ ಪಟ್ಟಿಯಲ್ಲಿದೆ',
    },
    chooseOne: '${path}: ಒಂದು ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: ಕನಿಷ್ಠ ${min} ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ',
      other: '${path}: ಕನಿಷ್ಠ ${min} ಆಯ್ಕೆಗಳನ್ನು ಆರಿಸಿ',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: ಗರಿಷ್ಠ ${max} ಆಯ್ಕೆಯನ್ನು ಮಾತ್ರ ಆರಿಸಿ',
      other: '${path}: ಗರಿಷ್ಠ ${max} ಆಯ್ಕೆಗಳನ್ನು ಮಾತ್ರ ಆರಿಸಿ',
    },
    likeExample: '${path}: ಈ ರೀತಿಯ ಸ್ವರೂಪದಲ್ಲಿ ನಮೂದಿಸಿ: ${example}',
    phone: '${path}: ಮಾನ್ಯವಾದ ಫೋನ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    postalCode: '${path}: ಮಾನ್ಯವಾದ ಅಂಚೆ ಕೋಡ್ ನಮೂದಿಸಿ',
    taken: '${path}: ಇದು ಈಗಾಗಲೇ ಬಳಕೆಯಲ್ಲಿದೆ',
  },
  inline: {
    hasLowercase: 'ಕನಿಷ್ಠ ಒಂದು ಸಣ್ಣ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರವನ್ನು (a–z) ಸೇರಿಸಿ',
    hasUppercase: 'ಕನಿಷ್ಠ ಒಂದು ದೊಡ್ಡ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರವನ್ನು (A–Z) ಸೇರಿಸಿ',
    hasDigit: 'ಕನಿಷ್ಠ ಒಂದು ಅಂಕಿಯನ್ನು (0–9) ಸೇರಿಸಿ',
    hasSymbol: 'ಕನಿಷ್ಠ ಒಂದು ವಿಶೇಷ ಚಿಹ್ನೆಯನ್ನು ಸೇರಿಸಿ, ಉದಾ. ! ಅಥವಾ #',
    onlyDigits: 'ಅಂಕಿಗಳನ್ನು (0–9) ಮಾತ್ರ ಬಳಸಿ',
    alphanumeric: 'ಅಕ್ಷರಗಳು ಮತ್ತು ಅಂಕಿಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} ರಿಂದ ${max} ರವರೆಗಿನ ಸಮಯವನ್ನು ನಮೂದಿಸಿ',
      other: 'ಮಾನ್ಯವಾದ ಸಮಯವನ್ನು ನಮೂದಿಸಿ, ಉದಾ. 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} ರಿಂದ ${max} ರವರೆಗಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: '${min} ರಿಂದ ${max} ರವರೆಗಿನ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} ರಿಂದ ${max} ಅಂಶವನ್ನು ಸೇರಿಸಿ',
        other: '${min} ರಿಂದ ${max} ಅಂಶಗಳನ್ನು ಸೇರಿಸಿ',
      },
      other: {
        plural: 'max',
        one: '${min} ರಿಂದ ${max} ಅಕ್ಷರವನ್ನು ನಮೂದಿಸಿ',
        other: '${min} ರಿಂದ ${max} ಅಕ್ಷರಗಳನ್ನು ನಮೂದಿಸಿ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ',
      one: 'ಗರಿಷ್ಠ ${max} ದಶಮಾಂಶ ಸ್ಥಾನವನ್ನು ಮಾತ್ರ ಬಳಸಿ',
      other: 'ಗರಿಷ್ಠ ${max} ದಶಮಾಂಶ ಸ್ಥಾನಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ',
    },
    multipleOf: '${step} ಎಂಬ ಸಂಖ್ಯೆಯ ಗುಣಕವನ್ನು ನಮೂದಿಸಿ',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ಸಂಖ್ಯೆಗೆ ಸಮನಾದ ಅಥವಾ ಅದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      other: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿ ಇರುವುದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ಸಂಖ್ಯೆಗೆ ಸಮನಾದ ಅಥವಾ ಅದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      other: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿ ಇರುವುದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    },
    afterField: {
      select: 'orEqual',
      true: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯಕ್ಕಿಂತ ಮೊದಲು ಇರಬಾರದು',
      other: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯದ ನಂತರ ಇರಬೇಕು',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯದ ನಂತರ ಇರಬಾರದು',
      other: '“${other}” ಕ್ಷೇತ್ರದಲ್ಲಿರುವ ದಿನಾಂಕ ಅಥವಾ ಸಮಯಕ್ಕಿಂತ ಮೊದಲು ಇರಬೇಕು',
    },
    inPast: {
      select: 'orToday',
      true: 'ಇಂದಿನ ಅಥವಾ ಅದಕ್ಕಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: 'ಇಂದಿಗಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
    },
    inFuture: {
      select: 'orToday',
      true: 'ಇಂದಿನ ಅಥವಾ ಅದರ ನಂತರದ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      other: 'ಇಂದಿನ ನಂತರದ ದಿನಾಂಕವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
    },
    minAge: {
      plural: 'years',
      one: 'ಕನಿಷ್ಠ ${years} ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು',
      other: 'ಕನಿಷ್ಠ ${years} ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು',
    },
    hasFile: 'ಒಂದು ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
    maxFileSize: 'ಫೈಲ್ ಗಾತ್ರ ಗರಿಷ್ಠ ${size} ಇರಬಹುದು',
    fileType: {
      select: 'kind',
      listed: '${anyType} ಪ್ರಕಾರದ ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
      image: 'ಒಂದು ಚಿತ್ರವನ್ನು ಆಯ್ಕೆಮಾಡಿ',
      imageOrListed: 'ಒಂದು ಚಿತ್ರ ಅಥವಾ ${anyType} ಪ್ರಕಾರದ ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ',
      other: 'ಈ ಪ್ರಕಾರದ ಫೈಲ್ ಅನ್ನು ಅನುಮತಿಸಲಾಗುವುದಿಲ್ಲ',
    },
    atLeastOne: 'ಇವುಗಳಲ್ಲಿ ಕನಿಷ್ಠ ಒಂದನ್ನು ಒದಗಿಸಿ: ${fields}',
    distinct: {
      select: 'report',
      list: 'ಪುನರಾವರ್ತಿತ ಅಂಶಗಳನ್ನು ತೆಗೆದುಹಾಕಿ',
      other: 'ಇದು ಈಗಾಗಲೇ ಪಟ್ಟಿಯಲ್ಲಿದೆ',
    },
    chooseOne: 'ಒಂದು ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ',
    chooseAtLeast: {
      plural: 'min',
      one: 'ಕನಿಷ್ಠ ${min} ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ',
      other: 'ಕನಿಷ್ಠ ${min} ಆಯ್ಕೆಗಳನ್ನು ಆರಿಸಿ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'ಗರಿಷ್ಠ ${max} ಆಯ್ಕೆಯನ್ನು ಮಾತ್ರ ಆರಿಸಿ',
      other: 'ಗರಿಷ್ಠ ${max} ಆಯ್ಕೆಗಳನ್ನು ಮಾತ್ರ ಆರಿಸಿ',
    },
    likeExample: 'ಈ ರೀತಿಯ ಸ್ವರೂಪದಲ್ಲಿ ನಮೂದಿಸಿ: ${example}',
    phone: 'ಮಾನ್ಯವಾದ ಫೋನ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
    postalCode: 'ಮಾನ್ಯವಾದ ಅಂಚೆ ಕೋಡ್ ನಮೂದಿಸಿ',
    taken: 'ಇದು ಈಗಾಗಲೇ ಬಳಕೆಯಲ್ಲಿದೆ',
  },
  // Written by `npm run packs`.
  sizes: ['{0} ಬೈ.', '{0} ಕಿ.ಬೈ.', '{0} ಮೆ.ಬೈ.', '{0} ಗಿ.ಬೈ.', '{0} ಟೆ.ಬೈ.'],
});

export default kn;
