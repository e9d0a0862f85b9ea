import type { CompletePack } from '../types/complete-pack.js';

export const nn: CompletePack = {
  language: 'nn',
  locale: {
    common: {
      root: 'Verdi',
      summary: {
        plural: 'count',
        one: '${count} feil må rettast',
        other: '${count} feil må rettast',
      },
    },
    mixed: {
      default: '${path}: Verdien er ugyldig',
      required: '${path}: Feltet er obligatorisk',
      defined: '${path}: Oppgi ein verdi',
      notNull: '${path}: Feltet kan ikkje vere tomt',
      oneOf: '${path}: Verdien må vere ${values}',
      notOneOf: '${path}: Verdien kan ikkje vere ${values}',
      oneOfField: '${path}: Verdien må vere den same som i feltet «${other}»',
      notOneOfField: '${path}: Verdien kan ikkje vere den same som i feltet «${other}»',
      oneOfMany: '${path}: Vel eitt av alternativa',
      notOneOfMany: '${path}: Verdien er ikkje tillaten, så oppgi ein annan',
      limitMissing: '${path}: Fyll ut feltet «${other}» først',
      notType: '${path}: Verdien er av feil type',
      superseded: '${path}: Verdien vart endra før kontrollen var ferdig',
    },
    string: {
      notType: '${path}: Skriv inn tekst',
      length: {
        plural: 'length',
        one: '${path}: Skriv inn nøyaktig ${length} teikn',
        other: '${path}: Skriv inn nøyaktig ${length} teikn',
      },
      min: {
        plural: 'min',
        one: '${path}: Skriv inn minst ${min} teikn',
        other: '${path}: Skriv inn minst ${min} teikn',
      },
      max: {
        plural: 'max',
        one: '${path}: Skriv inn maksimalt ${max} teikn',
        other: '${path}: Skriv inn maksimalt ${max} teikn',
      },
      matches: '${path}: Bruk rett format',
      email: '${path}: Skriv inn ei gyldig e-postadresse',
      url: '${path}: Skriv inn ei gyldig nettadresse',
      uuid: '${path}: Skriv inn ein gyldig UUID',
      datetime: '${path}: Skriv inn dato og klokkeslett i ISO-format',
      datetime_offset: '${path}: Skriv inn dato og klokkeslett i UTC, med «Z» til slutt',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Oppgi sekunda med nøyaktig ${precision} desimal',
        other: '${path}: Oppgi sekunda med nøyaktig ${precision} desimalar',
      },
      trim: '${path}: Fjern mellomrom i starten og på slutten',
      lowercase: '${path}: Skriv alt med små bokstavar',
      uppercase: '${path}: Skriv alt med store bokstavar',
    },
    number: {
      notType: '${path}: Skriv inn eit tal',
      min: '${path}: Talet må vere minst ${min}',
      max: '${path}: Talet kan ikkje vere større enn ${max}',
      lessThan: '${path}: Talet må vere mindre enn ${less}',
      moreThan: '${path}: Talet må vere større enn ${more}',
      positive: '${path}: Skriv inn eit positivt tal',
      negative: '${path}: Skriv inn eit negativt tal',
      integer: '${path}: Skriv inn eit heiltal',
    },
    date: {
      notType: '${path}: Oppgi ein gyldig dato',
      min: '${path}: Datoen må vere ${min} eller seinare',
      max: '${path}: Datoen må vere ${max} eller tidlegare',
    },
    boolean: {
      notType: '${path}: Vel ja eller nei',
      isValue: {
        select: 'value',
        true: '${path}: Det må vere kryssa av i boksen',
        other: '${path}: Det kan ikkje vere kryssa av i boksen',
      },
    },
    object: {
      notType: '${path}: Verdien må vere ei gruppe med felt',
      noUnknown: '${path}: Fjern dei ukjende felta (${unknown})',
      exact: '${path}: Fjern dei overflødige felta (${properties})',
    },
    array: {
      notType: '${path}: Verdien må vere ei liste',
      length: {
        plural: 'length',
        one: '${path}: Lista må innehalde nøyaktig ${length} element',
        other: '${path}: Lista må innehalde nøyaktig ${length} element',
      },
      min: {
        plural: 'min',
        one: '${path}: Lista må innehalde minst ${min} element',
        other: '${path}: Lista må innehalde minst ${min} element',
      },
      max: {
        plural: 'max',
        one: '${path}: Lista kan innehalde maksimalt ${max} element',
        other: '${path}: Lista kan innehalde maksimalt ${max} element',
      },
    },
    tuple: {
      notType: '${path}: Verdien må vere ei liste med rett tal på element',
    },
    inline: {
      mixed: {
        default: 'Oppgi ein gyldig verdi',
        required: 'Dette feltet er obligatorisk',
        defined: 'Oppgi ein verdi',
        notNull: 'Ikkje la dette feltet stå tomt',
        oneOf: 'Vel ${values}',
        notOneOf: 'Oppgi noko anna enn ${values}',
        oneOfField: 'Skriv inn det same som i feltet «${other}»',
        notOneOfField: 'Skriv inn noko anna enn i feltet «${other}»',
        oneOfMany: 'Vel eitt av alternativa',
        notOneOfMany: 'Oppgi ein annan verdi',
        limitMissing: 'Fyll ut feltet «${other}» først',
        notType: 'Oppgi ein verdi av rett type',
        superseded: 'Vent medan den nye verdien vert kontrollert',
      },
      string: {
        notType: 'Skriv inn tekst',
        length: {
          plural: 'length',
          one: 'Skriv inn nøyaktig ${length} teikn',
          other: 'Skriv inn nøyaktig ${length} teikn',
        },
        min: {
          plural: 'min',
          one: 'Skriv inn minst ${min} teikn',
          other: 'Skriv inn minst ${min} teikn',
        },
        max: {
          plural: 'max',
          one: 'Skriv inn maksimalt ${max} teikn',
          other: 'Skriv inn maksimalt ${max} teikn',
        },
        matches: 'Bruk rett format',
        email: 'Skriv inn ei gyldig e-postadresse',
        url: 'Skriv inn ei gyldig nettadresse',
        uuid: 'Skriv inn ein gyldig UUID',
        datetime: 'Skriv inn dato og klokkeslett i ISO-format',
        datetime_offset: 'Skriv inn dato og klokkeslett i UTC, med «Z» til slutt',
        datetime_precision: {
          plural: 'precision',
          one: 'Oppgi sekunda med nøyaktig ${precision} desimal',
          other: 'Oppgi sekunda med nøyaktig ${precision} desimalar',
        },
        trim: 'Fjern mellomrom i starten og på slutten',
        lowercase: 'Skriv alt med små bokstavar',
        uppercase: 'Skriv alt med store bokstavar',
      },
      number: {
        notType: 'Skriv inn eit tal',
        min: 'Skriv inn ein verdi på minst ${min}',
        max: 'Skriv inn ein verdi på maksimalt ${max}',
        lessThan: 'Skriv inn ein verdi som er mindre enn ${less}',
        moreThan: 'Skriv inn ein verdi som er større enn ${more}',
        positive: 'Skriv inn eit tal som er større enn 0',
        negative: 'Skriv inn eit tal som er mindre enn 0',
        integer: 'Skriv inn eit heiltal',
      },
      date: {
        notType: 'Oppgi ein gyldig dato',
        min: 'Vel ${min} eller seinare',
        max: 'Vel ${max} eller tidlegare',
      },
      boolean: {
        notType: 'Vel ja eller nei',
        isValue: {
          select: 'value',
          true: 'Kryss av i denne boksen for å halde fram',
          other: 'Fjern krysset i denne boksen for å halde fram',
        },
      },
      object: {
        notType: 'Oppgi ei gruppe med felt',
        noUnknown: 'Fjern dei ukjende felta (${unknown})',
        exact: 'Fjern dei overflødige felta (${properties})',
      },
      array: {
        notType: 'Oppgi ei liste',
        length: {
          plural: 'length',
          one: 'Oppgi nøyaktig ${length} element',
          other: 'Oppgi nøyaktig ${length} element',
        },
        min: {
          plural: 'min',
          one: 'Oppgi minst ${min} element',
          other: 'Oppgi minst ${min} element',
        },
        max: {
          plural: 'max',
          one: 'Oppgi maksimalt ${max} element',
          other: 'Oppgi maksimalt ${max} element',
        },
      },
      tuple: {
        notType: 'Oppgi ei liste med rett tal på element',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} eller {1}', '{0}, {1} eller {2}'],
    and: ['{0} og {1}', '{0}, {1} og {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '−',
    date: 'DD.MM.YYYY',
  },
};

export default nn;
