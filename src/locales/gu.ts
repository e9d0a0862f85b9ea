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
      required: '${path}: આ માહિતી જરૂરી છે',
      defined: '${path}: માહિતી આપવી જરૂરી છે',
      notNull: '${path}: ખાલી ન છોડો',
      oneOf: '${path}: મૂલ્ય ${values} હોવું જોઈએ',
      notOneOf: '${path}: મૂલ્ય ${values} ન હોવું જોઈએ',
      oneOfField: '${path}: મૂલ્ય “${other}” ફીલ્ડના મૂલ્ય સાથે મેળ ખાવું જોઈએ',
      notOneOfField: '${path}: મૂલ્ય “${other}” ફીલ્ડના મૂલ્યથી અલગ હોવું જોઈએ',
      oneOfMany: '${path}: આપેલા વિકલ્પોમાંથી એક પસંદ કરો',
      notOneOfMany: '${path}: બીજું કોઈ મૂલ્ય દાખલ કરો',
      limitMissing: '${path}: પહેલાં “${other}” ફીલ્ડ ભરો',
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
    inline: {
      mixed: {
        default: 'માન્ય માહિતી દાખલ કરો',
        required: 'આ ફીલ્ડ જરૂરી છે',
        defined: 'આ માહિતી આપો',
        notNull: 'આ ફીલ્ડ ખાલી ન છોડો',
        oneOf: '${values} પસંદ કરો',
        notOneOf: '${values} ન હોય તેવું મૂલ્ય દાખલ કરો',
        oneOfField: '“${other}” ફીલ્ડમાં છે તે જ મૂલ્ય દાખલ કરો',
        notOneOfField: '“${other}” ફીલ્ડમાં છે તેનાથી અલગ મૂલ્ય દાખલ કરો',
        oneOfMany: 'આપેલા વિકલ્પોમાંથી એક પસંદ કરો',
        notOneOfMany: 'બીજું કોઈ મૂલ્ય દાખલ કરો',
        limitMissing: 'પહેલાં “${other}” ફીલ્ડ ભરો',
        notType: 'યોગ્ય પ્રકારની માહિતી દાખલ કરો',
        superseded: 'નવા મૂલ્યની ચકાસણી થાય ત્યાં સુધી રાહ જુઓ',
      },
      string: {
        notType: 'લખાણ દાખલ કરો',
        length: {
          plural: 'length',
          one: 'બરાબર ${length} અક્ષર દાખલ કરો',
          other: 'બરાબર ${length} અક્ષરો દાખલ કરો',
        },
        min: {
          plural: 'min',
          one: 'ઓછામાં ઓછો ${min} અક્ષર દાખલ કરો',
          other: 'ઓછામાં ઓછા ${min} અક્ષરો દાખલ કરો',
        },
        max: {
          plural: 'max',
          one: 'વધુમાં વધુ ${max} અક્ષર દાખલ કરો',
          other: 'વધુમાં વધુ ${max} અક્ષરો દાખલ કરો',
        },
        matches: 'માહિતી યોગ્ય ફોર્મેટમાં દાખલ કરો',
        email: 'માન્ય ઇમેઇલ સરનામું દાખલ કરો',
        url: 'માન્ય વેબ સરનામું દાખલ કરો',
        uuid: 'માન્ય UUID દાખલ કરો',
        datetime: 'તારીખ અને સમય ISO ફોર્મેટમાં દાખલ કરો',
        datetime_offset: 'તારીખ અને સમય UTC મુજબ દાખલ કરો અને અંતે “Z” લખો',
        datetime_precision: {
          plural: 'precision',
          one: 'સેકન્ડમાં દશાંશ ચિહ્ન પછી બરાબર ${precision} અંક દાખલ કરો',
          other: 'સેકન્ડમાં દશાંશ ચિહ્ન પછી બરાબર ${precision} અંકો દાખલ કરો',
        },
        trim: 'શરૂઆત અને અંતમાંથી ખાલી જગ્યા દૂર કરો',
        lowercase: 'મોટા (કેપિટલ) અક્ષરોનો ઉપયોગ ન કરો',
        uppercase: 'બધા અક્ષરો મોટા (કેપિટલ) લખો',
      },
      number: {
        notType: 'સંખ્યા દાખલ કરો',
        min: '${min} અથવા તેનાથી મોટી સંખ્યા દાખલ કરો',
        max: '${max} અથવા તેનાથી નાની સંખ્યા દાખલ કરો',
        lessThan: '${less} કરતાં નાની સંખ્યા દાખલ કરો',
        moreThan: '${more} કરતાં મોટી સંખ્યા દાખલ કરો',
        positive: 'શૂન્ય કરતાં મોટી સંખ્યા દાખલ કરો',
        negative: 'શૂન્ય કરતાં નાની સંખ્યા દાખલ કરો',
        integer: 'પૂર્ણાંક સંખ્યા દાખલ કરો',
      },
      date: {
        notType: 'માન્ય તારીખ દાખલ કરો',
        min: '${min} અથવા તે પછીની તારીખ પસંદ કરો',
        max: '${max} અથવા તે પહેલાંની તારીખ પસંદ કરો',
      },
      boolean: {
        notType: '“હા” અથવા “ના” પસંદ કરો',
        isValue: {
          select: 'value',
          true: 'આગળ વધવા માટે અહીં ખરાની નિશાની કરો',
          other: 'આગળ વધવા માટે અહીંથી ખરાની નિશાની દૂર કરો',
        },
      },
      object: {
        notType: 'ફીલ્ડનું જૂથ આપો',
        noUnknown: 'અજાણ્યા ફીલ્ડ દૂર કરો (${unknown})',
        exact: 'વધારાના ફીલ્ડ દૂર કરો (${properties})',
      },
      array: {
        notType: 'યાદી આપો',
        length: {
          plural: 'length',
          one: 'બરાબર ${length} આઇટમ સામેલ કરો',
          other: 'બરાબર ${length} આઇટમ સામેલ કરો',
        },
        min: {
          plural: 'min',
          one: 'ઓછામાં ઓછી ${min} આઇટમ સામેલ કરો',
          other: 'ઓછામાં ઓછી ${min} આઇટમ સામેલ કરો',
        },
        max: {
          plural: 'max',
          one: 'વધુમાં વધુ ${max} આઇટમ સામેલ કરો',
          other: 'વધુમાં વધુ ${max} આઇટમ સામેલ કરો',
        },
      },
      tuple: {
        notType: 'નિર્ધારિત સંખ્યામાં આઇટમ ધરાવતી યાદી આપો',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} અથવા {1}', '{0}, {1}, અથવા {2}'],
    and: ['{0} અને {1}', '{0}, {1} અને {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    lakh: true,
    date: 'DD/MM/YYYY',
  },
};

export default gu;
