import { my as base } from '../../locales/my.js';
import { withRuleTexts } from '../pack.js';

export const my = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: အင်္ဂလိပ် စာလုံးအသေး (a–z) အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasUppercase: '${path}: အင်္ဂလိပ် စာလုံးအကြီး (A–Z) အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasDigit: '${path}: ဂဏန်း အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasSymbol: '${path}: အထူးသင်္ကေတ (ဥပမာ ! သို့မဟုတ် #) အနည်းဆုံး တစ်ခု ပါဝင်ရပါမည်',
    onlyDigits: '${path}: အင်္ဂလိပ်ဂဏန်း (0–9) များကိုသာ သုံးပါ',
    alphanumeric: '${path}: အက္ခရာနှင့် ဂဏန်းများကိုသာ သုံးပါ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min} မှ ${max} အတွင်းရှိ အချိန် ဖြစ်ရပါမည်',
      other: '${path}: မှန်ကန်သော အချိန် ဖြစ်ရပါမည် (ဥပမာ 14:30)',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min} မှ ${max} အတွင်းရှိ ရက်စွဲ ဖြစ်ရပါမည်',
      other: '${path}: ${min} မှ ${max} အတွင်းရှိ ကိန်း ဖြစ်ရပါမည်',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}: ${min} ခုမှ ${max} ခုအထိ ပါဝင်ရပါမည်',
      },
      other: {
        plural: 'max',
        other: '${path}: စာလုံးရေ ${min} လုံးမှ ${max} လုံးအထိ ရှိရပါမည်',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: ကိန်းပြည့် ဖြစ်ရပါမည်',
      other: '${path}: ဒသမ ${max} နေရာထက် မပိုရပါ',
    },
    multipleOf: '${path}: ${step} ဖြင့် စား၍ပြတ်သော ကိန်း ဖြစ်ရပါမည်',
    aboveField: {
      select: 'orEqual',
      true: '${path}: “${other}” အကွက်ရှိ တန်ဖိုးထက် မနည်းရပါ',
      other: '${path}: “${other}” အကွက်ရှိ တန်ဖိုးထက် များရပါမည်',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: “${other}” အကွက်ရှိ တန်ဖိုးထက် မပိုရပါ',
      other: '${path}: “${other}” အကွက်ရှိ တန်ဖိုးထက် နည်းရပါမည်',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: “${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် မစောရပါ',
      other: '${path}: “${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် နောက်ကျရပါမည်',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: “${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် နောက်မကျရပါ',
      other: '${path}: “${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် စောရပါမည်',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: ယနေ့ထက် နောက်မကျရပါ',
      other: '${path}: ယနေ့ထက် စောရပါမည်',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: ယနေ့ထက် မစောရပါ',
      other: '${path}: ယနေ့ထက် နောက်ကျရပါမည်',
    },
    minAge: {
      plural: 'years',
      other: '${path}: အသက် အနည်းဆုံး ${years} နှစ် ပြည့်ပြီး ဖြစ်ရပါမည်',
    },
    hasFile: '${path}: ဖိုင်တစ်ခု ရွေးပါ',
    maxFileSize: '${path}: ဖိုင်တစ်ခုလျှင် ${size} ထက် မပိုရပါ',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} အမျိုးအစား ဖိုင်ကို ရွေးပါ',
      image: '${path}: ရုပ်ပုံဖိုင်ကို ရွေးပါ',
      imageOrListed: '${path}: ရုပ်ပုံဖိုင် သို့မဟုတ် ${anyType} အမျိုးအစား ဖိုင်ကို ရွေးပါ',
      other: '${path}: ဤဖိုင်အမျိုးအစားကို ခွင့်မပြုပါ',
    },
    atLeastOne: 'ဤအချက်အလက်များထဲမှ အနည်းဆုံး တစ်ခု လိုအပ်ပါသည်: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: ထပ်နေသည်များကို ဖယ်ရှားပါ',
      other: '${path}: စာရင်းထဲတွင် ရှိပြီးသား ဖြစ်ပါသည်',
    },
    chooseOne: '${path}: ရွေးချယ်စရာ တစ်ခုကို ရွေးပါ',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}: အနည်းဆုံး ${min} ခု ရွေးပါ',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}: အများဆုံး ${max} ခုအထိသာ ရွေးပါ',
    },
    likeExample: '${path}: ${example} ကဲ့သို့သော ပုံစံဖြင့် ထည့်ပါ',
    phone: '${path}: မှန်ကန်သော ဖုန်းနံပါတ် ဖြစ်ရပါမည်',
    postalCode: '${path}: မှန်ကန်သော စာတိုက်သင်္ကေတ ဖြစ်ရပါမည်',
    taken: '${path}: အသုံးပြုထားပြီး ဖြစ်ပါသည်',
  },
  inline: {
    hasLowercase: 'အင်္ဂလိပ် စာလုံးအသေး (a–z) အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasUppercase: 'အင်္ဂလိပ် စာလုံးအကြီး (A–Z) အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasDigit: 'ဂဏန်း အနည်းဆုံး တစ်လုံး ပါဝင်ရပါမည်',
    hasSymbol: 'အထူးသင်္ကေတ (ဥပမာ ! သို့မဟုတ် #) အနည်းဆုံး တစ်ခု ပါဝင်ရပါမည်',
    onlyDigits: 'အင်္ဂလိပ်ဂဏန်း (0–9) များကိုသာ သုံးပါ',
    alphanumeric: 'အက္ခရာနှင့် ဂဏန်းများကိုသာ သုံးပါ',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min} မှ ${max} အတွင်းရှိ အချိန်ကို ထည့်ပါ',
      other: 'မှန်ကန်သော အချိန်ကို ထည့်ပါ (ဥပမာ 14:30)',
    },
    between: {
      select: 'kind',
      date: '${min} မှ ${max} အတွင်းရှိ ရက်စွဲကို ရွေးပါ',
      other: '${min} မှ ${max} အတွင်းရှိ ကိန်းကို ထည့်ပါ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${min} ခုမှ ${max} ခုအထိ ထည့်ပါ',
      },
      other: {
        plural: 'max',
        other: 'စာလုံးရေ ${min} လုံးမှ ${max} လုံးအထိ ထည့်ပါ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'ကိန်းပြည့် ထည့်ပါ',
      other: 'ဒသမ ${max} နေရာအထိသာ ထည့်ပါ',
    },
    multipleOf: '${step} ဖြင့် စား၍ပြတ်သော ကိန်းကို ထည့်ပါ',
    aboveField: {
      select: 'orEqual',
      true: '“${other}” အကွက်ရှိ တန်ဖိုးထက် မနည်းသော ကိန်းကို ထည့်ပါ',
      other: '“${other}” အကွက်ရှိ တန်ဖိုးထက် များသော ကိန်းကို ထည့်ပါ',
    },
    belowField: {
      select: 'orEqual',
      true: '“${other}” အကွက်ရှိ တန်ဖိုးထက် မပိုသော ကိန်းကို ထည့်ပါ',
      other: '“${other}” အကွက်ရှိ တန်ဖိုးထက် နည်းသော ကိန်းကို ထည့်ပါ',
    },
    afterField: {
      select: 'orEqual',
      true: '“${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် မစောရပါ',
      other: '“${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် နောက်ကျရပါမည်',
    },
    beforeField: {
      select: 'orEqual',
      true: '“${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် နောက်မကျရပါ',
      other: '“${other}” အကွက်ရှိ ရက်စွဲ သို့မဟုတ် အချိန်ထက် စောရပါမည်',
    },
    inPast: {
      select: 'orToday',
      true: 'ယနေ့ သို့မဟုတ် ထို့ထက် စောသော ရက်စွဲကို ရွေးပါ',
      other: 'ယနေ့ထက် စောသော ရက်စွဲကို ရွေးပါ',
    },
    inFuture: {
      select: 'orToday',
      true: 'ယနေ့ သို့မဟုတ် ထို့ထက် နောက်ကျသော ရက်စွဲကို ရွေးပါ',
      other: 'ယနေ့ထက် နောက်ကျသော ရက်စွဲကို ရွေးပါ',
    },
    minAge: {
      plural: 'years',
      other: 'အသက် အနည်းဆုံး ${years} နှစ် ပြည့်ပြီး ဖြစ်ရပါမည်',
    },
    hasFile: 'ဖိုင်တစ်ခု ရွေးပါ',
    maxFileSize: 'အရွယ်အစား ${size} ထက် မပိုသော ဖိုင်ကို ရွေးပါ',
    fileType: {
      select: 'kind',
      listed: '${anyType} အမျိုးအစား ဖိုင်ကို ရွေးပါ',
      image: 'ရုပ်ပုံဖိုင်ကို ရွေးပါ',
      imageOrListed: 'ရုပ်ပုံဖိုင် သို့မဟုတ် ${anyType} အမျိုးအစား ဖိုင်ကို ရွေးပါ',
      other: 'ဤဖိုင်အမျိုးအစားကို ခွင့်မပြုပါ',
    },
    atLeastOne: 'ဤအချက်အလက်များထဲမှ အနည်းဆုံး တစ်ခု လိုအပ်ပါသည်: ${fields}',
    distinct: {
      select: 'report',
      list: 'ထပ်နေသည်များကို ဖယ်ရှားပါ',
      other: 'ဤအချက်အလက်သည် စာရင်းထဲတွင် ရှိပြီးသား ဖြစ်ပါသည်',
    },
    chooseOne: 'ရွေးချယ်စရာ တစ်ခုကို ရွေးပါ',
    chooseAtLeast: {
      plural: 'min',
      other: 'အနည်းဆုံး ${min} ခု ရွေးပါ',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'အများဆုံး ${max} ခုအထိသာ ရွေးပါ',
    },
    likeExample: '${example} ကဲ့သို့သော ပုံစံဖြင့် ထည့်ပါ',
    phone: 'မှန်ကန်သော ဖုန်းနံပါတ်ကို ထည့်ပါ',
    postalCode: 'မှန်ကန်သော စာတိုက်သင်္ကေတကို ထည့်ပါ',
    taken: 'ဤအချက်အလက်ကို အသုံးပြုထားပြီး ဖြစ်ပါသည်',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default my;
