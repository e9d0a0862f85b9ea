import type { RegistryOptions } from './registry.js';

/** An app's own texts. Neither method is asked to fall back to another language. */
export interface Catalogue {
  has(key: string, language: string): boolean | undefined;
  /** `params.count` is the rule's count or limit, if it has one. */
  translate(key: string, params: Record<string, any>, language: string): unknown;
}

export interface CatalogueOptions {
  /** The app's key for an id of ours (`string.min`), or for the bare key of a `mixed` entry (`required`). */
  ids?: Record<string, string> | ((id: string) => string | null | undefined | false);
  /** Put before every other id of ours. Without it, those are not asked for. */
  prefix?: string;
}

export interface I18nextOptions extends CatalogueOptions {
  /** The namespace for our ids. */
  ns?: string;
}

export type Lookup = NonNullable<RegistryOptions['lookup']>;

// The least of each library's types, so that none of them has to be installed.

export interface I18next {
  language?: string;
  t: (...args: any[]) => unknown;
  exists: (...args: any[]) => unknown;
}

export interface ReactIntl {
  locale: string;
  messages: Record<string, unknown>;
  formatMessage: (...args: any[]) => unknown;
}

export interface VueI18n {
  t: (...args: any[]) => unknown;
  availableLocales: readonly string[];
  getLocaleMessage: (locale: any) => unknown;
}
