import { printValue } from '../text/print-value.js';
import type { CatalogueOptions, Lookup, ReactIntl } from '../types/lookups.js';
import { check, isDate, mapValues, own, type Params } from '../util.js';
import { fromCatalogue } from './catalogue.js';

/** A `lookup` over react-intl. One `intl` speaks one language, so pass a function that gives the current one. */
export function fromReactIntl(
  intl: ReactIntl | (() => ReactIntl | null | undefined),
  options?: CatalogueOptions,
): Lookup {
  check(
    typeof intl === 'function' || typeof intl?.formatMessage === 'function',
    'fromReactIntl needs an intl object, or a function that gives one',
  );
  const current = typeof intl === 'function' ? intl : () => intl;

  function has(key: string, language: string): boolean {
    const { locale = '', messages } = current() ?? {};
    return `${locale}-`.toLowerCase().startsWith(`${language}-`.toLowerCase()) && !!own(messages, key);
  }

  function translate(id: string, params: Params): unknown {
    // A bare placeholder takes only text and numbers, and a date format takes no text. So a date goes in as its
    // time with a telltale fraction, which is looked for in what comes out.
    const dates = new Map<string, string>();
    const values = mapValues(params, (value, name) => {
      if (typeof value === 'number' || value == null || name === 'spec') return value;
      if (!isDate(value)) return Array.isArray(value) ? value.map(printValue).join(', ') : printValue(value);
      const time = +value + (+value < 0 ? -0.125 : 0.125);
      dates.set(`${time}`, `${value}`);
      return time;
    });
    let text = current()?.formatMessage({ id }, values);
    for (const [time, printed] of dates) if (typeof text === 'string') text = text.split(time).join(printed);
    return text;
  }

  return fromCatalogue({ has, translate }, options);
}
