import { PLACEMENT, type Segment } from '../../protocol.js';
import { MAX_DEPTH } from '../../text/message.js';
import { ITEM, printPath } from '../../text/path.js';
import type { Params } from '../../util.js';
import { createContext } from '../bind/create-error.js';
import { childrenOf, stepsOf } from '../children.js';
import type { Config, FailedRule, Options, Schema } from '../internals.js';

/** A schema as it stands at one path. */
export interface Visit {
  schema: Schema;
  /** Its `.label()`. */
  label?: string;
  path: Segment[];
  options: Options;
  /** It is one of its own ancestors, so the walk goes no deeper. */
  recurs: boolean;
}

/** A builder may make its schema anew each time, so a repeat is known by its outline, not its identity. */
function outlineOf(schema: Schema): string {
  return `${schema.type}(${childrenOf(schema).map(([key, child]) => [key, outlineOf(child)])})`;
}

/** Visits a tree without validating. `expand` says what a `lazy` or a `when` may turn into. */
export function walk(
  node: Schema,
  options: Options,
  expand: (node: Schema, options: Options, path: Segment[]) => Schema[],
  path: Segment[] = [],
  outlines: string[] = [],
): Visit[] {
  return expand(node, options, path).flatMap((schema) => {
    const outline = outlineOf(schema);
    const recurs =
      (schema !== node && outlines.includes(outline)) ||
      !!node[PLACEMENT]?.shallow ||
      path.length >= MAX_DEPTH;
    const { value } = options;
    const from = schema.fields ? [{ schema, value }, ...(options.from ?? [])] : options.from;
    const below = (recurs ? [] : childrenOf(schema)).flatMap(([key, child]) => {
      const inner = {
        ...options,
        from,
        parent: value,
        value: (value as Params | undefined)?.[key === ITEM ? 0 : key],
      };
      return walk(child, inner, expand, [...path, key], [...outlines, outline]);
    });
    return [{ schema, label: schema.spec.label, path, options, recurs }, ...below];
  });
}

/** yup adds these tests even where they can never fail. */
function isIdle({ name, params }: Config, { spec }: Schema): boolean {
  return (
    (name === 'datetime_offset' && !!params?.allowOffset) ||
    (name === 'datetime_precision' && params?.precision == null) ||
    (name === 'noUnknown' && spec.noUnknown === false)
  );
}

/** Each rule of a schema, as though it had just failed. */
export function rulesAt({ schema, path, options }: Visit): FailedRule[] {
  const { spec, internalTests: checks } = schema;
  const args = { value: options.value, originalValue: undefined, path: printPath(path), options, schema };
  return [
    !spec.optional && checks.optionality,
    !spec.nullable && checks.nullable,
    checks.typeError,
    checks.whiteList,
    checks.blacklist,
    ...schema.tests,
  ]
    .flatMap((test) => (test && test.OPTIONS ? stepsOf(test.OPTIONS) : []))
    .filter((config) => !isIdle(config, schema))
    .map((config) => ({ config, context: createContext(config, args), overrides: {} }));
}
