import { isDefaultEntry, isYupKey } from '../yup/failure/global-locale.js';
import { inferRule } from '../yup/failure/infer.js';
import type { YupError } from '../yup/internals.js';
import type { Details } from './issue-record.js';
import { storedParams, toTyped } from './json.js';
import { LIMITS, YUPS_OWN } from './shareable-params.js';

const BUILT_IN_PARAMS = ['regex', 'precision', 'type', 'values', 'unknown', 'properties'];

/** For an error of plain yup. It does not say which params came from refs, so only built-in ones are kept. */
export function inferredDetailsOf(error: YupError): Details {
  const { keys, schemaType, entry } = inferRule(error);
  const all = error.params ?? {};
  const { label, resolved, values } = all;
  const key = keys.at(-1) as string;
  const generic = !!entry && isDefaultEntry(entry);
  const isSafe = (name: string): boolean =>
    LIMITS.includes(name) || BUILT_IN_PARAMS.includes(name) || (name === 'value' && key === 'isValue');
  const kept =
    isYupKey(key) && !generic
      ? Object.keys(all).filter((name) => isSafe(name) && all[name] !== undefined)
      : [];
  const isPlainList = kept.includes('values') && Array.isArray(resolved) && !`${values}`.includes('Ref(');

  // Only at the start of the text can the label be told from a word that looks like it.
  const shown = label || error.path;
  const startsWithLabel =
    typeof shown === 'string' && typeof error.message === 'string' && error.message.startsWith(`${shown} `);
  const labelSpans: [number, number][] = startsWithLabel ? [[0, shown.length]] : [];

  return {
    key: keys[0] as string,
    schemaType,
    ...storedParams(Object.fromEntries(kept.map((name) => [name, all[name]]))),
    thenKeys: keys.slice(1),
    label: typeof label === 'string' ? label : undefined,
    choices: isPlainList ? resolved.map((value) => ({ value: toTyped(value) })) : undefined,
    withheld: Object.keys(all).filter((name) => !kept.includes(name) && !YUPS_OWN.includes(name)),
    given: !entry,
    labelSpans: generic ? undefined : labelSpans,
    generic,
  };
}
