import { createLocaleRegistry } from 'yup-locale-registry';
import { languages, loadPack } from 'yup-locale-registry/rules/load';
import { readCatalogue, showFindings } from './catalogue.js';
import { byId, create, setText } from './dom.js';
import { addRow, buildFields } from './fields.js';
import { showForm } from './form.js';

const RIGHT_TO_LEFT = ['ar', 'fa', 'he', 'ur'];

const form = byId('form');
const picker = byId<HTMLSelectElement>('language');
const editor = byId<HTMLTextAreaElement>('catalogue');

const app = createLocaleRegistry({
  formats: { fields: { price: { number: { style: 'currency', currency: 'EUR', useGrouping: true } } } },
  // The audit lists the problems, so they need not go to the console too.
  onProblem() {},
});
let registry = app;

function show(): void {
  for (const translated of [form, byId('summary')]) {
    translated.lang = app.language;
    translated.dir = RIGHT_TO_LEFT.includes(app.language) ? 'rtl' : 'ltr';
  }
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
    const pack = await loadPack(tag);
    if (pack) app.addPack(pack);
    // Another may have been picked while this one loaded.
    if (picker.value === tag) app.setLanguage(tag);
    setText(byId('language-error'), '');
  } catch {
    if (picker.value === tag) picker.value = app.language;
    setText(byId('language-error'), `The ${tag} pack could not be loaded.`);
  }
}

const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const options = languages.map((tag) => create('option', { value: tag }, `${names.of(tag)} · ${tag}`));
picker.append(...options.sort((a, b) => a.text.localeCompare(b.text)));
picker.value = 'en';
await applyLanguage();
editor.value = await (await fetch('/catalogue.json')).text();
buildFields();
applyCatalogue();

app.subscribe(show);
picker.addEventListener('change', applyLanguage);
editor.addEventListener('input', applyCatalogue);
form.addEventListener('input', () => showForm(registry));
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  await showForm(registry);
  byId('summary').focus();
});
byId('add').addEventListener('click', () => {
  const firstInput = addRow();
  void showForm(registry);
  firstInput.focus();
});
