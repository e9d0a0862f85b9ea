import type { ValidationError } from 'yup';
import { createScope } from '../catalog/scope.js';
import { translationsOf } from '../catalog/translations.js';
import { TRACE, type Failure, type Field, type Trace } from '../protocol.js';
import { plainPlaces } from '../resolve/failure.js';
import { firstMessage } from '../resolve/precedence.js';
import { isOverridden, resolveMessage } from '../resolve/resolve-message.js';
import type { Issue } from '../types/issue.js';
import type { Params } from '../util.js';
import { failureOf, withYupFacts } from '../yup/failure/failure.js';
import { leavesOf } from '../yup/failure/report.js';
import type { FailedRule, YupError } from '../yup/internals.js';
import { inferredDetailsOf } from './inferred-details.js';
import type { Details } from './issue-record.js';
import { isStorable, storedParams, toJson, toTyped } from './json.js';
import { requireError } from './require-error.js';
import { shareableParams } from './shareable-params.js';

const FORMAT_VERSION = 1;

// A noncharacter, to stand in for the label and show where it went.
const LABEL_MARK = '\ufdd0';

/** Positions rather than a template, since a given message may quote the value, or be a function. */
function labelSpans(marked: unknown, label: unknown, message: unknown): [number, number][] {
  const pieces = typeof marked === 'string' ? marked.split(LABEL_MARK) : [];
  if (typeof label !== 'string' || pieces.join(label) !== message) return [];
  let end = 0;
  return pieces.slice(0, -1).map((piece) => [(end += piece.length), (end += label.length)]);
}

function storedField({ path, label, places }: Field): Field {
  return { path, label: typeof label === 'string' ? label : undefined, places };
}

/** What the schema says where no registry has an entry. */
function schemaText(failure: Failure): unknown {
  return firstMessage({ ...failure, defaultText: undefined }, { show: (text) => text });
}

function detailsOf(error: YupError, trace: Trace): Details {
  const { config, overrides } = trace as FailedRule;
  const failure = trace.failure
    ? withYupFacts({ ...trace.failure })
    : failureOf(trace as FailedRule, error.params ?? {});
  const { keys, schemaType, choices, test } = failure;
  const { params, withheld } = shareableParams(config, overrides, failure);
  const { label, places } = storedField(failure);
  const isPlainPath = JSON.stringify(places) === JSON.stringify(plainPlaces(failure.path));

  // An empty registry shows what the schema says by itself.
  const nobody = { scope: createScope({}), pinned: trace.worded?.language };
  const bare = { ...failure, test: test && { name: test.name, message: test.message } };
  const worded = trace.worded ?? resolveMessage(bare, nobody, true);
  const marked = worded.fromRegistry
    ? undefined
    : resolveMessage({ ...bare, label: LABEL_MARK }, nobody, true).message;
  const own = schemaText(failure);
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

/** An empty `labelSpans` or `choices` still says something, and `params` and `message` are always there. */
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
