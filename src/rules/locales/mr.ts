import { mr as base } from '../../locales/mr.js';
import { withRuleTexts } from '../pack.js';

export const mr = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: किमान एक लहान इंग्रजी अक्षर (a–z) वापरा',
    hasUppercase: '${path}: किमान एक मोठे इंग्रजी अक्षर (A–Z) वापरा',
    hasDigit: '${path}: किमान एक अंक (0–9) वापरा',
    hasSymbol: '${path}: किमान एक विशेष चिन्ह वापरा, उदा. ! किंवा #',
    onlyDigits: '${path}: फक्त इंग्रजी अंक (0–9) वापरा',
    alphanumeric: '${path}: फक्त अक्षरे आणि अंक वापरा',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} ते ${max} पर्यंतची वेळ लिहा',
      other: '${path}: वैध वेळ लिहा, उदा. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} ते ${max} पर्यंतची तारीख निवडा',
      other: '${path}: ${min} ते ${max} पर्यंतची संख्या लिहा',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} ते ${max} नोंद समाविष्ट करा',
        other: '${path}: ${min} ते ${max} नोंदी समाविष्ट करा',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} ते ${max} वर्ण लिहा',
        other: '${path}: ${min} ते ${max} वर्ण लिहा',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: पूर्णांक संख्या लिहा',
      one: '${path}: दशांश चिन्हानंतर जास्तीत जास्त ${max} अंक लिहा',
      other: '${path}: दशांश चिन्हानंतर जास्तीत जास्त ${max} अंक लिहा',
    },
    multipleOf: '${path}: ${step} च्या पटीतील संख्या लिहा',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” या रकान्यातील संख्येइतकी किंवा त्यापेक्षा मोठी संख्या लिहा',
      other: '${path}: “${other}” या रकान्यातील संख्येपेक्षा मोठी संख्या लिहा',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” या रकान्यातील संख्येइतकी किंवा त्यापेक्षा लहान संख्या लिहा',
      other: '${path}: “${other}” या रकान्यातील संख्येपेक्षा लहान संख्या लिहा',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या आधीची असू नये',
      other: '${path}: तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या नंतरची असावी',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या नंतरची असू नये',
      other: '${path}: तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या आधीची असावी',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: आजची किंवा त्यापूर्वीची तारीख निवडा',
      other: '${path}: आजच्या आधीची तारीख निवडा',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: आजची किंवा त्यानंतरची तारीख निवडा',
      other: '${path}: आजच्या नंतरची तारीख निवडा',
    },
    minAge: {
      plural: 'years',
      one: '${path}: वय किमान ${years} वर्ष असणे आवश्यक आहे',
      other: '${path}: वय किमान ${years} वर्षे असणे आवश्यक आहे',
    },
    hasFile: '${path}: फाइल निवडा',
    maxFileSize: '${path}: फाइलचा आकार जास्तीत जास्त ${size} असावा',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} प्रकारची फाइल निवडा',
      image: '${path}: इमेज निवडा',
      imageOrListed: '${path}: इमेज किंवा ${anyType} प्रकारची फाइल निवडा',
      other: '${path}: या प्रकारच्या फाइलला परवानगी नाही',
    },
    atLeastOne: 'यांपैकी किमान एक तपशील द्या: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: पुन्हा आलेल्या नोंदी काढून टाका',
      other: '${path}: ही नोंद यादीत आधीपासूनच आहे',
    },
    chooseOne: '${path}: एक पर्याय निवडा',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: किमान ${min} पर्याय निवडा',
      other: '${path}: किमान ${min} पर्याय निवडा',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: जास्तीत जास्त ${max} पर्याय निवडा',
      other: '${path}: जास्तीत जास्त ${max} पर्याय निवडा',
    },
    likeExample: '${path}: अशा स्वरूपात लिहा: ${example}',
    phone: '${path}: वैध फोन नंबर लिहा',
    postalCode: '${path}: वैध पोस्टल कोड लिहा',
    taken: '${path}: हे मूल्य आधीपासूनच वापरात आहे',
  },
  inline: {
    hasLowercase: 'किमान एक लहान इंग्रजी अक्षर (a–z) वापरा',
    hasUppercase: 'किमान एक मोठे इंग्रजी अक्षर (A–Z) वापरा',
    hasDigit: 'किमान एक अंक (0–9) वापरा',
    hasSymbol: 'किमान एक विशेष चिन्ह वापरा, उदा. ! किंवा #',
    onlyDigits: 'फक्त इंग्रजी अंक (0–9) वापरा',
    alphanumeric: 'फक्त अक्षरे आणि अंक वापरा',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} ते ${max} पर्यंतची वेळ लिहा',
      other: 'वैध वेळ लिहा, उदा. 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} ते ${max} पर्यंतची तारीख निवडा',
      other: '${min} ते ${max} पर्यंतची संख्या लिहा',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} ते ${max} नोंद समाविष्ट करा',
        other: '${min} ते ${max} नोंदी समाविष्ट करा',
      },
      other: {
        plural: 'max',
        one: '${min} ते ${max} वर्ण लिहा',
        other: '${min} ते ${max} वर्ण लिहा',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'पूर्णांक संख्या लिहा',
      one: 'दशांश चिन्हानंतर जास्तीत जास्त ${max} अंक लिहा',
      other: 'दशांश चिन्हानंतर जास्तीत जास्त ${max} अंक लिहा',
    },
    multipleOf: '${step} च्या पटीतील संख्या लिहा',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” या रकान्यातील संख्येइतकी किंवा त्यापेक्षा मोठी संख्या लिहा',
      other: '“${other}” या रकान्यातील संख्येपेक्षा मोठी संख्या लिहा',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” या रकान्यातील संख्येइतकी किंवा त्यापेक्षा लहान संख्या लिहा',
      other: '“${other}” या रकान्यातील संख्येपेक्षा लहान संख्या लिहा',
    },
    afterField: {
      select: 'orEqual',
      true: 'तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या आधीची असू नये',
      other: 'तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या नंतरची असावी',
    },
    beforeField: {
      select: 'orEqual',
      true: 'तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या नंतरची असू नये',
      other: 'तारीख किंवा वेळ “${other}” या रकान्यातील मूल्याच्या आधीची असावी',
    },
    inPast: {
      select: 'orToday',
      true: 'आजची किंवा त्यापूर्वीची तारीख निवडा',
      other: 'आजच्या आधीची तारीख निवडा',
    },
    inFuture: {
      select: 'orToday',
      true: 'आजची किंवा त्यानंतरची तारीख निवडा',
      other: 'आजच्या नंतरची तारीख निवडा',
    },
    minAge: {
      plural: 'years',
      one: 'वय किमान ${years} वर्ष असणे आवश्यक आहे',
      other: 'वय किमान ${years} वर्षे असणे आवश्यक आहे',
    },
    hasFile: 'फाइल निवडा',
    maxFileSize: 'फाइलचा आकार जास्तीत जास्त ${size} असावा',
    fileType: {
      select: 'kind',
      listed: '${anyType} प्रकारची फाइल निवडा',
      image: 'इमेज निवडा',
      imageOrListed: 'इमेज किंवा ${anyType} प्रकारची फाइल निवडा',
      other: 'या प्रकारच्या फाइलला परवानगी नाही',
    },
    atLeastOne: 'यांपैकी किमान एक तपशील द्या: ${fields}',
    distinct: {
      select: 'report',
      list: 'पुन्हा आलेल्या नोंदी काढून टाका',
      other: 'ही नोंद यादीत आधीपासूनच आहे',
    },
    chooseOne: 'एक पर्याय निवडा',
    chooseAtLeast: {
      plural: 'min',
      one: 'किमान ${min} पर्याय निवडा',
      other: 'किमान ${min} पर्याय निवडा',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'जास्तीत जास्त ${max} पर्याय निवडा',
      other: 'जास्तीत जास्त ${max} पर्याय निवडा',
    },
    likeExample: 'अशा स्वरूपात लिहा: ${example}',
    phone: 'वैध फोन नंबर लिहा',
    postalCode: 'वैध पोस्टल कोड लिहा',
    taken: 'हे मूल्य आधीपासूनच वापरात आहे',
  },
  // Written by `npm run packs`.
  sizes: ['{0} बाइट', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default mr;
