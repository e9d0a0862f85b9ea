import { gu as base } from '../../locales/gu.js';
import { withRuleTexts } from '../pack.js';

export const gu = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: ઓછામાં ઓછો એક નાનો અંગ્રેજી અક્ષર (a–z) સામેલ કરો',
    hasUppercase: '${path}: ઓછામાં ઓછો એક મોટો અંગ્રેજી અક્ષર (A–Z) સામેલ કરો',
    hasDigit: '${path}: ઓછામાં ઓછો એક અંક (0–9) સામેલ કરો',
    hasSymbol: '${path}: ઓછામાં ઓછું એક વિશેષ ચિહ્ન સામેલ કરો, જેમ કે ! અથવા #',
    onlyDigits: '${path}: ફક્ત અંગ્રેજી અંકોનો (0–9) ઉપયોગ કરો',
    alphanumeric: '${path}: ફક્ત અક્ષરો અને અંકોનો ઉપયોગ કરો',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} થી ${max} સુધીનો સમય દાખલ કરો',
      other: '${path}: માન્ય સમય દાખલ કરો, જેમ કે 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} થી ${max} સુધીની તારીખ પસંદ કરો',
      other: '${path}: ${min} થી ${max} સુધીની સંખ્યા દાખલ કરો',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: ${min} થી ${max} આઇટમ સામેલ કરો',
        other: '${path}: ${min} થી ${max} આઇટમ સામેલ કરો',
      },
      other: {
        plural: 'max',
        one: '${path}: ${min} થી ${max} અક્ષર દાખલ કરો',
        other: '${path}: ${min} થી ${max} અક્ષરો દાખલ કરો',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: પૂર્ણાંક સંખ્યા દાખલ કરો',
      one: '${path}: દશાંશ ચિહ્ન પછી વધુમાં વધુ ${max} અંક દાખલ કરો',
      other: '${path}: દશાંશ ચિહ્ન પછી વધુમાં વધુ ${max} અંકો દાખલ કરો',
    },
    multipleOf: '${path}: ${step} ના ગુણાંકમાં સંખ્યા દાખલ કરો',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” ફીલ્ડની સંખ્યા જેટલી અથવા તેનાથી મોટી સંખ્યા દાખલ કરો',
      other: '${path}: “${other}” ફીલ્ડની સંખ્યા કરતાં મોટી સંખ્યા દાખલ કરો',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” ફીલ્ડની સંખ્યા જેટલી અથવા તેનાથી નાની સંખ્યા દાખલ કરો',
      other: '${path}: “${other}” ફીલ્ડની સંખ્યા કરતાં નાની સંખ્યા દાખલ કરો',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પહેલાંનું ન હોવું જોઈએ',
      other: '${path}: મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પછીનું હોવું જોઈએ',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પછીનું ન હોવું જોઈએ',
      other: '${path}: મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પહેલાંનું હોવું જોઈએ',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: આજની અથવા તે પહેલાંની તારીખ પસંદ કરો',
      other: '${path}: આજ પહેલાંની તારીખ પસંદ કરો',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: આજની અથવા તે પછીની તારીખ પસંદ કરો',
      other: '${path}: આજ પછીની તારીખ પસંદ કરો',
    },
    minAge: {
      plural: 'years',
      one: '${path}: ઉંમર ઓછામાં ઓછી ${years} વર્ષ હોવી જોઈએ',
      other: '${path}: ઉંમર ઓછામાં ઓછી ${years} વર્ષ હોવી જોઈએ',
    },
    hasFile: '${path}: ફાઇલ પસંદ કરો',
    maxFileSize: '${path}: ફાઇલનું કદ વધુમાં વધુ ${size} હોઈ શકે',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} પ્રકારની ફાઇલ પસંદ કરો',
      image: '${path}: છબી પસંદ કરો',
      imageOrListed: '${path}: છબી અથવા ${anyType} પ્રકારની ફાઇલ પસંદ કરો',
      other: '${path}: આ પ્રકારની ફાઇલની મંજૂરી નથી',
    },
    atLeastOne: 'આમાંથી ઓછામાં ઓછી એક વિગત આપો: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: પુનરાવર્તિત આઇટમ દૂર કરો',
      other: '${path}: આ આઇટમ પહેલેથી યાદીમાં છે',
    },
    chooseOne: '${path}: એક વિકલ્પ પસંદ કરો',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: ઓછામાં ઓછો ${min} વિકલ્પ પસંદ કરો',
      other: '${path}: ઓછામાં ઓછા ${min} વિકલ્પો પસંદ કરો',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: વધુમાં વધુ ${max} વિકલ્પ પસંદ કરો',
      other: '${path}: વધુમાં વધુ ${max} વિકલ્પો પસંદ કરો',
    },
    likeExample: '${path}: આવા ફોર્મેટમાં દાખલ કરો: ${example}',
    phone: '${path}: માન્ય ફોન નંબર દાખલ કરો',
    postalCode: '${path}: માન્ય પોસ્ટલ કોડ દાખલ કરો',
    taken: '${path}: આ મૂલ્ય પહેલેથી ઉપયોગમાં છે',
  },
  inline: {
    hasLowercase: 'ઓછામાં ઓછો એક નાનો અંગ્રેજી અક્ષર (a–z) સામેલ કરો',
    hasUppercase: 'ઓછામાં ઓછો એક મોટો અંગ્રેજી અક્ષર (A–Z) સામેલ કરો',
    hasDigit: 'ઓછામાં ઓછો એક અંક (0–9) સામેલ કરો',
    hasSymbol: 'ઓછામાં ઓછું એક વિશેષ ચિહ્ન સામેલ કરો, જેમ કે ! અથવા #',
    onlyDigits: 'ફક્ત અંગ્રેજી અંકોનો (0–9) ઉપયોગ કરો',
    alphanumeric: 'ફક્ત અક્ષરો અને અંકોનો ઉપયોગ કરો',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} થી ${max} સુધીનો સમય દાખલ કરો',
      other: 'માન્ય સમય દાખલ કરો, જેમ કે 14:30',
    },
    between: {
      select: 'kind',
      date: '${min} થી ${max} સુધીની તારીખ પસંદ કરો',
      other: '${min} થી ${max} સુધીની સંખ્યા દાખલ કરો',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${min} થી ${max} આઇટમ સામેલ કરો',
        other: '${min} થી ${max} આઇટમ સામેલ કરો',
      },
      other: {
        plural: 'max',
        one: '${min} થી ${max} અક્ષર દાખલ કરો',
        other: '${min} થી ${max} અક્ષરો દાખલ કરો',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'પૂર્ણાંક સંખ્યા દાખલ કરો',
      one: 'દશાંશ ચિહ્ન પછી વધુમાં વધુ ${max} અંક દાખલ કરો',
      other: 'દશાંશ ચિહ્ન પછી વધુમાં વધુ ${max} અંકો દાખલ કરો',
    },
    multipleOf: '${step} ના ગુણાંકમાં સંખ્યા દાખલ કરો',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” ફીલ્ડની સંખ્યા જેટલી અથવા તેનાથી મોટી સંખ્યા દાખલ કરો',
      other: '“${other}” ફીલ્ડની સંખ્યા કરતાં મોટી સંખ્યા દાખલ કરો',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” ફીલ્ડની સંખ્યા જેટલી અથવા તેનાથી નાની સંખ્યા દાખલ કરો',
      other: '“${other}” ફીલ્ડની સંખ્યા કરતાં નાની સંખ્યા દાખલ કરો',
    },
    afterField: {
      select: 'orEqual',
      true: 'મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પહેલાંનું ન હોવું જોઈએ',
      other: 'મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પછીનું હોવું જોઈએ',
    },
    beforeField: {
      select: 'orEqual',
      true: 'મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પછીનું ન હોવું જોઈએ',
      other: 'મૂલ્ય “${other}” ફીલ્ડની તારીખ કે સમય પહેલાંનું હોવું જોઈએ',
    },
    inPast: {
      select: 'orToday',
      true: 'આજની અથવા તે પહેલાંની તારીખ પસંદ કરો',
      other: 'આજ પહેલાંની તારીખ પસંદ કરો',
    },
    inFuture: {
      select: 'orToday',
      true: 'આજની અથવા તે પછીની તારીખ પસંદ કરો',
      other: 'આજ પછીની તારીખ પસંદ કરો',
    },
    minAge: {
      plural: 'years',
      one: 'ઉંમર ઓછામાં ઓછી ${years} વર્ષ હોવી જોઈએ',
      other: 'ઉંમર ઓછામાં ઓછી ${years} વર્ષ હોવી જોઈએ',
    },
    hasFile: 'ફાઇલ પસંદ કરો',
    maxFileSize: 'ફાઇલનું કદ વધુમાં વધુ ${size} હોઈ શકે',
    fileType: {
      select: 'kind',
      listed: '${anyType} પ્રકારની ફાઇલ પસંદ કરો',
      image: 'છબી પસંદ કરો',
      imageOrListed: 'છબી અથવા ${anyType} પ્રકારની ફાઇલ પસંદ કરો',
      other: 'આ પ્રકારની ફાઇલની મંજૂરી નથી',
    },
    atLeastOne: 'આમાંથી ઓછામાં ઓછી એક વિગત આપો: ${fields}',
    distinct: {
      select: 'report',
      list: 'પુનરાવર્તિત આઇટમ દૂર કરો',
      other: 'આ આઇટમ પહેલેથી યાદીમાં છે',
    },
    chooseOne: 'એક વિકલ્પ પસંદ કરો',
    chooseAtLeast: {
      plural: 'min',
      one: 'ઓછામાં ઓછો ${min} વિકલ્પ પસંદ કરો',
      other: 'ઓછામાં ઓછા ${min} વિકલ્પો પસંદ કરો',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'વધુમાં વધુ ${max} વિકલ્પ પસંદ કરો',
      other: 'વધુમાં વધુ ${max} વિકલ્પો પસંદ કરો',
    },
    likeExample: 'આવા ફોર્મેટમાં દાખલ કરો: ${example}',
    phone: 'માન્ય ફોન નંબર દાખલ કરો',
    postalCode: 'માન્ય પોસ્ટલ કોડ દાખલ કરો',
    taken: 'આ મૂલ્ય પહેલેથી ઉપયોગમાં છે',
  },
  // Written by `npm run packs`.
  sizes: ['{0} બાઇટ', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default gu;
