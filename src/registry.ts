import { addPack, addWording, announceChange, createScope, readStyle } from './catalog/scope.js';
import { searchOrderOf } from './catalog/search-order.js';
import { slips } from './catalog/slips.js';
import { requireLoaded } from './catalog/tree.js';
import { defineTestAt } from './define/registry-test.js';
import { formatIssue } from './errors/format-issue.js';
import { listRules } from './listing/list-rules.js';
import { SCOPE, type Binding, type Scope } from './protocol.js';
import { readPreference, requirePreference } from './text/language.js';
import { parsePath } from './text/path.js';
import { requireTag } from './text/tag.js';
import type { BindOptions, LocaleRegistry, RegistryOptions } from './types/registry.js';
import { cached, check, memoizeWeakly } from './util.js';
import { bindSchema } from './yup/bind/bind.js';
import { requireSchema } from './yup/bind/copy.js';
import type { Schema } from './yup/internals.js';

type BoundCopies = (schema: Schema) => Map<string, Schema>;

function bindingFor(scope: Scope, { language, style, override, path, debounce }: BindOptions): Binding {
  const isList = Array.isArray(override);
  check(
    isList || override == null || typeof override === 'boolean',
    'override must be true, false or a list of keys',
  );
  check(path == null || typeof path === 'string', `path must be a string, such as 'user.email'`);
  check(debounce == null || typeof debounce === 'boolean', 'debounce must be true or false');
  return {
    scope,
    pinned: readPreference(language),
    override: isList ? [...override].sort() : override,
    style: readStyle(style),
    prefix: path ? parsePath(path) : undefined,
    debounce,
  };
}

function createRegistry(caller: string, options: RegistryOptions, parent?: Scope): LocaleRegistry {
  slips?.checkOptions(caller, options, 'registry');
  slips?.checkOptions('formats', options.formats, 'formats');
  const scope = createScope(options, parent);
  // Apart, so that strangers' languages never push a form's own schema out of its cache.
  const following: BoundCopies = memoizeWeakly(() => new Map());
  const pinning: BoundCopies = memoizeWeakly(() => new Map());

  function bind(given: unknown, bindOptions: BindOptions): Schema {
    const schema = requireSchema(given);
    const binding = bindingFor(scope, bindOptions);
    const { pinned, override, style, prefix, debounce } = binding;
    const key = JSON.stringify([pinned, override, style, prefix, debounce]);
    return cached((pinned ? pinning : following)(schema), key, () => bindSchema(schema, binding, key));
  }

  function changed(): LocaleRegistry {
    announceChange(scope);
    return registry;
  }

  const registry: LocaleRegistry & { [SCOPE]: Scope } = {
    [SCOPE]: scope,

    get language() {
      return searchOrderOf(scope).language;
    },

    setLanguage(language) {
      const preference = requirePreference(language);
      if (preference === scope.preference) return registry;
      scope.preference = preference;
      return changed();
    },

    setLocale(tagOrTree: unknown, tree?: unknown) {
      requireLoaded(tagOrTree, 'A locale');
      if (typeof tagOrTree !== 'string' && tree === undefined) addWording(scope, '', tagOrTree);
      else addWording(scope, requireTag(tagOrTree), tree);
      return changed();
    },

    addPack(pack) {
      addPack(scope, pack);
      return changed();
    },

    subscribe(listener) {
      check(typeof listener === 'function', 'A listener must be a function: write subscribe(() => …)');
      // Wrapped, so that each subscription of one function ends on its own.
      const notify = (): void => listener();
      for (const { listeners } of scope.chain) listeners.add(notify);
      return () => {
        for (const { listeners } of scope.chain) listeners.delete(notify);
      };
    },

    scope: (scopeOptions = {}) => createRegistry('scope', scopeOptions, scope),

    bind(schema, bindOptions = {}) {
      slips?.checkOptions('bind', bindOptions, 'bind');
      return bind(schema, bindOptions) as never;
    },

    defineTest: (definition: object) => defineTestAt(scope, definition) as never,

    rules(schema, rulesOptions = {}) {
      slips?.checkOptions('rules', rulesOptions, 'rules');
      const { language, style } = rulesOptions;
      return listRules(bind(schema, { language, style }), rulesOptions);
    },

    format(issue, formatOptions) {
      slips?.checkOptions('format', formatOptions, 'wording');
      const { language, style } = formatOptions ?? {};
      return formatIssue(issue, bindingFor(scope, { language, style })) as string;
    },
  };
  return registry;
}

/** A registry with its own wording and language. It shares nothing with any other. */
export function createLocaleRegistry(options: RegistryOptions = {}): LocaleRegistry {
  return createRegistry('createLocaleRegistry', options);
}
