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
      required: '${path}: tämä kenttä on pakollinen',
      defined: '${path}: tieto on annettava',
      notNull: '${path}: kenttä ei saa olla tyhjä',
      oneOf: '${path}: arvon on oltava ${values}',
      notOneOf: '${path}: arvo ei saa olla ${values}',
      oneOfField: '${path}: arvon on oltava sama kuin kentässä ”${other}”',
      notOneOfField: '${path}: arvo ei saa olla sama kuin kentässä ”${other}”',
      oneOfMany: '${path}: valitse jokin vaihtoehdoista',
      notOneOfMany: '${path}: tätä arvoa ei sallita, anna jokin muu',
      limitMissing: '${path}: täytä ensin kenttä ”${other}”',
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
    inline: {
      mixed: {
        default: 'Anna kelvollinen arvo',
        required: 'Tämä kenttä on pakollinen',
        defined: 'Anna arvo',
        notNull: 'Älä jätä tätä kenttää tyhjäksi',
        oneOf: 'Valitse ${values}',
        notOneOf: 'Anna jokin muu arvo kuin ${values}',
        oneOfField: 'Anna sama arvo kuin kentässä ”${other}”',
        notOneOfField: 'Anna eri arvo kuin kentässä ”${other}”',
        oneOfMany: 'Valitse jokin vaihtoehdoista',
        notOneOfMany: 'Anna jokin muu arvo',
        limitMissing: 'Täytä ensin kenttä ”${other}”',
        notType: 'Anna oikeantyyppinen arvo',
        superseded: 'Odota, kunnes uusi arvo on tarkistettu',
      },
      string: {
        notType: 'Kirjoita tekstiä',
        length: {
          plural: 'length',
          one: 'Kirjoita tasan ${length} merkki',
          other: 'Kirjoita tasan ${length} merkkiä',
        },
        min: {
          plural: 'min',
          one: 'Kirjoita vähintään ${min} merkki',
          other: 'Kirjoita vähintään ${min} merkkiä',
        },
        max: {
          plural: 'max',
          one: 'Kirjoita enintään ${max} merkki',
          other: 'Kirjoita enintään ${max} merkkiä',
        },
        matches: 'Anna arvo vaaditussa muodossa',
        email: 'Anna kelvollinen sähköpostiosoite',
        url: 'Anna kelvollinen verkko-osoite',
        uuid: 'Anna kelvollinen UUID-tunniste',
        datetime: 'Anna päivämäärä ja kellonaika ISO-muodossa',
        datetime_offset: 'Anna päivämäärä ja kellonaika UTC-ajassa niin, että lopussa on ”Z”',
        datetime_precision: {
          plural: 'precision',
          one: 'Anna sekunnit tasan ${precision} desimaalin tarkkuudella',
          other: 'Anna sekunnit tasan ${precision} desimaalin tarkkuudella',
        },
        trim: 'Poista välilyönnit alusta ja lopusta',
        lowercase: 'Kirjoita kaikki pienillä kirjaimilla',
        uppercase: 'Kirjoita kaikki isoilla kirjaimilla',
      },
      number: {
        notType: 'Anna luku',
        min: 'Anna luku, joka on vähintään ${min}',
        max: 'Anna luku, joka on enintään ${max}',
        lessThan: 'Anna luku, joka on pienempi kuin ${less}',
        moreThan: 'Anna luku, joka on suurempi kuin ${more}',
        positive: 'Anna nollaa suurempi luku',
        negative: 'Anna nollaa pienempi luku',
        integer: 'Anna kokonaisluku',
      },
      date: {
        notType: 'Anna kelvollinen päivämäärä',
        min: 'Valitse ${min} tai sitä myöhempi päivämäärä',
        max: 'Valitse ${max} tai sitä aikaisempi päivämäärä',
      },
      boolean: {
        notType: 'Valitse kyllä tai ei',
        isValue: {
          select: 'value',
          true: 'Valitse tämä kohta, jotta voit jatkaa',
          other: 'Poista tämän kohdan valinta, jotta voit jatkaa',
        },
      },
      object: {
        notType: 'Anna kenttäryhmä',
        noUnknown: 'Poista tuntemattomat kentät: ${unknown}',
        exact: 'Poista ylimääräiset kentät: ${properties}',
      },
      array: {
        notType: 'Anna luettelo',
        length: {
          plural: 'length',
          one: 'Anna tasan ${length} kohde',
          other: 'Anna tasan ${length} kohdetta',
        },
        min: {
          plural: 'min',
          one: 'Anna vähintään ${min} kohde',
          other: 'Anna vähintään ${min} kohdetta',
        },
        max: {
          plural: 'max',
          one: 'Anna enintään ${max} kohde',
          other: 'Anna enintään ${max} kohdetta',
        },
      },
      tuple: {
        notType: 'Anna luettelo, jossa on vaadittu määrä kohteita',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} tai {1}', '{0}, {1} tai {2}'],
    and: ['{0} ja {1}', '{0}, {1} ja {2}'],
    group: '\u00a0',
    decimal: ',',
    minus: '−',
    date: 'DD.MM.YYYY',
  },
};

export default fi;
