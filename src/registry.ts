import { addPack, addWording, announceChange, createScope } from './catalog/scope.js';
import { searchOrderOf } from './catalog/search-order.js';
import { formatIssue } from './errors/format-issue.js';
import { SCOPE, type Scope } from './protocol.js';
import { listRules } from './rules/list-rules.js';
import { defineTestAt } from './rules/registry-test.js';
import { readPreference, requirePreference } from './text/language.js';
import { requireTag } from './text/tag.js';
import type { BindOptions, LocaleRegistry, RegistryOptions } from './types/registry.js';
import { cached, check } from './util.js';
import { bindSchema } from './yup/bind/bind.js';
import { requireSchema } from './yup/bind/copy.js';
import type { Schema } from './yup/internals.js';

function registryOver(scope: Scope): LocaleRegistry {
  // Apart, so that strangers' languages never push a form's own schema out of its cache.
  const following = new WeakMap<Schema, Map<string, Schema>>();
  const pinning = new WeakMap<Schema, Map<string, Schema>>();

  function bind(schema: unknown, { language, override }: BindOptions = {}): Schema {
    const node = requireSchema(schema);
    const isList = Array.isArray(override);
    check(
      isList || override == null || typeof override === 'boolean',
      'override must be a boolean or a list',
    );
    const pinned = readPreference(language);
    const voice = { scope, pinned, override: isList ? [...override].sort() : override };
    const caches = pinned ? pinning : following;
    const cache = caches.get(node) ?? new Map<string, Schema>();
    caches.set(node, cache);
    return cached(cache, `${pinned} ${JSON.stringify(voice.override)}`, () => bindSchema(node, voice));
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
      if (typeof tagOrTree !== 'string' && tree === undefined) addWording(scope, '', tagOrTree);
      else addWording(scope, requireTag(tagOrTree), tree);
      return changed();
    },

    addPack(pack) {
      addPack(scope, pack);
      return changed();
    },

    subscribe(listener) {
      check(typeof listener === 'function', 'A listener must be a function');
      // Wrapped, so that each subscription of one function ends on its own.
      const notify = (): void => listener();
      for (const { listeners } of scope.chain) listeners.add(notify);
      return () => {
        for (const { listeners } of scope.chain) listeners.delete(notify);
      };
    },

    scope: (options = {}) => registryOver(createScope(options, scope)),

    bind: bind as LocaleRegistry['bind'],

    defineTest: (definition: object) => defineTestAt(scope, definition) as never,

    rules: (schema, options = {}) => listRules(bind(schema, { language: options.language }), options),

    format: (issue, options) =>
      formatIssue(issue, { scope, pinned: readPreference(options?.language) }) as string,
  };
  return registry;
}

/** A registry with its own wording and language. It shares nothing with any other. */
export function createLocaleRegistry(options: RegistryOptions = {}): LocaleRegistry {
  return registryOver(createScope(options));
}
