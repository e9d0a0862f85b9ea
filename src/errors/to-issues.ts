import type { ValidationError } from 'yup';
import { TRACE } from '../marks.js';
import type { Failure, Field } from '../registry/failure.js';
import { parsePath } from '../registry/path.js';
import { createScope } from '../registry/scope.js';
import { translationsOf } from '../registry/translations.js';
import { isOverridden, word } from '../registry/word.js';
import type { Issue } from '../types/issue.js';
import { mapValues, type Params } from '../util.js';
import { failureOf } from '../yup/failure.js';
import { globalEntries, isDefaultEntry, isYupKey } from '../yup/global-locale.js';
import { inferRule } from '../yup/infer.js';
import type { Failed, Origin, Trace } from '../yup/internals.js';
import { leavesOf } from '../yup/report.js';
import type { IssueRecord } from './issue-record.js';
import { isStorable, needsType, toJson, toTyped } from './json.js';
import { requireError } from './require-error.js';
import { LIMITS, shareableParams } from './shareable-params.js';

const FORMAT_VERSION = 1;

// A noncharacter, to stand in for the label and show where it went.
const LABEL_MARK = '\ufdd0';

type Details = Partial<IssueRecord> & Pick<Issue, 'key' | 'schemaType' | 'params'>;

/** Positions rather than a template, since a given message may quote the value, or be a function. */
function labelSpans(marked: unknown, label: unknown, message: unknown): [number, number][] {
  const pieces = typeof marked === 'string' ? marked.split(LABEL_MARK) : [];
  if (typeof label !== 'string' || pieces.join(label) !== message) return [];
  let end = 0;
  return pieces.slice(0, -1).map((piece) => [(end += piece.length), (end += label.length)]);
}

function storedParams(params: Params): Pick<IssueRecord, 'params' | 'typed'> {
  const typed = Object.entries(params)
    .filter(([, value]) => needsType(value))
    .map(([name, value]) => [name, Array.isArray(value) ? value.map(toTyped) : toTyped(value)]);
  return { params: mapValues(params, (value) => toJson(value)), typed: Object.fromEntries(typed) };
}

function storedField({ path, label, places }: Field): Field {
  return { path, label: typeof label === 'string' ? label : undefined, places };
}

/** What the schema says where no registry has an entry. */
function ownWording({ given, schemaType, globalKeys, yupText, test }: Failure): unknown {
  return given ?? globalEntries(schemaType, globalKeys)[0] ?? yupText ?? test?.message;
}

function detailsOf(error: Failed, trace: Trace): Details {
  const { config, overrides } = trace as Origin;
  const failure = trace.failure ?? failureOf(trace as Origin, error.params ?? {});
  const { keys, schemaType, choices, test } = failure;
  const { params, withheld } = shareableParams(config, overrides, failure);
  const { label, places } = storedField(failure);
  const isPlainPath =
    JSON.stringify(places) === JSON.stringify([{ path: parsePath(failure.path), level: 0 }]);

  const nobody = { scope: createScope({}), pinned: trace.worded?.language };
  const bare = { ...failure, test: test && { name: test.name, message: test.message } };
  const worded = trace.worded ?? word(bare, nobody, true);
  const marked = worded.fromRegistry ? undefined : word({ ...bare, label: LABEL_MARK }, nobody, true).message;
  const own = ownWording(failure);
  // A text made up as the test failed may quote the value.
  const isStatic = !overrides.message && isStorable(own);
  const translations = Object.entries(test ? translationsOf(test).byTag : {}).filter(([, text]) =>
    isStorable(text),
  );

  return {
    key: keys[0] as string,
    schemaType,
    ...storedParams(params),
    language: worded.language,
    thenKeys: keys.slice(1),
    label: label as string | undefined,
    places: isPlainPath ? undefined : places,
    choices: choices?.map((choice) =>
      choice.field ? { field: storedField(choice.field) } : { value: toTyped(choice.value) },
    ),
    withheld,
    given:
      failure.given != null && !worded.fromRegistry && !(trace.voice && isOverridden(failure, trace.voice)),
    labelSpans:
      worded.fromRegistry || own == null ? undefined : labelSpans(marked, worded.label, error.message),
    template: worded.fromRegistry && isStatic ? toJson(own) : undefined,
    generic: own == null,
    test:
      test && translations.length
        ? { name: test.name, translations: toJson(Object.fromEntries(translations)) as Params }
        : undefined,
  };
}

/** Plain yup does not say which params came from refs, so only those of its own rules are kept. */
function inferredDetailsOf(error: Failed): Details {
  const { keys, schemaType, entry } = inferRule(error);
  const { label, ...all } = error.params ?? {};
  const key = keys.at(-1) as string;
  const generic = !!entry && isDefaultEntry(entry);
  const known = [...LIMITS, 'regex', 'precision', 'type', 'values', 'unknown', 'properties'];
  const safe = isYupKey(key) && !generic ? [...known, ...(key === 'isValue' ? ['value'] : [])] : [];
  const params = Object.fromEntries(
    Object.entries(all).filter(([name, value]) => safe.includes(name) && value !== undefined),
  );
  const hasPlainList =
    Array.isArray(all.resolved) && typeof params.values === 'string' && !params.values.includes('Ref(');
  const shown = label || error.path;
  const start =
    typeof shown === 'string' && typeof error.message === 'string' && error.message.startsWith(`${shown} `);
  return {
    key: keys[0] as string,
    schemaType,
    ...storedParams(params),
    thenKeys: keys.slice(1),
    label: typeof label === 'string' ? label : undefined,
    choices: hasPlainList
      ? (all.resolved as unknown[]).map((value) => ({ value: toTyped(value) }))
      : undefined,
    withheld: Object.keys(all).filter(
      (name) => !(name in params) && !/^(value|originalValue|path|spec|disableStackTrace)$/.test(name),
    ),
    given: !entry,
    labelSpans: generic ? undefined : start ? [[0, shown.length]] : [],
    generic,
  };
}

function isEmpty(name: string, value: unknown): boolean {
  if (/^(params|message|labelSpans|choices)$/.test(name)) return value === undefined;
  return (
    value === undefined ||
    value === false ||
    (typeof value === 'object' && !Object.keys(value as object).length)
  );
}

/** Each failure as a JSON-safe record, for `registry.format` to word somewhere else. */
export function toIssues(error: ValidationError): Issue[] {
  return leavesOf(requireError(error, 'toIssues')).flatMap((leaf) => {
    const trace = leaf[TRACE];
    const details = trace?.config ? detailsOf(leaf, trace) : inferredDetailsOf(leaf);
    return leaf.errors.map((text) => {
      const record = {
        version: FORMAT_VERSION,
        path: leaf.path ?? '',
        type: leaf.type,
        ...details,
        message: toJson(text),
      };
      const kept = Object.entries(record).filter(([name, value]) => !isEmpty(name, value));
      // Also drops nested `undefined`s, and shares nothing with the schema.
      return JSON.parse(JSON.stringify(Object.fromEntries(kept))) as Issue;
    });
  });
}
