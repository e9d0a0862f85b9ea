import { byId, create } from './dom.js';
import { ACCEPT, DAYS, SHIPPING } from './schema.js';

type Control = HTMLInputElement | HTMLSelectElement;

/** By path, which is also the id of the first. Only a group of checkboxes has several. */
export const controls = new Map<string, Control[]>();
let rowCount = 0;

/** Gives the place for the field's error. */
function register(path: string, ...all: [Control, ...Control[]]): HTMLElement {
  all[0].id = path;
  for (const control of all) control.setAttribute('aria-describedby', `${path}-error`);
  controls.set(path, all);
  return create('p', { id: `${path}-error`, className: 'error', role: 'alert' });
}

function addField(groupId: string, path: string, control: Control): Control {
  control.ariaRequired = 'true';
  const label = create('label', { id: `${path}-label`, htmlFor: path });
  const error = register(path, control);
  byId(groupId).append(
    control.type === 'checkbox'
      ? create('div', { className: 'field checkbox' }, control, label, error)
      : create('div', { className: 'field' }, label, control, error),
  );
  return control;
}

function input(type: string, value: string, properties?: Partial<HTMLInputElement>): Control {
  return create('input', { type, value, autocomplete: 'off', ...properties });
}

function addCheckboxes(groupId: string, path: string, choices: string[]): void {
  const boxes = choices.map((value) => input('checkbox', value)) as [Control, ...Control[]];
  const labels = boxes.map((box) => create('label', {}, box, create('span', {})));
  const legend = create('legend', { id: `${path}-label` });
  byId(groupId).append(
    create('fieldset', { className: 'choices' }, legend, ...labels, register(path, ...boxes)),
  );
}

function select(choices: string[]): Control {
  return create('select', {}, ...['', ...choices].map((value) => create('option', { value })));
}

function inDays(days: number): string {
  return new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
}

/** Returns the row's first input. */
export function addRow(sku = '', quantity = ''): Control {
  const row = `rows[${rowCount++}]`;
  const first = addField('order', `${row}.sku`, input('text', sku));
  addField('order', `${row}.quantity`, input('text', quantity, { inputMode: 'numeric' }));
  return first;
}

/** Starts with mistakes in it, so that there is something to read. */
export function buildFields(): void {
  addField('account', 'user', input('text', 'admin'));
  addField('account', 'email', input('text', 'ada@', { inputMode: 'email' }));
  addField('account', 'password', input('password', 'Secret'));
  byId('password-error').after(create('ul', { id: 'checklist', ariaLabel: 'Password rules' }));
  addField('account', 'again', input('password', 'secret'));
  addField('order', 'earliest', input('date', inDays(14)));
  addField('order', 'latest', input('date', inDays(7)));
  addField('order', 'shipping', select(SHIPPING));
  addField('order', 'price', input('number', '3000', { step: 'any' }));
  addCheckboxes('order', 'days', DAYS);
  addField('order', 'artwork', input('file', '', { accept: ACCEPT }));
  addRow('TEA-01', '25000');
  addRow('', '2');
  addField('consent', 'terms', create('input', { type: 'checkbox' }));
}

export function readValue(path: string): unknown {
  const [first, ...others] = controls.get(path) as [HTMLInputElement, ...HTMLInputElement[]];
  if (others.length) return [first, ...others].filter(({ checked }) => checked).map(({ value }) => value);
  return first.type === 'checkbox' ? first.checked : (first.files ?? first.value);
}

export function readValues(): object {
  const rows = Array.from({ length: rowCount }, (_, row) => ({
    sku: readValue(`rows[${row}].sku`),
    quantity: readValue(`rows[${row}].quantity`),
  }));
  const others = [...controls.keys()].filter((path) => !path.startsWith('rows'));
  return { ...Object.fromEntries(others.map((path) => [path, readValue(path)])), rows };
}
