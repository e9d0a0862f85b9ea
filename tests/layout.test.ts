import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const source = join(__dirname, '../src');

/** Each may import values only from those after it. The features, side by side, import nothing of each other. */
const LAYERS = [
  ['index.ts'],
  ['registry.ts'],
  ['rules'],
  ['order', 'listing', 'errors', 'audit', 'lookups', 'load'],
  ['define'],
  ['yup'],
  ['resolve'],
  ['catalog'],
  ['text'],
  ['locales'],
  ['protocol.ts', 'util.ts', 'types'],
];

const files = readdirSync(source, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, part: file.split(sep)[0], code: readFileSync(join(source, file), 'utf8') }));

const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

test('folders import in one direction', () => {
  const imports = files.flatMap(({ file, part, code }) =>
    Array.from(code.matchAll(/(?:from |import\()'(\..*)\.js'/g), ([, path]) => ({
      file,
      from: part,
      to: relative(source, join(source, dirname(file), `${path}.ts`)).split(sep)[0],
    })),
  );
  const bottom = LAYERS.length - 1;
  const wrong = imports.filter(
    ({ from, to }) =>
      layerOf(from) < 0 || (from !== to && layerOf(to) <= layerOf(from) && layerOf(to) !== bottom),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(wrong).toEqual([]);
});

test("yup's non-public fields are read under src/yup alone", () => {
  const HIDDEN =
    /(?<!\.)\.(OPTIONS|internalTests|exclusiveTests|conditions|builder|innerType|transforms|tests|spec|sync|_[a-zA-Z]+)\b/;
  const readers = new Set(files.filter(({ code }) => HIDDEN.test(code)).map(({ part }) => part));
  expect([...readers]).toEqual(['yup']);
});

test('no file imports itself by way of others, types aside', () => {
  const imports = new Map(
    files.map(({ file, code }) => [
      file,
      Array.from(code.matchAll(/^(?:import|export) (?!type )[^;]*?from '(\..*)\.js'/gm), ([, path]) =>
        join(dirname(file), `${path}.ts`),
      ),
    ]),
  );
  const reachedFrom = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each)) reached.add(next);
    return reached;
  };
  expect(reachedFrom('index.ts')).toContain('util.ts');
  expect([...imports.keys()].filter((file) => reachedFrom(file).has(file))).toEqual([]);
});
