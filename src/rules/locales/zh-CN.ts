import { zhCN as base } from '../../locales/zh-CN.js';
import { withRuleTexts } from '../pack.js';

export const zhCN = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}必须包含至少一个小写英文字母（a–z）',
    hasUppercase: '${path}必须包含至少一个大写英文字母（A–Z）',
    hasDigit: '${path}必须包含至少一个数字',
    hasSymbol: '${path}必须包含至少一个特殊字符，如 ! 或 #',
    onlyDigits: '${path}只能包含数字 0–9',
    alphanumeric: '${path}只能包含文字、字母和数字',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}必须是 ${min} 至 ${max} 之间的时间',
      other: '${path}必须是有效的时间，如 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}必须是 ${min} 至 ${max} 之间的日期',
      other: '${path}必须是 ${min} 至 ${max} 之间的数字',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}必须包含 ${min} 至 ${max} 项',
      },
      other: {
        plural: 'max',
        other: '${path}必须为 ${min} 至 ${max} 个字符',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}必须是整数',
      other: '${path}最多只能有 ${max} 位小数',
    },
    multipleOf: '${path}必须是 ${step} 的整数倍',
    aboveField: {
      select: 'orEqual',
      true: '${path}必须大于或等于“${other}”字段的值',
      other: '${path}必须大于“${other}”字段的值',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}必须小于或等于“${other}”字段的值',
      other: '${path}必须小于“${other}”字段的值',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}不能早于“${other}”',
      other: '${path}必须晚于“${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}不能晚于“${other}”',
      other: '${path}必须早于“${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}不能晚于今天',
      other: '${path}必须早于今天',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}不能早于今天',
      other: '${path}必须晚于今天',
    },
    minAge: {
      plural: 'years',
      other: '${path}对应的年龄必须满 ${years} 周岁',
    },
    hasFile: '请为${path}选择文件',
    maxFileSize: '${path}的单个文件不能超过 ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}必须是${anyType}格式的文件',
      image: '${path}必须是图片',
      imageOrListed: '${path}必须是图片，或${anyType}格式的文件',
      other: '${path}不支持此类型的文件',
    },
    atLeastOne: '请至少完成以下其中一项：${fields}',
    distinct: {
      select: 'report',
      list: '${path}不能包含重复项',
      other: '${path}与列表中已有的内容重复',
    },
    chooseOne: '请为${path}选择一个选项',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}至少需要选择 ${min} 项',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}最多只能选择 ${max} 项',
    },
    likeExample: '${path}必须采用类似“${example}”的格式',
    phone: '${path}必须是有效的电话号码',
    postalCode: '${path}必须是有效的邮政编码',
    taken: '${path}已被使用',
  },
  inline: {
    hasLowercase: '请至少包含一个小写英文字母（a–z）',
    hasUppercase: '请至少包含一个大写英文字母（A–Z）',
    hasDigit: '请至少包含一个数字',
    hasSymbol: '请至少包含一个特殊字符，如 ! 或 #',
    onlyDigits: '请仅使用数字 0–9',
    alphanumeric: '请仅使用文字、字母和数字',
    timeOfDay: {
      select: 'hasLimits',
      true: '请输入 ${min} 至 ${max} 之间的时间',
      other: '请输入有效的时间，如 14:30',
    },
    between: {
      select: 'kind',
      date: '请选择 ${min} 至 ${max} 之间的日期',
      other: '请输入 ${min} 至 ${max} 之间的数字',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '请提供 ${min} 至 ${max} 项',
      },
      other: {
        plural: 'max',
        other: '请输入 ${min} 至 ${max} 个字符',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '请输入整数',
      other: '请最多保留 ${max} 位小数',
    },
    multipleOf: '请输入 ${step} 的整数倍',
    aboveField: {
      select: 'orEqual',
      true: '请输入大于或等于“${other}”字段值的数字',
      other: '请输入大于“${other}”字段值的数字',
    },
    belowField: {
      select: 'orEqual',
      true: '请输入小于或等于“${other}”字段值的数字',
      other: '请输入小于“${other}”字段值的数字',
    },
    afterField: {
      select: 'orEqual',
      true: '此项不能早于“${other}”',
      other: '此项必须晚于“${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '此项不能晚于“${other}”',
      other: '此项必须早于“${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '请选择今天或更早的日期',
      other: '请选择早于今天的日期',
    },
    inFuture: {
      select: 'orToday',
      true: '请选择今天或更晚的日期',
      other: '请选择晚于今天的日期',
    },
    minAge: {
      plural: 'years',
      other: '必须年满 ${years} 周岁',
    },
    hasFile: '请选择文件',
    maxFileSize: '请选择不超过 ${size} 的文件',
    fileType: {
      select: 'kind',
      listed: '请选择${anyType}格式的文件',
      image: '请选择图片',
      imageOrListed: '请选择图片，或${anyType}格式的文件',
      other: '不支持此类型的文件',
    },
    atLeastOne: '请至少完成以下其中一项：${fields}',
    distinct: {
      select: 'report',
      list: '请移除重复项',
      other: '列表中已有此项',
    },
    chooseOne: '请选择一项',
    chooseAtLeast: {
      plural: 'min',
      other: '请至少选择 ${min} 项',
    },
    chooseAtMost: {
      plural: 'max',
      other: '最多只能选择 ${max} 项',
    },
    likeExample: '请参照“${example}”的格式输入',
    phone: '请输入有效的电话号码',
    postalCode: '请输入有效的邮政编码',
    taken: '已被使用，请换一个',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default zhCN;
