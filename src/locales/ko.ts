import type { CompletePack } from '../types/complete-pack.js';

export const ko: CompletePack = {
  language: 'ko',
  locale: {
    common: {
      root: '입력값',
      summary: { plural: 'count', other: '수정해야 할 오류가 ${count}개 있습니다' },
    },
    mixed: {
      default: '${path}: 올바른 값을 입력해 주세요',
      required: '${path}: 필수 입력 항목입니다',
      defined: '${path}: 값을 지정해 주세요',
      notNull: '${path}: 비워 둘 수 없습니다',
      oneOf: '${path}: ${values} 값과 일치해야 합니다',
      notOneOf: '${path}: ${values} 값과 같을 수 없습니다',
      notType: '${path}: 올바른 유형의 값을 입력해 주세요',
      superseded: '${path}: 확인이 끝나기 전에 값이 변경되었습니다',
    },
    string: {
      notType: '${path}: 텍스트를 입력해 주세요',
      length: { plural: 'length', other: '${path}: 정확히 ${length}자로 입력해 주세요' },
      min: { plural: 'min', other: '${path}: ${min}자 이상 입력해 주세요' },
      max: { plural: 'max', other: '${path}: ${max}자 이하로 입력해 주세요' },
      matches: '${path}: 올바른 형식으로 입력해 주세요',
      email: '${path}: 올바른 이메일 주소를 입력해 주세요',
      url: '${path}: 올바른 웹 주소를 입력해 주세요',
      uuid: '${path}: 올바른 UUID를 입력해 주세요',
      datetime: '${path}: 날짜와 시간을 ISO 형식으로 입력해 주세요',
      datetime_offset: '${path}: ‘Z’로 끝나는 UTC 날짜와 시간을 입력해 주세요',
      datetime_precision: {
        plural: 'precision',
        other: '${path}: 초는 소수점 이하 ${precision}자리로 정확히 입력해 주세요',
      },
      trim: '${path}: 앞뒤에 공백을 넣을 수 없습니다',
      lowercase: '${path}: 소문자로 입력해 주세요',
      uppercase: '${path}: 대문자로 입력해 주세요',
    },
    number: {
      notType: '${path}: 숫자를 입력해 주세요',
      min: '${path}: ${min} 이상이어야 합니다',
      max: '${path}: ${max} 이하여야 합니다',
      lessThan: '${path}: ${less} 미만이어야 합니다',
      moreThan: '${path}: ${more}보다 커야 합니다',
      positive: '${path}: 양수를 입력해 주세요',
      negative: '${path}: 음수를 입력해 주세요',
      integer: '${path}: 정수를 입력해 주세요',
    },
    date: {
      notType: '${path}: 올바른 날짜를 입력해 주세요',
      min: '${path}: ${min} 또는 그 이후여야 합니다',
      max: '${path}: ${max} 또는 그 이전이어야 합니다',
    },
    boolean: {
      notType: '${path}: ‘예’ 또는 ‘아니요’를 선택해 주세요',
      isValue: { select: 'value', true: '${path}: 선택해 주세요', other: '${path}: 선택을 해제해 주세요' },
    },
    object: {
      notType: '${path}: 입력란의 묶음이어야 합니다',
      noUnknown: '${path}: 알 수 없는 입력란이 포함되어 있습니다(${unknown})',
      exact: '${path}: 불필요한 입력란이 포함되어 있습니다(${properties})',
    },
    array: {
      notType: '${path}: 목록이어야 합니다',
      length: { plural: 'length', other: '${path}: 항목이 정확히 ${length}개여야 합니다' },
      min: { plural: 'min', other: '${path}: 항목이 ${min}개 이상이어야 합니다' },
      max: { plural: 'max', other: '${path}: 항목이 ${max}개 이하여야 합니다' },
    },
    tuple: {
      notType: '${path}: 정해진 개수의 항목으로 이루어진 목록이어야 합니다',
    },
  },
};

export default ko;
