import type { CompletePack } from '../types/complete-pack.js';

export const it: CompletePack = {
  language: 'it',
  locale: {
    common: {
      root: 'Valore',
      summary: {
        plural: 'count',
        one: '${count} errore da correggere',
        many: '${count} di errori da correggere',
        other: '${count} errori da correggere',
      },
    },
    mixed: {
      default: '${path}: il valore non è valido',
      required: '${path}: questo campo è obbligatorio',
      defined: '${path}: specifica un valore',
      notNull: '${path}: questo campo non può essere vuoto',
      oneOf: '${path}: il valore deve essere ${values}',
      notOneOf: '${path}: il valore non può essere ${values}',
      notType: '${path}: il tipo di valore non è corretto',
      superseded: '${path}: il valore è cambiato prima della fine della verifica',
    },
    string: {
      notType: '${path}: inserisci un testo',
      length: {
        plural: 'length',
        one: '${path}: inserisci esattamente ${length} carattere',
        many: '${path}: inserisci esattamente ${length} di caratteri',
        other: '${path}: inserisci esattamente ${length} caratteri',
      },
      min: {
        plural: 'min',
        one: '${path}: inserisci almeno ${min} carattere',
        many: '${path}: inserisci almeno ${min} di caratteri',
        other: '${path}: inserisci almeno ${min} caratteri',
      },
      max: {
        plural: 'max',
        one: '${path}: inserisci al massimo ${max} carattere',
        many: '${path}: inserisci al massimo ${max} di caratteri',
        other: '${path}: inserisci al massimo ${max} caratteri',
      },
      matches: '${path}: usa il formato richiesto',
      email: '${path}: inserisci un indirizzo email valido',
      url: '${path}: inserisci un indirizzo web valido',
      uuid: '${path}: inserisci un UUID valido',
      datetime: '${path}: inserisci data e ora in formato ISO',
      datetime_offset: '${path}: inserisci data e ora in UTC, con una «Z» finale',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indica i secondi con esattamente ${precision} cifra decimale',
        many: '${path}: indica i secondi con esattamente ${precision} di cifre decimali',
        other: '${path}: indica i secondi con esattamente ${precision} cifre decimali',
      },
      trim: '${path}: rimuovi gli spazi all’inizio e alla fine',
      lowercase: '${path}: scrivi tutto in minuscolo',
      uppercase: '${path}: scrivi tutto in maiuscolo',
    },
    number: {
      notType: '${path}: inserisci un numero',
      min: '${path}: inserisci un numero maggiore o uguale a ${min}',
      max: '${path}: inserisci un numero minore o uguale a ${max}',
      lessThan: '${path}: inserisci un numero minore di ${less}',
      moreThan: '${path}: inserisci un numero maggiore di ${more}',
      positive: '${path}: inserisci un numero positivo',
      negative: '${path}: inserisci un numero negativo',
      integer: '${path}: inserisci un numero intero',
    },
    date: {
      notType: '${path}: inserisci una data valida',
      min: '${path}: la data deve essere ${min} o successiva',
      max: '${path}: la data deve essere ${max} o precedente',
    },
    boolean: {
      notType: '${path}: scegli sì o no',
      isValue: {
        select: 'value',
        true: '${path}: questa casella deve essere selezionata',
        other: '${path}: questa casella non deve essere selezionata',
      },
    },
    object: {
      notType: '${path}: il valore deve essere un gruppo di campi',
      noUnknown: '${path}: rimuovi i campi sconosciuti (${unknown})',
      exact: '${path}: rimuovi i campi in più (${properties})',
    },
    array: {
      notType: '${path}: il valore deve essere un elenco',
      length: {
        plural: 'length',
        one: '${path}: l’elenco deve contenere esattamente ${length} elemento',
        many: '${path}: l’elenco deve contenere esattamente ${length} di elementi',
        other: '${path}: l’elenco deve contenere esattamente ${length} elementi',
      },
      min: {
        plural: 'min',
        one: '${path}: l’elenco deve contenere almeno ${min} elemento',
        many: '${path}: l’elenco deve contenere almeno ${min} di elementi',
        other: '${path}: l’elenco deve contenere almeno ${min} elementi',
      },
      max: {
        plural: 'max',
        one: '${path}: l’elenco può contenere al massimo ${max} elemento',
        many: '${path}: l’elenco può contenere al massimo ${max} di elementi',
        other: '${path}: l’elenco può contenere al massimo ${max} elementi',
      },
    },
    tuple: {
      notType: '${path}: il valore deve essere un elenco con il numero di elementi previsto',
    },
  },
};

export default it;
