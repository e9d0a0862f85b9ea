import type { CompletePack } from '../types/complete-pack.js';

export const sv: CompletePack = {
  language: 'sv',
  locale: {
    common: {
      root: 'Värde',
      summary: {
        plural: 'count',
        one: '${count} fel att rätta',
        other: '${count} fel att rätta',
      },
    },
    mixed: {
      default: '${path}: Ange ett giltigt värde',
      required: '${path}: Fältet måste fyllas i',
      defined: '${path}: Ange ett värde',
      notNull: '${path}: Fältet får inte vara tomt',
      oneOf: '${path}: Värdet måste vara ${values}',
      notOneOf: '${path}: Värdet får inte vara ${values}',
      notType: '${path}: Värdet är av fel typ',
      superseded: '${path}: Värdet ändrades innan kontrollen var klar',
    },
    string: {
      notType: '${path}: Ange en text',
      length: {
        plural: 'length',
        one: '${path}: Ange exakt ${length} tecken',
        other: '${path}: Ange exakt ${length} tecken',
      },
      min: {
        plural: 'min',
        one: '${path}: Ange minst ${min} tecken',
        other: '${path}: Ange minst ${min} tecken',
      },
      max: {
        plural: 'max',
        one: '${path}: Ange högst ${max} tecken',
        other: '${path}: Ange högst ${max} tecken',
      },
      matches: '${path}: Använd det förväntade formatet',
      email: '${path}: Ange en giltig e-postadress',
      url: '${path}: Ange en giltig webbadress',
      uuid: '${path}: Ange ett giltigt UUID',
      datetime: '${path}: Ange datum och tid i ISO-format',
      datetime_offset: '${path}: Ange datum och tid i UTC, med ”Z” på slutet',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Ange sekunderna med exakt ${precision} decimal',
        other: '${path}: Ange sekunderna med exakt ${precision} decimaler',
      },
      trim: '${path}: Ta bort mellanslag i början och slutet',
      lowercase: '${path}: Skriv allt med små bokstäver',
      uppercase: '${path}: Skriv allt med stora bokstäver',
    },
    number: {
      notType: '${path}: Ange ett tal',
      min: '${path}: Talet måste vara minst ${min}',
      max: '${path}: Talet får vara högst ${max}',
      lessThan: '${path}: Talet måste vara mindre än ${less}',
      moreThan: '${path}: Talet måste vara större än ${more}',
      positive: '${path}: Ange ett positivt tal',
      negative: '${path}: Ange ett negativt tal',
      integer: '${path}: Ange ett heltal',
    },
    date: {
      notType: '${path}: Ange ett giltigt datum',
      min: '${path}: Datumet måste vara ${min} eller senare',
      max: '${path}: Datumet måste vara ${max} eller tidigare',
    },
    boolean: {
      notType: '${path}: Välj ja eller nej',
      isValue: {
        select: 'value',
        true: '${path}: Rutan måste vara markerad',
        other: '${path}: Rutan får inte vara markerad',
      },
    },
    object: {
      notType: '${path}: Värdet måste vara en grupp av fält',
      noUnknown: '${path}: Ta bort okända fält (${unknown})',
      exact: '${path}: Ta bort överflödiga fält (${properties})',
    },
    array: {
      notType: '${path}: Värdet måste vara en lista',
      length: {
        plural: 'length',
        one: '${path}: Listan måste innehålla exakt ${length} post',
        other: '${path}: Listan måste innehålla exakt ${length} poster',
      },
      min: {
        plural: 'min',
        one: '${path}: Listan måste innehålla minst ${min} post',
        other: '${path}: Listan måste innehålla minst ${min} poster',
      },
      max: {
        plural: 'max',
        one: '${path}: Listan får innehålla högst ${max} post',
        other: '${path}: Listan får innehålla högst ${max} poster',
      },
    },
    tuple: {
      notType: '${path}: Värdet måste vara en lista med förväntat antal poster',
    },
  },
};

export default sv;
