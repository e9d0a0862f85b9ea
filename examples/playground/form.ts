import * as yup from 'yup';
import { fieldErrors, type LocaleRegistry } from 'yup-locale-registry';
import { byId, create, setText } from './dom.js';
import { password, schema } from './schema.js';

const inputs = new Map<string, HTMLInputElement>();
let rowCount = 0;

function addField(groupId: string, path: string, value: string, type = 'text'): void {
  const input = create('input', { id: path, type, value, autocomplete: 'off' });
  input.setAttribute('aria-describedby', `${path}-error`);
  const label = create('label', { id: `${path}-label`, htmlFor: path });
  const error = create('p', { id: `${path}-error`, className: 'error', role: 'alert' });
  byId(groupId).append(create('div', { className: 'field' }, label, input, error));
  inputs.set(path, input);
}

export function addRow(sku = '', quantity = ''): void {
  addField('order', `rows[${rowCount}].sku`, sku);
  addField('order', `rows[${rowCount++}].quantity`, quantity);
}

/** Starts with mistakes in it, so that there is something to read. */
export function buildForm(): void {
  addField('account', 'user', 'admin');
  addField('account', 'email', 'ada@');
  addField('account', 'password', 'Secret', 'password');
  addField('account', 'again', 'secret', 'password');
  addField('order', 'deliverOn', '2020-01-31', 'date');
  addField('order', 'carrier', 'pigeon');
  addRow('TEA-01', '25000');
  addRow('', '2');
}

function readValues(): object {
  const read = (path: string): string | undefined => inputs.get(path)?.value;
  const rows = Array.from({ length: rowCount }, (_, row) => ({
    sku: read(`rows[${row}].sku`),
    quantity: read(`rows[${row}].quantity`),
  }));
  const fields = [...inputs.keys()]
    .filter((path) => !path.startsWith('rows'))
    .map((path) => [path, read(path)]);
  return { ...Object.fromEntries(fields), rows };
}

/** Validates an empty form for its labels: unlike `rules`, a failure knows which row it is in. */
function showLabels(registry: LocaleRegistry): void {
  const labels = registry.scope({ onProblem() {} });
  labels.setLocale({
    fields: Object.fromEntries([...inputs.keys()].map((path) => [path, { required: '${label}' }])),
  });
  try {
    labels
      .bind(schema)
      .validateSync({ rows: Array.from({ length: rowCount }, () => ({})) }, { abortEarly: false });
  } catch (error) {
    for (const [path, label] of Object.entries(fieldErrors(error as yup.ValidationError)))
      setText(byId(`${path}-label`), label);
  }
}

/** The field's rules without their sequence, so that each is checked. */
async function showChecklist(registry: LocaleRegistry): Promise<void> {
  const alone = yup.object({ password });
  const failed = await alone
    .validate({ password: inputs.get('password')?.value }, { abortEarly: false })
    .then(
      (): unknown[] => [],
      (error: yup.ValidationError) => error.inner.map(({ type }) => type),
    );
  const items = registry
    .rules(alone)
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
    .bind(schema)
    .validate(readValues(), { abortEarly: false })
    .then(
      () => undefined,
      (thrown: yup.ValidationError) => thrown,
    );
  const errors = error ? fieldErrors(error) : {};
  if (error?.inner.some(({ type }) => type === 'superseded')) return;
  for (const [path, input] of inputs) {
    input.ariaInvalid = `${path in errors}`;
    setText(byId(`${path}-error`), errors[path]);
  }
  setText(byId('summary'), error ? error.message : '✓');
}
