import type { Catalogue, I18next, I18nextOptions, Lookup } from '../types/lookups.js';
import { check, type Params } from '../util.js';
import { fromCatalogue } from './catalogue.js';

// A key may quote a user, and i18next takes seconds to miss one that has thousands of dots.
const MAX_KEY_PARTS = 32;

/** i18next reads these signs in a value as its own syntax, or as JSON. They travel as codes between noncharacters. */
function mask(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(mask);
  return typeof value === 'string'
    ? value.replace(/[{}$()"'\\]|[^ -\ufdcf]/g, (sign) => `\ufdd0${sign.charCodeAt(0)}\ufdd0`)
    : value;
}

const unmask = (text: string): string =>
  text.replace(/\ufdd0(\d+)\ufdd0/g, (_, code) => String.fromCharCode(code));

/** One namespace, or with none the app's default and whichever a key names. */
function catalogueIn(i18next: I18next, ns?: string): Catalogue {
  const optionsFor = (language: string, count?: unknown): Params => ({
    // The app may spell its language `pt_BR`.
    lng: i18next.language?.replace('_', '-') === language ? i18next.language : language,
    ns,
    count,
    // Or i18next's English would beat a pack in the right language.
    fallbackLng: false,
    interpolation: { escapeValue: false, skipOnVariables: true },
  });

  /** Collects a text and all that it nests, and says whether all are there: i18next would log each miss. */
  function collect(key: string, options: Params, texts: string[]): boolean {
    const text =
      i18next.exists(key, options) &&
      i18next.t(key, { ...options, skipInterpolation: true, returnObjects: true, postProcess: [] });
    if (typeof text !== 'string') return false;
    if (texts.includes(text)) return true;
    texts.push(text);
    // A nested key with options of its own may have any count.
    return [...text.matchAll(/\$t\(\s*([^{),]+?)\s*([,)])/g)].every(([, nested, end]) =>
      collect(nested as string, end === ',' ? { ...options, count: 1 } : options, texts),
    );
  }

  return {
    has: (key, language) =>
      key.split('.').length <= MAX_KEY_PARTS &&
      [undefined, 1, 100].some((count) => i18next.exists(key, optionsFor(language, count))),
    translate(key, params, language) {
      const options = optionsFor(language, params.count);
      const texts: string[] = [];
      if (!collect(key, options, texts)) return undefined;
      // i18next hands each param to Intl as an option, and caches a formatter for each set of them, passwords and
      // all. So it gets only those that the texts name.
      for (const name in params) if (texts.join().includes(name)) options[name] ??= mask(params[name]);
      return unmask(i18next.t(key, options) as string);
    },
  };
}

/** A `lookup` over an i18next instance. */
export function fromI18next(i18next: I18next, options: I18nextOptions = {}): Lookup {
  check(typeof i18next?.exists === 'function', 'fromI18next needs the i18next instance, not its t');
  const { ids, ns, prefix = ns && '' } = options;
  const apps = fromCatalogue(catalogueIn(i18next), { ids });
  const ours = fromCatalogue(catalogueIn(i18next, ns), { ids, prefix });
  // A colon in a field's name, which a user may choose, would name a namespace and reach the app's other texts.
  const lookup: Lookup = (id, ...rest) =>
    (id.includes(':') ? undefined : ours(id, ...rest)) ?? apps(id, ...rest);
  return Object.assign(lookup, apps);
}
