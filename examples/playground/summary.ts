import type { ValidationError } from 'yup';
import { fieldErrors, translate } from 'yup-locale-registry';
import { byId, create, setText } from './dom.js';

function linkTo(path: string, message: unknown): HTMLElement {
  const link = create('a', { href: `#${path}` });
  setText(link, message);
  // Following the link would scroll to the input, but not every browser would focus it.
  link.addEventListener('click', (event) => {
    event.preventDefault();
    byId(path).scrollIntoView({ block: 'nearest' });
    byId(path).focus();
  });
  return create('li', {}, link);
}

/** Away from its input, a message must name its field. No rule runs again for that. */
export function showSummary(inline: ValidationError | undefined): void {
  const full = inline && translate(inline, { style: 'full' });
  const messages = full ? Object.entries(fieldErrors(full)) : [];
  byId('summary').classList.toggle('passed', !full);
  setText(byId('verdict'), full ? full.message : '✓');
  // Only several errors have a count as their `message`. A lone one is announced, and shown as its link.
  byId('verdict').classList.toggle('unseen', full?.errors.length === 1);
  const links = create('ul', { id: 'links' }, ...messages.map(([path, message]) => linkTo(path, message)));
  // Replacing a link would take the focus from it.
  if (!links.isEqualNode(byId('links'))) byId('links').replaceWith(links);
}
