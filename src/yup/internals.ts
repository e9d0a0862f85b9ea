// The parts of yup's objects that its own types hide. They are the same from 1.0 on.
import type { CreateErrorOptions, ValidationError } from 'yup';
import {
  BASE,
  OVERTAKE,
  PLACEMENT,
  REPORT,
  RESOLVER,
  STEPS,
  TRACE,
  VALIDATION,
  WATCH,
  type Overtake,
  type Placement,
  type Resolver,
  type TraceOnWire,
  type Validation,
  type Watcher,
} from '../protocol.js';
import type { Params } from '../util.js';

export interface Ref {
  __isYupRef: true;
  key: string;
  path: string;
  isSibling: boolean;
  getValue(value: unknown, parent: unknown, context: unknown): unknown;
}

export interface Options {
  path?: string;
  parent?: unknown;
  context?: unknown;
  value?: unknown;
  originalValue?: unknown;
  from?: { schema: Schema; value: unknown }[];
  sync?: boolean;
  abortEarly?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
  [VALIDATION]?: Validation;
}

export type Overrides = CreateErrorOptions;

export interface Context {
  path: string;
  type?: string;
  parent: unknown;
  from?: Options['from'];
  options: Options;
  originalValue: unknown;
  schema: Schema;
  resolve(item: unknown): unknown;
  createError(overrides?: Overrides): YupError;
  [REPORT]?: (config: Config, overrides?: Overrides) => YupError;
}

export interface Config {
  name?: string;
  message?: unknown;
  params?: Params;
  exclusive?: boolean;
  skipAbsent?: boolean;
  test: ((this: Context, value: unknown, context: Context) => unknown) & {
    [STEPS]?: Config[];
    [OVERTAKE]?: Overtake;
    [WATCH]?: Watcher;
  };
}

export interface TestArgs {
  value: unknown;
  originalValue: unknown;
  path?: string;
  options: Options;
  schema: Schema;
}

export type Panic = (error: unknown, value?: unknown) => void;
export type Next = (errors: YupError | YupError[] | null, value?: unknown) => void;

/** A rule, which carries its config, or the validation of a field or an item, which has none. */
export type Test = ((args: TestArgs, panic: Panic, next: Next) => unknown) & { OPTIONS?: Config };

export interface Run extends Omit<TestArgs, 'schema'> {
  tests: Test[];
}

export type Builder = ((value: unknown, options: Options) => Schema) & {
  [PLACEMENT]?: Placement;
  [BASE]?: Builder;
};

export interface Condition {
  refs: Ref[];
  fn(values: unknown[], schema: Schema, options: Options): Schema | undefined;
}

/** A schema. A lazy has `builder`, `clone` and `resolve`, and little of the rest. */
export interface Schema {
  type: string;
  spec: Options & {
    label?: string;
    optional: boolean;
    nullable: boolean;
    noUnknown?: boolean;
    types?: Schema | Schema[];
    meta?: Params;
  };
  tests: Test[];
  internalTests: Partial<Record<'optionality' | 'nullable' | 'typeError' | 'whiteList' | 'blacklist', Test>>;
  conditions: Condition[];
  transforms: unknown[];
  exclusiveTests: Params;
  _whitelist: Set<unknown>;
  _blacklist: Set<unknown>;
  _mutate?: boolean;
  builder?: Builder;
  fields?: Record<string, Schema>;
  _nodes?: string[];
  _sortErrors?: (one: { path?: string }, other: { path?: string }) => number;
  innerType?: Schema;
  _typeCheck(value: unknown): boolean;
  clone(spec?: object): Schema;
  withMutation(change: (schema: Schema) => unknown): unknown;
  concat(other: Schema): Schema;
  cast(value: unknown, options?: object): unknown;
  resolve(options: Options): Schema;
  describe(options?: Options): { label?: unknown };
  typeError(message: string): Schema;
  validate(value: unknown, options?: Options): Promise<unknown>;
  validateAt(path: string, value: unknown, options?: Options): Promise<unknown>;
  validateSync(value: unknown, options?: Options): unknown;
  validateSyncAt(path: string, value: unknown, options?: Options): unknown;
  runTests(run: Run, panic: Panic, next: Next): void;
  setFields?(...args: unknown[]): Schema;
  of?(item: Schema): Schema;
  [PLACEMENT]?: Placement;
  [BASE]?: Schema;
  /** Ours. vee-validate takes two schemas for the same unless they differ under a key that is no symbol. */
  _boundWith?: string;
}

/** A call of `createError`. */
export interface FailedRule {
  config: Config;
  context: Context;
  overrides: Overrides;
}

export type YupError = ValidationError & { [TRACE]?: TraceOnWire };

export type Resolving = { [RESOLVER]?: Resolver } | undefined;

export type Order = (schema: Schema, run: Run, panic: Panic, next: Next) => void;
