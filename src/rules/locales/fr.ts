import { fr as base } from '../../locales/fr.js';
import { withRuleTexts } from '../pack.js';

export const fr = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '${path}\u00a0: utilisez au moins une lettre minuscule',
    hasUppercase: '${path}\u00a0: utilisez au moins une lettre majuscule',
    hasDigit: '${path}\u00a0: utilisez au moins un chiffre',
    hasSymbol:
      '${path}\u00a0: utilisez au moins un caractère spécial, par exemple «\u00a0!\u00a0» ou «\u00a0#\u00a0»',
    onlyDigits: '${path}\u00a0: utilisez uniquement des chiffres',
    alphanumeric: '${path}\u00a0: utilisez uniquement des lettres et des chiffres',
    timeOfDay: {
      select: 'hasLimits',
      true: '${path}\u00a0: indiquez une heure comprise entre ${min} et ${max}',
      other: '${path}\u00a0: indiquez une heure valide, par exemple 14:30',
    },
    between: {
      select: 'kind',
      date: '${path}\u00a0: choisissez une date comprise entre le ${min} et le ${max}',
      other: '${path}\u00a0: saisissez un nombre compris entre ${min} et ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '${path}\u00a0: indiquez entre ${min} et ${max} élément',
        many: '${path}\u00a0: indiquez entre ${min} et ${max} d’éléments',
        other: '${path}\u00a0: indiquez entre ${min} et ${max} éléments',
      },
      other: {
        plural: 'max',
        one: '${path}\u00a0: saisissez entre ${min} et ${max} caractère',
        many: '${path}\u00a0: saisissez entre ${min} et ${max} de caractères',
        other: '${path}\u00a0: saisissez entre ${min} et ${max} caractères',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '${path}\u00a0: saisissez un nombre entier',
      one: '${path}\u00a0: saisissez au maximum ${max} décimale',
      many: '${path}\u00a0: saisissez au maximum ${max} de décimales',
      other: '${path}\u00a0: saisissez au maximum ${max} décimales',
    },
    multipleOf: '${path}\u00a0: saisissez un multiple de ${step}',
    aboveField: {
      select: 'orEqual',
      true: '${path}\u00a0: saisissez un nombre supérieur ou égal à celui du champ «\u00a0${other}\u00a0»',
      other: '${path}\u00a0: saisissez un nombre supérieur à celui du champ «\u00a0${other}\u00a0»',
    },
    belowField: {
      select: 'orEqual',
      true: '${path}\u00a0: saisissez un nombre inférieur ou égal à celui du champ «\u00a0${other}\u00a0»',
      other: '${path}\u00a0: saisissez un nombre inférieur à celui du champ «\u00a0${other}\u00a0»',
    },
    afterField: {
      select: 'orEqual',
      true: '${path}\u00a0: la valeur doit être égale ou postérieure à celle du champ «\u00a0${other}\u00a0»',
      other: '${path}\u00a0: la valeur doit être postérieure à celle du champ «\u00a0${other}\u00a0»',
    },
    beforeField: {
      select: 'orEqual',
      true: '${path}\u00a0: la valeur doit être égale ou antérieure à celle du champ «\u00a0${other}\u00a0»',
      other: '${path}\u00a0: la valeur doit être antérieure à celle du champ «\u00a0${other}\u00a0»',
    },
    inPast: {
      select: 'orToday',
      true: '${path}\u00a0: choisissez la date du jour ou une date antérieure',
      other: '${path}\u00a0: choisissez une date antérieure à aujourd’hui',
    },
    inFuture: {
      select: 'orToday',
      true: '${path}\u00a0: choisissez la date du jour ou une date ultérieure',
      other: '${path}\u00a0: choisissez une date postérieure à aujourd’hui',
    },
    minAge: {
      plural: 'years',
      one: '${path}\u00a0: l’âge minimum est de ${years} an',
      many: '${path}\u00a0: l’âge minimum est de ${years} d’années',
      other: '${path}\u00a0: l’âge minimum est de ${years} ans',
    },
    hasFile: '${path}\u00a0: choisissez un fichier',
    maxFileSize: '${path}\u00a0: la taille du fichier ne doit pas dépasser ${size}',
    fileType: {
      select: 'kind',
      listed: '${path}\u00a0: choisissez un fichier de type ${anyType}',
      image: '${path}\u00a0: choisissez une image',
      imageOrListed: '${path}\u00a0: choisissez une image ou un fichier de type ${anyType}',
      other: '${path}\u00a0: ce type de fichier n’est pas accepté',
    },
    atLeastOne: 'Renseignez au moins l’un de ces champs\u00a0: ${fields}',
    distinct: {
      select: 'report',
      list: '${path}\u00a0: supprimez les doublons',
      other: '${path}\u00a0: cet élément figure déjà dans la liste',
    },
    chooseOne: '${path}\u00a0: choisissez une option',
    chooseAtLeast: {
      plural: 'min',
      one: '${path}\u00a0: choisissez au moins ${min} option',
      many: '${path}\u00a0: choisissez au moins ${min} d’options',
      other: '${path}\u00a0: choisissez au moins ${min} options',
    },
    chooseAtMost: {
      plural: 'max',
      one: '${path}\u00a0: choisissez au maximum ${max} option',
      many: '${path}\u00a0: choisissez au maximum ${max} d’options',
      other: '${path}\u00a0: choisissez au maximum ${max} options',
    },
    likeExample: '${path}\u00a0: respectez le format attendu, par exemple ${example}',
    phone: '${path}\u00a0: saisissez un numéro de téléphone valide',
    postalCode: '${path}\u00a0: saisissez un code postal valide',
    taken: '${path}\u00a0: cette valeur est déjà utilisée',
  },
  inline: {
    hasLowercase: 'Utilisez au moins une lettre minuscule',
    hasUppercase: 'Utilisez au moins une lettre majuscule',
    hasDigit: 'Utilisez au moins un chiffre',
    hasSymbol: 'Utilisez au moins un caractère spécial, par exemple «\u00a0!\u00a0» ou «\u00a0#\u00a0»',
    onlyDigits: 'Utilisez uniquement des chiffres',
    alphanumeric: 'Utilisez uniquement des lettres et des chiffres',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Indiquez une heure comprise entre ${min} et ${max}',
      other: 'Indiquez une heure valide, par exemple 14:30',
    },
    between: {
      select: 'kind',
      date: 'Choisissez une date comprise entre le ${min} et le ${max}',
      other: 'Saisissez un nombre compris entre ${min} et ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Indiquez entre ${min} et ${max} élément',
        many: 'Indiquez entre ${min} et ${max} d’éléments',
        other: 'Indiquez entre ${min} et ${max} éléments',
      },
      other: {
        plural: 'max',
        one: 'Saisissez entre ${min} et ${max} caractère',
        many: 'Saisissez entre ${min} et ${max} de caractères',
        other: 'Saisissez entre ${min} et ${max} caractères',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Saisissez un nombre entier',
      one: 'Saisissez au maximum ${max} décimale',
      many: 'Saisissez au maximum ${max} de décimales',
      other: 'Saisissez au maximum ${max} décimales',
    },
    multipleOf: 'Saisissez un multiple de ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Saisissez un nombre supérieur ou égal à celui du champ «\u00a0${other}\u00a0»',
      other: 'Saisissez un nombre supérieur à celui du champ «\u00a0${other}\u00a0»',
    },
    belowField: {
      select: 'orEqual',
      true: 'Saisissez un nombre inférieur ou égal à celui du champ «\u00a0${other}\u00a0»',
      other: 'Saisissez un nombre inférieur à celui du champ «\u00a0${other}\u00a0»',
    },
    afterField: {
      select: 'orEqual',
      true: 'La valeur doit être égale ou postérieure à celle du champ «\u00a0${other}\u00a0»',
      other: 'La valeur doit être postérieure à celle du champ «\u00a0${other}\u00a0»',
    },
    beforeField: {
      select: 'orEqual',
      true: 'La valeur doit être égale ou antérieure à celle du champ «\u00a0${other}\u00a0»',
      other: 'La valeur doit être antérieure à celle du champ «\u00a0${other}\u00a0»',
    },
    inPast: {
      select: 'orToday',
      true: 'Choisissez la date du jour ou une date antérieure',
      other: 'Choisissez une date antérieure à aujourd’hui',
    },
    inFuture: {
      select: 'orToday',
      true: 'Choisissez la date du jour ou une date ultérieure',
      other: 'Choisissez une date postérieure à aujourd’hui',
    },
    minAge: {
      plural: 'years',
      one: 'L’âge minimum est de ${years} an',
      many: 'L’âge minimum est de ${years} d’années',
      other: 'L’âge minimum est de ${years} ans',
    },
    hasFile: 'Choisissez un fichier',
    maxFileSize: 'La taille du fichier ne doit pas dépasser ${size}',
    fileType: {
      select: 'kind',
      listed: 'Choisissez un fichier de type ${anyType}',
      image: 'Choisissez une image',
      imageOrListed: 'Choisissez une image ou un fichier de type ${anyType}',
      other: 'Ce type de fichier n’est pas accepté',
    },
    atLeastOne: 'Renseignez au moins l’un de ces champs\u00a0: ${fields}',
    distinct: {
      select: 'report',
      list: 'Supprimez les doublons',
      other: 'Cet élément figure déjà dans la liste',
    },
    chooseOne: 'Choisissez une option',
    chooseAtLeast: {
      plural: 'min',
      one: 'Choisissez au moins ${min} option',
      many: 'Choisissez au moins ${min} d’options',
      other: 'Choisissez au moins ${min} options',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Choisissez au maximum ${max} option',
      many: 'Choisissez au maximum ${max} d’options',
      other: 'Choisissez au maximum ${max} options',
    },
    likeExample: 'Respectez le format attendu, par exemple ${example}',
    phone: 'Saisissez un numéro de téléphone valide',
    postalCode: 'Saisissez un code postal valide',
    taken: 'Cette valeur est déjà utilisée',
  },
  // Written by `npm run packs`.
  sizes: ['{0}\u202fo', '{0}\u202fko', '{0}\u202fMo', '{0}\u202fGo', '{0}\u202fTo'],
});

export default fr;
