import { sw as base } from '../../locales/sw.js';
import { withRuleTexts } from '../pack.js';

export const sw = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'Sehemu ya “${path}” lazima iwe na angalau herufi moja ndogo',
    hasUppercase: 'Sehemu ya “${path}” lazima iwe na angalau herufi moja kubwa',
    hasDigit: 'Sehemu ya “${path}” lazima iwe na angalau tarakimu moja',
    hasSymbol: 'Sehemu ya “${path}” lazima iwe na angalau alama moja maalum, kama vile ! au #',
    onlyDigits: 'Sehemu ya “${path}” lazima iwe na tarakimu pekee',
    alphanumeric: 'Sehemu ya “${path}” lazima iwe na herufi na tarakimu pekee',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Sehemu ya “${path}” lazima iwe saa kuanzia ${min} hadi ${max}',
      other: 'Sehemu ya “${path}” lazima iwe saa sahihi, kwa mfano 14:30',
    },
    between: {
      select: 'kind',
      date: 'Sehemu ya “${path}” lazima iwe tarehe kuanzia ${min} hadi ${max}',
      other: 'Sehemu ya “${path}” lazima iwe nambari kuanzia ${min} hadi ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Sehemu ya “${path}” lazima iwe na kipengee ${min} hadi ${max}',
        other: 'Sehemu ya “${path}” lazima iwe na vipengee ${min} hadi ${max}',
      },
      other: {
        plural: 'max',
        one: 'Sehemu ya “${path}” lazima iwe na herufi ${min} hadi ${max}',
        other: 'Sehemu ya “${path}” lazima iwe na herufi ${min} hadi ${max}',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Sehemu ya “${path}” lazima iwe nambari kamili',
      one: 'Sehemu ya “${path}” haipaswi kuzidi tarakimu ${max} ya desimali',
      other: 'Sehemu ya “${path}” haipaswi kuzidi tarakimu ${max} za desimali',
    },
    multipleOf: 'Sehemu ya “${path}” lazima iwe nambari inayogawanyika kwa ${step} bila baki',
    aboveField: {
      select: 'orEqual',
      true: 'Sehemu ya “${path}” haipaswi kuwa chini ya nambari iliyo katika sehemu ya “${other}”',
      other: 'Sehemu ya “${path}” lazima iwe zaidi ya nambari iliyo katika sehemu ya “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Sehemu ya “${path}” haipaswi kuzidi nambari iliyo katika sehemu ya “${other}”',
      other: 'Sehemu ya “${path}” lazima iwe chini ya nambari iliyo katika sehemu ya “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Sehemu ya “${path}” haipaswi kuwa kabla ya wakati ulio katika sehemu ya “${other}”',
      other: 'Sehemu ya “${path}” lazima iwe baada ya wakati ulio katika sehemu ya “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Sehemu ya “${path}” haipaswi kuwa baada ya wakati ulio katika sehemu ya “${other}”',
      other: 'Sehemu ya “${path}” lazima iwe kabla ya wakati ulio katika sehemu ya “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Sehemu ya “${path}” lazima iwe tarehe ya leo au ya kabla ya leo',
      other: 'Sehemu ya “${path}” lazima iwe tarehe ya kabla ya leo',
    },
    inFuture: {
      select: 'orToday',
      true: 'Sehemu ya “${path}” lazima iwe tarehe ya leo au ya baada ya leo',
      other: 'Sehemu ya “${path}” lazima iwe tarehe ya baada ya leo',
    },
    minAge: {
      plural: 'years',
      one: 'Sehemu ya “${path}” lazima ionyeshe umri wa angalau mwaka ${years}',
      other: 'Sehemu ya “${path}” lazima ionyeshe umri wa angalau miaka ${years}',
    },
    hasFile: 'Sehemu ya “${path}” inahitaji faili',
    maxFileSize: 'Sehemu ya “${path}” lazima iwe na faili isiyozidi ${size}',
    fileType: {
      select: 'kind',
      listed: 'Sehemu ya “${path}” lazima iwe na faili ya aina ya ${anyType}',
      image: 'Sehemu ya “${path}” lazima iwe na picha',
      imageOrListed: 'Sehemu ya “${path}” lazima iwe na picha au faili ya aina ya ${anyType}',
      other: 'Sehemu ya “${path}” hairuhusu aina hii ya faili',
    },
    atLeastOne: 'Kamilisha angalau moja kati ya sehemu hizi: ${fields}',
    distinct: {
      select: 'report',
      list: 'Sehemu ya “${path}” haipaswi kuwa na vipengee vinavyojirudia',
      other: 'Sehemu ya “${path}” ina thamani ambayo tayari ipo kwenye orodha',
    },
    chooseOne: 'Teua chaguo moja katika sehemu ya “${path}”',
    chooseAtLeast: {
      plural: 'min',
      one: 'Teua angalau chaguo ${min} katika sehemu ya “${path}”',
      other: 'Teua angalau machaguo ${min} katika sehemu ya “${path}”',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Usiteue zaidi ya chaguo ${max} katika sehemu ya “${path}”',
      other: 'Usiteue zaidi ya machaguo ${max} katika sehemu ya “${path}”',
    },
    likeExample: 'Sehemu ya “${path}” lazima iwe katika muundo kama ${example}',
    phone: 'Sehemu ya “${path}” lazima iwe nambari sahihi ya simu',
    postalCode: 'Sehemu ya “${path}” lazima iwe msimbo sahihi wa posta',
    taken: 'Sehemu ya “${path}” ina thamani ambayo tayari inatumika',
  },
  inline: {
    hasLowercase: 'Jumuisha angalau herufi moja ndogo',
    hasUppercase: 'Jumuisha angalau herufi moja kubwa',
    hasDigit: 'Jumuisha angalau tarakimu moja',
    hasSymbol: 'Jumuisha angalau alama moja maalum, kama vile ! au #',
    onlyDigits: 'Tumia tarakimu pekee',
    alphanumeric: 'Tumia herufi na tarakimu pekee',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Weka saa kuanzia ${min} hadi ${max}',
      other: 'Weka saa sahihi, kwa mfano 14:30',
    },
    between: {
      select: 'kind',
      date: 'Chagua tarehe kuanzia ${min} hadi ${max}',
      other: 'Weka nambari kuanzia ${min} hadi ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Jumuisha kipengee ${min} hadi ${max}',
        other: 'Jumuisha vipengee ${min} hadi ${max}',
      },
      other: {
        plural: 'max',
        one: 'Weka herufi ${min} hadi ${max}',
        other: 'Weka herufi ${min} hadi ${max}',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Weka nambari kamili',
      one: 'Usiweke zaidi ya tarakimu ${max} ya desimali',
      other: 'Usiweke zaidi ya tarakimu ${max} za desimali',
    },
    multipleOf: 'Weka nambari inayogawanyika kwa ${step} bila baki',
    aboveField: {
      select: 'orEqual',
      true: 'Weka nambari isiyopungua ile iliyo katika sehemu ya “${other}”',
      other: 'Weka nambari kubwa kuliko iliyo katika sehemu ya “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Weka nambari isiyozidi ile iliyo katika sehemu ya “${other}”',
      other: 'Weka nambari ndogo kuliko iliyo katika sehemu ya “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Wakati huu haupaswi kuwa kabla ya ule ulio katika sehemu ya “${other}”',
      other: 'Wakati huu lazima uwe baada ya ule ulio katika sehemu ya “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Wakati huu haupaswi kuwa baada ya ule ulio katika sehemu ya “${other}”',
      other: 'Wakati huu lazima uwe kabla ya ule ulio katika sehemu ya “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Chagua tarehe ya leo au ya kabla ya leo',
      other: 'Chagua tarehe ya kabla ya leo',
    },
    inFuture: {
      select: 'orToday',
      true: 'Chagua tarehe ya leo au ya baada ya leo',
      other: 'Chagua tarehe ya baada ya leo',
    },
    minAge: {
      plural: 'years',
      one: 'Umri lazima uwe angalau mwaka ${years}',
      other: 'Umri lazima uwe angalau miaka ${years}',
    },
    hasFile: 'Chagua faili',
    maxFileSize: 'Chagua faili isiyozidi ${size}',
    fileType: {
      select: 'kind',
      listed: 'Chagua faili ya aina ya ${anyType}',
      image: 'Chagua picha',
      imageOrListed: 'Chagua picha au faili ya aina ya ${anyType}',
      other: 'Aina hii ya faili hairuhusiwi',
    },
    atLeastOne: 'Kamilisha angalau moja kati ya sehemu hizi: ${fields}',
    distinct: {
      select: 'report',
      list: 'Ondoa vipengee vinavyojirudia',
      other: 'Kipengee hiki tayari kipo kwenye orodha',
    },
    chooseOne: 'Teua chaguo moja',
    chooseAtLeast: {
      plural: 'min',
      one: 'Teua angalau chaguo ${min}',
      other: 'Teua angalau machaguo ${min}',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Usiteue zaidi ya chaguo ${max}',
      other: 'Usiteue zaidi ya machaguo ${max}',
    },
    likeExample: 'Tumia muundo kama ${example}',
    phone: 'Weka nambari sahihi ya simu',
    postalCode: 'Weka msimbo sahihi wa posta',
    taken: 'Thamani hii tayari inatumika',
  },
  // Written by `npm run packs`.
  sizes: ['baiti {0}', 'kilobaiti {0}', 'MB {0}', 'GB {0}', 'terabaiti {0}'],
});

export default sw;
