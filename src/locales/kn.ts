import type { CompletePack } from '../types/complete-pack.js';

export const kn: CompletePack = {
  language: 'kn',
  locale: {
    common: {
      root: 'ಈ ಮೌಲ್ಯ',
      summary: { plural: 'count', one: '${count} ದೋಷವನ್ನು ಸರಿಪಡಿಸಬೇಕಿದೆ', other: '${count} ದೋಷಗಳನ್ನು ಸರಿಪಡಿಸಬೇಕಿದೆ' },
    },
    mixed: {
      default: '${path}: ಮಾನ್ಯವಾದ ಮಾಹಿತಿಯನ್ನು ನಮೂದಿಸಿ',
      required: '${path}: ಭರ್ತಿ ಮಾಡುವುದು ಕಡ್ಡಾಯ',
      defined: '${path}: ಮಾಹಿತಿ ಒದಗಿಸುವುದು ಕಡ್ಡಾಯ',
      notNull: '${path}: ಖಾಲಿ ಬಿಡುವಂತಿಲ್ಲ',
      oneOf: '${path}: ${values} ಆಗಿರಬೇಕು',
      notOneOf: '${path}: ${values} ಆಗಿರಬಾರದು',
      notType: '${path}: ಸರಿಯಾದ ಪ್ರಕಾರದ ಮಾಹಿತಿಯನ್ನು ನಮೂದಿಸಿ',
      superseded: '${path}: ಪರಿಶೀಲನೆ ಮುಗಿಯುವ ಮೊದಲೇ ಮಾಹಿತಿ ಬದಲಾಗಿದೆ',
    },
    string: {
      notType: '${path}: ಪಠ್ಯವನ್ನು ನಮೂದಿಸಿ',
      length: {
        plural: 'length',
        one: '${path}: ನಿಖರವಾಗಿ ${length} ಅಕ್ಷರ ಇರಬೇಕು',
        other: '${path}: ನಿಖರವಾಗಿ ${length} ಅಕ್ಷರಗಳು ಇರಬೇಕು',
      },
      min: {
        plural: 'min',
        one: '${path}: ಕನಿಷ್ಠ ${min} ಅಕ್ಷರ ಇರಬೇಕು',
        other: '${path}: ಕನಿಷ್ಠ ${min} ಅಕ್ಷರಗಳು ಇರಬೇಕು',
      },
      max: {
        plural: 'max',
        one: '${path}: ಗರಿಷ್ಠ ${max} ಅಕ್ಷರ ಇರಬಹುದು',
        other: '${path}: ಗರಿಷ್ಠ ${max} ಅಕ್ಷರಗಳು ಇರಬಹುದು',
      },
      matches: '${path}: ನಿಗದಿತ ಸ್ವರೂಪದಲ್ಲಿ ನಮೂದಿಸಿ',
      email: '${path}: ಮಾನ್ಯವಾದ ಇಮೇಲ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ',
      url: '${path}: ಮಾನ್ಯವಾದ ವೆಬ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ',
      uuid: '${path}: ಮಾನ್ಯವಾದ UUID ನಮೂದಿಸಿ',
      datetime: '${path}: ದಿನಾಂಕ ಮತ್ತು ಸಮಯವನ್ನು ISO ಸ್ವರೂಪದಲ್ಲಿ ನಮೂದಿಸಿ',
      datetime_offset: '${path}: ಕೊನೆಯಲ್ಲಿ “Z” ಇರುವ UTC ದಿನಾಂಕ ಮತ್ತು ಸಮಯವನ್ನು ನಮೂದಿಸಿ',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: ಸೆಕೆಂಡುಗಳಲ್ಲಿ ನಿಖರವಾಗಿ ${precision} ದಶಮಾಂಶ ಸ್ಥಾನ ಇರಬೇಕು',
        other: '${path}: ಸೆಕೆಂಡುಗಳಲ್ಲಿ ನಿಖರವಾಗಿ ${precision} ದಶಮಾಂಶ ಸ್ಥಾನಗಳು ಇರಬೇಕು',
      },
      trim: '${path}: ಆರಂಭದಲ್ಲಿ ಅಥವಾ ಕೊನೆಯಲ್ಲಿ ಖಾಲಿ ಜಾಗ ಇರಬಾರದು',
      lowercase: '${path}: ಸಣ್ಣ ಅಕ್ಷರಗಳಲ್ಲಿ ಮಾತ್ರ ಬರೆಯಿರಿ',
      uppercase: '${path}: ದೊಡ್ಡ ಅಕ್ಷರಗಳಲ್ಲಿ ಮಾತ್ರ ಬರೆಯಿರಿ',
    },
    number: {
      notType: '${path}: ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      min: '${path}: ${min} ಅಥವಾ ಅದಕ್ಕಿಂತ ಹೆಚ್ಚು ಇರಬೇಕು',
      max: '${path}: ${max} ಅಥವಾ ಅದಕ್ಕಿಂತ ಕಡಿಮೆ ಇರಬೇಕು',
      lessThan: '${path}: ${less} ಎಂಬ ಸಂಖ್ಯೆಗಿಂತ ಕಡಿಮೆ ಇರಬೇಕು',
      moreThan: '${path}: ${more} ಎಂಬ ಸಂಖ್ಯೆಗಿಂತ ಹೆಚ್ಚು ಇರಬೇಕು',
      positive: '${path}: ಧನಾತ್ಮಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      negative: '${path}: ಋಣಾತ್ಮಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ',
      integer: '${path}: ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ',
    },
    date: {
      notType: '${path}: ಮಾನ್ಯವಾದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ',
      min: '${path}: ${min} ಅಥವಾ ಅದರ ನಂತರದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ',
      max: '${path}: ${max} ಅಥವಾ ಅದಕ್ಕಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ',
    },
    boolean: {
      notType: '${path}: “ಹೌದು” ಅಥವಾ “ಇಲ್ಲ” ಆಯ್ಕೆಮಾಡಿ',
      isValue: { select: 'value', true: '${path}: ಗುರುತು ಹಾಕಿ', other: '${path}: ಗುರುತು ತೆಗೆಯಿರಿ' },
    },
    object: {
      notType: '${path}: ಕ್ಷೇತ್ರಗಳ ಗುಂಪಾಗಿರಬೇಕು',
      noUnknown: '${path}: ಅಪರಿಚಿತ ಕ್ಷೇತ್ರಗಳು ಇರಬಾರದು (${unknown})',
      exact: '${path}: ಹೆಚ್ಚುವರಿ ಕ್ಷೇತ್ರಗಳು ಇರಬಾರದು (${properties})',
    },
    array: {
      notType: '${path}: ಪಟ್ಟಿಯಾಗಿರಬೇಕು',
      length: {
        plural: 'length',
        one: '${path}: ನಿಖರವಾಗಿ ${length} ಅಂಶ ಇರಬೇಕು',
        other: '${path}: ನಿಖರವಾಗಿ ${length} ಅಂಶಗಳು ಇರಬೇಕು',
      },
      min: {
        plural: 'min',
        one: '${path}: ಕನಿಷ್ಠ ${min} ಅಂಶ ಇರಬೇಕು',
        other: '${path}: ಕನಿಷ್ಠ ${min} ಅಂಶಗಳು ಇರಬೇಕು',
      },
      max: {
        plural: 'max',
        one: '${path}: ಗರಿಷ್ಠ ${max} ಅಂಶ ಇರಬಹುದು',
        other: '${path}: ಗರಿಷ್ಠ ${max} ಅಂಶಗಳು ಇರಬಹುದು',
      },
    },
    tuple: {
      notType: '${path}: ನಿಗದಿತ ಸಂಖ್ಯೆಯ ಅಂಶಗಳಿರುವ ಪಟ್ಟಿಯಾಗಿರಬೇಕು',
    },
  },
};

export default kn;
