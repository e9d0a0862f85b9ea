/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { fireEvent } from '@testing-library/dom';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, defineTest, sequence } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { recipe } from '../support/docs';

function mountReact(component, props, element) {
  const root = createRoot(element);
  root.render(createElement(component, props));
  return root;
}

function mountVue(component, props, element) {
  const app = createApp(component, props);
  app.mount(element);
  return app;
}

// The debounce runs on fake timers, while React's scheduler holds on to the real ones.
const realTimeout = setTimeout;
const letRender = () => new Promise((resolve) => realTimeout(resolve, 5));

async function waitFor(assertion, tries = 400) {
  await letRender();
  try {
    assertion();
  } catch (error) {
    if (!tries) throw error;
    await waitFor(assertion, tries - 1);
  }
}

const mounted = [];
beforeEach(() => jest.useFakeTimers({ advanceTimers: true }));
afterEach(() => {
  for (const app of mounted.splice(0)) app.unmount();
  jest.useRealTimers();
});

describe.each([
  ['Formik', mountReact],
  ['React Hook Form', mountReact],
  ['vee-validate', mountVue],
])('%s', (name, mount) => {
  const { OrderForm } = recipe(name);
  const rows = yup.array(yup.object({ sku: yup.string().required() }));

  async function show(registry, schema) {
    const element = document.body.appendChild(document.createElement('div'));
    mounted.push(mount(OrderForm, { registry, schema, onSubmit() {} }, element));
    const all = (selector) => [...element.querySelectorAll(selector)];
    await waitFor(() => expect(all('input')).toHaveLength(2));
    const errors = () => all('[role=alert]').map((alert) => alert.textContent);
    return {
      element,
      errors,
      shows: (...expected) => waitFor(() => expect(errors()).toEqual(expected)),
      submit: () => fireEvent.submit(all('form')[0]),
      type: (index, value) => fireEvent.input(all('input')[index], { target: { value } }),
      async addRow() {
        fireEvent.click(all('button')[0]);
        await waitFor(() => expect(all('input')).toHaveLength(3));
      },
    };
  }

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
    await one.shows('User must be filled in', '', 'Row 2 must be filled in');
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
});
