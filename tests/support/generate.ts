import fc from 'fast-check';
import * as yup from 'yup';
import { Address, Audited, Group, Timed } from './custom-types';

/** Seeded and quick. `FC_RUNS=50000 FC_SEED=7 npm test` searches at length. */
export const runs = (quick) => ({
  seed: Number(process.env.FC_SEED ?? 20261221),
  numRuns: Number(process.env.FC_RUNS ?? quick),
});
if (process.env.FC_RUNS) jest.setTimeout(3_600_000);

const given = fc.constantFrom(
  undefined,
  undefined,
  undefined,
  '${path} was given',
  'Given: ${path}, ${path}',
);
const step = (apply) => given.map((message) => (schema) => apply(schema, message));
const microtasks = async (count) => {
  while (count--) await undefined;
};

const anyType = [
  (schema, message) => schema.required(message),
  (schema, message) => schema.defined(message),
  (schema) => schema.nullable(),
  (schema) => schema.label('Label'),
  (schema) => schema.strict(),
  (schema, message) => (message ? schema.typeError(message) : schema),
  (schema, message) =>
    schema.test({ name: 'truthy', message, params: { n: 12345 }, test: (value) => !!value }),
  (schema) => schema.test((value) => value !== undefined),
  (schema, message) =>
    schema.test(
      'made',
      (value, context) => !!value || context.createError({ message, type: 'own', params: { n: 1 } }),
    ),
  (schema) =>
    schema.test('moved', (value, context) => !!value || context.createError({ path: `${context.path}.a` })),
];

const slow = [0, 1, 4].map(
  (turns) => (schema, message) =>
    schema.test({ name: `slow${turns}`, message, test: (value) => microtasks(turns).then(() => !value) }),
);

const byType = {
  string: [
    (schema, message) => schema.min(3, message),
    (schema, message) => schema.max(yup.ref('$max'), message),
    (schema, message) => schema.email(message),
    (schema, message) => schema.matches(/^\d+$/, { name: 'digits', message }),
    (schema, message) => schema.lowercase(message),
    (schema, message) => schema.trim(message),
    (schema, message) => schema.oneOf(['abc', 'B', yup.ref('on')], message),
  ],
  number: [
    (schema, message) => schema.min(10000.5, message),
    (schema, message) => schema.max(-Infinity, message),
    (schema, message) => schema.positive(message),
    (schema, message) => schema.lessThan(2, message),
    (schema, message) => schema.integer(message),
    (schema, message) => schema.notOneOf([0, 1.5, 20000], message),
    (schema) => schema.default(7),
  ],
  date: [
    (schema, message) => schema.min('2020-01-31', message),
    (schema, message) => schema.max(new Date(1999, 1, 2, 3, 4), message),
    (schema, message) => schema.oneOf([new Date(2001, 0, 1)], message),
  ],
  boolean: [(schema, message) => schema.isTrue(message), (schema, message) => schema.isFalse(message)],
  mixed: [(schema, message) => schema.oneOf([1, 'a', null], message)],
  object: [(schema, message) => schema.noUnknown(true, message)],
  array: [(schema, message) => schema.min(2, message), (schema, message) => schema.length(1, message)],
  tuple: [],
};

class Policy {
  allows(value) {
    return value !== 'B';
  }
}

/** Rules that show when a schema is copied too deeply, or a transform is run twice. */
const telltale = [
  (schema) => schema.transform((value) => (typeof value === 'number' ? value * 100 : value)),
  (schema) => schema.transform((value) => (typeof value === 'string' ? `${value}!` : value)),
  (schema, message) =>
    schema
      .test('policy', message, (value, context) => !!context.schema.meta().policy.allows?.(value))
      .meta({ policy: new Policy() }),
];

/** Subclasses, custom types with fields, and `concat` of a shared item inside a `when`. */
function unusualBranches(child, ruled, orWrong) {
  const custom = fc.tuple(fc.constantFrom(Address, Audited, Group, Timed), child).map(([Type, a]) => ({
    schema: new Type({ a: a.schema }),
    value: orWrong(fc.record({ a: a.value })),
  }));
  const joined = fc.tuple(child, fc.boolean()).map(([{ schema, value }, comesFirst]) => {
    const join = (list) => (comesFirst ? list.concat(yup.array(schema)) : yup.array(schema).concat(list));
    return {
      // A lazy has no `concat`.
      schema: yup.array(schema).when('$on', { is: true, then: schema.concat ? join : (list) => list }),
      value: fc.array(value, { maxLength: 2 }),
    };
  });
  return [ruled('mixed', custom), ruled('array', joined)];
}

