import { chooseForm, MissingParam, pluralCategories, substitute } from '../format/message.js';
import type { Printer } from '../format/printer.js';
import type { Problem } from '../types/registry.js';
import { put, type Params } from '../util.js';
import { readDateLimit } from '../yup/date-limit.js';
import { printValue } from '../yup/print.js';
import type { Choice, Failure, Field, Voice } from './failure.js';
import { findEntry, findLabel, type Attempt } from './lookup.js';
import { ITEM, positionIn } from './path.js';
import { viewOf, type View } from './view.js';

/** Renders the candidates for one failure. One that cannot be rendered is reported, and gives `undefined`. */
export interface Speaker {
  view: View;
  /** Set once a candidate is passed over for want of a withheld param. */
  lacked?: boolean;
  report(kind: Problem['kind'], id: string, language: string, complaint: string, tag?: string): void;
  /** The registry's label for a field, if it has one. */
  ownLabel(field: Field): unknown;
  /** The label of a field for which the registry has none. */
  plainLabel(field: Field): unknown;
  common(key: string): unknown;
  /** For the registry's entries, whose values print for their language. */
  attempt(field: Field, label: unknown, choices?: Choice[]): Attempt<unknown>;
  /** For texts from outside the registry, whose values print as yup prints them. So, if `lenient`, do unknown ones. */
  plain(message: unknown, label: unknown, writtenIn: string, lenient?: boolean): unknown;
}

function positionOf({ places, path }: Field): number | string | undefined {
  const index = places[0]?.path.findLast((segment) => typeof segment === 'number');
  if (index === undefined) return path.includes('[') ? positionIn(path) : undefined;
  return index === ITEM ? '#' : index + 1;
}

/** What a message about `field` may name. Templates read single params, which spares copying them all. */
function readParam(
  { params, withheld }: Failure,
  field: Field,
  label: unknown,
  name: string,
  lenient?: boolean,
): unknown {
  if (name === 'path' || name === 'label') return label;
  if (name === 'originalPath') return field.path;
  if (withheld?.includes(name)) throw new MissingParam(name);
  if (Object.hasOwn(params, name)) return params[name];
  const position = name === 'position' ? positionOf(field) : undefined;
  if (position === undefined && !lenient) throw new MissingParam(name);
  return position;
}

/** All that `readParam` can read, for a function. */
function allParams(failure: Failure, field: Field, label: unknown): Params {
  const all: Params = { path: label, label, originalPath: field.path };
  const position = positionOf(field);
  if (position) all.position = position;
  for (const name of Object.keys(failure.params)) {
    if (name !== 'path' && name !== 'label') put(all, name, failure.params[name]);
  }
  for (const name of failure.withheld ?? []) {
    Object.defineProperty(all, name, {
      enumerable: false,
      get: () => readParam(failure, field, label, name),
    });
  }
  return all;
}

export function speakerFor(failure: Failure, { scope, pinned }: Voice, quiet?: boolean): Speaker {
  const { keys, schemaType, context, parent } = failure;
  const key = keys[0] as string;
  const view = viewOf(scope, pinned, failure.test?.home);

  /** Finishes a form that is not a template. */
  function evaluate(form: unknown, field: Field, label: unknown, language: string): unknown {
    if (typeof form !== 'function') return form;
    return form(allParams(failure, field, label), { language, key, schemaType, context, parent });
  }

  function passOver(error: unknown, id: string, language: string, tag?: string): undefined {
    if (!(error instanceof MissingParam)) {
      speaker.report('message-threw', id, language, `threw ${printValue(error)}`, tag);
    } else if (failure.withheld?.includes(error.message)) speaker.lacked = true;
    else speaker.report('unknown-placeholder', id, language, `names an unknown \${${error.message}}`, tag);
  }

  function printChoices(choices: Choice[], print: Printer): string {
    const items = choices.map((choice) =>
      choice.field ? (speaker.ownLabel(choice.field) ?? speaker.plainLabel(choice.field)) : choice.value,
    );
    return print(items, true);
  }

  const isDateLimit = (name: string): boolean => schemaType === 'date' && (name === 'min' || name === 'max');

  const speaker: Speaker = {
    view,
    lacked: false,

    report(kind, id, language, complaint, tag) {
      if (!quiet) scope.report({ kind, id, language, message: `${id} (${language}) ${complaint}` }, tag);
    },

    ownLabel(field) {
      const attempt = speaker.attempt(field, field.label || field.path);
      return findLabel(view.inUse, attempt, field) ?? findLabel(view.fallback, attempt, field);
    },

    plainLabel: (field) => field.label || field.path || (speaker.common('root') ?? 'this'),

    common: (name) =>
      findEntry([...view.inUse, ...view.fallback], speaker.attempt(failure, 'this'), 'common', name),

    attempt:
      (field, label, choices) =>
      ({ id, tag, message, compile }, asked) => {
        // A regional tag in use formats any text of its language.
        const language = asked.includes('-') ? asked : tag || asked;
        const read = (name: string): unknown => readParam(failure, field, label, name);
        try {
          const form = chooseForm(message, read, (count) => pluralCategories(tag || asked)(Number(count)));
          if (typeof form !== 'string') return evaluate(form, field, label, language);
          const print = scope.printerFor(language);
          if (!compile) {
            return substitute(form, (name) =>
              choices && name === 'values'
                ? printChoices(choices, print)
                : print(isDateLimit(name) ? readDateLimit(read(name)) : read(name)),
            );
          }
          // Another syntax prints for itself, but cannot undo yup's joined list or read its date limits.
          const params = allParams(failure, field, label);
          for (const name of Object.keys(params).filter(isDateLimit))
            params[name] = readDateLimit(params[name]);
          if (choices) params.values = printChoices(choices, print);
          return compile(form, language)(params);
        } catch (error) {
          return passOver(error, id, tag || asked, tag);
        }
      },

    plain(message, label, writtenIn, lenient) {
      if (message == null) return undefined;
      const read = (name: string): unknown => readParam(failure, failure, label, name, lenient);
      try {
        const form = chooseForm(message, read, (count) => pluralCategories(writtenIn)(Number(count)));
        if (typeof form === 'string') return substitute(form, (name) => printValue(read(name)));
        return evaluate(form, failure, label, view.language);
      } catch (error) {
        return passOver(error, `${schemaType}.${key}`, view.language);
      }
    },
  };
  return speaker;
}
