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

/** Has a key only while the library itself is compiled: see `own-build.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface OwnBuild {}

// Comes to `never`, but only after its `void` has kept the compiler from adding `undefined` to an optional key.
// That takes the `?` to be inherited, here from `Partial`.
type NoUndefined = void & { is: 1 } & { is: 2 };

/**
 * Keys added since 1.0. Every shipped pack has them, so they are read without a check, but an app's own
 * `typeof en` may leave them out.
 */
type Added<Keys> = [keyof OwnBuild] extends [never]
  ? { [Key in keyof Partial<Keys>]: Keys[Key] | NoUndefined }
  : Keys;

type NarrowerKeys = Texts<`${'oneOf' | 'notOneOf'}${'Field' | 'Many'}` | 'limitMissing'>;

type Rules<MoreMixed> = {
  mixed: Texts<
    'default' | 'required' | 'defined' | 'notNull' | 'oneOf' | 'notOneOf' | 'notType' | 'superseded'
  > &
    MoreMixed;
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
  locale: Rules<Added<NarrowerKeys>> & { common: { root: string; summary: Counted<'count'> } } & Added<{
      inline: Rules<NarrowerKeys>;
    }>;
} & Added<{ standIn: StandIn }>;
