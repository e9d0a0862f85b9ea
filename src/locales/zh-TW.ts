import type { CompletePack } from '../types/complete-pack.js';

export const zhTW: CompletePack = {
  language: 'zh-TW',
  locale: {
    common: {
      root: '此欄位',
      summary: { plural: 'count', other: '有 ${count} 個錯誤需要修正' },
    },
    mixed: {
      default: '${path}的值無效',
      required: '${path}為必填項目',
      defined: '必須提供${path}',
      notNull: '${path}不可留空',
      oneOf: '${path}必須是${values}',
      notOneOf: '${path}不可為${values}',
      notType: '${path}的值類型不正確',
      superseded: '${path}在驗證完成前已變更',
    },
    string: {
      notType: '${path}必須是文字',
      length: { plural: 'length', other: '${path}必須剛好是 ${length} 個字元' },
      min: { plural: 'min', other: '${path}至少需要 ${min} 個字元' },
      max: { plural: 'max', other: '${path}不可超過 ${max} 個字元' },
      matches: '${path}的格式不正確',
      email: '${path}必須是有效的電子郵件地址',
      url: '${path}必須是有效的網址',
      uuid: '${path}必須是有效的 UUID',
      datetime: '${path}必須是 ISO 格式的日期和時間',
      datetime_offset: '${path}必須是以「Z」結尾的 UTC 日期和時間',
      datetime_precision: { plural: 'precision', other: '${path}的秒數必須剛好有 ${precision} 位小數' },
      trim: '${path}的開頭和結尾不可有空格',
      lowercase: '${path}中的字母必須全部小寫',
      uppercase: '${path}中的字母必須全部大寫',
    },
    number: {
      notType: '${path}必須是數字',
      min: '${path}必須大於或等於 ${min}',
      max: '${path}必須小於或等於 ${max}',
      lessThan: '${path}必須小於 ${less}',
      moreThan: '${path}必須大於 ${more}',
      positive: '${path}必須是正數',
      negative: '${path}必須是負數',
      integer: '${path}必須是整數',
    },
    date: {
      notType: '${path}必須是有效的日期',
      min: '${path}不可早於 ${min}',
      max: '${path}不可晚於 ${max}',
    },
    boolean: {
      notType: '${path}必須為「是」或「否」',
      isValue: { select: 'value', true: '${path}必須勾選', other: '${path}不可勾選' },
    },
    object: {
      notType: '${path}必須是一組欄位',
      noUnknown: '${path}不可包含不明的欄位：${unknown}',
      exact: '${path}不可包含多餘的欄位：${properties}',
    },
    array: {
      notType: '${path}必須是清單',
      length: { plural: 'length', other: '${path}必須剛好有 ${length} 個項目' },
      min: { plural: 'min', other: '${path}至少需要 ${min} 個項目' },
      max: { plural: 'max', other: '${path}最多只能有 ${max} 個項目' },
    },
    tuple: {
      notType: '${path}必須是項目數量符合要求的清單',
    },
  },
};

export default zhTW;
