import { de as base } from '../../locales/de.js';
import { withRuleTexts } from '../pack.js';

export const de = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Bitte mindestens einen Kleinbuchstaben verwenden',
    hasUppercase: '${path}: Bitte mindestens einen Großbuchstaben verwenden',
    hasDigit: '${path}: Bitte mindestens eine Ziffer verwenden',
    hasSymbol: '${path}: Bitte mindestens ein Sonderzeichen verwenden, z. B. ! oder #',
    onlyDigits: '${path}: Bitte nur Ziffern verwenden',
    alphanumeric: '${path}: Bitte nur Buchstaben und Ziffern verwenden',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Bitte eine Uhrzeit von ${min} bis ${max} eingeben',
      other: '${path}: Bitte eine Uhrzeit eingeben, z. B. 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Bitte ein Datum vom ${min} bis zum ${max} wählen',
      other: '${path}: Bitte eine Zahl von ${min} bis ${max} eingeben',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Bitte ${min} bis ${max} Eintrag angeben',
        other: '${path}: Bitte ${min} bis ${max} Einträge angeben',
      },
      other: {
        plural: 'max',
        one: '${path}: Bitte ${min} bis ${max} Zeichen eingeben',
        other: '${path}: Bitte ${min} bis ${max} Zeichen eingeben',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Bitte eine ganze Zahl eingeben',
      one: '${path}: Bitte höchstens ${max} Nachkommastelle eingeben',
      other: '${path}: Bitte höchstens ${max} Nachkommastellen eingeben',
    },
    multipleOf: '${path}: Bitte ein Vielfaches von ${step} eingeben',
    aboveField: {
      select: 'orEqual',
      true: '${path}: Die Zahl darf nicht kleiner sein als im Feld „${other}“',
      other: '${path}: Die Zahl muss größer sein als im Feld „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: Die Zahl darf nicht größer sein als im Feld „${other}“',
      other: '${path}: Die Zahl muss kleiner sein als im Feld „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Der Zeitpunkt darf nicht vor „${other}“ liegen',
      other: '${path}: Der Zeitpunkt muss nach „${other}“ liegen',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Der Zeitpunkt darf nicht nach „${other}“ liegen',
      other: '${path}: Der Zeitpunkt muss vor „${other}“ liegen',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Bitte das heutige oder ein früheres Datum wählen',
      other: '${path}: Bitte ein Datum in der Vergangenheit wählen',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Bitte das heutige oder ein späteres Datum wählen',
      other: '${path}: Bitte ein Datum in der Zukunft wählen',
    },
    minAge: {
      plural: 'years',
      one: '${path}: Das Mindestalter beträgt ${years} Jahr',
      other: '${path}: Das Mindestalter beträgt ${years} Jahre',
    },
    hasFile: '${path}: Bitte eine Datei auswählen',
    maxFileSize: '${path}: Die Datei darf höchstens ${size} groß sein',
    fileType: {
      select: 'kind',
      listed: '${path}: Bitte eine Datei vom Typ ${anyType} auswählen',
      image: '${path}: Bitte ein Bild auswählen',
      imageOrListed: '${path}: Bitte ein Bild oder eine Datei vom Typ ${anyType} auswählen',
      other: '${path}: Dieser Dateityp ist nicht erlaubt',
    },
    atLeastOne: 'Bitte mindestens eine dieser Angaben machen: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Bitte doppelte Einträge entfernen',
      other: '${path}: Dieser Eintrag steht bereits in der Liste',
    },
    chooseOne: '${path}: Bitte eine Option wählen',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Bitte mindestens ${min} Option wählen',
      other: '${path}: Bitte mindestens ${min} Optionen wählen',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Bitte höchstens ${max} Option wählen',
      other: '${path}: Bitte höchstens ${max} Optionen wählen',
    },
    likeExample: '${path}: Bitte ein Format wie ${example} verwenden',
    phone: '${path}: Bitte eine gültige Telefonnummer eingeben',
    postalCode: '${path}: Bitte eine gültige Postleitzahl eingeben',
    taken: '${path}: Diese Angabe wird bereits verwendet',
  },
  inline: {
    hasLowercase: 'Bitte mindestens einen Kleinbuchstaben verwenden',
    hasUppercase: 'Bitte mindestens einen Großbuchstaben verwenden',
    hasDigit: 'Bitte mindestens eine Ziffer verwenden',
    hasSymbol: 'Bitte mindestens ein Sonderzeichen verwenden, z. B. ! oder #',
    onlyDigits: 'Bitte nur Ziffern verwenden',
    alphanumeric: 'Bitte nur Buchstaben und Ziffern verwenden',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Bitte eine Uhrzeit von ${min} bis ${max} eingeben',
      other: 'Bitte eine Uhrzeit eingeben, z. B. 14:30',
    },
    between: {
      select: 'kind',
      date: 'Bitte ein Datum vom ${min} bis zum ${max} wählen',
      other: 'Bitte eine Zahl von ${min} bis ${max} eingeben',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Bitte ${min} bis ${max} Eintrag angeben',
        other: 'Bitte ${min} bis ${max} Einträge angeben',
      },
      other: {
        plural: 'max',
        one: 'Bitte ${min} bis ${max} Zeichen eingeben',
        other: 'Bitte ${min} bis ${max} Zeichen eingeben',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Bitte eine ganze Zahl eingeben',
      one: 'Bitte höchstens ${max} Nachkommastelle eingeben',
      other: 'Bitte höchstens ${max} Nachkommastellen eingeben',
    },
    multipleOf: 'Bitte ein Vielfaches von ${step} eingeben',
    aboveField: {
      select: 'orEqual',
      true: 'Die Zahl darf nicht kleiner sein als im Feld „${other}“',
      other: 'Die Zahl muss größer sein als im Feld „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'Die Zahl darf nicht größer sein als im Feld „${other}“',
      other: 'Die Zahl muss kleiner sein als im Feld „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Der Zeitpunkt darf nicht vor „${other}“ liegen',
      other: 'Der Zeitpunkt muss nach „${other}“ liegen',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Der Zeitpunkt darf nicht nach „${other}“ liegen',
      other: 'Der Zeitpunkt muss vor „${other}“ liegen',
    },
    inPast: {
      select: 'orToday',
      true: 'Bitte das heutige oder ein früheres Datum wählen',
      other: 'Bitte ein Datum in der Vergangenheit wählen',
    },
    inFuture: {
      select: 'orToday',
      true: 'Bitte das heutige oder ein späteres Datum wählen',
      other: 'Bitte ein Datum in der Zukunft wählen',
    },
    minAge: {
      plural: 'years',
      one: 'Das Mindestalter beträgt ${years} Jahr',
      other: 'Das Mindestalter beträgt ${years} Jahre',
    },
    hasFile: 'Bitte eine Datei auswählen',
    maxFileSize: 'Die Datei darf höchstens ${size} groß sein',
    fileType: {
      select: 'kind',
      listed: 'Erlaubte Dateitypen: ${types}',
      image: 'Bitte ein Bild auswählen',
      imageOrListed: 'Bitte ein Bild oder eine Datei vom Typ ${anyType} auswählen',
      other: 'Dieser Dateityp ist nicht erlaubt',
    },
    atLeastOne: 'Bitte mindestens eine dieser Angaben machen: ${fields}',
    distinct: {
      select: 'report',
      list: 'Bitte doppelte Einträge entfernen',
      other: 'Dieser Eintrag steht bereits in der Liste',
    },
    chooseOne: 'Bitte eine Option wählen',
    chooseAtLeast: {
      plural: 'min',
      one: 'Bitte mindestens ${min} Option wählen',
      other: 'Bitte mindestens ${min} Optionen wählen',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Bitte höchstens ${max} Option wählen',
      other: 'Bitte höchstens ${max} Optionen wählen',
    },
    likeExample: 'Bitte ein Format wie ${example} verwenden',
    phone: 'Bitte eine gültige Telefonnummer eingeben',
    postalCode: 'Bitte eine gültige Postleitzahl eingeben',
    taken: 'Diese Angabe wird bereits verwendet',
  },
  // Written by `npm run packs`.
  sizes: ['{0} Byte', '{0} kB', '{0} MB', '{0}\u00a0GB', '{0} TB'],
});

export default de;
