// All that two copies of this library pass to each other. An extension may carry an older copy than its app, so a
// field here keeps its name and meaning for good, and a field that is added is optional. They meet through these
// registered symbols alone.
import type { PrintAs } from './types/define-test.js';
import type { Style } from './types/locale.js';
import type { Formats, Problem, RegistryOptions } from './types/registry.js';
import type { StandIn } from './types/stand-in.js';
import type { Params } from './util.js';

/** On a registry: its `Scope`. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.scope');
/** On a bound or sequenced schema, or on such a lazy's builder: its `Placement`. */
export const PLACEMENT: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.site');
/** On a derived prototype or a bound lazy's builder: yup's original. */
export const BASE: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.base');
/** On a message function from `defineTest` or `messageKey`: its `Resolver`. */
export const RESOLVER: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.resolver');
/** On a test's context: `(config, overrides) => error`, which makes an error on behalf of any test config. */
export const REPORT: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.report');
/** On an error: its `TraceOnWire`. */
export const TRACE: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.trace');
/** On the test function of `parallel` and `debounce`: the configs inside. */
export const STEPS: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.steps');
/** On the test function of `debounce`: its `Overtake`. */
export const OVERTAKE: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.overtake');
/** Likewise: its `Watcher`. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.watch');
/** On the options of an async validation whose root is bound or sequenced: its `Validation`. */
export const VALIDATION: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.validation');
/** On a `lookup` over a catalogue: its `FindText`. */
export const FIND_TEXT: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.findText');
/** Likewise: a `FindText` that gives whatever the app's library would show, by its own fallback languages. */
export const FIND_ANY_TEXT: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.findAnyText');
/** On the params that a `lookup` gets: `(value) => string`, which prints a value for the language. */
export const PRINT: unique symbol = /* @__PURE__ */ Symbol.for('yup-locale-registry.1.print');

/** A key, or an item's index. */
export type Segment = string | number;

export type Compile = (template: string, language: string) => (params: Params) => unknown;

/** Asks a catalogue for a key of the app's own. */
export type FindText = (key: string, params: Params, language: string) => unknown;

export interface Entry {
  /** The keys that lead to it, as its author wrote them. */
  id: string;
  /** Its language, or `''` where it holds in all. */
  tag: string;
  message: unknown;
  compile?: Compile;
  /** It stands for a question to a `lookup`. */
  isLookup?: boolean;
}

/** The entries of one language, as a trie, so that a search costs the same however many there are. */
export interface Catalog {
  children: Map<string, Catalog>;
  entry?: Entry;
}

/** What one registry holds. A child points at its parents, and they never point back. */
export interface Scope {
  /** This scope, then its parents. */
  chain: Scope[];
  /** Canonical tags, best first, joined by commas. */
  preference?: string;
  fallback: string;
  formats: Formats;
  /** `formats.fields` of this scope alone, by path. */
  fieldFormats?: Catalog;
  style?: Style;
  defaultLabel?: RegistryOptions['defaultLabel'];
  compile?: Compile;
  lookup?: RegistryOptions['lookup'];
  keyOf?: RegistryOptions['keyOf'];
  /** `tag` is that of the entry at fault, which may differ from the language asked for. */
  report: (problem: Problem, tag?: string) => void;
  /** What `setLocale` was given, by tag, with untagged trees under `''`. */
  wording: Map<string, Catalog>;
  /** The last added first. */
  packs: { tag: string; catalog: Catalog; standIn?: StandIn; tree?: unknown }[];
  listeners: Set<() => void>;
  /** Counts changes, so that a child can tell that what it has cached is stale. */
  revision: number;
}

/** A registry, and the options that a schema was bound to it with. */
export interface Binding {
  scope: Scope;
  /** The `language` option, in the form of `Scope.preference`. */
  pinned?: string;
  override?: boolean | readonly string[];
  style?: Style;
  /** The `path` option. */
  prefix?: Segment[];
  debounce?: boolean;
}

/** One call of `bind`, and the path from the schema that it bound to here. */
export interface BoundPath {
  binding: Binding;
  path: Segment[];
}

/** Where a schema stands in the trees that were bound or sequenced around it. */
export interface Placement {
  /** Outermost first. */
  anchors: BoundPath[];
  /** Set by `sequence`: takes the place of yup's `runTests`, and gets the schema before its arguments. */
  order?: (...args: never[]) => void;
  /** The schema that holds this one, for the labels of its siblings and of the fields around it. */
  holder?: object;
  /** The builder of the `lazy` that made this schema. Its results count as one schema, for `Series`. */
  owner?: object;
  /** How many results of a `lazy` or a `when` enclose this schema. */
  branches?: number;
  /** The schema holds itself, so its children are copied only as a value reaches them. */
  shallow?: boolean;
}

/** A field's path, relative to a schema that was bound. */
export interface RelativePath {
  path: Segment[];
  /** Scopes nearer than this never saw that schema, so their paths do not start there. */
  level: number;
}

/** What it takes to label a field. */
export interface Field {
  /** As in `error.path`. */
  path: string;
  /** The schema's `.label()`. */
  label?: unknown;
  /** Outermost first. There are several where a scope takes over a part that was bound to its parent. */
  places: RelativePath[];
  /** The `.label()` of each schema around it, nearest first. */
  outerLabels?: unknown[];
}

/** A value in a list, such as that of `oneOf`, or the field that a `ref` there points to. */
export type Choice = { value: unknown; field?: undefined } | { field: Field };

