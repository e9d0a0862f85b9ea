// The same form in each library: a name and a link, validated on each change and blur. For jsdom.
import { yupResolver } from '@hookform/resolvers/yup';
import { useFormik } from 'formik';
import { createElement, Fragment } from 'react';
import { useForm } from 'react-hook-form';
import { Field, useForm as useVeeForm } from 'vee-validate';
import { mountReact, mountVue } from './render';

const START = { name: '', link: 'app:home' };
const NAMES = Object.keys(START);

function reactForm(onSubmit, propsOf, errorOf) {
  const fields = NAMES.map((name) =>
    createElement(
      Fragment,
      { key: name },
      createElement('input', propsOf(name)),
      createElement('p', { role: 'alert' }, errorOf(name)),
    ),
  );
  return createElement('form', { onSubmit }, fields);
}

function WithFormik({ schema, onSubmit }) {
  const form = useFormik({ initialValues: START, validationSchema: schema, onSubmit });
  return reactForm(form.handleSubmit, form.getFieldProps, (name) => form.errors[name]);
}

function WithHookForm({ schema, onSubmit }) {
  const { register, handleSubmit, formState } = useForm({
    defaultValues: START,
    mode: 'all',
    resolver: yupResolver(schema),
    // New at each render, as an app would write it.
    context: { notify() {} },
  });
  return reactForm(handleSubmit(onSubmit), register, (name) => formState.errors[name]?.message);
}

const WithVeeValidate = {
  components: { Field },
  props: ['schema', 'onSubmit'],
  setup({ schema, onSubmit }) {
    const { errors, handleSubmit } = useVeeForm({ initialValues: START, validationSchema: schema });
    return { errors, submit: handleSubmit(onSubmit), names: NAMES };
  },
  template: `
    <form @submit="submit">
      <div v-for="name in names" :key="name">
        <Field :name="name" validate-on-input />
        <p role="alert">{{ errors[name] }}</p>
      </div>
    </form>`,
};

export const FORMS = [
  ['Formik', mountReact, WithFormik],
  ['React Hook Form', mountReact, WithHookForm],
  ['vee-validate', mountVue, WithVeeValidate],
];
