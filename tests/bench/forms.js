import * as yup from 'yup';
import { z } from 'zod';

// Each kind: its yup schema, its zod schema, a valid value, a value that breaks one rule, and the Polish text.
const kinds = [
  [() => yup.string().required().min(5), () => z.string().min(5), 'abcdef', 'ab', /5 znaków/],
  [() => yup.string().required().email(), () => z.email(), 'a@example.com', 'nope', /e-mail/],
  [() => yup.number().required().min(10000), () => z.number().min(10000), 12000, 5, /10\s000/],
  [() => yup.string().required(), () => z.string(), 'x', undefined, /wymagan/],
  [() => yup.string().oneOf(['S', 'M', 'L']), () => z.enum(['S', 'M', 'L']), 'M', 'X', /S, M lub L/],
];

const fields = Array.from({ length: 20 }, (_, index) => {
  const [build, buildZod, valid, invalid, expected] = kinds[index % kinds.length];
  return { name: `field${index}`, label: `Pole ${index}`, build, buildZod, valid, invalid, expected };
});

const byName = (pick) => Object.fromEntries(fields.map((field) => [field.name, pick(field)]));

export const buildForm = () => yup.object(byName(({ build }) => build()));
export const buildZodForm = () => z.object(byName(({ buildZod }) => buildZod()));
export const buildConditionalForm = () =>
  yup.object(byName(({ build }) => build().when('on', { is: true, then: (field) => field.required() })));

export const valid = { on: true, ...byName((field) => field.valid) };
export const invalid = { on: true, ...byName((field) => field.invalid) };
export const labels = byName(({ label }) => label);

export const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function errorsOf(schema, value, options) {
  try {
    schema.validateSync(value, { abortEarly: false, ...options });
    return [];
  } catch (error) {
    if (!error.inner) throw error;
    return error.inner;
  }
}

/** A benchmark of wrong texts would be worthless. */
export function assertPolish(errors) {
  const texts = new Map(errors.map(({ path, message }) => [path, message]));
  for (const { name, label, expected } of fields) {
    const text = texts.get(name) ?? '';
    if (!text.startsWith(`${label}:`) || !expected.test(text)) throw new Error(`${name} says "${text}"`);
  }
}
