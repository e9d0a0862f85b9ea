import { ko as base } from '../../locales/ko.js';
import { withRuleTexts } from '../pack.js';

export const ko = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: 영문 소문자(a–z)를 1자 이상 포함해 주세요',
    hasUppercase: '${path}: 영문 대문자(A–Z)를 1자 이상 포함해 주세요',
    hasDigit: '${path}: 숫자를 1자 이상 포함해 주세요',
    hasSymbol: '${path}: 특수문자(!, # 등)를 1자 이상 포함해 주세요',
    onlyDigits: '${path}: 숫자(0–9)만 입력해 주세요',
    alphanumeric: '${path}: 문자와 숫자만 입력해 주세요',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: ${min}부터 ${max}까지의 시간을 입력해 주세요',
      other: '${path}: 올바른 시간을 입력해 주세요(예: 14:30)',
    },
    between: {
      select: 'kind',
      date: '${path}: ${min}부터 ${max}까지의 날짜를 선택해 주세요',
      other: '${path}: ${min} 이상 ${max} 이하의 숫자를 입력해 주세요',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}: 항목이 ${min}개 이상 ${max}개 이하여야 합니다',
      },
      other: {
        plural: 'max',
        other: '${path}: ${min}자 이상 ${max}자 이하로 입력해 주세요',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: 정수를 입력해 주세요',
      other: '${path}: 소수점 이하 ${max}자리까지만 입력해 주세요',
    },
    multipleOf: '${path}: ${step}의 배수를 입력해 주세요',
    aboveField: {
      select: 'orEqual',
      true: '${path}: ‘${other}’ 입력란의 값보다 크거나 같은 숫자를 입력해 주세요',
      other: '${path}: ‘${other}’ 입력란의 값보다 큰 숫자를 입력해 주세요',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: ‘${other}’ 입력란의 값보다 작거나 같은 숫자를 입력해 주세요',
      other: '${path}: ‘${other}’ 입력란의 값보다 작은 숫자를 입력해 주세요',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: ‘${other}’ 입력란의 시점보다 빠를 수 없습니다',
      other: '${path}: ‘${other}’ 입력란의 시점보다 늦어야 합니다',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: ‘${other}’ 입력란의 시점보다 늦을 수 없습니다',
      other: '${path}: ‘${other}’ 입력란의 시점보다 빨라야 합니다',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: 오늘 또는 그 이전 날짜를 선택해 주세요',
      other: '${path}: 어제 또는 그 이전 날짜를 선택해 주세요',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: 오늘 또는 그 이후 날짜를 선택해 주세요',
      other: '${path}: 내일 또는 그 이후 날짜를 선택해 주세요',
    },
    minAge: {
      plural: 'years',
      other: '${path}: 만 ${years}세 이상이어야 합니다',
    },
    hasFile: '${path}: 파일을 선택해 주세요',
    maxFileSize: '${path}: ${size} 이하의 파일을 선택해 주세요',
    fileType: {
      select: 'kind',
      listed: '${path}: ${anyType} 형식의 파일을 선택해 주세요',
      image: '${path}: 이미지 파일을 선택해 주세요',
      imageOrListed: '${path}: 이미지나 ${anyType} 형식의 파일을 선택해 주세요',
      other: '${path}: 허용되지 않는 파일 형식입니다',
    },
    atLeastOne: '다음 항목 중 하나 이상은 필수입니다: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: 중복된 항목을 삭제해 주세요',
      other: '${path}: 이미 목록에 있는 항목입니다',
    },
    chooseOne: '${path}: 옵션을 선택해 주세요',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}: ${min}개 이상 선택해 주세요',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}: 최대 ${max}개까지 선택해 주세요',
    },
    likeExample: '${path}: 형식에 맞게 입력해 주세요(예: ${example})',
    phone: '${path}: 올바른 전화번호를 입력해 주세요',
    postalCode: '${path}: 올바른 우편번호를 입력해 주세요',
    taken: '${path}: 이미 사용 중입니다',
  },
  inline: {
    hasLowercase: '영문 소문자(a–z)를 1자 이상 포함해 주세요',
    hasUppercase: '영문 대문자(A–Z)를 1자 이상 포함해 주세요',
    hasDigit: '숫자를 1자 이상 포함해 주세요',
    hasSymbol: '특수문자(!, # 등)를 1자 이상 포함해 주세요',
    onlyDigits: '숫자(0–9)만 입력해 주세요',
    alphanumeric: '문자와 숫자만 입력해 주세요',
    timeOfDay: {
      select: 'hasLimits',
      true: '${min}부터 ${max}까지의 시간을 입력해 주세요',
      other: '올바른 시간을 입력해 주세요(예: 14:30)',
    },
    between: {
      select: 'kind',
      date: '${min}부터 ${max}까지의 날짜를 선택해 주세요',
      other: '${min} 이상 ${max} 이하의 숫자를 입력해 주세요',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '항목을 ${min}개 이상 ${max}개 이하로 지정해 주세요',
      },
      other: {
        plural: 'max',
        other: '${min}자 이상 ${max}자 이하로 입력해 주세요',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '정수를 입력해 주세요',
      other: '소수점 이하 ${max}자리까지만 입력해 주세요',
    },
    multipleOf: '${step}의 배수를 입력해 주세요',
    aboveField: {
      select: 'orEqual',
      true: '‘${other}’ 입력란의 값보다 크거나 같은 숫자를 입력해 주세요',
      other: '‘${other}’ 입력란의 값보다 큰 숫자를 입력해 주세요',
    },
    belowField: {
      select: 'orEqual',
      true: '‘${other}’ 입력란의 값보다 작거나 같은 숫자를 입력해 주세요',
      other: '‘${other}’ 입력란의 값보다 작은 숫자를 입력해 주세요',
    },
    afterField: {
      select: 'orEqual',
      true: '‘${other}’ 입력란의 시점보다 빠를 수 없습니다',
      other: '‘${other}’ 입력란의 시점보다 늦어야 합니다',
    },
    beforeField: {
      select: 'orEqual',
      true: '‘${other}’ 입력란의 시점보다 늦을 수 없습니다',
      other: '‘${other}’ 입력란의 시점보다 빨라야 합니다',
    },
    inPast: {
      select: 'orToday',
      true: '오늘 또는 그 이전 날짜를 선택해 주세요',
      other: '어제 또는 그 이전 날짜를 선택해 주세요',
    },
    inFuture: {
      select: 'orToday',
      true: '오늘 또는 그 이후 날짜를 선택해 주세요',
      other: '내일 또는 그 이후 날짜를 선택해 주세요',
    },
    minAge: {
      plural: 'years',
      other: '만 ${years}세 이상이어야 합니다',
    },
    hasFile: '파일을 선택해 주세요',
    maxFileSize: '${size} 이하의 파일을 선택해 주세요',
    fileType: {
      select: 'kind',
      listed: '${anyType} 형식의 파일을 선택해 주세요',
      image: '이미지 파일을 선택해 주세요',
      imageOrListed: '이미지나 ${anyType} 형식의 파일을 선택해 주세요',
      other: '허용되지 않는 파일 형식입니다',
    },
    atLeastOne: '다음 항목 중 하나 이상은 필수입니다: ${fields}',
    distinct: {
      select: 'report',
      list: '중복된 항목을 삭제해 주세요',
      other: '이미 목록에 있는 항목입니다',
    },
    chooseOne: '옵션을 선택해 주세요',
    chooseAtLeast: {
      plural: 'min',
      other: '${min}개 이상 선택해 주세요',
    },
    chooseAtMost: {
      plural: 'max',
      other: '최대 ${max}개까지 선택해 주세요',
    },
    likeExample: '형식에 맞게 입력해 주세요(예: ${example})',
    phone: '올바른 전화번호를 입력해 주세요',
    postalCode: '올바른 우편번호를 입력해 주세요',
    taken: '이미 사용 중입니다',
  },
  // Written by `npm run packs`.
  sizes: ['{0}byte', '{0}kB', '{0}MB', '{0}GB', '{0}TB'],
});

export default ko;
