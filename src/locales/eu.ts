import type { CompletePack } from '../types/complete-pack.js';

export const eu: CompletePack = {
  language: 'eu',
  locale: {
    common: {
      root: 'Balioa',
      summary: {
        plural: 'count',
        one: '${count} errore zuzendu behar da',
        other: '${count} errore zuzendu behar dira',
      },
    },
    mixed: {
      default: '«${path}» eremuak balio zuzen bat izan behar du',
      required: '«${path}» eremua nahitaezkoa da',
      defined: '«${path}» eremua zehaztu behar da',
      notNull: '«${path}» eremua ezin da hutsik egon',
      oneOf: '«${path}» eremuaren balioak ${values} izan behar du',
      notOneOf: '«${path}» eremuaren balioa ezin da ${values} izan',
      oneOfField: '«${path}» eremuak «${other}» eremuaren balio bera izan behar du',
      notOneOfField: '«${path}» eremuak ezin du «${other}» eremuaren balio bera izan',
      oneOfMany: '«${path}» eremuaren balioak eskainitako aukeretako bat izan behar du',
      notOneOfMany: '«${path}» eremuak beste balio bat izan behar du',
      limitMissing: '«${path}» eremua egiaztatzeko, «${other}» eremua bete behar da lehenik',
      notType: '«${path}» eremuak mota egokiko balio bat izan behar du',
      superseded: '«${path}» eremua egiaztapena amaitu aurretik aldatu da',
    },
    string: {
      notType: '«${path}» eremuak testua izan behar du',
      length: {
        plural: 'length',
        one: '«${path}» eremuak zehazki ${length} karaktere izan behar du',
        other: '«${path}» eremuak zehazki ${length} karaktere izan behar ditu',
      },
      min: {
        plural: 'min',
        one: '«${path}» eremuak gutxienez ${min} karaktere izan behar du',
        other: '«${path}» eremuak gutxienez ${min} karaktere izan behar ditu',
      },
      max: {
        plural: 'max',
        one: '«${path}» eremuak gehienez ${max} karaktere izan dezake',
        other: '«${path}» eremuak gehienez ${max} karaktere izan ditzake',
      },
      matches: '«${path}» eremuak eskatutako formatua izan behar du',
      email: '«${path}» eremuak baliozko helbide elektroniko bat izan behar du',
      url: '«${path}» eremuak baliozko web-helbide bat izan behar du',
      uuid: '«${path}» eremuak baliozko UUID bat izan behar du',
      datetime: '«${path}» eremuak ISO formatuko data eta ordua izan behar ditu',
      datetime_offset: '«${path}» eremuak UTC data eta ordua izan behar ditu, amaieran «Z» dutela',
      datetime_precision: {
        plural: 'precision',
        one: '«${path}» eremuak zehazki ${precision} hamartar izan behar du segundoetan',
        other: '«${path}» eremuak zehazki ${precision} hamartar izan behar ditu segundoetan',
      },
      trim: '«${path}» eremua ezin da zuriune batekin hasi edo amaitu',
      lowercase: '«${path}» eremua letra xehez soilik idatzi behar da',
      uppercase: '«${path}» eremua letra larriz soilik idatzi behar da',
    },
    number: {
      notType: '«${path}» eremuak zenbaki bat izan behar du',
      min: '«${path}» eremuaren balioak gutxienez ${min} izan behar du',
      max: '«${path}» eremuaren balioa gehienez ${max} izan daiteke',
      lessThan: '«${path}» eremuaren balioak ${less} baino txikiagoa izan behar du',
      moreThan: '«${path}» eremuaren balioak ${more} baino handiagoa izan behar du',
      positive: '«${path}» eremuak zenbaki positibo bat izan behar du',
      negative: '«${path}» eremuak zenbaki negatibo bat izan behar du',
      integer: '«${path}» eremuak zenbaki oso bat izan behar du',
    },
    date: {
      notType: '«${path}» eremuak baliozko data bat izan behar du',
      min: '«${path}» eremuko datak ${min} edo geroagokoa izan behar du',
      max: '«${path}» eremuko datak ${max} edo lehenagokoa izan behar du',
    },
    boolean: {
      notType: '«${path}» eremuaren balioak «bai» edo «ez» izan behar du',
      isValue: {
        select: 'value',
        true: '«${path}» eremuak markatuta egon behar du',
        other: '«${path}» eremua ezin da markatuta egon',
      },
    },
    object: {
      notType: '«${path}» eremuak eremu multzo bat izan behar du',
      noUnknown: '«${path}» eremuak ezin du eremu ezezagunik izan: ${unknown}',
      exact: '«${path}» eremuak ezin du eremu gehigarririk izan: ${properties}',
    },
    array: {
      notType: '«${path}» eremuak zerrenda bat izan behar du',
      length: {
        plural: 'length',
        one: '«${path}» eremuak zehazki ${length} elementu izan behar du',
        other: '«${path}» eremuak zehazki ${length} elementu izan behar ditu',
      },
      min: {
        plural: 'min',
        one: '«${path}» eremuak gutxienez ${min} elementu izan behar du',
        other: '«${path}» eremuak gutxienez ${min} elementu izan behar ditu',
      },
      max: {
        plural: 'max',
        one: '«${path}» eremuak gehienez ${max} elementu izan dezake',
        other: '«${path}» eremuak gehienez ${max} elementu izan ditzake',
      },
    },
    tuple: {
      notType: '«${path}» eremuak eskatutako elementu kopurua duen zerrenda bat izan behar du',
    },
    inline: {
      mixed: {
        default: 'Idatzi balio zuzen bat',
        required: 'Eremu hau nahitaezkoa da',
        defined: 'Zehaztu balio bat',
        notNull: 'Ez utzi eremu hau hutsik',
        oneOf: 'Aukeratu ${values}',
        notOneOf: 'Erabili ${values} ez den beste balio bat',
        oneOfField: 'Idatzi «${other}» eremuko balio bera',
        notOneOfField: 'Idatzi «${other}» eremukoa ez den beste balio bat',
        oneOfMany: 'Hautatu eskainitako aukeretako bat',
        notOneOfMany: 'Idatzi beste balio bat',
        limitMissing: 'Bete lehenik «${other}» eremua',
        notType: 'Idatzi mota egokiko balio bat',
        superseded: 'Itxaron balio berria egiaztatu arte',
      },
      string: {
        notType: 'Idatzi testu bat',
        length: {
          plural: 'length',
          one: 'Idatzi zehazki ${length} karaktere',
          other: 'Idatzi zehazki ${length} karaktere',
        },
        min: {
          plural: 'min',
          one: 'Idatzi gutxienez ${min} karaktere',
          other: 'Idatzi gutxienez ${min} karaktere',
        },
        max: {
          plural: 'max',
          one: 'Idatzi gehienez ${max} karaktere',
          other: 'Idatzi gehienez ${max} karaktere',
        },
        matches: 'Erabili eskatutako formatua',
        email: 'Idatzi baliozko helbide elektroniko bat',
        url: 'Idatzi baliozko web-helbide bat',
        uuid: 'Idatzi baliozko UUID bat',
        datetime: 'Idatzi data eta ordua ISO formatuan',
        datetime_offset: 'Idatzi UTC data eta ordua, amaieran «Z» dutela',
        datetime_precision: {
          plural: 'precision',
          one: 'Idatzi zehazki ${precision} hamartar segundoetan',
          other: 'Idatzi zehazki ${precision} hamartar segundoetan',
        },
        trim: 'Kendu hasierako eta amaierako zuriuneak',
        lowercase: 'Ez erabili letra larririk',
        uppercase: 'Ez erabili letra xeherik',
      },
      number: {
        notType: 'Idatzi zenbaki bat',
        min: 'Idatzi ${min} edo balio handiago bat',
        max: 'Idatzi ${max} edo balio txikiago bat',
        lessThan: 'Idatzi ${less} baino balio txikiago bat',
        moreThan: 'Idatzi ${more} baino balio handiago bat',
        positive: 'Idatzi zero baino zenbaki handiago bat',
        negative: 'Idatzi zero baino zenbaki txikiago bat',
        integer: 'Idatzi zenbaki oso bat',
      },
      date: {
        notType: 'Idatzi baliozko data bat',
        min: 'Aukeratu ${min} edo geroagoko data bat',
        max: 'Aukeratu ${max} edo lehenagoko data bat',
      },
      boolean: {
        notType: 'Aukeratu «bai» edo «ez»',
        isValue: {
          select: 'value',
          true: 'Aurrera egiteko, markatu lauki hau',
          other: 'Aurrera egiteko, kendu marka lauki honi',
        },
      },
      object: {
        notType: 'Eman eremu multzo bat',
        noUnknown: 'Kendu eremu ezezagunak: ${unknown}',
        exact: 'Kendu soberako eremuak: ${properties}',
      },
      array: {
        notType: 'Eman zerrenda bat',
        length: {
          plural: 'length',
          one: 'Sartu zehazki ${length} elementu',
          other: 'Sartu zehazki ${length} elementu',
        },
        min: {
          plural: 'min',
          one: 'Sartu gutxienez ${min} elementu',
          other: 'Sartu gutxienez ${min} elementu',
        },
        max: {
          plural: 'max',
          one: 'Sartu gehienez ${max} elementu',
          other: 'Sartu gehienez ${max} elementu',
        },
      },
      tuple: {
        notType: 'Eman eskatutako elementu kopurua duen zerrenda bat',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} edo {1}', '{0}, {1} edo {2}'],
    and: ['{0} eta {1}', '{0}, {1} eta {2}'],
    group: '.',
    decimal: ',',
    minus: '−',
    date: 'YYYY/MM/DD',
  },
};

export default eu;
