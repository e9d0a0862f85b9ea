import { th as base } from '../../locales/th.js';
import { withRuleTexts } from '../pack.js';

export const th = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: ต้องมีตัวอักษรภาษาอังกฤษพิมพ์เล็ก (a–z) อย่างน้อย 1 ตัว',
    hasUppercase: '${path}: ต้องมีตัวอักษรภาษาอังกฤษพิมพ์ใหญ่ (A–Z) อย่างน้อย 1 ตัว',
    hasDigit: '${path}: ต้องมีตัวเลขอย่างน้อย 1 ตัว',
    hasSymbol: '${path}: ต้องมีอักขระพิเศษอย่างน้อย 1 ตัว เช่น ! หรือ #',
    onlyDigits: '${path}: โปรดใช้เฉพาะตัวเลข 0–9',
    alphanumeric: '${path}: โปรดใช้เฉพาะตัวอักษรและตัวเลข',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: โปรดกรอกเวลาตั้งแต่ ${min} ถึง ${max}',
      other: '${path}: โปรดกรอกเวลาที่ถูกต้อง เช่น 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: โปรดเลือกวันที่ตั้งแต่ ${min} ถึง ${max}',
      other: '${path}: โปรดกรอกตัวเลขตั้งแต่ ${min} ถึง ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: '${path}: ต้องมี ${min} ถึง ${max} รายการ',
      },
      other: {
        plural: 'max',
        other: '${path}: ต้องมี ${min} ถึง ${max} ตัวอักษร',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: ต้องเป็นจำนวนเต็ม',
      other: '${path}: ต้องมีทศนิยมไม่เกิน ${max} ตำแหน่ง',
    },
    multipleOf: '${path}: ต้องเป็นจำนวนที่หารด้วย ${step} ลงตัว',
    aboveField: {
      select: 'orEqual',
      true: '${path}: ต้องมากกว่าหรือเท่ากับค่าในช่อง “${other}”',
      other: '${path}: ต้องมากกว่าค่าในช่อง “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: ต้องน้อยกว่าหรือเท่ากับค่าในช่อง “${other}”',
      other: '${path}: ต้องน้อยกว่าค่าในช่อง “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: ต้องไม่อยู่ก่อนวันหรือเวลาในช่อง “${other}”',
      other: '${path}: ต้องอยู่หลังวันหรือเวลาในช่อง “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: ต้องไม่อยู่หลังวันหรือเวลาในช่อง “${other}”',
      other: '${path}: ต้องอยู่ก่อนวันหรือเวลาในช่อง “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: โปรดเลือกวันนี้หรือวันก่อนหน้านี้',
      other: '${path}: โปรดเลือกวันที่ก่อนวันนี้',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: โปรดเลือกวันที่ตั้งแต่วันนี้เป็นต้นไป',
      other: '${path}: โปรดเลือกวันที่หลังจากวันนี้',
    },
    minAge: {
      plural: 'years',
      other: '${path}: ต้องมีอายุอย่างน้อย ${years} ปี',
    },
    hasFile: '${path}: โปรดเลือกไฟล์',
    maxFileSize: '${path}: แต่ละไฟล์ต้องมีขนาดไม่เกิน ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: โปรดเลือกไฟล์ประเภท ${anyType}',
      image: '${path}: โปรดเลือกไฟล์รูปภาพ',
      imageOrListed: '${path}: โปรดเลือกรูปภาพหรือไฟล์ประเภท ${anyType}',
      other: '${path}: ไม่รองรับไฟล์ประเภทนี้',
    },
    atLeastOne: 'โปรดระบุข้อมูลต่อไปนี้อย่างน้อย 1 รายการ: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: ต้องไม่มีรายการที่ซ้ำกัน',
      other: '${path}: มีข้อมูลนี้ในรายการอยู่แล้ว',
    },
    chooseOne: '${path}: โปรดเลือก 1 ตัวเลือก',
    chooseAtLeast: {
      plural: 'min',
      other: '${path}: โปรดเลือกอย่างน้อย ${min} ตัวเลือก',
    },
    chooseAtMost: {
      plural: 'max',
      other: '${path}: โปรดเลือกไม่เกิน ${max} ตัวเลือก',
    },
    likeExample: '${path}: โปรดกรอกตามรูปแบบตัวอย่าง เช่น ${example}',
    phone: '${path}: ต้องเป็นหมายเลขโทรศัพท์ที่ถูกต้อง',
    postalCode: '${path}: ต้องเป็นรหัสไปรษณีย์ที่ถูกต้อง',
    taken: '${path}: ข้อมูลนี้ถูกใช้ไปแล้ว',
  },
  inline: {
    hasLowercase: 'ต้องมีตัวอักษรภาษาอังกฤษพิมพ์เล็ก (a–z) อย่างน้อย 1 ตัว',
    hasUppercase: 'ต้องมีตัวอักษรภาษาอังกฤษพิมพ์ใหญ่ (A–Z) อย่างน้อย 1 ตัว',
    hasDigit: 'ต้องมีตัวเลขอย่างน้อย 1 ตัว',
    hasSymbol: 'ต้องมีอักขระพิเศษอย่างน้อย 1 ตัว เช่น ! หรือ #',
    onlyDigits: 'โปรดใช้เฉพาะตัวเลข 0–9',
    alphanumeric: 'โปรดใช้เฉพาะตัวอักษรและตัวเลข',
    timeOfDay: {
      select: 'hasLimits',
      true: 'โปรดกรอกเวลาตั้งแต่ ${min} ถึง ${max}',
      other: 'โปรดกรอกเวลาที่ถูกต้อง เช่น 14:30',
    },
    between: {
      select: 'kind',
      date: 'โปรดเลือกวันที่ตั้งแต่ ${min} ถึง ${max}',
      other: 'โปรดกรอกตัวเลขตั้งแต่ ${min} ถึง ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        other: 'โปรดระบุ ${min} ถึง ${max} รายการ',
      },
      other: {
        plural: 'max',
        other: 'โปรดกรอก ${min} ถึง ${max} ตัวอักษร',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'โปรดกรอกจำนวนเต็ม',
      other: 'โปรดกรอกทศนิยมไม่เกิน ${max} ตำแหน่ง',
    },
    multipleOf: 'โปรดกรอกจำนวนที่หารด้วย ${step} ลงตัว',
    aboveField: {
      select: 'orEqual',
      true: 'โปรดกรอกตัวเลขที่มากกว่าหรือเท่ากับค่าในช่อง “${other}”',
      other: 'โปรดกรอกตัวเลขที่มากกว่าค่าในช่อง “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'โปรดกรอกตัวเลขที่น้อยกว่าหรือเท่ากับค่าในช่อง “${other}”',
      other: 'โปรดกรอกตัวเลขที่น้อยกว่าค่าในช่อง “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'ต้องไม่อยู่ก่อนวันหรือเวลาในช่อง “${other}”',
      other: 'ต้องอยู่หลังวันหรือเวลาในช่อง “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'ต้องไม่อยู่หลังวันหรือเวลาในช่อง “${other}”',
      other: 'ต้องอยู่ก่อนวันหรือเวลาในช่อง “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'โปรดเลือกวันนี้หรือวันก่อนหน้านี้',
      other: 'โปรดเลือกวันที่ก่อนวันนี้',
    },
    inFuture: {
      select: 'orToday',
      true: 'โปรดเลือกวันที่ตั้งแต่วันนี้เป็นต้นไป',
      other: 'โปรดเลือกวันที่หลังจากวันนี้',
    },
    minAge: {
      plural: 'years',
      other: 'ต้องมีอายุอย่างน้อย ${years} ปี',
    },
    hasFile: 'โปรดเลือกไฟล์',
    maxFileSize: 'โปรดเลือกไฟล์ที่มีขนาดไม่เกิน ${size}',
    fileType: {
      select: 'kind',
      listed: 'โปรดเลือกไฟล์ประเภท ${anyType}',
      image: 'โปรดเลือกไฟล์รูปภาพ',
      imageOrListed: 'โปรดเลือกรูปภาพหรือไฟล์ประเภท ${anyType}',
      other: 'ไม่รองรับไฟล์ประเภทนี้',
    },
    atLeastOne: 'โปรดระบุข้อมูลต่อไปนี้อย่างน้อย 1 รายการ: ${fields}',
    distinct: {
      select: 'report',
      list: 'โปรดนำรายการที่ซ้ำกันออก',
      other: 'มีข้อมูลนี้ในรายการอยู่แล้ว',
    },
    chooseOne: 'โปรดเลือก 1 ตัวเลือก',
    chooseAtLeast: {
      plural: 'min',
      other: 'โปรดเลือกอย่างน้อย ${min} ตัวเลือก',
    },
    chooseAtMost: {
      plural: 'max',
      other: 'โปรดเลือกไม่เกิน ${max} ตัวเลือก',
    },
    likeExample: 'โปรดกรอกตามรูปแบบตัวอย่าง เช่น ${example}',
    phone: 'โปรดกรอกหมายเลขโทรศัพท์ที่ถูกต้อง',
    postalCode: 'โปรดกรอกรหัสไปรษณีย์ที่ถูกต้อง',
    taken: 'ข้อมูลนี้ถูกใช้ไปแล้ว',
  },
  // Written by `npm run packs`.
  sizes: ['{0} ไบต์', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default th;