/** The texts in a test's definition, as its author wrote them. */
export interface TestTexts {
  name: string;
  message?: unknown;
  translations?: Params;
  inline?: { message?: unknown; translations?: Params };
  prints?: Record<string, PrintAs | undefined>;
  asPack?: boolean;
  /** The registry whose `defineTest` made it. */
  home?: Scope;
  /** The author's test function. */
  test?: unknown;
}

/** A failed rule, with nothing of yup's in it. */
export interface Failure extends Field {
  /** Tried in turn. */
  keys: string[];
  /** Whether the first of them is from `messageKey`. */
  hasMessageKey?: boolean;
  /** Tried at each place just before the last of them. */
  narrower?: string;
  schemaType: string;
  params: Params;
  choices?: Choice[];
  /** The field that the rule's first ref points to. */
  other?: Field;
  /** By param: the field behind each ref that had no usable value. */
  missing?: Record<string, Field>;
  /** By param: one that holds refs, as it prints, and with those refs resolved. */
  lists?: Record<string, Choice[]>;
  resolved?: Params;
  /** Params that exist but are not at hand. A message that reads one is passed over without complaint. */
  withheld?: string[];
  context?: unknown;
  parent?: unknown;
  /** The message given at the call. */
  given?: unknown;
  /** Its key in `messages`, where that is not the message itself. `''` says that it has none. */
  givenText?: string;
  /** The strings that `yup.setLocale` has for these keys, which may be keys in `messages`. */
  localeTexts?: [key: string, text: string][];
  /** The functions and objects that it has for them, for `keyOf`. */
  localeMessages?: [key: string, message: unknown][];
  /** Those of `keys` to look for in yup's global locale. */
  globalKeys: string[];
  /** What that locale has for them. */
  globalTexts?: unknown[];
  /** Its `mixed.default`. */
  defaultText?: unknown;
  builtIn?: boolean;
  /** The text that yup gave a built-in rule. */
  yupText?: unknown;
  /** The limits of a date, as dates. */
  dates?: Params;
  test?: TestTexts;
}

/** A message of the schema's, as a key in `messages`. */
export interface Keyed {
  key: string;
  /** Set if the key is from `keyOf`. */
  params?: Params;
  /** The rule's key under which `yup.setLocale` has the message, unless it was given at the call. */
  owner?: string;
}

/** What a failure says. */
export interface Resolved {
  message: unknown;
  label: unknown;
  language: string;
  /** Whether the message, or the label, is a registry's rather than the schema's or yup's. */
  fromRegistry: boolean;
  labelled: boolean;
  /** Whether a better message needed a withheld param. */
  lacked?: boolean;
  style?: Style;
  /** Whether the message is what `messages` has for the one given. */
  fromGivenText?: boolean;
  /** Set if the message is the entry for a key from `keyOf`. */
  keyed?: Keyed;
}

/**
 * What an error remembers: the test config and the argument of `createError`, and then either the test's context or,
 * once a registry has chosen the message, the other three. An error that gathers others has only `binding`.
 */
export interface Trace {
  config?: object;
  overrides?: object;
  context?: object;
  /** The binding that chose the message. */
  binding?: Binding;
  failure?: Failure;
  /** What it chose. */
  resolved?: Resolved;
  /** The language of a summary. */
  language?: string;
}

/**
 * What stands behind a message function from `defineTest` (`test`, `given`) or `messageKey` (`key`, `params`).
 * The first kind takes `{ config, context, overrides }` as its second argument, and may add the rest of a `TraceOnWire`.
 */
export interface Resolver {
  key?: string;
  params?: Params;
  test?: TestTexts;
  given?: unknown;
}

/**
 * Fails the calls that wait at the affected paths, but none newer than `by`, and says whether there were any.
 * Verdicts there may be forgotten too. `form` tells apart the copies of a schema that were bound with different paths.
 */
export type Overtake = (isAffected: (path: string) => boolean, by?: Validation, form?: string) => boolean;

/** Hears of a validation of `root` as it starts, also of a synchronous one. */
export type Watcher = (run: Start, root: object) => void;

/** The async validations of one schema object. */
export interface Series {
  started: number;
  /** By `Validation.path`: the newest that has ended. */
  ended: Map<string, number>;
  /** Those very validations, for as long as any other is under way. */
  lastEnded?: Map<string, Validation>;
  running?: number;
  /** Those of each `debounce` that is known to be in the schema. */
  watchers?: Map<Watcher, true>;
  /** Those under way that have met a `debounce`, each with what to do, and wait for, before a newer one ends. */
  debounced: Map<Validation, ((newer: Validation) => unknown)[]>;
}

/** What a validation starts with. */
export interface Start {
  series: Series;
  /** What it covers: `''`, or the path given to `validateAt`. */
  path: string;
  value: unknown;
  context?: unknown;
}

export interface Validation extends Start {
  /** Its number in the series. */
  order: number;
  isOver?: boolean;
  /** Ends it now. Set once yup has started it. */
  fail?: (error: unknown) => void;
}

// What is there for the older releases alone.

/** A `Trace` under the names that they know. */
export interface TraceOnWire extends Omit<Trace, 'binding' | 'resolved'> {
  voice?: Binding;
  worded?: Resolved;
}

/** Release 1.0 prints with a scope, and keeps a cache on it and on a placement. */
export interface ScopeIn1_0 {
  printerFor: (language: string) => (value: unknown, areChoices?: boolean) => string;
  views: Map<string, unknown>;
}

export interface PlacementIn1_0 {
  settled: unknown;
}
