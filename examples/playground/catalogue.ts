import type { LocaleRegistry, LocaleTree } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { byId, create, setText } from './dom.js';
import { schema } from './schema.js';

/** A new scope for each edit, so that a deleted entry is gone and a bad catalogue touches nothing. */
export function readCatalogue(app: LocaleRegistry, text: string): LocaleRegistry {
  const trees: Record<string, LocaleTree> = JSON.parse(text);
  if (typeof trees !== 'object' || !trees || Array.isArray(trees))
    throw new TypeError('Expected an object of trees by language tag');
  const scope = app.scope();
  for (const [tag, tree] of Object.entries(trees)) scope.setLocale(tag, tree);
  return scope;
}

export function showFindings(registry: LocaleRegistry): void {
  const findings = audit(registry, [schema]);
  setText(byId('audit-count'), `· ${findings.length || 'nothing'} to fix in ${registry.language}`);
  byId('findings').replaceChildren(
    ...findings.map(({ kind, message }) => create('li', {}, create('code', {}, kind), message)),
  );
}
