import type { CompletePack } from '../types/complete-pack.js';

export const lv: CompletePack = {
  language: 'lv',
  locale: {
    common: {
      root: 'Ievade',
      summary: {
        plural: 'count',
        zero: 'Izlabojiet ${count} kļūdas',
        one: 'Izlabojiet ${count} kļūdu',
        other: 'Izlabojiet ${count} kļūdas',
      },
    },
    mixed: {
      default: 'Laukā “${path}” jābūt derīgai vērtībai',
      required: 'Lauks “${path}” ir jāaizpilda',
      defined: 'Laukā “${path}” jānorāda vērtība',
      notNull: 'Lauks “${path}” nedrīkst būt tukšs',
      oneOf: 'Laukā “${path}” jābūt vērtībai ${values}',
      notOneOf: 'Laukā “${path}” nedrīkst būt vērtība ${values}',
      notType: 'Laukā “${path}” ir neatbilstoša veida vērtība',
      superseded: 'Lauks “${path}” tika mainīts pirms pārbaudes beigām',
    },
    string: {
      notType: 'Laukā “${path}” jābūt tekstam',
      length: {
        plural: 'length',
        zero: 'Laukā “${path}” jābūt tieši ${length} rakstzīmēm',
        one: 'Laukā “${path}” jābūt tieši ${length} rakstzīmei',
        other: 'Laukā “${path}” jābūt tieši ${length} rakstzīmēm',
      },
      min: {
        plural: 'min',
        zero: 'Laukā “${path}” jābūt vismaz ${min} rakstzīmēm',
        one: 'Laukā “${path}” jābūt vismaz ${min} rakstzīmei',
        other: 'Laukā “${path}” jābūt vismaz ${min} rakstzīmēm',
      },
      max: {
        plural: 'max',
        zero: 'Laukā “${path}” jābūt ne vairāk kā ${max} rakstzīmēm',
        one: 'Laukā “${path}” jābūt ne vairāk kā ${max} rakstzīmei',
        other: 'Laukā “${path}” jābūt ne vairāk kā ${max} rakstzīmēm',
      },
      matches: 'Lauka “${path}” vērtībai jāatbilst prasītajam formātam',
      email: 'Laukā “${path}” jābūt derīgai e-pasta adresei',
      url: 'Laukā “${path}” jābūt derīgai tīmekļa adresei',
      uuid: 'Laukā “${path}” jābūt derīgam UUID',
      datetime: 'Laukā “${path}” jābūt datumam un laikam ISO formātā',
      datetime_offset: 'Laukā “${path}” jābūt datumam un laikam pēc UTC ar burtu “Z” beigās',
      datetime_precision: {
        plural: 'precision',
        zero: 'Laukā “${path}” sekunžu decimāldaļā jābūt tieši ${precision} cipariem',
        one: 'Laukā “${path}” sekunžu decimāldaļā jābūt tieši ${precision} ciparam',
        other: 'Laukā “${path}” sekunžu decimāldaļā jābūt tieši ${precision} cipariem',
      },
      trim: 'Lauka “${path}” vērtība nedrīkst sākties vai beigties ar atstarpi',
      lowercase: 'Lauks “${path}” jāaizpilda ar mazajiem burtiem',
      uppercase: 'Lauks “${path}” jāaizpilda ar lielajiem burtiem',
    },
    number: {
      notType: 'Laukā “${path}” jābūt skaitlim',
      min: 'Lauka “${path}” vērtībai jābūt vismaz ${min}',
      max: 'Lauka “${path}” vērtība nedrīkst pārsniegt ${max}',
      lessThan: 'Lauka “${path}” vērtībai jābūt mazākai par ${less}',
      moreThan: 'Lauka “${path}” vērtībai jābūt lielākai par ${more}',
      positive: 'Laukā “${path}” jābūt pozitīvam skaitlim',
      negative: 'Laukā “${path}” jābūt negatīvam skaitlim',
      integer: 'Laukā “${path}” jābūt veselam skaitlim',
    },
    date: {
      notType: 'Laukā “${path}” jābūt derīgam datumam',
      min: 'Laukā “${path}” datums nedrīkst būt agrāks kā ${min}',
      max: 'Laukā “${path}” datums nedrīkst būt vēlāks kā ${max}',
    },
    boolean: {
      notType: 'Laukā “${path}” jābūt vērtībai “jā” vai “nē”',
      isValue: {
        select: 'value',
        true: 'Laukam “${path}” jābūt atzīmētam',
        other: 'Lauks “${path}” nedrīkst būt atzīmēts',
      },
    },
    object: {
      notType: 'Laukā “${path}” jābūt lauku grupai',
      noUnknown: 'Laukā “${path}” ir nezināmi lauki: ${unknown}',
      exact: 'Laukā “${path}” ir lieki lauki: ${properties}',
    },
    array: {
      notType: 'Laukā “${path}” jābūt sarakstam',
      length: {
        plural: 'length',
        zero: 'Laukā “${path}” jābūt tieši ${length} vienumiem',
        one: 'Laukā “${path}” jābūt tieši ${length} vienumam',
        other: 'Laukā “${path}” jābūt tieši ${length} vienumiem',
      },
      min: {
        plural: 'min',
        zero: 'Laukā “${path}” jābūt vismaz ${min} vienumiem',
        one: 'Laukā “${path}” jābūt vismaz ${min} vienumam',
        other: 'Laukā “${path}” jābūt vismaz ${min} vienumiem',
      },
      max: {
        plural: 'max',
        zero: 'Laukā “${path}” jābūt ne vairāk kā ${max} vienumiem',
        one: 'Laukā “${path}” jābūt ne vairāk kā ${max} vienumam',
        other: 'Laukā “${path}” jābūt ne vairāk kā ${max} vienumiem',
      },
    },
    tuple: {
      notType: 'Laukā “${path}” jābūt sarakstam ar prasīto vienumu skaitu',
    },
  },
};

export default lv;
