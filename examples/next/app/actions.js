'use server';

import { headers } from 'next/headers';
import { ValidationError } from 'yup';
import { fieldErrors } from 'yup-locale-registry';
import { account, registry } from './schema.js';

export async function signUp(previous, form) {
  const language = (await headers()).get('accept-language');
  const values = { email: form.get('email'), password: form.get('password') };
  try {
    const { email } = await registry.bind(account, { language }).validate(values, { abortEarly: false });
    return { email, done: true };
  } catch (error) {
    if (!ValidationError.isError(error)) throw error;
    return { email: values.email, errors: fieldErrors(error) };
  }
}
