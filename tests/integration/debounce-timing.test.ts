/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { fireEvent } from '@testing-library/dom';
import { useField, useForm } from 'vee-validate';
import * as yup from 'yup';
import { createLocaleRegistry, debounce, sequence } from 'yup-locale-registry';
import { after, bind, wait } from '../support/debounced';
import { FORMS } from './debounce-forms';
import { letRender, mountVue, render } from './render';

// Far longer than a render, and together well within the minute for which a verdict is kept.
const DELAY = 5000;
const [BRIEF, SLOW, IDLE] = [DELAY / 10, DELAY * 3, DELAY * 10];

async function pause(ms) {
  await letRender();
  await wait(ms);
  await letRender();
}

const ORDERS = [
  'type blur submit',
  'type submit blur',
  'blur type submit',
  'blur submit type',
  'submit type blur',
  'submit blur type',
];

/** The pause between two actions, how long the server takes, and how long the submit takes to come to the check. */
const TIMINGS = {
  'a fast answer': { gap: BRIEF, answer: 0, lag: 0 },
  'a slow answer': { gap: DELAY + BRIEF, answer: SLOW, lag: 0 },
  'a submit that is slower than the blur': { gap: BRIEF, answer: 0, lag: SLOW },
};

describe.each(FORMS)('%s', (_, mount, component) => {
  async function signUp({ answer = 0, taken = ['admin'], prepare = sequence } = {}) {
    const state = { lag: 0, asked: [], submitted: [] };
    const isFree = (name) => (state.asked.push(name), after(answer, !taken.includes(name)));
    const schema = yup.object({
      name: yup
        .string()
        .required('required')
        .test('slow', () => after(state.lag, true))
        .test(
          debounce({ name: 'free', message: '${value} is taken', test: async (name) => isFree(name) }, DELAY),
        ),
      link: yup
        .mixed()
        .transform((text) => new URL(text))
        .test(debounce({ name: 'reachable', test: async () => after(answer, true) }, DELAY)),
    });
    const onSubmit = async ({ name }) => void state.submitted.push(name);
    const form = await render(mount, component, { schema: bind(prepare(schema)), onSubmit });
    const input = form.element.querySelector('input');
    const blur = () => (fireEvent.blur(input), fireEvent.focusOut(input));
    return Object.assign(state, form, { blur });
  }

  describe.each(Object.entries(TIMINGS))('with %s', (_, { gap, answer, lag }) => {
    describe.each([
      ['admin', 'ada', ''],
      ['ada', 'admin', 'admin is taken'],
    ])('from %s to %s', (before, typed, error) => {
      test.each(ORDERS)('%s', async (order) => {
        const form = await signUp({ answer });
        const actions = { type: () => form.type(0, typed), blur: form.blur, submit: form.submit };
        form.type(0, before);
        for (const action of order.split(' ')) {
          await pause(gap);
          form.lag = action === 'submit' ? lag : 0;
          actions[action]();
        }
        await pause(IDLE);

        if (/type.*submit/.test(order)) {
          await form.shows(error, '');
          expect(form.submitted).toEqual(error ? [] : [typed]);
        } else {
          // React Hook Form keeps an overtaken submit's error on the link until that is validated again.
          await form.shows(error, expect.any(String));
          expect(form.submitted).not.toContain('admin');
          form.submit();
          await pause(IDLE);
          await form.shows(error, '');
          expect(form.submitted.includes(typed)).toBe(!error);
        }
      });
    });
  });

  test.each([
    ['sequenced', sequence],
    ['only bound', (schema) => schema],
  ])('%s, a name that was free before the field was cleared is asked about again', async (_, prepare) => {
    const taken = [];
    const form = await signUp({ taken, prepare });
    for (const name of ['ada', '']) {
      form.type(0, name);
      await pause(name ? DELAY + BRIEF : BRIEF);
    }
    taken.push('ada');
    form.type(0, 'ada');
    await pause(BRIEF);
    form.submit();
    await pause(IDLE);
    await form.shows('ada is taken', '');
    expect(form.submitted).toEqual([]);
  });
});

test("vee-validate's rows, each a useField on one schema, are submitted together", async () => {
  const registry = createLocaleRegistry();
  const sku = yup
    .string()
    .test(debounce({ message: 'taken', test: async (value) => value !== 'taken' }, DELAY));
  const submitted = [];
  const Rows = {
    setup() {
      const { handleSubmit } = useForm({ initialValues: { rows: ['a', 'b'] } });
      const rows = ['rows[0]', 'rows[1]'].map((path) => useField(path, registry.bind(sku, { path })));
      return { rows, submit: handleSubmit((values) => submitted.push([...values.rows])) };
    },
    template: `
      <form @submit="submit">
        <div v-for="row in rows"><input v-model="row.value.value" /><p role="alert">{{ row.errorMessage.value }}</p></div>
      </form>`,
  };
  const form = await render(mountVue, Rows, {});
  for (const [second, error] of [
    ['taken', 'taken'],
    ['d', ''],
  ]) {
    form.type(0, 'c');
    form.type(1, second);
    await pause(BRIEF);
    form.submit();
    await pause(IDLE);
    await form.shows('', error);
  }
  expect(submitted).toEqual([['c', 'd']]);
});
