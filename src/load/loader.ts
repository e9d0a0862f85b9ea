import { matchTags, readPreference } from '../text/language.js';
import type { LanguagePack } from '../types/locale.js';
import type { Language } from '../types/registry.js';
import { first } from '../util.js';

export type Imports = Record<string, () => Promise<{ default: LanguagePack }>>;

export async function loadFrom(
  imports: Imports,
  language: Language | null | undefined,
): Promise<LanguagePack | undefined> {
  const tag = first(readPreference(language).split(','), (wanted) =>
    wanted ? matchTags(wanted, Object.keys(imports))[0] : undefined,
  );
  return tag ? (await imports[tag]?.())?.default : undefined;
}
