import { ja as base } from '../../locales/ja.js';
import { withRuleTexts } from '../pack.js';

export const ja = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}には半角英小文字（a～z）を1文字以上含めてください',
    hasUppercase: '${path}には半角英大文字（A～Z）を1文字以上含めてください',
    hasDigit: '${path}には数字を1文字以上含めてください',
    hasSymbol: '${path}には記号（「!」や「#」など）を1文字以上含めてください',
    onlyDigits: '${path}は半角数字（0～9）のみで入力してください',
    alphanumeric: '${path}は記号やスペースを使わず、文字と数字のみで入力してください',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}には${min}から${max}までの時刻を入力してください',
      other: '${path}には有効な時刻を入力してください（例：14:30）',
    },
    between: {
      select: 'kind',
      date: '${path}には${min}から${max}までの日付を指定してください',
      other: '${path}には${min}以上${max}以下の数値を入力してください',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}は${min}件以上${max}件以下にしてください',
      },
      other: {
        plural: 'max',
        other: '${path}は${min}文字以上${max}文字以内で入力してください',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}には整数を入力してください',
      other: '${path}は小数点以下${max}桁以内で入力してください',
    },
    multipleOf: '${path}には${step}の倍数を入力してください',
    aboveField: {
      select: 'orEqual',
      true: '${path}には「${other}」欄の値以上の数値を入力してください',
      other: '${path}には「${other}」欄の値より大きい数値を入力してください',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}には「${other}」欄の値以下の数値を入力してください',
      other: '${path}には「${other}」欄の値より小さい数値を入力してください',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}には「${other}」欄と同じか、それより後の日時を指定してください',
      other: '${path}には「${other}」欄より後の日時を指定してください',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}には「${other}」欄と同じか、それより前の日時を指定してください',
      other: '${path}には「${other}」欄より前の日時を指定してください',
    },
    inPast: {
      select: 'orToday',
      true: '${path}には今日以前の日付を指定してください',
      other: '${path}には今日より前の日付を指定してください',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}には今日以降の日付を指定してください',
      other: '${path}には今日より後の日付を指定してください',
    },
    minAge: {
      plural: 'years',
      other: '${path}には年齢が${years}歳以上になる日付を指定してください',
    },
    hasFile: '${path}のファイルを選択してください',
    maxFileSize: '${path}には${size}以下のファイルを選択してください',
    fileType: {
      select: 'kind',
      listed: '${path}には${anyType}形式のファイルを選択してください',
      image: '${path}には画像ファイルを選択してください',
      imageOrListed: '${path}には画像か、${anyType}形式のファイルを選択してください',
      other: '${path}にはこの形式のファイルを使用できません',
    },
    atLeastOne: '次の項目のうち、少なくとも1つは必須です：${fields}',
    distinct: {
      select: 'report',
      list: '${path}から重複している項目を削除してください',
      other: '${path}と同じ内容がすでにリストにあります',
    },
    chooseOne: '${path}を選択してください',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}は${min}個以上選択してください',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}は${max}個以内で選択してください',
    },
    likeExample: '${path}は「${example}」のような形式で入力してください',
    phone: '${path}には有効な電話番号を入力してください',
    postalCode: '${path}には有効な郵便番号を入力してください',
    taken: '${path}はすでに使用されています',
  },
  inline: {
    hasLowercase: '半角英小文字（a～z）を1文字以上含めてください',
    hasUppercase: '半角英大文字（A～Z）を1文字以上含めてください',
    hasDigit: '数字を1文字以上含めてください',
    hasSymbol: '記号（「!」や「#」など）を1文字以上含めてください',
    onlyDigits: '半角数字（0～9）のみで入力してください',
    alphanumeric: '記号やスペースは使わず、文字と数字のみで入力してください',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min}から${max}までの時刻を入力してください',
      other: '有効な時刻を入力してください（例：14:30）',
    },
    between: {
      select: 'kind',
      date: '${min}から${max}までの日付を指定してください',
      other: '${min}以上${max}以下の数値を入力してください',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${min}件以上${max}件以内で指定してください',
      },
      other: {
        plural: 'max',
        other: '${min}文字以上${max}文字以内で入力してください',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '整数を入力してください',
      other: '小数点以下は${max}桁以内で入力してください',
    },
    multipleOf: '${step}の倍数を入力してください',
    aboveField: {
      select: 'orEqual',
      true: '「${other}」欄の値以上の数値を入力してください',
      other: '「${other}」欄の値より大きい数値を入力してください',
    },
    belowField: {
      select: 'orEqual',
      true: '「${other}」欄の値以下の数値を入力してください',
      other: '「${other}」欄の値より小さい数値を入力してください',
    },
    afterField: {
      select: 'orEqual',
      true: '「${other}」欄と同じか、それより後の日時を指定してください',
      other: '「${other}」欄より後の日時を指定してください',
    },
    beforeField: {
      select: 'orEqual',
      true: '「${other}」欄と同じか、それより前の日時を指定してください',
      other: '「${other}」欄より前の日時を指定してください',
    },
    inPast: {
      select: 'orToday',
      true: '今日以前の日付を指定してください',
      other: '今日より前の日付を指定してください',
    },
    inFuture: {
      select: 'orToday',
      true: '今日以降の日付を指定してください',
      other: '今日より後の日付を指定してください',
    },
    minAge: {
      plural: 'years',
      other: '${years}歳以上である必要があります',
    },
    hasFile: 'ファイルを選択してください',
    maxFileSize: '${size}以下のファイルを選択してください',
    fileType: {
      select: 'kind',
      listed: '${anyType}形式のファイルを選択してください',
      image: '画像ファイルを選択してください',
      imageOrListed: '画像か、${anyType}形式のファイルを選択してください',
      other: 'この形式のファイルは使用できません',
    },
    atLeastOne: '次の項目のうち、少なくとも1つは必須です：${fields}',
    distinct: {
      select: 'report',
      list: '重複している項目を削除してください',
      other: '同じ内容がすでにリストにあります',
    },
    chooseOne: 'いずれかを選択してください',
    chooseAtLeast: {
      plural: 'min',
      other: '${min}個以上選択してください',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${max}個以内で選択してください',
    },
    likeExample: '「${example}」のような形式で入力してください',
    phone: '有効な電話番号を入力してください',
    postalCode: '有効な郵便番号を入力してください',
    taken: 'すでに使用されています',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} KB', '{0} MB', '{0} GB', '{0} TB'],
});

export default ja;
