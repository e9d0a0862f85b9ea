import { matchTags, readPreference } from '../text/language.js';
import type { LanguagePack } from '../types/locale.js';
import type { Language } from '../types/registry.js';
import { first } from '../util.js';
import { IMPORTS } from './imports.js';

/** The tag of every pack. */
export const languages: readonly string[] = /* @__PURE__ */ Object.freeze(Object.keys(IMPORTS));

/** The best pack for a tag, a list of tags or an `Accept-Language` header, if there is one. */
export async function loadPack(language: Language | null | undefined): Promise<LanguagePack | undefined> {
  const tag = first(readPreference(language).split(','), (wanted) =>
    wanted ? matchTags(wanted, languages)[0] : undefined,
  );
  return tag ? (await IMPORTS[tag]?.())?.default : undefined;
}
