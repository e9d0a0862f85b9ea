import type { Binding, Choice, Failure } from '../protocol.js';
import { plainPlaces } from '../resolve/failure.js';
import { bareFailure, resolveMessage } from '../resolve/resolve-message.js';
import { readPreference } from '../text/language.js';
import { isObject, mapValues, type Params } from '../util.js';
import { withYupFacts } from '../yup/failure/failure.js';
import { readIssue, type IssueRecord } from './issue-record.js';

// No real record comes near. Without it, a forged one's lists would multiply each other's cost.
const MAX_ITEMS = 100;

function reviveItem(value: unknown): unknown {
  if (!isObject(value)) return value;
  const { date, number } = value;
  return typeof date === 'string' ? new Date(date) : typeof number === 'string' ? +number : value;
}

const revive = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(reviveItem) : reviveItem(value);

/** The message as shown, with another label wherever the old one stood. */
function relabel(message: unknown, spans: [number, number][], label: unknown): unknown {
  let text = '';
  let from = 0;
  for (const [start, end] of spans.slice(0, MAX_ITEMS)) {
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
    places: places?.slice(0, MAX_ITEMS) ?? plainPlaces(path),
    keys: [key, ...thenKeys.slice(0, MAX_ITEMS)],
    schemaType: schemaType ?? 'mixed',
    params,
    choices: choices?.map(({ field, value }): Choice => (field ? { field } : { value: revive(value) })),
    withheld: ['value', 'originalValue', ...withheld].filter((name) => !Object.hasOwn(params, name)),
    given: given ? shown : undefined,
    yupText: shown ?? template,
    test: { name: '', ...test, home: undefined, message: generic ? undefined : () => message },
  });
}

export function formatIssue(issue: unknown, voice: Binding): unknown {
  const record = readIssue(issue);
  const { message, labelSpans } = record;
  const failure = withYupFacts(failureIn(record));
  const worded = resolveMessage(failure, voice);
  if (worded.fromRegistry) return worded.message;
  if (worded.lacked) return message;
  // With no entry, the schema's own text is right only from a registry that has the label, or that would have
  // shown what was shown. Any other knows less than the one that made the record.
  const asShown = { ...voice, pinned: readPreference(record.language) };
  const isInformed =
    (labelSpans && worded.labelled) || resolveMessage(failure, asShown, true).message === message;
  return isInformed ? worded.message : message;
}
