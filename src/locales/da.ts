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
      required: '${path}: Feltet er påkrævet',
      defined: '${path}: Angiv en værdi',
      notNull: '${path}: Feltet må ikke være tomt',
      oneOf: '${path}: Værdien skal være ${values}',
      notOneOf: '${path}: Værdien må ikke være ${values}',
      oneOfField: '${path}: Værdien skal være den samme som i feltet »${other}«',
      notOneOfField: '${path}: Værdien må ikke være den samme som i feltet »${other}«',
      oneOfMany: '${path}: Vælg en af mulighederne',
      notOneOfMany: '${path}: Værdien er ikke tilladt, så angiv en anden',
      limitMissing: '${path}: Udfyld først feltet »${other}«',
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
    inline: {
      mixed: {
        default: 'Angiv en gyldig værdi',
        required: 'Dette felt er påkrævet',
        defined: 'Angiv en værdi',
        notNull: 'Lad ikke dette felt stå tomt',
        oneOf: 'Vælg ${values}',
        notOneOf: 'Angiv noget andet end ${values}',
        oneOfField: 'Indtast det samme som i feltet »${other}«',
        notOneOfField: 'Indtast noget andet end i feltet »${other}«',
        oneOfMany: 'Vælg en af mulighederne',
        notOneOfMany: 'Angiv en anden værdi',
        limitMissing: 'Udfyld først feltet »${other}«',
        notType: 'Angiv en værdi af den rigtige type',
        superseded: 'Vent, mens den nye værdi kontrolleres',
      },
      string: {
        notType: 'Indtast en tekst',
        length: {
          plural: 'length',
          one: 'Indtast præcis ${length} tegn',
          other: 'Indtast præcis ${length} tegn',
        },
        min: {
          plural: 'min',
          one: 'Indtast mindst ${min} tegn',
          other: 'Indtast mindst ${min} tegn',
        },
        max: {
          plural: 'max',
          one: 'Indtast højst ${max} tegn',
          other: 'Indtast højst ${max} tegn',
        },
        matches: 'Brug det forventede format',
        email: 'Indtast en gyldig e-mailadresse',
        url: 'Indtast en gyldig webadresse',
        uuid: 'Indtast et gyldigt UUID',
        datetime: 'Indtast dato og klokkeslæt i ISO-format',
        datetime_offset: 'Indtast dato og klokkeslæt i UTC med »Z« til sidst',
        datetime_precision: {
          plural: 'precision',
          one: 'Angiv sekunderne med præcis ${precision} decimal',
          other: 'Angiv sekunderne med præcis ${precision} decimaler',
        },
        trim: 'Fjern mellemrum i starten og slutningen',
        lowercase: 'Skriv det hele med små bogstaver',
        uppercase: 'Skriv det hele med store bogstaver',
      },
      number: {
        notType: 'Indtast et tal',
        min: 'Indtast en værdi på mindst ${min}',
        max: 'Indtast en værdi på højst ${max}',
        lessThan: 'Indtast en værdi, der er mindre end ${less}',
        moreThan: 'Indtast en værdi, der er større end ${more}',
        positive: 'Indtast et tal, der er større end nul',
        negative: 'Indtast et tal, der er mindre end nul',
        integer: 'Indtast et helt tal',
      },
      date: {
        notType: 'Angiv en gyldig dato',
        min: 'Vælg ${min} eller senere',
        max: 'Vælg ${max} eller tidligere',
      },
      boolean: {
        notType: 'Vælg ja eller nej',
        isValue: {
          select: 'value',
          true: 'Markér dette felt for at fortsætte',
          other: 'Fjern markeringen i dette felt for at fortsætte',
        },
      },
      object: {
        notType: 'Angiv en gruppe af felter',
        noUnknown: 'Fjern de ukendte felter (${unknown})',
        exact: 'Fjern de overskydende felter (${properties})',
      },
      array: {
        notType: 'Angiv en liste',
        length: {
          plural: 'length',
          one: 'Angiv præcis ${length} element',
          other: 'Angiv præcis ${length} elementer',
        },
        min: {
          plural: 'min',
          one: 'Angiv mindst ${min} element',
          other: 'Angiv mindst ${min} elementer',
        },
        max: {
          plural: 'max',
          one: 'Angiv højst ${max} element',
          other: 'Angiv højst ${max} elementer',
        },
      },
      tuple: {
        notType: 'Angiv en liste med det forventede antal elementer',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} eller {1}', '{0}, {1} eller {2}'],
    and: ['{0} og {1}', '{0}, {1} og {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default da;
