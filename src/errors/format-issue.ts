import type { Binding, Choice, Failure } from '../protocol.js';
import { bareFailure, plainPlaces } from '../resolve/failure.js';
import { narrowerKeyOf } from '../resolve/narrower-key.js';
import { resolveMessage } from '../resolve/resolve-message.js';
import { readPreference } from '../text/language.js';
import { partsOf } from '../text/message.js';
import { isObject, last, mapValues, own, type Params } from '../util.js';
import { readDateText } from '../yup/failure/date-limit.js';
import { withYupFacts } from '../yup/failure/failure.js';
import { isYupKey } from '../yup/failure/global-locale.js';
import { failureOfCode } from './error-code.js';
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

function choicesIn({
  choices,
  blankChoices,
  schemaType,
  narrower,
}: Partial<IssueRecord>): Choice[] | undefined {
  const blanks = new Set(blankChoices);
  return choices?.map(({ field, value }, index): Choice => {
    if (field) return { field };
    // Booleans and blanks are stored as text. A record from before `narrower` has only its type to tell by.
    if (schemaType === 'boolean' && !narrower && /^(true|false|null|undefined)$/.test(`${value}`))
      return { value: value === 'true' || (value === 'false' ? false : null) };
    return { value: blanks.has(index) ? null : revive(value) };
  });
}

/** The schema's own text: its template, where the record has that and all that it names, or else as shown. */
function ownTextIn({ message, labelSpans, template, lists }: IssueRecord, withheld: string[]): unknown {
  if (!labelSpans) return template;
  const names = partsOf(JSON.stringify(template ?? '')).filter((_, index) => index % 2);
  if (template && !names.some((name) => withheld.includes(name) && !own(lists, name))) return template;
  return (params: Params): unknown => relabel(message, labelSpans, params.path);
}

function failureIn(issue: IssueRecord): Failure {
  const { key, message, places, typed = {}, missing, given, generic, test, inline } = issue;
  const path = issue.boundPath ?? issue.path;
  const keys = [key, ...(issue.thenKeys ?? []).slice(0, MAX_ITEMS)];
  const params = { ...issue.params, ...mapValues(typed, revive) };
  const withheld = ['value', 'originalValue', ...(issue.withheld ?? [])].filter(
    (name) => !Object.hasOwn(params, name) && !own(missing, name),
  );
  const choices = choicesIn(issue);
  const ownText = ownTextIn(issue, withheld);
  const givenText = issue.givenText ?? (given && typeof message === 'string' ? message : undefined);
  const isYups = isYupKey(last(keys) as string) && !test && !inline;

  const failure = bareFailure(key, {
    path,
    label: issue.label,
    places: places?.slice(0, MAX_ITEMS) ?? plainPlaces(path),
    outerLabels: issue.outerLabels,
    keys,
    hasMessageKey: issue.hasMessageKey,
    schemaType: issue.schemaType ?? 'mixed',
    params,
    choices,
    other: issue.other ?? choices?.find(({ field }) => field)?.field,
    missing,
    lists: issue.lists && mapValues(issue.lists, (choices) => choicesIn({ choices }) as Choice[]),
    dates: issue.dates && mapValues(issue.dates, readDateText),
    withheld,
    given: given || givenText ? ownText : undefined,
    givenText,
    localeTexts: issue.localeTexts?.slice(0, MAX_ITEMS),
    yupText: isYups ? ownText : undefined,
    test: {
      name: test?.name ?? inline?.name ?? '',
      translations: test?.translations,
      prints: test?.prints,
      asPack: test?.asPack,
      inline,
      message: generic ? undefined : ((isYups ? undefined : ownText) ?? (() => message)),
    },
  });
  failure.narrower = issue.narrower ?? (choices && narrowerKeyOf(failure));
  return failure;
}

export function formatIssue(issue: unknown, asked: Binding): unknown {
  const record = readIssue(issue);
  const { message, labelSpans, language, style } = record;
  if (message === undefined) return resolveMessage(withYupFacts(failureOfCode(record)), asked).message;

  const binding = { ...asked, override: !!record.overridden };
  const failure = withYupFacts(failureIn(record));
  const resolved = resolveMessage(failure, binding);
  if (resolved.fromRegistry) return resolved.message;
  if (resolved.lacked) return message;
  // With no entry, the schema's own text is right only from a registry that has the label, or that would have
  // shown what was shown. Any other knows less than the one that made the record.
  const asShown: Binding = { ...binding, pinned: readPreference(language), style: style ?? 'full' };
  const isInformed =
    (labelSpans && resolved.labelled) || resolveMessage(failure, asShown, true).message === message;
  return isInformed ? resolved.message : message;
}
