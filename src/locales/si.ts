import type { CompletePack } from '../types/complete-pack.js';

export const si: CompletePack = {
  language: 'si',
  locale: {
    common: {
      root: 'මෙම ක්ෂේත්‍රය',
      summary: {
        plural: 'count',
        one: 'දෝෂ ${count}ක් නිවැරදි කළ යුතුය',
        other: 'දෝෂ ${count}ක් නිවැරදි කළ යුතුය',
      },
    },
    mixed: {
      default: '${path}: වලංගු අගයක් ඇතුළත් කරන්න',
      required: '${path}: මෙම තොරතුර අනිවාර්යයි',
      defined: '${path}: අගයක් ලබා දිය යුතුය',
      notNull: '${path}: හිස්ව නොතැබිය යුතුය',
      oneOf: '${path}: අගය ${values} විය යුතුය',
      notOneOf: '${path}: අගය ${values} නොවිය යුතුය',
      oneOfField: '${path}: අගය “${other}” ක්ෂේත්‍රයේ අගයට සමාන විය යුතුය',
      notOneOfField: '${path}: අගය “${other}” ක්ෂේත්‍රයේ අගයට වඩා වෙනස් විය යුතුය',
      oneOfMany: '${path}: දී ඇති විකල්පවලින් එකක් තෝරන්න',
      notOneOfMany: '${path}: වෙනත් අගයක් ඇතුළත් කරන්න',
      limitMissing: '${path}: පළමුව “${other}” ක්ෂේත්‍රය පුරවන්න',
      notType: '${path}: නිවැරදි වර්ගයේ අගයක් ඇතුළත් කරන්න',
      superseded: '${path}: පරීක්ෂාව අවසන් වීමට පෙර අගය වෙනස් විය',
    },
    string: {
      notType: '${path}: පාඨයක් ඇතුළත් කරන්න',
      length: {
        plural: 'length',
        one: '${path}: හරියටම අක්ෂර ${length}ක් තිබිය යුතුය',
        other: '${path}: හරියටම අක්ෂර ${length}ක් තිබිය යුතුය',
      },
      min: {
        plural: 'min',
        one: '${path}: අවම වශයෙන් අක්ෂර ${min}ක් තිබිය යුතුය',
        other: '${path}: අවම වශයෙන් අක්ෂර ${min}ක් තිබිය යුතුය',
      },
      max: {
        plural: 'max',
        one: '${path}: උපරිම වශයෙන් අක්ෂර ${max}ක් තිබිය හැකිය',
        other: '${path}: උපරිම වශයෙන් අක්ෂර ${max}ක් තිබිය හැකිය',
      },
      matches: '${path}: නියමිත ආකෘතියෙන් ඇතුළත් කරන්න',
      email: '${path}: වලංගු ඊමේල් ලිපිනයක් ඇතුළත් කරන්න',
      url: '${path}: වලංගු වෙබ් ලිපිනයක් ඇතුළත් කරන්න',
      uuid: '${path}: වලංගු UUID අගයක් ඇතුළත් කරන්න',
      datetime: '${path}: දිනය සහ වේලාව ISO ආකෘතියෙන් ඇතුළත් කරන්න',
      datetime_offset: '${path}: දිනය සහ වේලාව UTC අනුව ඇතුළත් කර අගට “Z” යොදන්න',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: තත්පර අගයේ හරියටම දශමස්ථාන ${precision}ක් තිබිය යුතුය',
        other: '${path}: තත්පර අගයේ හරියටම දශමස්ථාන ${precision}ක් තිබිය යුතුය',
      },
      trim: '${path}: මුලට හෝ අගට හිස්තැන් නොතිබිය යුතුය',
      lowercase: '${path}: ලොකු (කැපිටල්) අකුරු නොතිබිය යුතුය',
      uppercase: '${path}: සියලු අකුරු ලොකු (කැපිටල්) අකුරු විය යුතුය',
    },
    number: {
      notType: '${path}: සංඛ්‍යාවක් ඇතුළත් කරන්න',
      min: '${path}: අගය ${min} හෝ ඊට වැඩි විය යුතුය',
      max: '${path}: අගය ${max} හෝ ඊට අඩු විය යුතුය',
      lessThan: '${path}: අගය ${less}ට වඩා අඩු විය යුතුය',
      moreThan: '${path}: අගය ${more}ට වඩා වැඩි විය යුතුය',
      positive: '${path}: බිංදුවට වඩා වැඩි සංඛ්‍යාවක් ඇතුළත් කරන්න',
      negative: '${path}: බිංදුවට වඩා අඩු සංඛ්‍යාවක් ඇතුළත් කරන්න',
      integer: '${path}: දශම රහිත සංඛ්‍යාවක් ඇතුළත් කරන්න',
    },
    date: {
      notType: '${path}: වලංගු දිනයක් ඇතුළත් කරන්න',
      min: '${path}: ${min} හෝ ඊට පසු දිනයක් ඇතුළත් කරන්න',
      max: '${path}: ${max} හෝ ඊට පෙර දිනයක් ඇතුළත් කරන්න',
    },
    boolean: {
      notType: '${path}: “ඔව්” හෝ “නැත” තෝරන්න',
      isValue: {
        select: 'value',
        true: '${path}: හරි ලකුණ යොදන්න',
        other: '${path}: හරි ලකුණ ඉවත් කරන්න',
      },
    },
    object: {
      notType: '${path}: ක්ෂේත්‍ර සමූහයක් විය යුතුය',
      noUnknown: '${path}: නොදන්නා ක්ෂේත්‍ර නොතිබිය යුතුය (${unknown})',
      exact: '${path}: අමතර ක්ෂේත්‍ර නොතිබිය යුතුය (${properties})',
    },
    array: {
      notType: '${path}: ලැයිස්තුවක් විය යුතුය',
      length: {
        plural: 'length',
        one: '${path}: හරියටම අයිතම ${length}ක් තිබිය යුතුය',
        other: '${path}: හරියටම අයිතම ${length}ක් තිබිය යුතුය',
      },
      min: {
        plural: 'min',
        one: '${path}: අවම වශයෙන් අයිතම ${min}ක් තිබිය යුතුය',
        other: '${path}: අවම වශයෙන් අයිතම ${min}ක් තිබිය යුතුය',
      },
      max: {
        plural: 'max',
        one: '${path}: උපරිම වශයෙන් අයිතම ${max}ක් තිබිය හැකිය',
        other: '${path}: උපරිම වශයෙන් අයිතම ${max}ක් තිබිය හැකිය',
      },
    },
    tuple: {
      notType: '${path}: නියමිත අයිතම ගණන සහිත ලැයිස්තුවක් විය යුතුය',
    },
    inline: {
      mixed: {
        default: 'වලංගු අගයක් ඇතුළත් කරන්න',
        required: 'මෙම ක්ෂේත්‍රය අනිවාර්යයි',
        defined: 'අගයක් ලබා දෙන්න',
        notNull: 'මෙම ක්ෂේත්‍රය හිස්ව නොතබන්න',
        oneOf: '${values} තෝරන්න',
        notOneOf: '${values} හැර වෙනත් අගයක් ඇතුළත් කරන්න',
        oneOfField: '“${other}” ක්ෂේත්‍රයේ ඇති අගයම ඇතුළත් කරන්න',
        notOneOfField: '“${other}” ක්ෂේත්‍රයේ ඇති අගයට වඩා වෙනස් අගයක් ඇතුළත් කරන්න',
        oneOfMany: 'දී ඇති විකල්පවලින් එකක් තෝරන්න',
        notOneOfMany: 'වෙනත් අගයක් ඇතුළත් කරන්න',
        limitMissing: 'පළමුව “${other}” ක්ෂේත්‍රය පුරවන්න',
        notType: 'නිවැරදි වර්ගයේ අගයක් ඇතුළත් කරන්න',
        superseded: 'නව අගය පරීක්ෂා කර අවසන් වන තෙක් රැඳී සිටින්න',
      },
      string: {
        notType: 'පාඨයක් ඇතුළත් කරන්න',
        length: {
          plural: 'length',
          one: 'හරියටම අක්ෂර ${length}ක් ඇතුළත් කරන්න',
          other: 'හරියටම අක්ෂර ${length}ක් ඇතුළත් කරන්න',
        },
        min: {
          plural: 'min',
          one: 'අවම වශයෙන් අක්ෂර ${min}ක් ඇතුළත් කරන්න',
          other: 'අවම වශයෙන් අක්ෂර ${min}ක් ඇතුළත් කරන්න',
        },
        max: {
          plural: 'max',
          one: 'උපරිම වශයෙන් අක්ෂර ${max}ක් ඇතුළත් කරන්න',
          other: 'උපරිම වශයෙන් අක්ෂර ${max}ක් ඇතුළත් කරන්න',
        },
        matches: 'අගය නියමිත ආකෘතියෙන් ඇතුළත් කරන්න',
        email: 'වලංගු ඊමේල් ලිපිනයක් ඇතුළත් කරන්න',
        url: 'වලංගු වෙබ් ලිපිනයක් ඇතුළත් කරන්න',
        uuid: 'වලංගු UUID අගයක් ඇතුළත් කරන්න',
        datetime: 'දිනය සහ වේලාව ISO ආකෘතියෙන් ඇතුළත් කරන්න',
        datetime_offset: 'දිනය සහ වේලාව UTC අනුව ඇතුළත් කර අගට “Z” යොදන්න',
        datetime_precision: {
          plural: 'precision',
          one: 'තත්පර අගය හරියටම දශමස්ථාන ${precision}ක් සහිතව ඇතුළත් කරන්න',
          other: 'තත්පර අගය හරියටම දශමස්ථාන ${precision}ක් සහිතව ඇතුළත් කරන්න',
        },
        trim: 'මුල සහ අග ඇති හිස්තැන් ඉවත් කරන්න',
        lowercase: 'ලොකු (කැපිටල්) අකුරු භාවිත නොකරන්න',
        uppercase: 'සියලු අකුරු ලොකු (කැපිටල්) අකුරින් ලියන්න',
      },
      number: {
        notType: 'සංඛ්‍යාවක් ඇතුළත් කරන්න',
        min: '${min} හෝ ඊට වැඩි අගයක් ඇතුළත් කරන්න',
        max: '${max} හෝ ඊට අඩු අගයක් ඇතුළත් කරන්න',
        lessThan: '${less}ට වඩා අඩු අගයක් ඇතුළත් කරන්න',
        moreThan: '${more}ට වඩා වැඩි අගයක් ඇතුළත් කරන්න',
        positive: 'බිංදුවට වඩා වැඩි සංඛ්‍යාවක් ඇතුළත් කරන්න',
        negative: 'බිංදුවට වඩා අඩු සංඛ්‍යාවක් ඇතුළත් කරන්න',
        integer: 'දශම රහිත සංඛ්‍යාවක් ඇතුළත් කරන්න',
      },
      date: {
        notType: 'වලංගු දිනයක් ඇතුළත් කරන්න',
        min: '${min} හෝ ඊට පසු දිනයක් තෝරන්න',
        max: '${max} හෝ ඊට පෙර දිනයක් තෝරන්න',
      },
      boolean: {
        notType: '“ඔව්” හෝ “නැත” තෝරන්න',
        isValue: {
          select: 'value',
          true: 'ඉදිරියට යාමට මෙහි හරි ලකුණ යොදන්න',
          other: 'ඉදිරියට යාමට මෙහි ඇති හරි ලකුණ ඉවත් කරන්න',
        },
      },
      object: {
        notType: 'ක්ෂේත්‍ර සමූහයක් ලබා දෙන්න',
        noUnknown: 'නොදන්නා ක්ෂේත්‍ර ඉවත් කරන්න (${unknown})',
        exact: 'අමතර ක්ෂේත්‍ර ඉවත් කරන්න (${properties})',
      },
      array: {
        notType: 'ලැයිස්තුවක් ලබා දෙන්න',
        length: {
          plural: 'length',
          one: 'හරියටම අයිතම ${length}ක් ඇතුළත් කරන්න',
          other: 'හරියටම අයිතම ${length}ක් ඇතුළත් කරන්න',
        },
        min: {
          plural: 'min',
          one: 'අවම වශයෙන් අයිතම ${min}ක් ඇතුළත් කරන්න',
          other: 'අවම වශයෙන් අයිතම ${min}ක් ඇතුළත් කරන්න',
        },
        max: {
          plural: 'max',
          one: 'උපරිම වශයෙන් අයිතම ${max}ක් ඇතුළත් කරන්න',
          other: 'උපරිම වශයෙන් අයිතම ${max}ක් ඇතුළත් කරන්න',
        },
      },
      tuple: {
        notType: 'නියමිත අයිතම ගණන සහිත ලැයිස්තුවක් ලබා දෙන්න',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} හෝ {1}', '{0}, {1}, හෝ {2}'],
    and: ['{0} සහ {1}', '{0}, {1}, සහ {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'YYYY-MM-DD',
  },
};

export default si;
