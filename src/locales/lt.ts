import type { CompletePack } from '../types/complete-pack.js';

export const lt: CompletePack = {
  language: 'lt',
  locale: {
    common: {
      root: 'Įvestis',
      summary: {
        plural: 'count',
        one: 'Ištaisykite ${count} klaidą',
        few: 'Ištaisykite ${count} klaidas',
        many: 'Ištaisykite ${count} klaidos',
        other: 'Ištaisykite ${count} klaidų',
      },
    },
    mixed: {
      default: 'Laukas „${path}“ užpildytas netinkamai',
      required: 'Laukas „${path}“ yra privalomas',
      defined: 'Lauko „${path}“ reikšmė turi būti nurodyta',
      notNull: 'Laukas „${path}“ negali būti tuščias',
      oneOf: 'Lauko „${path}“ reikšmė turi būti ${values}',
      notOneOf: 'Lauko „${path}“ reikšmė negali būti ${values}',
      notType: 'Lauko „${path}“ reikšmė yra netinkamo tipo',
      superseded: 'Lauko „${path}“ reikšmė pasikeitė nebaigus tikrinti',
    },
    string: {
      notType: 'Lauke „${path}“ turi būti tekstas',
      length: {
        plural: 'length',
        one: 'Lauke „${path}“ turi būti lygiai ${length} simbolis',
        few: 'Lauke „${path}“ turi būti lygiai ${length} simboliai',
        many: 'Lauke „${path}“ turi būti lygiai ${length} simbolio',
        other: 'Lauke „${path}“ turi būti lygiai ${length} simbolių',
      },
      min: {
        plural: 'min',
        one: 'Lauke „${path}“ turi būti bent ${min} simbolis',
        few: 'Lauke „${path}“ turi būti bent ${min} simboliai',
        many: 'Lauke „${path}“ turi būti bent ${min} simbolio',
        other: 'Lauke „${path}“ turi būti bent ${min} simbolių',
      },
      max: {
        plural: 'max',
        one: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} simbolis',
        few: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} simboliai',
        many: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} simbolio',
        other: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} simbolių',
      },
      matches: 'Lauko „${path}“ reikšmė turi atitikti reikiamą formatą',
      email: 'Lauke „${path}“ turi būti tinkamas el. pašto adresas',
      url: 'Lauke „${path}“ turi būti tinkamas interneto adresas',
      uuid: 'Lauke „${path}“ turi būti tinkamas UUID',
      datetime: 'Lauke „${path}“ turi būti data ir laikas ISO formatu',
      datetime_offset: 'Lauke „${path}“ turi būti data ir UTC laikas su raide „Z“ pabaigoje',
      datetime_precision: {
        plural: 'precision',
        one: 'Lauke „${path}“ sekundžių trupmeninėje dalyje turi būti lygiai ${precision} skaitmuo',
        few: 'Lauke „${path}“ sekundžių trupmeninėje dalyje turi būti lygiai ${precision} skaitmenys',
        many: 'Lauke „${path}“ sekundžių trupmeninėje dalyje turi būti lygiai ${precision} skaitmens',
        other: 'Lauke „${path}“ sekundžių trupmeninėje dalyje turi būti lygiai ${precision} skaitmenų',
      },
      trim: 'Lauko „${path}“ reikšmė negali prasidėti ar baigtis tarpu',
      lowercase: 'Laukas „${path}“ turi būti užpildytas mažosiomis raidėmis',
      uppercase: 'Laukas „${path}“ turi būti užpildytas didžiosiomis raidėmis',
    },
    number: {
      notType: 'Lauke „${path}“ turi būti skaičius',
      min: 'Lauko „${path}“ reikšmė turi būti ne mažesnė nei ${min}',
      max: 'Lauko „${path}“ reikšmė turi būti ne didesnė nei ${max}',
      lessThan: 'Lauko „${path}“ reikšmė turi būti mažesnė nei ${less}',
      moreThan: 'Lauko „${path}“ reikšmė turi būti didesnė nei ${more}',
      positive: 'Lauke „${path}“ turi būti teigiamas skaičius',
      negative: 'Lauke „${path}“ turi būti neigiamas skaičius',
      integer: 'Lauke „${path}“ turi būti sveikasis skaičius',
    },
    date: {
      notType: 'Lauke „${path}“ turi būti tinkama data',
      min: 'Lauko „${path}“ data turi būti ne ankstesnė nei ${min}',
      max: 'Lauko „${path}“ data turi būti ne vėlesnė nei ${max}',
    },
    boolean: {
      notType: 'Lauko „${path}“ reikšmė turi būti „taip“ arba „ne“',
      isValue: {
        select: 'value',
        true: 'Laukas „${path}“ turi būti pažymėtas',
        other: 'Laukas „${path}“ turi būti nepažymėtas',
      },
    },
    object: {
      notType: 'Lauke „${path}“ turi būti laukų grupė',
      noUnknown: 'Lauke „${path}“ yra nežinomų laukų: ${unknown}',
      exact: 'Lauke „${path}“ yra nereikalingų laukų: ${properties}',
    },
    array: {
      notType: 'Lauke „${path}“ turi būti sąrašas',
      length: {
        plural: 'length',
        one: 'Lauke „${path}“ turi būti lygiai ${length} elementas',
        few: 'Lauke „${path}“ turi būti lygiai ${length} elementai',
        many: 'Lauke „${path}“ turi būti lygiai ${length} elemento',
        other: 'Lauke „${path}“ turi būti lygiai ${length} elementų',
      },
      min: {
        plural: 'min',
        one: 'Lauke „${path}“ turi būti bent ${min} elementas',
        few: 'Lauke „${path}“ turi būti bent ${min} elementai',
        many: 'Lauke „${path}“ turi būti bent ${min} elemento',
        other: 'Lauke „${path}“ turi būti bent ${min} elementų',
      },
      max: {
        plural: 'max',
        one: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} elementas',
        few: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} elementai',
        many: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} elemento',
        other: 'Lauke „${path}“ gali būti ne daugiau kaip ${max} elementų',
      },
    },
    tuple: {
      notType: 'Lauke „${path}“ turi būti sąrašas, turintis reikiamą skaičių elementų',
    },
  },
};

export default lt;
