import type { CompletePack } from '../types/complete-pack.js';

export const mr: CompletePack = {
  language: 'mr',
  locale: {
    common: {
      root: 'हा रकाना',
      summary: { plural: 'count', one: '${count} चूक दुरुस्त करायची आहे', other: '${count} चुका दुरुस्त करायच्या आहेत' },
    },
    mixed: {
      default: '${path}: वैध माहिती भरा',
      required: '${path}: ही माहिती आवश्यक आहे',
      defined: '${path}: माहिती देणे आवश्यक आहे',
      notNull: '${path}: मूल्य रिकामे ठेवू नका',
      oneOf: '${path}: मूल्य ${values} असणे आवश्यक आहे',
      notOneOf: '${path}: मूल्य ${values} असू नये',
      oneOfField: '${path}: मूल्य “${other}” या रकान्यातील मूल्याशी जुळणे आवश्यक आहे',
      notOneOfField: '${path}: मूल्य “${other}” या रकान्यातील मूल्यापेक्षा वेगळे असणे आवश्यक आहे',
      oneOfMany: '${path}: दिलेल्या पर्यायांपैकी एक निवडा',
      notOneOfMany: '${path}: दुसरे एखादे मूल्य द्या',
      limitMissing: '${path}: आधी “${other}” हा रकाना भरा',
      notType: '${path}: योग्य प्रकारची माहिती भरा',
      superseded: '${path}: तपासणी पूर्ण होण्यापूर्वी मूल्य बदलले',
    },
    string: {
      notType: '${path}: मजकूर लिहा',
      length: {
        plural: 'length',
        one: '${path}: नेमका ${length} वर्ण असावा',
        other: '${path}: नेमके ${length} वर्ण असावेत',
      },
      min: {
        plural: 'min',
        one: '${path}: किमान ${min} वर्ण असावा',
        other: '${path}: किमान ${min} वर्ण असावेत',
      },
      max: {
        plural: 'max',
        one: '${path}: जास्तीत जास्त ${max} वर्ण असावा',
        other: '${path}: जास्तीत जास्त ${max} वर्ण असावेत',
      },
      matches: '${path}: अपेक्षित स्वरूपात लिहा',
      email: '${path}: वैध ईमेल पत्ता लिहा',
      url: '${path}: वैध वेब पत्ता लिहा',
      uuid: '${path}: वैध UUID लिहा',
      datetime: '${path}: तारीख आणि वेळ ISO स्वरूपात लिहा',
      datetime_offset: '${path}: तारीख आणि वेळ UTC मध्ये लिहा आणि शेवटी “Z” जोडा',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: सेकंदांमध्ये दशांश चिन्हानंतर नेमका ${precision} अंक असावा',
        other: '${path}: सेकंदांमध्ये दशांश चिन्हानंतर नेमके ${precision} अंक असावेत',
      },
      trim: '${path}: सुरुवातीला किंवा शेवटी रिकामी जागा सोडू नका',
      lowercase: '${path}: फक्त लहान अक्षरांत लिहा',
      uppercase: '${path}: फक्त मोठ्या (कॅपिटल) अक्षरांत लिहा',
    },
    number: {
      notType: '${path}: संख्या लिहा',
      min: '${path}: ${min} किंवा त्यापेक्षा मोठी संख्या लिहा',
      max: '${path}: ${max} किंवा त्यापेक्षा लहान संख्या लिहा',
      lessThan: '${path}: ${less} पेक्षा लहान संख्या लिहा',
      moreThan: '${path}: ${more} पेक्षा मोठी संख्या लिहा',
      positive: '${path}: शून्यापेक्षा मोठी संख्या लिहा',
      negative: '${path}: शून्यापेक्षा लहान संख्या लिहा',
      integer: '${path}: पूर्णांक संख्या लिहा',
    },
    date: {
      notType: '${path}: वैध तारीख लिहा',
      min: '${path}: ${min} किंवा त्यानंतरची तारीख लिहा',
      max: '${path}: ${max} किंवा त्यापूर्वीची तारीख लिहा',
    },
    boolean: {
      notType: '${path}: “होय” किंवा “नाही” निवडा',
      isValue: { select: 'value', true: '${path}: बरोबरची खूण करा', other: '${path}: बरोबरची खूण काढून टाका' },
    },
    object: {
      notType: '${path}: रकान्यांचा गट असणे आवश्यक आहे',
      noUnknown: '${path}: अज्ञात रकाने असू नयेत (${unknown})',
      exact: '${path}: अतिरिक्त रकाने असू नयेत (${properties})',
    },
    array: {
      notType: '${path}: यादी असणे आवश्यक आहे',
      length: {
        plural: 'length',
        one: '${path}: नेमकी ${length} नोंद असावी',
        other: '${path}: नेमक्या ${length} नोंदी असाव्यात',
      },
      min: {
        plural: 'min',
        one: '${path}: किमान ${min} नोंद असावी',
        other: '${path}: किमान ${min} नोंदी असाव्यात',
      },
      max: {
        plural: 'max',
        one: '${path}: जास्तीत जास्त ${max} नोंद असावी',
        other: '${path}: जास्तीत जास्त ${max} नोंदी असाव्यात',
      },
    },
    tuple: {
      notType: '${path}: अपेक्षित संख्येइतक्या नोंदी असलेली यादी असावी',
    },
    inline: {
      mixed: {
        default: 'वैध माहिती भरा',
        required: 'ही माहिती आवश्यक आहे',
        defined: 'ही माहिती द्या',
        notNull: 'हा रकाना रिकामा ठेवू नका',
        oneOf: '${values} निवडा',
        notOneOf: '${values} वगळून दुसरे एखादे मूल्य द्या',
        oneOfField: '“${other}” या रकान्यात आहे तेच मूल्य लिहा',
        notOneOfField: '“${other}” या रकान्यातील मूल्यापेक्षा वेगळे मूल्य लिहा',
        oneOfMany: 'दिलेल्या पर्यायांपैकी एक निवडा',
        notOneOfMany: 'दुसरे एखादे मूल्य द्या',
        limitMissing: 'आधी “${other}” हा रकाना भरा',
        notType: 'योग्य प्रकारची माहिती भरा',
        superseded: 'नवीन मूल्याची तपासणी होईपर्यंत थांबा',
      },
      string: {
        notType: 'मजकूर लिहा',
        length: {
          plural: 'length',
          one: 'नेमका ${length} वर्ण लिहा',
          other: 'नेमके ${length} वर्ण लिहा',
        },
        min: {
          plural: 'min',
          one: 'किमान ${min} वर्ण लिहा',
          other: 'किमान ${min} वर्ण लिहा',
        },
        max: {
          plural: 'max',
          one: 'जास्तीत जास्त ${max} वर्ण लिहा',
          other: 'जास्तीत जास्त ${max} वर्ण लिहा',
        },
        matches: 'माहिती अपेक्षित स्वरूपात लिहा',
        email: 'वैध ईमेल पत्ता लिहा',
        url: 'वैध वेब पत्ता लिहा',
        uuid: 'वैध UUID लिहा',
        datetime: 'तारीख आणि वेळ ISO स्वरूपात लिहा',
        datetime_offset: 'तारीख आणि वेळ UTC मध्ये लिहा आणि शेवटी “Z” जोडा',
        datetime_precision: {
          plural: 'precision',
          one: 'सेकंदांमध्ये दशांश चिन्हानंतर नेमका ${precision} अंक लिहा',
          other: 'सेकंदांमध्ये दशांश चिन्हानंतर नेमके ${precision} अंक लिहा',
        },
        trim: 'सुरुवातीची आणि शेवटची रिकामी जागा काढून टाका',
        lowercase: 'मोठी (कॅपिटल) अक्षरे वापरू नका',
        uppercase: 'सर्व अक्षरे मोठी (कॅपिटल) लिहा',
      },
      number: {
        notType: 'संख्या लिहा',
        min: '${min} किंवा त्यापेक्षा मोठी संख्या लिहा',
        max: '${max} किंवा त्यापेक्षा लहान संख्या लिहा',
        lessThan: '${less} पेक्षा लहान संख्या लिहा',
        moreThan: '${more} पेक्षा मोठी संख्या लिहा',
        positive: 'शून्यापेक्षा मोठी संख्या लिहा',
        negative: 'शून्यापेक्षा लहान संख्या लिहा',
        integer: 'पूर्णांक संख्या लिहा',
      },
      date: {
        notType: 'वैध तारीख लिहा',
        min: '${min} किंवा त्यानंतरची तारीख निवडा',
        max: '${max} किंवा त्यापूर्वीची तारीख निवडा',
      },
      boolean: {
        notType: '“होय” किंवा “नाही” निवडा',
        isValue: {
          select: 'value',
          true: 'पुढे जाण्यासाठी येथे बरोबरची खूण करा',
          other: 'पुढे जाण्यासाठी येथील बरोबरची खूण काढून टाका',
        },
      },
      object: {
        notType: 'रकान्यांचा गट द्या',
        noUnknown: 'अज्ञात रकाने काढून टाका (${unknown})',
        exact: 'अतिरिक्त रकाने काढून टाका (${properties})',
      },
      array: {
        notType: 'यादी द्या',
        length: {
          plural: 'length',
          one: 'नेमकी ${length} नोंद समाविष्ट करा',
          other: 'नेमक्या ${length} नोंदी समाविष्ट करा',
        },
        min: {
          plural: 'min',
          one: 'किमान ${min} नोंद समाविष्ट करा',
          other: 'किमान ${min} नोंदी समाविष्ट करा',
        },
        max: {
          plural: 'max',
          one: 'जास्तीत जास्त ${max} नोंद समाविष्ट करा',
          other: 'जास्तीत जास्त ${max} नोंदी समाविष्ट करा',
        },
      },
      tuple: {
        notType: 'अपेक्षित संख्येइतक्या नोंदी असलेली यादी द्या',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} किंवा {1}', '{0}, {1}, किंवा {2}'],
    and: ['{0} आणि {1}', '{0}, {1} आणि {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'DD/MM/YYYY',
  },
};

export default mr;
