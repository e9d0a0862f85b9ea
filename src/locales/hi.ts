import type { CompletePack } from '../types/complete-pack.js';

export const hi: CompletePack = {
  language: 'hi',
  locale: {
    common: {
      root: 'यह फ़ील्ड',
      summary: { plural: 'count', one: '${count} गलती सुधारनी है', other: '${count} गलतियाँ सुधारनी हैं' },
    },
    mixed: {
      default: '${path}: मान्य जानकारी दर्ज करें',
      required: '${path}: यह जानकारी ज़रूरी है',
      defined: '${path}: जानकारी देना ज़रूरी है',
      notNull: '${path}: खाली न छोड़ें',
      oneOf: '${path}: मान ${values} होना चाहिए',
      notOneOf: '${path}: मान ${values} नहीं होना चाहिए',
      oneOfField: '${path}: मान “${other}” फ़ील्ड के मान से मेल खाना चाहिए',
      notOneOfField: '${path}: मान “${other}” फ़ील्ड के मान से अलग होना चाहिए',
      oneOfMany: '${path}: दिए गए विकल्पों में से कोई एक चुनें',
      notOneOfMany: '${path}: कोई दूसरा मान दर्ज करें',
      limitMissing: '${path}: पहले “${other}” फ़ील्ड भरें',
      notType: '${path}: सही प्रकार की जानकारी दर्ज करें',
      superseded: '${path}: जाँच पूरी होने से पहले मान बदल गया',
    },
    string: {
      notType: '${path}: टेक्स्ट दर्ज करें',
      length: {
        plural: 'length',
        one: '${path}: ठीक ${length} वर्ण होना चाहिए',
        other: '${path}: ठीक ${length} वर्ण होने चाहिए',
      },
      min: {
        plural: 'min',
        one: '${path}: कम से कम ${min} वर्ण होना चाहिए',
        other: '${path}: कम से कम ${min} वर्ण होने चाहिए',
      },
      max: {
        plural: 'max',
        one: '${path}: अधिकतम ${max} वर्ण हो सकता है',
        other: '${path}: अधिकतम ${max} वर्ण हो सकते हैं',
      },
      matches: '${path}: सही फ़ॉर्मैट में दर्ज करें',
      email: '${path}: मान्य ईमेल पता दर्ज करें',
      url: '${path}: मान्य वेब पता दर्ज करें',
      uuid: '${path}: मान्य UUID दर्ज करें',
      datetime: '${path}: तारीख और समय ISO फ़ॉर्मैट में दर्ज करें',
      datetime_offset: '${path}: तारीख और समय UTC में दर्ज करें और अंत में “Z” लगाएँ',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: सेकंड में दशमलव के बाद ठीक ${precision} अंक होना चाहिए',
        other: '${path}: सेकंड में दशमलव के बाद ठीक ${precision} अंक होने चाहिए',
      },
      trim: '${path}: शुरुआत या अंत में खाली जगह न छोड़ें',
      lowercase: '${path}: केवल छोटे अक्षरों में लिखें',
      uppercase: '${path}: केवल बड़े अक्षरों में लिखें',
    },
    number: {
      notType: '${path}: संख्या दर्ज करें',
      min: '${path}: ${min} या उससे बड़ी संख्या दर्ज करें',
      max: '${path}: ${max} या उससे छोटी संख्या दर्ज करें',
      lessThan: '${path}: ${less} से छोटी संख्या दर्ज करें',
      moreThan: '${path}: ${more} से बड़ी संख्या दर्ज करें',
      positive: '${path}: धनात्मक संख्या दर्ज करें',
      negative: '${path}: ऋणात्मक संख्या दर्ज करें',
      integer: '${path}: पूर्णांक दर्ज करें',
    },
    date: {
      notType: '${path}: मान्य तारीख दर्ज करें',
      min: '${path}: ${min} या उसके बाद की तारीख दर्ज करें',
      max: '${path}: ${max} या उससे पहले की तारीख दर्ज करें',
    },
    boolean: {
      notType: '${path}: “हाँ” या “नहीं” चुनें',
      isValue: { select: 'value', true: '${path}: सही का निशान लगाएँ', other: '${path}: सही का निशान हटाएँ' },
    },
    object: {
      notType: '${path}: फ़ील्ड का समूह होना चाहिए',
      noUnknown: '${path}: अज्ञात फ़ील्ड की अनुमति नहीं है (${unknown})',
      exact: '${path}: अतिरिक्त फ़ील्ड की अनुमति नहीं है (${properties})',
    },
    array: {
      notType: '${path}: सूची होनी चाहिए',
      length: {
        plural: 'length',
        one: '${path}: ठीक ${length} आइटम होना चाहिए',
        other: '${path}: ठीक ${length} आइटम होने चाहिए',
      },
      min: {
        plural: 'min',
        one: '${path}: कम से कम ${min} आइटम होना चाहिए',
        other: '${path}: कम से कम ${min} आइटम होने चाहिए',
      },
      max: {
        plural: 'max',
        one: '${path}: अधिकतम ${max} आइटम हो सकता है',
        other: '${path}: अधिकतम ${max} आइटम हो सकते हैं',
      },
    },
    tuple: {
      notType: '${path}: तय संख्या में आइटम वाली सूची होनी चाहिए',
    },
    inline: {
      mixed: {
        default: 'मान्य जानकारी दर्ज करें',
        required: 'यह फ़ील्ड ज़रूरी है',
        defined: 'यह जानकारी दें',
        notNull: 'इस फ़ील्ड को खाली न छोड़ें',
        oneOf: '${values} चुनें',
        notOneOf: 'ऐसा मान दर्ज करें जो ${values} न हो',
        oneOfField: 'वही मान दर्ज करें जो “${other}” फ़ील्ड में है',
        notOneOfField: '“${other}” फ़ील्ड के मान से अलग मान दर्ज करें',
        oneOfMany: 'दिए गए विकल्पों में से कोई एक चुनें',
        notOneOfMany: 'कोई दूसरा मान दर्ज करें',
        limitMissing: 'पहले “${other}” फ़ील्ड भरें',
        notType: 'सही प्रकार की जानकारी दर्ज करें',
        superseded: 'नए मान की जाँच पूरी होने तक इंतज़ार करें',
      },
      string: {
        notType: 'टेक्स्ट दर्ज करें',
        length: {
          plural: 'length',
          one: 'ठीक ${length} वर्ण दर्ज करें',
          other: 'ठीक ${length} वर्ण दर्ज करें',
        },
        min: {
          plural: 'min',
          one: 'कम से कम ${min} वर्ण दर्ज करें',
          other: 'कम से कम ${min} वर्ण दर्ज करें',
        },
        max: {
          plural: 'max',
          one: 'अधिकतम ${max} वर्ण दर्ज करें',
          other: 'अधिकतम ${max} वर्ण दर्ज करें',
        },
        matches: 'जानकारी सही फ़ॉर्मैट में दर्ज करें',
        email: 'मान्य ईमेल पता दर्ज करें',
        url: 'मान्य वेब पता दर्ज करें',
        uuid: 'मान्य UUID दर्ज करें',
        datetime: 'तारीख और समय ISO फ़ॉर्मैट में दर्ज करें',
        datetime_offset: 'तारीख और समय UTC में दर्ज करें और अंत में “Z” लगाएँ',
        datetime_precision: {
          plural: 'precision',
          one: 'सेकंड में दशमलव के बाद ठीक ${precision} अंक दर्ज करें',
          other: 'सेकंड में दशमलव के बाद ठीक ${precision} अंक दर्ज करें',
        },
        trim: 'शुरुआत और अंत से खाली जगह हटाएँ',
        lowercase: 'बड़े (कैपिटल) अक्षरों का इस्तेमाल न करें',
        uppercase: 'सभी अक्षर बड़े (कैपिटल) लिखें',
      },
      number: {
        notType: 'कोई संख्या दर्ज करें',
        min: '${min} या उससे बड़ी संख्या दर्ज करें',
        max: '${max} या उससे छोटी संख्या दर्ज करें',
        lessThan: '${less} से छोटी संख्या दर्ज करें',
        moreThan: '${more} से बड़ी संख्या दर्ज करें',
        positive: 'शून्य से बड़ी संख्या दर्ज करें',
        negative: 'शून्य से छोटी संख्या दर्ज करें',
        integer: 'बिना दशमलव वाली संख्या दर्ज करें',
      },
      date: {
        notType: 'मान्य तारीख दर्ज करें',
        min: '${min} या उसके बाद की तारीख चुनें',
        max: '${max} या उससे पहले की तारीख चुनें',
      },
      boolean: {
        notType: '“हाँ” या “नहीं” चुनें',
        isValue: {
          select: 'value',
          true: 'आगे बढ़ने के लिए यहाँ सही का निशान लगाएँ',
          other: 'आगे बढ़ने के लिए यहाँ से सही का निशान हटाएँ',
        },
      },
      object: {
        notType: 'फ़ील्ड का समूह दें',
        noUnknown: 'अज्ञात फ़ील्ड हटाएँ (${unknown})',
        exact: 'अतिरिक्त फ़ील्ड हटाएँ (${properties})',
      },
      array: {
        notType: 'एक सूची दें',
        length: {
          plural: 'length',
          one: 'ठीक ${length} आइटम शामिल करें',
          other: 'ठीक ${length} आइटम शामिल करें',
        },
        min: {
          plural: 'min',
          one: 'कम से कम ${min} आइटम शामिल करें',
          other: 'कम से कम ${min} आइटम शामिल करें',
        },
        max: {
          plural: 'max',
          one: 'अधिकतम ${max} आइटम शामिल करें',
          other: 'अधिकतम ${max} आइटम शामिल करें',
        },
      },
      tuple: {
        notType: 'तय संख्या में आइटम वाली सूची दें',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} या {1}', '{0}, {1} या {2}'],
    and: ['{0} और {1}', '{0}, {1}, और {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'DD/MM/YYYY',
  },
};

export default hi;
