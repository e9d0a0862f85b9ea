import { createLocaleRegistry } from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';
import { readCatalogue, showFindings } from './catalogue.js';
import { byId, create, setText } from './dom.js';
import { addRow, buildForm, showForm } from './form.js';

const RIGHT_TO_LEFT = ['ar', 'fa', 'he', 'ur'];

const form = byId('form');
const picker = byId<HTMLSelectElement>('language');
const editor = byId<HTMLTextAreaElement>('catalogue');

// The audit lists the problems, so they need not go to the console too.
const app = createLocaleRegistry({ packs: [en], onProblem() {} });
const loaded = new Set(['en']);
let registry = app;

function show(): void {
  form.lang = app.language;
  form.dir = RIGHT_TO_LEFT.includes(app.language) ? 'rtl' : 'ltr';
  showFindings(registry);
  void showForm(registry);
}

function applyCatalogue(): void {
  let cause = '';
  try {
    registry = readCatalogue(app, editor.value);
    show();
  } catch (error) {
    cause = `${(error as Error).message}. The last good catalogue is still in use.`;
  }
  editor.ariaInvalid = `${!!cause}`;
  setText(byId('catalogue-error'), cause);
}

async function applyLanguage(): Promise<void> {
  const tag = picker.value;
  try {
    const url = `/locales/${tag}.js`;
    if (!loaded.has(tag)) app.addPack(await import(url));
    loaded.add(tag);
    // Another may have been picked while this one loaded.
    if (picker.value === tag) app.setLanguage(tag);
    setText(byId('language-error'), '');
  } catch {
    picker.value = app.language;
    setText(byId('language-error'), `The ${tag} pack could not be loaded.`);
  }
}

const tags: string[] = await (await fetch('/languages.json')).json();
const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const options = tags.map((tag) => create('option', { value: tag }, `${names.of(tag)} · ${tag}`));
picker.append(...options.sort((a, b) => a.text.localeCompare(b.text)));
picker.value = 'en';
editor.value = await (await fetch('/catalogue.json')).text();
buildForm();
applyCatalogue();

app.subscribe(show);
picker.addEventListener('change', applyLanguage);
editor.addEventListener('input', applyCatalogue);
form.addEventListener('input', () => showForm(registry));
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  await showForm(registry);
  form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
});
byId('add').addEventListener('click', () => {
  addRow();
  void showForm(registry);
});
