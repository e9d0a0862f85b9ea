/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { yupResolver } from '@hookform/resolvers/yup';
import { getIn, useFormik } from 'formik';
import { createElement as h } from 'react';
import { get, useForm } from 'react-hook-form';
import * as yup from 'yup';
import { createLocaleRegistry, sequence } from 'yup-locale-registry';
import * as rules from 'yup-locale-registry/rules';
import { en } from 'yup-locale-registry/rules/locales';
import { letRender, mountReact, render } from './render';

jest.setTimeout(30_000);

const input = (props, error) =>
  h('div', { key: props.name }, h('input', props), h('p', { role: 'alert' }, error));

function ReactHookForm({ names, schema, onSubmit }) {
  const { formState, handleSubmit, register } = useForm({ resolver: yupResolver(schema) });
  const inputs = names.map((name) =>
    input(register(name, { deps: names }), get(formState.errors, name)?.message),
  );
  return h('form', { onSubmit: handleSubmit(onSubmit) }, inputs);
}

function Formik({ names, blank, schema, onSubmit }) {
  const formik = useFormik({ initialValues: blank, validationSchema: schema, onSubmit });
  const inputs = names.map((name) => input(formik.getFieldProps(name), getIn(formik.errors, name)));
  return h('form', { onSubmit: formik.handleSubmit }, inputs);
}

const registry = createLocaleRegistry({ packs: [en], style: 'inline' }).setLocale('en', {
  labels: { a: 'First', b: 'Second', 'contact.a': 'Email', 'contact.b': 'Phone' },
});

const text = yup.string();
const PAIR = { names: ['a', 'b'], blank: { a: '', b: '' } };
const comparing = (type, rule, wrong, right, message) => ({
  ...PAIR,
  schema: yup.object({ a: type, b: type.test(rule) }),
  wrong,
  right,
  shown: ['', message],
});

const CASES = {
  'distinct, by a key': {
    names: ['rows.0.sku', 'rows.1.sku', 'rows.2.sku'],
    blank: { rows: [{ sku: '' }, { sku: '' }, { sku: '' }] },
    schema: yup.object({ rows: yup.array(yup.object({ sku: text })).test(rules.distinct({ by: 'sku' })) }),
    wrong: ['A', 'B', 'A'],
    right: ['', 'B', 'A'],
    shown: ['', '', 'This is already in the list'],
  },
  'distinct, in a plain list': {
    names: ['tags.0', 'tags.1', 'tags.2'],
    blank: { tags: ['', '', ''] },
    schema: yup.object({ tags: yup.array(text).test(rules.distinct()) }),
    wrong: ['A', 'A', ''],
    right: ['', 'A', ''],
    shown: ['', 'This is already in the list', ''],
  },
  'atLeastOne, on a field': {
    ...PAIR,
    schema: yup.object({ a: text.test(rules.atLeastOne({ fields: ['a', 'b'] })), b: text }),
    wrong: ['', ' '],
    right: ['', 'x'],
    shown: ['Complete at least one of these: First and Second', ''],
  },
  'atLeastOne, on the form': {
    ...PAIR,
    schema: yup.object({ a: text, b: text }).test(rules.atLeastOne({ fields: ['a', 'b'] })),
    wrong: ['', ''],
    right: ['x', ''],
    shown: Array(2).fill('Complete at least one of these: First and Second'),
  },
  'atLeastOne, on a section': {
    names: ['contact.a', 'contact.b'],
    blank: { contact: PAIR.blank },
    schema: yup.object({
      contact: yup.object({ a: text, b: text }).test(rules.atLeastOne({ fields: ['a', 'b'] })),
    }),
    wrong: ['', ''],
    right: ['', 'x'],
    shown: Array(2).fill('Complete at least one of these: Email and Phone'),
  },
  aboveField: comparing(
    yup.number(),
    rules.aboveField({ field: 'a' }),
    ['10', '9'],
    ['8', '9'],
    'Enter a higher number than in “First”',
  ),
  belowField: comparing(
    yup.number(),
    rules.belowField({ field: 'a' }),
    ['9', '9'],
    ['10', '9'],
    'Enter a lower number than in “First”',
  ),
  afterField: comparing(
    yup.date(),
    rules.afterField({ field: 'a' }),
    ['2030-05-08', '2030-05-01'],
    ['2030-04-08', '2030-05-01'],
    'This must be later than “First”',
  ),
  beforeField: comparing(
    text,
    rules.beforeField({ field: 'a' }),
    ['9:30', '10:00'],
    ['10:30', '10:00'],
    'This must be earlier than “First”',
  ),
};

describe.each([
  ['React Hook Form', ReactHookForm, (schema) => schema],
  ['React Hook Form, sequenced', ReactHookForm, sequence],
  ['Formik', Formik, (schema) => schema],
  ['Formik, sequenced', Formik, sequence],
])('%s', (_, Form, prepare) => {
  test.each(Object.entries(CASES))(
    '%s shows at the right input, and lets the mended form through',
    async (_, { names, blank, schema, wrong, right, shown }) => {
      const onSubmit = jest.fn();
      const form = await render(mountReact, Form, {
        names,
        blank,
        schema: registry.bind(prepare(schema)),
        onSubmit,
      });
      async function fillIn(values) {
        for (const [index, value] of values.entries()) {
          form.type(index, value);
          await letRender();
        }
      }

      await fillIn(wrong);
      form.submit();
      await form.shows(...shown);
      expect(onSubmit).not.toHaveBeenCalled();

      await fillIn(right);
      await form.shows(...names.map(() => ''));
      form.submit();
      for (let tries = 0; tries < 400 && !onSubmit.mock.calls.length; tries++) await letRender();
      expect(onSubmit).toHaveBeenCalledTimes(1);
    },
  );
});
