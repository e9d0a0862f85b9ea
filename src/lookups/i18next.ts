// i18next would read these in a value as its own syntax, or escape them. They travel as codes between noncharacters.
import type { Catalogue, I18next, I18nextOptions, Lookup } from '../types/lookups.js';
import { check, mapValues, type Params } from '../util.js';
import { fromCatalogue } from './catalogue.js';

const mask = (value: unknown): unknown =>
  typeof value === 'string'
    ? value.replace(/[{}$()"'\\<>&/\ufdd0]/g, (sign) => `\ufdd0${sign.charCodeAt(0)}\ufdd0`)
    : value;

const unmask = (text: string): string =>
  text.replace(/\ufdd0(\d+)\ufdd0/g, (_, code) => String.fromCharCode(code));

/** One namespace, or with none the app's default and whichever a key names. */
function catalogueIn(i18next: I18next, ns?: string): Catalogue {
  // Without `fallbackLng: false`, i18next's English would beat a pack in the right language.
  const optionsFor = (lng: string, count?: unknown): Params => ({ lng, fallbackLng: false, ns, count });

  /** Whether a text and all that it nests are there. i18next logs each miss, and takes the key for a template. */
  function isWhole(key: string, options: Params, seen: string[]): boolean {
    if (!i18next.exists(key, options)) return false;
    const raw = i18next.t(key, { ...options, skipInterpolation: true, returnObjects: true, postProcess: [] });
    if (typeof raw !== 'string') return false;
    return [...raw.matchAll(/\$t\(\s*([^{),]+?)\s*([,)])/g)].every(
      // A nested key with options of its own may have any count.
      ([, nested = '', end]) =>
        seen.includes(nested) ||
        isWhole(nested, end === ',' ? { ...options, count: 1 } : options, [...seen, nested]),
    );
  }

  return {
    has: (key, language) =>
      [undefined, 1, 100].some((count) => i18next.exists(key, optionsFor(language, count))),
    translate(key, params, language) {
      const options = optionsFor(language, params.count);
      if (!isWhole(key, options, [])) return undefined;
      // A nested `$t()` takes its options from `replace`.
      const replace = { ...mapValues(params, mask), ...options };
      return unmask(
        i18next.t(key, {
          ...options,
          replace,
          interpolation: { escapeValue: false, skipOnVariables: true },
        }) as string,
      );
    },
  };
}

/** A `lookup` over an i18next instance. */
export function fromI18next(i18next: I18next, options: I18nextOptions = {}): Lookup {
  check(typeof i18next?.exists === 'function', 'fromI18next needs the i18next instance, not its t');
  const { ids, ns, prefix = '' } = options;
  const apps = fromCatalogue(catalogueIn(i18next), ns ? { ids } : options);
  if (!ns) return apps;
  const ours = fromCatalogue(catalogueIn(i18next, ns), { ids, prefix });
  return Object.assign((...args: Parameters<Lookup>) => ours(...args) ?? apps(...args), apps);
}
