import { formatIssue } from '../errors/format-issue.js';
import { listRules } from '../errors/list-rules.js';
import { SCOPE } from '../marks.js';
import { defineTestAt } from '../rules/define-at-home.js';
import type { BindOptions, LocaleRegistry, RegistryOptions } from '../types/registry.js';
import { cached, check } from '../util.js';
import { requireSchema } from '../yup/adopt.js';
import { bindSchema } from '../yup/bind.js';
import type { Node } from '../yup/internals.js';
import { readPreference, requirePreference } from './language.js';
import { addPack, addWording, announceChange, createScope, type Scope } from './scope.js';
import { requireTag } from './tag.js';
import { viewOf } from './view.js';

function registryOver(scope: Scope): LocaleRegistry {
  // Apart, so that strangers' languages never push a form's own schema out of its cache.
  const following = new WeakMap<Node, Map<string, Node>>();
  const pinning = new WeakMap<Node, Map<string, Node>>();

  function bind(schema: unknown, { language, override }: BindOptions = {}): Node {
    const node = requireSchema(schema);
    const isList = Array.isArray(override);
    check(
      isList || override == null || typeof override === 'boolean',
      'override must be a boolean or a list',
    );
    const pinned = readPreference(language);
    const voice = { scope, pinned, override: isList ? [...override].sort() : override };
    const caches = pinned ? pinning : following;
    const cache = caches.get(node) ?? new Map<string, Node>();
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
      return viewOf(scope).language;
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
