import type { Failure } from '../protocol.js';
import { baseOf, matchTags } from '../text/language.js';
import { warn } from '../util.js';
import type { SearchOrder } from './search-order.js';

const READY_MADE =
  /^(has(Lowercase|Uppercase|Digit|Symbol|File)|onlyDigits|alphanumeric|timeOfDay|between|lengthBetween|maxDecimals|multipleOf|(above|below|after|before)Field|in(Past|Future)|minAge|maxFileSize|fileType|atLeastOne|distinct)$/;

/** For a failure that got a pack's text. `shownIn` is that pack's tag, and absent for a rule's built-in English. */
export function checkRulePack({ test }: Failure, { language, packs }: SearchOrder, shownIn = 'en'): void {
  if (!test?.asPack || baseOf(shownIn) !== 'en' || baseOf(language) === 'en' || !READY_MADE.test(test.name))
    return;
  // Only the shipped packs have a stand-in.
  const [tag] = matchTags(
    language,
    packs.flatMap((pack) => (pack.standIn && !pack.standIn.sizes ? pack.tag : [])),
  );
  if (tag) {
    warn(
      `The ready-made rules speak English, since the ${tag} pack from 'yup-locale-registry/locales' has no texts for them. ` +
        `Import it from 'yup-locale-registry/rules/locales', or load it with 'yup-locale-registry/rules/load'.`,
    );
  }
}
