import { sq as base } from '../../locales/sq.js';
import { withRuleTexts } from '../pack.js';

export const sq = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'Fusha “${path}” duhet të përmbajë të paktën një shkronjë të vogël',
    hasUppercase: 'Fusha “${path}” duhet të përmbajë të paktën një shkronjë të madhe',
    hasDigit: 'Fusha “${path}” duhet të përmbajë të paktën një shifër',
    hasSymbol: 'Fusha “${path}” duhet të përmbajë të paktën një simbol, p.sh. ! ose #',
    onlyDigits: 'Fusha “${path}” duhet të përmbajë vetëm shifra',
    alphanumeric: 'Fusha “${path}” duhet të përmbajë vetëm shkronja dhe shifra',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Fusha “${path}” duhet të përmbajë një orë nga ${min} deri në ${max}',
      other: 'Fusha “${path}” duhet të përmbajë një orë të vlefshme, p.sh. 14:30',
    },
    between: {
      select: 'kind',
      date: 'Fusha “${path}” duhet të përmbajë një datë nga ${min} deri më ${max}',
      other: 'Fusha “${path}” duhet të përmbajë një numër nga ${min} deri në ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Fusha “${path}” duhet të ketë nga ${min} deri në ${max} element',
        other: 'Fusha “${path}” duhet të ketë nga ${min} deri në ${max} elemente',
      },
      other: {
        plural: 'max',
        one: 'Fusha “${path}” duhet të ketë nga ${min} deri në ${max} karakter',
        other: 'Fusha “${path}” duhet të ketë nga ${min} deri në ${max} karaktere',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Fusha “${path}” duhet të përmbajë një numër të plotë',
      one: 'Fusha “${path}” mund të ketë të shumtën ${max} shifër pas presjes dhjetore',
      other: 'Fusha “${path}” mund të ketë të shumtën ${max} shifra pas presjes dhjetore',
    },
    multipleOf: 'Fusha “${path}” duhet të përmbajë një shumëfish të vlerës ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Fusha “${path}” duhet të përmbajë një numër jo më të vogël se ai në fushën “${other}”',
      other: 'Fusha “${path}” duhet të përmbajë një numër më të madh se ai në fushën “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Fusha “${path}” duhet të përmbajë një numër jo më të madh se ai në fushën “${other}”',
      other: 'Fusha “${path}” duhet të përmbajë një numër më të vogël se ai në fushën “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Koha në fushën “${path}” nuk duhet të jetë më e hershme se ajo në fushën “${other}”',
      other: 'Koha në fushën “${path}” duhet të jetë më e vonë se ajo në fushën “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Koha në fushën “${path}” nuk duhet të jetë më e vonë se ajo në fushën “${other}”',
      other: 'Koha në fushën “${path}” duhet të jetë më e hershme se ajo në fushën “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Fusha “${path}” duhet të përmbajë datën e sotme ose një datë më të hershme',
      other: 'Fusha “${path}” duhet të përmbajë një datë para ditës së sotme',
    },
    inFuture: {
      select: 'orToday',
      true: 'Fusha “${path}” duhet të përmbajë datën e sotme ose një datë më të vonë',
      other: 'Fusha “${path}” duhet të përmbajë një datë pas ditës së sotme',
    },
    minAge: {
      plural: 'years',
      one: 'Mosha sipas fushës “${path}” duhet të jetë të paktën ${years} vjeç',
      other: 'Mosha sipas fushës “${path}” duhet të jetë të paktën ${years} vjeç',
    },
    hasFile: 'Fusha “${path}” duhet të përmbajë një skedar',
    maxFileSize: 'Fusha “${path}” pranon skedarë me madhësi deri në ${size}',
    fileType: {
      select: 'kind',
      listed: 'Fusha “${path}” duhet të përmbajë një skedar të llojit ${anyType}',
      image: 'Fusha “${path}” duhet të përmbajë një imazh',
      imageOrListed: 'Fusha “${path}” duhet të përmbajë një imazh ose një skedar të llojit ${anyType}',
      other: 'Fusha “${path}” nuk e pranon këtë lloj skedari',
    },
    atLeastOne: 'Kërkohet të paktën një nga këto fusha: ${fields}',
    distinct: {
      select: 'report',
      list: 'Fusha “${path}” nuk duhet të përmbajë vlera të përsëritura',
      other: 'Vlera e fushës “${path}” gjendet tashmë në listë',
    },
    chooseOne: 'Zgjidhni një opsion në fushën “${path}”',
    chooseAtLeast: {
      plural: 'min',
      one: 'Zgjidhni të paktën ${min} opsion në fushën “${path}”',
      other: 'Zgjidhni të paktën ${min} opsione në fushën “${path}”',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Zgjidhni të shumtën ${max} opsion në fushën “${path}”',
      other: 'Zgjidhni të shumtën ${max} opsione në fushën “${path}”',
    },
    likeExample: 'Fusha “${path}” duhet të jetë në një format si ${example}',
    phone: 'Fusha “${path}” duhet të përmbajë një numër të vlefshëm telefoni',
    postalCode: 'Fusha “${path}” duhet të përmbajë një kod postar të vlefshëm',
    taken: 'Vlera e fushës “${path}” është tashmë në përdorim',
  },
  inline: {
    hasLowercase: 'Përfshini të paktën një shkronjë të vogël',
    hasUppercase: 'Përfshini të paktën një shkronjë të madhe',
    hasDigit: 'Përfshini të paktën një shifër',
    hasSymbol: 'Përfshini të paktën një simbol, p.sh. ! ose #',
    onlyDigits: 'Përdorni vetëm shifra',
    alphanumeric: 'Përdorni vetëm shkronja dhe shifra',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Vendosni një orë nga ${min} deri në ${max}',
      other: 'Vendosni një orë të vlefshme, p.sh. 14:30',
    },
    between: {
      select: 'kind',
      date: 'Zgjidhni një datë nga ${min} deri më ${max}',
      other: 'Vendosni një numër nga ${min} deri në ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Përfshini nga ${min} deri në ${max} element',
        other: 'Përfshini nga ${min} deri në ${max} elemente',
      },
      other: {
        plural: 'max',
        one: 'Shkruani nga ${min} deri në ${max} karakter',
        other: 'Shkruani nga ${min} deri në ${max} karaktere',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Vendosni një numër të plotë',
      one: 'Përdorni të shumtën ${max} shifër pas presjes dhjetore',
      other: 'Përdorni të shumtën ${max} shifra pas presjes dhjetore',
    },
    multipleOf: 'Vendosni një shumëfish të vlerës ${step}',
    aboveField: {
      select: 'orEqual',
      true: 'Vendosni një numër jo më të vogël se ai në fushën “${other}”',
      other: 'Vendosni një numër më të madh se ai në fushën “${other}”',
    },
    belowField: {
      select: 'orEqual',
      true: 'Vendosni një numër jo më të madh se ai në fushën “${other}”',
      other: 'Vendosni një numër më të vogël se ai në fushën “${other}”',
    },
    afterField: {
      select: 'orEqual',
      true: 'Koha nuk duhet të jetë më e hershme se ajo në fushën “${other}”',
      other: 'Koha duhet të jetë më e vonë se ajo në fushën “${other}”',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Koha nuk duhet të jetë më e vonë se ajo në fushën “${other}”',
      other: 'Koha duhet të jetë më e hershme se ajo në fushën “${other}”',
    },
    inPast: {
      select: 'orToday',
      true: 'Zgjidhni datën e sotme ose një datë më të hershme',
      other: 'Zgjidhni një datë para ditës së sotme',
    },
    inFuture: {
      select: 'orToday',
      true: 'Zgjidhni datën e sotme ose një datë më të vonë',
      other: 'Zgjidhni një datë pas ditës së sotme',
    },
    minAge: {
      plural: 'years',
      one: 'Mosha minimale është ${years} vjeç',
      other: 'Mosha minimale është ${years} vjeç',
    },
    hasFile: 'Zgjidhni një skedar',
    maxFileSize: 'Zgjidhni një skedar me madhësi deri në ${size}',
    fileType: {
      select: 'kind',
      listed: 'Zgjidhni një skedar të llojit ${anyType}',
      image: 'Zgjidhni një imazh',
      imageOrListed: 'Zgjidhni një imazh ose një skedar të llojit ${anyType}',
      other: 'Ky lloj skedari nuk lejohet',
    },
    atLeastOne: 'Kërkohet të paktën një nga këto fusha: ${fields}',
    distinct: {
      select: 'report',
      list: 'Hiqni vlerat e përsëritura',
      other: 'Kjo vlerë gjendet tashmë në listë',
    },
    chooseOne: 'Zgjidhni një opsion',
    chooseAtLeast: {
      plural: 'min',
      one: 'Zgjidhni të paktën ${min} opsion',
      other: 'Zgjidhni të paktën ${min} opsione',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Zgjidhni të shumtën ${max} opsion',
      other: 'Zgjidhni të shumtën ${max} opsione',
    },
    likeExample: 'Përdorni një format si ${example}',
    phone: 'Vendosni një numër të vlefshëm telefoni',
    postalCode: 'Vendosni një kod postar të vlefshëm',
    taken: 'Kjo vlerë është tashmë në përdorim',
  },
  // Written by `npm run packs`.
  sizes: ['{0} bajt', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default sq;
