import type { Params } from '../util.js';
import type { Preference } from './language.js';
import { parsePath, type Segment } from './path.js';
import type { Scope } from './scope.js';

/** A path relative to a schema that was bound. */
export interface Place {
  path: Segment[];
  /** Scopes nearer than this never saw that schema, so their paths do not start there. */
  level: number;
}

/** The places of a field that is known by its path alone. */
export function plainPlaces(path: string): Place[] {
  return [{ path: parsePath(path), level: 0 }];
}

/** What it takes to label a field. */
export interface Field {
  /** As in `error.path`. */
  path: string;
  /** The schema's `.label()`. */
  label?: unknown;
  /** Outermost first. There are several where a scope takes over a part that was bound to its parent. */
  places: Place[];
}

/** A value of `oneOf` or `notOneOf`, or the field that a `ref` there points to. */
export type Choice = { value: unknown; field?: undefined } | { field: Field };

/** What `defineTest` knows about wording its test, as its author wrote it. */
export interface TestWording {
  name: string;
  message?: unknown;
  translations?: Params;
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
  builtIn?: boolean;
  /** The text that yup gave a built-in rule. */
  yupText?: unknown;
  test?: TestWording;
}

/** Who words a failure, and how. */
export interface Voice {
  scope: Scope;
  pinned?: Preference;
  override?: boolean | readonly string[];
}
