import type { CompletePack } from '../types/complete-pack.js';

export const ca: CompletePack = {
  language: 'ca',
  locale: {
    common: {
      root: 'Valor',
      summary: {
        plural: 'count',
        one: '${count} error per corregir',
        many: '${count} d’errors per corregir',
        other: '${count} errors per corregir',
      },
    },
    mixed: {
      default: '${path}: el valor no és vàlid',
      required: '${path}: aquest camp és obligatori',
      defined: '${path}: indiqueu un valor',
      notNull: '${path}: aquest camp no pot estar buit',
      oneOf: '${path}: el valor ha de ser ${values}',
      notOneOf: '${path}: el valor no pot ser ${values}',
      notType: '${path}: el tipus de valor no és correcte',
      superseded: '${path}: el valor ha canviat abans que acabés la comprovació',
    },
    string: {
      notType: '${path}: introduïu un text',
      length: {
        plural: 'length',
        one: '${path}: introduïu exactament ${length} caràcter',
        many: '${path}: introduïu exactament ${length} de caràcters',
        other: '${path}: introduïu exactament ${length} caràcters',
      },
      min: {
        plural: 'min',
        one: '${path}: introduïu com a mínim ${min} caràcter',
        many: '${path}: introduïu com a mínim ${min} de caràcters',
        other: '${path}: introduïu com a mínim ${min} caràcters',
      },
      max: {
        plural: 'max',
        one: '${path}: introduïu com a màxim ${max} caràcter',
        many: '${path}: introduïu com a màxim ${max} de caràcters',
        other: '${path}: introduïu com a màxim ${max} caràcters',
      },
      matches: '${path}: feu servir el format requerit',
      email: '${path}: introduïu una adreça electrònica vàlida',
      url: '${path}: introduïu una adreça web vàlida',
      uuid: '${path}: introduïu un UUID vàlid',
      datetime: '${path}: introduïu la data i l’hora en format ISO',
      datetime_offset: '${path}: introduïu la data i l’hora en UTC, amb una «Z» al final',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indiqueu els segons amb exactament ${precision} decimal',
        many: '${path}: indiqueu els segons amb exactament ${precision} de decimals',
        other: '${path}: indiqueu els segons amb exactament ${precision} decimals',
      },
      trim: '${path}: suprimiu els espais del principi i del final',
      lowercase: '${path}: escriviu-ho tot en minúscules',
      uppercase: '${path}: escriviu-ho tot en majúscules',
    },
    number: {
      notType: '${path}: introduïu un nombre',
      min: '${path}: introduïu un nombre igual o superior a ${min}',
      max: '${path}: introduïu un nombre igual o inferior a ${max}',
      lessThan: '${path}: introduïu un nombre inferior a ${less}',
      moreThan: '${path}: introduïu un nombre superior a ${more}',
      positive: '${path}: introduïu un nombre positiu',
      negative: '${path}: introduïu un nombre negatiu',
      integer: '${path}: introduïu un nombre enter',
    },
    date: {
      notType: '${path}: introduïu una data vàlida',
      min: '${path}: la data ha de ser ${min} o posterior',
      max: '${path}: la data ha de ser ${max} o anterior',
    },
    boolean: {
      notType: '${path}: trieu sí o no',
      isValue: {
        select: 'value',
        true: '${path}: aquesta casella ha d’estar marcada',
        other: '${path}: aquesta casella no pot estar marcada',
      },
    },
    object: {
      notType: '${path}: el valor ha de ser un grup de camps',
      noUnknown: '${path}: suprimiu els camps desconeguts (${unknown})',
      exact: '${path}: suprimiu els camps sobrers (${properties})',
    },
    array: {
      notType: '${path}: el valor ha de ser una llista',
      length: {
        plural: 'length',
        one: '${path}: la llista ha de tenir exactament ${length} element',
        many: '${path}: la llista ha de tenir exactament ${length} d’elements',
        other: '${path}: la llista ha de tenir exactament ${length} elements',
      },
      min: {
        plural: 'min',
        one: '${path}: la llista ha de tenir com a mínim ${min} element',
        many: '${path}: la llista ha de tenir com a mínim ${min} d’elements',
        other: '${path}: la llista ha de tenir com a mínim ${min} elements',
      },
      max: {
        plural: 'max',
        one: '${path}: la llista pot tenir com a màxim ${max} element',
        many: '${path}: la llista pot tenir com a màxim ${max} d’elements',
        other: '${path}: la llista pot tenir com a màxim ${max} elements',
      },
    },
    tuple: {
      notType: '${path}: el valor ha de ser una llista amb el nombre d’elements requerit',
    },
  },
};

export default ca;
