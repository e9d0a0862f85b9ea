import type { TestConfig, TestContext, ValidationError } from 'yup';
import type { BaseParams, LabelParams, LocaleMessage, MessageFunction } from './locale.js';

type Verdict = boolean | void | ValidationError | readonly ValidationError[];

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
type Given<Params> = GivenAlone<Params> | Record<PropertyKey, unknown>;

type WithRefs<Params> = { [Name in keyof Params]: Params[Name] | { readonly __isYupRef: boolean } };

type NoParams = Record<never, never>;

// A schema may be optional whatever the test's own type, since absent values are skipped.
type ConfigFor<Value> = TestConfig<Value | null | undefined, any> & { name: string };

/** `factory(params?, message?)`, or `factory(message)` where no param is required. */
export type TestFactory<Value, Params> = NoParams extends Params
  ? {
      (message: GivenAlone<Params>): ConfigFor<Value>;
      (
        params?: keyof Params extends never ? Record<string, never> : WithRefs<Params>,
        message?: Given<Params>,
      ): ConfigFor<Value>;
    }
  : (params: WithRefs<Params>, message?: Given<Params>) => ConfigFor<Value>;

export type DefineTest = <
  Value = any,
  Params extends object = NoParams,
  const OwnMessage extends LocaleMessage<Params> = LocaleMessage<Params>,
  Test = unknown,
  const InlineMessage extends LocaleMessage<Params> = LocaleMessage<Params>,
>(
  definition: TestDefinition<Value, Params, OwnMessage, InlineMessage> & { test: Test } & NoInfer<
      Checked<OwnMessage, Params, Test> & { inline?: Checked<InlineMessage, Params, Test> }
    >,
) => TestFactory<Value, Params>;
