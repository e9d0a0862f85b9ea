import { hi as base } from '../../locales/hi.js';
import { withRuleTexts } from '../pack.js';

export const hi = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: अंग्रेज़ी का कम से कम एक छोटा अक्षर (a–z) शामिल करें',
    hasUppercase: '${path}: अंग्रेज़ी का कम से कम एक बड़ा अक्षर (A–Z) शामिल करें',
    hasDigit: '${path}: कम से कम एक अंक (0–9) शामिल करें',
    hasSymbol: '${path}: कम से कम एक विशेष वर्ण शामिल करें, जैसे ! या #',
    onlyDigits: '${path}: केवल अंकों (0–9) का इस्तेमाल करें',
    alphanumeric: '${path}: केवल अक्षरों और अंकों का इस्तेमाल करें',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} से ${max} तक का कोई समय दर्ज करें',
      other: '${path}: मान्य समय दर्ज करें, जैसे 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} से ${max} तक की कोई तारीख चुनें',
      other: '${path}: ${min} से ${max} तक की कोई संख्या दर्ज करें',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} से ${max} आइटम शामिल करें',
        other: '${path}: ${min} से ${max} आइटम शामिल करें',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} से ${max} वर्ण दर्ज करें',
        other: '${path}: ${min} से ${max} वर्ण दर्ज करें',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: बिना दशमलव वाली संख्या दर्ज करें',
      one: '${path}: दशमलव के बाद अधिकतम ${max} अंक दर्ज करें',
      other: '${path}: दशमलव के बाद अधिकतम ${max} अंक दर्ज करें',
    },
    multipleOf: '${path}: ${step} का कोई गुणज दर्ज करें',
    aboveField: {
      select: 'orEqual',
      true: '${path}: संख्या “${other}” फ़ील्ड की संख्या के बराबर या उससे बड़ी होनी चाहिए',
      other: '${path}: संख्या “${other}” फ़ील्ड की संख्या से बड़ी होनी चाहिए',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: संख्या “${other}” फ़ील्ड की संख्या के बराबर या उससे छोटी होनी चाहिए',
      other: '${path}: संख्या “${other}” फ़ील्ड की संख्या से छोटी होनी चाहिए',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: तारीख या समय “${other}” फ़ील्ड के मान से पहले का नहीं होना चाहिए',
      other: '${path}: तारीख या समय “${other}” फ़ील्ड के मान के बाद का होना चाहिए',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: तारीख या समय “${other}” फ़ील्ड के मान के बाद का नहीं होना चाहिए',
      other: '${path}: तारीख या समय “${other}” फ़ील्ड के मान से पहले का होना चाहिए',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: आज की या उससे पहले की तारीख चुनें',
      other: '${path}: आज से पहले की तारीख चुनें',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: आज की या उसके बाद की तारीख चुनें',
      other: '${path}: आज के बाद की तारीख चुनें',
    },
    minAge: {
      plural: 'years',
      one: '${path}: उम्र कम से कम ${years} साल होनी चाहिए',
      other: '${path}: उम्र कम से कम ${years} साल होनी चाहिए',
    },
    hasFile: '${path}: कोई फ़ाइल चुनें',
    maxFileSize: '${path}: फ़ाइल का साइज़ अधिकतम ${size} हो सकता है',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} फ़ाइल चुनें',
      image: '${path}: कोई इमेज चुनें',
      imageOrListed: '${path}: कोई इमेज या ${anyType} फ़ाइल चुनें',
      other: '${path}: इस प्रकार की फ़ाइल की अनुमति नहीं है',
    },
    atLeastOne: 'इनमें से कम से कम एक जानकारी दें: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: दोहराए गए आइटम हटाएँ',
      other: '${path}: यह आइटम सूची में पहले से मौजूद है',
    },
    chooseOne: '${path}: कोई एक विकल्प चुनें',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: कम से कम ${min} विकल्प चुनें',
      other: '${path}: कम से कम ${min} विकल्प चुनें',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: अधिकतम ${max} विकल्प चुनें',
      other: '${path}: अधिकतम ${max} विकल्प चुनें',
    },
    likeExample: '${path}: इस तरह के फ़ॉर्मैट में दर्ज करें: ${example}',
    phone: '${path}: मान्य फ़ोन नंबर दर्ज करें',
    postalCode: '${path}: मान्य पोस्टल कोड दर्ज करें',
    taken: '${path}: यह मान पहले से इस्तेमाल में है',
  },
  inline: {
    hasLowercase: 'अंग्रेज़ी का कम से कम एक छोटा अक्षर (a–z) शामिल करें',
    hasUppercase: 'अंग्रेज़ी का कम से कम एक बड़ा अक्षर (A–Z) शामिल करें',
    hasDigit: 'कम से कम एक अंक (0–9) शामिल करें',
    hasSymbol: 'कम से कम एक विशेष वर्ण शामिल करें, जैसे ! या #',
    onlyDigits: 'केवल अंकों (0–9) का इस्तेमाल करें',
    alphanumeric: 'केवल अक्षरों और अंकों का इस्तेमाल करें',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} से ${max} तक का कोई समय दर्ज करें',
      other: 'मान्य समय दर्ज करें, जैसे 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} से ${max} तक की कोई तारीख चुनें',
      other: '${min} से ${max} तक की कोई संख्या दर्ज करें',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} से ${max} आइटम शामिल करें',
        other: '${min} से ${max} आइटम शामिल करें',
      },
      other: {
        plural: 'max',
        one: '${min} से ${max} वर्ण दर्ज करें',
        other: '${min} से ${max} वर्ण दर्ज करें',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'बिना दशमलव वाली संख्या दर्ज करें',
      one: 'दशमलव के बाद अधिकतम ${max} अंक दर्ज करें',
      other: 'दशमलव के बाद अधिकतम ${max} अंक दर्ज करें',
    },
    multipleOf: '${step} का कोई गुणज दर्ज करें',
    aboveField: {
      select: 'orEqual',
      true: 'संख्या “${other}” फ़ील्ड की संख्या के बराबर या उससे बड़ी होनी चाहिए',
      other: 'संख्या “${other}” फ़ील्ड की संख्या से बड़ी होनी चाहिए',
    },
    belowField: {
      select: 'orEqual',
      true: 'संख्या “${other}” फ़ील्ड की संख्या के बराबर या उससे छोटी होनी चाहिए',
      other: 'संख्या “${other}” फ़ील्ड की संख्या से छोटी होनी चाहिए',
    },
    afterField: {
      select: 'orEqual',
      true: 'तारीख या समय “${other}” फ़ील्ड के मान से पहले का नहीं होना चाहिए',
      other: 'तारीख या समय “${other}” फ़ील्ड के मान के बाद का होना चाहिए',
    },
    beforeField: {
      select: 'orEqual',
      true: 'तारीख या समय “${other}” फ़ील्ड के मान के बाद का नहीं होना चाहिए',
      other: 'तारीख या समय “${other}” फ़ील्ड के मान से पहले का होना चाहिए',
    },
    inPast: {
      select: 'orToday',
      true: 'आज की या उससे पहले की तारीख चुनें',
      other: 'आज से पहले की तारीख चुनें',
    },
    inFuture: {
      select: 'orToday',
      true: 'आज की या उसके बाद की तारीख चुनें',
      other: 'आज के बाद की तारीख चुनें',
    },
    minAge: {
      plural: 'years',
      one: 'उम्र कम से कम ${years} साल होनी चाहिए',
      other: 'उम्र कम से कम ${years} साल होनी चाहिए',
    },
    hasFile: 'कोई फ़ाइल चुनें',
    maxFileSize: 'फ़ाइल का साइज़ अधिकतम ${size} हो सकता है',
    fileType: {
      select: 'kind',
      listed: '${anyType} फ़ाइल चुनें',
      image: 'कोई इमेज चुनें',
      imageOrListed: 'कोई इमेज या ${anyType} फ़ाइल चुनें',
      other: 'इस प्रकार की फ़ाइल की अनुमति नहीं है',
    },
    atLeastOne: 'इनमें से कम से कम एक जानकारी दें: ${fields}',
    distinct: {
      select: 'report',
      list: 'दोहराए गए आइटम हटाएँ',
      other: 'यह आइटम सूची में पहले से मौजूद है',
    },
    chooseOne: 'कोई एक विकल्प चुनें',
    chooseAtLeast: {
      plural: 'min',
      one: 'कम से कम ${min} विकल्प चुनें',
      other: 'कम से कम ${min} विकल्प चुनें',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'अधिकतम ${max} विकल्प चुनें',
      other: 'अधिकतम ${max} विकल्प चुनें',
    },
    likeExample: 'इस तरह के फ़ॉर्मैट में दर्ज करें: ${example}',
    phone: 'मान्य फ़ोन नंबर दर्ज करें',
    postalCode: 'मान्य पोस्टल कोड दर्ज करें',
    taken: 'यह मान पहले से इस्तेमाल में है',
  },
  // Written by `npm run packs`.
  sizes: ['{0} बाइट', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default hi;