const scalar = fc.constantFrom(
  ...[undefined, null, 'abc', 'B', ' x ', '12', 'a@b.co', '${path} $&', 0, 1.5, -3, 20000, true, false],
  ...['2021-03-04', new Date(2010, 5, 6)],
);

/** `{ schema, value }` pairs, where the value mostly has the schema's shape. `unusual` adds what few apps write. */
export function schemasAndValues({ async = false, blanks = true, extraRules = [], unusual = false } = {}) {
  const added = [...extraRules, ...(async ? slow : []), ...(unusual ? telltale : [])];
  const leafValue = blanks ? fc.oneof({ arbitrary: scalar, weight: 8 }, fc.constantFrom('', ' ')) : scalar;
  const rulesFor = (type) =>
    fc.array(fc.oneof(...[...anyType, ...byType[type], ...added].map(step)), {
      maxLength: 4,
    });
  const apply = (schema, rules) => rules.reduce((built, rule) => rule(built), schema);
  const ruled = (type, base) =>
    fc
      .tuple(base, rulesFor(type), fc.option(rulesFor(type), { freq: 2 }))
      .map(([{ schema, value }, rules, branch]) => {
        const built = apply(schema, rules);
        return {
          schema: branch ? built.when('$on', { is: true, then: (field) => apply(field, branch) }) : built,
          value,
        };
      });
  const orWrong = (value) => fc.oneof({ arbitrary: value, weight: 5 }, leafValue);
  const leaf = fc.oneof(
    ...['string', 'number', 'date', 'boolean', 'mixed'].map((type) =>
      ruled(type, fc.constant({ schema: yup[type](), value: leafValue })),
    ),
  );

  const { node } = fc.letrec((tie) => {
    const child = tie('node');
    const object = fc.tuple(child, child, child).map(([a, ab, dotted]) => ({
      schema: yup.object({
        on: yup.mixed(),
        a: a.schema,
        ab: ab.schema,
        'c.d': dotted.schema,
        alias: yup.ref('a'),
      }),
      value: orWrong(
        fc.record(
          { on: scalar, a: a.value, ab: ab.value, 'c.d': dotted.value, extra: scalar },
          { requiredKeys: ['a'] },
        ),
      ),
    }));
    const array = child.map(({ schema, value }) => ({
      schema: yup.array(schema),
      value: orWrong(fc.array(value, { maxLength: 3 })),
    }));
    const tuple = fc.tuple(child, child).map(([one, two]) => ({
      schema: yup.tuple([one.schema, two.schema]),
      value: orWrong(fc.tuple(one.value, two.value)),
    }));
    const lazy = fc.tuple(child, leaf).map(([one, two]) => ({
      schema: yup.lazy((value) => (typeof value === 'string' ? two.schema : one.schema)),
      value: one.value,
    }));
    const replaced = child.map(({ schema, value }) => ({
      schema: yup.mixed().when('$on', { is: true, then: () => schema }),
      value,
    }));
    const branches = [ruled('object', object), ruled('array', array), ruled('tuple', tuple), lazy, replaced];
    if (unusual) branches.push(...unusualBranches(child, ruled, orWrong));
    return { node: fc.oneof({ maxDepth: 3 }, { arbitrary: leaf, weight: 2 }, ...branches) };
  });

  return node.chain(({ schema, value }) =>
    fc.record({
      schema: fc.constant(schema),
      value,
      context: fc.record({ on: fc.boolean(), max: fc.constant(2) }),
      abortEarly: fc.boolean(),
    }),
  );
}

/** Whatever a validation gives or throws. */
export async function settle(schema, { value, context, abortEarly }, sync) {
  try {
    // yup writes to its options.
    const options = { context, abortEarly };
    return { value: sync ? schema.validateSync(value, options) : await schema.validate(value, options) };
  } catch (error) {
    return { error };
  }
}

/** Freezes all that `value` holds under string keys, as the usual deep-freeze helpers do. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value) || value instanceof RegExp) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
