import type { CompletePack } from '../types/complete-pack.js';

export const de: CompletePack = {
  language: 'de',
  locale: {
    common: {
      root: 'Eingabe',
      summary: {
        plural: 'count',
        one: 'Bitte ${count} Fehler korrigieren',
        other: 'Bitte ${count} Fehler korrigieren',
      },
    },
    mixed: {
      default: '${path}: Der Wert ist ungültig',
      required: '${path}: Dies ist ein Pflichtfeld',
      defined: '${path}: Bitte einen Wert angeben',
      notNull: '${path}: Das Feld darf nicht leer sein',
      oneOf: '${path}: Der Wert muss ${values} sein',
      notOneOf: '${path}: Der Wert darf nicht ${values} sein',
      notType: '${path}: Diese Art von Wert ist nicht zulässig',
      superseded: '${path}: Der Wert wurde während der Prüfung geändert',
    },
    string: {
      notType: '${path}: Bitte einen Text eingeben',
      length: {
        plural: 'length',
        one: '${path}: Bitte genau ${length} Zeichen eingeben',
        other: '${path}: Bitte genau ${length} Zeichen eingeben',
      },
      min: {
        plural: 'min',
        one: '${path}: Bitte mindestens ${min} Zeichen eingeben',
        other: '${path}: Bitte mindestens ${min} Zeichen eingeben',
      },
      max: {
        plural: 'max',
        one: '${path}: Bitte höchstens ${max} Zeichen eingeben',
        other: '${path}: Bitte höchstens ${max} Zeichen eingeben',
      },
      matches: '${path}: Bitte das erwartete Format verwenden',
      email: '${path}: Bitte eine gültige E-Mail-Adresse eingeben',
      url: '${path}: Bitte eine gültige Webadresse eingeben',
      uuid: '${path}: Bitte eine gültige UUID eingeben',
      datetime: '${path}: Bitte Datum und Uhrzeit im ISO-Format eingeben',
      datetime_offset: '${path}: Bitte Datum und Uhrzeit in UTC mit „Z“ am Ende eingeben',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Bitte die Sekunden mit genau ${precision} Nachkommastelle eingeben',
        other: '${path}: Bitte die Sekunden mit genau ${precision} Nachkommastellen eingeben',
      },
      trim: '${path}: Bitte Leerzeichen am Anfang und Ende entfernen',
      lowercase: '${path}: Bitte nur Kleinbuchstaben verwenden',
      uppercase: '${path}: Bitte nur Großbuchstaben verwenden',
    },
    number: {
      notType: '${path}: Bitte eine Zahl eingeben',
      min: '${path}: Der Wert muss mindestens ${min} sein',
      max: '${path}: Der Wert darf höchstens ${max} sein',
      lessThan: '${path}: Der Wert muss kleiner als ${less} sein',
      moreThan: '${path}: Der Wert muss größer als ${more} sein',
      positive: '${path}: Bitte eine positive Zahl eingeben',
      negative: '${path}: Bitte eine negative Zahl eingeben',
      integer: '${path}: Bitte eine ganze Zahl eingeben',
    },
    date: {
      notType: '${path}: Bitte ein gültiges Datum eingeben',
      min: '${path}: Das Datum darf nicht vor dem ${min} liegen',
      max: '${path}: Das Datum darf nicht nach dem ${max} liegen',
    },
    boolean: {
      notType: '${path}: Bitte Ja oder Nein wählen',
      isValue: {
        select: 'value',
        true: '${path}: Das Feld muss angekreuzt sein',
        other: '${path}: Das Feld darf nicht angekreuzt sein',
      },
    },
    object: {
      notType: '${path}: Der Wert muss eine Gruppe von Feldern sein',
      noUnknown: '${path}: Bitte unbekannte Felder entfernen (${unknown})',
      exact: '${path}: Bitte zusätzliche Felder entfernen (${properties})',
    },
    array: {
      notType: '${path}: Der Wert muss eine Liste sein',
      length: {
        plural: 'length',
        one: '${path}: Die Liste muss genau ${length} Eintrag enthalten',
        other: '${path}: Die Liste muss genau ${length} Einträge enthalten',
      },
      min: {
        plural: 'min',
        one: '${path}: Die Liste muss mindestens ${min} Eintrag enthalten',
        other: '${path}: Die Liste muss mindestens ${min} Einträge enthalten',
      },
      max: {
        plural: 'max',
        one: '${path}: Die Liste darf höchstens ${max} Eintrag enthalten',
        other: '${path}: Die Liste darf höchstens ${max} Einträge enthalten',
      },
    },
    tuple: {
      notType: '${path}: Der Wert muss eine Liste mit der erwarteten Anzahl von Einträgen sein',
    },
  },
};

export default de;
