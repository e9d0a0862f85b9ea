import { te as base } from '../../locales/te.js';
import { withRuleTexts } from '../pack.js';

export const te = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: కనీసం ఒక చిన్న ఆంగ్ల అక్షరాన్ని (a–z) చేర్చండి',
    hasUppercase: '${path}: కనీసం ఒక పెద్ద ఆంగ్ల అక్షరాన్ని (A–Z) చేర్చండి',
    hasDigit: '${path}: కనీసం ఒక అంకెను (0–9) చేర్చండి',
    hasSymbol: '${path}: కనీసం ఒక ప్రత్యేక చిహ్నాన్ని చేర్చండి, ఉదా. ! లేదా #',
    onlyDigits: '${path}: అంకెలను (0–9) మాత్రమే ఉపయోగించండి',
    alphanumeric: '${path}: అక్షరాలు, అంకెలను మాత్రమే ఉపయోగించండి',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} నుండి ${max} వరకు ఉన్న సమయాన్ని నమోదు చేయండి',
      other: '${path}: సరైన సమయాన్ని నమోదు చేయండి, ఉదా. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} నుండి ${max} వరకు ఉన్న తేదీల్లో ఒకదాన్ని ఎంచుకోండి',
      other: '${path}: ${min} నుండి ${max} వరకు ఉన్న సంఖ్యల్లో ఒకదాన్ని నమోదు చేయండి',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} నుండి ${max} అంశాన్ని చేర్చండి',
        other: '${path}: ${min} నుండి ${max} అంశాలను చేర్చండి',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} నుండి ${max} అక్షరాన్ని నమోదు చేయండి',
        other: '${path}: ${min} నుండి ${max} అక్షరాలను నమోదు చేయండి',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: పూర్ణ సంఖ్యను నమోదు చేయండి',
      one: '${path}: గరిష్ఠంగా ${max} దశాంశ స్థానాన్ని మాత్రమే ఉపయోగించండి',
      other: '${path}: గరిష్ఠంగా ${max} దశాంశ స్థానాలను మాత్రమే ఉపయోగించండి',
    },
    multipleOf: '${path}: ${step} యొక్క గుణిజాన్ని నమోదు చేయండి',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” ఫీల్డులోని సంఖ్యకు సమానమైన లేదా అంతకంటే పెద్ద సంఖ్యను నమోదు చేయండి',
      other: '${path}: “${other}” ఫీల్డులోని సంఖ్య కంటే పెద్ద సంఖ్యను నమోదు చేయండి',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” ఫీల్డులోని సంఖ్యకు సమానమైన లేదా అంతకంటే చిన్న సంఖ్యను నమోదు చేయండి',
      other: '${path}: “${other}” ఫీల్డులోని సంఖ్య కంటే చిన్న సంఖ్యను నమోదు చేయండి',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: “${other}” ఫీల్డులోని తేదీ లేదా సమయం కంటే ముందు ఉండకూడదు',
      other: '${path}: “${other}” ఫీల్డులోని తేదీ లేదా సమయం తర్వాత ఉండాలి',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: “${other}” ఫీల్డులోని తేదీ లేదా సమయం తర్వాత ఉండకూడదు',
      other: '${path}: “${other}” ఫీల్డులోని తేదీ లేదా సమయం కంటే ముందు ఉండాలి',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: ఈ రోజు లేదా అంతకు ముందు తేదీని ఎంచుకోండి',
      other: '${path}: ఈ రోజు కంటే ముందు తేదీని ఎంచుకోండి',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: ఈ రోజు లేదా ఆ తర్వాతి తేదీని ఎంచుకోండి',
      other: '${path}: ఈ రోజు తర్వాతి తేదీని ఎంచుకోండి',
    },
    minAge: {
      plural: 'years',
      one: '${path}: వయస్సు కనీసం ${years} సంవత్సరం ఉండాలి',
      other: '${path}: వయస్సు కనీసం ${years} సంవత్సరాలు ఉండాలి',
    },
    hasFile: '${path}: ఒక ఫైలును ఎంచుకోండి',
    maxFileSize: '${path}: ఫైలు పరిమాణం గరిష్ఠంగా ${size} ఉండవచ్చు',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} రకం ఫైలును ఎంచుకోండి',
      image: '${path}: ఒక చిత్రాన్ని ఎంచుకోండి',
      imageOrListed: '${path}: ఒక చిత్రాన్ని లేదా ${anyType} రకం ఫైలును ఎంచుకోండి',
      other: '${path}: ఈ రకం ఫైలుకు అనుమతి లేదు',
    },
    atLeastOne: 'వీటిలో కనీసం ఒకదాన్ని అందించండి: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: పునరావృతమైన అంశాలను తీసివేయండి',
      other: '${path}: ఇది ఇప్పటికే జాబితాలో ఉంది',
    },
    chooseOne: '${path}: ఒక ఎంపికను ఎంచుకోండి',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: కనీసం ${min} ఎంపికను ఎంచుకోండి',
      other: '${path}: కనీసం ${min} ఎంపికలను ఎంచుకోండి',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: గరిష్ఠంగా ${max} ఎంపికను మాత్రమే ఎంచుకోండి',
      other: '${path}: గరిష్ఠంగా ${max} ఎంపికలను మాత్రమే ఎంచుకోండి',
    },
    likeExample: '${path}: ఇలాంటి ఆకృతిలో నమోదు చేయండి: ${example}',
    phone: '${path}: సరైన ఫోన్ నంబరును నమోదు చేయండి',
    postalCode: '${path}: సరైన పోస్టల్ కోడ్ నమోదు చేయండి',
    taken: '${path}: ఇది ఇప్పటికే వాడుకలో ఉంది',
  },
  inline: {
    hasLowercase: 'కనీసం ఒక చిన్న ఆంగ్ల అక్షరాన్ని (a–z) చేర్చండి',
    hasUppercase: 'కనీసం ఒక పెద్ద ఆంగ్ల అక్షరాన్ని (A–Z) చేర్చండి',
    hasDigit: 'కనీసం ఒక అంకెను (0–9) చేర్చండి',
    hasSymbol: 'కనీసం ఒక ప్రత్యేక చిహ్నాన్ని చేర్చండి, ఉదా. ! లేదా #',
    onlyDigits: 'అంకెలను (0–9) మాత్రమే ఉపయోగించండి',
    alphanumeric: 'అక్షరాలు, అంకెలను మాత్రమే ఉపయోగించండి',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} నుండి ${max} వరకు ఉన్న సమయాన్ని నమోదు చేయండి',
      other: 'సరైన సమయాన్ని నమోదు చేయండి, ఉదా. 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} నుండి ${max} వరకు ఉన్న తేదీల్లో ఒకదాన్ని ఎంచుకోండి',
      other: '${min} నుండి ${max} వరకు ఉన్న సంఖ్యల్లో ఒకదాన్ని నమోదు చేయండి',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} నుండి ${max} అంశాన్ని చేర్చండి',
        other: '${min} నుండి ${max} అంశాలను చేర్చండి',
      },
      other: {
        plural: 'max',
        one: '${min} నుండి ${max} అక్షరాన్ని నమోదు చేయండి',
        other: '${min} నుండి ${max} అక్షరాలను నమోదు చేయండి',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'పూర్ణ సంఖ్యను నమోదు చేయండి',
      one: 'గరిష్ఠంగా ${max} దశాంశ స్థానాన్ని మాత్రమే ఉపయోగించండి',
      other: 'గరిష్ఠంగా ${max} దశాంశ స్థానాలను మాత్రమే ఉపయోగించండి',
    },
    multipleOf: '${step} యొక్క గుణిజాన్ని నమోదు చేయండి',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” ఫీల్డులోని సంఖ్యకు సమానమైన లేదా అంతకంటే పెద్ద సంఖ్యను నమోదు చేయండి',
      other: '“${other}” ఫీల్డులోని సంఖ్య కంటే పెద్ద సంఖ్యను నమోదు చేయండి',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” ఫీల్డులోని సంఖ్యకు సమానమైన లేదా అంతకంటే చిన్న సంఖ్యను నమోదు చేయండి',
      other: '“${other}” ఫీల్డులోని సంఖ్య కంటే చిన్న సంఖ్యను నమోదు చేయండి',
    },
    afterField: {
      select: 'orEqual',
      true: '“${other}” ఫీల్డులోని తేదీ లేదా సమయం కంటే ముందు ఉండకూడదు',
      other: '“${other}” ఫీల్డులోని తేదీ లేదా సమయం తర్వాత ఉండాలి',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${other}” ఫీల్డులోని తేదీ లేదా సమయం తర్వాత ఉండకూడదు',
      other: '“${other}” ఫీల్డులోని తేదీ లేదా సమయం కంటే ముందు ఉండాలి',
    },
    inPast: {
      select: 'orToday',
      true: 'ఈ రోజు లేదా అంతకు ముందు తేదీని ఎంచుకోండి',
      other: 'ఈ రోజు కంటే ముందు తేదీని ఎంచుకోండి',
    },
    inFuture: {
      select: 'orToday',
      true: 'ఈ రోజు లేదా ఆ తర్వాతి తేదీని ఎంచుకోండి',
      other: 'ఈ రోజు తర్వాతి తేదీని ఎంచుకోండి',
    },
    minAge: {
      plural: 'years',
      one: 'వయస్సు కనీసం ${years} సంవత్సరం ఉండాలి',
      other: 'వయస్సు కనీసం ${years} సంవత్సరాలు ఉండాలి',
    },
    hasFile: 'ఒక ఫైలును ఎంచుకోండి',
    maxFileSize: 'ఫైలు పరిమాణం గరిష్ఠంగా ${size} ఉండవచ్చు',
    fileType: {
      select: 'kind',
      listed: '${anyType} రకం ఫైలును ఎంచుకోండి',
      image: 'ఒక చిత్రాన్ని ఎంచుకోండి',
      imageOrListed: 'ఒక చిత్రాన్ని లేదా ${anyType} రకం ఫైలును ఎంచుకోండి',
      other: 'ఈ రకం ఫైలుకు అనుమతి లేదు',
    },
    atLeastOne: 'వీటిలో కనీసం ఒకదాన్ని అందించండి: ${fields}',
    distinct: {
      select: 'report',
      list: 'పునరావృతమైన అంశాలను తీసివేయండి',
      other: 'ఇది ఇప్పటికే జాబితాలో ఉంది',
    },
    chooseOne: 'ఒక ఎంపికను ఎంచుకోండి',
    chooseAtLeast: {
      plural: 'min',
      one: 'కనీసం ${min} ఎంపికను ఎంచుకోండి',
      other: 'కనీసం ${min} ఎంపికలను ఎంచుకోండి',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'గరిష్ఠంగా ${max} ఎంపికను మాత్రమే ఎంచుకోండి',
      other: 'గరిష్ఠంగా ${max} ఎంపికలను మాత్రమే ఎంచుకోండి',
    },
    likeExample: 'ఇలాంటి ఆకృతిలో నమోదు చేయండి: ${example}',
    phone: 'సరైన ఫోన్ నంబరును నమోదు చేయండి',
    postalCode: 'సరైన పోస్టల్ కోడ్ నమోదు చేయండి',
    taken: 'ఇది ఇప్పటికే వాడుకలో ఉంది',
  },
  // Written by `npm run packs`.
  sizes: ['{0} బై', '{0} కేబీ', '{0} ఎమ్‌బి', '{0} జీబీ', '{0} టీబీ'],
});

export default te;
