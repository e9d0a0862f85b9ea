import type { CompletePack } from '../types/complete-pack.js';

export const nl: CompletePack = {
  language: 'nl',
  locale: {
    common: {
      root: 'Invoer',
      summary: {
        plural: 'count',
        one: 'Corrigeer ${count} fout',
        other: 'Corrigeer ${count} fouten',
      },
    },
    mixed: {
      default: '${path}: de waarde is ongeldig',
      required: '${path}: dit veld is verplicht',
      defined: '${path}: geef een waarde op',
      notNull: '${path}: dit veld mag niet leeg zijn',
      oneOf: '${path}: de waarde moet ${values} zijn',
      notOneOf: '${path}: de waarde mag niet ${values} zijn',
      oneOfField: '${path}: de waarde moet gelijk zijn aan die in het veld ‘${other}’',
      notOneOfField: '${path}: de waarde moet anders zijn dan die in het veld ‘${other}’',
      oneOfMany: '${path}: kies een van de opties',
      notOneOfMany: '${path}: deze waarde is niet toegestaan, geef een andere op',
      limitMissing: '${path}: vul eerst het veld ‘${other}’ in',
      notType: '${path}: dit soort waarde is niet toegestaan',
      superseded: '${path}: de waarde is gewijzigd voordat de controle klaar was',
    },
    string: {
      notType: '${path}: vul tekst in',
      length: {
        plural: 'length',
        one: '${path}: vul precies ${length} teken in',
        other: '${path}: vul precies ${length} tekens in',
      },
      min: {
        plural: 'min',
        one: '${path}: vul minimaal ${min} teken in',
        other: '${path}: vul minimaal ${min} tekens in',
      },
      max: {
        plural: 'max',
        one: '${path}: vul maximaal ${max} teken in',
        other: '${path}: vul maximaal ${max} tekens in',
      },
      matches: '${path}: gebruik de gevraagde notatie',
      email: '${path}: vul een geldig e-mailadres in',
      url: '${path}: vul een geldig webadres in',
      uuid: '${path}: vul een geldige UUID in',
      datetime: '${path}: vul een datum en tijd in ISO-notatie in',
      datetime_offset: '${path}: vul een datum en tijd in UTC in, met een ‘Z’ aan het eind',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: geef de seconden op met precies ${precision} decimaal',
        other: '${path}: geef de seconden op met precies ${precision} decimalen',
      },
      trim: '${path}: verwijder de spaties aan het begin en het eind',
      lowercase: '${path}: schrijf alles in kleine letters',
      uppercase: '${path}: schrijf alles in hoofdletters',
    },
    number: {
      notType: '${path}: vul een getal in',
      min: '${path}: het getal moet minimaal ${min} zijn',
      max: '${path}: het getal mag maximaal ${max} zijn',
      lessThan: '${path}: het getal moet kleiner zijn dan ${less}',
      moreThan: '${path}: het getal moet groter zijn dan ${more}',
      positive: '${path}: vul een positief getal in',
      negative: '${path}: vul een negatief getal in',
      integer: '${path}: vul een geheel getal in',
    },
    date: {
      notType: '${path}: vul een geldige datum in',
      min: '${path}: de datum moet op of na ${min} liggen',
      max: '${path}: de datum moet op of vóór ${max} liggen',
    },
    boolean: {
      notType: '${path}: kies ja of nee',
      isValue: {
        select: 'value',
        true: '${path}: dit vakje moet aangevinkt zijn',
        other: '${path}: dit vakje mag niet aangevinkt zijn',
      },
    },
    object: {
      notType: '${path}: de waarde moet een groep velden zijn',
      noUnknown: '${path}: verwijder de onbekende velden (${unknown})',
      exact: '${path}: verwijder de overbodige velden (${properties})',
    },
    array: {
      notType: '${path}: de waarde moet een lijst zijn',
      length: {
        plural: 'length',
        one: '${path}: de lijst moet precies ${length} item bevatten',
        other: '${path}: de lijst moet precies ${length} items bevatten',
      },
      min: {
        plural: 'min',
        one: '${path}: de lijst moet minimaal ${min} item bevatten',
        other: '${path}: de lijst moet minimaal ${min} items bevatten',
      },
      max: {
        plural: 'max',
        one: '${path}: de lijst mag maximaal ${max} item bevatten',
        other: '${path}: de lijst mag maximaal ${max} items bevatten',
      },
    },
    tuple: {
      notType: '${path}: de waarde moet een lijst met het verwachte aantal items zijn',
    },
    inline: {
      mixed: {
        default: 'Vul een geldige waarde in',
        required: 'Dit veld is verplicht',
        defined: 'Geef een waarde op',
        notNull: 'Laat dit veld niet leeg',
        oneOf: 'Kies ${values}',
        notOneOf: 'Geef iets anders op dan ${values}',
        oneOfField: 'Vul hetzelfde in als in het veld ‘${other}’',
        notOneOfField: 'Vul iets anders in dan in het veld ‘${other}’',
        oneOfMany: 'Kies een van de opties',
        notOneOfMany: 'Geef een andere waarde op',
        limitMissing: 'Vul eerst het veld ‘${other}’ in',
        notType: 'Vul een waarde van het juiste type in',
        superseded: 'Wacht tot de nieuwe waarde is gecontroleerd',
      },
      string: {
        notType: 'Vul tekst in',
        length: {
          plural: 'length',
          one: 'Vul precies ${length} teken in',
          other: 'Vul precies ${length} tekens in',
        },
        min: {
          plural: 'min',
          one: 'Vul minimaal ${min} teken in',
          other: 'Vul minimaal ${min} tekens in',
        },
        max: {
          plural: 'max',
          one: 'Vul maximaal ${max} teken in',
          other: 'Vul maximaal ${max} tekens in',
        },
        matches: 'Gebruik de gevraagde notatie',
        email: 'Vul een geldig e-mailadres in',
        url: 'Vul een geldig webadres in',
        uuid: 'Vul een geldige UUID in',
        datetime: 'Vul een datum en tijd in volgens de ISO-notatie',
        datetime_offset: 'Vul een datum en tijd in volgens UTC, met een ‘Z’ aan het eind',
        datetime_precision: {
          plural: 'precision',
          one: 'Geef de seconden op met precies ${precision} decimaal',
          other: 'Geef de seconden op met precies ${precision} decimalen',
        },
        trim: 'Verwijder de spaties aan het begin en het eind',
        lowercase: 'Gebruik geen hoofdletters',
        uppercase: 'Schrijf alle letters als hoofdletters',
      },
      number: {
        notType: 'Vul een getal in',
        min: 'Vul een waarde van minimaal ${min} in',
        max: 'Vul een waarde van maximaal ${max} in',
        lessThan: 'Vul een waarde in die kleiner is dan ${less}',
        moreThan: 'Vul een waarde in die groter is dan ${more}',
        positive: 'Vul een getal in dat groter is dan nul',
        negative: 'Vul een getal in dat kleiner is dan nul',
        integer: 'Vul een geheel getal in',
      },
      date: {
        notType: 'Vul een geldige datum in',
        min: 'Kies een datum op of na ${min}',
        max: 'Kies een datum op of vóór ${max}',
      },
      boolean: {
        notType: 'Kies ja of nee',
        isValue: {
          select: 'value',
          true: 'Vink dit vakje aan om door te gaan',
          other: 'Vink dit vakje uit om door te gaan',
        },
      },
      object: {
        notType: 'Geef een groep velden op',
        noUnknown: 'Verwijder de onbekende velden (${unknown})',
        exact: 'Verwijder de overbodige velden (${properties})',
      },
      array: {
        notType: 'Geef een lijst op',
        length: {
          plural: 'length',
          one: 'Geef precies ${length} item op',
          other: 'Geef precies ${length} items op',
        },
        min: {
          plural: 'min',
          one: 'Geef minimaal ${min} item op',
          other: 'Geef minimaal ${min} items op',
        },
        max: {
          plural: 'max',
          one: 'Geef maximaal ${max} item op',
          other: 'Geef maximaal ${max} items op',
        },
      },
      tuple: {
        notType: 'Geef een lijst met het verwachte aantal items op',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} of {1}', '{0}, {1} of {2}'],
    and: ['{0} en {1}', '{0}, {1} en {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD-MM-YYYY',
  },
};

export default nl;
