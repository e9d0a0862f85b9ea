import { STEPS } from '../marks.js';
import { MAX_DEPTH } from '../format/message.js';
import { ITEM, printPath, type Segment } from '../registry/path.js';
import type { Params } from '../util.js';
import type { Config, Node, Options, Origin } from './internals.js';
import { createContext } from './run-rule.js';

/** A schema as it stands at one path. */
export interface Stop {
  schema: Node;
  path: Segment[];
  options: Options;
  /** It is one of its own ancestors, so the walk goes no deeper. */
  recurs: boolean;
}

export function childrenOf({ fields, innerType, spec }: Node): [Segment, Node][] {
  const children: [Segment, Node][] = innerType
    ? [[ITEM, innerType]]
    : Array.isArray(spec.types)
      ? [...spec.types.entries()]
      : Object.entries(fields ?? {});
  // A field may be a ref.
  return children.filter(([, child]) => child?.spec);
}

/** A builder may make its schema anew each time, so a repeat is known by its outline, not its identity. */
function outlineOf(schema: Node): string {
  return `${schema.type}(${childrenOf(schema).map(([key, child]) => [key, outlineOf(child)])})`;
}

/** Visits a tree without validating. `expand` says what a `lazy` or a `when` may turn into. */
export function walk(
  node: Node,
  options: Options,
  expand: (node: Node, options: Options, path: Segment[]) => Node[],
  path: Segment[] = [],
  outlines: string[] = [],
): Stop[] {
  return expand(node, options, path).flatMap((schema) => {
    const outline = outlineOf(schema);
    const recurs = (schema !== node && outlines.includes(outline)) || path.length >= MAX_DEPTH;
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
    return [{ schema, path, options, recurs }, ...below];
  });
}

export function stepsOf(config: Config): Config[] {
  return config.test[STEPS]?.flatMap(stepsOf) ?? [config];
}

/** yup adds these tests even where they can never fail. */
function isIdle({ name, params }: Config, { spec }: Node): boolean {
  return (
    (name === 'datetime_offset' && !!params?.allowOffset) ||
    (name === 'datetime_precision' && params?.precision == null) ||
    (name === 'noUnknown' && spec.noUnknown === false)
  );
}

/** Each rule of a schema, as though it had just failed. */
export function rulesAt({ schema, path, options }: Stop): Origin[] {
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
