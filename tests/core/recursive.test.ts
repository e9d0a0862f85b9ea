import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { outcome, texts, withLocale } from '../support/validate';

const name = () => yup.string().required();
const holding = (fieldsWith) =>
  yup
    .object({ name: name() })
    .default(undefined)
    .withMutation((node) => node.shape(fieldsWith(node)));

const SHAPES = [
  ['as a field', () => holding((node) => ({ next: node })), (next) => ({ name: 'n', next }), 'next.'],
  [
    'in a list',
    () => holding((node) => ({ next: yup.array(node) })),
    (next) => ({ name: 'n', next: [next] }),
    'next[0].',
  ],
  [
    'in a tuple',
    () => holding((node) => ({ next: yup.tuple([node]) })),
    (next) => ({ name: 'n', next: [next] }),
    'next[0].',
  ],
  [
    'through a lazy',
    () => holding((node) => ({ next: yup.lazy(() => node) })),
    (next) => ({ name: 'n', next }),
    'next.',
  ],
  [
    'through a when',
    () => holding((node) => ({ next: yup.mixed().when('name', () => node) })),
    (next) => ({ name: 'n', next }),
    'next.',
  ],
];

const nested = (depth, wrap, value) => (depth ? nested(depth - 1, wrap, wrap(value)) : value);

describe.each(SHAPES)('a schema that holds itself %s', (_, build, wrap, step) => {
  const registry = withLocale({ mixed: { required: '${path}?' } });

  test.each([0, 1, 2, 6])('is worded and ordered at depth %i', async (depth) => {
    const [path, value] = [`${step.repeat(depth)}name`, nested(depth, wrap, {})];
    const bound = registry.bind(build());
    for (const schema of [bound, sequence(bound), registry.bind(bound.required(), { language: 'en' })]) {
      expect(await texts(schema, value)).toEqual([`${path}?`]);
      expect(() => schema.validateSyncAt(path, value)).toThrow(`${path}?`);
      expect(await outcome(schema, nested(depth, wrap, { name: 'n' }))).toEqual([]);
    }
    expect(await texts(sequence(build()), value)).toEqual([`${path} is a required field`]);
  });

  test('has a short list of rules', () => {
    const rules = registry.rules(build());
    expect(rules).toContainEqual(expect.objectContaining({ path: 'name', message: 'name?' }));
    expect(rules.length).toBeLessThan(10);
  });

  test('is audited', () => {
    expect(audit(registry, [build()])).toContainEqual(
      expect.objectContaining({ kind: 'missing-label', id: 'labels.name' }),
    );
  });
});

test('schemas that all hold each other are copied once for each place, not for each way through them', () => {
  let copies = 0;
  const counted = Object.defineProperty(name(), 'counted', { enumerable: true, get: () => ++copies });
  const models = Array.from({ length: 7 }, () => yup.object({ name: counted }).default(undefined));
  for (const model of models) model.withMutation((each) => each.shape({ ...models }));
  const schema = createLocaleRegistry().bind(models[0]);
  expect(copies).toBeLessThan(models.length ** 2);
  expect(schema.isValidSync({ name: 'a', 3: { name: 'b', 5: {} } })).toBe(false);
});

// The engine decides how deep yup itself can go, so the depth is found here.
test.each([
  ['bound', (schema) => createLocaleRegistry().bind(schema)],
  ['sequenced', sequence],
])('%s, a recursive schema takes at least half the depth of data that yup takes', (_, prepare) => {
  const node = yup.object({ name: name(), next: yup.lazy((value) => (value ? node : yup.mixed())) });
  const takes = (schema, depth) => {
    let value = { name: 'n' };
    for (let level = 0; level < depth; level++) value = { name: 'n', next: value };
    try {
      return schema.isValidSync(value);
    } catch {
      return false;
    }
  };
  const limitOf = (schema, depth = 100) =>
    takes(schema, depth * 1.1) ? limitOf(schema, depth * 1.1) : depth;
  expect(limitOf(prepare(node))).toBeGreaterThan(limitOf(node) / 2);
});
