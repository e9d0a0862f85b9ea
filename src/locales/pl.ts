import type { CompletePack } from '../types/complete-pack.js';

export const pl: CompletePack = {
  language: 'pl',
  locale: {
    common: {
      root: 'Wartość',
      summary: {
        plural: 'count',
        one: '${count} błąd do poprawienia',
        few: '${count} błędy do poprawienia',
        many: '${count} błędów do poprawienia',
        other: '${count} błędu do poprawienia',
      },
    },
    mixed: {
      default: '${path}: wartość jest nieprawidłowa',
      required: '${path}: to pole jest wymagane',
      defined: '${path}: podaj wartość',
      notNull: '${path}: to pole nie może być puste',
      oneOf: '${path}: wartością musi być ${values}',
      notOneOf: '${path}: wartością nie może być ${values}',
      notType: '${path}: nieprawidłowy rodzaj wartości',
      superseded: '${path}: wartość zmieniła się przed zakończeniem sprawdzania',
    },
    string: {
      notType: '${path}: wpisz tekst',
      length: {
        plural: 'length',
        one: '${path}: wpisz dokładnie ${length} znak',
        few: '${path}: wpisz dokładnie ${length} znaki',
        many: '${path}: wpisz dokładnie ${length} znaków',
        other: '${path}: wpisz dokładnie ${length} znaku',
      },
      min: {
        plural: 'min',
        one: '${path}: wpisz co najmniej ${min} znak',
        few: '${path}: wpisz co najmniej ${min} znaki',
        many: '${path}: wpisz co najmniej ${min} znaków',
        other: '${path}: wpisz co najmniej ${min} znaku',
      },
      max: {
        plural: 'max',
        one: '${path}: wpisz maksymalnie ${max} znak',
        few: '${path}: wpisz maksymalnie ${max} znaki',
        many: '${path}: wpisz maksymalnie ${max} znaków',
        other: '${path}: wpisz maksymalnie ${max} znaku',
      },
      matches: '${path}: użyj wymaganego formatu',
      email: '${path}: wpisz prawidłowy adres e-mail',
      url: '${path}: wpisz prawidłowy adres strony internetowej',
      uuid: '${path}: wpisz prawidłowy identyfikator UUID',
      datetime: '${path}: wpisz datę i godzinę w formacie ISO',
      datetime_offset: '${path}: wpisz datę i godzinę w czasie UTC, z literą „Z” na końcu',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: sekundy muszą mieć dokładnie ${precision} miejsce dziesiętne',
        few: '${path}: sekundy muszą mieć dokładnie ${precision} miejsca dziesiętne',
        many: '${path}: sekundy muszą mieć dokładnie ${precision} miejsc dziesiętnych',
        other: '${path}: sekundy muszą mieć dokładnie ${precision} miejsca dziesiętnego',
      },
      trim: '${path}: usuń spacje z początku i końca',
      lowercase: '${path}: używaj tylko małych liter',
      uppercase: '${path}: używaj tylko wielkich liter',
    },
    number: {
      notType: '${path}: wpisz liczbę',
      min: '${path}: wpisz liczbę nie mniejszą niż ${min}',
      max: '${path}: wpisz liczbę nie większą niż ${max}',
      lessThan: '${path}: wpisz liczbę mniejszą niż ${less}',
      moreThan: '${path}: wpisz liczbę większą niż ${more}',
      positive: '${path}: wpisz liczbę dodatnią',
      negative: '${path}: wpisz liczbę ujemną',
      integer: '${path}: wpisz liczbę całkowitą',
    },
    date: {
      notType: '${path}: podaj prawidłową datę',
      min: '${path}: podaj datę nie wcześniejszą niż ${min}',
      max: '${path}: podaj datę nie późniejszą niż ${max}',
    },
    boolean: {
      notType: '${path}: wybierz „tak” lub „nie”',
      isValue: {
        select: 'value',
        true: '${path}: to pole musi być zaznaczone',
        other: '${path}: to pole nie może być zaznaczone',
      },
    },
    object: {
      notType: '${path}: wartość musi być grupą pól',
      noUnknown: '${path}: usuń nieznane pola (${unknown})',
      exact: '${path}: usuń nadmiarowe pola (${properties})',
    },
    array: {
      notType: '${path}: wartość musi być listą',
      length: {
        plural: 'length',
        one: '${path}: lista musi zawierać dokładnie ${length} element',
        few: '${path}: lista musi zawierać dokładnie ${length} elementy',
        many: '${path}: lista musi zawierać dokładnie ${length} elementów',
        other: '${path}: lista musi zawierać dokładnie ${length} elementu',
      },
      min: {
        plural: 'min',
        one: '${path}: lista musi zawierać co najmniej ${min} element',
        few: '${path}: lista musi zawierać co najmniej ${min} elementy',
        many: '${path}: lista musi zawierać co najmniej ${min} elementów',
        other: '${path}: lista musi zawierać co najmniej ${min} elementu',
      },
      max: {
        plural: 'max',
        one: '${path}: lista może zawierać maksymalnie ${max} element',
        few: '${path}: lista może zawierać maksymalnie ${max} elementy',
        many: '${path}: lista może zawierać maksymalnie ${max} elementów',
        other: '${path}: lista może zawierać maksymalnie ${max} elementu',
      },
    },
    tuple: {
      notType: '${path}: wartość musi być listą o wymaganej liczbie elementów',
    },
  },
};

export default pl;
