import { lb as base } from '../../locales/lb.js';
import { withRuleTexts } from '../pack.js';

export const lb = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: Benotzt mindestens ee klenge Buschtaf',
    hasUppercase: '${path}: Benotzt mindestens ee grousse Buschtaf',
    hasDigit: '${path}: Benotzt mindestens eng Ziffer',
    hasSymbol: '${path}: Benotzt mindestens ee Spezialzeechen, zum Beispill ! oder #',
    onlyDigits: '${path}: Benotzt nëmmen Zifferen',
    alphanumeric: '${path}: Benotzt nëmme Buschtawen an Zifferen',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: Gitt eng Auerzäit am Beräich ${min} bis ${max} an',
      other: '${path}: Gitt eng gülteg Auerzäit an, zum Beispill 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: Wielt en Datum vum ${min} bis zum ${max}',
      other: '${path}: Gitt eng Zuel am Beräich ${min} bis ${max} an',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: Gitt ${min} bis ${max} Element un',
        other: '${path}: Gitt ${min} bis ${max} Elementer un',
      },
      other: {
        plural: 'max',
        one: '${path}: Gitt ${min} bis ${max} Zeechen an',
        other: '${path}: Gitt ${min} bis ${max} Zeechen an',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: Gitt eng ganz Zuel an',
      one: '${path}: Gitt héchstens ${max} Dezimalplaz an',
      other: '${path}: Gitt héchstens ${max} Dezimalplazen an',
    },
    multipleOf: '${path}: Gitt eng Zuel an, déi duerch ${step} deelbar ass',
    aboveField: {
      select: 'orEqual',
      true: '${path}: D’Zuel däerf net méi kleng si wéi am Feld „${other}“',
      other: '${path}: D’Zuel muss méi grouss si wéi am Feld „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: D’Zuel däerf net méi grouss si wéi am Feld „${other}“',
      other: '${path}: D’Zuel muss méi kleng si wéi am Feld „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: Den Zäitpunkt däerf net méi fréi si wéi am Feld „${other}“',
      other: '${path}: Den Zäitpunkt muss méi spéit si wéi am Feld „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: Den Zäitpunkt däerf net méi spéit si wéi am Feld „${other}“',
      other: '${path}: Den Zäitpunkt muss méi fréi si wéi am Feld „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: Wielt den Datum vun haut oder en Datum an der Vergaangenheet',
      other: '${path}: Wielt en Datum an der Vergaangenheet',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: Wielt den Datum vun haut oder en Datum an der Zukunft',
      other: '${path}: Wielt en Datum an der Zukunft',
    },
    minAge: {
      plural: 'years',
      one: '${path}: De Mindestalter ass ${years} Joer',
      other: '${path}: De Mindestalter ass ${years} Joer',
    },
    hasFile: '${path}: Wielt e Fichier',
    maxFileSize: '${path}: De Fichier däerf héchstens ${size} grouss sinn',
    fileType: {
      select: 'kind',
      listed: '${path}: Wielt e Fichier vum Typ ${anyType}',
      image: '${path}: Wielt e Bild',
      imageOrListed: '${path}: Wielt e Bild oder e Fichier vum Typ ${anyType}',
      other: '${path}: Dës Zort vu Fichier ass net erlaabt',
    },
    atLeastOne: 'Fëllt mindestens ee vun dëse Felder aus: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: Läscht déi duebel Elementer',
      other: '${path}: Dëst Element steet schonn op der Lëscht',
    },
    chooseOne: '${path}: Wielt eng Optioun',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: Wielt mindestens ${min} Optioun',
      other: '${path}: Wielt mindestens ${min} Optiounen',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: Wielt héchstens ${max} Optioun',
      other: '${path}: Wielt héchstens ${max} Optiounen',
    },
    likeExample: '${path}: Benotzt e Format wéi ${example}',
    phone: '${path}: Gitt eng gülteg Telefonsnummer an',
    postalCode: '${path}: Gitt eng gülteg Postleitzuel an',
    taken: '${path}: Dëse Wäert gëtt scho benotzt',
  },
  inline: {
    hasLowercase: 'Benotzt mindestens ee klenge Buschtaf',
    hasUppercase: 'Benotzt mindestens ee grousse Buschtaf',
    hasDigit: 'Benotzt mindestens eng Ziffer',
    hasSymbol: 'Benotzt mindestens ee Spezialzeechen, zum Beispill ! oder #',
    onlyDigits: 'Benotzt nëmmen Zifferen',
    alphanumeric: 'Benotzt nëmme Buschtawen an Zifferen',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Gitt eng Auerzäit am Beräich ${min} bis ${max} an',
      other: 'Gitt eng gülteg Auerzäit an, zum Beispill 14:30',
    },
    between: {
      select: 'kind',
      date: 'Wielt en Datum vum ${min} bis zum ${max}',
      other: 'Gitt eng Zuel am Beräich ${min} bis ${max} an',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Gitt ${min} bis ${max} Element un',
        other: 'Gitt ${min} bis ${max} Elementer un',
      },
      other: {
        plural: 'max',
        one: 'Gitt ${min} bis ${max} Zeechen an',
        other: 'Gitt ${min} bis ${max} Zeechen an',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Gitt eng ganz Zuel an',
      one: 'Gitt héchstens ${max} Dezimalplaz an',
      other: 'Gitt héchstens ${max} Dezimalplazen an',
    },
    multipleOf: 'Gitt eng Zuel an, déi duerch ${step} deelbar ass',
    aboveField: {
      select: 'orEqual',
      true: 'D’Zuel däerf net méi kleng si wéi am Feld „${other}“',
      other: 'D’Zuel muss méi grouss si wéi am Feld „${other}“',
    },
    belowField: {
      select: 'orEqual',
      true: 'D’Zuel däerf net méi grouss si wéi am Feld „${other}“',
      other: 'D’Zuel muss méi kleng si wéi am Feld „${other}“',
    },
    afterField: {
      select: 'orEqual',
      true: 'Den Zäitpunkt däerf net méi fréi si wéi am Feld „${other}“',
      other: 'Den Zäitpunkt muss méi spéit si wéi am Feld „${other}“',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Den Zäitpunkt däerf net méi spéit si wéi am Feld „${other}“',
      other: 'Den Zäitpunkt muss méi fréi si wéi am Feld „${other}“',
    },
    inPast: {
      select: 'orToday',
      true: 'Wielt den Datum vun haut oder en Datum an der Vergaangenheet',
      other: 'Wielt en Datum an der Vergaangenheet',
    },
    inFuture: {
      select: 'orToday',
      true: 'Wielt den Datum vun haut oder en Datum an der Zukunft',
      other: 'Wielt en Datum an der Zukunft',
    },
    minAge: {
      plural: 'years',
      one: 'De Mindestalter ass ${years} Joer',
      other: 'De Mindestalter ass ${years} Joer',
    },
    hasFile: 'Wielt e Fichier',
    maxFileSize: 'De Fichier däerf héchstens ${size} grouss sinn',
    fileType: {
      select: 'kind',
      listed: 'Wielt e Fichier vum Typ ${anyType}',
      image: 'Wielt e Bild',
      imageOrListed: 'Wielt e Bild oder e Fichier vum Typ ${anyType}',
      other: 'Dës Zort vu Fichier ass net erlaabt',
    },
    atLeastOne: 'Fëllt mindestens ee vun dëse Felder aus: ${fields}',
    distinct: {
      select: 'report',
      list: 'Läscht déi duebel Elementer',
      other: 'Dëst Element steet schonn op der Lëscht',
    },
    chooseOne: 'Wielt eng Optioun',
    chooseAtLeast: {
      plural: 'min',
      one: 'Wielt mindestens ${min} Optioun',
      other: 'Wielt mindestens ${min} Optiounen',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Wielt héchstens ${max} Optioun',
      other: 'Wielt héchstens ${max} Optiounen',
    },
    likeExample: 'Benotzt e Format wéi ${example}',
    phone: 'Gitt eng gülteg Telefonsnummer an',
    postalCode: 'Gitt eng gülteg Postleitzuel an',
    taken: 'Dëse Wäert gëtt scho benotzt',
  },
  // Written by `npm run packs`.
  sizes: ['{0} B', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default lb;
