// All that two copies of this library pass to each other. An extension may carry an older copy than its app, so a
// field here keeps its name and meaning for good, and a field that is added is optional. They meet through these
// registered symbols alone.
import type { Formats, Problem, RegistryOptions } from './types/registry.js';
import type { Params } from './util.js';

/** On a registry: its `Scope`. */
export const SCOPE: unique symbol = Symbol.for('yup-locale-registry.1.scope');
/** On a bound or sequenced schema, or on such a lazy's builder: its `Placement`. */
export const PLACEMENT: unique symbol = Symbol.for('yup-locale-registry.1.site');
/** On a derived prototype or a bound lazy's builder: yup's original. */
export const BASE: unique symbol = Symbol.for('yup-locale-registry.1.base');
/** On a message function from `defineTest` or `messageKey`: its `Resolver`. */
export const RESOLVER: unique symbol = Symbol.for('yup-locale-registry.1.resolver');
/** On a test's context: `(config, overrides) => error`, which makes an error on behalf of any test config. */
export const REPORT: unique symbol = Symbol.for('yup-locale-registry.1.report');
/** On an error: its `Trace`. */
export const TRACE: unique symbol = Symbol.for('yup-locale-registry.1.trace');
/** On the test function of `parallel` and `debounce`: the configs inside. */
export const STEPS: unique symbol = Symbol.for('yup-locale-registry.1.steps');
/** On the test function of `debounce`: its `Overtake`. */
export const OVERTAKE: unique symbol = Symbol.for('yup-locale-registry.1.overtake');

/** A key, or an item's index. */
export type Segment = string | number;

export type Compile = (template: string, language: string) => (params: Params) => unknown;

export interface Entry {
  /** The keys that lead to it, as its author wrote them. */
  id: string;
  /** Its language, or `''` where it holds in all. */
  tag: string;
  message: unknown;
  compile?: Compile;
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
  printerFor: (language: string) => (value: unknown, areChoices?: boolean) => string;
  compile?: Compile;
  lookup?: RegistryOptions['lookup'];
  /** `tag` is that of the entry at fault, which may differ from the language asked for. */
  report: (problem: Problem, tag?: string) => void;
  /** What `setLocale` was given, by tag, with untagged trees under `''`. */
  wording: Map<string, Catalog>;
  /** The last added first. */
  packs: { tag: string; catalog: Catalog }[];
  listeners: Set<() => void>;
  /** Counts changes, so that a child can tell that what it has cached is stale. */
  revision: number;
  /** A cache that release 1.0 keeps here. */
  views: Map<string, unknown>;
}

/** A registry, and the options that a schema was bound to it with. */
export interface Binding {
  scope: Scope;
  /** The `language` option, in the form of `Scope.preference`. */
  pinned?: string;
  override?: boolean | readonly string[];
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
  /** The schema that holds this one, for the label of a sibling under `validateAt`. */
  holder?: object;
  /** A cache that release 1.0 keeps here. */
  settled?: unknown;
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
}

/** A value of `oneOf` or `notOneOf`, or the field that a `ref` there points to. */
export type Choice = { value: unknown; field?: undefined } | { field: Field };

/** The texts in a test's definition, as its author wrote them. */
export interface TestTexts {
  name: string;
  message?: unknown;
  translations?: Params;
  /** The registry whose `defineTest` made it. */
  home?: Scope;
  /** The author's test function. */
  test?: unknown;
}

/** A failed rule, with nothing of yup's in it. */
export interface Failure extends Field {
  /** Tried in turn. */
  keys: string[];
  schemaType: string;
  params: Params;
  choices?: Choice[];
  /** Params that exist but are not at hand. A message that reads one is passed over without complaint. */
  withheld?: string[];
  context?: unknown;
  parent?: unknown;
  /** The message given at the call. */
  given?: unknown;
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
}

/**
 * What an error remembers: the test config and the argument of `createError`, and then either the test's context or,
 * once a registry has chosen the message, the other three. An error that gathers others has only `voice`.
 */
export interface Trace {
  config?: object;
  overrides?: object;
  context?: object;
  voice?: Binding;
  failure?: Failure;
  worded?: Resolved;
}

/**
 * What stands behind a message function from `defineTest` (`test`, `given`) or `messageKey` (`key`, `params`).
 * The first kind takes `{ config, context, overrides }` as its second argument, and may add the rest of a `Trace`.
 */
export interface Resolver {
  key?: string;
  params?: Params;
  test?: TestTexts;
  given?: unknown;
}

/** Fails the calls that wait at the affected paths, and says whether there were any. */
export type Overtake = (isAffected: (path: string) => boolean) => boolean;
