import type { CompletePack } from '../types/complete-pack.js';

export const ro: CompletePack = {
  language: 'ro',
  locale: {
    common: {
      root: 'Valoare',
      summary: {
        plural: 'count',
        one: '${count} eroare de corectat',
        few: '${count} erori de corectat',
        other: '${count} de erori de corectat',
      },
    },
    mixed: {
      default: '${path}: valoarea nu este validă',
      required: '${path}: acest câmp este obligatoriu',
      defined: '${path}: indicați o valoare',
      notNull: '${path}: acest câmp nu poate fi gol',
      oneOf: '${path}: valoarea trebuie să fie ${values}',
      notOneOf: '${path}: valoarea nu poate fi ${values}',
      notType: '${path}: tipul valorii nu este corect',
      superseded: '${path}: valoarea s-a schimbat înainte de încheierea verificării',
    },
    string: {
      notType: '${path}: introduceți un text',
      length: {
        plural: 'length',
        one: '${path}: introduceți exact ${length} caracter',
        few: '${path}: introduceți exact ${length} caractere',
        other: '${path}: introduceți exact ${length} de caractere',
      },
      min: {
        plural: 'min',
        one: '${path}: introduceți cel puțin ${min} caracter',
        few: '${path}: introduceți cel puțin ${min} caractere',
        other: '${path}: introduceți cel puțin ${min} de caractere',
      },
      max: {
        plural: 'max',
        one: '${path}: introduceți cel mult ${max} caracter',
        few: '${path}: introduceți cel mult ${max} caractere',
        other: '${path}: introduceți cel mult ${max} de caractere',
      },
      matches: '${path}: respectați formatul cerut',
      email: '${path}: introduceți o adresă de e-mail validă',
      url: '${path}: introduceți o adresă web validă',
      uuid: '${path}: introduceți un UUID valid',
      datetime: '${path}: introduceți data și ora în format ISO',
      datetime_offset: '${path}: introduceți data și ora în UTC, cu „Z” la sfârșit',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indicați secundele cu exact ${precision} zecimală',
        few: '${path}: indicați secundele cu exact ${precision} zecimale',
        other: '${path}: indicați secundele cu exact ${precision} de zecimale',
      },
      trim: '${path}: eliminați spațiile de la început și de la sfârșit',
      lowercase: '${path}: scrieți totul cu litere mici',
      uppercase: '${path}: scrieți totul cu majuscule',
    },
    number: {
      notType: '${path}: introduceți un număr',
      min: '${path}: introduceți un număr mai mare sau egal cu ${min}',
      max: '${path}: introduceți un număr mai mic sau egal cu ${max}',
      lessThan: '${path}: introduceți un număr mai mic decât ${less}',
      moreThan: '${path}: introduceți un număr mai mare decât ${more}',
      positive: '${path}: introduceți un număr strict pozitiv',
      negative: '${path}: introduceți un număr strict negativ',
      integer: '${path}: introduceți un număr întreg',
    },
    date: {
      notType: '${path}: introduceți o dată validă',
      min: '${path}: data trebuie să fie cel mai devreme ${min}',
      max: '${path}: data trebuie să fie cel târziu ${max}',
    },
    boolean: {
      notType: '${path}: alegeți da sau nu',
      isValue: {
        select: 'value',
        true: '${path}: această casetă trebuie să fie bifată',
        other: '${path}: această casetă trebuie să fie debifată',
      },
    },
    object: {
      notType: '${path}: valoarea trebuie să fie un grup de câmpuri',
      noUnknown: '${path}: eliminați câmpurile necunoscute (${unknown})',
      exact: '${path}: eliminați câmpurile în plus (${properties})',
    },
    array: {
      notType: '${path}: valoarea trebuie să fie o listă',
      length: {
        plural: 'length',
        one: '${path}: lista trebuie să conțină exact ${length} element',
        few: '${path}: lista trebuie să conțină exact ${length} elemente',
        other: '${path}: lista trebuie să conțină exact ${length} de elemente',
      },
      min: {
        plural: 'min',
        one: '${path}: lista trebuie să conțină cel puțin ${min} element',
        few: '${path}: lista trebuie să conțină cel puțin ${min} elemente',
        other: '${path}: lista trebuie să conțină cel puțin ${min} de elemente',
      },
      max: {
        plural: 'max',
        one: '${path}: lista poate conține cel mult ${max} element',
        few: '${path}: lista poate conține cel mult ${max} elemente',
        other: '${path}: lista poate conține cel mult ${max} de elemente',
      },
    },
    tuple: {
      notType: '${path}: valoarea trebuie să fie o listă cu numărul cerut de elemente',
    },
  },
};

export default ro;
