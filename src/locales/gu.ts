import type { CompletePack } from '../types/complete-pack.js';

export const gu: CompletePack = {
  language: 'gu',
  locale: {
    common: {
      root: 'આ ફીલ્ડ',
      summary: { plural: 'count', one: '${count} ભૂલ સુધારવાની છે', other: '${count} ભૂલો સુધારવાની છે' },
    },
    mixed: {
      default: '${path}: માન્ય માહિતી દાખલ કરો',
      required: '${path}: માહિતી ભરવી જરૂરી છે',
      defined: '${path}: માહિતી આપવી જરૂરી છે',
      notNull: '${path}: ખાલી ન છોડો',
      oneOf: '${path}: મૂલ્ય ${values} હોવું જોઈએ',
      notOneOf: '${path}: મૂલ્ય ${values} ન હોવું જોઈએ',
      notType: '${path}: યોગ્ય પ્રકારની માહિતી દાખલ કરો',
      superseded: '${path}: ચકાસણી પૂરી થાય તે પહેલાં મૂલ્ય બદલાઈ ગયું',
    },
    string: {
      notType: '${path}: લખાણ દાખલ કરો',
      length: {
        plural: 'length',
        one: '${path}: બરાબર ${length} અક્ષર હોવો જોઈએ',
        other: '${path}: બરાબર ${length} અક્ષરો હોવા જોઈએ',
      },
      min: {
        plural: 'min',
        one: '${path}: ઓછામાં ઓછો ${min} અક્ષર હોવો જોઈએ',
        other: '${path}: ઓછામાં ઓછા ${min} અક્ષરો હોવા જોઈએ',
      },
      max: {
        plural: 'max',
        one: '${path}: વધુમાં વધુ ${max} અક્ષર હોઈ શકે',
        other: '${path}: વધુમાં વધુ ${max} અક્ષરો હોઈ શકે',
      },
      matches: '${path}: યોગ્ય ફોર્મેટમાં દાખલ કરો',
      email: '${path}: માન્ય ઇમેઇલ સરનામું દાખલ કરો',
      url: '${path}: માન્ય વેબ સરનામું દાખલ કરો',
      uuid: '${path}: માન્ય UUID દાખલ કરો',
      datetime: '${path}: તારીખ અને સમય ISO ફોર્મેટમાં દાખલ કરો',
      datetime_offset: '${path}: તારીખ અને સમય UTC મુજબ દાખલ કરો અને અંતે “Z” લખો',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: સેકન્ડમાં દશાંશ ચિહ્ન પછી બરાબર ${precision} અંક હોવો જોઈએ',
        other: '${path}: સેકન્ડમાં દશાંશ ચિહ્ન પછી બરાબર ${precision} અંકો હોવા જોઈએ',
      },
      trim: '${path}: શરૂઆતમાં કે અંતે ખાલી જગ્યા ન છોડો',
      lowercase: '${path}: ફક્ત નાના અક્ષરોમાં લખો',
      uppercase: '${path}: ફક્ત મોટા (કેપિટલ) અક્ષરોમાં લખો',
    },
    number: {
      notType: '${path}: સંખ્યા દાખલ કરો',
      min: '${path}: ${min} અથવા તેનાથી મોટી સંખ્યા દાખલ કરો',
      max: '${path}: ${max} અથવા તેનાથી નાની સંખ્યા દાખલ કરો',
      lessThan: '${path}: ${less} કરતાં નાની સંખ્યા દાખલ કરો',
      moreThan: '${path}: ${more} કરતાં મોટી સંખ્યા દાખલ કરો',
      positive: '${path}: શૂન્ય કરતાં મોટી સંખ્યા દાખલ કરો',
      negative: '${path}: શૂન્ય કરતાં નાની સંખ્યા દાખલ કરો',
      integer: '${path}: પૂર્ણાંક સંખ્યા દાખલ કરો',
    },
    date: {
      notType: '${path}: માન્ય તારીખ દાખલ કરો',
      min: '${path}: ${min} અથવા તે પછીની તારીખ દાખલ કરો',
      max: '${path}: ${max} અથવા તે પહેલાંની તારીખ દાખલ કરો',
    },
    boolean: {
      notType: '${path}: “હા” અથવા “ના” પસંદ કરો',
      isValue: { select: 'value', true: '${path}: ખરાની નિશાની કરો', other: '${path}: ખરાની નિશાની દૂર કરો' },
    },
    object: {
      notType: '${path}: ફીલ્ડનું જૂથ હોવું જોઈએ',
      noUnknown: '${path}: અજાણ્યા ફીલ્ડની મંજૂરી નથી (${unknown})',
      exact: '${path}: વધારાના ફીલ્ડની મંજૂરી નથી (${properties})',
    },
    array: {
      notType: '${path}: યાદી હોવી જોઈએ',
      length: {
        plural: 'length',
        one: '${path}: બરાબર ${length} આઇટમ હોવી જોઈએ',
        other: '${path}: બરાબર ${length} આઇટમ હોવી જોઈએ',
      },
      min: {
        plural: 'min',
        one: '${path}: ઓછામાં ઓછી ${min} આઇટમ હોવી જોઈએ',
        other: '${path}: ઓછામાં ઓછી ${min} આઇટમ હોવી જોઈએ',
      },
      max: {
        plural: 'max',
        one: '${path}: વધુમાં વધુ ${max} આઇટમ હોઈ શકે',
        other: '${path}: વધુમાં વધુ ${max} આઇટમ હોઈ શકે',
      },
    },
    tuple: {
      notType: '${path}: નિર્ધારિત સંખ્યામાં આઇટમ ધરાવતી યાદી હોવી જોઈએ',
    },
  },
};

export default gu;
