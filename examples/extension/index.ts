// The entry point of an extension. Importing it changes nothing of yup's.
import { defineTest } from 'yup-locale-registry';

export const mustNotContain = defineTest({
  name: 'mustNotContain',
  message: "${path} must not contain '${text}'",
  translations: {
    de: '${path}: Der Text darf „${text}“ nicht enthalten',
    fr: '${path}\u00a0: ce texte ne doit pas contenir «\u00a0${text}\u00a0»',
    pl: '${path}: tekst nie może zawierać „${text}”',
  },
  test: (value: string, { text }: { text: string }) => !value.includes(text),
});
