import { FIND_ANY_TEXT, FIND_TEXT, type FindText } from '../protocol.js';
import { lineageOf, matchTags } from '../text/language.js';
import { canonicalTag } from '../text/tag.js';
import type { CatalogueOptions, Lookup, ReactIntl } from '../types/lookups.js';
import { check, isDate, mapValues, own, type Params } from '../util.js';
import { lookupOfIds, type Use } from './catalogue.js';
import { ABSENT, translateWith } from './params.js';

/** `de-AT` speaks `de` too, but `zh-TW` does not speak `zh`, which has another script. */
function speaks({ locale }: ReactIntl, language: string): boolean {
  const tag = canonicalTag(locale);
  return lineageOf(tag).includes(language) && matchTags(language, [tag]).length > 0;
}

/** The params that a message counts, or formats as a number or a date. A compiled message is a syntax tree. */
function numericNames(message: unknown): string[] {
  const matches =
    typeof message === 'string'
      ? message.matchAll(/\{\s*(\w+)\s*,\s*(?:number|date|time|plural|selectordinal)\s*[,}]/g)
      : JSON.stringify(message).matchAll(/"type":[2346],"value":"(\w+)"/g);
  return Array.from(matches, ([, name]) => name as string);
}

/** react-intl would hand anything but text and numbers back as an element of a list. */
function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  try {
    return typeof value === 'object' && !(value instanceof RegExp) ? JSON.stringify(value) : `${value}`;
  } catch {
    // A cycle, which a text seldom names.
    return '';
  }
}

/** What a real `intl` has besides. */
interface IntlShape extends ReactIntl {
  formats?: object;
  defaultRichTextElements?: object;
  formatters?: { getMessageFormat(...args: unknown[]): { format(values: Params): unknown } };
}

/** `formatMessage` would report the error to the app, and show the template. */
function canFormat(
  { messages, locale, formats, formatters, defaultRichTextElements }: IntlShape,
  id: string,
  values: Params,
): boolean {
  try {
    formatters
      ?.getMessageFormat(messages[id], locale, formats, { formatters })
      .format({ ...defaultRichTextElements, ...values });
    return true;
  } catch {
    return false;
  }
}

function format(intl: ReactIntl, id: string, params: Params, use: Use): unknown {
  // Such as a limit from an empty field, which comes as that field's label. react-intl would show its template.
  const unfit = numericNames(intl.messages[id])
    .map((name) => params[name])
    .filter((value) => isNaN(value as number));
  // Handed back, it tells the registry that the text needs a param that is not at hand.
  const absent = unfit.find((value) => typeof value === 'string' && value.startsWith(ABSENT));
  if (absent || (unfit.length && use !== 'last resort')) return absent;
  // A bare placeholder takes only text and numbers, and a date format takes no text. So a date goes in as its
  // time with a telltale fraction, which is looked for in what comes out.
  const dates = new Map<string, string>();
  const values = mapValues(params, (value, name) => {
    if (typeof value === 'number' || value == null || name === 'spec') return value;
    if (!isDate(value)) return asText(value);
    const time = +value + (+value < 0 ? -0.125 : 0.125);
    dates.set(`${time}`, `${value}`);
    return time;
  });
  if (use === 'id' && !canFormat(intl, id, values)) return undefined;
  let text = intl.formatMessage({ id }, values);
  for (const [time, printed] of dates) if (typeof text === 'string') text = text.split(time).join(printed);
  return text;
}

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
  const findFor =
    (use: Use): FindText =>
    (key, params, language) => {
      const now = current();
      if (!now || !own(now.messages, key) || (use !== 'last resort' && !speaks(now, language)))
        return undefined;
      return translateWith(params, (plain) => format(now, key, plain, use));
    };
  return Object.assign(lookupOfIds(findFor('id'), options), {
    [FIND_TEXT]: findFor('key'),
    [FIND_ANY_TEXT]: findFor('last resort'),
  });
}
