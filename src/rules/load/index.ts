import type { LanguagePack } from '../../types/locale.js';
import type { Language } from '../../types/registry.js';
import { IMPORTS } from './imports.js';
import { loadFrom } from '../../load/loader.js';

/** The tag of every pack. */
export const languages: readonly string[] = /* @__PURE__ */ Object.freeze(Object.keys(IMPORTS));

/** The best pack with the rules' texts for a tag, a list of tags or an `Accept-Language` header, if there is one. */
export function loadPack(language: Language | null | undefined): Promise<LanguagePack | undefined> {
  return loadFrom(IMPORTS, language);
}
