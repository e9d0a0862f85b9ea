import type { CompletePack } from '../types/complete-pack.js';

export const km: CompletePack = {
  language: 'km',
  locale: {
    common: {
      root: 'តម្លៃនេះ',
      summary: { plural: 'count', other: 'មានកំហុស ${count} ដែលត្រូវកែ' },
    },
    mixed: {
      default: '${path}៖ សូមបញ្ចូលតម្លៃដែលត្រឹមត្រូវ',
      required: '${path}៖ ត្រូវតែបំពេញ',
      defined: '${path}៖ ត្រូវតែផ្តល់ឱ្យ',
      notNull: '${path}៖ មិនអាចទុកឱ្យនៅទទេបានទេ',
      oneOf: '${path}៖ ត្រូវតែជា ${values}',
      notOneOf: '${path}៖ មិនអាចជា ${values} បានទេ',
      notType: '${path}៖ ប្រភេទតម្លៃមិនត្រឹមត្រូវទេ',
      superseded: '${path}៖ ត្រូវបានផ្លាស់ប្តូរ មុនពេលការត្រួតពិនិត្យបានបញ្ចប់',
    },
    string: {
      notType: '${path}៖ ត្រូវតែជាអត្ថបទ',
      length: { plural: 'length', other: '${path}៖ ត្រូវមាន ${length} តួអក្សរគត់' },
      min: { plural: 'min', other: '${path}៖ ត្រូវមានយ៉ាងតិច ${min} តួអក្សរ' },
      max: { plural: 'max', other: '${path}៖ ត្រូវមានមិនលើសពី ${max} តួអក្សរ' },
      matches: '${path}៖ ត្រូវមានទម្រង់ដូចដែលបានកំណត់',
      email: '${path}៖ ត្រូវតែជាអាសយដ្ឋានអ៊ីមែលដែលត្រឹមត្រូវ',
      url: '${path}៖ ត្រូវតែជាអាសយដ្ឋានគេហទំព័រដែលត្រឹមត្រូវ',
      uuid: '${path}៖ ត្រូវតែជា UUID ដែលត្រឹមត្រូវ',
      datetime: '${path}៖ ត្រូវតែជាកាលបរិច្ឆេទ និងម៉ោងតាមទម្រង់ ISO',
      datetime_offset: '${path}៖ ត្រូវតែជាកាលបរិច្ឆេទ និងម៉ោង UTC ដែលបញ្ចប់ដោយ «Z»',
      datetime_precision: { plural: 'precision', other: '${path}៖ វិនាទីត្រូវមានទសភាគ ${precision} ខ្ទង់គត់' },
      trim: '${path}៖ មិនអាចចាប់ផ្តើម ឬបញ្ចប់ដោយដកឃ្លាបានទេ',
      lowercase: '${path}៖ ត្រូវតែជាអក្សរតូចទាំងអស់',
      uppercase: '${path}៖ ត្រូវតែជាអក្សរធំទាំងអស់',
    },
    number: {
      notType: '${path}៖ ត្រូវតែជាលេខ',
      min: '${path}៖ ត្រូវតែធំជាង ឬស្មើនឹង ${min}',
      max: '${path}៖ ត្រូវតែតូចជាង ឬស្មើនឹង ${max}',
      lessThan: '${path}៖ ត្រូវតែតូចជាង ${less}',
      moreThan: '${path}៖ ត្រូវតែធំជាង ${more}',
      positive: '${path}៖ ត្រូវតែជាចំនួនវិជ្ជមាន',
      negative: '${path}៖ ត្រូវតែជាចំនួនអវិជ្ជមាន',
      integer: '${path}៖ ត្រូវតែជាចំនួនគត់',
    },
    date: {
      notType: '${path}៖ ត្រូវតែជាកាលបរិច្ឆេទដែលត្រឹមត្រូវ',
      min: '${path}៖ ត្រូវតែជា ${min} ឬក្រោយពេលនោះ',
      max: '${path}៖ ត្រូវតែជា ${max} ឬមុនពេលនោះ',
    },
    boolean: {
      notType: '${path}៖ ត្រូវតែជា «បាទ/ចាស» ឬ «ទេ»',
      isValue: { select: 'value', true: '${path}៖ សូមធីកប្រអប់នេះ', other: '${path}៖ សូមដោះធីកប្រអប់នេះ' },
    },
    object: {
      notType: '${path}៖ ត្រូវតែជាក្រុមនៃប្រអប់ព័ត៌មាន',
      noUnknown: '${path}៖ មិនអាចមានប្រអប់ព័ត៌មានដែលមិនស្គាល់បានទេ (${unknown})',
      exact: '${path}៖ មិនអាចមានប្រអប់ព័ត៌មានលើសពីការកំណត់បានទេ (${properties})',
    },
    array: {
      notType: '${path}៖ ត្រូវតែជាបញ្ជី',
      length: { plural: 'length', other: '${path}៖ ត្រូវមានធាតុចំនួន ${length} គត់' },
      min: { plural: 'min', other: '${path}៖ ត្រូវមានធាតុយ៉ាងតិចចំនួន ${min}' },
      max: { plural: 'max', other: '${path}៖ ត្រូវមានធាតុមិនលើសពី ${max}' },
    },
    tuple: {
      notType: '${path}៖ ត្រូវតែជាបញ្ជីដែលមានចំនួនធាតុដូចដែលបានកំណត់',
    },
  },
};

export default km;
