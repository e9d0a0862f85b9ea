import type { LocaleObject } from 'yup';

/** The second argument of a message function. */
export interface MessageInfo {
  language: string;
  key: string;
  schemaType: string;
  /** The `context` option of the validation. */
  context: any;
  /** The object or array that holds the value. */
  parent: any;
}

/** What every message may name. */
export interface BaseParams {
  /** The label. */
  path: string;
  label: string;
  originalPath: string;
  value: any;
  originalValue: any;
  /** Set by `notType` alone, though yup types it on every message. */
  type: string;
  spec: any;
  /** The item's number, from 1, in the innermost array. */
  position?: number;
}

/** Params of a rule that this library does not know. */
type AnyParams = Record<string, any>;

export type MessageFunction<Params = AnyParams> = (params: Params & BaseParams, info: MessageInfo) => unknown;

// Any other object is handed on untouched. Not `object`, which would let in arrays and ill-typed functions.
type OtherObject = Record<PropertyKey, unknown> | { type: unknown; props: unknown };

/** A template, a function, a plural, a choice, or any other object. `null` and `''` are not yet translated. */
export type LocaleMessage<Params = AnyParams> =
  string | MessageFunction<Params> | OtherObject | null | undefined;

interface Limits<Limit> {
  min: { min: Limit };
  max: { max: Limit };
}

interface MixedParams {
  default: unknown;
  required: unknown;
  defined: unknown;
  notNull: unknown;
  notType: unknown;
  superseded: unknown;
  oneOf: { values: any; resolved: unknown[] };
  notOneOf: { values: any; resolved: unknown[] };
}

interface SizeParams extends Limits<number> {
  length: { length: number };
}

interface StringParams
  extends
    SizeParams,
    Record<'matches' | 'email' | 'url' | 'uuid' | 'datetime', { regex: RegExp }>,
    Record<'datetime_offset' | 'trim' | 'lowercase' | 'uppercase', unknown> {
  datetime_precision: { precision: number };
}

interface NumberParams
  extends
    Limits<number>,
    Record<'moreThan' | 'positive', { more: number }>,
    Record<'lessThan' | 'negative', { less: number }> {
  integer: unknown;
}

// yup types these two as lists and passes them joined; `any` takes a function written for either.
interface ObjectParams {
  noUnknown: { unknown: any };
  exact: { properties: any };
}

type Typed<Known> = { [Key in keyof Known]?: LocaleMessage<Known[Key]> };

// Every typed entry must also fit the index signature, which a parameter of `any` ensures.
type CustomMessage = LocaleMessage<any>;

export interface Messages {
  [key: string]: CustomMessage;
}

type Section<Known = unknown> = (Typed<MixedParams & Known> & Messages) | null;

export interface Sections {
  mixed?: Section;
  string?: Section<StringParams>;
  number?: Section<NumberParams>;
  date?: Section<Limits<Date | string>>;
  boolean?: Section<{ isValue: unknown }>;
  object?: Section<ObjectParams>;
  array?: Section<SizeParams>;
  tuple?: Section;
  common?: Typed<{ root: unknown; summary: { count: number } }> | null;
}

export interface Labels {
  [path: string]: string | MessageFunction | Labels | null | undefined;
}

export interface Fields {
  [pathOrKey: string]: string | MessageFunction | Fields | null | undefined;
}

/** yup's `LocaleObject`, with any key in any section, plus `labels`, `fields` and `common`. */
export type LocaleTree = Sections & {
  labels?: Labels | null;
  fields?: Fields | null;
} & { [sectionOrDottedKey: string]: Messages | CustomMessage };

// yup's sections are interfaces, which fit no index signature. A function type with a signature here would
// leave the params of a function in a tree untyped.
type YupLocale = {
  [Name in keyof LocaleObject]?: {
    [Key in keyof NonNullable<LocaleObject[Name]>]?: string | CallableFunction | Record<PropertyKey, unknown>;
  };
};

/** A tree, or the module whose default export it is. */
export type LocaleInput = LocaleTree | YupLocale | { default: LocaleTree | YupLocale };

export interface LanguagePack {
  language: string;
  locale: LocaleInput;
}
