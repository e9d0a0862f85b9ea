import type { CompletePack } from '../types/complete-pack.js';

export const vi: CompletePack = {
  language: 'vi',
  locale: {
    common: {
      root: 'Trường này',
      summary: { plural: 'count', other: 'Có ${count} lỗi cần sửa' },
    },
    mixed: {
      default: '${path} phải có giá trị hợp lệ',
      required: '${path} là thông tin bắt buộc',
      defined: '${path} phải được cung cấp',
      notNull: '${path} không được để trống',
      oneOf: '${path} phải là ${values}',
      notOneOf: '${path} không được là ${values}',
      notType: '${path} phải có đúng loại giá trị',
      superseded: '${path} đã thay đổi trước khi kiểm tra xong',
    },
    string: {
      notType: '${path} phải là văn bản',
      length: { plural: 'length', other: '${path} phải có đúng ${length} ký tự' },
      min: { plural: 'min', other: '${path} phải có ít nhất ${min} ký tự' },
      max: { plural: 'max', other: '${path} chỉ được có tối đa ${max} ký tự' },
      matches: '${path} phải đúng định dạng yêu cầu',
      email: '${path} phải là địa chỉ email hợp lệ',
      url: '${path} phải là địa chỉ web hợp lệ',
      uuid: '${path} phải là UUID hợp lệ',
      datetime: '${path} phải là ngày giờ theo định dạng ISO',
      datetime_offset: '${path} phải là ngày giờ UTC, kết thúc bằng “Z”',
      datetime_precision: {
        plural: 'precision',
        other: '${path} phải có đúng ${precision} chữ số thập phân ở phần giây',
      },
      trim: '${path} không được bắt đầu hoặc kết thúc bằng dấu cách',
      lowercase: '${path} phải được viết toàn bộ bằng chữ thường',
      uppercase: '${path} phải được viết toàn bộ bằng chữ hoa',
    },
    number: {
      notType: '${path} phải là một số',
      min: '${path} phải lớn hơn hoặc bằng ${min}',
      max: '${path} phải nhỏ hơn hoặc bằng ${max}',
      lessThan: '${path} phải nhỏ hơn ${less}',
      moreThan: '${path} phải lớn hơn ${more}',
      positive: '${path} phải là số dương',
      negative: '${path} phải là số âm',
      integer: '${path} phải là số nguyên',
    },
    date: {
      notType: '${path} phải là ngày hợp lệ',
      min: '${path} phải từ ${min} trở đi',
      max: '${path} phải từ ${max} trở về trước',
    },
    boolean: {
      notType: '${path} phải là “có” hoặc “không”',
      isValue: { select: 'value', true: '${path} phải được chọn', other: '${path} phải được bỏ chọn' },
    },
    object: {
      notType: '${path} phải là một nhóm trường',
      noUnknown: '${path} không được chứa trường không xác định: ${unknown}',
      exact: '${path} không được chứa trường thừa: ${properties}',
    },
    array: {
      notType: '${path} phải là một danh sách',
      length: { plural: 'length', other: '${path} phải có đúng ${length} mục' },
      min: { plural: 'min', other: '${path} phải có ít nhất ${min} mục' },
      max: { plural: 'max', other: '${path} chỉ được có tối đa ${max} mục' },
    },
    tuple: {
      notType: '${path} phải là danh sách có đúng số mục yêu cầu',
    },
  },
};

export default vi;
