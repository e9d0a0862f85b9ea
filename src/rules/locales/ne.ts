import { ne as base } from '../../locales/ne.js';
import { withRuleTexts } from '../pack.js';

export const ne = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: कम्तीमा एउटा सानो अङ्ग्रेजी अक्षर (a–z) समावेश गर्नुहोस्',
    hasUppercase: '${path}: कम्तीमा एउटा ठूलो अङ्ग्रेजी अक्षर (A–Z) समावेश गर्नुहोस्',
    hasDigit: '${path}: कम्तीमा एउटा अङ्क (0–9) समावेश गर्नुहोस्',
    hasSymbol: '${path}: कम्तीमा एउटा विशेष चिह्न समावेश गर्नुहोस्, जस्तै ! वा #',
    onlyDigits: '${path}: अङ्ग्रेजी अङ्क (0–9) मात्र प्रयोग गर्नुहोस्',
    alphanumeric: '${path}: अक्षर र अङ्क मात्र प्रयोग गर्नुहोस्',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} देखि ${max} सम्मको समय लेख्नुहोस्',
      other: '${path}: मान्य समय लेख्नुहोस्, जस्तै 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} देखि ${max} सम्मको मिति छान्नुहोस्',
      other: '${path}: ${min} देखि ${max} सम्मको सङ्ख्या लेख्नुहोस्',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} देखि ${max} वस्तु समावेश गर्नुहोस्',
        other: '${path}: ${min} देखि ${max} वटा वस्तु समावेश गर्नुहोस्',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} देखि ${max} अक्षर लेख्नुहोस्',
        other: '${path}: ${min} देखि ${max} वटा अक्षर लेख्नुहोस्',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: दशमलव नभएको सङ्ख्या लेख्नुहोस्',
      one: '${path}: दशमलवपछि बढीमा ${max} अङ्क लेख्नुहोस्',
      other: '${path}: दशमलवपछि बढीमा ${max} वटा अङ्क लेख्नुहोस्',
    },
    multipleOf: '${path}: ${step} ले निःशेष भाग जाने सङ्ख्या लेख्नुहोस्',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” फिल्डको सङ्ख्या बराबर वा सोभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
      other: '${path}: “${other}” फिल्डको सङ्ख्याभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” फिल्डको सङ्ख्या बराबर वा सोभन्दा सानो सङ्ख्या लेख्नुहोस्',
      other: '${path}: “${other}” फिल्डको सङ्ख्याभन्दा सानो सङ्ख्या लेख्नुहोस्',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: मिति वा समय “${other}” फिल्डमा भएकोभन्दा अघिको हुनु हुँदैन',
      other: '${path}: मिति वा समय “${other}” फिल्डमा भएकोभन्दा पछिको हुनुपर्छ',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: मिति वा समय “${other}” फिल्डमा भएकोभन्दा पछिको हुनु हुँदैन',
      other: '${path}: मिति वा समय “${other}” फिल्डमा भएकोभन्दा अघिको हुनुपर्छ',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: आजको वा त्यसअघिको मिति छान्नुहोस्',
      other: '${path}: आजभन्दा अघिको मिति छान्नुहोस्',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: आजको वा त्यसपछिको मिति छान्नुहोस्',
      other: '${path}: आजभन्दा पछिको मिति छान्नुहोस्',
    },
    minAge: {
      plural: 'years',
      one: '${path}: उमेर कम्तीमा ${years} वर्ष हुनुपर्छ',
      other: '${path}: उमेर कम्तीमा ${years} वर्ष हुनुपर्छ',
    },
    hasFile: '${path}: फाइल छान्नुहोस्',
    maxFileSize: '${path}: फाइलको आकार बढीमा ${size} हुनुपर्छ',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} प्रकारको फाइल छान्नुहोस्',
      image: '${path}: तस्बिर छान्नुहोस्',
      imageOrListed: '${path}: तस्बिर वा ${anyType} प्रकारको फाइल छान्नुहोस्',
      other: '${path}: यस प्रकारको फाइल राख्न मिल्दैन',
    },
    atLeastOne: 'यीमध्ये कम्तीमा एउटा विवरण दिनुहोस्: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: दोहोरिएका वस्तु हटाउनुहोस्',
      other: '${path}: यो पहिलेदेखि नै सूचीमा छ',
    },
    chooseOne: '${path}: एउटा विकल्प छान्नुहोस्',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: कम्तीमा ${min} विकल्प छान्नुहोस्',
      other: '${path}: कम्तीमा ${min} वटा विकल्प छान्नुहोस्',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: बढीमा ${max} विकल्प छान्नुहोस्',
      other: '${path}: बढीमा ${max} वटा विकल्प छान्नुहोस्',
    },
    likeExample: '${path}: यस्तो ढाँचामा लेख्नुहोस्: ${example}',
    phone: '${path}: मान्य फोन नम्बर लेख्नुहोस्',
    postalCode: '${path}: मान्य हुलाक कोड लेख्नुहोस्',
    taken: '${path}: यो पहिलेदेखि नै प्रयोगमा छ',
  },
  inline: {
    hasLowercase: 'कम्तीमा एउटा सानो अङ्ग्रेजी अक्षर (a–z) समावेश गर्नुहोस्',
    hasUppercase: 'कम्तीमा एउटा ठूलो अङ्ग्रेजी अक्षर (A–Z) समावेश गर्नुहोस्',
    hasDigit: 'कम्तीमा एउटा अङ्क (0–9) समावेश गर्नुहोस्',
    hasSymbol: 'कम्तीमा एउटा विशेष चिह्न समावेश गर्नुहोस्, जस्तै ! वा #',
    onlyDigits: 'अङ्ग्रेजी अङ्क (0–9) मात्र प्रयोग गर्नुहोस्',
    alphanumeric: 'अक्षर र अङ्क मात्र प्रयोग गर्नुहोस्',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} देखि ${max} सम्मको समय लेख्नुहोस्',
      other: 'मान्य समय लेख्नुहोस्, जस्तै 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} देखि ${max} सम्मको मिति छान्नुहोस्',
      other: '${min} देखि ${max} सम्मको सङ्ख्या लेख्नुहोस्',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} देखि ${max} वस्तु समावेश गर्नुहोस्',
        other: '${min} देखि ${max} वटा वस्तु समावेश गर्नुहोस्',
      },
      other: {
        plural: 'max',
        one: '${min} देखि ${max} अक्षर लेख्नुहोस्',
        other: '${min} देखि ${max} वटा अक्षर लेख्नुहोस्',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'दशमलव नभएको सङ्ख्या लेख्नुहोस्',
      one: 'दशमलवपछि बढीमा ${max} अङ्क लेख्नुहोस्',
      other: 'दशमलवपछि बढीमा ${max} वटा अङ्क लेख्नुहोस्',
    },
    multipleOf: '${step} ले निःशेष भाग जाने सङ्ख्या लेख्नुहोस्',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” फिल्डको सङ्ख्या बराबर वा सोभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
      other: '“${other}” फिल्डको सङ्ख्याभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” फिल्डको सङ्ख्या बराबर वा सोभन्दा सानो सङ्ख्या लेख्नुहोस्',
      other: '“${other}” फिल्डको सङ्ख्याभन्दा सानो सङ्ख्या लेख्नुहोस्',
    },
    afterField: {
      select: 'orEqual',
      true: 'मिति वा समय “${other}” फिल्डमा भएकोभन्दा अघिको हुनु हुँदैन',
      other: 'मिति वा समय “${other}” फिल्डमा भएकोभन्दा पछिको हुनुपर्छ',
    },
    beforeField: {
      select: 'orEqual',
      true: 'मिति वा समय “${other}” फिल्डमा भएकोभन्दा पछिको हुनु हुँदैन',
      other: 'मिति वा समय “${other}” फिल्डमा भएकोभन्दा अघिको हुनुपर्छ',
    },
    inPast: {
      select: 'orToday',
      true: 'आजको वा त्यसअघिको मिति छान्नुहोस्',
      other: 'आजभन्दा अघिको मिति छान्नुहोस्',
    },
    inFuture: {
      select: 'orToday',
      true: 'आजको वा त्यसपछिको मिति छान्नुहोस्',
      other: 'आजभन्दा पछिको मिति छान्नुहोस्',
    },
    minAge: {
      plural: 'years',
      one: 'उमेर कम्तीमा ${years} वर्ष हुनुपर्छ',
      other: 'उमेर कम्तीमा ${years} वर्ष हुनुपर्छ',
    },
    hasFile: 'फाइल छान्नुहोस्',
    maxFileSize: 'फाइलको आकार बढीमा ${size} हुनुपर्छ',
    fileType: {
      select: 'kind',
      listed: '${anyType} प्रकारको फाइल छान्नुहोस्',
      image: 'तस्बिर छान्नुहोस्',
      imageOrListed: 'तस्बिर वा ${anyType} प्रकारको फाइल छान्नुहोस्',
      other: 'यस प्रकारको फाइल राख्न मिल्दैन',
    },
    atLeastOne: 'यीमध्ये कम्तीमा एउटा विवरण दिनुहोस्: ${fields}',
    distinct: {
      select: 'report',
      list: 'दोहोरिएका वस्तु हटाउनुहोस्',
      other: 'यो पहिलेदेखि नै सूचीमा छ',
    },
    chooseOne: 'एउटा विकल्प छान्नुहोस्',
    chooseAtLeast: {
      plural: 'min',
      one: 'कम्तीमा ${min} विकल्प छान्नुहोस्',
      other: 'कम्तीमा ${min} वटा विकल्प छान्नुहोस्',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'बढीमा ${max} विकल्प छान्नुहोस्',
      other: 'बढीमा ${max} वटा विकल्प छान्नुहोस्',
    },
    likeExample: 'यस्तो ढाँचामा लेख्नुहोस्: ${example}',
    phone: 'मान्य फोन नम्बर लेख्नुहोस्',
    postalCode: 'मान्य हुलाक कोड लेख्नुहोस्',
    taken: 'यो पहिलेदेखि नै प्रयोगमा छ',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default ne;
