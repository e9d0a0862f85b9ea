/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { effectScope } from 'vue';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, defineTest, sequence } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { recipe } from '../support/docs';
import { letRender, mountReact, mountVue, render } from './render';

describe.each([
  ['Formik', mountReact],
  ['React Hook Form', mountReact],
  ['vee-validate', mountVue],
])('%s', (name, mount) => {
  const { OrderForm } = recipe(name);
  const rows = yup.array(yup.object({ sku: yup.string().required() }));

  const show = (registry, schema) => render(mount, OrderForm, { registry, schema, onSubmit() {} });

  test('two forms show their own labelled errors, and follow the language', async () => {
    const app = createLocaleRegistry({ packs: [en, de] })
      .setLocale('en', { labels: { user: 'User', 'rows.*.sku': 'Row ${position}' } })
      .setLocale('de', { labels: { user: 'Konto', 'rows.*.sku': 'Zeile ${position}' } });
    const terse = app
      .scope()
      .setLocale('en', { mixed: { required: '${path}?' } })
      .setLocale('de', { mixed: { required: '${path} fehlt' } });
    const schema = yup.object({ user: yup.string().required(), rows });
    const [one, two] = [await show(app, schema), await show(terse, schema)];
    await one.addRow();
    one.type(1, 'A1');
    one.submit();
    two.submit();
    await one.shows('User is required', '', 'Row 2 is required');
    await two.shows('User?', 'Row 1?');

    app.setLanguage('de');
    await one.shows('Konto: Dies ist ein Pflichtfeld', '', 'Zeile 2: Dies ist ein Pflichtfeld');
    await two.shows('Konto fehlt', 'Zeile 1 fehlt');
  });

  test('a debounced check never shows superseded', async () => {
    const calls = [];
    const isFree = defineTest({
      name: 'isFree',
      message: '${value} is taken',
      test: async (value) => (calls.push(value), false),
    });
    const user = yup.string().required('required').min(3, 'short').test(debounce(isFree(), 5000));
    const form = await show(createLocaleRegistry(), sequence(yup.object({ user, rows })));
    const seen = new Set();
    new MutationObserver(() => seen.add(form.errors()[0])).observe(form.element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    form.submit();
    await form.shows('required', 'rows[0].sku is a required field');

    for (const [burst, shown] of [
      [['adm', 'admi', 'admin'], 'admin is taken'],
      [['admi', 'adm', 'ad'], 'short'],
    ]) {
      for (const value of burst) {
        form.type(0, value);
        await jest.advanceTimersByTimeAsync(50);
        await letRender();
      }
      await jest.advanceTimersByTimeAsync(5000);
      await form.shows(shown, 'rows[0].sku is a required field');
    }
    expect([calls, [...seen].filter(Boolean)]).toEqual([['admin'], ['required', 'admin is taken', 'short']]);
  });

  // Only Formik turns '' into undefined by itself. With the transform, no form's empty field reaches the check.
  describe.each([
    ['a string', yup.string()],
    ['a string that is absent when empty', yup.string().transform((text) => text || undefined)],
  ])('in a schema that is only bound, with a debounced check on %s', (_, string) => {
    const isFree = defineTest({
      name: 'isFree',
      message: '${value} is taken',
      test: async (value) => value !== 'admin',
    });
    const checked = () => string.required('required').test(debounce(isFree(), 5000));
    const plain = yup.string().required('required');

    async function pause(ms) {
      await letRender();
      await jest.advanceTimersByTimeAsync(ms);
      await letRender();
    }

    test.each(['ada', 'admin'])('typing %s and clearing the field ends on required', async (typed) => {
      const form = await show(createLocaleRegistry(), yup.object({ user: checked(), rows: yup.array() }));
      form.submit();
      await pause(10_000);
      await form.shows('required', '');
      form.type(0, typed);
      await pause(50);
      form.type(0, '');
      await pause(10_000);
      expect(form.errors()).toEqual(['required', '']);
    });

    test('removing a row that is being checked ends on the newest result', async () => {
      const schema = yup.object({ user: plain, rows: yup.array(yup.object({ sku: checked() })) });
      const form = await show(createLocaleRegistry(), schema);
      form.submit();
      await pause(10_000);
      await form.shows('required', 'required');
      form.type(1, 'admin');
      await pause(50);
      await form.removeRow();
      await pause(50);
      form.type(0, 'ada');
      await pause(10_000);
      expect(form.errors()).toEqual(['']);

      // An error that was kept for the old row would show on a new one.
      await form.addRow();
      expect(form.errors()[1]).toMatch(/^(required)?$/);
    });
  });
});

test("vee-validate's useField is worded for its path, and follows the language", async () => {
  const registry = createLocaleRegistry({ packs: [en, de] })
    .setLocale('en', { labels: { 'rows.*.sku': 'Row ${position}' } })
    .setLocale('de', {
      labels: { 'rows.*.sku': 'Zeile ${position}' },
      fields: { 'rows.*.sku': { min: '${path}: ${min} Stellen' } },
    });
  const { TextField } = recipe('One field in vee-validate');
  const field = await render(mountVue, TextField, {
    registry,
    schema: yup.string().min(3),
    name: 'rows[1].sku',
  });
  field.type(0, 'a');
  await field.shows('Row 2 must have at least 3 characters');
  registry.setLanguage('de');
  await field.shows('Zeile 2: 3 Stellen');
  field.type(0, 'abc');
  await field.shows('');
});

test("Vue's language ref follows the registry until its scope ends", () => {
  const registry = createLocaleRegistry({ packs: [en, de] });
  const scope = effectScope();
  const language = scope.run(() => recipe('Vue').useLanguage(registry));
  registry.setLanguage('de');
  expect(language.value).toBe('de');
  scope.stop();
  registry.setLanguage('en');
  expect(language.value).toBe('de');
});
