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
      required: '«${path}» eremua bete behar da',
      defined: '«${path}» eremua zehaztu behar da',
      notNull: '«${path}» eremua ezin da hutsik egon',
      oneOf: '«${path}» eremuaren balioak ${values} izan behar du',
      notOneOf: '«${path}» eremuaren balioa ezin da ${values} izan',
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
  },
};

export default eu;
