import type { LanguageSearch } from '../catalog/search-order.js';
import type { Binding, Keyed } from '../protocol.js';
import { baseOf } from '../text/language.js';
import { givenKey, localeKeys } from './app-keys.js';
import type { Candidate, Step } from './candidate.js';
import { entryIdOf, isOverridden } from './failure.js';
import { entriesFor, textsFor, type RegistryTexts } from './order.js';
import { remember } from './remember.js';
import { problemOf } from './render.js';
import type { Subject } from './subject.js';

/** The entries for some keys: in the language in use, and then in the fallback. */
function inEachLanguage(subject: Subject, keys: string[], inLocale: Keyed[]): Step[] {
  const { failure, scope, order, style, report } = subject.job;
  const { schemaType, narrower, test } = failure;
  const packStyle = subject.inPack?.job.style;
  const isRule = keys === failure.keys;

  function entriesIn(searches: LanguageSearch[]): Candidate[] {
    const search = (): Candidate[] => entriesFor(searches, failure, keys, inLocale, style, packStyle);
    // Most failures have one key. What `keyOf` makes of yup's locale may differ each time.
    if (!isRule || keys.length > 1 || inLocale.length) return search();
    const question = [keys[0], searches, style, packStyle, schemaType, narrower, test];
    return remember(subject.job, failure, question, search);
  }

  function inFallback(): Step[] {
    if (isRule && baseOf(order.language) !== baseOf(scope.fallback)) {
      report?.(problemOf('missing-message', entryIdOf(failure), order.language, 'has no message'));
    }
    const lastResort = inLocale.flatMap((keyed) =>
      keys.includes(keyed.owner as string) ? textsFor(keyed, [], order.inUse) : [],
    );
    return [...entriesIn(order.fallback), ...lastResort];
  }

  return [() => entriesIn(order.inUse), inFallback];
}

export function registryTexts(subject: Subject, binding: Binding): RegistryTexts {
  const { failure, order } = subject.job;
  // Asked once, since it calls the app's `keyOf`.
  let inLocale: Keyed[] | undefined;
  const forKeys = (keys: string[]): Step[] =>
    inEachLanguage(subject, keys, (inLocale ??= localeKeys(subject)));
  const entries = (): Step[] => forKeys(failure.keys);
  const overrides = isOverridden(failure, binding);
  return {
    overriding: overrides ? entries : undefined,
    given() {
      const keyed = givenKey(subject);
      return keyed && textsFor(keyed, order.both, order.inUse);
    },
    entries: overrides ? undefined : entries,
    default: () => (failure.keys.includes('default') ? undefined : forKeys(['default'])),
  };
}
