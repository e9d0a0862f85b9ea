/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { fireEvent } from '@testing-library/dom';
import { createElement, useState } from 'react';
import { h, ref } from 'vue';
import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { afterField } from 'yup-locale-registry/rules';
import { readPage, recipe } from '../support/docs';
import { letRender, mountReact, mountVue, render } from './render';

jest.setTimeout(30_000);

const change = (form, selector, target) => fireEvent.change(form.element.querySelector(selector), { target });

async function until(isDone) {
  for (let tries = 0; tries < 400 && !isDone(); tries++) await letRender();
}

test("the README's form shows what its table says, and follows the language", async () => {
  const rows = Array.from(readPage('README.md').matchAll(/^\| `(.*?)` +\| (.*?) +\| (.*?) +\|$/gm));
  const [typed, english, german] = [1, 2, 3].map((column) => rows.slice(0, 3).map((row) => row[column]));
  const onSubmit = jest.fn();
  const form = await render(mountReact, recipe('yup-locale-registry', {}, 'README.md').SignUp, { onSubmit });
  form.submit();
  await form.shows(...Array(3).fill('This field is required'));

  typed.forEach((value, index) => form.type(index, value));
  await form.shows(...english);
  change(form, 'select', { value: 'de' });
  await form.shows(...german);
  expect(form.element.textContent).toContain('Geburtsdatum');

  ['ada@example.com', 'opensesame1', '1990-01-01'].forEach((value, index) => form.type(index, value));
  await form.shows('', '', '');
  form.submit();
  await until(() => onSubmit.mock.calls.length);
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

// Each gives an app that holds the language, and its way to change it.

function inReact(SignUp) {
  let setLanguage;
  function App(props) {
    const [language, set] = useState('en');
    setLanguage = set;
    return createElement(SignUp, { ...props, language });
  }
  return [mountReact, App, (language) => setLanguage(language)];
}

function inVue(SignUp) {
  const language = ref('en');
  const App = {
    props: ['onSubmit'],
    setup: (props) => () => h(SignUp, { ...props, language: language.value }),
  };
  return [mountVue, App, (tag) => (language.value = tag)];
}

test.each([
  ['React Hook Form', inReact],
  ['Formik', inReact],
  ['vee-validate', inVue],
])('the first form in %s checks each control, and follows the language', async (library, inApp) => {
  const modules = { './sign-up': recipe('The schema', {}, 'docs/start.md') };
  const [mount, App, setLanguage] = inApp(recipe(library, modules, 'docs/start.md').SignUp);
  const onSubmit = jest.fn();
  const form = await render(mount, App, { onSubmit });
  const upload = (name, type) => change(form, '[type=file]', { files: [new File(['x'], name, { type })] });

  setLanguage('de');
  await until(() => form.element.textContent.includes('Passwort'));
  await jest.advanceTimersByTimeAsync(100);
  await form.shows('', '', '');
  setLanguage('en');
  await until(() => form.element.textContent.includes('Password'));

  form.submit();
  await form.shows('This field is required', 'Choose an option', 'Choose a file');
  form.type(0, 'opensesame');
  change(form, '[type=password]', {});
  upload('cv.pdf', 'application/pdf');
  await form.shows('Include a digit', 'Choose an option', 'Choose an image');
  setLanguage('de');
  await form.shows(
    'Bitte mindestens eine Ziffer verwenden',
    'Bitte eine Option wählen',
    'Bitte ein Bild auswählen',
  );

  form.type(0, 'opensesame1');
  change(form, 'select', { value: 'pro' });
  upload('me.png', 'image/png');
  await form.shows('', '', '');
  form.submit();
  await until(() => onSubmit.mock.calls.length);
  expect(onSubmit.mock.calls[0][0]).toMatchObject({ password: 'opensesame1', plan: 'pro' });
});

test('with deps, correcting one field clears the error of the field that reads it', async () => {
  const { Stay } = recipe('An error stays after another field changes', {}, 'docs/troubleshooting.md');
  const schema = createLocaleRegistry({ style: 'inline' }).bind(
    yup.object({ from: yup.date().label('Arrival'), to: yup.date().test(afterField({ field: 'from' })) }),
  );
  const form = await render(mountReact, Stay, { schema, onSubmit() {} });
  form.type(0, '2030-05-08');
  form.type(1, '2030-05-01');
  form.submit();
  await form.shows('This must be later than “Arrival”');
  form.type(0, '2030-04-08');
  await form.shows('');
});
