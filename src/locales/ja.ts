import type { CompletePack } from '../types/complete-pack.js';

export const ja: CompletePack = {
  language: 'ja',
  locale: {
    common: {
      root: 'この項目',
      summary: { plural: 'count', other: '修正が必要なエラーが${count}件あります' },
    },
    mixed: {
      default: '${path}には有効な値を入力してください',
      required: '${path}を入力してください',
      defined: '${path}を指定してください',
      notNull: '${path}は空にできません',
      oneOf: '${path}は${values}と一致する必要があります',
      notOneOf: '${path}には${values}と同じ値を使用できません',
      notType: '${path}の値の種類が正しくありません',
      superseded: '${path}は確認が完了する前に変更されました',
    },
    string: {
      notType: '${path}はテキストで入力してください',
      length: { plural: 'length', other: '${path}は${length}文字ちょうどで入力してください' },
      min: { plural: 'min', other: '${path}は${min}文字以上で入力してください' },
      max: { plural: 'max', other: '${path}は${max}文字以内で入力してください' },
      matches: '${path}は正しい形式で入力してください',
      email: '${path}には有効なメールアドレスを入力してください',
      url: '${path}には有効なURLを入力してください',
      uuid: '${path}には有効なUUIDを入力してください',
      datetime: '${path}にはISO形式の日時を入力してください',
      datetime_offset: '${path}には末尾が「Z」のUTC日時を入力してください',
      datetime_precision: {
        plural: 'precision',
        other: '${path}は秒の小数部を${precision}桁ちょうどで入力してください',
      },
      trim: '${path}の先頭と末尾にはスペースを入れないでください',
      lowercase: '${path}は小文字で入力してください',
      uppercase: '${path}は大文字で入力してください',
    },
    number: {
      notType: '${path}には数値を入力してください',
      min: '${path}には${min}以上の数値を入力してください',
      max: '${path}には${max}以下の数値を入力してください',
      lessThan: '${path}には${less}未満の数値を入力してください',
      moreThan: '${path}には${more}より大きい数値を入力してください',
      positive: '${path}には正の数を入力してください',
      negative: '${path}には負の数を入力してください',
      integer: '${path}には整数を入力してください',
    },
    date: {
      notType: '${path}には有効な日付を入力してください',
      min: '${path}には${min}以降の日付を入力してください',
      max: '${path}には${max}以前の日付を入力してください',
    },
    boolean: {
      notType: '${path}は「はい」か「いいえ」で指定してください',
      isValue: {
        select: 'value',
        true: '${path}にチェックを入れてください',
        other: '${path}のチェックを外してください',
      },
    },
    object: {
      notType: '${path}は入力項目のグループとして指定してください',
      noUnknown: '${path}に不明な項目が含まれています：${unknown}',
      exact: '${path}に余分な項目が含まれています：${properties}',
    },
    array: {
      notType: '${path}はリストで指定してください',
      length: { plural: 'length', other: '${path}は${length}件ちょうどにしてください' },
      min: { plural: 'min', other: '${path}は${min}件以上にしてください' },
      max: { plural: 'max', other: '${path}は${max}件以下にしてください' },
    },
    tuple: {
      notType: '${path}は所定の件数のリストで指定してください',
    },
  },
};

export default ja;
