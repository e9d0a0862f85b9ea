import type { Choice, Failure, Voice } from '../registry/failure.js';
import { readPreference } from '../registry/language.js';
import { parsePath } from '../registry/path.js';
import { bareFailure, word } from '../registry/word.js';
import type { Issue } from '../types/issue.js';
import { check, isObject, mapValues, type Params } from '../util.js';
import type { IssueRecord } from './issue-record.js';

function revive(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(revive);
  if (!isObject(value)) return value;
  return value.date ? new Date(value.date as string) : Number(value.number);
}

/** The message as shown, with another label wherever the old one stood. */
function relabel(message: unknown, spans: [number, number][], label: unknown): unknown {
  let text = '';
  let from = 0;
  for (const [start, end] of spans) {
    text += (message as string).slice(from, start) + label;
    from = Math.max(from, end);
  }
  return text ? text + (message as string).slice(from) : message;
}

function failureIn(issue: IssueRecord): Failure {
  const { path, key, schemaType, message, label, places, labelSpans, withheld = [] } = issue;
  const { thenKeys = [], typed = {}, choices, given, template, generic, test } = issue;
  const shown = labelSpans && ((params: Params): unknown => relabel(message, labelSpans, params.label));
  const params = { ...issue.params, ...mapValues(typed, revive) };
  return bareFailure(key, {
    path,
    label,
    places: places ?? [{ path: parsePath(path), level: 0 }],
    keys: [key, ...thenKeys],
    schemaType: schemaType ?? 'mixed',
    params,
    choices: choices?.map(({ field, value }): Choice => (field ? { field } : { value: revive(value) })),
    withheld: ['value', 'originalValue', ...withheld].filter((name) => !Object.hasOwn(params, name)),
    given: given ? shown : undefined,
    yupText: shown ?? template,
    test: { name: '', ...test, home: undefined, message: generic ? undefined : () => message },
  });
}

export function formatIssue(issue: Issue, voice: Voice): unknown {
  const { path, key, message, language, labelSpans } = Object(issue) as IssueRecord;
  check(
    typeof path === 'string' && typeof key === 'string' && message !== undefined,
    'Not an issue: it needs a path, a key and a message',
  );
  let failure: Failure;
  let original: unknown;
  try {
    failure = failureIn(issue as IssueRecord);
    // Being quiet, this calls nothing of the caller's that could throw: whatever does is the record's fault.
    original = word(failure, { scope: voice.scope, pinned: readPreference(language) }, true).message;
  } catch (cause) {
    throw new TypeError('Not an issue: a field is malformed', { cause });
  }
  const worded = word(failure, voice);
  // A registry that cannot account for the text as shown knows less than the one that chose it.
  const knowsBetter = original === message || (labelSpans && worded.labelled);
  return worded.fromRegistry || (knowsBetter && !worded.lacked) ? worded.message : message;
}
