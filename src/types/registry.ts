import type { DefineTest } from './define-test.js';
import type { ErrorCode, Issue } from './issue.js';
import type { LanguagePack, LocaleInput, Style } from './locale.js';

/** A tag, a list of tags, or an `Accept-Language` header. */
export type Language = string | readonly string[];

/** Any yup schema, of any copy of yup, `lazy` included. */
export interface AnyYupSchema {
  __outputType: unknown;
  describe(options?: never): unknown;
  validate(value: never, options?: never): Promise<unknown>;
}

// `Intl.ListFormatOptions`, which a project that targets ES2020 does not have.
interface ListOptions {
  type?: 'conjunction' | 'disjunction' | 'unit';
  style?: 'long' | 'short' | 'narrow';
}

/** Each is Intl options, laid over the defaults, or a function that does the printing. */
export interface ValueFormats {
  number?: Intl.NumberFormatOptions | ((value: number, language: string) => string);
  date?: Intl.DateTimeFormatOptions | ((value: Date, language: string) => string);
  list?: ListOptions | ((value: string[], language: string) => string);
}

export interface Formats extends ValueFormats {
  /** By path: laid over the others for that field. */
  fields?: Record<string, ValueFormats>;
}

export interface Problem {
  kind: 'missing-message' | 'unknown-placeholder' | 'message-threw';
  /** The entry, such as `string.min`. */
  id: string;
  language: string;
  message: string;
}

type MessageKey = string | { key: string; params?: object | null };

export interface RegistryOptions {
  /** The language in use. Default: `'en'`. */
  language?: Language;
  /** The language tried where the one in use has no text. Default: `'en'`. */
  fallback?: string;
  packs?: readonly LanguagePack[];
  /** Default: `'full'`. */
  style?: Style;
  /** For a field with no label: a function that makes one, such as `humanize`, or `false` for texts without one. */
  defaultLabel?: ((path: string, language: string) => unknown) | false;
  formats?: Formats;
  /** Another template syntax, such as ICU, for this registry's `setLocale` strings. */
  compile?: (template: string, language: string) => (params: Record<string, any>) => unknown;
  /** An outside catalogue, asked where this registry's own trees have nothing. Its answer is final text. */
  lookup?: (id: string, params: Record<string, any>, language: string) => unknown;
  /** The key in `messages` for a message that is an object, or for what a message function returned. */
  keyOf?: (message: any) => MessageKey | false | null | undefined;
  /** Default: broken entries go to `console.warn`, once each. */
  onProblem?: (problem: Problem) => void;
}

export interface WordingOptions {
  /** Where this is absent, malformed or `*`, the registry's own language holds. */
  language?: Language | null;
  style?: Style;
}

export interface BindOptions extends WordingOptions {
  /** Lets the registry win over messages given at the call: for every key, or for those listed. */
  override?: boolean | readonly string[];
  /** For a field that is validated alone: where it stands in its form. */
  path?: string;
  /** `false`, for a server: every debounced test runs at once and keeps no state. */
  debounce?: boolean;
}

export interface RulesOptions extends WordingOptions {
  /** Decides `when` branches, `lazy` schemas and refs. */
  value?: unknown;
  context?: object;
}

export interface Rule {
  path: string;
  key: string;
  schemaType: string;
  label: string;
  params: Record<string, unknown>;
  message: string;
}

// A method, so that a wrapper that takes only an `Issue` still fits.
interface Formatter {
  format(issue: Issue | ErrorCode, options?: WordingOptions): string;
}

/** Every method also works when destructured. */
export interface LocaleRegistry {
  /** The tag of the language in use. */
  readonly language: string;
  setLanguage: (language: Language) => LocaleRegistry;
  setLocale: {
    /** Merges wording that holds in every language. */
    (tree: LocaleInput): LocaleRegistry;
    /** Merges wording for one language. */
    (tag: string, tree: LocaleInput): LocaleRegistry;
  };
  addPack: (pack: LanguagePack | { default: LanguagePack }) => LocaleRegistry;
  /** Calls back after each change here or in a parent. Returns the unsubscribe function. */
  subscribe: (listener: () => void) => () => void;
  /** A child that follows this registry wherever it has set nothing itself. */
  scope: (options?: RegistryOptions) => LocaleRegistry;
  /** The same schema, with its texts chosen by this registry whenever a rule fails. */
  bind: <Schema extends AnyYupSchema>(schema: Schema, options?: BindOptions) => Schema;
  /** As `defineTest`, for tests that use this registry even in a schema that is not bound. */
  defineTest: DefineTest;
  /** Lists a schema's rules, worded, without validating. */
  rules: (schema: AnyYupSchema, options?: RulesOptions) => Rule[];
  /** Words a record from `toIssues`, or a backend's error code. */
  format: Formatter['format'];
}
