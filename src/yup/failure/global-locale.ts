import { defaultLocale } from 'yup';
import { check, mapValues, own, type Params } from '../../util.js';

// The one release of yup 1 that does not export its locale is 1.0.0.
check(defaultLocale, 'yup-locale-registry needs yup 1.0.1 or later, which exports its locale. Upgrade yup.');

const now = defaultLocale as Record<string, Params>;
const atLoad = mapValues(now, (section) => ({ ...section }));
const sections = /* @__PURE__ */ [now, atLoad].flatMap(Object.values) as Params[];

const YUP_KEY =
  /^(default|required|defined|not(Null|Type|OneOf)|oneOf|length|min|max|matches|email|url|uuid|datetime(_offset|_precision)?|trim|(low|upp)ercase|(less|more)Than|positive|negative|integer|isValue|noUnknown|exact)$/;

export function isYupKey(key: string): boolean {
  return YUP_KEY.test(key);
}

export function yupEntry(section: string, key: string, locale = now): unknown {
  return own(own(locale, section) as Params, key);
}

/** Whether a rule took `message` from yup's locale. Any section counts: a custom type may extend a built-in one. */
export function isLocaleEntry(message: unknown, key: string): boolean {
  return sections.some((section) => section[key] === message);
}

export function isDefaultEntry(message: unknown): boolean {
  return message === now.mixed?.default || message === atLoad.mixed?.default;
}

/** What `yup.setLocale` put under these keys. */
export function globalEntries(schemaType: string, keys: string[]): unknown[] {
  return keys.flatMap((key) =>
    [schemaType, 'mixed'].flatMap((section) => {
      const entry = yupEntry(section, key);
      // `setLocale` may have run before this library loaded, so yup's own must also read like yup's.
      const isYups =
        YUP_KEY.test(key) &&
        entry === yupEntry(section, key, atLoad) &&
        /} (must|is|field|cannot|object) /.test(`${entry}`);
      return entry && !isYups ? [entry] : [];
    }),
  );
}
