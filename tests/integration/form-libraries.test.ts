/** @jest-environment jsdom */
import { FormApi } from '@tanstack/react-form';
import { readPage, recipe } from '../support/docs';
import { tableUnder } from '../support/tables';
import { letRender, mountReact, render } from './render';

const PAGE = 'docs/form-libraries.md';
const { English, German } = tableUnder(readPage(PAGE), 'The schema');

describe.each(['TanStack Form', 'Mantine'])('%s', (library) => {
  async function show() {
    const app = recipe('The schema', {}, PAGE);
    const { SignUp } = recipe(library, { './sign-up.js': app }, PAGE);
    let onSubmit;
    const submitted = new Promise((resolve) => (onSubmit = resolve));
    return { ...app, submitted, form: await render(mountReact, SignUp, { onSubmit }) };
  }

  test("shows the page's messages, and follows the language", async () => {
    const { form, registry } = await show();
    form.type(0, 'ada');
    form.type(1, 'sunflower');
    form.submit();
    await form.shows(...English);
    registry.setLanguage('de');
    await form.shows(...German);
  });

  test('a new language adds no message to a form that was not touched', async () => {
    const { form, registry } = await show();
    registry.setLanguage('de');
    for (let round = 0; round < 10; round++) await letRender();
    expect([form.element.querySelector('button').textContent, form.errors()]).toEqual([
      'Registrieren',
      ['', ''],
    ]);
    form.submit();
    await form.shows('Dies ist ein Pflichtfeld', 'Dies ist ein Pflichtfeld');
  });

  test('submits the cast values once they are corrected', async () => {
    const { form, submitted } = await show();
    form.submit();
    await form.shows('This field is required', 'This field is required');
    form.element.querySelector('input').type = 'text'; // An email input would trim by itself.
    form.type(0, ' ada@example.com ');
    form.type(1, 'sunflower7');
    await form.shows('', '');
    form.submit();
    expect(await submitted).toEqual({ email: 'ada@example.com', password: 'sunflower7' });
  });
});

test('TanStack Form refuses the schema under onChange', () => {
  const { registry, schema } = recipe('The schema', {}, PAGE);
  const form = new FormApi({ defaultValues: {}, validators: { onChange: registry.bind(schema) } });
  expect(() => form.validate('change')).toThrow(/throws "(.*?)"/.exec(readPage(PAGE))[1]);
});
