import type { CompletePack } from '../types/complete-pack.js';

export const zhCN: CompletePack = {
  language: 'zh-CN',
  locale: {
    common: {
      root: '此项',
      summary: { plural: 'count', other: '有 ${count} 处错误需要更正' },
    },
    mixed: {
      default: '${path}的值无效',
      required: '${path}为必填项',
      defined: '必须提供${path}',
      notNull: '${path}不能为空',
      oneOf: '${path}必须是${values}',
      notOneOf: '${path}不能是${values}',
      notType: '${path}的值类型不正确',
      superseded: '${path}在验证完成前已被修改',
    },
    string: {
      notType: '${path}必须是文本',
      length: { plural: 'length', other: '${path}必须恰好为 ${length} 个字符' },
      min: { plural: 'min', other: '${path}至少需要 ${min} 个字符' },
      max: { plural: 'max', other: '${path}不能超过 ${max} 个字符' },
      matches: '${path}的格式不正确',
      email: '${path}必须是有效的电子邮箱地址',
      url: '${path}必须是有效的网址',
      uuid: '${path}必须是有效的 UUID',
      datetime: '${path}必须是 ISO 格式的日期和时间',
      datetime_offset: '${path}必须是以“Z”结尾的 UTC 日期和时间',
      datetime_precision: { plural: 'precision', other: '${path}的秒数必须恰好有 ${precision} 位小数' },
      trim: '${path}的开头和结尾不能有空格',
      lowercase: '${path}中的字母必须全部小写',
      uppercase: '${path}中的字母必须全部大写',
    },
    number: {
      notType: '${path}必须是数字',
      min: '${path}必须大于或等于 ${min}',
      max: '${path}必须小于或等于 ${max}',
      lessThan: '${path}必须小于 ${less}',
      moreThan: '${path}必须大于 ${more}',
      positive: '${path}必须是正数',
      negative: '${path}必须是负数',
      integer: '${path}必须是整数',
    },
    date: {
      notType: '${path}必须是有效的日期',
      min: '${path}不能早于 ${min}',
      max: '${path}不能晚于 ${max}',
    },
    boolean: {
      notType: '${path}必须为“是”或“否”',
      isValue: { select: 'value', true: '${path}必须勾选', other: '${path}不能勾选' },
    },
    object: {
      notType: '${path}必须是一组字段',
      noUnknown: '${path}不能包含未知字段：${unknown}',
      exact: '${path}不能包含多余字段：${properties}',
    },
    array: {
      notType: '${path}必须是列表',
      length: { plural: 'length', other: '${path}必须恰好包含 ${length} 项' },
      min: { plural: 'min', other: '${path}至少需要包含 ${min} 项' },
      max: { plural: 'max', other: '${path}最多只能包含 ${max} 项' },
    },
    tuple: {
      notType: '${path}必须是项数符合要求的列表',
    },
  },
};

export default zhCN;
