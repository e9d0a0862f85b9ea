// A server and its clients may have different copies, and stored records outlive the one that wrote them.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';
import {
  current,
  failure,
  multipleFrom,
  pairsSince,
  registryOf,
  releases,
  throughJson,
} from './support/copies.js';
import { cases, richRegistryOf } from './support/cases-1.1.js';

for (const [title, app, other] of pairsSince('1.0')) {
  const form = (code) => registryOf(app).bind(yup.object({ code }));
  const multiple = multipleFrom(other);

  describe(title, () => {
    test('has its errors translated and listed by it', async () => {
      const error = await failure(
        form(
          yup
            .string()
            .min(3)
            .test(multiple({ step: 0.5 })),
        ),
        { code: 'x' },
      );
      assert.deepEqual(other.translate(error, 'fr').errors, ['Code : dès 3', 'Code : multiple de 0,5']);
      assert.deepEqual({ ...other.fieldErrors(error) }, { code: 'Kennung: ab 3' });
    });

    const order = yup.object({
      code: yup.string().min(3),
      count: yup.number().max(10_000),
      size: yup.string().oneOf(['S', 'M']),
      day: yup.date().min(new Date(2020, 0, 31)),
    });
    const badOrder = { code: 'x', count: 20_000, size: 'L', day: new Date(0) };
    const inGerman = ['Kennung: ab 3', 'count: bis 10.000', 'size: S oder M', 'day: ab 31.01.2020'];

    for (const [whose, binder] of Object.entries({ its: other, "the app's": app })) {
      test(`formats its records of ${whose} errors`, async () => {
        const issues = other.toIssues(await failure(binder.createLocaleRegistry().bind(order), badOrder));
        assert.deepEqual(
          throughJson(issues).map((issue) => registryOf(app).format(issue)),
          inGerman,
        );
      });
    }
  });
}

for (const [version, released] of Object.entries(releases)) {
  test(`${version} reads the records of narrower failures by their own keys`, async () => {
    const schema = yup.object({
      code: yup.string(),
      again: yup.string().oneOf([yup.ref('code')]),
      terms: yup.boolean().oneOf([true]),
    });
    const error = await failure(current.createLocaleRegistry().bind(schema), {
      code: 'a',
      again: 'b',
      terms: false,
    });
    const shown = throughJson(current.toIssues(error)).map((issue) => registryOf(released).format(issue));
    assert.deepEqual(shown, ['again: Kennung', 'terms: true']);
  });
}

for (const [title, app, other] of pairsSince('1.1')) {
  describe(`${title}, on records with the fields of 1.1`, () => {
    for (const { name, schemaOf, value, options, said, fields } of cases) {
      test(`formats ${name}`, async () => {
        // The server has none of the texts, so each must be found again from the record.
        const server = other.createLocaleRegistry();
        const error = await failure(server.bind(schemaOf(other), options), value);
        const issues = throughJson(other.toIssues(error));
        for (const field of fields)
          assert.ok(
            issues.some((issue) => field in issue),
            field,
          );
        assert.deepEqual(
          issues.map((issue) => richRegistryOf(app).format(issue, { style: options?.style })),
          said,
        );
        assert.deepEqual(throughJson(app.toIssues(error)), issues);
      });
    }
  });
}
