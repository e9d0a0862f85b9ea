import { findForeignArgument } from '../catalog/template-slips.js';
import type { Entry } from '../protocol.js';
import { isVariants, PLACEHOLDER, type Variants } from '../text/message.js';
import { pluralCategory } from '../text/plural.js';
import type { Locale } from '../text/stand-in.js';
import { nearest } from './nearest.js';
import type { Note } from './problem.js';

/** A message and every form inside it. */
function partsOf(message: unknown): unknown[] {
  if (!isVariants(message)) return [message];
  const forms = Object.entries(message).filter(([name]) => name !== 'plural' && name !== 'select');
  return [message, ...forms.flatMap(([, form]) => partsOf(form))];
}

/** The params that a message reads, as far as one can see without calling it. */
export function namesIn({ message, compile }: Pick<Entry, 'message' | 'compile'>): string[] {
  return partsOf(message).flatMap((part) => {
    if (isVariants(part)) return [(part.plural ?? part.select) as string];
    if (typeof part !== 'string' || compile) return [];
    return Array.from(part.matchAll(PLACEHOLDER), ([, name]) => name as string);
  });
}

/** Notes each placeholder that is not `known`, or that is in another library's syntax. */
export function checkPlaceholders(
  entry: Entry,
  known: string[],
  isPossible: (name: string) => boolean,
  language: string,
  note: Note,
): void {
  const complaints = namesIn(entry)
    .filter((name) => !known.includes(name) && !isPossible(name))
    .map((name) => `it has no parameter "${name}"; the nearest is "${nearest(name, known)}"`);
  for (const part of entry.compile ? [] : partsOf(entry.message)) {
    const rest = typeof part === 'string' ? part.replace(PLACEHOLDER, '') : '';
    const argument = findForeignArgument(rest);
    if (argument) complaints.push(`it ${argument}`);
    for (const [typed] of rest.matchAll(/\$\{\s*\w+[.[][^{}]*\}/g)) {
      complaints.push(`a placeholder is one name, so ${typed} needs a function`);
    }
    for (const [typed, name = ''] of rest.matchAll(/\{\{?\s*([a-z]\w*)\s*\}\}?/gi)) {
      if (typed.startsWith('{{') || known.includes(name))
        complaints.push(`write \${${name}} in place of ${typed}`);
    }
  }
  const message = `Change ${entry.id}: ${[...new Set(complaints)].join('; ')}.`;
  if (complaints.length) note('unknown-placeholder', entry.id, language, message);
}

/** A category that only fractions or millions reach is not asked of an app. */
const COUNTS = /* @__PURE__ */ Array.from({ length: 201 }, (_, count) => count);

function missingForms(plural: Variants, locale: Locale): string[] {
  const firstUncovered = new Map<string, number>();
  for (const count of COUNTS) {
    const category = pluralCategory(locale, count);
    if (!plural[category] && !plural[`=${count}`] && !firstUncovered.has(category))
      firstUncovered.set(category, count);
  }
  return [...firstUncovered].map(([category, count]) => `"${category}" (as for ${count})`);
}

export function checkPlurals({ id, tag, message }: Entry, { language, packs }: Locale, note: Note): void {
  const missing = partsOf(message).flatMap((part) =>
    isVariants(part) && part.plural ? missingForms(part, { language: tag || language, packs }) : [],
  );
  const complaint = `Add to ${id} the plural forms ${[...new Set(missing)].join(', ')}.`;
  if (missing.length) note('missing-plural-form', id, language, complaint);
}
