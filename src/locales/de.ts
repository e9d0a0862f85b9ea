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
      oneOfField: '${path}: Die Eingabe muss mit dem Feld „${other}“ übereinstimmen',
      notOneOfField: '${path}: Die Eingabe muss sich vom Feld „${other}“ unterscheiden',
      oneOfMany: '${path}: Bitte eine der Optionen wählen',
      notOneOfMany: '${path}: Bitte einen anderen Wert angeben',
      limitMissing: '${path}: Bitte zuerst das Feld „${other}“ ausfüllen',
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
    inline: {
      mixed: {
        default: 'Bitte einen gültigen Wert eingeben',
        required: 'Dies ist ein Pflichtfeld',
        defined: 'Bitte einen Wert angeben',
        notNull: 'Bitte dieses Feld nicht leer lassen',
        oneOf: 'Bitte ${values} wählen',
        notOneOf: 'Bitte etwas anderes als ${values} angeben',
        oneOfField: 'Bitte dasselbe wie im Feld „${other}“ eingeben',
        notOneOfField: 'Bitte etwas anderes als im Feld „${other}“ eingeben',
        oneOfMany: 'Bitte eine der Optionen wählen',
        notOneOfMany: 'Bitte einen anderen Wert angeben',
        limitMissing: 'Bitte zuerst das Feld „${other}“ ausfüllen',
        notType: 'Bitte einen Wert der passenden Art eingeben',
        superseded: 'Bitte warten, bis der neue Wert geprüft ist',
      },
      string: {
        notType: 'Bitte einen Text eingeben',
        length: {
          plural: 'length',
          one: 'Bitte genau ${length} Zeichen eingeben',
          other: 'Bitte genau ${length} Zeichen eingeben',
        },
        min: {
          plural: 'min',
          one: 'Bitte mindestens ${min} Zeichen eingeben',
          other: 'Bitte mindestens ${min} Zeichen eingeben',
        },
        max: {
          plural: 'max',
          one: 'Bitte höchstens ${max} Zeichen eingeben',
          other: 'Bitte höchstens ${max} Zeichen eingeben',
        },
        matches: 'Bitte das erwartete Format verwenden',
        email: 'Bitte eine gültige E-Mail-Adresse eingeben',
        url: 'Bitte eine gültige Webadresse eingeben',
        uuid: 'Bitte eine gültige UUID eingeben',
        datetime: 'Bitte Datum und Uhrzeit im ISO-Format eingeben',
        datetime_offset: 'Bitte Datum und Uhrzeit in UTC mit „Z“ am Ende eingeben',
        datetime_precision: {
          plural: 'precision',
          one: 'Bitte die Sekunden mit genau ${precision} Nachkommastelle eingeben',
          other: 'Bitte die Sekunden mit genau ${precision} Nachkommastellen eingeben',
        },
        trim: 'Bitte Leerzeichen am Anfang und Ende entfernen',
        lowercase: 'Bitte alles kleinschreiben',
        uppercase: 'Bitte alles in Großbuchstaben schreiben',
      },
      number: {
        notType: 'Bitte eine Zahl eingeben',
        min: 'Bitte einen Wert von mindestens ${min} eingeben',
        max: 'Bitte einen Wert von höchstens ${max} eingeben',
        lessThan: 'Bitte einen Wert unter ${less} eingeben',
        moreThan: 'Bitte einen Wert über ${more} eingeben',
        positive: 'Bitte eine Zahl größer als 0 eingeben',
        negative: 'Bitte eine Zahl kleiner als 0 eingeben',
        integer: 'Bitte eine ganze Zahl eingeben',
      },
      date: {
        notType: 'Bitte ein gültiges Datum eingeben',
        min: 'Bitte ein Datum ab dem ${min} wählen',
        max: 'Bitte ein Datum bis einschließlich ${max} wählen',
      },
      boolean: {
        notType: 'Bitte Ja oder Nein wählen',
        isValue: {
          select: 'value',
          true: 'Bitte dieses Feld ankreuzen',
          other: 'Bitte dieses Feld nicht ankreuzen',
        },
      },
      object: {
        notType: 'Bitte eine Gruppe von Feldern angeben',
        noUnknown: 'Bitte unbekannte Felder entfernen (${unknown})',
        exact: 'Bitte zusätzliche Felder entfernen (${properties})',
      },
      array: {
        notType: 'Bitte eine Liste angeben',
        length: {
          plural: 'length',
          one: 'Bitte genau ${length} Eintrag angeben',
          other: 'Bitte genau ${length} Einträge angeben',
        },
        min: {
          plural: 'min',
          one: 'Bitte mindestens ${min} Eintrag angeben',
          other: 'Bitte mindestens ${min} Einträge angeben',
        },
        max: {
          plural: 'max',
          one: 'Bitte höchstens ${max} Eintrag angeben',
          other: 'Bitte höchstens ${max} Einträge angeben',
        },
      },
      tuple: {
        notType: 'Bitte eine Liste mit der erwarteten Anzahl von Einträgen angeben',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} oder {1}', '{0}, {1} oder {2}'],
    and: ['{0} und {1}', '{0}, {1} und {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default de;
