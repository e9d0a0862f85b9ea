// The parts of yup's objects that its own types hide. They are the same from 1.0 on.
import type { CreateErrorOptions, ValidationError } from 'yup';
import type { Failure, TestWording, Voice } from '../registry/failure.js';
import type { Worded } from '../registry/word.js';
import type { BASE, TRACE, OVERTAKE, REPORT, RESOLVER, SITE, STEPS } from '../marks.js';
import type { Params } from '../util.js';
import type { Site } from './site.js';

export interface Ref {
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
  from?: { schema: Node; value: unknown }[];
  sync?: boolean;
  abortEarly?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
}

export type Overrides = CreateErrorOptions;

export interface Context {
  path: string;
  type?: string;
  parent: unknown;
  from?: Options['from'];
  options: Options;
  originalValue: unknown;
  schema: Node;
  resolve(item: unknown): unknown;
  createError(overrides?: Overrides): Failed;
  [REPORT]?: (config: Config, overrides?: Overrides) => Failed;
}

export interface Config {
  name?: string;
  message?: unknown;
  params?: Params;
  exclusive?: boolean;
  skipAbsent?: boolean;
  test: ((this: Context, value: unknown, context: Context) => unknown) & {
    [STEPS]?: Config[];
    [OVERTAKE]?: (isAffected: (path: string) => boolean) => boolean;
  };
}

export interface TestArgs {
  value: unknown;
  originalValue: unknown;
  path?: string;
  options: Options;
  schema: Node;
}

export type Panic = (error: unknown, value?: unknown) => void;
export type Next = (errors: Failed | Failed[] | null, value?: unknown) => void;

/** A rule, which carries its config, or the validation of a field or an item, which has none. */
export type Test = ((args: TestArgs, panic: Panic, next: Next) => void) & { OPTIONS?: Config };

export interface Run extends Omit<TestArgs, 'schema'> {
  tests: Test[];
}

export type Builder = ((value: unknown, options: Options) => Node) & { [SITE]?: Site; [BASE]?: Builder };

export interface Condition {
  refs: Ref[];
  fn(values: unknown[], schema: Node, options: Options): Node | undefined;
}

/** A schema. A lazy has `builder`, `clone` and `resolve`, and little of the rest. */
export interface Node {
  type: string;
  spec: Options & {
    label?: string;
    optional: boolean;
    nullable: boolean;
    noUnknown?: boolean;
    types?: Node | Node[];
  };
  tests: Test[];
  internalTests: Partial<Record<'optionality' | 'nullable' | 'typeError' | 'whiteList' | 'blacklist', Test>>;
  conditions: Condition[];
  transforms: unknown[];
  _whitelist: Set<unknown>;
  _blacklist: Set<unknown>;
  _mutate?: boolean;
  builder?: Builder;
  fields?: Record<string, Node>;
  _nodes?: string[];
  _sortErrors?: (one: { path?: string }, other: { path?: string }) => number;
  innerType?: Node;
  _typeCheck(value: unknown): boolean;
  clone(spec?: object): Node;
  concat(other: Node): Node;
  resolve(options: Options): Node;
  describe(options?: Options): { label?: unknown };
  typeError(message: string): Node;
  validate(value: unknown, options?: Options): Promise<unknown>;
  validateSync(value: unknown, options?: Options): unknown;
  runTests(run: Run, panic: Panic, next: Next): void;
  setFields?(...args: unknown[]): Node;
  of?(item: Node): Node;
  [SITE]?: Site;
  [BASE]?: Node;
}

/** A call of `createError`. */
export interface Origin {
  config: Config;
  context: Context;
  overrides: Overrides;
}

/**
 * What an error remembers. One that a registry worded has `voice`, `failure` and `worded`, and lets go of the
 * context, which is large. One that gathers others has only the `voice` of its summary.
 */
export interface Trace extends Partial<Origin> {
  voice?: Voice;
  failure?: Failure;
  worded?: Worded;
}

export type Failed = ValidationError & { [TRACE]?: Trace };

/** What stands behind a message function from `defineTest` or `messageKey`. */
export interface Resolver {
  key?: string;
  params?: Params;
  test?: TestWording;
  given?: unknown;
}

export type Resolving = { [RESOLVER]?: Resolver } | undefined;
