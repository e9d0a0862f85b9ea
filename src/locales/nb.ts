import type { CompletePack } from '../types/complete-pack.js';

export const nb: CompletePack = {
  language: 'nb',
  locale: {
    common: {
      root: 'Verdi',
      summary: {
        plural: 'count',
        one: '${count} feil må rettes',
        other: '${count} feil må rettes',
      },
    },
    mixed: {
      default: '${path}: Verdien er ugyldig',
      required: '${path}: Feltet er obligatorisk',
      defined: '${path}: Oppgi en verdi',
      notNull: '${path}: Feltet kan ikke være tomt',
      oneOf: '${path}: Verdien må være ${values}',
      notOneOf: '${path}: Verdien kan ikke være ${values}',
      oneOfField: '${path}: Verdien må være den samme som i feltet «${other}»',
      notOneOfField: '${path}: Verdien kan ikke være den samme som i feltet «${other}»',
      oneOfMany: '${path}: Velg ett av alternativene',
      notOneOfMany: '${path}: Verdien er ikke tillatt, så oppgi en annen',
      limitMissing: '${path}: Fyll ut feltet «${other}» først',
      notType: '${path}: Verdien er av feil type',
      superseded: '${path}: Verdien ble endret før kontrollen var ferdig',
    },
    string: {
      notType: '${path}: Skriv inn tekst',
      length: {
        plural: 'length',
        one: '${path}: Skriv inn nøyaktig ${length} tegn',
        other: '${path}: Skriv inn nøyaktig ${length} tegn',
      },
      min: {
        plural: 'min',
        one: '${path}: Skriv inn minst ${min} tegn',
        other: '${path}: Skriv inn minst ${min} tegn',
      },
      max: {
        plural: 'max',
        one: '${path}: Skriv inn maksimalt ${max} tegn',
        other: '${path}: Skriv inn maksimalt ${max} tegn',
      },
      matches: '${path}: Bruk det forventede formatet',
      email: '${path}: Skriv inn en gyldig e-postadresse',
      url: '${path}: Skriv inn en gyldig nettadresse',
      uuid: '${path}: Skriv inn en gyldig UUID',
      datetime: '${path}: Skriv inn dato og klokkeslett i ISO-format',
      datetime_offset: '${path}: Skriv inn dato og klokkeslett i UTC, med «Z» til slutt',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Oppgi sekundene med nøyaktig ${precision} desimal',
        other: '${path}: Oppgi sekundene med nøyaktig ${precision} desimaler',
      },
      trim: '${path}: Fjern mellomrom i starten og på slutten',
      lowercase: '${path}: Skriv alt med små bokstaver',
      uppercase: '${path}: Skriv alt med store bokstaver',
    },
    number: {
      notType: '${path}: Skriv inn et tall',
      min: '${path}: Tallet må være minst ${min}',
      max: '${path}: Tallet kan ikke være større enn ${max}',
      lessThan: '${path}: Tallet må være mindre enn ${less}',
      moreThan: '${path}: Tallet må være større enn ${more}',
      positive: '${path}: Skriv inn et positivt tall',
      negative: '${path}: Skriv inn et negativt tall',
      integer: '${path}: Skriv inn et heltall',
    },
    date: {
      notType: '${path}: Oppgi en gyldig dato',
      min: '${path}: Datoen må være ${min} eller senere',
      max: '${path}: Datoen må være ${max} eller tidligere',
    },
    boolean: {
      notType: '${path}: Velg ja eller nei',
      isValue: {
        select: 'value',
        true: '${path}: Feltet må være krysset av',
        other: '${path}: Feltet kan ikke være krysset av',
      },
    },
    object: {
      notType: '${path}: Verdien må være en gruppe med felter',
      noUnknown: '${path}: Fjern ukjente felter (${unknown})',
      exact: '${path}: Fjern overflødige felter (${properties})',
    },
    array: {
      notType: '${path}: Verdien må være en liste',
      length: {
        plural: 'length',
        one: '${path}: Listen må inneholde nøyaktig ${length} element',
        other: '${path}: Listen må inneholde nøyaktig ${length} elementer',
      },
      min: {
        plural: 'min',
        one: '${path}: Listen må inneholde minst ${min} element',
        other: '${path}: Listen må inneholde minst ${min} elementer',
      },
      max: {
        plural: 'max',
        one: '${path}: Listen kan inneholde maksimalt ${max} element',
        other: '${path}: Listen kan inneholde maksimalt ${max} elementer',
      },
    },
    tuple: {
      notType: '${path}: Verdien må være en liste med forventet antall elementer',
    },
    inline: {
      mixed: {
        default: 'Oppgi en gyldig verdi',
        required: 'Dette feltet er obligatorisk',
        defined: 'Oppgi en verdi',
        notNull: 'Ikke la dette feltet stå tomt',
        oneOf: 'Velg ${values}',
        notOneOf: 'Oppgi noe annet enn ${values}',
        oneOfField: 'Skriv inn det samme som i feltet «${other}»',
        notOneOfField: 'Skriv inn noe annet enn i feltet «${other}»',
        oneOfMany: 'Velg ett av alternativene',
        notOneOfMany: 'Oppgi en annen verdi',
        limitMissing: 'Fyll ut feltet «${other}» først',
        notType: 'Oppgi en verdi av riktig type',
        superseded: 'Vent mens den nye verdien kontrolleres',
      },
      string: {
        notType: 'Skriv inn tekst',
        length: {
          plural: 'length',
          one: 'Skriv inn nøyaktig ${length} tegn',
          other: 'Skriv inn nøyaktig ${length} tegn',
        },
        min: {
          plural: 'min',
          one: 'Skriv inn minst ${min} tegn',
          other: 'Skriv inn minst ${min} tegn',
        },
        max: {
          plural: 'max',
          one: 'Skriv inn maksimalt ${max} tegn',
          other: 'Skriv inn maksimalt ${max} tegn',
        },
        matches: 'Bruk det forventede formatet',
        email: 'Skriv inn en gyldig e-postadresse',
        url: 'Skriv inn en gyldig nettadresse',
        uuid: 'Skriv inn en gyldig UUID',
        datetime: 'Skriv inn dato og klokkeslett i ISO-format',
        datetime_offset: 'Skriv inn dato og klokkeslett i UTC, med «Z» til slutt',
        datetime_precision: {
          plural: 'precision',
          one: 'Oppgi sekundene med nøyaktig ${precision} desimal',
          other: 'Oppgi sekundene med nøyaktig ${precision} desimaler',
        },
        trim: 'Fjern mellomrom i starten og på slutten',
        lowercase: 'Skriv alt med små bokstaver',
        uppercase: 'Skriv alt med store bokstaver',
      },
      number: {
        notType: 'Skriv inn et tall',
        min: 'Skriv inn en verdi på minst ${min}',
        max: 'Skriv inn en verdi på maksimalt ${max}',
        lessThan: 'Skriv inn en verdi som er mindre enn ${less}',
        moreThan: 'Skriv inn en verdi som er større enn ${more}',
        positive: 'Skriv inn et tall som er større enn 0',
        negative: 'Skriv inn et tall som er mindre enn 0',
        integer: 'Skriv inn et heltall',
      },
      date: {
        notType: 'Oppgi en gyldig dato',
        min: 'Velg ${min} eller senere',
        max: 'Velg ${max} eller tidligere',
      },
      boolean: {
        notType: 'Velg ja eller nei',
        isValue: {
          select: 'value',
          true: 'Kryss av i denne boksen for å fortsette',
          other: 'Fjern krysset i denne boksen for å fortsette',
        },
      },
      object: {
        notType: 'Oppgi en gruppe med felter',
        noUnknown: 'Fjern de ukjente feltene (${unknown})',
        exact: 'Fjern de overflødige feltene (${properties})',
      },
      array: {
        notType: 'Oppgi en liste',
        length: {
          plural: 'length',
          one: 'Oppgi nøyaktig ${length} element',
          other: 'Oppgi nøyaktig ${length} elementer',
        },
        min: {
          plural: 'min',
          one: 'Oppgi minst ${min} element',
          other: 'Oppgi minst ${min} elementer',
        },
        max: {
          plural: 'max',
          one: 'Oppgi maksimalt ${max} element',
          other: 'Oppgi maksimalt ${max} elementer',
        },
      },
      tuple: {
        notType: 'Oppgi en liste med forventet antall elementer',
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

export default nb;
