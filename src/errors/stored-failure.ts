import { formatsOf } from '../catalog/formats.js';
import type { Choice, Failure, Field, Scope } from '../protocol.js';
import { plainPlaces } from '../resolve/failure.js';
import { realChoices } from '../resolve/narrower-key.js';
import { dayShown, printDay } from '../text/print-date.js';
import type { ValueFormats } from '../types/registry.js';
import { isDate, mapValues, type Params } from '../util.js';
import type { Details, StoredChoice } from './issue-record.js';
import { storedParams, toTyped } from './json.js';
import { MAX_CHOICES } from './shareable-params.js';

function storedField({ path, label, places, outerLabels }: Field): Field {
  const text = (each: unknown): string | undefined => (typeof each === 'string' ? each : undefined);
  return { path, label: text(label), places, outerLabels: outerLabels?.map(text) };
}

function storedChoice(choice: Choice): StoredChoice {
  return choice.field ? { field: storedField(choice.field) } : { value: toTyped(choice.value) };
}

/** The limits that `params` alone would not bring back: a day, which is that day anywhere, and what was no date. */
function storedDates(
  { dates = {}, params }: Failure,
  kept: Params,
  format: ValueFormats['date'],
): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const [name, limit] of Object.entries(dates)) {
    if (!isDate(limit) || !(name in kept)) continue;
    const day = dayShown(limit, format);
    if (day || limit !== params[name]) texts[name] = day ? printDay(day) : limit.toISOString();
  }
  return texts;
}

/** The part of a record that says which rule failed, and where. `kept` are the params that may be stored. */
export function storedFailure(failure: Failure, kept: Params, errorPath: string, scope?: Scope): Details {
  const { keys, schemaType, other, lists, missing, narrower, hasMessageKey, localeTexts } = failure;
  const { path, label, places, outerLabels } = storedField(failure);
  const choices = failure.choices && failure.choices.length <= MAX_CHOICES ? failure.choices : undefined;
  return {
    key: keys[0] as string,
    schemaType,
    ...(storedParams(kept) as Pick<Details, 'params' | 'typed'>),
    thenKeys: keys.slice(1),
    hasMessageKey,
    narrower,
    label: label as string | undefined,
    boundPath: path === errorPath ? undefined : path,
    places: JSON.stringify(places) === JSON.stringify(plainPlaces(path)) ? undefined : places,
    outerLabels,
    choices: choices?.map(storedChoice),
    blankChoices: choices?.flatMap((choice, index) => (!choice.field && choice.value == null ? index : [])),
    other: other && !choices?.some(({ field }) => field) ? storedField(other) : undefined,
    lists: lists && mapValues(lists, (list) => realChoices(list).map(storedChoice)),
    missing: missing && mapValues(missing, storedField),
    dates: storedDates(failure, kept, scope && formatsOf(scope, failure).date),
    localeTexts,
  };
}
