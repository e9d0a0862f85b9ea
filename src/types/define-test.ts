import type { TestConfig, TestContext, ValidationError } from 'yup';
import type { BaseParams, LabelParams, LocaleMessage, MessageFunction } from './locale.js';

type Verdict = boolean | void | ValidationError | readonly ValidationError[];

/**
 * `'date'` reads a text as a date. `'size'`, `'and'` and `'or'` take English, such as `2.5 MB` or `A, B or C`.
 * `'fields'` are refs that stand for their fields: on an object, for its own.
 */
export type PrintAs = 'count' | 'date' | 'size' | 'and' | 'or' | 'fields';

export interface TestDefinition<
  Value,
  Params,
  OwnMessage = LocaleMessage<Params>,
  InlineMessage = LocaleMessage<Params>,
> {
  /** The error's `type`, and the key of its message in a locale tree. */
  name: string;
  /** May return a list of `context.createError(...)`: all are reported, and an empty list passes. */
  test: (
    this: TestContext<any>,
    value: Value,
    params: Params,
    context: TestContext<any>,
  ) => Verdict | Promise<Verdict>;
  /** By param: how it prints, where its value does not tell. */
  prints?: Record<string, PrintAs | undefined>;
  /** Has a registry treat `message` as it does a pack's English text: with tidied labels and formatted values. */
  asPack?: boolean;
  /** Shown where no locale has an entry. */
  message?: OwnMessage;
  /** By language tag. Used in bound schemas, where the app's own wording wins over them. */
  translations?: Record<string, LocaleMessage<NoInfer<Params>>>;
  /** The same two for under the input, where a text should not name its field. */
  inline?: {
    message?: InlineMessage;
    translations?: Record<string, LocaleMessage<NoInfer<Params>>>;
  };
  exclusive?: boolean;
  /** Whether `undefined` and `null` pass without a call. Default: `true`. */
  skipAbsent?: boolean;
}

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;

type PlaceholdersIn<Text, Found = never> = Text extends `${string}\${${infer Name}}${infer Rest}`
  ? PlaceholdersIn<Rest, Found | Trim<Name>>
  : Found;

/** `Levels` bounds how deep plurals and choices are followed, or a wide type would be followed for ever. */
type NamesIn<OwnMessage, Levels = [1, 2, 3]> = OwnMessage extends string
  ? PlaceholdersIn<OwnMessage>
  : Levels extends [unknown, ...infer Rest]
    ? OwnMessage extends { plural: infer Name extends string } | { select: infer Name extends string }
      ? (string extends Name ? never : Name) | NamesIn<OwnMessage[keyof OwnMessage], Rest>
      : never
    : never;

type UnknownIn<OwnMessage, Params> = Exclude<
  NamesIn<OwnMessage>,
  keyof Params | keyof BaseParams | keyof LabelParams
>;

// While `test` has an argument without a type, the compiler first tries the call without it: `Test` is then unknown.
type Checked<OwnMessage, Params, Test> = unknown extends Test
  ? unknown
  : [UnknownIn<OwnMessage, Params>] extends [never]
    ? unknown
    : { message: { 'names no param of this test': UnknownIn<OwnMessage, Params> } };

type GivenAlone<Params> = string | MessageFunction<Params>;
type GivenMessage<Params> = GivenAlone<Params> | Record<PropertyKey, unknown>;

export interface AnyRef {
  readonly __isYupRef: boolean;
}

type RefsInside<Param> = Param extends Date | RegExp | CallableFunction
  ? never
  : Param extends object
    ? WithRefs<Param>
    : never;

type WithRefs<Params> = { [Name in keyof Params]: Params[Name] | AnyRef | RefsInside<Params[Name]> };

// Apart from `TestDefinition`, so that one for fewer params still serves as one for more.
export interface Preparing<Given, Params> {
  /** Runs as the schema is built, so a ref is still a ref. It may throw, and gives the params that the rest gets. */
  prepare?: (params: Given) => NoInfer<WithRefs<Params>>;
}

type NoParams = Record<never, never>;

// A schema may be optional whatever the test's own type, since absent values are skipped.
export type ConfigFor<Value> = TestConfig<Value | null | undefined, any> & { name: string };

/** `factory(params?, message?)`, or `factory(message)` where no param is required. */
export type TestFactory<Value, Params> = NoParams extends Params
  ? {
      (message: GivenAlone<Params>): ConfigFor<Value>;
      (
        params?: keyof Params extends never ? Record<string, never> : WithRefs<Params>,
        message?: GivenMessage<Params>,
      ): ConfigFor<Value>;
    }
  : (params: WithRefs<Params>, message?: GivenMessage<Params>) => ConfigFor<Value>;

export type DefineTest = <
  Value = any,
  Params extends object = NoParams,
  const OwnMessage extends LocaleMessage<Params> = LocaleMessage<Params>,
  Test = unknown,
  const InlineMessage extends LocaleMessage<Params> = LocaleMessage<Params>,
  Given extends object = Params,
>(
  definition: TestDefinition<Value, Params, OwnMessage, InlineMessage> &
    Preparing<Given, Params> & { test: Test } & NoInfer<
      Checked<OwnMessage, Params, Test> & { inline?: Checked<InlineMessage, Params, Test> }
    >,
) => TestFactory<Value, Given>;
