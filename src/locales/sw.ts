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
      required: 'Sehemu ya “${path}” lazima ijazwe',
      defined: 'Sehemu ya “${path}” lazima ipewe thamani',
      notNull: 'Sehemu ya “${path}” haipaswi kuwa tupu',
      oneOf: 'Sehemu ya “${path}” lazima iwe ${values}',
      notOneOf: 'Sehemu ya “${path}” haipaswi kuwa ${values}',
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
  },
};

export default sw;
