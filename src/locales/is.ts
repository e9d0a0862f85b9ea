import type { CompletePack } from '../types/complete-pack.js';

export const is: CompletePack = {
  language: 'is',
  locale: {
    common: {
      root: 'Gildi',
      summary: {
        plural: 'count',
        one: '${count} villa sem þarf að leiðrétta',
        other: '${count} villur sem þarf að leiðrétta',
      },
    },
    mixed: {
      default: '${path}: Gildið er ekki leyfilegt',
      required: '${path}: Fylla þarf út þennan reit',
      defined: '${path}: Tilgreindu gildi',
      notNull: '${path}: Reiturinn má ekki vera auður',
      oneOf: '${path}: Gildið verður að vera ${values}',
      notOneOf: '${path}: Gildið má ekki vera ${values}',
      notType: '${path}: Gildið er af rangri gerð',
      superseded: '${path}: Gildið breyttist áður en athugun lauk',
    },
    string: {
      notType: '${path}: Sláðu inn texta',
      length: {
        plural: 'length',
        one: '${path}: Sláðu inn nákvæmlega ${length} staf',
        other: '${path}: Sláðu inn nákvæmlega ${length} stafi',
      },
      min: {
        plural: 'min',
        one: '${path}: Sláðu inn að minnsta kosti ${min} staf',
        other: '${path}: Sláðu inn að minnsta kosti ${min} stafi',
      },
      max: {
        plural: 'max',
        one: '${path}: Sláðu inn í mesta lagi ${max} staf',
        other: '${path}: Sláðu inn í mesta lagi ${max} stafi',
      },
      matches: '${path}: Notaðu rétt snið',
      email: '${path}: Sláðu inn gilt netfang',
      url: '${path}: Sláðu inn gilda vefslóð',
      uuid: '${path}: Sláðu inn gilt UUID-auðkenni',
      datetime: '${path}: Sláðu inn dagsetningu og tíma á ISO-sniði',
      datetime_offset: '${path}: Sláðu inn dagsetningu og tíma í UTC, með „Z“ í lokin',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: Tilgreindu sekúndur með nákvæmlega ${precision} aukastaf',
        other: '${path}: Tilgreindu sekúndur með nákvæmlega ${precision} aukastöfum',
      },
      trim: '${path}: Fjarlægðu bil fremst og aftast',
      lowercase: '${path}: Skrifaðu allt með lágstöfum',
      uppercase: '${path}: Skrifaðu allt með hástöfum',
    },
    number: {
      notType: '${path}: Sláðu inn tölu',
      min: '${path}: Talan verður að vera ${min} eða hærri',
      max: '${path}: Talan verður að vera ${max} eða lægri',
      lessThan: '${path}: Talan verður að vera lægri en ${less}',
      moreThan: '${path}: Talan verður að vera hærri en ${more}',
      positive: '${path}: Sláðu inn jákvæða tölu',
      negative: '${path}: Sláðu inn neikvæða tölu',
      integer: '${path}: Sláðu inn heila tölu',
    },
    date: {
      notType: '${path}: Tilgreindu gilda dagsetningu',
      min: '${path}: Dagsetningin verður að vera ${min} eða síðar',
      max: '${path}: Dagsetningin verður að vera ${max} eða fyrr',
    },
    boolean: {
      notType: '${path}: Veldu já eða nei',
      isValue: {
        select: 'value',
        true: '${path}: Haka þarf í þennan reit',
        other: '${path}: Ekki má haka í þennan reit',
      },
    },
    object: {
      notType: '${path}: Gildið verður að vera hópur reita',
      noUnknown: '${path}: Fjarlægðu óþekkta reiti (${unknown})',
      exact: '${path}: Fjarlægðu aukareiti (${properties})',
    },
    array: {
      notType: '${path}: Gildið verður að vera listi',
      length: {
        plural: 'length',
        one: '${path}: Listinn verður að innihalda nákvæmlega ${length} atriði',
        other: '${path}: Listinn verður að innihalda nákvæmlega ${length} atriði',
      },
      min: {
        plural: 'min',
        one: '${path}: Listinn verður að innihalda að minnsta kosti ${min} atriði',
        other: '${path}: Listinn verður að innihalda að minnsta kosti ${min} atriði',
      },
      max: {
        plural: 'max',
        one: '${path}: Listinn má innihalda í mesta lagi ${max} atriði',
        other: '${path}: Listinn má innihalda í mesta lagi ${max} atriði',
      },
    },
    tuple: {
      notType: '${path}: Gildið verður að vera listi með réttum fjölda atriða',
    },
  },
};

export default is;
