import type { StandIn } from './stand-in.js';

export type Counted<Param extends string> = { plural: Param; other: string } & {
  [Category in Intl.LDMLPluralRule]?: string;
};

export type Texts<Key extends string> = Record<Key, string>;

type Sized = {
  length: Counted<'length'>;
  min: Counted<'min'>;
  max: Counted<'max'>;
};

type Rules = {
  mixed: Texts<'default' | 'required' | 'defined' | 'notNull' | 'notType' | 'superseded' | 'limitMissing'> &
    Texts<`${'oneOf' | 'notOneOf'}${'' | 'Field' | 'Many'}`>;
  string: Sized &
    Texts<'notType' | 'matches' | 'email' | 'url' | 'uuid' | 'trim' | 'lowercase' | 'uppercase'> &
    Texts<'datetime' | 'datetime_offset'> & { datetime_precision: Counted<'precision'> };
  number: Texts<'notType' | 'min' | 'max' | 'lessThan' | 'moreThan' | 'positive' | 'negative' | 'integer'>;
  date: Texts<'notType' | 'min' | 'max'>;
  boolean: { notType: string; isValue: { select: 'value'; true: string; other: string } };
  object: Texts<'notType' | 'noUnknown' | 'exact'>;
  array: Sized & Texts<'notType'>;
  tuple: Texts<'notType'>;
};

/** A pack that ships with the library: data only, and no key may be left out. */
export type CompletePack = {
  language: string;
  locale: Rules & { common: { root: string; summary: Counted<'count'> }; inline: Rules };
  standIn: StandIn;
};
