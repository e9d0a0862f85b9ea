import type { CompletePack } from '../types/complete-pack.js';

export const az: CompletePack = {
  language: 'az',
  locale: {
    common: {
      root: 'Dəyər',
      summary: {
        plural: 'count',
        one: 'Düzəldilməli ${count} xəta var',
        other: 'Düzəldilməli ${count} xəta var',
      },
    },
    mixed: {
      default: '“${path}” xanasında düzgün dəyər olmalıdır',
      required: '“${path}” xanası doldurulmalıdır',
      defined: '“${path}” xanasında dəyər göstərilməlidir',
      notNull: '“${path}” xanası boş olmamalıdır',
      oneOf: '“${path}” xanasındakı dəyər ${values} olmalıdır',
      notOneOf: '“${path}” xanasındakı dəyər ${values} olmamalıdır',
      notType: '“${path}” xanasında düzgün növdə dəyər olmalıdır',
      superseded: '“${path}” xanasındakı dəyər yoxlama bitməzdən əvvəl dəyişdi',
    },
    string: {
      notType: '“${path}” xanasında mətn olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” xanasında dəqiq ${length} simvol olmalıdır',
        other: '“${path}” xanasında dəqiq ${length} simvol olmalıdır',
      },
      min: {
        plural: 'min',
        one: '“${path}” xanasında ən azı ${min} simvol olmalıdır',
        other: '“${path}” xanasında ən azı ${min} simvol olmalıdır',
      },
      max: {
        plural: 'max',
        one: '“${path}” xanasında ən çoxu ${max} simvol olmalıdır',
        other: '“${path}” xanasında ən çoxu ${max} simvol olmalıdır',
      },
      matches: '“${path}” xanası tələb olunan formatda doldurulmalıdır',
      email: '“${path}” xanasında düzgün e-poçt ünvanı olmalıdır',
      url: '“${path}” xanasında düzgün veb ünvanı olmalıdır',
      uuid: '“${path}” xanasında düzgün UUID olmalıdır',
      datetime: '“${path}” xanasında ISO formatında tarix və vaxt olmalıdır',
      datetime_offset: '“${path}” xanasındakı tarix və vaxt UTC üzrə olmalı və “Z” ilə bitməlidir',
      datetime_precision: {
        plural: 'precision',
        one: '“${path}” xanasında saniyənin kəsr hissəsi dəqiq ${precision} rəqəmdən ibarət olmalıdır',
        other: '“${path}” xanasında saniyənin kəsr hissəsi dəqiq ${precision} rəqəmdən ibarət olmalıdır',
      },
      trim: '“${path}” xanasındakı mətnin əvvəlində və sonunda boşluq olmamalıdır',
      lowercase: '“${path}” xanası yalnız kiçik hərflərlə doldurulmalıdır',
      uppercase: '“${path}” xanası yalnız böyük hərflərlə doldurulmalıdır',
    },
    number: {
      notType: '“${path}” xanasında ədəd olmalıdır',
      min: '“${path}” xanasındakı ədəd ən azı ${min} olmalıdır',
      max: '“${path}” xanasındakı ədəd ən çoxu ${max} olmalıdır',
      lessThan: '“${path}” xanasındakı ədəd ${less} dəyərindən kiçik olmalıdır',
      moreThan: '“${path}” xanasındakı ədəd ${more} dəyərindən böyük olmalıdır',
      positive: '“${path}” xanasında müsbət ədəd olmalıdır',
      negative: '“${path}” xanasında mənfi ədəd olmalıdır',
      integer: '“${path}” xanasında tam ədəd olmalıdır',
    },
    date: {
      notType: '“${path}” xanasında düzgün tarix olmalıdır',
      min: '“${path}” xanasında ${min} və ya daha sonrakı tarix olmalıdır',
      max: '“${path}” xanasında ${max} və ya daha əvvəlki tarix olmalıdır',
    },
    boolean: {
      notType: '“${path}” xanasındakı dəyər “bəli” və ya “xeyr” olmalıdır',
      isValue: {
        select: 'value',
        true: '“${path}” xanası işarələnməlidir',
        other: '“${path}” xanası işarələnməməlidir',
      },
    },
    object: {
      notType: '“${path}” xanası xanalar qrupu olmalıdır',
      noUnknown: '“${path}” xanasında naməlum xanalar olmamalıdır: ${unknown}',
      exact: '“${path}” xanasında əlavə xanalar olmamalıdır: ${properties}',
    },
    array: {
      notType: '“${path}” xanasında siyahı olmalıdır',
      length: {
        plural: 'length',
        one: '“${path}” xanasında dəqiq ${length} element olmalıdır',
        other: '“${path}” xanasında dəqiq ${length} element olmalıdır',
      },
      min: {
        plural: 'min',
        one: '“${path}” xanasında ən azı ${min} element olmalıdır',
        other: '“${path}” xanasında ən azı ${min} element olmalıdır',
      },
      max: {
        plural: 'max',
        one: '“${path}” xanasında ən çoxu ${max} element olmalıdır',
        other: '“${path}” xanasında ən çoxu ${max} element olmalıdır',
      },
    },
    tuple: {
      notType: '“${path}” xanasında tələb olunan sayda elementdən ibarət siyahı olmalıdır',
    },
  },
};

export default az;
