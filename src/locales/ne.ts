import type { CompletePack } from '../types/complete-pack.js';

export const ne: CompletePack = {
  language: 'ne',
  locale: {
    common: {
      root: 'यो फिल्ड',
      summary: {
        plural: 'count',
        one: '${count} त्रुटि सच्याउन बाँकी छ',
        other: '${count} त्रुटिहरू सच्याउन बाँकी छन्',
      },
    },
    mixed: {
      default: '${path}: मान्य विवरण लेख्नुहोस्',
      required: '${path}: यो विवरण अनिवार्य छ',
      defined: '${path}: विवरण दिन अनिवार्य छ',
      notNull: '${path}: खाली छोड्न मिल्दैन',
      oneOf: '${path}: मान ${values} हुनुपर्छ',
      notOneOf: '${path}: मान ${values} हुनु हुँदैन',
      oneOfField: '${path}: मान “${other}” फिल्डको मानसँग मिल्नुपर्छ',
      notOneOfField: '${path}: मान “${other}” फिल्डको मानभन्दा फरक हुनुपर्छ',
      oneOfMany: '${path}: दिइएका विकल्पमध्ये एउटा छान्नुहोस्',
      notOneOfMany: '${path}: अर्कै मान दिनुहोस्',
      limitMissing: '${path}: पहिले “${other}” फिल्ड भर्नुहोस्',
      notType: '${path}: सही प्रकारको विवरण लेख्नुहोस्',
      superseded: '${path}: जाँच सकिनुअघि नै मान परिवर्तन भयो',
    },
    string: {
      notType: '${path}: पाठ लेख्नुहोस्',
      length: {
        plural: 'length',
        one: '${path}: ठ्याक्कै ${length} अक्षर हुनुपर्छ',
        other: '${path}: ठ्याक्कै ${length} वटा अक्षर हुनुपर्छ',
      },
      min: {
        plural: 'min',
        one: '${path}: कम्तीमा ${min} अक्षर हुनुपर्छ',
        other: '${path}: कम्तीमा ${min} वटा अक्षर हुनुपर्छ',
      },
      max: {
        plural: 'max',
        one: '${path}: बढीमा ${max} अक्षर हुनुपर्छ',
        other: '${path}: बढीमा ${max} वटा अक्षर हुनुपर्छ',
      },
      matches: '${path}: तोकिएको ढाँचामा लेख्नुहोस्',
      email: '${path}: मान्य इमेल ठेगाना लेख्नुहोस्',
      url: '${path}: मान्य वेब ठेगाना लेख्नुहोस्',
      uuid: '${path}: मान्य UUID लेख्नुहोस्',
      datetime: '${path}: मिति र समय ISO ढाँचामा लेख्नुहोस्',
      datetime_offset: '${path}: मिति र समय UTC मा लेखेर अन्त्यमा “Z” राख्नुहोस्',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: सेकेन्डमा दशमलवपछि ठ्याक्कै ${precision} अङ्क हुनुपर्छ',
        other: '${path}: सेकेन्डमा दशमलवपछि ठ्याक्कै ${precision} वटा अङ्क हुनुपर्छ',
      },
      trim: '${path}: सुरु वा अन्त्यमा खाली ठाउँ हुनु हुँदैन',
      lowercase: '${path}: साना अक्षरमा मात्र लेख्नुहोस्',
      uppercase: '${path}: ठूला अक्षरमा मात्र लेख्नुहोस्',
    },
    number: {
      notType: '${path}: सङ्ख्या लेख्नुहोस्',
      min: '${path}: ${min} वा सोभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
      max: '${path}: ${max} वा सोभन्दा सानो सङ्ख्या लेख्नुहोस्',
      lessThan: '${path}: ${less} भन्दा सानो सङ्ख्या लेख्नुहोस्',
      moreThan: '${path}: ${more} भन्दा ठूलो सङ्ख्या लेख्नुहोस्',
      positive: '${path}: धनात्मक सङ्ख्या लेख्नुहोस्',
      negative: '${path}: ऋणात्मक सङ्ख्या लेख्नुहोस्',
      integer: '${path}: दशमलव नभएको सङ्ख्या लेख्नुहोस्',
    },
    date: {
      notType: '${path}: मान्य मिति लेख्नुहोस्',
      min: '${path}: ${min} वा त्यसपछिको मिति लेख्नुहोस्',
      max: '${path}: ${max} वा त्यसअघिको मिति लेख्नुहोस्',
    },
    boolean: {
      notType: '${path}: “हो” वा “होइन” छान्नुहोस्',
      isValue: { select: 'value', true: '${path}: ठीक चिह्न लगाउनुहोस्', other: '${path}: ठीक चिह्न हटाउनुहोस्' },
    },
    object: {
      notType: '${path}: फिल्डहरूको समूह हुनुपर्छ',
      noUnknown: '${path}: अज्ञात फिल्डहरू राख्न मिल्दैन (${unknown})',
      exact: '${path}: अतिरिक्त फिल्डहरू राख्न मिल्दैन (${properties})',
    },
    array: {
      notType: '${path}: सूची हुनुपर्छ',
      length: {
        plural: 'length',
        one: '${path}: ठ्याक्कै ${length} वस्तु हुनुपर्छ',
        other: '${path}: ठ्याक्कै ${length} वटा वस्तु हुनुपर्छ',
      },
      min: {
        plural: 'min',
        one: '${path}: कम्तीमा ${min} वस्तु हुनुपर्छ',
        other: '${path}: कम्तीमा ${min} वटा वस्तु हुनुपर्छ',
      },
      max: {
        plural: 'max',
        one: '${path}: बढीमा ${max} वस्तु हुनुपर्छ',
        other: '${path}: बढीमा ${max} वटा वस्तु हुनुपर्छ',
      },
    },
    tuple: {
      notType: '${path}: तोकिएको सङ्ख्यामा वस्तु भएको सूची हुनुपर्छ',
    },
    inline: {
      mixed: {
        default: 'मान्य विवरण लेख्नुहोस्',
        required: 'यो फिल्ड अनिवार्य छ',
        defined: 'यो विवरण दिनुहोस्',
        notNull: 'यो फिल्ड खाली नछोड्नुहोस्',
        oneOf: '${values} छान्नुहोस्',
        notOneOf: '${values} बाहेक अरू कुनै मान दिनुहोस्',
        oneOfField: '“${other}” फिल्डमा जे छ, यहाँ पनि त्यही लेख्नुहोस्',
        notOneOfField: '“${other}” फिल्डमा भएकोभन्दा फरक मान लेख्नुहोस्',
        oneOfMany: 'दिइएका विकल्पमध्ये एउटा छान्नुहोस्',
        notOneOfMany: 'अर्कै मान दिनुहोस्',
        limitMissing: 'पहिले “${other}” फिल्ड भर्नुहोस्',
        notType: 'सही प्रकारको विवरण लेख्नुहोस्',
        superseded: 'नयाँ मानको जाँच नसकिएसम्म पर्खनुहोस्',
      },
      string: {
        notType: 'पाठ लेख्नुहोस्',
        length: {
          plural: 'length',
          one: 'ठ्याक्कै ${length} अक्षर लेख्नुहोस्',
          other: 'ठ्याक्कै ${length} वटा अक्षर लेख्नुहोस्',
        },
        min: {
          plural: 'min',
          one: 'कम्तीमा ${min} अक्षर लेख्नुहोस्',
          other: 'कम्तीमा ${min} वटा अक्षर लेख्नुहोस्',
        },
        max: {
          plural: 'max',
          one: 'बढीमा ${max} अक्षर लेख्नुहोस्',
          other: 'बढीमा ${max} वटा अक्षर लेख्नुहोस्',
        },
        matches: 'विवरण तोकिएको ढाँचामा लेख्नुहोस्',
        email: 'मान्य इमेल ठेगाना लेख्नुहोस्',
        url: 'मान्य वेब ठेगाना लेख्नुहोस्',
        uuid: 'मान्य UUID लेख्नुहोस्',
        datetime: 'मिति र समय ISO ढाँचामा लेख्नुहोस्',
        datetime_offset: 'मिति र समय UTC मा लेखेर अन्त्यमा “Z” राख्नुहोस्',
        datetime_precision: {
          plural: 'precision',
          one: 'सेकेन्डमा दशमलवपछि ठ्याक्कै ${precision} अङ्क लेख्नुहोस्',
          other: 'सेकेन्डमा दशमलवपछि ठ्याक्कै ${precision} वटा अङ्क लेख्नुहोस्',
        },
        trim: 'सुरु र अन्त्यको खाली ठाउँ हटाउनुहोस्',
        lowercase: 'ठूला (क्यापिटल) अक्षर प्रयोग नगर्नुहोस्',
        uppercase: 'सबै अक्षर ठूला (क्यापिटल) लेख्नुहोस्',
      },
      number: {
        notType: 'सङ्ख्या लेख्नुहोस्',
        min: '${min} वा सोभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
        max: '${max} वा सोभन्दा सानो सङ्ख्या लेख्नुहोस्',
        lessThan: '${less} भन्दा सानो सङ्ख्या लेख्नुहोस्',
        moreThan: '${more} भन्दा ठूलो सङ्ख्या लेख्नुहोस्',
        positive: 'शून्यभन्दा ठूलो सङ्ख्या लेख्नुहोस्',
        negative: 'शून्यभन्दा सानो सङ्ख्या लेख्नुहोस्',
        integer: 'दशमलव नभएको सङ्ख्या लेख्नुहोस्',
      },
      date: {
        notType: 'मान्य मिति लेख्नुहोस्',
        min: '${min} वा त्यसपछिको मिति छान्नुहोस्',
        max: '${max} वा त्यसअघिको मिति छान्नुहोस्',
      },
      boolean: {
        notType: '“हो” वा “होइन” छान्नुहोस्',
        isValue: {
          select: 'value',
          true: 'अगाडि बढ्न यहाँ ठीक चिह्न लगाउनुहोस्',
          other: 'अगाडि बढ्न यहाँको ठीक चिह्न हटाउनुहोस्',
        },
      },
      object: {
        notType: 'फिल्डहरूको समूह दिनुहोस्',
        noUnknown: 'अज्ञात फिल्डहरू हटाउनुहोस् (${unknown})',
        exact: 'अतिरिक्त फिल्डहरू हटाउनुहोस् (${properties})',
      },
      array: {
        notType: 'सूची दिनुहोस्',
        length: {
          plural: 'length',
          one: 'ठ्याक्कै ${length} वस्तु समावेश गर्नुहोस्',
          other: 'ठ्याक्कै ${length} वटा वस्तु समावेश गर्नुहोस्',
        },
        min: {
          plural: 'min',
          one: 'कम्तीमा ${min} वस्तु समावेश गर्नुहोस्',
          other: 'कम्तीमा ${min} वटा वस्तु समावेश गर्नुहोस्',
        },
        max: {
          plural: 'max',
          one: 'बढीमा ${max} वस्तु समावेश गर्नुहोस्',
          other: 'बढीमा ${max} वटा वस्तु समावेश गर्नुहोस्',
        },
      },
      tuple: {
        notType: 'तोकिएको सङ्ख्यामा वस्तु भएको सूची दिनुहोस्',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} वा {1}', '{0}, {1}, वा {2}'],
    and: ['{0} र {1}', '{0}, {1} र {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'YYYY-MM-DD',
  },
};

export default ne;
