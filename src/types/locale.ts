import type { LocaleObject } from 'yup';

/** `'full'` names the field, for a summary. `'inline'` does not, for under the input. */
export type Style = 'full' | 'inline';

/** The second argument of a message function. */
export interface MessageInfo {
  language: string;
  key: string;
  schemaType: string;
  /** The library always passes it. It is optional for whoever calls a message function themselves. */
  style?: Style;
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

/** The labels of other fields, which every message may name too. */
export interface LabelParams {
  /** The label of the field that the rule's first ref points to. */
  other?: string;
  /** The label of the nearest field around this one. Reading it where there is none passes over the message. */
  parentLabel?: string;
}

/** Params of a rule that this library does not know. */
type AnyParams = Record<string, any>;

// A test's own param wins. Not `Omit`: generic code could pass nothing that fits it, and a message for fewer
// params would not serve a test with an `other` of its own.
type WithLabel<Params, Name extends keyof LabelParams> = [Name] extends [keyof Params]
  ? BaseParams
  : BaseParams & Pick<LabelParams, Name>;

// The mapped type adds no param. It makes the compiler compare two messages in full where their `Params` do not fit.
export type MessageFunction<Params = AnyParams> = (
  params: { [Name in keyof Params]?: Params[Name] } & Params &
    BaseParams &
    WithLabel<Params, 'other'> &
    WithLabel<Params, 'parentLabel'>,
  info: MessageInfo,
) => unknown;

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
  // These get the params of the rule that failed, which may also be a custom test of the same name.
  oneOfMany: AnyParams;
  notOneOfMany: AnyParams;
  oneOfField: AnyParams & { other: string };
  notOneOfField: AnyParams & { other: string };
  limitMissing: AnyParams & { other: string };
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

export interface TypeSections {
  mixed?: Section;
  string?: Section<StringParams>;
  number?: Section<NumberParams>;
  date?: Section<Limits<Date | string>>;
  boolean?: Section<{ isValue: unknown }>;
  object?: Section<ObjectParams>;
  array?: Section<SizeParams>;
  tuple?: Section;
}

// An interface fits no index signature but one of `any`. So do arrays and functions, which are shut out again.
type AnyCatalogue = { [key: string]: any; [Symbol.iterator]?: never; [Symbol.hasInstance]?: never };

/** An app's whole catalogue, with whatever else it holds. */
export interface Texts {
  [textOrKey: string]:
    MessageFunction | Texts | string | number | boolean | readonly unknown[] | null | undefined;
}

export interface Sections extends TypeSections {
  messages?: Texts | AnyCatalogue | null;
  common?: Typed<{ root: unknown; summary: { count: number } }> | null;
}

export interface Labels {
  [path: string]: string | MessageFunction | Labels | null | undefined;
}

export interface Fields {
  [pathOrKey: string]: string | MessageFunction | Fields | null | undefined;
}

/** Sections of custom types, and dotted keys. */
export type OtherSections = { [sectionOrDottedKey: string]: Messages | CustomMessage | AnyCatalogue };

/** yup's `LocaleObject`, with any key in any section, plus sections of our own. */
export type LocaleTree = Sections & {
  labels?: Labels | null;
  values?: Labels | null;
  fields?: Fields | null;
  inline?: (TypeSections & { fields?: Fields | null } & OtherSections) | null;
} & OtherSections;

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
