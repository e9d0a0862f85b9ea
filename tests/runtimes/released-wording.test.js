// The ways of wording a failure that came with 1.1, across two copies.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as yup from 'yup';
import { failure, pairsSince, texts } from './support/copies.js';
import { cases, richRegistryOf } from './support/cases-1.1.js';

for (const [title, app, other] of pairsSince('1.1')) {
  describe(title, () => {
    for (const { name, schemaOf, value, options, said } of cases) {
      test(`words ${name}`, async () => {
        assert.deepEqual(await texts(richRegistryOf(app).bind(schemaOf(other), options), value), said);
      });

      test(`words ${name} in a part that it has bound`, async () => {
        const part = richRegistryOf(other).bind(schemaOf(other), options);
        const outer = app.createLocaleRegistry({ language: 'de' });
        assert.deepEqual(await texts(outer.bind(yup.lazy(() => part)), value), said);
      });

      test(`has ${name} translated by it`, async () => {
        const schema = richRegistryOf(app).bind(schemaOf(other), { ...options, language: 'en' });
        assert.deepEqual(other.translate(await failure(schema, value), 'de').errors, said);
      });
    }

    test('has its errors put in another style by it', async () => {
      const error = await failure(richRegistryOf(app).bind(yup.object({ code: yup.string().min(3) })), {
        code: 'x',
      });
      const inline = other.translate(error, { style: 'inline' });
      assert.deepEqual(inline.errors, ['Mindestens 3']);
      assert.deepEqual(app.translate(inline, { style: 'full' }).errors, ['Kennung: ab 3']);
    });

    test('asks its lookup for keys given as messages, for ids and for labels', async () => {
      const catalogue = {
        'errors.early': ({ label, min }) => `${label} erst ab ${min}`,
        'errors.empty': ({ label }) => `${label} ist leer`,
        'app.labels.day': () => 'Tag',
      };
      const lookup = other.fromCatalogue(
        {
          has: (key, language) => language === 'de' && key in catalogue,
          translate: (key, params) => catalogue[key](params),
        },
        { ids: { required: 'errors.empty' }, prefix: 'app.' },
      );
      const schema = yup.object({
        day: yup.date().min(new Date(2020, 0, 31), 'errors.early'),
        name: yup.string().required(),
        note: yup.string().required('errors.unknown'),
      });
      const bound = app.createLocaleRegistry({ language: 'de', lookup }).bind(schema);
      assert.deepEqual((await texts(bound, { day: new Date(0) })).sort(), [
        'Tag erst ab 31.01.2020',
        'errors.unknown',
        'name ist leer',
      ]);
    });
  });
}
