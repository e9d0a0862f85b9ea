import * as yup from 'yup';
import { fieldErrors, type LocaleRegistry } from 'yup-locale-registry';
import { byId, create, setText } from './dom.js';
import { controls, readValue, readValues } from './fields.js';
import { password, schema } from './schema.js';
import { showSummary } from './summary.js';

/** Two keys that print only a label, so that the form and its messages use the same names. */
function showLabels(registry: LocaleRegistry): void {
  const { format } = registry
    .scope()
    .setLocale({ fields: { '**': { fieldLabel: '${label}', choiceLabel: '${values}' } } });
  for (const [path, all] of controls) {
    const labelOf = (value: string): string =>
      format({ path: all.length > 1 ? `${path}[0]` : path, key: 'choiceLabel', params: { values: [value] } });
    setText(byId(`${path}-label`), format({ path, key: 'fieldLabel' }));
    for (const option of byId(path).querySelectorAll('option'))
      if (option.value) setText(option, labelOf(option.value));
    for (const box of all.length > 1 ? all : [])
      setText(box.nextElementSibling as HTMLElement, labelOf(box.value));
  }
}

/** The field's rules without their sequence, so that each is checked. */
async function showChecklist(registry: LocaleRegistry): Promise<void> {
  const alone = yup.object({ password });
  const failed = await alone.validate({ password: readValue('password') }, { abortEarly: false }).then(
    (): unknown[] => [],
    (error: yup.ValidationError) => error.inner.map(({ type }) => type),
  );
  const items = registry
    .rules(alone, { style: 'inline' })
    .filter(({ key }) => key !== 'required')
    .map(({ key, message }) => {
      const item = create('li', { className: failed.includes(key) ? '' : 'met' });
      setText(item, message);
      return item;
    });
  byId('checklist').replaceChildren(...items);
}

export async function showForm(registry: LocaleRegistry): Promise<void> {
  showLabels(registry);
  await showChecklist(registry);
  const error = await registry
    .bind(schema, { style: 'inline' })
    .validate(readValues(), { abortEarly: false })
    .then(
      () => undefined,
      (thrown: yup.ValidationError) => thrown,
    );
  if (error?.inner.some(({ type }) => type === 'superseded')) return;
  const errors = error ? fieldErrors(error) : {};
  for (const [path, all] of controls) {
    for (const control of all) control.ariaInvalid = `${path in errors}`;
    setText(byId(`${path}-error`), errors[path]);
  }
  showSummary(error);
}
