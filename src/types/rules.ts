import type { AnyRef, ConfigFor } from './define-test.js';
import type { MessageFunction } from './locale.js';

type GivenAlone = string | MessageFunction;
type Given = GivenAlone | Record<PropertyKey, unknown>;

/** A ready-made rule that needs params. It takes any value, so it fits `mixed` too. */
export type RuleWith<Params> = (params: Params, message?: Given) => ConfigFor<unknown>;

/** One that can do without. */
export interface Rule<Params = Record<string, never>> {
  (message: GivenAlone): ConfigFor<unknown>;
  (params?: Params, message?: Given): ConfigFor<unknown>;
}

/** A name, as `ref` takes it, or a ref. */
export type FieldName = string | AnyRef;

export interface Range<Limit> {
  min: Limit;
  max: Limit;
}

export interface Comparison {
  field: FieldName;
  orEqual?: boolean;
}

export interface WithToday {
  /** Default: the day of each validation. */
  today?: Date | string | AnyRef;
}

export interface Repeats {
  /** A key, a list of keys, or a function that gives what to compare. Default: the item itself. */
  by?: string | readonly string[] | ((item: any) => unknown);
  /** `'list'` fails the array once, and not each repeat. */
  report?: 'list';
}
