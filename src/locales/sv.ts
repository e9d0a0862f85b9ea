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
      required: '${path}: Fältet är obligatoriskt',
      defined: '${path}: Ange ett värde',
      notNull: '${path}: Fältet får inte vara tomt',
      oneOf: '${path}: Värdet måste vara ${values}',
      notOneOf: '${path}: Värdet får inte vara ${values}',
      oneOfField: '${path}: Värdet måste vara detsamma som i fältet ”${other}”',
      notOneOfField: '${path}: Värdet får inte vara detsamma som i fältet ”${other}”',
      oneOfMany: '${path}: Välj ett av alternativen',
      notOneOfMany: '${path}: Värdet är inte tillåtet, så ange ett annat',
      limitMissing: '${path}: Fyll i fältet ”${other}” först',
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
    inline: {
      mixed: {
        default: 'Ange ett giltigt värde',
        required: 'Det här fältet är obligatoriskt',
        defined: 'Ange ett värde',
        notNull: 'Lämna inte det här fältet tomt',
        oneOf: 'Välj ${values}',
        notOneOf: 'Ange något annat än ${values}',
        oneOfField: 'Ange samma värde som i fältet ”${other}”',
        notOneOfField: 'Ange ett annat värde än i fältet ”${other}”',
        oneOfMany: 'Välj ett av alternativen',
        notOneOfMany: 'Ange ett annat värde',
        limitMissing: 'Fyll i fältet ”${other}” först',
        notType: 'Ange ett värde av rätt typ',
        superseded: 'Vänta medan det nya värdet kontrolleras',
      },
      string: {
        notType: 'Ange en text',
        length: {
          plural: 'length',
          one: 'Ange exakt ${length} tecken',
          other: 'Ange exakt ${length} tecken',
        },
        min: {
          plural: 'min',
          one: 'Ange minst ${min} tecken',
          other: 'Ange minst ${min} tecken',
        },
        max: {
          plural: 'max',
          one: 'Ange högst ${max} tecken',
          other: 'Ange högst ${max} tecken',
        },
        matches: 'Använd det förväntade formatet',
        email: 'Ange en giltig e-postadress',
        url: 'Ange en giltig webbadress',
        uuid: 'Ange ett giltigt UUID',
        datetime: 'Ange datum och tid i ISO-format',
        datetime_offset: 'Ange datum och tid i UTC, med ”Z” på slutet',
        datetime_precision: {
          plural: 'precision',
          one: 'Ange sekunderna med exakt ${precision} decimal',
          other: 'Ange sekunderna med exakt ${precision} decimaler',
        },
        trim: 'Ta bort mellanslag i början och slutet',
        lowercase: 'Skriv allt med små bokstäver',
        uppercase: 'Skriv allt med stora bokstäver',
      },
      number: {
        notType: 'Ange ett tal',
        min: 'Ange ett värde som är minst ${min}',
        max: 'Ange ett värde som är högst ${max}',
        lessThan: 'Ange ett värde som är mindre än ${less}',
        moreThan: 'Ange ett värde som är större än ${more}',
        positive: 'Ange ett tal som är större än noll',
        negative: 'Ange ett tal som är mindre än noll',
        integer: 'Ange ett heltal',
      },
      date: {
        notType: 'Ange ett giltigt datum',
        min: 'Välj ${min} eller senare',
        max: 'Välj ${max} eller tidigare',
      },
      boolean: {
        notType: 'Välj ja eller nej',
        isValue: {
          select: 'value',
          true: 'Markera rutan för att fortsätta',
          other: 'Avmarkera rutan för att fortsätta',
        },
      },
      object: {
        notType: 'Ange en grupp av fält',
        noUnknown: 'Ta bort de okända fälten (${unknown})',
        exact: 'Ta bort de överflödiga fälten (${properties})',
      },
      array: {
        notType: 'Ange en lista',
        length: {
          plural: 'length',
          one: 'Ange exakt ${length} post',
          other: 'Ange exakt ${length} poster',
        },
        min: {
          plural: 'min',
          one: 'Ange minst ${min} post',
          other: 'Ange minst ${min} poster',
        },
        max: {
          plural: 'max',
          one: 'Ange högst ${max} post',
          other: 'Ange högst ${max} poster',
        },
      },
      tuple: {
        notType: 'Ange en lista med förväntat antal poster',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} eller {1}', '{0}, {1} eller {2}'],
    and: ['{0} och {1}', '{0}, {1} och {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '−',
    date: 'YYYY-MM-DD',
  },
};

export default sv;
