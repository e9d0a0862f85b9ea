import assert from 'node:assert/strict';
import * as yup from 'yup';
import { de, pl } from 'yup-locale-registry/locales';
import { errorsOf } from './forms.js';
import { heapGrowth } from './measure.js';

/** `[name, bytes that stay on the heap, limit]` for inputs that a user can make large, and calls that a server repeats. */
export function memoryCases(app) {
  // First, or what the large cases leave behind would be freed meanwhile, and hide any growth.
  const server = app.scope();
  const name = server.bind(yup.string().min(5));
  // In turns, so that the pack is never the newest already.
  const packs = heapGrowth(() => server.addPack(de).addPack(pl), 1000);
  assert.match(errorsOf(name, 'ab')[0].message, /5 znaków/);

  const quoting = app.bind(
    yup.string().test((value, { createError }) => createError({ message: `\${path} ${value}` })),
  );
  const typed = heapGrowth(
    (count) => assert.equal(errorsOf(quoting, `${count}`.padEnd(1e6, 'x')).length, 1),
    150,
  );

  const ids = yup.array(yup.string().oneOf(Array.from({ length: 10_000 }, (_, index) => `id${index}`)));
  const [plain, bound] = [ids, app.bind(ids)].map((schema) => {
    let errors;
    const held = heapGrowth(() => (errors = errorsOf(schema, Array(2500).fill('x'))), 1);
    assert.equal(errors.length, 2500);
    return held;
  });

  return [
    ['150 messages that each quote 1 MB', typed, 5e6],
    ["2,500 errors of a oneOf of 10,000, against plain yup's", bound, plain * 1.05],
    ['adding the same two packs 1,000 times', packs, 5e5],
  ];
}
