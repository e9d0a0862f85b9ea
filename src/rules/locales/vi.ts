import { vi as base } from '../../locales/vi.js';
import { withRuleTexts } from '../pack.js';

export const vi = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path} phải có ít nhất một chữ thường',
    hasUppercase: '${path} phải có ít nhất một chữ hoa',
    hasDigit: '${path} phải có ít nhất một chữ số',
    hasSymbol: '${path} phải có ít nhất một ký tự đặc biệt, ví dụ ! hoặc #',
    onlyDigits: '${path} chỉ được chứa chữ số',
    alphanumeric: '${path} chỉ được chứa chữ cái và chữ số',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path} phải nằm trong khung giờ từ ${min} đến ${max}',
      other: '${path} phải là giờ hợp lệ, ví dụ 14:30',
    },
    between: {
      select: 'kind',
      date: '${path} phải là một ngày từ ${min} đến ${max}',
      other: '${path} phải là một số từ ${min} đến ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path} phải có từ ${min} đến ${max} mục',
      },
      other: {
        plural: 'max',
        other: '${path} phải có từ ${min} đến ${max} ký tự',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path} phải là số nguyên',
      other: '${path} chỉ được có tối đa ${max} chữ số thập phân',
    },
    multipleOf: '${path} phải là bội số của ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path} phải lớn hơn hoặc bằng số trong trường “${other}”',
      other: '${path} phải lớn hơn số trong trường “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path} phải nhỏ hơn hoặc bằng số trong trường “${other}”',
      other: '${path} phải nhỏ hơn số trong trường “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path} không được sớm hơn thời điểm trong trường “${other}”',
      other: '${path} phải sau thời điểm trong trường “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path} không được muộn hơn thời điểm trong trường “${other}”',
      other: '${path} phải trước thời điểm trong trường “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path} phải từ hôm nay trở về trước',
      other: '${path} phải trước ngày hôm nay',
    },
    inFuture: {
      select: 'orToday',
      true: '${path} phải từ hôm nay trở đi',
      other: '${path} phải sau ngày hôm nay',
    },
    minAge: {
      plural: 'years',
      other: '${path} phải tương ứng với độ tuổi từ ${years} trở lên',
    },
    hasFile: '${path} phải có tệp đính kèm',
    maxFileSize: '${path} chỉ chấp nhận tệp có dung lượng tối đa ${size}',
    fileType: {
      select: 'kind',
      listed: '${path} phải là tệp có định dạng ${anyType}',
      image: '${path} phải là tệp hình ảnh',
      imageOrListed: '${path} phải là hình ảnh hoặc tệp có định dạng ${anyType}',
      other: '${path} không chấp nhận loại tệp này',
    },
    atLeastOne: 'Vui lòng cung cấp ít nhất một trong các thông tin sau: ${fields}',
    distinct: {
      select: 'report',
      list: '${path} không được chứa mục trùng lặp',
      other: '${path} đã có trong danh sách',
    },
    chooseOne: 'Vui lòng chọn một mục cho trường “${path}”',
    chooseAtLeast: {
      plural: 'min',
      other: 'Vui lòng chọn ít nhất ${min} mục cho trường “${path}”',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Vui lòng chọn tối đa ${max} mục cho trường “${path}”',
    },
    likeExample: '${path} phải có định dạng như ${example}',
    phone: '${path} phải là số điện thoại hợp lệ',
    postalCode: '${path} phải là mã bưu chính hợp lệ',
    taken: '${path} đã được sử dụng',
  },
  inline: {
    hasLowercase: 'Vui lòng dùng ít nhất một chữ thường',
    hasUppercase: 'Vui lòng dùng ít nhất một chữ hoa',
    hasDigit: 'Vui lòng dùng ít nhất một chữ số',
    hasSymbol: 'Vui lòng dùng ít nhất một ký tự đặc biệt, ví dụ ! hoặc #',
    onlyDigits: 'Vui lòng chỉ dùng chữ số',
    alphanumeric: 'Vui lòng chỉ dùng chữ cái và chữ số',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Vui lòng nhập giờ trong khoảng từ ${min} đến ${max}',
      other: 'Vui lòng nhập giờ hợp lệ, ví dụ 14:30',
    },
    between: {
      select: 'kind',
      date: 'Vui lòng chọn ngày từ ${min} đến ${max}',
      other: 'Vui lòng nhập một số từ ${min} đến ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'Vui lòng cung cấp từ ${min} đến ${max} mục',
      },
      other: {
        plural: 'max',
        other: 'Vui lòng nhập từ ${min} đến ${max} ký tự',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Vui lòng nhập số nguyên',
      other: 'Vui lòng nhập tối đa ${max} chữ số thập phân',
    },
    multipleOf: 'Vui lòng nhập bội số của ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Vui lòng nhập số lớn hơn hoặc bằng số trong trường “${other}”',
      other: 'Vui lòng nhập số lớn hơn số trong trường “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Vui lòng nhập số nhỏ hơn hoặc bằng số trong trường “${other}”',
      other: 'Vui lòng nhập số nhỏ hơn số trong trường “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Thời điểm này không được sớm hơn “${other}”',
      other: 'Thời điểm này phải sau “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Thời điểm này không được muộn hơn “${other}”',
      other: 'Thời điểm này phải trước “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Vui lòng chọn ngày từ hôm nay trở về trước',
      other: 'Vui lòng chọn ngày từ hôm qua trở về trước',
    },
    inFuture: {
      select: 'orToday',
      true: 'Vui lòng chọn ngày từ hôm nay trở đi',
      other: 'Vui lòng chọn ngày từ ngày mai trở đi',
    },
    minAge: {
      plural: 'years',
      other: 'Độ tuổi tối thiểu là ${years} tuổi',
    },
    hasFile: 'Vui lòng chọn tệp',
    maxFileSize: 'Vui lòng chọn tệp có dung lượng tối đa ${size}',
    fileType: {
      select: 'kind',
      listed: 'Vui lòng chọn tệp có định dạng ${anyType}',
      image: 'Vui lòng chọn tệp hình ảnh',
      imageOrListed: 'Vui lòng chọn hình ảnh hoặc tệp có định dạng ${anyType}',
      other: 'Loại tệp này không được chấp nhận',
    },
    atLeastOne: 'Vui lòng cung cấp ít nhất một trong các thông tin sau: ${fields}',
    distinct: {
      select: 'report',
      list: 'Vui lòng xóa các mục trùng lặp',
      other: 'Mục này đã có trong danh sách',
    },
    chooseOne: 'Vui lòng chọn một mục',
    chooseAtLeast: {
      plural: 'min',
      other: 'Vui lòng chọn ít nhất ${min} mục',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'Vui lòng chọn tối đa ${max} mục',
    },
    likeExample: 'Vui lòng nhập theo định dạng như ${example}',
    phone: 'Vui lòng nhập số điện thoại hợp lệ',
    postalCode: 'Vui lòng nhập mã bưu chính hợp lệ',
    taken: 'Thông tin này đã được sử dụng',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default vi;
