import type { CompletePack } from '../types/complete-pack.js';
import type { LanguagePack } from '../types/locale.js';
import type { RuleTexts } from '../types/rule-texts.js';

interface Additions {
  full: RuleTexts;
  inline: RuleTexts;
  sizes: string[];
}

/** A pack of `/locales`, with the texts of the ready-made rules too. */
export function withRuleTexts(base: CompletePack, { full, inline, sizes }: Additions): LanguagePack {
  const { language, locale, standIn } = base;
  const pack: CompletePack = {
    language,
    locale: {
      ...locale,
      mixed: { ...locale.mixed, ...full },
      inline: { ...locale.inline, mixed: { ...locale.inline.mixed, ...inline } },
    },
    standIn: { ...standIn, sizes },
  };
  return pack;
}
