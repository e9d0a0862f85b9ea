import { pa as base } from '../../locales/pa.js';
import { withRuleTexts } from '../pack.js';

export const pa = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: ਅੰਗਰੇਜ਼ੀ ਦਾ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਛੋਟਾ ਅੱਖਰ (a–z) ਸ਼ਾਮਲ ਕਰੋ',
    hasUppercase: '${path}: ਅੰਗਰੇਜ਼ੀ ਦਾ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵੱਡਾ ਅੱਖਰ (A–Z) ਸ਼ਾਮਲ ਕਰੋ',
    hasDigit: '${path}: ਘੱਟੋ-ਘੱਟ ਇੱਕ ਅੰਕ (0–9) ਸ਼ਾਮਲ ਕਰੋ',
    hasSymbol: '${path}: ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵਿਸ਼ੇਸ਼ ਚਿੰਨ੍ਹ ਸ਼ਾਮਲ ਕਰੋ, ਜਿਵੇਂ ! ਜਾਂ #',
    onlyDigits: '${path}: ਸਿਰਫ਼ ਅੰਕ (0–9) ਵਰਤੋ',
    alphanumeric: '${path}: ਸਿਰਫ਼ ਅੱਖਰ ਅਤੇ ਅੰਕ ਵਰਤੋ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} ਤੋਂ ${max} ਤੱਕ ਦਾ ਕੋਈ ਸਮਾਂ ਦਰਜ ਕਰੋ',
      other: '${path}: ਸਹੀ ਸਮਾਂ ਦਰਜ ਕਰੋ, ਜਿਵੇਂ 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} ਤੋਂ ${max} ਤੱਕ ਦੀ ਕੋਈ ਮਿਤੀ ਚੁਣੋ',
      other: '${path}: ${min} ਤੋਂ ${max} ਤੱਕ ਦੀ ਕੋਈ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} ਤੋਂ ${max} ਆਈਟਮ ਸ਼ਾਮਲ ਕਰੋ',
        other: '${path}: ${min} ਤੋਂ ${max} ਆਈਟਮਾਂ ਸ਼ਾਮਲ ਕਰੋ',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} ਤੋਂ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
        other: '${path}: ${min} ਤੋਂ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: ਬਿਨਾਂ ਦਸ਼ਮਲਵ ਵਾਲੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      one: '${path}: ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੰਕ ਦਰਜ ਕਰੋ',
      other: '${path}: ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੰਕ ਦਰਜ ਕਰੋ',
    },
    multipleOf: '${path}: ${step} ਦਾ ਕੋਈ ਗੁਣਜ ਦਰਜ ਕਰੋ',
    aboveField: {
      select: 'orEqual',
      true: '${path}: ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਦੇ ਬਰਾਬਰ ਜਾਂ ਉਸ ਤੋਂ ਵੱਡੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: '${path}: ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਤੋਂ ਵੱਡੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਦੇ ਬਰਾਬਰ ਜਾਂ ਉਸ ਤੋਂ ਛੋਟੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: '${path}: ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਤੋਂ ਛੋਟੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਪਹਿਲਾਂ ਦਾ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ',
      other: '${path}: ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਬਾਅਦ ਦਾ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਬਾਅਦ ਦਾ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ',
      other: '${path}: ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਪਹਿਲਾਂ ਦਾ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: ਅੱਜ ਦੀ ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਚੁਣੋ',
      other: '${path}: ਅੱਜ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਚੁਣੋ',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: ਅੱਜ ਦੀ ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਚੁਣੋ',
      other: '${path}: ਅੱਜ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਚੁਣੋ',
    },
    minAge: {
      plural: 'years',
      one: '${path}: ਉਮਰ ਘੱਟੋ-ਘੱਟ ${years} ਸਾਲ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: '${path}: ਉਮਰ ਘੱਟੋ-ਘੱਟ ${years} ਸਾਲ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    hasFile: '${path}: ਕੋਈ ਫਾਈਲ ਚੁਣੋ',
    maxFileSize: '${path}: ਫਾਈਲ ਦਾ ਆਕਾਰ ਵੱਧ ਤੋਂ ਵੱਧ ${size} ਹੋ ਸਕਦਾ ਹੈ',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} ਕਿਸਮ ਦੀ ਫਾਈਲ ਚੁਣੋ',
      image: '${path}: ਕੋਈ ਤਸਵੀਰ ਚੁਣੋ',
      imageOrListed: '${path}: ਕੋਈ ਤਸਵੀਰ ਜਾਂ ${anyType} ਕਿਸਮ ਦੀ ਫਾਈਲ ਚੁਣੋ',
      other: '${path}: ਇਸ ਕਿਸਮ ਦੀ ਫਾਈਲ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ',
    },
    atLeastOne: 'ਇਹਨਾਂ ਵਿੱਚੋਂ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵੇਰਵਾ ਦਿਓ: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: ਦੁਹਰਾਈਆਂ ਗਈਆਂ ਆਈਟਮਾਂ ਹਟਾਓ',
      other: '${path}: ਇਹ ਆਈਟਮ ਪਹਿਲਾਂ ਹੀ ਸੂਚੀ ਵਿੱਚ ਹੈ',
    },
    chooseOne: '${path}: ਕੋਈ ਇੱਕ ਵਿਕਲਪ ਚੁਣੋ',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਵਿਕਲਪ ਚੁਣੋ',
      other: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਵਿਕਲਪ ਚੁਣੋ',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਵਿਕਲਪ ਚੁਣੋ',
      other: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਵਿਕਲਪ ਚੁਣੋ',
    },
    likeExample: '${path}: ਇਸ ਤਰ੍ਹਾਂ ਦੇ ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ: ${example}',
    phone: '${path}: ਸਹੀ ਫ਼ੋਨ ਨੰਬਰ ਦਰਜ ਕਰੋ',
    postalCode: '${path}: ਸਹੀ ਡਾਕ ਕੋਡ ਦਰਜ ਕਰੋ',
    taken: '${path}: ਇਹ ਮੁੱਲ ਪਹਿਲਾਂ ਹੀ ਵਰਤੋਂ ਵਿੱਚ ਹੈ',
  },
  inline: {
    hasLowercase: 'ਅੰਗਰੇਜ਼ੀ ਦਾ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਛੋਟਾ ਅੱਖਰ (a–z) ਸ਼ਾਮਲ ਕਰੋ',
    hasUppercase: 'ਅੰਗਰੇਜ਼ੀ ਦਾ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵੱਡਾ ਅੱਖਰ (A–Z) ਸ਼ਾਮਲ ਕਰੋ',
    hasDigit: 'ਘੱਟੋ-ਘੱਟ ਇੱਕ ਅੰਕ (0–9) ਸ਼ਾਮਲ ਕਰੋ',
    hasSymbol: 'ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵਿਸ਼ੇਸ਼ ਚਿੰਨ੍ਹ ਸ਼ਾਮਲ ਕਰੋ, ਜਿਵੇਂ ! ਜਾਂ #',
    onlyDigits: 'ਸਿਰਫ਼ ਅੰਕ (0–9) ਵਰਤੋ',
    alphanumeric: 'ਸਿਰਫ਼ ਅੱਖਰ ਅਤੇ ਅੰਕ ਵਰਤੋ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} ਤੋਂ ${max} ਤੱਕ ਦਾ ਕੋਈ ਸਮਾਂ ਦਰਜ ਕਰੋ',
      other: 'ਸਹੀ ਸਮਾਂ ਦਰਜ ਕਰੋ, ਜਿਵੇਂ 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} ਤੋਂ ${max} ਤੱਕ ਦੀ ਕੋਈ ਮਿਤੀ ਚੁਣੋ',
      other: '${min} ਤੋਂ ${max} ਤੱਕ ਦੀ ਕੋਈ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} ਤੋਂ ${max} ਆਈਟਮ ਸ਼ਾਮਲ ਕਰੋ',
        other: '${min} ਤੋਂ ${max} ਆਈਟਮਾਂ ਸ਼ਾਮਲ ਕਰੋ',
      },
      other: {
        plural: 'max',
        one: '${min} ਤੋਂ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
        other: '${min} ਤੋਂ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'ਬਿਨਾਂ ਦਸ਼ਮਲਵ ਵਾਲੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      one: 'ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੰਕ ਦਰਜ ਕਰੋ',
      other: 'ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੰਕ ਦਰਜ ਕਰੋ',
    },
    multipleOf: '${step} ਦਾ ਕੋਈ ਗੁਣਜ ਦਰਜ ਕਰੋ',
    aboveField: {
      select: 'orEqual',
      true: 'ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਦੇ ਬਰਾਬਰ ਜਾਂ ਉਸ ਤੋਂ ਵੱਡੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: 'ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਤੋਂ ਵੱਡੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    belowField: {
      select: 'orEqual',
      true: 'ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਦੇ ਬਰਾਬਰ ਜਾਂ ਉਸ ਤੋਂ ਛੋਟੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: 'ਸੰਖਿਆ “${other}” ਖੇਤਰ ਦੀ ਸੰਖਿਆ ਤੋਂ ਛੋਟੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    afterField: {
      select: 'orEqual',
      true: 'ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਪਹਿਲਾਂ ਦਾ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ',
      other: 'ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਬਾਅਦ ਦਾ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
    },
    beforeField: {
      select: 'orEqual',
      true: 'ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਬਾਅਦ ਦਾ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ',
      other: 'ਮਿਤੀ ਜਾਂ ਸਮਾਂ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਪਹਿਲਾਂ ਦਾ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
    },
    inPast: {
      select: 'orToday',
      true: 'ਅੱਜ ਦੀ ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਚੁਣੋ',
      other: 'ਅੱਜ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਚੁਣੋ',
    },
    inFuture: {
      select: 'orToday',
      true: 'ਅੱਜ ਦੀ ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਚੁਣੋ',
      other: 'ਅੱਜ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਚੁਣੋ',
    },
    minAge: {
      plural: 'years',
      one: 'ਉਮਰ ਘੱਟੋ-ਘੱਟ ${years} ਸਾਲ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      other: 'ਉਮਰ ਘੱਟੋ-ਘੱਟ ${years} ਸਾਲ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    hasFile: 'ਕੋਈ ਫਾਈਲ ਚੁਣੋ',
    maxFileSize: 'ਫਾਈਲ ਦਾ ਆਕਾਰ ਵੱਧ ਤੋਂ ਵੱਧ ${size} ਹੋ ਸਕਦਾ ਹੈ',
    fileType: {
      select: 'kind',
      listed: '${anyType} ਕਿਸਮ ਦੀ ਫਾਈਲ ਚੁਣੋ',
      image: 'ਕੋਈ ਤਸਵੀਰ ਚੁਣੋ',
      imageOrListed: 'ਕੋਈ ਤਸਵੀਰ ਜਾਂ ${anyType} ਕਿਸਮ ਦੀ ਫਾਈਲ ਚੁਣੋ',
      other: 'ਇਸ ਕਿਸਮ ਦੀ ਫਾਈਲ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ',
    },
    atLeastOne: 'ਇਹਨਾਂ ਵਿੱਚੋਂ ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵੇਰਵਾ ਦਿਓ: ${fields}',
    distinct: {
      select: 'report',
      list: 'ਦੁਹਰਾਈਆਂ ਗਈਆਂ ਆਈਟਮਾਂ ਹਟਾਓ',
      other: 'ਇਹ ਆਈਟਮ ਪਹਿਲਾਂ ਹੀ ਸੂਚੀ ਵਿੱਚ ਹੈ',
    },
    chooseOne: 'ਕੋਈ ਇੱਕ ਵਿਕਲਪ ਚੁਣੋ',
    chooseAtLeast: {
      plural: 'min',
      one: 'ਘੱਟੋ-ਘੱਟ ${min} ਵਿਕਲਪ ਚੁਣੋ',
      other: 'ਘੱਟੋ-ਘੱਟ ${min} ਵਿਕਲਪ ਚੁਣੋ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਵਿਕਲਪ ਚੁਣੋ',
      other: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਵਿਕਲਪ ਚੁਣੋ',
    },
    likeExample: 'ਇਸ ਤਰ੍ਹਾਂ ਦੇ ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ: ${example}',
    phone: 'ਸਹੀ ਫ਼ੋਨ ਨੰਬਰ ਦਰਜ ਕਰੋ',
    postalCode: 'ਸਹੀ ਡਾਕ ਕੋਡ ਦਰਜ ਕਰੋ',
    taken: 'ਇਹ ਮੁੱਲ ਪਹਿਲਾਂ ਹੀ ਵਰਤੋਂ ਵਿੱਚ ਹੈ',
  },
  // Written by `npm run packs`.
  sizes: ['{0} ਬਾਇਟ', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default pa;
