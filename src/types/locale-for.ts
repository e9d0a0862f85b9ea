import type { Fields, Labels, MessageFunction, OtherSections, Sections, TypeSections } from './locale.js';
import type { AnyYupSchema } from './registry.js';

type Text = string | MessageFunction | null | undefined;

type FieldMessage =
  Text | (({ plural: string } | { select: string }) & { other: FieldMessage; [form: string]: FieldMessage });

// `arrayBuffer` stands for `File` and `Blob`, whose types a project may not have.
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | Date
  | { arrayBuffer: unknown }
  | ((...args: never) => unknown);

type Join<Prefix extends string, Key extends string> = Key extends `${string}.${string}`
  ? `${Prefix}["${Key}"]`
  : Prefix extends ''
    ? Key
    : `${Prefix}.${Key}`;

type Indexed<Prefix extends string> = Join<Prefix, '*' | `${number}`> | `${Prefix}[${'' | '*' | number}]`;

/** Anything below `Prefix` goes. */
type Open<Prefix extends string> = [Prefix extends '' ? string : `${Prefix}${'.' | '['}${string}`, unknown];

type IsAmong<Value, Seen> = Seen extends [Value] ? ([Value] extends Seen ? true : never) : never;

/**
 * `[path, the value's type there]` for every spelling of every path below `Prefix`. Each array multiplies the
 * spellings by six and a recursive type has no end, so `Levels` runs out, and sooner in both.
 */
type Paths<Value, Prefix extends string, Levels extends unknown[], Seen = never> = unknown extends Value
  ? Open<Prefix>
  : Value extends Leaf | null | undefined
    ? never
    : Levels extends [unknown, ...infer Rest]
      ? Value extends readonly (infer Item)[]
        ? | [Indexed<Prefix>, Item]
          | Paths<Item, Indexed<Prefix> | (Item extends readonly unknown[] ? never : Prefix), Rest, Seen>
        : string extends keyof Value
          ? Open<Prefix>
          : Keys<Value, Prefix, true extends IsAmong<Value, Seen> ? [] : Rest, Seen | [Value]>
      : Open<Prefix>;

type Keys<Value, Prefix extends string, Levels extends unknown[], Seen> = {
  [Key in keyof Value & (string | number)]:
    [Join<Prefix, `${Key}`>, Value[Key]] | Paths<Value[Key], Join<Prefix, `${Key}`>, Levels, Seen>;
}[keyof Value & (string | number)];

/** A pattern with `**` may match anywhere, so it is left to `audit`. */
type AnyDepth = `${string}**${string}`;

type PathsOf<Value> =
  Paths<Value, '', [1, 2, 3, 4, 5, 6]> | ['', never] | ['*', unknown] | [AnyDepth, unknown];

type LabelsOf<Value> = unknown extends Value
  ? Labels
  : PathsOf<Value> extends infer All extends [string, unknown]
    ? { [Path in All as Path[0]]?: Text | LabelsOf<Path[1]> }
    : never;

/**
 * Paths, each followed by any key: under `fields` a rule's, and under `values` a choice. A union, because any key may
 * hold an `Entry` while only a real path may hold more keys.
 */
type KeyedBelow<Value, Entry, Unchecked> = unknown extends Value
  ? Unchecked
  : PathsOf<Value> extends infer All extends [string, unknown]
    ? | { [Path in All as Path[0]]?: KeyedBelow<Path[1], Entry, Unchecked> | Record<string, Entry> | null }
      | { [Path in All as `${Path[0]}.${string}`]?: Entry }
    : never;

type FieldsOf<Value> = KeyedBelow<Value, FieldMessage, Fields>;
type ValuesOf<Value> = KeyedBelow<Value, Text, Labels>;

// A stripped field is missing from the output, and can fail all the same.
type ValueOf<Schema extends AnyYupSchema> = Schema extends { fields: infer Shape }
  ? {
      [Key in keyof Shape]: Key extends keyof NonNullable<Schema['__outputType']>
        ? NonNullable<Schema['__outputType']>[Key]
        : unknown;
    }
  : Schema['__outputType'];

/** A locale tree whose `labels`, `values` and `fields` may name only the paths of `Schema`. */
export type LocaleFor<Schema extends AnyYupSchema> = Sections & {
  labels?: LabelsOf<ValueOf<Schema>> | null;
  values?: ValuesOf<ValueOf<Schema>> | null;
  fields?: FieldsOf<ValueOf<Schema>> | null;
  inline?: (TypeSections & { fields?: FieldsOf<ValueOf<Schema>> | null } & OtherSections) | null;
} & OtherSections;
