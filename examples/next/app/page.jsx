'use client';

import { useActionState } from 'react';
import { signUp } from './actions.js';

function Field({ label, error, ...input }) {
  const errorId = `${input.name}-error`;
  return (
    <div>
      <label>
        {label} <input {...input} aria-invalid={!!error} aria-describedby={errorId} />
      </label>
      <p id={errorId} role="alert">
        {error}
      </p>
    </div>
  );
}

export default function Page() {
  const [{ email, errors, done }, action] = useActionState(signUp, {});
  if (done) return <p>Welcome, {email}</p>;
  return (
    <form action={action} noValidate>
      <Field label="Email" name="email" type="email" defaultValue={email} error={errors?.email} />
      <Field label="Password" name="password" type="password" error={errors?.password} />
      <button>Sign up</button>
    </form>
  );
}
