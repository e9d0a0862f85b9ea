import { zhTW as base } from '../../locales/zh-TW.js';
import { withRuleTexts } from '../pack.js';

export const zhTW = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}必須包含至少一個小寫英文字母（a–z）',
    hasUppercase: '${path}必須包含至少一個大寫英文字母（A–Z）',
    hasDigit: '${path}必須包含至少一個數字',
    hasSymbol: '${path}必須包含至少一個特殊符號，例如 ! 或 #',
    onlyDigits: '${path}只能包含半形數字 0–9',
    alphanumeric: '${path}只能包含文字、字母和數字',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}必須是 ${min} 至 ${max} 之間的時間',
      other: '${path}必須是有效的時間，例如 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}必須是 ${min} 至 ${max} 之間的日期',
      other: '${path}必須是 ${min} 至 ${max} 之間的數字',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}必須有 ${min} 至 ${max} 個項目',
      },
      other: {
        plural: 'max',
        other: '${path}必須是 ${min} 至 ${max} 個字元',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}必須是整數',
      other: '${path}最多只能有 ${max} 位小數',
    },
    multipleOf: '${path}必須是 ${step} 的倍數',
    aboveField: {
      select: 'orEqual',
      true: '${path}必須大於或等於「${other}」欄位的值',
      other: '${path}必須大於「${other}」欄位的值',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}必須小於或等於「${other}」欄位的值',
      other: '${path}必須小於「${other}」欄位的值',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}不可早於「${other}」',
      other: '${path}必須晚於「${other}」',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}不可晚於「${other}」',
      other: '${path}必須早於「${other}」',
    },
    inPast: {
      select: 'orToday',
      true: '${path}不可晚於今天',
      other: '${path}必須早於今天',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}不可早於今天',
      other: '${path}必須晚於今天',
    },
    minAge: {
      plural: 'years',
      other: '${path}對應的年齡必須滿 ${years} 歲',
    },
    hasFile: '請為${path}選擇檔案',
    maxFileSize: '${path}的單一檔案不可超過 ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}必須是${anyType}格式的檔案',
      image: '${path}必須是圖片',
      imageOrListed: '${path}必須是圖片，或${anyType}格式的檔案',
      other: '${path}不支援此類型的檔案',
    },
    atLeastOne: '請至少完成下列其中一項：${fields}',
    distinct: {
      select: 'report',
      list: '${path}不可包含重複的項目',
      other: '${path}與清單中已有的項目重複',
    },
    chooseOne: '請為${path}選擇一個選項',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}至少需要選擇 ${min} 個選項',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}最多只能選擇 ${max} 個選項',
    },
    likeExample: '${path}必須採用類似「${example}」的格式',
    phone: '${path}必須是有效的電話號碼',
    postalCode: '${path}必須是有效的郵遞區號',
    taken: '${path}已有人使用',
  },
  inline: {
    hasLowercase: '請至少包含一個小寫英文字母（a–z）',
    hasUppercase: '請至少包含一個大寫英文字母（A–Z）',
    hasDigit: '請至少包含一個數字',
    hasSymbol: '請至少包含一個特殊符號，例如 ! 或 #',
    onlyDigits: '請只使用半形數字 0–9',
    alphanumeric: '請只使用文字、字母和數字',
    timeOfDay: {
      select: 'hasLimits',
      true: '請輸入 ${min} 至 ${max} 之間的時間',
      other: '請輸入有效的時間，例如 14:30',
    },
    between: {
      select: 'kind',
      date: '請選擇 ${min} 至 ${max} 之間的日期',
      other: '請輸入 ${min} 至 ${max} 之間的數字',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '請提供 ${min} 至 ${max} 個項目',
      },
      other: {
        plural: 'max',
        other: '請輸入 ${min} 至 ${max} 個字元',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '請輸入整數',
      other: '最多只能輸入 ${max} 位小數',
    },
    multipleOf: '請輸入 ${step} 的倍數',
    aboveField: {
      select: 'orEqual',
      true: '請輸入大於或等於「${other}」欄位值的數字',
      other: '請輸入大於「${other}」欄位值的數字',
    },
    belowField: {
      select: 'orEqual',
      true: '請輸入小於或等於「${other}」欄位值的數字',
      other: '請輸入小於「${other}」欄位值的數字',
    },
    afterField: {
      select: 'orEqual',
      true: '此欄位不可早於「${other}」',
      other: '此欄位必須晚於「${other}」',
    },
    beforeField: {
      select: 'orEqual',
      true: '此欄位不可晚於「${other}」',
      other: '此欄位必須早於「${other}」',
    },
    inPast: {
      select: 'orToday',
      true: '請選擇今天或更早的日期',
      other: '請選擇早於今天的日期',
    },
    inFuture: {
      select: 'orToday',
      true: '請選擇今天或更晚的日期',
      other: '請選擇晚於今天的日期',
    },
    minAge: {
      plural: 'years',
      other: '必須年滿 ${years} 歲',
    },
    hasFile: '請選擇檔案',
    maxFileSize: '請選擇不超過 ${size} 的檔案',
    fileType: {
      select: 'kind',
      listed: '請選擇${anyType}格式的檔案',
      image: '請選擇圖片',
      imageOrListed: '請選擇圖片，或${anyType}格式的檔案',
      other: '不支援此類型的檔案',
    },
    atLeastOne: '請至少完成下列其中一項：${fields}',
    distinct: {
      select: 'report',
      list: '請移除重複的項目',
      other: '清單中已有此項目',
    },
    chooseOne: '請選擇一個選項',
    chooseAtLeast: {
      plural: 'min',
      other: '請至少選擇 ${min} 個選項',
    },
    chooseAtMost: {
      plural: 'max',
      other: '最多只能選擇 ${max} 個選項',
    },
    likeExample: '請參照「${example}」的格式輸入',
    phone: '請輸入有效的電話號碼',
    postalCode: '請輸入有效的郵遞區號',
    taken: '已有人使用，請換一個',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default zhTW;
