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
      required: '${path}: Þessi reitur er nauðsynlegur',
      defined: '${path}: Tilgreindu gildi',
      notNull: '${path}: Reiturinn má ekki vera auður',
      oneOf: '${path}: Gildið verður að vera ${values}',
      notOneOf: '${path}: Gildið má ekki vera ${values}',
      oneOfField: '${path}: Gildið verður að vera það sama og í reitnum „${other}“',
      notOneOfField: '${path}: Gildið má ekki vera það sama og í reitnum „${other}“',
      oneOfMany: '${path}: Veldu einn af valkostunum',
      notOneOfMany: '${path}: Þetta gildi er ekki leyfilegt, tilgreindu annað',
      limitMissing: '${path}: Fylltu fyrst út reitinn „${other}“',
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
    inline: {
      mixed: {
        default: 'Sláðu inn leyfilegt gildi',
        required: 'Þessi reitur er nauðsynlegur',
        defined: 'Tilgreindu gildi',
        notNull: 'Ekki skilja þennan reit eftir auðan',
        oneOf: 'Veldu leyfilegt gildi: ${values}',
        notOneOf: 'Tilgreindu annað gildi en eftirfarandi: ${values}',
        oneOfField: 'Sláðu inn sama gildi og í reitnum „${other}“',
        notOneOfField: 'Sláðu inn annað gildi en í reitnum „${other}“',
        oneOfMany: 'Veldu einn af valkostunum',
        notOneOfMany: 'Tilgreindu annað gildi',
        limitMissing: 'Fylltu fyrst út reitinn „${other}“',
        notType: 'Sláðu inn gildi af réttri gerð',
        superseded: 'Bíddu á meðan nýja gildið er athugað',
      },
      string: {
        notType: 'Sláðu inn texta',
        length: {
          plural: 'length',
          one: 'Sláðu inn nákvæmlega ${length} staf',
          other: 'Sláðu inn nákvæmlega ${length} stafi',
        },
        min: {
          plural: 'min',
          one: 'Sláðu inn að minnsta kosti ${min} staf',
          other: 'Sláðu inn að minnsta kosti ${min} stafi',
        },
        max: {
          plural: 'max',
          one: 'Sláðu inn í mesta lagi ${max} staf',
          other: 'Sláðu inn í mesta lagi ${max} stafi',
        },
        matches: 'Notaðu rétt snið',
        email: 'Sláðu inn gilt netfang',
        url: 'Sláðu inn gilda vefslóð',
        uuid: 'Sláðu inn gilt UUID-auðkenni',
        datetime: 'Sláðu inn dagsetningu og tíma á ISO-sniði',
        datetime_offset: 'Sláðu inn dagsetningu og tíma í UTC, með „Z“ í lokin',
        datetime_precision: {
          plural: 'precision',
          one: 'Tilgreindu sekúndur með nákvæmlega ${precision} aukastaf',
          other: 'Tilgreindu sekúndur með nákvæmlega ${precision} aukastöfum',
        },
        trim: 'Fjarlægðu bil fremst og aftast',
        lowercase: 'Skrifaðu allt með lágstöfum',
        uppercase: 'Skrifaðu allt með hástöfum',
      },
      number: {
        notType: 'Sláðu inn tölu',
        min: 'Sláðu inn tölu sem er ${min} eða hærri',
        max: 'Sláðu inn tölu sem er ${max} eða lægri',
        lessThan: 'Sláðu inn tölu sem er lægri en ${less}',
        moreThan: 'Sláðu inn tölu sem er hærri en ${more}',
        positive: 'Sláðu inn tölu sem er hærri en núll',
        negative: 'Sláðu inn tölu sem er lægri en núll',
        integer: 'Sláðu inn heila tölu',
      },
      date: {
        notType: 'Tilgreindu gilda dagsetningu',
        min: 'Veldu ${min} eða síðar',
        max: 'Veldu ${max} eða fyrr',
      },
      boolean: {
        notType: 'Veldu já eða nei',
        isValue: {
          select: 'value',
          true: 'Hakaðu í þennan reit til að halda áfram',
          other: 'Taktu hakið úr þessum reit til að halda áfram',
        },
      },
      object: {
        notType: 'Tilgreindu hóp reita',
        noUnknown: 'Fjarlægðu óþekktu reitina (${unknown})',
        exact: 'Fjarlægðu aukareitina (${properties})',
      },
      array: {
        notType: 'Tilgreindu lista',
        length: {
          plural: 'length',
          one: 'Tilgreindu nákvæmlega ${length} atriði',
          other: 'Tilgreindu nákvæmlega ${length} atriði',
        },
        min: {
          plural: 'min',
          one: 'Tilgreindu að minnsta kosti ${min} atriði',
          other: 'Tilgreindu að minnsta kosti ${min} atriði',
        },
        max: {
          plural: 'max',
          one: 'Tilgreindu í mesta lagi ${max} atriði',
          other: 'Tilgreindu í mesta lagi ${max} atriði',
        },
      },
      tuple: {
        notType: 'Tilgreindu lista með réttum fjölda atriða',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals:
      '-1-------------------1---------1---------1---------1---------1---------1---------1---------1---------1-------------------1---------1---------1---------1---------1---------1---------1---------1',
    or: ['{0} eða {1}', '{0}, {1} eða {2}'],
    and: ['{0} og {1}', '{0}, {1} og {2}'],
    group: '.',
    decimal: ',',
    minus: '-',
    date: 'DD.MM.YYYY',
  },
};

export default is;
