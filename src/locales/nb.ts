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
      required: '${path}: Feltet må fylles ut',
      defined: '${path}: Oppgi en verdi',
      notNull: '${path}: Feltet kan ikke være tomt',
      oneOf: '${path}: Verdien må være ${values}',
      notOneOf: '${path}: Verdien kan ikke være ${values}',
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
  },
};

export default nb;
