/** @jest-environment jsdom */
import { fireEvent, waitFor } from '@testing-library/dom';
import { readPage, recipe } from '../support/docs';
import { tableUnder } from '../support/tables';
import { letRender, mountReact, render } from './render';

const PAGE = 'docs/error-summary.md';
const table = tableUnder(readPage(PAGE), 'An error summary');

// `waitFor` would run through fake time before React has rendered.
beforeEach(() => jest.useRealTimers());
jest.setTimeout(30_000);

describe.each(['React Hook Form', 'Formik'])('%s', (library) => {
  async function show(...values) {
    const app = recipe('The schema', {}, PAGE);
    const modules = { './booking.js': app, './summary.jsx': recipe('The summary', {}, PAGE) };
    const onSubmit = jest.fn();
    const { element, submit } = await render(mountReact, recipe(library, modules, PAGE).Booking, {
      onSubmit,
    });
    const all = (selector) => [...element.querySelectorAll(selector)];
    const texts = (selector) => all(selector).flatMap((each) => each.textContent || []);
    async function type(index, value) {
      fireEvent.change(all('input')[index], { target: { value } });
      await letRender();
    }
    const shows = (summary, inline) =>
      waitFor(() => expect([texts('li'), texts('p')]).toEqual([summary, inline]), { timeout: 20_000 });
    for (const [index, value] of values.entries()) await type(index, value);
    return { ...app, all, texts, type, submit, shows, onSubmit };
  }
  const showFaulty = () => show('ada', '2027-03-05', '2027-03-01');

  test("shows the page's messages after a submit, each linked to its input", async () => {
    const form = await showFaulty();
    expect(form.texts('h2, li, p')).toEqual([]);
    form.submit();
    await form.shows(table['In the summary'], table['Under the input']);
    expect(form.all('a').map(({ hash }) => hash)).toEqual(
      form.all('[aria-invalid=true]').map(({ id }) => `#${id}`),
    );
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test('both kinds of message follow the language', async () => {
    const form = await showFaulty();
    form.submit();
    await form.shows(table['In the summary'], table['Under the input']);
    form.registry.setLanguage('de');
    await form.shows(
      [
        'E-Mail: Bitte eine gültige E-Mail-Adresse eingeben',
        'Abreise: Der Zeitpunkt muss nach „Anreise“ liegen',
      ],
      ['Bitte eine gültige E-Mail-Adresse eingeben', 'Der Zeitpunkt muss nach „Anreise“ liegen'],
    );
  });

  test('both go as the fields are corrected, also by way of the other date', async () => {
    const form = await showFaulty();
    form.submit();
    await form.shows(table['In the summary'], table['Under the input']);
    // The first submit starts one more validation, which must not be the one that clears the error.
    for (let round = 0; round < 10; round++) await letRender();
    await form.type(1, '2027-02-20');
    await form.shows(table['In the summary'].slice(0, 1), table['Under the input'].slice(0, 1));
    await form.type(0, 'ada@example.com');
    await form.shows([], []);
    expect(form.texts('h2')).toEqual([]);
    form.submit();
    await waitFor(() => expect(form.onSubmit).toHaveBeenCalledTimes(1));
  });

  test('an empty form names each field in the summary alone', async () => {
    const form = await show();
    form.submit();
    await form.shows(
      ['Email is required', 'Arrival is required', 'Departure is required'],
      Array(3).fill('This field is required'),
    );
  });
});
