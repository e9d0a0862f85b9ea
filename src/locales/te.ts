import type { CompletePack } from '../types/complete-pack.js';

export const te: CompletePack = {
  language: 'te',
  locale: {
    common: {
      root: 'ఈ విలువ',
      summary: { plural: 'count', one: '${count} లోపాన్ని సరిచేయాలి', other: '${count} లోపాలను సరిచేయాలి' },
    },
    mixed: {
      default: '${path}: సరైన సమాచారాన్ని నమోదు చేయండి',
      required: '${path}: తప్పనిసరిగా పూరించాలి',
      defined: '${path}: సమాచారాన్ని తప్పనిసరిగా అందించాలి',
      notNull: '${path}: ఖాళీగా ఉండకూడదు',
      oneOf: '${path}: ${values} అయి ఉండాలి',
      notOneOf: '${path}: ${values} అయి ఉండకూడదు',
      notType: '${path}: సరైన రకం సమాచారాన్ని నమోదు చేయండి',
      superseded: '${path}: తనిఖీ పూర్తి కాకముందే సమాచారం మారింది',
    },
    string: {
      notType: '${path}: వచనాన్ని నమోదు చేయండి',
      length: {
        plural: 'length',
        one: '${path}: సరిగ్గా ${length} అక్షరం ఉండాలి',
        other: '${path}: సరిగ్గా ${length} అక్షరాలు ఉండాలి',
      },
      min: {
        plural: 'min',
        one: '${path}: కనీసం ${min} అక్షరం ఉండాలి',
        other: '${path}: కనీసం ${min} అక్షరాలు ఉండాలి',
      },
      max: {
        plural: 'max',
        one: '${path}: గరిష్ఠంగా ${max} అక్షరం ఉండవచ్చు',
        other: '${path}: గరిష్ఠంగా ${max} అక్షరాలు ఉండవచ్చు',
      },
      matches: '${path}: నిర్ణీత ఆకృతిలో నమోదు చేయండి',
      email: '${path}: సరైన ఈమెయిల్ చిరునామాను నమోదు చేయండి',
      url: '${path}: సరైన వెబ్ చిరునామాను నమోదు చేయండి',
      uuid: '${path}: సరైన UUID నమోదు చేయండి',
      datetime: '${path}: తేదీ, సమయాన్ని ISO ఆకృతిలో నమోదు చేయండి',
      datetime_offset: '${path}: చివర “Z” ఉండేలా UTC తేదీ, సమయాన్ని నమోదు చేయండి',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: సెకన్లలో సరిగ్గా ${precision} దశాంశ స్థానం ఉండాలి',
        other: '${path}: సెకన్లలో సరిగ్గా ${precision} దశాంశ స్థానాలు ఉండాలి',
      },
      trim: '${path}: మొదట్లో గానీ చివర్లో గానీ ఖాళీ ఉండకూడదు',
      lowercase: '${path}: చిన్న అక్షరాల్లో మాత్రమే రాయండి',
      uppercase: '${path}: పెద్ద అక్షరాల్లో మాత్రమే రాయండి',
    },
    number: {
      notType: '${path}: సంఖ్యను నమోదు చేయండి',
      min: '${path}: ${min} లేదా అంతకంటే ఎక్కువ ఉండాలి',
      max: '${path}: ${max} లేదా అంతకంటే తక్కువ ఉండాలి',
      lessThan: '${path}: ${less} కంటే తక్కువ ఉండాలి',
      moreThan: '${path}: ${more} కంటే ఎక్కువ ఉండాలి',
      positive: '${path}: ధనాత్మక సంఖ్యను నమోదు చేయండి',
      negative: '${path}: రుణాత్మక సంఖ్యను నమోదు చేయండి',
      integer: '${path}: పూర్ణ సంఖ్యను నమోదు చేయండి',
    },
    date: {
      notType: '${path}: సరైన తేదీని నమోదు చేయండి',
      min: '${path}: ${min} లేదా ఆ తర్వాతి తేదీని నమోదు చేయండి',
      max: '${path}: ${max} లేదా అంతకు ముందు తేదీని నమోదు చేయండి',
    },
    boolean: {
      notType: '${path}: “అవును” లేదా “కాదు” ఎంచుకోండి',
      isValue: { select: 'value', true: '${path}: తప్పనిసరిగా ఎంచుకోవాలి', other: '${path}: ఎంచుకోకూడదు' },
    },
    object: {
      notType: '${path}: ఫీల్డుల సమూహం అయి ఉండాలి',
      noUnknown: '${path}: తెలియని ఫీల్డులు ఉండకూడదు (${unknown})',
      exact: '${path}: అదనపు ఫీల్డులు ఉండకూడదు (${properties})',
    },
    array: {
      notType: '${path}: జాబితా అయి ఉండాలి',
      length: {
        plural: 'length',
        one: '${path}: సరిగ్గా ${length} అంశం ఉండాలి',
        other: '${path}: సరిగ్గా ${length} అంశాలు ఉండాలి',
      },
      min: { plural: 'min', one: '${path}: కనీసం ${min} అంశం ఉండాలి', other: '${path}: కనీసం ${min} అంశాలు ఉండాలి' },
      max: {
        plural: 'max',
        one: '${path}: గరిష్ఠంగా ${max} అంశం ఉండవచ్చు',
        other: '${path}: గరిష్ఠంగా ${max} అంశాలు ఉండవచ్చు',
      },
    },
    tuple: {
      notType: '${path}: నిర్ణీత సంఖ్యలో అంశాలున్న జాబితా అయి ఉండాలి',
    },
  },
};

export default te;
