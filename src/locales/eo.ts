import type { CompletePack } from '../types/complete-pack.js';

export const eo: CompletePack = {
  language: 'eo',
  locale: {
    common: {
      root: 'Valoro',
      summary: {
        plural: 'count',
        one: 'Korektu ${count} eraron',
        other: 'Korektu ${count} erarojn',
      },
    },
    mixed: {
      default: '${path}: la valoro ne estas valida',
      required: '${path}: ĉi tiu kampo estas deviga',
      defined: '${path}: indiku valoron',
      notNull: '${path}: ĉi tiu kampo ne rajtas esti malplena',
      oneOf: '${path}: la valoro devas esti ${values}',
      notOneOf: '${path}: la valoro ne rajtas esti ${values}',
      oneOfField: '${path}: la valoro devas esti la sama kiel en la kampo “${other}”',
      notOneOfField: '${path}: la valoro devas esti alia ol en la kampo “${other}”',
      oneOfMany: '${path}: elektu unu el la proponitaj ebloj',
      notOneOfMany: '${path}: ĉi tiu valoro ne estas permesata; indiku alian',
      limitMissing: '${path}: unue plenigu la kampon “${other}”',
      notType: '${path}: la speco de la valoro ne estas ĝusta',
      superseded: '${path}: la valoro ŝanĝiĝis antaŭ la fino de la kontrolo',
    },
    string: {
      notType: '${path}: enigu tekston',
      length: {
        plural: 'length',
        one: '${path}: enigu ekzakte ${length} signon',
        other: '${path}: enigu ekzakte ${length} signojn',
      },
      min: {
        plural: 'min',
        one: '${path}: enigu almenaŭ ${min} signon',
        other: '${path}: enigu almenaŭ ${min} signojn',
      },
      max: {
        plural: 'max',
        one: '${path}: enigu maksimume ${max} signon',
        other: '${path}: enigu maksimume ${max} signojn',
      },
      matches: '${path}: uzu la atendatan formaton',
      email: '${path}: enigu validan retpoŝtadreson',
      url: '${path}: enigu validan adreson de retpaĝo',
      uuid: '${path}: enigu validan identigilon UUID',
      datetime: '${path}: enigu daton kaj horon laŭ la formato ISO',
      datetime_offset: '${path}: enigu daton kaj horon laŭ UTC, kun “Z” ĉe la fino',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indiku la sekundojn kun ekzakte ${precision} decimalo',
        other: '${path}: indiku la sekundojn kun ekzakte ${precision} decimaloj',
      },
      trim: '${path}: forigu la spacetojn ĉe la komenco kaj la fino',
      lowercase: '${path}: skribu ĉiujn literojn minuskle',
      uppercase: '${path}: skribu ĉiujn literojn majuskle',
    },
    number: {
      notType: '${path}: enigu nombron',
      min: '${path}: enigu valoron ne malpli grandan ol ${min}',
      max: '${path}: enigu valoron ne pli grandan ol ${max}',
      lessThan: '${path}: enigu valoron malpli grandan ol ${less}',
      moreThan: '${path}: enigu valoron pli grandan ol ${more}',
      positive: '${path}: enigu nombron pli grandan ol nulo',
      negative: '${path}: enigu nombron malpli grandan ol nulo',
      integer: '${path}: enigu entjeron',
    },
    date: {
      notType: '${path}: enigu validan daton',
      min: '${path}: elektu la daton ${min} aŭ pli malfruan',
      max: '${path}: elektu la daton ${max} aŭ pli fruan',
    },
    boolean: {
      notType: '${path}: elektu “jes” aŭ “ne”',
      isValue: {
        select: 'value',
        true: '${path}: ĉi tiu markobutono devas esti markita',
        other: '${path}: ĉi tiu markobutono ne rajtas esti markita',
      },
    },
    object: {
      notType: '${path}: la valoro devas esti grupo de kampoj',
      noUnknown: '${path}: forigu la nekonatajn kampojn (${unknown})',
      exact: '${path}: forigu la superfluajn kampojn (${properties})',
    },
    array: {
      notType: '${path}: la valoro devas esti listo',
      length: {
        plural: 'length',
        one: '${path}: la listo devas enhavi ekzakte ${length} eron',
        other: '${path}: la listo devas enhavi ekzakte ${length} erojn',
      },
      min: {
        plural: 'min',
        one: '${path}: la listo devas enhavi almenaŭ ${min} eron',
        other: '${path}: la listo devas enhavi almenaŭ ${min} erojn',
      },
      max: {
        plural: 'max',
        one: '${path}: la listo rajtas enhavi maksimume ${max} eron',
        other: '${path}: la listo rajtas enhavi maksimume ${max} erojn',
      },
    },
    tuple: {
      notType: '${path}: la valoro devas esti listo kun la atendata nombro de eroj',
    },
    inline: {
      mixed: {
        default: 'Enigu validan valoron',
        required: 'Ĉi tiu kampo estas deviga',
        defined: 'Indiku valoron',
        notNull: 'Ne lasu ĉi tiun kampon malplena',
        oneOf: 'Elektu unu el la jenaj valoroj: ${values}',
        notOneOf: 'Indiku valoron, kiu ne estas ${values}',
        oneOfField: 'Enigu la saman valoron kiel en la kampo “${other}”',
        notOneOfField: 'Enigu alian valoron ol en la kampo “${other}”',
        oneOfMany: 'Elektu unu el la proponitaj ebloj',
        notOneOfMany: 'Indiku alian valoron',
        limitMissing: 'Unue plenigu la kampon “${other}”',
        notType: 'Enigu valoron de la ĝusta speco',
        superseded: 'Atendu, dum la nova valoro estas kontrolata',
      },
      string: {
        notType: 'Enigu tekston',
        length: {
          plural: 'length',
          one: 'Enigu ekzakte ${length} signon',
          other: 'Enigu ekzakte ${length} signojn',
        },
        min: {
          plural: 'min',
          one: 'Enigu almenaŭ ${min} signon',
          other: 'Enigu almenaŭ ${min} signojn',
        },
        max: {
          plural: 'max',
          one: 'Enigu maksimume ${max} signon',
          other: 'Enigu maksimume ${max} signojn',
        },
        matches: 'Uzu la atendatan formaton',
        email: 'Enigu validan retpoŝtadreson',
        url: 'Enigu validan adreson de retpaĝo',
        uuid: 'Enigu validan identigilon UUID',
        datetime: 'Enigu daton kaj horon laŭ la formato ISO',
        datetime_offset: 'Enigu daton kaj horon laŭ UTC, kun “Z” ĉe la fino',
        datetime_precision: {
          plural: 'precision',
          one: 'Indiku la sekundojn kun ekzakte ${precision} decimalo',
          other: 'Indiku la sekundojn kun ekzakte ${precision} decimaloj',
        },
        trim: 'Forigu la spacetojn ĉe la komenco kaj la fino',
        lowercase: 'Skribu ĉiujn literojn minuskle',
        uppercase: 'Skribu ĉiujn literojn majuskle',
      },
      number: {
        notType: 'Enigu nombron',
        min: 'Enigu valoron ne malpli grandan ol ${min}',
        max: 'Enigu valoron ne pli grandan ol ${max}',
        lessThan: 'Enigu valoron malpli grandan ol ${less}',
        moreThan: 'Enigu valoron pli grandan ol ${more}',
        positive: 'Enigu nombron pli grandan ol nulo',
        negative: 'Enigu nombron malpli grandan ol nulo',
        integer: 'Enigu entjeron',
      },
      date: {
        notType: 'Enigu validan daton',
        min: 'Elektu la daton ${min} aŭ pli malfruan',
        max: 'Elektu la daton ${max} aŭ pli fruan',
      },
      boolean: {
        notType: 'Elektu “jes” aŭ “ne”',
        isValue: {
          select: 'value',
          true: 'Marku ĉi tiun markobutonon por daŭrigi',
          other: 'Malmarku ĉi tiun markobutonon por daŭrigi',
        },
      },
      object: {
        notType: 'Donu grupon de kampoj',
        noUnknown: 'Forigu la nekonatajn kampojn (${unknown})',
        exact: 'Forigu la superfluajn kampojn (${properties})',
      },
      array: {
        notType: 'Donu liston',
        length: {
          plural: 'length',
          one: 'Indiku ekzakte ${length} eron',
          other: 'Indiku ekzakte ${length} erojn',
        },
        min: {
          plural: 'min',
          one: 'Indiku almenaŭ ${min} eron',
          other: 'Indiku almenaŭ ${min} erojn',
        },
        max: {
          plural: 'max',
          one: 'Indiku maksimume ${max} eron',
          other: 'Indiku maksimume ${max} erojn',
        },
      },
      tuple: {
        notType: 'Donu liston kun la atendata nombro de eroj',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '-1',
    or: ['{0} aŭ {1}', '{0}, {1} aŭ {2}'],
    and: ['{0} kaj {1}', '{0}, {1} kaj {2}'],
    group: '\u202f',
    decimal: ',',
    minus: '-',
    date: 'YYYY-MM-DD',
  },
};

export default eo;
