'use client';

import { getFormProps, getInputProps, useForm } from '@conform-to/react';
import { useActionState } from 'react';
import { apply } from './actions.js';
import { parse } from './schema.js';

function Field({ label, field, type }) {
  const { key, ...input } = getInputProps(field, { type });
  return (
    <div>
      <label>
        {label} <input key={key} {...input} />
      </label>
      <p id={field.errorId} role="alert">
        {field.errors?.[0]}
      </p>
    </div>
  );
}

export function Application({ language }) {
  const [lastResult, action] = useActionState(apply, null);
  const [form, fields] = useForm({ lastResult, onValidate: ({ formData }) => parse(formData, language) });
  if (lastResult?.status === 'success') return <p>Thank you for applying</p>;
  return (
    <form {...getFormProps(form)} action={action} noValidate>
      <Field label="Email" field={fields.email} type="email" />
      <Field label="CV" field={fields.cv} type="file" />
      <Field label="Photo (optional)" field={fields.photo} type="file" />
      <button>Apply</button>
    </form>
  );
}
