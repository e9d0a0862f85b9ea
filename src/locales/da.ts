import type { CompletePack } from '../types/complete-pack.js';

export const da: CompletePack = {
  language: 'da',
  locale: {
    common: {
      root: 'Værdi',
      summary: {
        plural: 'count',
        one: '${count} fejl skal rettes',
        other: '${count} fejl skal rettes',
      },
    },
    mixed: {
      default: '${path}: Værdien er ugyldig',
      required: '${path}: Feltet skal udfyldes',
      defined: '${path}: Angiv en værdi',
      notNull: '${path}: Feltet må ikke være tomt',
      oneOf: '${path}: Værdien skal være ${values}',
      notOneOf: '${path}: Værdien må ikke være ${values}',
      notType: '${path}: Værdien er af den forkerte type',
      superseded: '${path}: Værdien blev ændret, før kontrollen var færdig',
    },
    string: {
      notType: '${path}: Indtast en tekst',
      length: {
        plural: 'length',
        one: '${path}: Indtast præcis ${length} tegn',
        other: '${path}: Indtast præcis ${length} tegn',
      },
      min: {
        plural: 'min',
        one: '${path}: Indtast mindst ${min} tegn',
        other: '${path}: Indtast mindst ${min} tegn',
      },
      max: {
        plural: 'max',
        one: '${path}: Indtast højst ${max} tegn',
        other: '${path}: Indtast højst ${max} tegn',
      },
      matches: '${path}: Brug det forventede format',
      email: '${path}: Indtast en gyldig e-mailadresse',
      url: '${path}: Indtast en gyldig webadresse',
      uuid: '${path}: Indtast et gyldigt UUID',
      datetime: '${path}: Indtast dato og klokkeslæt i ISO-format',
      datetime_offset: '${path}: Indtast dato og klokkeslæt i UTC med »Z« til sidst',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Angiv sekunderne med præcis ${precision} decimal',
        other: '${path}: Angiv sekunderne med præcis ${precision} decimaler',
      },
      trim: '${path}: Fjern mellemrum i starten og slutningen',
      lowercase: '${path}: Skriv det hele med små bogstaver',
      uppercase: '${path}: Skriv det hele med store bogstaver',
    },
    number: {
      notType: '${path}: Indtast et tal',
      min: '${path}: Tallet skal være mindst ${min}',
      max: '${path}: Tallet må højst være ${max}',
      lessThan: '${path}: Tallet skal være mindre end ${less}',
      moreThan: '${path}: Tallet skal være større end ${more}',
      positive: '${path}: Indtast et positivt tal',
      negative: '${path}: Indtast et negativt tal',
      integer: '${path}: Indtast et helt tal',
    },
    date: {
      notType: '${path}: Angiv en gyldig dato',
      min: '${path}: Datoen skal være ${min} eller senere',
      max: '${path}: Datoen skal være ${max} eller tidligere',
    },
    boolean: {
      notType: '${path}: Vælg ja eller nej',
      isValue: {
        select: 'value',
        true: '${path}: Feltet skal være markeret',
        other: '${path}: Feltet må ikke være markeret',
      },
    },
    object: {
      notType: '${path}: Værdien skal være en gruppe af felter',
      noUnknown: '${path}: Fjern ukendte felter (${unknown})',
      exact: '${path}: Fjern overskydende felter (${properties})',
    },
    array: {
      notType: '${path}: Værdien skal være en liste',
      length: {
        plural: 'length',
        one: '${path}: Listen skal indeholde præcis ${length} element',
        other: '${path}: Listen skal indeholde præcis ${length} elementer',
      },
      min: {
        plural: 'min',
        one: '${path}: Listen skal indeholde mindst ${min} element',
        other: '${path}: Listen skal indeholde mindst ${min} elementer',
      },
      max: {
        plural: 'max',
        one: '${path}: Listen må højst indeholde ${max} element',
        other: '${path}: Listen må højst indeholde ${max} elementer',
      },
    },
    tuple: {
      notType: '${path}: Værdien skal være en liste med det forventede antal elementer',
    },
  },
};

export default da;
