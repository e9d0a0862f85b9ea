import type { CompletePack } from '../types/complete-pack.js';

export const fi: CompletePack = {
  language: 'fi',
  locale: {
    common: {
      root: 'Arvo',
      summary: {
        plural: 'count',
        one: '${count} korjattava virhe',
        other: '${count} korjattavaa virhettä',
      },
    },
    mixed: {
      default: '${path}: anna kelvollinen arvo',
      required: '${path}: täytä tämä kenttä',
      defined: '${path}: tieto on annettava',
      notNull: '${path}: kenttä ei saa olla tyhjä',
      oneOf: '${path}: arvon on oltava ${values}',
      notOneOf: '${path}: arvo ei saa olla ${values}',
      notType: '${path}: anna oikeantyyppinen arvo',
      superseded: '${path}: arvo muuttui ennen tarkistuksen päättymistä',
    },
    string: {
      notType: '${path}: arvon on oltava tekstiä',
      length: {
        plural: 'length',
        one: '${path}: pituuden on oltava tasan ${length} merkki',
        other: '${path}: pituuden on oltava tasan ${length} merkkiä',
      },
      min: {
        plural: 'min',
        one: '${path}: pituuden on oltava vähintään ${min} merkki',
        other: '${path}: pituuden on oltava vähintään ${min} merkkiä',
      },
      max: {
        plural: 'max',
        one: '${path}: pituus saa olla enintään ${max} merkki',
        other: '${path}: pituus saa olla enintään ${max} merkkiä',
      },
      matches: '${path}: anna arvo vaaditussa muodossa',
      email: '${path}: anna kelvollinen sähköpostiosoite',
      url: '${path}: anna kelvollinen verkko-osoite',
      uuid: '${path}: anna kelvollinen UUID-tunniste',
      datetime: '${path}: anna päivämäärä ja kellonaika ISO-muodossa',
      datetime_offset: '${path}: anna päivämäärä ja kellonaika UTC-ajassa niin, että lopussa on ”Z”',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: sekunneissa on oltava tasan ${precision} desimaali',
        other: '${path}: sekunneissa on oltava tasan ${precision} desimaalia',
      },
      trim: '${path}: alussa tai lopussa ei saa olla välilyöntiä',
      lowercase: '${path}: käytä vain pieniä kirjaimia',
      uppercase: '${path}: käytä vain isoja kirjaimia',
    },
    number: {
      notType: '${path}: anna luku',
      min: '${path}: luvun on oltava vähintään ${min}',
      max: '${path}: luku saa olla enintään ${max}',
      lessThan: '${path}: luvun on oltava pienempi kuin ${less}',
      moreThan: '${path}: luvun on oltava suurempi kuin ${more}',
      positive: '${path}: anna positiivinen luku',
      negative: '${path}: anna negatiivinen luku',
      integer: '${path}: anna kokonaisluku',
    },
    date: {
      notType: '${path}: anna kelvollinen päivämäärä',
      min: '${path}: päivämäärän on oltava ${min} tai myöhempi',
      max: '${path}: päivämäärän on oltava ${max} tai aikaisempi',
    },
    boolean: {
      notType: '${path}: valitse kyllä tai ei',
      isValue: {
        select: 'value',
        true: '${path}: tämän kohdan on oltava valittuna',
        other: '${path}: tämä kohta ei saa olla valittuna',
      },
    },
    object: {
      notType: '${path}: arvon on oltava kenttäryhmä',
      noUnknown: '${path}: tuntemattomia kenttiä ei sallita: ${unknown}',
      exact: '${path}: ylimääräisiä kenttiä ei sallita: ${properties}',
    },
    array: {
      notType: '${path}: arvon on oltava luettelo',
      length: {
        plural: 'length',
        one: '${path}: luettelossa on oltava tasan ${length} kohde',
        other: '${path}: luettelossa on oltava tasan ${length} kohdetta',
      },
      min: {
        plural: 'min',
        one: '${path}: luettelossa on oltava vähintään ${min} kohde',
        other: '${path}: luettelossa on oltava vähintään ${min} kohdetta',
      },
      max: {
        plural: 'max',
        one: '${path}: luettelossa saa olla enintään ${max} kohde',
        other: '${path}: luettelossa saa olla enintään ${max} kohdetta',
      },
    },
    tuple: {
      notType: '${path}: anna luettelo, jossa on vaadittu määrä kohteita',
    },
  },
};

export default fi;
