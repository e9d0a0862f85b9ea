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
  },
};

export default nl;
