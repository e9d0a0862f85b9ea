import { km as base } from '../../locales/km.js';
import { withRuleTexts } from '../pack.js';

export const km = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}៖ ត្រូវមានអក្សរឡាតាំងតូច (a–z) យ៉ាងតិចមួយតួ',
    hasUppercase: '${path}៖ ត្រូវមានអក្សរឡាតាំងធំ (A–Z) យ៉ាងតិចមួយតួ',
    hasDigit: '${path}៖ ត្រូវមានលេខយ៉ាងតិចមួយតួ',
    hasSymbol: '${path}៖ ត្រូវមានសញ្ញាពិសេសយ៉ាងតិចមួយ ដូចជា ! ឬ #',
    onlyDigits: '${path}៖ សូមប្រើតែលេខ 0–9 ប៉ុណ្ណោះ',
    alphanumeric: '${path}៖ សូមប្រើតែអក្សរ និងលេខប៉ុណ្ណោះ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}៖ សូមបញ្ចូលម៉ោងចាប់ពី ${min} ដល់ ${max}',
      other: '${path}៖ សូមបញ្ចូលម៉ោងដែលត្រឹមត្រូវ ឧទាហរណ៍ 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}៖ សូមជ្រើសរើសកាលបរិច្ឆេទចាប់ពី ${min} ដល់ ${max}',
      other: '${path}៖ សូមបញ្ចូលចំនួនចាប់ពី ${min} ដល់ ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}៖ ត្រូវមានធាតុចំនួនពី ${min} ដល់ ${max}',
      },
      other: {
        plural: 'max',
        other: '${path}៖ ត្រូវមានពី ${min} ដល់ ${max} តួអក្សរ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}៖ ត្រូវតែជាចំនួនគត់',
      other: '${path}៖ ត្រូវមានទសភាគមិនលើសពី ${max} ខ្ទង់',
    },
    multipleOf: '${path}៖ ត្រូវតែជាចំនួនដែលចែកដាច់នឹង ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}៖ ត្រូវតែធំជាង ឬស្មើនឹងតម្លៃក្នុងប្រអប់ «${other}»',
      other: '${path}៖ ត្រូវតែធំជាងតម្លៃក្នុងប្រអប់ «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}៖ ត្រូវតែតូចជាង ឬស្មើនឹងតម្លៃក្នុងប្រអប់ «${other}»',
      other: '${path}៖ ត្រូវតែតូចជាងតម្លៃក្នុងប្រអប់ «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}៖ មិនអាចនៅមុនពេលវេលាក្នុងប្រអប់ «${other}» បានទេ',
      other: '${path}៖ ត្រូវតែនៅក្រោយពេលវេលាក្នុងប្រអប់ «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}៖ មិនអាចនៅក្រោយពេលវេលាក្នុងប្រអប់ «${other}» បានទេ',
      other: '${path}៖ ត្រូវតែនៅមុនពេលវេលាក្នុងប្រអប់ «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: '${path}៖ សូមជ្រើសរើសថ្ងៃនេះ ឬកាលបរិច្ឆេទមុនថ្ងៃនេះ',
      other: '${path}៖ សូមជ្រើសរើសកាលបរិច្ឆេទមុនថ្ងៃនេះ',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}៖ សូមជ្រើសរើសថ្ងៃនេះ ឬកាលបរិច្ឆេទក្រោយថ្ងៃនេះ',
      other: '${path}៖ សូមជ្រើសរើសកាលបរិច្ឆេទក្រោយថ្ងៃនេះ',
    },
    minAge: {
      plural: 'years',
      other: '${path}៖ ត្រូវមានអាយុយ៉ាងតិច ${years} ឆ្នាំ',
    },
    hasFile: '${path}៖ សូមជ្រើសរើសឯកសារ',
    maxFileSize: '${path}៖ ឯកសារនីមួយៗត្រូវមានទំហំមិនលើសពី ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}៖ សូមជ្រើសរើសឯកសារប្រភេទ ${anyType}',
      image: '${path}៖ សូមជ្រើសរើសរូបភាព',
      imageOrListed: '${path}៖ សូមជ្រើសរើសរូបភាព ឬឯកសារប្រភេទ ${anyType}',
      other: '${path}៖ ឯកសារប្រភេទនេះមិនត្រូវបានអនុញ្ញាតទេ',
    },
    atLeastOne: 'សូមផ្តល់យ៉ាងតិចមួយក្នុងចំណោមព័ត៌មានទាំងនេះ៖ ${fields}',
    distinct: {
      select: 'report',
      list: '${path}៖ មិនអាចមានធាតុស្ទួនបានទេ',
      other: '${path}៖ ធាតុនេះមានក្នុងបញ្ជីរួចហើយ',
    },
    chooseOne: '${path}៖ សូមជ្រើសរើសជម្រើសមួយ',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}៖ សូមជ្រើសរើសយ៉ាងតិច ${min} ជម្រើស',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}៖ សូមជ្រើសរើសមិនឱ្យលើសពី ${max} ជម្រើស',
    },
    likeExample: '${path}៖ សូមបញ្ចូលតាមទម្រង់ដូចជា ${example}',
    phone: '${path}៖ ត្រូវតែជាលេខទូរសព្ទដែលត្រឹមត្រូវ',
    postalCode: '${path}៖ ត្រូវតែជាលេខកូដប្រៃសណីយ៍ដែលត្រឹមត្រូវ',
    taken: '${path}៖ ត្រូវបានប្រើរួចហើយ',
  },
  inline: {
    hasLowercase: 'ត្រូវមានអក្សរឡាតាំងតូច (a–z) យ៉ាងតិចមួយតួ',
    hasUppercase: 'ត្រូវមានអក្សរឡាតាំងធំ (A–Z) យ៉ាងតិចមួយតួ',
    hasDigit: 'ត្រូវមានលេខយ៉ាងតិចមួយតួ',
    hasSymbol: 'ត្រូវមានសញ្ញាពិសេសយ៉ាងតិចមួយ ដូចជា ! ឬ #',
    onlyDigits: 'សូមប្រើតែលេខ 0–9 ប៉ុណ្ណោះ',
    alphanumeric: 'សូមប្រើតែអក្សរ និងលេខប៉ុណ្ណោះ',
    timeOfDay: {
      select: 'hasLimits',
      true: 'សូមបញ្ចូលម៉ោងចាប់ពី ${min} ដល់ ${max}',
      other: 'សូមបញ្ចូលម៉ោងដែលត្រឹមត្រូវ ឧទាហរណ៍ 14:30',
    },
    between: {
      select: 'kind',
      date: 'សូមជ្រើសរើសកាលបរិច្ឆេទចាប់ពី ${min} ដល់ ${max}',
      other: 'សូមបញ្ចូលចំនួនចាប់ពី ${min} ដល់ ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'សូមដាក់ធាតុចំនួនពី ${min} ដល់ ${max}',
      },
      other: {
        plural: 'max',
        other: 'សូមបញ្ចូលពី ${min} ដល់ ${max} តួអក្សរ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'សូមបញ្ចូលចំនួនគត់',
      other: 'សូមបញ្ចូលទសភាគមិនឱ្យលើសពី ${max} ខ្ទង់',
    },
    multipleOf: 'សូមបញ្ចូលចំនួនដែលចែកដាច់នឹង ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'សូមបញ្ចូលចំនួនធំជាង ឬស្មើនឹងតម្លៃក្នុងប្រអប់ «${other}»',
      other: 'សូមបញ្ចូលចំនួនធំជាងតម្លៃក្នុងប្រអប់ «${other}»',
    },
    belowField: {
      select: 'orEqual',
      true: 'សូមបញ្ចូលចំនួនតូចជាង ឬស្មើនឹងតម្លៃក្នុងប្រអប់ «${other}»',
      other: 'សូមបញ្ចូលចំនួនតូចជាងតម្លៃក្នុងប្រអប់ «${other}»',
    },
    afterField: {
      select: 'orEqual',
      true: 'មិនអាចនៅមុនពេលវេលាក្នុងប្រអប់ «${other}» បានទេ',
      other: 'ត្រូវតែនៅក្រោយពេលវេលាក្នុងប្រអប់ «${other}»',
    },
    beforeField: {
      select: 'orEqual',
      true: 'មិនអាចនៅក្រោយពេលវេលាក្នុងប្រអប់ «${other}» បានទេ',
      other: 'ត្រូវតែនៅមុនពេលវេលាក្នុងប្រអប់ «${other}»',
    },
    inPast: {
      select: 'orToday',
      true: 'សូមជ្រើសរើសថ្ងៃនេះ ឬកាលបរិច្ឆេទមុនថ្ងៃនេះ',
      other: 'សូមជ្រើសរើសកាលបរិច្ឆេទមុនថ្ងៃនេះ',
    },
    inFuture: {
      select: 'orToday',
      true: 'សូមជ្រើសរើសថ្ងៃនេះ ឬកាលបរិច្ឆេទក្រោយថ្ងៃនេះ',
      other: 'សូមជ្រើសរើសកាលបរិច្ឆេទក្រោយថ្ងៃនេះ',
    },
    minAge: {
      plural: 'years',
      other: 'ត្រូវមានអាយុយ៉ាងតិច ${years} ឆ្នាំ',
    },
    hasFile: 'សូមជ្រើសរើសឯកសារ',
    maxFileSize: 'សូមជ្រើសរើសឯកសារដែលមានទំហំមិនលើសពី ${size}',
    fileType: {
      select: 'kind',
      listed: 'សូមជ្រើសរើសឯកសារប្រភេទ ${anyType}',
      image: 'សូមជ្រើសរើសរូបភាព',
      imageOrListed: 'សូមជ្រើសរើសរូបភាព ឬឯកសារប្រភេទ ${anyType}',
      other: 'ឯកសារប្រភេទនេះមិនត្រូវបានអនុញ្ញាតទេ',
    },
    atLeastOne: 'សូមផ្តល់យ៉ាងតិចមួយក្នុងចំណោមព័ត៌មានទាំងនេះ៖ ${fields}',
    distinct: {
      select: 'report',
      list: 'សូមលុបធាតុដែលស្ទួនចេញ',
      other: 'ធាតុនេះមានក្នុងបញ្ជីរួចហើយ',
    },
    chooseOne: 'សូមជ្រើសរើសជម្រើសមួយ',
    chooseAtLeast: {
      plural: 'min',
      other: 'សូមជ្រើសរើសយ៉ាងតិច ${min} ជម្រើស',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'សូមជ្រើសរើសមិនឱ្យលើសពី ${max} ជម្រើស',
    },
    likeExample: 'សូមបញ្ចូលតាមទម្រង់ដូចជា ${example}',
    phone: 'សូមបញ្ចូលលេខទូរសព្ទដែលត្រឹមត្រូវ',
    postalCode: 'សូមបញ្ចូលលេខកូដប្រៃសណីយ៍ដែលត្រឹមត្រូវ',
    taken: 'ព័ត៌មាននេះត្រូវបានប្រើរួចហើយ',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default km;
