import type { CompletePack } from '../types/complete-pack.js';

export const sw: CompletePack = {
  language: 'sw',
  locale: {
    common: {
      root: 'Thamani',
      summary: {
        plural: 'count',
        one: 'Kosa ${count} la kurekebisha',
        other: 'Makosa ${count} ya kurekebisha',
      },
    },
    mixed: {
      default: 'Sehemu ya “${path}” lazima iwe na thamani sahihi',
      required: 'Sehemu ya “${path}” inahitajika',
      defined: 'Sehemu ya “${path}” lazima ipewe thamani',
      notNull: 'Sehemu ya “${path}” haipaswi kuwa tupu',
      oneOf: 'Sehemu ya “${path}” lazima iwe ${values}',
      notOneOf: 'Sehemu ya “${path}” haipaswi kuwa ${values}',
      oneOfField: 'Sehemu ya “${path}” lazima ilingane na sehemu ya “${other}”',
      notOneOfField: 'Sehemu ya “${path}” lazima iwe tofauti na sehemu ya “${other}”',
      oneOfMany: 'Sehemu ya “${path}” lazima iwe mojawapo ya chaguo zilizopo',
      notOneOfMany: 'Sehemu ya “${path}” lazima iwe na thamani nyingine',
      limitMissing: 'Sehemu ya “${path}” haiwezi kukaguliwa hadi ujaze sehemu ya “${other}”',
      notType: 'Sehemu ya “${path}” lazima iwe na thamani ya aina sahihi',
      superseded: 'Sehemu ya “${path}” ilibadilika kabla ya ukaguzi kukamilika',
    },
    string: {
      notType: 'Sehemu ya “${path}” lazima iwe maandishi',
      length: {
        plural: 'length',
        one: 'Sehemu ya “${path}” lazima iwe na herufi ${length} kamili',
        other: 'Sehemu ya “${path}” lazima iwe na herufi ${length} kamili',
      },
      min: {
        plural: 'min',
        one: 'Sehemu ya “${path}” lazima iwe na angalau herufi ${min}',
        other: 'Sehemu ya “${path}” lazima iwe na angalau herufi ${min}',
      },
      max: {
        plural: 'max',
        one: 'Sehemu ya “${path}” haipaswi kuzidi herufi ${max}',
        other: 'Sehemu ya “${path}” haipaswi kuzidi herufi ${max}',
      },
      matches: 'Sehemu ya “${path}” lazima iwe katika muundo unaotakiwa',
      email: 'Sehemu ya “${path}” lazima iwe anwani sahihi ya barua pepe',
      url: 'Sehemu ya “${path}” lazima iwe anwani sahihi ya tovuti',
      uuid: 'Sehemu ya “${path}” lazima iwe UUID sahihi',
      datetime: 'Sehemu ya “${path}” lazima iwe tarehe na saa katika muundo wa ISO',
      datetime_offset: 'Sehemu ya “${path}” lazima iwe tarehe na saa za UTC, na iishie kwa “Z”',
      datetime_precision: {
        plural: 'precision',
        one: 'Sehemu ya “${path}” lazima iwe na tarakimu ${precision} kamili ya desimali katika sekunde',
        other: 'Sehemu ya “${path}” lazima iwe na tarakimu ${precision} kamili za desimali katika sekunde',
      },
      trim: 'Sehemu ya “${path}” haipaswi kuanza wala kuishia kwa nafasi',
      lowercase: 'Sehemu ya “${path}” lazima iandikwe kwa herufi ndogo pekee',
      uppercase: 'Sehemu ya “${path}” lazima iandikwe kwa herufi kubwa pekee',
    },
    number: {
      notType: 'Sehemu ya “${path}” lazima iwe nambari',
      min: 'Sehemu ya “${path}” lazima iwe angalau ${min}',
      max: 'Sehemu ya “${path}” haipaswi kuzidi ${max}',
      lessThan: 'Sehemu ya “${path}” lazima iwe chini ya ${less}',
      moreThan: 'Sehemu ya “${path}” lazima iwe zaidi ya ${more}',
      positive: 'Sehemu ya “${path}” lazima iwe nambari chanya',
      negative: 'Sehemu ya “${path}” lazima iwe nambari hasi',
      integer: 'Sehemu ya “${path}” lazima iwe nambari kamili',
    },
    date: {
      notType: 'Sehemu ya “${path}” lazima iwe tarehe sahihi',
      min: 'Sehemu ya “${path}” lazima iwe ${min} au baada ya hapo',
      max: 'Sehemu ya “${path}” lazima iwe ${max} au kabla ya hapo',
    },
    boolean: {
      notType: 'Sehemu ya “${path}” lazima iwe ndiyo au hapana',
      isValue: {
        select: 'value',
        true: 'Sehemu ya “${path}” lazima itiwe alama',
        other: 'Sehemu ya “${path}” haipaswi kutiwa alama',
      },
    },
    object: {
      notType: 'Sehemu ya “${path}” lazima iwe kundi la sehemu',
      noUnknown: 'Sehemu ya “${path}” haipaswi kuwa na sehemu zisizojulikana: ${unknown}',
      exact: 'Sehemu ya “${path}” haipaswi kuwa na sehemu za ziada: ${properties}',
    },
    array: {
      notType: 'Sehemu ya “${path}” lazima iwe orodha',
      length: {
        plural: 'length',
        one: 'Sehemu ya “${path}” lazima iwe na kipengee ${length} kamili',
        other: 'Sehemu ya “${path}” lazima iwe na vipengee ${length} kamili',
      },
      min: {
        plural: 'min',
        one: 'Sehemu ya “${path}” lazima iwe na angalau kipengee ${min}',
        other: 'Sehemu ya “${path}” lazima iwe na angalau vipengee ${min}',
      },
      max: {
        plural: 'max',
        one: 'Sehemu ya “${path}” haipaswi kuzidi kipengee ${max}',
        other: 'Sehemu ya “${path}” haipaswi kuzidi vipengee ${max}',
      },
    },
    tuple: {
      notType: 'Sehemu ya “${path}” lazima iwe orodha yenye idadi inayotakiwa ya vipengee',
    },
    inline: {
      mixed: {
        default: 'Weka thamani sahihi',
        required: 'Sehemu hii inahitajika',
        defined: 'Weka thamani',
        notNull: 'Usiache sehemu hii tupu',
        oneOf: 'Chagua ${values}',
        notOneOf: 'Weka thamani tofauti na ${values}',
        oneOfField: 'Weka thamani sawa na iliyo katika sehemu ya “${other}”',
        notOneOfField: 'Weka thamani tofauti na iliyo katika sehemu ya “${other}”',
        oneOfMany: 'Chagua mojawapo ya chaguo zilizopo',
        notOneOfMany: 'Weka thamani nyingine',
        limitMissing: 'Jaza kwanza sehemu ya “${other}”',
        notType: 'Weka thamani ya aina sahihi',
        superseded: 'Subiri thamani mpya ikaguliwe',
      },
      string: {
        notType: 'Weka maandishi',
        length: {
          plural: 'length',
          one: 'Weka herufi ${length} kamili',
          other: 'Weka herufi ${length} kamili',
        },
        min: {
          plural: 'min',
          one: 'Weka angalau herufi ${min}',
          other: 'Weka angalau herufi ${min}',
        },
        max: {
          plural: 'max',
          one: 'Usiweke zaidi ya herufi ${max}',
          other: 'Usiweke zaidi ya herufi ${max}',
        },
        matches: 'Tumia muundo unaotakiwa',
        email: 'Weka anwani sahihi ya barua pepe',
        url: 'Weka anwani sahihi ya tovuti',
        uuid: 'Weka UUID sahihi',
        datetime: 'Weka tarehe na saa katika muundo wa ISO',
        datetime_offset: 'Weka tarehe na saa za UTC, zikiishia kwa “Z”',
        datetime_precision: {
          plural: 'precision',
          one: 'Andika sekunde kwa tarakimu ${precision} kamili ya desimali',
          other: 'Andika sekunde kwa tarakimu ${precision} kamili za desimali',
        },
        trim: 'Ondoa nafasi zilizo mwanzoni na mwishoni',
        lowercase: 'Usitumie herufi kubwa',
        uppercase: 'Andika kila kitu kwa herufi kubwa',
      },
      number: {
        notType: 'Weka nambari',
        min: 'Weka thamani isiyopungua ${min}',
        max: 'Weka thamani isiyozidi ${max}',
        lessThan: 'Weka thamani iliyo chini ya ${less}',
        moreThan: 'Weka thamani iliyo zaidi ya ${more}',
        positive: 'Weka nambari kubwa kuliko sifuri',
        negative: 'Weka nambari ndogo kuliko sifuri',
        integer: 'Weka nambari kamili',
      },
      date: {
        notType: 'Weka tarehe sahihi',
        min: 'Chagua tarehe ${min} au baada ya hapo',
        max: 'Chagua tarehe ${max} au kabla ya hapo',
      },
      boolean: {
        notType: 'Chagua ndiyo au hapana',
        isValue: {
          select: 'value',
          true: 'Tia alama kwenye kisanduku hiki ili uendelee',
          other: 'Ondoa alama kwenye kisanduku hiki ili uendelee',
        },
      },
      object: {
        notType: 'Weka kundi la sehemu',
        noUnknown: 'Ondoa sehemu zisizojulikana: ${unknown}',
        exact: 'Ondoa sehemu za ziada: ${properties}',
      },
      array: {
        notType: 'Weka orodha',
        length: {
          plural: 'length',
          one: 'Jumuisha kipengee ${length} kamili',
          other: 'Jumuisha vipengee ${length} kamili',
        },
        min: {
          plural: 'min',
          one: 'Jumuisha angalau kipengee ${min}',
          other: 'Jumuisha angalau vipengee ${min}',
        },
        max: {
          plural: 'max',
          one: 'Usijumuishe zaidi ya kipengee ${max}',
          other: 'Usijumuishe zaidi ya vipengee ${max}',
        },
      },
      tuple: {
        notType: 'Weka orodha yenye idadi inayotakiwa ya vipengee',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} au {1}', '{0}, {1} au {2}'],
    and: ['{0} na {1}', '{0}, {1} na {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default sw;
