import type { Choice } from '../protocol.js';
import { bareFailure } from '../resolve/failure.js';
import { LIMITS, narrowerKeyOf, refusesBlank } from '../resolve/narrower-key.js';
import { parsePath, printPath } from '../text/path.js';
import { isDate, last, type Params } from '../util.js';
import { withYupFacts } from '../yup/failure/failure.js';
import { isAppsText, isDefaultEntry, isYupKey } from '../yup/failure/global-locale.js';
import { inferRule } from '../yup/failure/infer.js';
import { fieldOutside, pathBeside } from '../yup/failure/refs.js';
import type { YupError } from '../yup/internals.js';
import type { Details } from './issue-record.js';
import type { Reveals } from './secrets.js';
import { ADDED_BY_YUP, MAX_CHOICES, YUPS_OWN } from './shareable-params.js';
import { storedFailure } from './stored-failure.js';

const BUILT_IN_PARAMS = ['regex', 'precision', 'type', 'values', 'unknown', 'properties'];

/** yup gives the choices twice: `resolved`, with each ref's value, and `values`, joined and with `Ref(key)`. */
function choicesIn({ values, resolved }: Params, path: string): Choice[] | undefined {
  if (typeof values !== 'string' || !Array.isArray(resolved)) return undefined;
  if (!values.includes('Ref(')) return resolved.map((value) => ({ value }));
  const written = values.split(', ');
  if (written.length !== resolved.length) return undefined;
  return written.map((text, index): Choice => {
    const key = /^Ref\((.*)\)$/.exec(text)?.[1];
    if (key === undefined) return { value: resolved[index] };
    if (/^[$.]/.test(key)) return { field: fieldOutside(key) };
    const at = pathBeside(parsePath(path), key);
    return { field: { path: printPath(at), places: [{ path: at, level: 0 }] } };
  });
}

/** For an error of plain yup. It does not say which params came from refs, so only built-in ones are kept. */
export function inferredDetailsOf(error: YupError, root: unknown, reveals: Reveals): Details {
  const { keys, schemaType, entry } = inferRule(error);
  const { path = '', message, params: all = {} } = error;
  const { label, value, originalValue } = all;
  const key = last(keys) as string;
  const generic = !!entry && isDefaultEntry(entry);
  const builtIn = isYupKey(key) && !generic;
  const hasList = builtIn && ADDED_BY_YUP[key] === 'values';

  const failure = bareFailure(key, {
    path,
    label,
    keys,
    schemaType,
    params: all,
    builtIn,
    choices: hasList ? choicesIn(all, path) : undefined,
    localeTexts: isAppsText(entry) ? [[generic ? 'default' : key, entry]] : undefined,
  });
  failure.narrower = narrowerKeyOf(failure, refusesBlank(failure, value));

  function isSafe(name: string): boolean {
    if (name === 'value') return key === 'isValue' && /^(true|false)$/.test(`${value}`);
    if (name === 'values' && hasList && Array.isArray(all.resolved))
      return all.resolved.length <= MAX_CHOICES;
    if (!LIMITS.includes(name) && !BUILT_IN_PARAMS.includes(name)) return false;
    // A custom test may have a name like yup's, and put anything there.
    const isAddedByYup = !!entry && name !== 'values' && ADDED_BY_YUP[key] === name;
    return (
      isAddedByYup ||
      typeof all[name] === 'number' ||
      isDate(all[name]) ||
      !reveals(all[name], [value, originalValue], root)
    );
  }
  const kept = builtIn ? Object.keys(all).filter((name) => all[name] !== undefined && isSafe(name)) : [];

  // Only at the start of the text can the label be told from a word that looks like it.
  const shown = label || path;
  const startsWithLabel =
    !!shown && typeof shown === 'string' && typeof message === 'string' && message.startsWith(`${shown} `);
  const labelSpans: [number, number][] = startsWithLabel ? [[0, shown.length]] : [];

  return {
    ...storedFailure(withYupFacts(failure), Object.fromEntries(kept.map((name) => [name, all[name]])), path),
    withheld: Object.keys(all).filter((name) => !kept.includes(name) && !YUPS_OWN.includes(name)),
    given: !entry,
    labelSpans: generic ? undefined : labelSpans,
    generic,
  };
}
