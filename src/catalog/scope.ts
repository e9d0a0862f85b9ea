import type { Compile, Scope, ScopeIn1_0 } from '../protocol.js';
import { requirePreference } from '../text/language.js';
import { printFor } from '../text/printer.js';
import { requireTag } from '../text/tag.js';
import type { Style } from '../types/locale.js';
import type { RegistryOptions } from '../types/registry.js';
import type { StandIn } from '../types/stand-in.js';
import { cached, check, isObject, warn } from '../util.js';
import { createCatalog, store } from './catalog.js';
import { readFormats } from './formats.js';
import { readTree, requireLoaded, unwrapModule } from './tree.js';

function warnOnce(): Scope['report'] {
  const warned = new Map<string, boolean>();
  return ({ kind, id, message }, tag) => {
    if (kind !== 'missing-message') warn(message, `${kind} ${tag} ${id}`, warned);
  };
}

export function readStyle(style: unknown): Style | undefined {
  check(style == null || style === 'full' || style === 'inline', `style must be 'full' or 'inline'`);
  return style ?? undefined;
}

export function createScope(options: RegistryOptions, parent?: Scope): Scope {
  const { language, fallback, packs = [], compile, lookup, keyOf, onProblem, defaultLabel } = options;
  for (const [name, value] of Object.entries({ compile, lookup, keyOf, onProblem, defaultLabel })) {
    check(!value || typeof value === 'function', `${name} must be a function`);
  }
  check(Array.isArray(packs), 'packs must be an array: write packs: [de]');
  const formats = { ...parent?.formats, ...options.formats };

  // Sealed, so that Vue makes no proxy of it.
  const scope: Scope = Object.seal<Scope & ScopeIn1_0>({
    chain: [],
    preference: language === undefined ? undefined : requirePreference(language),
    fallback: fallback === undefined ? (parent?.fallback ?? 'en') : requireTag(fallback),
    formats,
    fieldFormats: readFormats(options.formats, formats),
    style: readStyle(options.style) ?? parent?.style,
    defaultLabel: defaultLabel ?? parent?.defaultLabel,
    compile: compile ?? parent?.compile,
    lookup,
    keyOf: keyOf ?? parent?.keyOf,
    report: onProblem ? (problem) => onProblem(problem) : (parent?.report ?? warnOnce()),
    wording: new Map(),
    packs: [],
    listeners: new Set(),
    revision: 0,
    printerFor: (tag) => (value, areChoices) =>
      printFor(value, { language: tag, packs: [], formats }, areChoices ? 'or' : 'and'),
    views: new Map(),
  });
  scope.chain.push(scope, ...(parent?.chain ?? []));
  for (const pack of packs) addPack(scope, pack);
  return scope;
}

function isPack(value: unknown): boolean {
  return isObject(value) && typeof value.language === 'string' && 'locale' in value;
}

export function addWording(scope: Scope, tag: string, tree: unknown): void {
  check(
    !isPack(unwrapModule(tree)),
    'This is a pack, not a tree. Pass it to addPack, or in the packs option',
  );
  const entries = readTree(tree);
  const catalog = scope.wording.get(tag) ?? createCatalog();
  for (const { path, id, message } of entries) {
    store(catalog, path, { id, tag, message, compile: scope.compile && compileOnce(scope.compile) });
  }
  // A tree with nothing translated must not make its language count as available.
  if (entries.length) scope.wording.set(tag, catalog);
}

function compileOnce(compile: Compile): Compile {
  const compiled = new Map<string, ReturnType<Compile>>();
  return (template, language) =>
    cached(compiled, `${language} ${template}`, () => compile(template, language));
}

export function addPack(scope: Scope, module: unknown): void {
  const pack = unwrapModule(module);
  requireLoaded(pack, 'A pack');
  check(
    isObject(pack) && pack.locale,
    `A pack must be { language, locale }${isObject(pack) ? '. Pass a tree to setLocale(tag, tree)' : `, not ${typeof pack}`}`,
  );
  const tag = requireTag(pack.language);
  const catalog = createCatalog();
  for (const { path, id, message } of readTree(pack.locale)) store(catalog, path, { id, tag, message });
  // One that is added again only moves to the front.
  const others = scope.packs.filter((other) => other.tree !== pack.locale || other.tag !== tag);
  scope.packs = [
    { tag, catalog, standIn: pack.standIn as StandIn | undefined, tree: pack.locale },
    ...others,
  ];
}

/** One listener that throws does not keep the news from the rest. */
export function announceChange(scope: Scope): void {
  scope.revision++;
  const thrown: unknown[] = [];
  for (const listener of [...scope.listeners]) {
    try {
      if (scope.listeners.has(listener)) listener();
    } catch (error) {
      thrown.push(error);
    }
  }
  if (thrown.length) throw thrown[0];
}
