import type { I18next } from '../types/lookups.js';
import { isObject, type Params } from '../util.js';
import type { Use } from './catalogue.js';
import { countOf, translateWith } from './params.js';

// A key may quote a user, and i18next takes seconds to miss one that has thousands of dots.
const MAX_KEY_PARTS = 32;

/** A nested key, and the count that it is given: a number, or the name of a param. */
const NESTED = /\$t\(\s*([^{),]+?)\s*[,)](?:\s*\{[^)]*["']count\W+([\w.]+))?/g;

/** i18next reads these signs in a value as its own syntax, or as JSON. They travel as codes between noncharacters. */
function mask(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(mask);
  return typeof value === 'string'
    ? value.replace(/[{}$()"'\\]|[^ -\ufdcf]/g, (sign) => `\ufdd0${sign.charCodeAt(0)}\ufdd0`)
    : value;
}

const unmask = (text: string): string =>
  text.replace(/\ufdd0(\d+)\ufdd0/g, (_, code) => String.fromCharCode(code));

/** The text at a key as it was written, found without a report of a miss. */
function templateAt(i18next: I18next, key: string, options: Params): string | undefined {
  // `exists` is true of `null` and `''` too, which `t` may then report as missing, even inside a group.
  const { translator } = i18next as { translator?: { resolve(key: string, options: Params): Params } };
  const entry = translator ? translator.resolve(key, options).res : i18next.exists(key, options);
  const text =
    entry &&
    !isObject(entry) &&
    i18next.t(key, { ...options, skipInterpolation: true, returnObjects: true, postProcess: [] });
  return typeof text === 'string' ? text : undefined;
}

/** The text for a key in i18next's `lng` and `ns`. But for the last resort, all that it nests must be there too. */
export function textAt(i18next: I18next, key: string, given: Params, where: Params, use: Use): unknown {
  if (key.split('.').length > MAX_KEY_PARTS) return undefined;
  const isLastResort = use === 'last resort';
  const options: Params = {
    ...where,
    count: countOf(given),
    // Or i18next's English would beat a pack in the right language.
    fallbackLng: isLastResort ? undefined : false,
    interpolation: { escapeValue: false, skipOnVariables: true },
  };
  let template = templateAt(i18next, key, options);
  if (!template && isLastResort && options.count !== undefined) {
    // A blank plural form hides the text that a bare `t(key)` shows. As text, a count picks no form.
    options.count = `${options.count}`;
    template = templateAt(i18next, key, options);
  }
  if (!template) return undefined;

  return translateWith(given, (params) => {
    // It grows as it is walked, by each text that is nested.
    const templates = new Set([template]);
    for (const each of templates) {
      for (const [, nested, count = 'count'] of each.matchAll(NESTED)) {
        const text = templateAt(i18next, nested as string, {
          ...options,
          count: isNaN(+count) ? params[count] : +count,
        });
        if (text) templates.add(text);
        else if (!isLastResort) return undefined;
      }
    }
    // i18next hands each param to Intl as an option, and caches a formatter for each set of them, passwords and
    // all. So it gets only those that the texts name.
    for (const name in params) if ([...templates].join().includes(name)) options[name] ??= mask(params[name]);
    const text = i18next.t(key, options) as string;
    // A value's braces are still masked, so these are of a placeholder that could not be filled.
    return use === 'id' && text.includes('{{') ? undefined : unmask(text);
  });
}
