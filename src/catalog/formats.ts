import type { Catalog, Field, Scope } from '../protocol.js';
import { parsePath } from '../text/path.js';
import { printFor } from '../text/printer.js';
import type { Formats, ValueFormats } from '../types/registry.js';
import { check, first, isObject } from '../util.js';
import { createCatalog, matchPath, store } from './catalog.js';
import { slips } from './slips.js';

const SAMPLES = { number: 0, date: /* @__PURE__ */ new Date(0), list: [] };
const KINDS = ['number', 'date', 'list'] as const;

/** Throws what Intl throws for these options. */
function tryOut(kind: keyof ValueFormats, options: object): void {
  printFor(SAMPLES[kind], { language: 'en', packs: [], formats: { [kind]: options } });
}

/** Options that Intl refuses would otherwise show only when a message needs them. */
function checkFormats(formats: ValueFormats, id: string, under: ValueFormats = {}): void {
  for (const kind of KINDS) {
    const options = layOver(kind, under[kind], formats[kind]);
    if (!options || typeof options === 'function') continue;
    try {
      check(isObject(options), 'expected Intl options or a function');
      tryOut(kind, options);
    } catch (error) {
      throw new TypeError(`${id}.${kind}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Where Intl refuses the two together, such as `dateStyle` and `month`, the field's options hold alone. */
function layOver(kind: keyof ValueFormats, under: unknown, over: unknown): unknown {
  if (!isObject(under) || !isObject(over)) return over ?? under;
  const both = { ...under, ...over };
  try {
    tryOut(kind, both);
    return both;
  } catch {
    return over;
  }
}

/** Checks the `formats` option, and gives its `fields` by path. `all` has the parent's formats too. */
export function readFormats(own: Formats = {}, all: Formats): Catalog | undefined {
  checkFormats(own, 'formats');
  if (!own.fields) return undefined;
  check(isObject(own.fields), 'formats.fields must be an object of formats by path');
  const catalog = createCatalog();
  for (const [path, formats] of Object.entries(own.fields)) {
    const id = `formats.fields.${path}`;
    check(isObject(formats), `${id} must be { number, date, list }`);
    slips?.checkOptions(id, formats, 'fieldFormats');
    checkFormats(formats, id, all);
    store(catalog, parsePath(path), { id, tag: '', message: { ...formats } });
  }
  return catalog;
}

/** The registry's formats, with those for one field laid over them. Its paths are found as labels are. */
export function formatsOf({ chain, formats }: Scope, { places }: Field): ValueFormats {
  if (!chain.some(({ fieldFormats }) => fieldFormats)) return formats;
  const found = chain.flatMap(({ fieldFormats }, scopeLevel) =>
    places
      .flatMap(({ path, level }) =>
        fieldFormats && level <= scopeLevel ? matchPath(fieldFormats, path) : [],
      )
      .flatMap(({ node }) => (node.entry?.message as ValueFormats | undefined) ?? []),
  );
  return Object.fromEntries(
    KINDS.map((kind) => [
      kind,
      layOver(
        kind,
        formats[kind],
        first(found, (each) => each[kind]),
      ),
    ]),
  );
}
