import { fi as base } from '../../locales/fi.js';
import { withRuleTexts } from '../pack.js';

export const fi = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}: käytä vähintään yhtä pientä kirjainta',
    hasUppercase: '${path}: käytä vähintään yhtä isoa kirjainta',
    hasDigit: '${path}: käytä vähintään yhtä numeroa',
    hasSymbol: '${path}: käytä vähintään yhtä erikoismerkkiä, kuten ! tai #',
    onlyDigits: '${path}: käytä vain numeroita',
    alphanumeric: '${path}: käytä vain kirjaimia ja numeroita',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}: anna kellonaika väliltä ${min}–${max}',
      other: '${path}: anna kellonaika, esimerkiksi 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}: valitse päivämäärä väliltä ${min}–${max}',
      other: '${path}: anna luku, joka on vähintään ${min} ja enintään ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}: luettelossa on oltava ${min}–${max} kohde',
        other: '${path}: luettelossa on oltava ${min}–${max} kohdetta',
      },
      other: {
        plural: 'max',
        one: '${path}: pituuden on oltava ${min}–${max} merkki',
        other: '${path}: pituuden on oltava ${min}–${max} merkkiä',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}: anna kokonaisluku',
      one: '${path}: anna enintään ${max} desimaali',
      other: '${path}: anna enintään ${max} desimaalia',
    },
    multipleOf: '${path}: anna luku, joka on jaollinen luvulla ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}: luku ei saa olla pienempi kuin kentässä ”${other}”',
      other: '${path}: luvun on oltava suurempi kuin kentässä ”${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}: luku ei saa olla suurempi kuin kentässä ”${other}”',
      other: '${path}: luvun on oltava pienempi kuin kentässä ”${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}: ajankohta ei saa olla aikaisempi kuin kentässä ”${other}”',
      other: '${path}: ajankohdan on oltava myöhempi kuin kentässä ”${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}: ajankohta ei saa olla myöhempi kuin kentässä ”${other}”',
      other: '${path}: ajankohdan on oltava aikaisempi kuin kentässä ”${other}”',
    },
    inPast: {
      select: 'orToday',
      true: '${path}: valitse tämä päivä tai sitä aikaisempi päivämäärä',
      other: '${path}: valitse tätä päivää aikaisempi päivämäärä',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}: valitse tämä päivä tai sitä myöhempi päivämäärä',
      other: '${path}: valitse tätä päivää myöhempi päivämäärä',
    },
    minAge: {
      plural: 'years',
      one: '${path}: alaikäraja on ${years} vuosi',
      other: '${path}: alaikäraja on ${years} vuotta',
    },
    hasFile: '${path}: valitse tiedosto',
    maxFileSize: '${path}: tiedoston koko saa olla enintään ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}: valitse tiedosto, jonka tyyppi on ${anyType}',
      image: '${path}: valitse kuva',
      imageOrListed: '${path}: valitse kuva tai tiedosto, jonka tyyppi on ${anyType}',
      other: '${path}: tätä tiedostotyyppiä ei sallita',
    },
    atLeastOne: 'Vähintään yksi näistä tiedoista tarvitaan: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}: poista luettelosta kaksoiskappaleet',
      other: '${path}: tämä on jo luettelossa',
    },
    chooseOne: '${path}: valitse jokin vaihtoehto',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}: valitse vähintään ${min} vaihtoehto',
      other: '${path}: valitse vähintään ${min} vaihtoehtoa',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}: valitse enintään ${max} vaihtoehto',
      other: '${path}: valitse enintään ${max} vaihtoehtoa',
    },
    likeExample: '${path}: käytä samaa muotoa kuin esimerkissä ${example}',
    phone: '${path}: anna kelvollinen puhelinnumero',
    postalCode: '${path}: anna kelvollinen postinumero',
    taken: '${path}: tämä on jo käytössä',
  },
  inline: {
    hasLowercase: 'Käytä vähintään yhtä pientä kirjainta',
    hasUppercase: 'Käytä vähintään yhtä isoa kirjainta',
    hasDigit: 'Käytä vähintään yhtä numeroa',
    hasSymbol: 'Käytä vähintään yhtä erikoismerkkiä, kuten ! tai #',
    onlyDigits: 'Käytä vain numeroita',
    alphanumeric: 'Käytä vain kirjaimia ja numeroita',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Anna kellonaika väliltä ${min}–${max}',
      other: 'Anna kellonaika, esimerkiksi 14:30',
    },
    between: {
      select: 'kind',
      date: 'Valitse päivämäärä väliltä ${min}–${max}',
      other: 'Anna luku, joka on vähintään ${min} ja enintään ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Anna ${min}–${max} kohde',
        other: 'Anna ${min}–${max} kohdetta',
      },
      other: {
        plural: 'max',
        one: 'Kirjoita ${min}–${max} merkki',
        other: 'Kirjoita ${min}–${max} merkkiä',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Anna kokonaisluku',
      one: 'Anna enintään ${max} desimaali',
      other: 'Anna enintään ${max} desimaalia',
    },
    multipleOf: 'Anna luku, joka on jaollinen luvulla ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Luku ei saa olla pienempi kuin kentässä ”${other}”',
      other: 'Luvun on oltava suurempi kuin kentässä ”${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Luku ei saa olla suurempi kuin kentässä ”${other}”',
      other: 'Luvun on oltava pienempi kuin kentässä ”${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Ajankohta ei saa olla aikaisempi kuin kentässä ”${other}”',
      other: 'Ajankohdan on oltava myöhempi kuin kentässä ”${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Ajankohta ei saa olla myöhempi kuin kentässä ”${other}”',
      other: 'Ajankohdan on oltava aikaisempi kuin kentässä ”${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Valitse tämä päivä tai sitä aikaisempi päivämäärä',
      other: 'Valitse tätä päivää aikaisempi päivämäärä',
    },
    inFuture: {
      select: 'orToday',
      true: 'Valitse tämä päivä tai sitä myöhempi päivämäärä',
      other: 'Valitse tätä päivää myöhempi päivämäärä',
    },
    minAge: {
      plural: 'years',
      one: 'Alaikäraja on ${years} vuosi',
      other: 'Alaikäraja on ${years} vuotta',
    },
    hasFile: 'Valitse tiedosto',
    maxFileSize: 'Tiedoston koko saa olla enintään ${size}',
    fileType: {
      select: 'kind',
      listed: 'Valitse tiedosto, jonka tyyppi on ${anyType}',
      image: 'Valitse kuva',
      imageOrListed: 'Valitse kuva tai tiedosto, jonka tyyppi on ${anyType}',
      other: 'Tätä tiedostotyyppiä ei sallita',
    },
    atLeastOne: 'Vähintään yksi näistä tiedoista tarvitaan: ${fields}',
    distinct: {
      select: 'report',
      list: 'Poista luettelosta kaksoiskappaleet',
      other: 'Tämä on jo luettelossa',
    },
    chooseOne: 'Valitse jokin vaihtoehto',
    chooseAtLeast: {
      plural: 'min',
      one: 'Valitse vähintään ${min} vaihtoehto',
      other: 'Valitse vähintään ${min} vaihtoehtoa',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Valitse enintään ${max} vaihtoehto',
      other: 'Valitse enintään ${max} vaihtoehtoa',
    },
    likeExample: 'Käytä samaa muotoa kuin esimerkissä ${example}',
    phone: 'Anna kelvollinen puhelinnumero',
    postalCode: 'Anna kelvollinen postinumero',
    taken: 'Tämä on jo käytössä',
  },
  // Written by `npm run packs`.
  sizes: ['{0} t', '{0} kt', '{0} Mt', '{0} Gt', '{0} Tt'],
});

export default fi;
