'use client';

import { yupResolver } from '@hookform/resolvers/yup';
import { useTranslations } from 'next-intl';
import { useEffect } from 'react';
import { useForm } from 'react-hook-form';
import * as yup from 'yup';
import { sequence } from 'yup-locale-registry';
import { useRegistry } from './registry.js';

const schema = sequence(
  yup.object({
    email: yup.string().required().email(),
    password: yup.string().required().min(8),
    terms: yup.boolean().isTrue('signUp.needTerms'),
  }),
);

export function SignUp({ onSubmit }) {
  const t = useTranslations();
  const registry = useRegistry();
  const { formState, handleSubmit, register, trigger } = useForm({
    resolver: yupResolver(registry.bind(schema)),
  });
  const { errors, isSubmitted } = formState;
  useEffect(() => {
    if (isSubmitted) trigger();
  }, [registry, isSubmitted, trigger]);

  return (
    <form onSubmit={handleSubmit((values) => onSubmit(values))} noValidate>
      {Object.entries({ email: 'email', password: 'password', terms: 'checkbox' }).map(([name, type]) => (
        <div key={name}>
          <label>
            {t(`validation.labels.${name}`)} <input type={type} {...register(name)} />
          </label>
          <p role="alert">{errors[name]?.message}</p>
        </div>
      ))}
      <button>{t('signUp.submit')}</button>
    </form>
  );
}
