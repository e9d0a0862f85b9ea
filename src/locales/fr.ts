import type { CompletePack } from '../types/complete-pack.js';

export const fr: CompletePack = {
  language: 'fr',
  locale: {
    common: {
      root: 'Valeur',
      summary: {
        plural: 'count',
        one: '${count} erreur à corriger',
        many: '${count} d’erreurs à corriger',
        other: '${count} erreurs à corriger',
      },
    },
    mixed: {
      default: '${path}\u00a0: la valeur n’est pas valide',
      required: '${path}\u00a0: ce champ est obligatoire',
      defined: '${path}\u00a0: indiquez une valeur',
      notNull: '${path}\u00a0: ce champ ne doit pas être vide',
      oneOf: '${path}\u00a0: la valeur doit être ${values}',
      notOneOf: '${path}\u00a0: la valeur ne doit pas être ${values}',
      notType: '${path}\u00a0: ce type de valeur ne convient pas',
      superseded: '${path}\u00a0: la valeur a changé avant la fin de la vérification',
    },
    string: {
      notType: '${path}\u00a0: saisissez du texte',
      length: {
        plural: 'length',
        one: '${path}\u00a0: saisissez exactement ${length} caractère',
        many: '${path}\u00a0: saisissez exactement ${length} de caractères',
        other: '${path}\u00a0: saisissez exactement ${length} caractères',
      },
      min: {
        plural: 'min',
        one: '${path}\u00a0: saisissez au moins ${min} caractère',
        many: '${path}\u00a0: saisissez au moins ${min} de caractères',
        other: '${path}\u00a0: saisissez au moins ${min} caractères',
      },
      max: {
        plural: 'max',
        one: '${path}\u00a0: saisissez au maximum ${max} caractère',
        many: '${path}\u00a0: saisissez au maximum ${max} de caractères',
        other: '${path}\u00a0: saisissez au maximum ${max} caractères',
      },
      matches: '${path}\u00a0: respectez le format attendu',
      email: '${path}\u00a0: saisissez une adresse e-mail valide',
      url: '${path}\u00a0: saisissez une adresse web valide',
      uuid: '${path}\u00a0: saisissez un UUID valide',
      datetime: '${path}\u00a0: saisissez une date et une heure au format ISO',
      datetime_offset: '${path}\u00a0: saisissez une date et une heure UTC se terminant par «\u00a0Z\u00a0»',
      datetime_precision: {
        plural: 'precision',
        one: '${path}\u00a0: indiquez les secondes avec exactement ${precision} décimale',
        many: '${path}\u00a0: indiquez les secondes avec exactement ${precision} de décimales',
        other: '${path}\u00a0: indiquez les secondes avec exactement ${precision} décimales',
      },
      trim: '${path}\u00a0: supprimez les espaces au début et à la fin',
      lowercase: '${path}\u00a0: écrivez tout en minuscules',
      uppercase: '${path}\u00a0: écrivez tout en majuscules',
    },
    number: {
      notType: '${path}\u00a0: saisissez un nombre',
      min: '${path}\u00a0: saisissez un nombre supérieur ou égal à ${min}',
      max: '${path}\u00a0: saisissez un nombre inférieur ou égal à ${max}',
      lessThan: '${path}\u00a0: saisissez un nombre strictement inférieur à ${less}',
      moreThan: '${path}\u00a0: saisissez un nombre strictement supérieur à ${more}',
      positive: '${path}\u00a0: saisissez un nombre strictement positif',
      negative: '${path}\u00a0: saisissez un nombre strictement négatif',
      integer: '${path}\u00a0: saisissez un nombre entier',
    },
    date: {
      notType: '${path}\u00a0: indiquez une date valide',
      min: '${path}\u00a0: indiquez une date égale ou postérieure au ${min}',
      max: '${path}\u00a0: indiquez une date égale ou antérieure au ${max}',
    },
    boolean: {
      notType: '${path}\u00a0: répondez par oui ou par non',
      isValue: {
        select: 'value',
        true: '${path}\u00a0: cette case doit être cochée',
        other: '${path}\u00a0: cette case ne doit pas être cochée',
      },
    },
    object: {
      notType: '${path}\u00a0: la valeur doit être un groupe de champs',
      noUnknown: '${path}\u00a0: supprimez les champs inconnus (${unknown})',
      exact: '${path}\u00a0: supprimez les champs en trop (${properties})',
    },
    array: {
      notType: '${path}\u00a0: la valeur doit être une liste',
      length: {
        plural: 'length',
        one: '${path}\u00a0: la liste doit contenir exactement ${length} élément',
        many: '${path}\u00a0: la liste doit contenir exactement ${length} d’éléments',
        other: '${path}\u00a0: la liste doit contenir exactement ${length} éléments',
      },
      min: {
        plural: 'min',
        one: '${path}\u00a0: la liste doit contenir au moins ${min} élément',
        many: '${path}\u00a0: la liste doit contenir au moins ${min} d’éléments',
        other: '${path}\u00a0: la liste doit contenir au moins ${min} éléments',
      },
      max: {
        plural: 'max',
        one: '${path}\u00a0: la liste doit contenir au maximum ${max} élément',
        many: '${path}\u00a0: la liste doit contenir au maximum ${max} d’éléments',
        other: '${path}\u00a0: la liste doit contenir au maximum ${max} éléments',
      },
    },
    tuple: {
      notType: '${path}\u00a0: la valeur doit être une liste contenant le nombre d’éléments attendu',
    },
  },
};

export default fr;
