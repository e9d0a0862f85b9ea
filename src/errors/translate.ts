import type { ValidationError } from 'yup';
import { readStyle } from '../catalog/scope.js';
import { searchOrderOf } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import { readPreference } from '../text/language.js';
import type { Language, WordingOptions } from '../types/registry.js';
import { isObject } from '../util.js';
import { reword, type Rebind } from '../yup/failure/reword.js';
import { requireError } from './require-error.js';

/** With options, whatever is left out stays as the error had it. */
function rebindTo({ language, style }: WordingOptions): Rebind {
  const asked = readStyle(style);
  return (binding, shownIn) => {
    const isStillInUse = searchOrderOf(binding.scope, binding.pinned).language === shownIn;
    const kept = isStillInUse ? binding.pinned : (shownIn ?? binding.pinned);
    return {
      ...binding,
      pinned: language === undefined ? kept : readPreference(language),
      style: asked ?? binding.style,
    };
  };
}

/** A new error, worded again by the registries that worded it. No test runs again. */
export function translate(
  error: ValidationError,
  languageOrOptions?: Language | WordingOptions | null,
): ValidationError {
  const checked = requireError(error, 'translate');
  if (!isObject(languageOrOptions))
    return reword(checked, rebindTo({ language: (languageOrOptions as Language) ?? null }));
  slips?.checkOptions('translate', languageOrOptions, 'wording');
  return reword(checked, rebindTo(languageOrOptions));
}
