import { reactive, readonly, watchSyncEffect } from 'vue';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, sequence, toIssues, translate } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { de } from 'yup-locale-registry/locales';
import { failSync, outcome, texts } from './support/validate';

// Vue warns of each write to a readonly object.
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => {
  const { calls } = warn.mock;
  warn.mockRestore();
  expect(calls).toEqual([]);
});

const required = () => yup.string().required();
const form = () => {
  const row = yup.object({ sku: required() });
  return yup.object({
    name: required(),
    size: yup.string().oneOf(['s', 'l']),
    rows: yup.array(yup.lazy(() => row)),
    address: yup.object({ zip: required() }).when('name', (_, address) => address.required()),
  });
};
const VALUE = { size: 'm', rows: [{}], address: {} };
const newRegistry = () => createLocaleRegistry({ packs: [de] });
const bind = (schema) => newRegistry().bind(schema, { language: 'de' });

describe.each([
  ['reactive', reactive],
  ['readonly', readonly],
  ['readonly and reactive', (target) => readonly(reactive(target))],
])('under %s', (_, proxy) => {
  describe.each([
    ['bound', bind],
    ['sequenced', sequence],
    ['both', (schema) => sequence(bind(schema))],
  ])('%s', (_, prepare) => {
    test('a schema says what it says without, whether wrapped before or after', async () => {
      const expected = await texts(prepare(form()), VALUE);
      expect(expected).toHaveLength(4);
      expect(await texts(proxy(prepare(form())), VALUE)).toEqual(expected);
      expect(await texts(prepare(proxy(form())), VALUE)).toEqual(expected);
      expect(await texts(proxy(prepare(form())).shape({}), proxy(VALUE))).toEqual(expected);
    });

    test('validating renders nothing again', async () => {
      const schema = proxy(prepare(form()));
      const render = jest.fn(() => schema.isValidSync(VALUE, { abortEarly: false }));
      const stop = watchSyncEffect(render);
      await texts(schema, VALUE);
      await outcome(schema, { name: 'a', address: { zip: '1' } });
      stop();
      expect(render).toHaveBeenCalledTimes(1);
    });

    test('a newer run still overtakes a debounced one', async () => {
      const schema = proxy(prepare(yup.array(yup.string().test(debounce({ test: async () => true }, 1000)))));
      const results = await Promise.all([schema.isValid(['a']), schema.isValid([])]);
      expect(results).toEqual([false, true]);
    });
  });

  test('a registry and its scope follow setLocale and setLanguage', async () => {
    const registry = proxy(newRegistry());
    const scope = proxy(registry.scope());
    const schema = proxy(scope.bind(yup.object({ name: required() })));
    expect(await texts(schema, {})).toEqual(['name is a required field']);
    registry.setLocale('de', proxy({ mixed: { required: '${path} fehlt' } }));
    scope.setLocale('de', { labels: { name: 'Name' } });
    registry.setLanguage('de');

    const error = proxy(failSync(schema, {}));
    expect([
      error.message,
      translate(error, 'de').message,
      scope.format(proxy(toIssues(error)[0])),
      scope.rules(schema)[0].message,
    ]).toEqual(Array(4).fill('Name fehlt'));
    expect(audit(scope, [schema])).toEqual([]);
  });
});
