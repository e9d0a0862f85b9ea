import type { CompletePack } from '../types/complete-pack.js';

export const pa: CompletePack = {
  language: 'pa',
  locale: {
    common: {
      root: 'ਇਹ ਖੇਤਰ',
      summary: {
        plural: 'count',
        one: '${count} ਗਲਤੀ ਠੀਕ ਕਰਨੀ ਹੈ',
        other: '${count} ਗਲਤੀਆਂ ਠੀਕ ਕਰਨੀਆਂ ਹਨ',
      },
    },
    mixed: {
      default: '${path}: ਸਹੀ ਜਾਣਕਾਰੀ ਦਰਜ ਕਰੋ',
      required: '${path}: ਇਹ ਜਾਣਕਾਰੀ ਲਾਜ਼ਮੀ ਹੈ',
      defined: '${path}: ਜਾਣਕਾਰੀ ਦੇਣੀ ਲਾਜ਼ਮੀ ਹੈ',
      notNull: '${path}: ਖਾਲੀ ਨਾ ਛੱਡੋ',
      oneOf: '${path}: ਮੁੱਲ ${values} ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
      notOneOf: '${path}: ਮੁੱਲ ${values} ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ',
      oneOfField: '${path}: ਮੁੱਲ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਨਾਲ ਮੇਲ ਖਾਣਾ ਚਾਹੀਦਾ ਹੈ',
      notOneOfField: '${path}: ਮੁੱਲ “${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਵੱਖਰਾ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
      oneOfMany: '${path}: ਦਿੱਤੇ ਗਏ ਵਿਕਲਪਾਂ ਵਿੱਚੋਂ ਕੋਈ ਇੱਕ ਚੁਣੋ',
      notOneOfMany: '${path}: ਕੋਈ ਹੋਰ ਮੁੱਲ ਦਰਜ ਕਰੋ',
      limitMissing: '${path}: ਪਹਿਲਾਂ “${other}” ਖੇਤਰ ਭਰੋ',
      notType: '${path}: ਸਹੀ ਕਿਸਮ ਦੀ ਜਾਣਕਾਰੀ ਦਰਜ ਕਰੋ',
      superseded: '${path}: ਜਾਂਚ ਪੂਰੀ ਹੋਣ ਤੋਂ ਪਹਿਲਾਂ ਮੁੱਲ ਬਦਲ ਗਿਆ',
    },
    string: {
      notType: '${path}: ਲਿਖਤ ਦਰਜ ਕਰੋ',
      length: {
        plural: 'length',
        one: '${path}: ਠੀਕ ${length} ਅੱਖਰ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
        other: '${path}: ਠੀਕ ${length} ਅੱਖਰ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ',
      },
      min: {
        plural: 'min',
        one: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਅੱਖਰ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
        other: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਅੱਖਰ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ',
      },
      max: {
        plural: 'max',
        one: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੱਖਰ ਹੋ ਸਕਦਾ ਹੈ',
        other: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੱਖਰ ਹੋ ਸਕਦੇ ਹਨ',
      },
      matches: '${path}: ਸਹੀ ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ',
      email: '${path}: ਸਹੀ ਈਮੇਲ ਪਤਾ ਦਰਜ ਕਰੋ',
      url: '${path}: ਸਹੀ ਵੈੱਬ ਪਤਾ ਦਰਜ ਕਰੋ',
      uuid: '${path}: ਸਹੀ UUID ਦਰਜ ਕਰੋ',
      datetime: '${path}: ਮਿਤੀ ਅਤੇ ਸਮਾਂ ISO ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ',
      datetime_offset: '${path}: ਮਿਤੀ ਅਤੇ ਸਮਾਂ UTC ਵਿੱਚ ਦਰਜ ਕਰੋ ਅਤੇ ਅੰਤ ਵਿੱਚ “Z” ਲਗਾਓ',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: ਸਕਿੰਟਾਂ ਵਿੱਚ ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਠੀਕ ${precision} ਅੰਕ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
        other: '${path}: ਸਕਿੰਟਾਂ ਵਿੱਚ ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਠੀਕ ${precision} ਅੰਕ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ',
      },
      trim: '${path}: ਸ਼ੁਰੂ ਜਾਂ ਅੰਤ ਵਿੱਚ ਖਾਲੀ ਥਾਂ ਨਾ ਛੱਡੋ',
      lowercase: '${path}: ਵੱਡੇ (ਕੈਪੀਟਲ) ਅੱਖਰ ਨਾ ਵਰਤੋ',
      uppercase: '${path}: ਸਾਰੇ ਅੱਖਰ ਵੱਡੇ (ਕੈਪੀਟਲ) ਲਿਖੋ',
    },
    number: {
      notType: '${path}: ਕੋਈ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      min: '${path}: ${min} ਜਾਂ ਇਸ ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      max: '${path}: ${max} ਜਾਂ ਇਸ ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      lessThan: '${path}: ${less} ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      moreThan: '${path}: ${more} ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      positive: '${path}: ਸਿਫ਼ਰ ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      negative: '${path}: ਸਿਫ਼ਰ ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      integer: '${path}: ਬਿਨਾਂ ਦਸ਼ਮਲਵ ਵਾਲੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
    },
    date: {
      notType: '${path}: ਸਹੀ ਮਿਤੀ ਦਰਜ ਕਰੋ',
      min: '${path}: ${min} ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਦਰਜ ਕਰੋ',
      max: '${path}: ${max} ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਦਰਜ ਕਰੋ',
    },
    boolean: {
      notType: '${path}: “ਹਾਂ” ਜਾਂ “ਨਹੀਂ” ਚੁਣੋ',
      isValue: {
        select: 'value',
        true: '${path}: ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਲਗਾਓ',
        other: '${path}: ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਹਟਾਓ',
      },
    },
    object: {
      notType: '${path}: ਖੇਤਰਾਂ ਦਾ ਸਮੂਹ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ',
      noUnknown: '${path}: ਅਣਜਾਣ ਖੇਤਰਾਂ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ (${unknown})',
      exact: '${path}: ਵਾਧੂ ਖੇਤਰਾਂ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ (${properties})',
    },
    array: {
      notType: '${path}: ਸੂਚੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
      length: {
        plural: 'length',
        one: '${path}: ਠੀਕ ${length} ਆਈਟਮ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
        other: '${path}: ਠੀਕ ${length} ਆਈਟਮਾਂ ਹੋਣੀਆਂ ਚਾਹੀਦੀਆਂ ਹਨ',
      },
      min: {
        plural: 'min',
        one: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਆਈਟਮ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
        other: '${path}: ਘੱਟੋ-ਘੱਟ ${min} ਆਈਟਮਾਂ ਹੋਣੀਆਂ ਚਾਹੀਦੀਆਂ ਹਨ',
      },
      max: {
        plural: 'max',
        one: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਆਈਟਮ ਹੋ ਸਕਦੀ ਹੈ',
        other: '${path}: ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਆਈਟਮਾਂ ਹੋ ਸਕਦੀਆਂ ਹਨ',
      },
    },
    tuple: {
      notType: '${path}: ਮਿੱਥੀ ਗਿਣਤੀ ਵਿੱਚ ਆਈਟਮਾਂ ਵਾਲੀ ਸੂਚੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ',
    },
    inline: {
      mixed: {
        default: 'ਸਹੀ ਜਾਣਕਾਰੀ ਦਰਜ ਕਰੋ',
        required: 'ਇਹ ਖੇਤਰ ਲਾਜ਼ਮੀ ਹੈ',
        defined: 'ਇਹ ਜਾਣਕਾਰੀ ਦਿਓ',
        notNull: 'ਇਸ ਖੇਤਰ ਨੂੰ ਖਾਲੀ ਨਾ ਛੱਡੋ',
        oneOf: '${values} ਚੁਣੋ',
        notOneOf: 'ਅਜਿਹਾ ਮੁੱਲ ਦਰਜ ਕਰੋ ਜੋ ${values} ਨਾ ਹੋਵੇ',
        oneOfField: 'ਉਹੀ ਮੁੱਲ ਦਰਜ ਕਰੋ ਜੋ “${other}” ਖੇਤਰ ਵਿੱਚ ਹੈ',
        notOneOfField: '“${other}” ਖੇਤਰ ਦੇ ਮੁੱਲ ਤੋਂ ਵੱਖਰਾ ਮੁੱਲ ਦਰਜ ਕਰੋ',
        oneOfMany: 'ਦਿੱਤੇ ਗਏ ਵਿਕਲਪਾਂ ਵਿੱਚੋਂ ਕੋਈ ਇੱਕ ਚੁਣੋ',
        notOneOfMany: 'ਕੋਈ ਹੋਰ ਮੁੱਲ ਦਰਜ ਕਰੋ',
        limitMissing: 'ਪਹਿਲਾਂ “${other}” ਖੇਤਰ ਭਰੋ',
        notType: 'ਸਹੀ ਕਿਸਮ ਦੀ ਜਾਣਕਾਰੀ ਦਰਜ ਕਰੋ',
        superseded: 'ਨਵੇਂ ਮੁੱਲ ਦੀ ਜਾਂਚ ਪੂਰੀ ਹੋਣ ਤੱਕ ਉਡੀਕ ਕਰੋ',
      },
      string: {
        notType: 'ਲਿਖਤ ਦਰਜ ਕਰੋ',
        length: {
          plural: 'length',
          one: 'ਠੀਕ ${length} ਅੱਖਰ ਦਰਜ ਕਰੋ',
          other: 'ਠੀਕ ${length} ਅੱਖਰ ਦਰਜ ਕਰੋ',
        },
        min: {
          plural: 'min',
          one: 'ਘੱਟੋ-ਘੱਟ ${min} ਅੱਖਰ ਦਰਜ ਕਰੋ',
          other: 'ਘੱਟੋ-ਘੱਟ ${min} ਅੱਖਰ ਦਰਜ ਕਰੋ',
        },
        max: {
          plural: 'max',
          one: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
          other: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਅੱਖਰ ਦਰਜ ਕਰੋ',
        },
        matches: 'ਜਾਣਕਾਰੀ ਸਹੀ ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ',
        email: 'ਸਹੀ ਈਮੇਲ ਪਤਾ ਦਰਜ ਕਰੋ',
        url: 'ਸਹੀ ਵੈੱਬ ਪਤਾ ਦਰਜ ਕਰੋ',
        uuid: 'ਸਹੀ UUID ਦਰਜ ਕਰੋ',
        datetime: 'ਮਿਤੀ ਅਤੇ ਸਮਾਂ ISO ਫਾਰਮੈਟ ਵਿੱਚ ਦਰਜ ਕਰੋ',
        datetime_offset: 'ਮਿਤੀ ਅਤੇ ਸਮਾਂ UTC ਵਿੱਚ ਦਰਜ ਕਰੋ ਅਤੇ ਅੰਤ ਵਿੱਚ “Z” ਲਗਾਓ',
        datetime_precision: {
          plural: 'precision',
          one: 'ਸਕਿੰਟਾਂ ਵਿੱਚ ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਠੀਕ ${precision} ਅੰਕ ਦਰਜ ਕਰੋ',
          other: 'ਸਕਿੰਟਾਂ ਵਿੱਚ ਦਸ਼ਮਲਵ ਤੋਂ ਬਾਅਦ ਠੀਕ ${precision} ਅੰਕ ਦਰਜ ਕਰੋ',
        },
        trim: 'ਸ਼ੁਰੂ ਅਤੇ ਅੰਤ ਤੋਂ ਖਾਲੀ ਥਾਂ ਹਟਾਓ',
        lowercase: 'ਵੱਡੇ (ਕੈਪੀਟਲ) ਅੱਖਰ ਨਾ ਵਰਤੋ',
        uppercase: 'ਸਾਰੇ ਅੱਖਰ ਵੱਡੇ (ਕੈਪੀਟਲ) ਲਿਖੋ',
      },
      number: {
        notType: 'ਕੋਈ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        min: '${min} ਜਾਂ ਇਸ ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        max: '${max} ਜਾਂ ਇਸ ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        lessThan: '${less} ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        moreThan: '${more} ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        positive: 'ਸਿਫ਼ਰ ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        negative: 'ਸਿਫ਼ਰ ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
        integer: 'ਬਿਨਾਂ ਦਸ਼ਮਲਵ ਵਾਲੀ ਸੰਖਿਆ ਦਰਜ ਕਰੋ',
      },
      date: {
        notType: 'ਸਹੀ ਮਿਤੀ ਦਰਜ ਕਰੋ',
        min: '${min} ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦੀ ਮਿਤੀ ਚੁਣੋ',
        max: '${max} ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਮਿਤੀ ਚੁਣੋ',
      },
      boolean: {
        notType: '“ਹਾਂ” ਜਾਂ “ਨਹੀਂ” ਚੁਣੋ',
        isValue: {
          select: 'value',
          true: 'ਅੱਗੇ ਵਧਣ ਲਈ ਇੱਥੇ ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਲਗਾਓ',
          other: 'ਅੱਗੇ ਵਧਣ ਲਈ ਇੱਥੋਂ ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਹਟਾਓ',
        },
      },
      object: {
        notType: 'ਖੇਤਰਾਂ ਦਾ ਸਮੂਹ ਦਿਓ',
        noUnknown: 'ਅਣਜਾਣ ਖੇਤਰ ਹਟਾਓ (${unknown})',
        exact: 'ਵਾਧੂ ਖੇਤਰ ਹਟਾਓ (${properties})',
      },
      array: {
        notType: 'ਇੱਕ ਸੂਚੀ ਦਿਓ',
        length: {
          plural: 'length',
          one: 'ਠੀਕ ${length} ਆਈਟਮ ਸ਼ਾਮਲ ਕਰੋ',
          other: 'ਠੀਕ ${length} ਆਈਟਮਾਂ ਸ਼ਾਮਲ ਕਰੋ',
        },
        min: {
          plural: 'min',
          one: 'ਘੱਟੋ-ਘੱਟ ${min} ਆਈਟਮ ਸ਼ਾਮਲ ਕਰੋ',
          other: 'ਘੱਟੋ-ਘੱਟ ${min} ਆਈਟਮਾਂ ਸ਼ਾਮਲ ਕਰੋ',
        },
        max: {
          plural: 'max',
          one: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਆਈਟਮ ਸ਼ਾਮਲ ਕਰੋ',
          other: 'ਵੱਧ ਤੋਂ ਵੱਧ ${max} ਆਈਟਮਾਂ ਸ਼ਾਮਲ ਕਰੋ',
        },
      },
      tuple: {
        notType: 'ਮਿੱਥੀ ਗਿਣਤੀ ਵਿੱਚ ਆਈਟਮਾਂ ਵਾਲੀ ਸੂਚੀ ਦਿਓ',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} ਜਾਂ {1}', '{0}, {1} ਜਾਂ {2}'],
    and: ['{0} ਅਤੇ {1}', '{0}, {1} ਅਤੇ {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'DD/MM/YYYY',
  },
};

export default pa;
