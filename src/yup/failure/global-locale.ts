import { defaultLocale } from 'yup';
import type { Failure } from '../../protocol.js';
import { check, mapValues, own, type Params } from '../../util.js';

// The one release of yup 1 that does not export its locale is 1.0.0.
check(defaultLocale, 'yup-locale-registry needs yup 1.0.1 or later. Upgrade yup');

const now = defaultLocale as Record<string, Params>;
const atLoad = /* @__PURE__ */ mapValues(now, (section) => ({ ...section }));
const sections = /* @__PURE__ */ [now, atLoad].flatMap(Object.values) as Params[];

const YUP_KEY =
  /^(default|required|defined|not(Null|Type|OneOf)|oneOf|length|min|max|matches|email|url|uuid|datetime(_offset|_precision)?|trim|(low|upp)ercase|(less|more)Than|positive|negative|integer|isValue|noUnknown|exact)$/;

export function isYupKey(key: string): boolean {
  return YUP_KEY.test(key);
}

export function yupEntry(section: string, key: string): unknown {
  return own(own(now, section) as Params, key);
}

export const defaultEntry = (): unknown => now.mixed?.default;

/** Whether a rule took `message` from yup's locale. Any section counts: a custom type may extend a built-in one. */
export function isLocaleEntry(message: unknown, key: string): boolean {
  return sections.some((section) => section[key] === message);
}

export function isDefaultEntry(message: unknown): boolean {
  return message === defaultEntry() || message === atLoad.mixed?.default;
}

// `setLocale` may have run before this library loaded, so a text counts as yup's own only if it reads like one.
const yupsOwn = Object.values(now)
  .flatMap(Object.entries)
  .map(([key, entry]): unknown => {
    const isYups =
      typeof entry === 'string'
        ? YUP_KEY.test(key) && /} (must|is|field|cannot|object) /.test(entry)
        : key === 'notType';
    return isYups && entry;
  });

/** What `yup.setLocale` put under a key. */
export function globalEntries(schemaType: string, key: string): unknown[] {
  return [yupEntry(schemaType, key), yupEntry('mixed', key)].filter(
    (entry) => entry && !yupsOwn.includes(entry),
  );
}

/** Whether a text of yup's locale is a string from `yup.setLocale`, and so may be a key of the app's. */
export function isAppsText(entry: unknown): entry is string {
  return typeof entry === 'string' && !yupsOwn.includes(entry);
}

export type LocaleMessages = Pick<Failure, 'localeTexts' | 'localeMessages'>;

/** Notes a message of yup's locale that may stand for a key of the app's. */
export function addFromLocale(to: LocaleMessages, key: string, message: unknown): void {
  if (isAppsText(message)) (to.localeTexts ??= []).push([key, message]);
  else if (message && typeof message !== 'string') (to.localeMessages ??= []).push([key, message]);
}

/** Notes what `yup.setLocale` put under these keys. */
export function addAllFromLocale(to: LocaleMessages, schemaType: string, keys: string[]): void {
  for (const key of keys) for (const entry of globalEntries(schemaType, key)) addFromLocale(to, key, entry);
}
