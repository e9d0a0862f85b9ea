import type { CompletePack } from '../types/complete-pack.js';

export const th: CompletePack = {
  language: 'th',
  locale: {
    common: {
      root: 'ช่องนี้',
      summary: { plural: 'count', other: 'มีข้อผิดพลาดที่ต้องแก้ไข ${count} รายการ' },
    },
    mixed: {
      default: '${path}: โปรดกรอกค่าที่ถูกต้อง',
      required: '${path}: โปรดกรอกข้อมูล',
      defined: '${path}: โปรดระบุค่า',
      notNull: '${path}: ต้องไม่เว้นว่าง',
      oneOf: '${path}: ต้องเป็น ${values}',
      notOneOf: '${path}: ต้องไม่เป็น ${values}',
      notType: '${path}: ประเภทของข้อมูลไม่ถูกต้อง',
      superseded: '${path}: มีการเปลี่ยนค่าก่อนที่จะตรวจสอบเสร็จ',
    },
    string: {
      notType: '${path}: ต้องเป็นข้อความ',
      length: { plural: 'length', other: '${path}: ต้องมี ${length} ตัวอักษรพอดี' },
      min: { plural: 'min', other: '${path}: ต้องมีอย่างน้อย ${min} ตัวอักษร' },
      max: { plural: 'max', other: '${path}: ต้องมีไม่เกิน ${max} ตัวอักษร' },
      matches: '${path}: ต้องอยู่ในรูปแบบที่กำหนด',
      email: '${path}: ต้องเป็นที่อยู่อีเมลที่ถูกต้อง',
      url: '${path}: ต้องเป็นที่อยู่เว็บที่ถูกต้อง',
      uuid: '${path}: ต้องเป็น UUID ที่ถูกต้อง',
      datetime: '${path}: ต้องเป็นวันที่และเวลาในรูปแบบ ISO',
      datetime_offset: '${path}: ต้องเป็นวันที่และเวลา UTC ที่ลงท้ายด้วย “Z”',
      datetime_precision: { plural: 'precision', other: '${path}: วินาทีต้องมีทศนิยม ${precision} ตำแหน่งพอดี' },
      trim: '${path}: ต้องไม่ขึ้นต้นหรือลงท้ายด้วยช่องว่าง',
      lowercase: '${path}: ต้องเป็นตัวพิมพ์เล็กทั้งหมด',
      uppercase: '${path}: ต้องเป็นตัวพิมพ์ใหญ่ทั้งหมด',
    },
    number: {
      notType: '${path}: ต้องเป็นตัวเลข',
      min: '${path}: ต้องมากกว่าหรือเท่ากับ ${min}',
      max: '${path}: ต้องน้อยกว่าหรือเท่ากับ ${max}',
      lessThan: '${path}: ต้องน้อยกว่า ${less}',
      moreThan: '${path}: ต้องมากกว่า ${more}',
      positive: '${path}: ต้องเป็นจำนวนบวก',
      negative: '${path}: ต้องเป็นจำนวนลบ',
      integer: '${path}: ต้องเป็นจำนวนเต็ม',
    },
    date: {
      notType: '${path}: ต้องเป็นวันที่ที่ถูกต้อง',
      min: '${path}: ต้องเป็น ${min} หรือหลังจากนั้น',
      max: '${path}: ต้องเป็น ${max} หรือก่อนหน้านั้น',
    },
    boolean: {
      notType: '${path}: ต้องเป็น “ใช่” หรือ “ไม่ใช่”',
      isValue: { select: 'value', true: '${path}: โปรดทำเครื่องหมายเลือก', other: '${path}: โปรดยกเลิกการเลือก' },
    },
    object: {
      notType: '${path}: ต้องเป็นกลุ่มของช่องข้อมูล',
      noUnknown: '${path}: ต้องไม่มีช่องข้อมูลที่ไม่รู้จัก (${unknown})',
      exact: '${path}: ต้องไม่มีช่องข้อมูลนอกเหนือจากที่กำหนด (พบ ${properties})',
    },
    array: {
      notType: '${path}: ต้องเป็นชุดรายการ',
      length: { plural: 'length', other: '${path}: ต้องมี ${length} รายการพอดี' },
      min: { plural: 'min', other: '${path}: ต้องมีอย่างน้อย ${min} รายการ' },
      max: { plural: 'max', other: '${path}: ต้องมีไม่เกิน ${max} รายการ' },
    },
    tuple: {
      notType: '${path}: ต้องเป็นชุดรายการที่มีจำนวนตรงตามที่กำหนด',
    },
  },
};

export default th;
