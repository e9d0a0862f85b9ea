// Entries in the shape that another tool exports, which would be misread in silence.
import { isVariants } from '../text/message.js';
import { isObject, last, warn } from '../util.js';
import type { LanguageSearch } from './search-order.js';
import type { TreeEntry } from './tree.js';

const CATEGORIES = ['one', 'zero', 'two', 'few', 'many'];
const WRAPPERS = ['defaultMessage', 'message'];

/** i18next's plurals. */
function checkSuffixes(id: string, has: (id: string) => boolean): void {
  const category = has(`${id}_other`) && CATEGORIES.find((each) => has(`${id}_${each}`));
  if (!category) return;
  warn(
    `${id}_${category} and ${id}_other are not read as a plural. Write ${id} as { plural: 'min', ${category}: …, other: … }, with whichever param it counts, or read them with fromI18next.`,
  );
}

function warnOfWrapper(id: string, wrapper: string): void {
  warn(`${id} is { ${wrapper} }, which is not read as a text. Put the text itself at ${id}.`);
}

/** An object that names its message, and an error, are meant to be handed on to the app. */
function wrapperOf(message: unknown): string | undefined {
  if (!isObject(message) || isVariants(message) || message.id || message.key || message.code)
    return undefined;
  return WRAPPERS.find((name) => Object.keys(message).includes(name));
}

/** For an entry that stands where a rule's text belongs. `ids` are those of its whole tree. */
export function checkExportedEntry({ path, id, message }: TreeEntry, ids: Set<string>): void {
  if (id.endsWith('_other')) checkSuffixes(id.slice(0, -'_other'.length), (other) => ids.has(other));
  const wrapper = wrapperOf(message);
  if (wrapper) warnOfWrapper(id, wrapper);
  // Under `fields`, and where it was flattened, the wrapper has become a step of the path, after the rule's key.
  const step = `${last(path)}`;
  const isAfterKey = path.length > (`${path[0]}`.endsWith('fields') ? 3 : 2);
  if (isAfterKey && WRAPPERS.includes(step)) warnOfWrapper(id.slice(0, -step.length - 1), step);
}

/** A whole catalogue may be under `messages`, so only a key that is asked for, and is not there, is checked. */
export function checkMissedKey({ sources }: LanguageSearch, key: string): void {
  const has = (each: string): boolean =>
    sources.some(({ catalogs }) =>
      catalogs.some(({ children }) => children.get('messages')?.children.has(each)),
    );
  if (has(key)) return;
  const id = `messages.${key}`;
  checkSuffixes(id, (other) => has(other.slice('messages.'.length)));
  const wrapper = WRAPPERS.find((name) => has(`${key}.${name}`));
  if (wrapper) warnOfWrapper(id, wrapper);
}
